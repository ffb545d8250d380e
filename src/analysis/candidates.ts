import { type ActionNode, type Graph, inputOf, isCall, Label } from "../graph/graph.js";
import { ancestryOf, isSubtype, type JavaType, named, OBJECT } from "../java/types/types.js";
import { actionsLabelled } from "../match/search.js";
import { type Alternative, ANCHOR, anchorLabels, type Formula, type TypePattern } from "../rule/formula.js";
import { matchesType } from "../rule/type-patterns.js";

/** Whether a rule could fire in a method, whatever the files that its graph knows nothing of may say. */
export function mayFire({ alternatives }: Formula, graph: Graph): boolean {
  return alternatives.some((alternative) => {
    const labels = anchorLabels(alternative);
    // Which other actions there are can itself depend on types, as `+` does.
    if (!labels.every((label) => isCall(label) || label === Label.new)) return true;
    return actionsLabelled(graph, labels).some((action) => !action.implicit && mayAnchor(alternative, action));
  });
}

function mayAnchor({ pre: { nodes, edges } }: Alternative, action: ActionNode): boolean {
  const { outputIgnored, declaringType } = nodes[ANCHOR] ?? {};
  if (outputIgnored && action.uses.size > 0) return false;
  if (action.declaringType && isRuledOut(declaringType, [action.declaringType])) return false;
  const receiver = edges.find(({ label, to }) => label === "recv" && to === ANCHOR)?.from;
  const types = inputOf(action, "recv")?.types ?? [];
  // A wrapper's `close` has what it wraps for further receivers.
  const hasOne = action.inputs.filter(({ label }) => label === "recv").length === 1;
  return !(receiver && hasOne && isRuledOut(nodes[receiver]?.type, types));
}

/** Another file could still show a supertype, or that a value of a wider type is of the wanted one. */
function isRuledOut(pattern: TypePattern | undefined, types: readonly JavaType[]): boolean {
  const wanted = pattern?.subtypeOf ?? pattern?.exactly;
  if (!pattern || !wanted || types.length === 0 || matchesType(pattern, types)) return false;
  return types.every(
    (type) =>
      !type.closed &&
      !ancestryOf(type).open &&
      type.name !== OBJECT &&
      !wanted.some((name) => isSubtype(named(name), type.name)),
  );
}
