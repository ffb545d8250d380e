import { isCall, Label } from "../graph/graph.js";
import { isCommonMethodName } from "../java/types/facts.js";
import { isPrimitive } from "../java/types/types.js";
import { replacedConstants } from "./change.js";
import { addedCalls, type FixedAction, type Fault } from "./fault.js";
import { joinOf, lenient, type Part, predicateParts, typePart } from "./parts.js";
import { dataOf } from "./sketch.js";

/** Arguments mostly differ by chance. One counts where the fixes show that the fault depends on it. */
export function argumentParts(fault: Fault, action: number, value: number): Part[] {
  const { sketch } = fault;
  const label = fault.labelOf(action);
  const data = dataOf(sketch.nodes[value]);
  const { value: constants, type } = joinOf(sketch.nodes[value]);
  const inEveryFix = (holds: (edit: FixedAction) => boolean): boolean =>
    fault.isChanged(action) && fault.everyFix(action, holds);

  const isReplaced = inEveryFix(
    ({ old, twin, position }) => !!twin && replacedConstants(old, twin).some((constant) => constant === data[position]),
  );
  const isMoved =
    isReplaced &&
    inEveryFix(({ twin, position }) => !!twin?.inputs.some((input) => input.data.value === data[position]?.value));
  if (isReplaced) return predicateParts(sketch, value, isMoved ? "constant" : "value");

  const [constant, ...others] = constants ?? [];
  const isOperator = !isCall(label) && label !== Label.new && label !== Label.concat;
  // A literal that several fixes share is what singles out a common call, as in `get(0)`.
  const singlesOut =
    action === fault.anchor &&
    !fault.isChanged(action) &&
    isCommonMethodName(label) &&
    fault.editsOf(action).length > 1 &&
    data[0]?.origin === "literal";
  if (
    constant !== undefined &&
    others.length === 0 &&
    (isOperator || singlesOut || inEveryFix((edit) => drops(edit, constant)))
  ) {
    return predicateParts(sketch, value, "value");
  }
  // A comparison that is the whole fault is one of objects of some type.
  if (label === Label.comparison && fault.core.length === 1 && data.every(({ types }) => !types.some(isPrimitive)))
    return typePart(value, type);
  if (!type?.subtypeOf || fault.lacksException() || !inEveryFix(losesOverloads)) return [];
  // Where the argument's type is all that makes a call the fault, it has to be known.
  const isWholeFault = fault.core.length === 1 && inEveryFix(({ twin }) => !twin);
  return typePart(value, isWholeFault ? type : lenient(type));
}

/** As a fix of `equals("")` drops the empty string. */
function drops({ twin, change }: FixedAction, constant: string): boolean {
  return (
    !twin &&
    !change.after.actions.some(
      (action) => change.tags.has(action) && action.inputs.some(({ data }) => data.value === constant),
    )
  );
}

/** Whether the replacement accepts fewer kinds of argument than the call did. */
function losesOverloads({ old, twin, change }: FixedAction): boolean {
  const successors = twin
    ? [twin].filter(({ arity }) => arity !== old.arity)
    : addedCalls(change).filter(({ arity }) => arity === old.arity);
  const overloads = old.callee?.overloads ?? 1;
  if (!twin && addedCalls(change).length === 0) return overloads > 1;
  return successors.length > 0 && successors.every(({ callee }) => callee && callee.overloads < overloads);
}
