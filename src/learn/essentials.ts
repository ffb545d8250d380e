import { isCall, Label } from "../graph/graph.js";
import { anchorParts } from "./anchor-parts.js";
import { argumentParts } from "./argument-parts.js";
import { addedCalls, type FixedAction, type Fault } from "./fault.js";
import { joinOf, lenient, type Part, predicateParts, typePart, valuesAt } from "./parts.js";
import { isFlow, reachable } from "./sketch.js";

/** What a precondition asks for even when no conforming example requires it. */
export function essentialParts(fault: Fault): Part[] {
  const ofActions = fault.core.flatMap((action) => [
    { action },
    ...formParts(fault, action),
    ...inputParts(fault, action),
  ]);
  return [...ofActions, ...neededFeeds(fault), ...anchorParts(fault)];
}

/** An unchanged action stands for all its forms. A changed one may be wrong in just this one. */
function formParts(fault: Fault, action: number): Part[] {
  const { sketch } = fault;
  const label = fault.labelOf(action);
  if (label === Label.comparison) return predicateParts(sketch, action, "operator");
  if (!fault.isChanged(action)) return [];
  if (label === Label.instanceOf && action === fault.anchor) return predicateParts(sketch, action, "declaringType");
  if (label === Label.loop) {
    const passes = sketch.edges.filter(
      (edge) =>
        edge.from === action &&
        fault.labelOf(edge.to) !== Label.if &&
        (edge.label === "always" || edge.label === "sometimes"),
    );
    return [...predicateParts(sketch, action, "effects"), ...passes.map((edge) => ({ edge }))];
  }
  const isIntermediate = servesOnlyIdiom(fault, action);
  // Another call of the same getter gives the same value, but is no part of the idiom.
  const takenHere = sketch.edges.filter(({ from, label }) => from === action && label === "into");
  return [
    ...(dependsOnArity(fault, action) ? predicateParts(sketch, action, "arity") : []),
    ...(isIntermediate ? predicateParts(sketch, action, "takers") : []),
    ...(isIntermediate && action === fault.anchor ? takenHere.map((edge) => ({ edge })) : []),
  ];
}

function dependsOnArity(fault: Fault, action: number): boolean {
  if (fault.lacksException()) return false;
  if (fault.editsOf(action).some(({ old, twin }) => twin && twin.arity !== old.arity)) return true;
  // A class that was swapped for another is wrong whichever way it is constructed.
  const isSwapped = ({ old, twin, change }: FixedAction): boolean =>
    !twin && addedCalls(change).some(({ label, arity }) => label === Label.new && arity === old.arity);
  if (action === fault.anchor && fault.labelOf(action) === Label.new && fault.everyFix(action, isSwapped)) return false;
  // A call that was replaced in several of its forms is taken to be wrong in all.
  const [arity, ...others] = joinOf(fault.sketch.nodes[action]).arity ?? [];
  return others.length === 0 && (action === fault.anchor || (arity === 0 && fault.labelOf(action) === Label.new));
}

/** Code that needs a removed call's result for anything else cannot be fixed in the same way. */
function servesOnlyIdiom(fault: Fault, action: number): boolean {
  const changed = fault.core.filter((node) => fault.isChanged(node));
  return fault.everyFix(action, ({ old, twin, position }) => {
    const idiom = changed.map((node) => fault.sketch.nodes[node]?.members[position]);
    return (
      !twin && old.arity !== undefined && old.takers.size > 0 && [...old.takers].every((taker) => idiom.includes(taker))
    );
  });
}

function inputParts(fault: Fault, action: number): Part[] {
  const isOtherCall = action !== fault.anchor && isCall(fault.labelOf(action));
  return valuesAt(fault.sketch, action).flatMap(({ value, label }) => {
    if (label === "def") return [];
    if (label !== "recv" || joinOf(fault.sketch.nodes[value]).constant) return argumentParts(fault, action, value);
    return isOtherCall ? typePart(value, lenient(fault.receiverType(action, value))) : [];
  });
}

/** Where one action works on something made from another's result, by steps that differ between the examples. */
function neededFeeds(fault: Fault): Part[] {
  const { edges } = fault.sketch;
  const isAvailable = (node: number): boolean => fault.core.includes(node) || fault.labelOf(node) === "";
  const paths = edges.filter((edge) => isFlow(edge) && isAvailable(edge.from) && isAvailable(edge.to));
  const isResult = (value: number): boolean => paths.some(({ label, to }) => label === "def" && to === value);
  const feeds = edges.filter(({ label, from, to }) => label === "feeds" && isResult(from) && fault.core.includes(to));
  const needed = feeds.reduce((kept, edge) => {
    const rest = kept.filter((other) => other !== edge);
    return reachable([edge.from], [...paths, ...rest]).has(edge.to) ? rest : kept;
  }, feeds);
  return needed.map((edge) => ({ edge }));
}
