import { type ActionNode, isCall, isFieldRead, Label } from "../graph/graph.js";
import { consumersOf } from "../graph/values.js";
import { isCommonMethodName } from "../java/types/facts.js";
import { wordsOf } from "../java/types/idioms.js";
import type { Predicates } from "../rule/formula.js";
import type { FixedAction, Fault } from "./fault.js";
import { joinOf, lenient, type Part, predicateParts, typePart, valuesAt } from "./parts.js";
import { introduces, withSiblings } from "./receivers.js";
import { actionsOf } from "./sketch.js";

/** What the fixes newly do with the anchor's result says what was wrong with it. */
export function anchorParts(fault: Fault): Part[] {
  const { sketch, anchor } = fault;
  const { declaringType } = joinOf(sketch.nodes[anchor]);
  const valueAt = (role: string): number | undefined =>
    valuesAt(sketch, anchor).find(({ label }) => label === role)?.value;
  const [receiver, result] = [valueAt("recv"), valueAt("def")];
  const isReleased = !fault.isChanged(anchor) && fault.everyFix(anchor, (edit) => releasesIn(edit).length > 0);
  const parts: Part[] = [{ node: anchor, predicates: { ...ignoredResult(fault), ...resultUses(fault, isReleased) } }];

  if (isReleased && declaringType?.exactly) {
    const exactly = withSiblings(declaringType.exactly, fault.editsOf(anchor).flatMap(releasesIn));
    parts.push({ node: anchor, predicates: { declaringType: { exactly } } });
  }
  const isTyped = fault.labelOf(anchor) === Label.catch || (isReleased && !declaringType);
  const resultType = isTyped && result !== undefined ? predicateParts(sketch, result, "type") : [];
  parts.push(...resultType);

  const names = fault.namesOf(anchor);
  const type =
    receiver !== undefined && names.every((name) => isCall(name) || isFieldRead(name))
      ? fault.receiverType(anchor, receiver)
      : undefined;
  if (!type || receiver === undefined) return parts;
  const hasKnownResult = resultType.some((part) => "node" in part && !part.predicates.type?.orUnknown);
  const acceptsUnknown = (hasKnownResult || isDistinctive(fault)) && introduces(type, names);
  return [...parts, ...typePart(receiver, acceptsUnknown ? lenient(type) : type)];
}

function ignoredResult(fault: Fault): Predicates {
  const node = fault.sketch.nodes[fault.anchor];
  const edits = fault.editsOf(fault.anchor);
  const callees = actionsOf(node).flatMap(({ callee }) => callee ?? []);
  const isAboutResult = edits.length > 0 ? edits.every(({ twin }) => !twin || twin.uses.size > 0) : callees.length > 0;
  return joinOf(node).outputIgnored && isAboutResult && !callees.some(({ returnsVoid }) => returnsVoid)
    ? { outputIgnored: true }
    : {};
}

function resultUses(fault: Fault, isReleased: boolean): Predicates {
  const { anchor } = fault;
  const { result, never } = joinOf(fault.sketch.nodes[anchor]);
  const gainsNullCheck = fault
    .editsOf(anchor)
    .some((edit) => newTakers(edit).some(({ label }) => label === Label.nullCheck));
  if (gainsNullCheck && !isReleased && result?.includes("dereferenced")) return { result: ["dereferenced"] };

  // Whoever is handed the value may do what is missing here.
  const lacksAction = fault.everyFix(anchor, (edit) => newTakers(edit).length > 0 || edit.twin?.label === Label.catch);
  return lacksAction && !fault.isChanged(anchor) && never?.includes("escapes") ? { never: ["escapes"] } : {};
}

/** Whether the pattern is unlikely to be about another type, even where the receiver's is unknown. */
function isDistinctive(fault: Fault): boolean {
  const others = fault.core.filter((node) => node !== fault.anchor).map((node) => fault.labelOf(node));
  if (others.some((label) => isCall(label) || label === Label.comparison)) return true;
  // A name of several words is telling enough along with the overload that the fixes chose.
  const gainsArgument = fault.editsOf(fault.anchor).some(({ old, twin }) => (twin?.arity ?? 0) > (old.arity ?? 0));
  return fault
    .namesOf(fault.anchor)
    .every((name) => isCall(name) && (!isCommonMethodName(name) || (gainsArgument && wordsOf(name).length > 1)));
}

function newTakers({ twin, change }: FixedAction): ActionNode[] {
  return (twin?.result ? consumersOf(twin.result) : [])
    .map(({ action }) => action)
    .filter((action) => change.tags.has(action));
}

/** The names of the calls that a fix newly makes, for their effect, with the result. */
function releasesIn(edit: FixedAction): string[] {
  return newTakers(edit).flatMap(({ label, uses }) => (isCall(label) && uses.size === 0 ? [label] : []));
}
