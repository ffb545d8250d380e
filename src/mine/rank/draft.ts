import { Label } from "../../graph/graph.js";
import type { Theme } from "../cluster/edits.js";
import { UNKNOWN_OWNER } from "../cluster/traits.js";

const MAX_ID_LENGTH = 70;

/** A first id and message. History shows what to do, but only people can say what goes wrong otherwise. */
export function draftOf(
  { api, kind, detail }: Theme,
  argumentTypes?: readonly string[],
): { id: string; message: string } {
  const [call, other] = [spelled(api), spelled(detail)];
  const draft = (words: string[], message: string): { id: string; message: string } => ({
    id: slugOf(words),
    message: `${message} Earlier commits made this fix in code like this.`,
  });
  switch (kind) {
    case "replaced by":
      return draft([api, "to", withoutOwnerOf(api, detail)], `Use ${other} in place of ${call}.`);
    case "removed":
      return draft(["remove", api], `Remove this use of ${call}.`);
    case "result used":
      return draft(["check", api], `The result of ${call} is ignored. Check it.`);
    case "result checked by":
      return detail === Label.nullCheck
        ? draft(["null-check", api], `${call} can return null. Check the result before using it.`)
        : draft(["type-check", api], `Check the type of what ${call} returns before using it.`);
    case "result gets":
      return draft([detail, "after", api], `Call ${other} on the result of ${call}.`);
    case "result passed to":
      return draft(["pass", api, "to", detail], `Pass the result of ${call} to ${other}.`);
    case "arguments":
      if (argumentTypes?.length) {
        return draft(
          [api, "with", ...argumentTypes],
          `Use the overload of ${call} that takes \`(${argumentTypes.join(", ")})\`.`,
        );
      }
      return draft([api, "with", detail, "args"], `Call ${call} with ${detail} argument${detail === "1" ? "" : "s"}.`);
    case "constant":
      return draft([api, "with", detail], `Pass \`${detail}\` to ${call}.`);
    case "inside":
      return draft([api, "in", detail], `Move ${call} into a \`${detail.slice(1, -1)}\` block.`);
    case "guarded by":
      return draft([detail, "before", api], `Test ${other} before calling ${call}.`);
    case "caught as":
      return draft(["catch", detail, "from", api], `Handle the \`${detail}\` that ${call} can throw.`);
    case "handler calls":
      return draft([detail, "in", api], `Call ${other} in ${call}.`);
    case "followed by":
      return draft([detail, "after", api], `Call ${other} on the same object after ${call}.`);
  }
}

function spelled(api: string): string {
  const name = api.replace(`${UNKNOWN_OWNER}.`, "");
  return name.startsWith("catch ") ? `\`catch (${name.slice("catch ".length)})\`` : `\`${name}()\``;
}

function withoutOwnerOf(api: string, other: string): string {
  const owner = `${api.replace(/^new |\.[^.]*$/g, "")}.`;
  return other.startsWith(owner) ? other.slice(owner.length) : other;
}

function slugOf(words: readonly string[]): string {
  const parts =
    words
      .join(" ")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return parts.join("-").slice(0, MAX_ID_LENGTH).replace(/-$/, "");
}
