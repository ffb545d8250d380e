import { idioms, startsWithWords } from "../../java/types/idioms.js";
import type { Callee } from "../../java/types/overloads.js";
import { isSubtype } from "../../java/types/types.js";
import { type ActionNode, type DataNode, inputOf, Label } from "../graph.js";
import { consumersOf } from "../values.js";
import type { Builder } from "./builder.js";
import { isCloseable } from "./call-idioms.js";
import { graphOf } from "./summaries.js";

const MAX_BORROWER_CHARACTERS = 5000;

/** Whether a call is known to neither keep nor close the resource, or to only log the exception, in this position. */
export function borrows(
  builder: Builder,
  call: ActionNode,
  callee: Callee | undefined,
  position: number,
  argument: DataNode,
): boolean {
  const { closeable, borrowers, logging, releases } = idioms();
  if (argument.definitions[0]?.label === Label.catch) return logging.some((verb) => startsWithWords(call.label, verb));
  if (!isCloseable(argument)) return false;
  const owner = call.declaringType ?? inputOf(call, "recv")?.types[0];
  if (!owner) return false;
  // What becomes of a wrapper becomes of what it wraps.
  if (call.label === Label.new) return isSubtype(owner, closeable);
  if (Object.entries(borrowers).some(([type, names]) => names.includes(call.label) && isSubtype(owner, type)))
    return true;

  const helper =
    callee?.facts.declaration && !callee.facts.varargs && builder.mayLookDeeper()
      ? callee.facts.declaration()
      : undefined;
  if (!helper || helper.text.length > MAX_BORROWER_CHARACTERS) return false;
  const isOwn = inputOf(call, "recv")?.origin === "this" && helper.file.text === builder.method.file.text;
  if (!isOwn && !["private", "static", "final"].some((modifier) => helper.syntax.hasModifier(modifier))) return false;
  const parameter = graphOf(helper, builder.depth - 1)?.parameters[position];
  // A body that ignores its parameter is there to be overridden.
  if (!parameter?.uses.has("read") || parameter.uses.has("escapes") || parameter.uses.has("surrendered")) return false;
  return !consumersOf(parameter.data).some(({ action }) => releases.includes(action.label));
}
