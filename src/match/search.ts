import type { ActionNode, Graph, GraphNode } from "../graph/graph.js";
import { hasEdge, isAskedOfPairs, isFollowedForwards, isInputLabel, sourcesOf, targetsOf } from "../graph/relations.js";
import {
  type Alternative,
  ANCHOR,
  ANY_ACTION,
  type Edge,
  type Pattern,
  type Predicates,
  prefixOf,
  type Variable,
} from "../rule/formula.js";
import { matchesLabel, satisfies } from "../rule/predicates.js";
import { Label } from "../graph/graph.js";

export type Binding = ReadonlyMap<Variable, GraphNode>;

export const DEFAULT_STEPS = 200_000;

export class BudgetExceeded extends Error {}

/** Bounds a search, whose worst case is exponential. */
export class Budget {
  constructor(private steps = DEFAULT_STEPS) {}

  spend(): void {
    if (--this.steps < 0) throw new BudgetExceeded();
  }
}

/** One variable to choose, with the edges to those chosen before it. The best one to follow comes first. */
interface Choice {
  variable: Variable;
  predicates: Predicates;
  edges: Edge[];
}

const plans = new WeakMap<Pattern, Map<string, Choice[]>>();

/** A way in which the precondition holds at this anchor while no postcondition does. */
export function searchViolation(
  { pre, posts }: Alternative,
  graph: Graph,
  anchor: ActionNode,
  budget: Budget,
): Binding | undefined {
  for (const binding of valuations(pre, graph, new Map([[ANCHOR, anchor]]), budget)) {
    if (!posts.some((post) => firstValuation(post, graph, binding, budget))) return binding;
  }
  return undefined;
}

export function firstValuation(pattern: Pattern, graph: Graph, given: Binding, budget: Budget): Binding | undefined {
  for (const binding of valuations(pattern, graph, given, budget)) return binding;
  return undefined;
}

/** Every way to extend a binding to the whole pattern, with a different node for each variable. */
export function* valuations(pattern: Pattern, graph: Graph, given: Binding, budget: Budget): Generator<Binding> {
  const binding = new Map(given);
  const holds = ({ from, label, to }: Edge): boolean => {
    const [source, target] = [binding.get(from), binding.get(to)];
    return !source || !target || hasEdge(source, label, target);
  };
  const choices = planFor(pattern, [...given.keys()]);
  if (choices.some(({ predicates }) => predicates.label && actionsLabelled(graph, predicates.label).length === 0))
    return;
  if (![...given].every(([variable, node]) => satisfies(node, pattern.nodes[variable] ?? {}))) return;
  if (!pattern.edges.every(holds)) return;

  const taken = new Set(binding.values());
  function* extend(depth: number): Generator<Binding> {
    const choice = choices[depth];
    if (!choice) {
      yield new Map(binding);
      return;
    }
    for (const node of candidates(choice, graph, binding)) {
      budget.spend();
      if (taken.has(node) || !fits(node, choice.predicates)) continue;
      binding.set(choice.variable, node);
      taken.add(node);
      if (choice.edges.every(holds)) yield* extend(depth + 1);
      taken.delete(node);
      binding.delete(choice.variable);
    }
  }
  yield* extend(0);
}

/** Whether a node can stand for a variable that has these predicates. */
export function fits(node: GraphNode, predicates: Predicates): boolean {
  return (node.kind === "action") === (predicates.label !== undefined) && satisfies(node, predicates);
}

export function actionsLabelled({ actionsByLabel }: Graph, labels: readonly string[]): readonly ActionNode[] {
  const [only = "", ...others] = labels;
  if (others.length === 0 && !prefixOf(only) && only !== Label.nullCheck && only !== ANY_ACTION)
    return actionsByLabel.get(only) ?? [];
  return [...actionsByLabel].flatMap(([label, actions]) =>
    labels.some((wanted) => matchesLabel(wanted, label)) ? actions : [],
  );
}

function candidates({ variable, predicates, edges }: Choice, graph: Graph, binding: Binding): readonly GraphNode[] {
  for (const { from, label, to } of edges) {
    const other = binding.get(from === variable ? to : from);
    const neighbours = other && (from === variable ? sourcesOf(other, label) : targetsOf(other, label));
    if (neighbours) return neighbours;
  }
  return predicates.label ? actionsLabelled(graph, predicates.label) : graph.nodes;
}

/** Orders the free variables so that each is, where possible, a neighbour of one already chosen. */
function planFor(pattern: Pattern, given: Variable[]): Choice[] {
  const known = plans.get(pattern) ?? new Map<string, Choice[]>();
  plans.set(pattern, known);
  const key = given.join();
  let plan = known.get(key);
  if (plan) return plan;

  plan = [];
  const chosen = new Set(given);
  const free = new Map(Object.entries(pattern.nodes).filter(([variable]) => !chosen.has(variable)));
  while (free.size > 0) {
    const options = [...free].map(([variable, predicates]): Choice => {
      const edges = pattern.edges.filter(
        ({ from, to }) =>
          (from === variable && (chosen.has(to) || to === variable)) || (to === variable && chosen.has(from)),
      );
      return { variable, predicates, edges: edges.sort((a, b) => fanOut(a, variable) - fanOut(b, variable)) };
    });
    const next = options.reduce((best, option) => (costOf(option) < costOf(best) ? option : best));
    plan.push(next);
    chosen.add(next.variable);
    free.delete(next.variable);
  }
  known.set(key, plan);
  return plan;
}

const SCAN = 3;

function costOf({ variable, predicates, edges: [edge] }: Choice): number {
  const cost = edge ? fanOut(edge, variable) : SCAN + 1;
  return cost >= SCAN && !predicates.label ? cost + 2 : cost;
}

/** A rough rank of how many nodes an edge offers for one of its ends. */
function fanOut({ from, label, to }: Edge, variable: Variable): number {
  if (from === to || isAskedOfPairs(label)) return SCAN + 1;
  if (label === "def") return 0;
  if (isFollowedForwards(label)) return to === variable ? 1 : SCAN;
  if (from === variable) return isInputLabel(label) && label !== "feeds" ? 0 : 1;
  return isInputLabel(label) && label !== "feeds" ? 2 : SCAN;
}
