import { isCall, Label } from "../../graph/graph.js";
import { anchorLabels, type Formula } from "../../rule/formula.js";
import type { Theme } from "../cluster/edits.js";
import { splitApi, UNKNOWN_OWNER } from "../cluster/apis.js";

const MAX_ID_LENGTH = 70;

/** A first id and message. History shows what to do, but only people can say what goes wrong otherwise. */
export function draftOf(
  { api, kind, detail }: Theme,
  argumentTypes?: readonly string[],
): { id: string; message: string } {
  const [name = "", manner] = kind === "guarded" || kind === "followed" ? detail.split(" ") : [detail];
  const [call, other] = [spelled(api), spelled(name)];
  const draft = (words: string[], message: string): { id: string; message: string } => ({
    id: slugOf(words.map(withoutSiblings)),
    message: `${message} Earlier commits made this fix in code like this.`,
  });
  switch (kind) {
    case "replaced":
      return draft([api, "to", withoutOwnerOf(api, detail)], `Use ${other} in place of ${call}.`);
    case "removed":
      return draft(["remove", api], `Remove this use of ${call}.`);
    case "result":
      return draft(["check", api], `The result of ${call} is ignored. Check it.`);
    case "taker":
      if (detail === Label.nullCheck)
        return draft(["null-check", api], `${call} can return null. Check the result before using it.`);
      if (detail === Label.instanceOf)
        return draft(["type-check", api], `Check the type of what ${call} returns before using it.`);
      return draft([detail, "after", api], `Call ${other} with the result of ${call}.`);
    case "argument":
      if (detail === Label.concat)
        return draft(
          ["parameterise", api],
          `Pass values to ${call} as arguments. Do not join them into its text with \`+\`.`,
        );
      return draft(["pass-exception-to", api], `Pass the caught exception to ${call}.`);
    case "overload":
      if (argumentTypes?.length) {
        return draft(
          [api, "with", ...argumentTypes],
          `Use the overload of ${call} that takes \`(${argumentTypes.join(", ")})\`.`,
        );
      }
      return draft([api, "with", detail, "args"], `Call ${call} with ${detail} argument${detail === "1" ? "" : "s"}.`);
    case "constant":
      return draft([api, "with", detail], `Pass \`${detail}\` to ${call}.`);
    case "context":
      return draft([api, detail], `Call ${call} only ${detail === "locked" ? "under a lock" : "in a loop"}.`);
    case "guarded":
      return draft([name, "before", api], `Test ${other} before calling ${call}.`);
    case "prepared":
      return draft([name, "before", api], `Call ${other} on the same object before ${call}.`);
    case "handled":
      return draft(["catch", detail, "from", api], `Handle the \`${detail}\` that ${call} can throw.`);
    case "handler":
      return draft([detail, "in", api], `Call ${other} in ${call}.`);
    case "followed":
      return draft([name, "after", api], `Call ${other} after ${call}${manner ? ", in a `finally` block" : ""}.`);
  }
}

/** A rule may turn out to be about a call that its fixes removed, beside the one that they were grouped by. */
export function themeOf({ alternatives }: Formula, grouped: Theme): Theme {
  const named = alternatives.flatMap(({ pre }) => Object.values(pre.nodes).flatMap(({ label = [] }) => label));
  const [, construct] = /^(new|catch) /.exec(grouped.api) ?? [];
  const names = construct ? [`<${construct}>`] : splitApi(grouped.api)[1];
  const [call, ...others] = alternatives.flatMap(anchorLabels);
  const isOther = call && isCall(call) && others.length === 0 && alternatives.every(({ posts }) => posts.length === 0);
  return isOther && !names.some((name) => named.includes(name))
    ? { ...grouped, api: `${UNKNOWN_OWNER}.${call}`, kind: "removed", detail: "" }
    : grouped;
}

function spelled(api: string): string {
  const [first = "", ...siblings] = api.replace(`${UNKNOWN_OWNER}.`, "").split("/");
  const name = [first, ...siblings].join("()`, `");
  return name.startsWith("catch ") ? `\`catch (${name.slice("catch ".length)})\`` : `\`${name}()\``;
}

function withoutSiblings(api: string): string {
  return api.includes("/") ? splitApi(api)[0] : api;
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
