import { type ActionNode, type DataNode, type Graph, isCall, Label } from "../graph/graph.js";
import { originsOf, possibleValues } from "../graph/values.js";
import { ancestryOf, factsOf, isSubtype, type JavaType, named, OBJECT } from "../java/types/types.js";
import { actionsLabelled } from "../match/search.js";
import {
  type Alternative,
  ANCHOR,
  anchorLabels,
  type Formula,
  type Predicates,
  type TypePattern,
} from "../rule/formula.js";
import { matchesType } from "../rule/type-patterns.js";

const UNTYPED_LABELS = new Set<string>([Label.new, Label.catch, Label.throw, Label.loop, Label.synchronized]);
const OPERATORS = new Set<string>([Label.concat, Label.comparison]);

/** `depends` is for a rule whose anchor has a type that may yet turn out to be the wanted one. */
export type Chance = "none" | "depends" | "real";

/** Whether a rule could fire in a method, whatever helpers and the files that its graph knows nothing of may add. */
export function chanceOf({ alternatives }: Formula, graph: Graph): Chance {
  const chances = alternatives.flatMap((alternative): Chance[] => {
    const labels = anchorLabels(alternative);
    if (labels.every((label) => OPERATORS.has(label))) return chancesOfOperator(alternative, graph);
    // Which other actions there are can itself depend on types.
    if (labels.some((label) => !isCall(label) && !UNTYPED_LABELS.has(label))) return ["real"];
    return actionsLabelled(graph, labels).map((action) => (action.implicit ? "none" : chanceAt(alternative, action)));
  });
  return best(chances);
}

/** A sum may yet turn out to be a concatenation, with its operands in any place. */
function chancesOfOperator(alternative: Alternative, graph: Graph): Chance[] {
  const { nodes, edges } = alternative.pre;
  const labels = anchorLabels(alternative);
  const wanted = edges.flatMap(
    ({ from, label, to }) => (to === ANCHOR && /^para\d?$/.test(label) && nodes[from]) || [],
  );
  const { operator } = nodes[ANCHOR] ?? {};
  return actionsLabelled(graph, labels.includes(Label.concat) ? [...labels, "+"] : labels).map((action) => {
    if (operator && action.operator !== operator) return "none";
    const operands = possibleValues(action.inputs.map(({ data }) => data));
    const chances = wanted.map((predicates) => best(operands.map((operand) => chanceAsOperand(predicates, operand))));
    return chances.includes("none") ? "none" : chances.includes("depends") ? "depends" : "real";
  });
}

function chanceAsOperand({ origin, type }: Predicates, operand: DataNode): Chance {
  if (origin?.join() === "literal" && !originsOf(operand).includes("literal")) return "none";
  if (!type || matchesType(type, operand.types)) return "real";
  const isSettled = operand.origin !== "merge" && operand.types.some((own) => factsOf(own)?.kind === "final");
  return isSettled ? "none" : "depends";
}

function best(chances: readonly Chance[]): Chance {
  return chances.includes("real") ? "real" : chances.includes("depends") ? "depends" : "none";
}

function chanceAt({ pre: { nodes, edges } }: Alternative, action: ActionNode): Chance {
  const { outputIgnored, declaringType } = nodes[ANCHOR] ?? {};
  if (outputIgnored && action.uses.size > 0) return "none";
  if (declaringType && action.declaringType) return chanceFor(declaringType, [action.declaringType], false);
  const variable = edges.find(({ label, to }) => label === "recv" && to === ANCHOR)?.from;
  const pattern = variable === undefined ? undefined : nodes[variable]?.type;
  // A wrapper's `close` has what it wraps for further receivers.
  const [receiver, ...others] = action.inputs.filter(({ label }) => label === "recv").map(({ data }) => data);
  // What passes for a field or for `this` may still turn out to be a class.
  if (declaringType && receiver && ["parameter", "result", "merge"].includes(receiver.origin)) return "none";
  if (!pattern || !receiver || others.length > 0) return declaringType || pattern ? "depends" : "real";
  return chanceFor(pattern, receiver.types, receiver.origin !== "parameter");
}

/** Another file could still show a supertype, or where a value comes from, that it is of a narrower type. */
function chanceFor(pattern: TypePattern, types: readonly JavaType[], mayNarrow: boolean): Chance {
  if (types.length === 0) return "depends";
  if (matchesType(pattern, types)) return "real";
  const wanted = pattern.subtypeOf ?? pattern.exactly;
  if (!wanted || types.some((type) => type.closed || ancestryOf(type).open)) return "depends";
  const isWider = ({ name }: JavaType): boolean => name === OBJECT || wanted.some((own) => isSubtype(named(own), name));
  return mayNarrow && types.every(isWider) ? "depends" : "none";
}
