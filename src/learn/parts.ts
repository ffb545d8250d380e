import { type GraphNode, Label } from "../graph/graph.js";
import { type EdgeLabel, isThrowLabel } from "../graph/relations.js";
import { isSubtype, named } from "../java/types/types.js";
import { type Binding, Budget, BudgetExceeded, firstValuation } from "../match/search.js";
import {
  ANCHOR,
  type Pattern,
  type PredicateName,
  type Predicates,
  type TypePattern,
  type Variable,
} from "../rule/formula.js";
import { joinNodes } from "../rule/predicates.js";
import { distinct, sortedBy } from "../support/collections.js";
import type { ExampleSite } from "./sites.js";
import { actionOf, actionsOf, dataOf, isFlow, type Sketch, type SketchEdge, type SketchNode } from "./sketch.js";

/** Something that all the examples have, and that a pattern may ask for or leave out. */
export type Part =
  { action: number; label?: string[] } | { node: number; predicates: Predicates } | { edge: SketchEdge };

export interface Rendered {
  pattern: Pattern;
  /** The node of the sketch that each variable stands for. */
  nodes: Map<Variable, SketchNode>;
}

/** A label on the left adds nothing beside one on the right. */
const IMPLIED: [RegExp, RegExp][] = [
  [/^para$/, /^para\d/],
  [/^feeds$/, /^(recv|para|cond)/],
  [/^guards$/, /^(then|else)$/],
  [/^encloses$/, /^(always|sometimes)$/],
];

const joins = new WeakMap<SketchNode, Predicates>();

/** All that the members of a node have in common. */
export function joinOf(node: SketchNode | undefined): Predicates {
  if (!node) return {};
  const predicates = joins.get(node) ?? joinNodes(node.members);
  joins.set(node, predicates);
  return predicates;
}

/** One part for each of these predicates that the members share, and for each element of one that is a set. */
export function predicateParts(sketch: Sketch, node: number, ...names: PredicateName[]): Part[] {
  const common = joinOf(sketch.nodes[node]);
  return names.flatMap((name): Part[] => {
    const value = common[name];
    if (value === undefined) return [];
    const values = isConjunction(name) && Array.isArray(value) ? value.map((element) => [element]) : [value];
    return values.map((each) => ({ node, predicates: { [name]: each } }));
  });
}

export function typePart(node: number, type: TypePattern | undefined): Part[] {
  return type ? [{ node, predicates: { type } }] : [];
}

export function lenient(type: TypePattern | undefined): TypePattern | undefined {
  return type && { ...type, orUnknown: true };
}

/**
 * The pattern that asks for these parts. Pinned nodes, the values that link its actions, and the
 * edges that `isGiven` accepts come by themselves. What is cut off from the pins is left out.
 */
export function render(
  sketch: Sketch,
  parts: readonly Part[],
  isGiven: (edge: SketchEdge) => boolean,
  prefix: "x" | "y",
): Rendered {
  const { nodes } = sketch;
  const pinned = nodes.flatMap(({ pin }, i) => (pin === undefined ? [] : [i]));
  const actions = new Set([...pinned, ...parts.flatMap((part) => ("action" in part ? [part.action] : []))]);
  const asked = new Set(parts.flatMap((part) => ("edge" in part ? [part.edge] : [])));
  const predicates = new Map<number, Predicates>();
  const add = (node: number, more: Predicates): unknown => predicates.set(node, conjoin(predicates.get(node), more));
  for (const part of parts) {
    if ("node" in part) add(part.node, part.predicates);
    else if ("action" in part && part.label) add(part.action, { label: part.label });
  }

  const isOld = (i: number): boolean => prefix === "y" && nodes[i]?.pin?.startsWith("x") === true;
  const isAvailable = (i: number): boolean => actions.has(i) || !actionOf(nodes[i]);
  const offered = sketch.edges.filter(
    (edge) =>
      isAvailable(edge.from) &&
      isAvailable(edge.to) &&
      (asked.has(edge) || (isGiven(edge) && !(isOld(edge.from) && isOld(edge.to)))),
  );
  const strongest = offered.filter(
    (edge) =>
      !offered.some((other) => other.from === edge.from && other.to === edge.to && implies(other.label, edge.label)),
  );
  const matters = (i: number): boolean => {
    if (actions.has(i) || predicates.has(i)) return true;
    const isShared = dataOf(nodes[i]).some(({ value }) => value === undefined);
    return isShared && strongest.filter(({ from, to }) => from === i || to === i).length >= 2;
  };
  const edges = strongest.filter(({ from, to }) => matters(from) && matters(to));

  const reached = new Set(sortedBy(pinned, (i) => (nodes[i]?.pin === ANCHOR ? 0 : 1)));
  for (const i of reached) for (const { from, to } of edges) if (from === i || to === i) reached.add(from).add(to);
  const variables = new Map<number, Variable>();
  let count = 0;
  for (const i of reached) variables.set(i, isOld(i) ? (nodes[i]?.pin ?? "") : `${prefix}${count++}`);

  const pattern: Pattern = { nodes: {}, edges: [] };
  for (const [i, variable] of variables) {
    if (!isOld(i) || predicates.has(i))
      pattern.nodes[variable] = { ...(!isOld(i) && identityOf(nodes[i])), ...predicates.get(i) };
  }
  const order = [...reached];
  for (const { from, label, to } of sortedBy(edges, (edge) =>
    Math.max(order.indexOf(edge.from), order.indexOf(edge.to)),
  )) {
    const [source, target] = [variables.get(from), variables.get(to)];
    if (source && target) pattern.edges.push({ from: source, label, to: target });
  }
  return {
    pattern,
    nodes: new Map([...variables].flatMap(([i, variable]) => (nodes[i] ? [[variable, nodes[i]]] : []))),
  };
}

/**
 * The fewest optional parts that do what all of them together do. They are dropped in the order
 * given, so the likeliest explanation should come last.
 */
export function leastParts(optional: readonly Part[], suffices: (parts: readonly Part[]) => boolean): Part[] {
  if (suffices([])) return [];
  let kept = [...optional];
  for (let size = Infinity; kept.length < size;) {
    size = kept.length;
    for (const part of [...kept]) {
      const rest = kept.filter((other) => other !== part);
      if (suffices(rest)) kept = rest;
    }
  }
  return kept;
}

/** A search that runs out of steps counts as a match, which is the cautious answer for whoever needs none. */
export function mayHold(pattern: Pattern, { graph }: ExampleSite, binding: Binding): boolean {
  try {
    return firstValuation(pattern, graph, binding, new Budget()) !== undefined;
  } catch (error) {
    if (error instanceof BudgetExceeded) return true;
    throw error;
  }
}

export function anchored({ anchor }: ExampleSite): Binding {
  return new Map<Variable, GraphNode>([[ANCHOR, anchor]]);
}

/** Of the exceptions that a handler takes in every example, only the narrowest that one of them names. */
export function isTellingThrow({ label, to, from }: SketchEdge, { nodes, edges }: Sketch): boolean {
  const exceptionOf = (throwLabel: EdgeLabel): string => throwLabel.slice("throw:".length);
  const written = actionsOf(nodes[to]).flatMap(({ caught = [] }) => caught.map(({ name }) => name));
  const taken = edges.flatMap((edge) =>
    edge.from === from && edge.to === to && isThrowLabel(edge.label) ? [exceptionOf(edge.label)] : [],
  );
  const [own, rivals] = [exceptionOf(label), taken.filter((name) => written.includes(name))];
  const isNarrower = (name: string): boolean =>
    name !== own &&
    (isSubtype(named(name), own) || /^java\.lang\.(Exception|Throwable)$/.test(own)) &&
    !isSubtype(named(own), name);
  return rivals.includes(own) && !rivals.some(isNarrower);
}

/** The values that an action takes or gives directly, each with the edge's label. */
export function valuesAt({ edges }: Sketch, action: number): { value: number; label: EdgeLabel }[] {
  return edges
    .filter(isFlow)
    .flatMap(({ from, label, to }) =>
      to === action ? [{ value: from, label }] : from === action ? [{ value: to, label }] : [],
    );
}

/** What an action is: its label, and the class that a constructor or a static call names. */
function identityOf(node: SketchNode | undefined): Predicates {
  const { label, declaringType } = joinOf(node);
  if (!label) return {};
  const isTypeTest = label.includes(Label.cast) || label.includes(Label.instanceOf);
  return { label, ...(declaringType && !isTypeTest && { declaringType }) };
}

function implies(strong: EdgeLabel, weak: EdgeLabel): boolean {
  return IMPLIED.some(([implied, by]) => implied.test(weak) && by.test(strong));
}

function isConjunction(name: string): name is "result" | "never" | "within" {
  return name === "result" || name === "never" || name === "within";
}

/** Sets add up; of two types, the one that accepts less wins. */
function conjoin(earlier: Predicates = {}, later: Predicates): Predicates {
  const sets = Object.keys(later)
    .filter(isConjunction)
    .map((name) => [name, distinct([...(earlier[name] ?? []), ...(later[name] ?? [])]).sort()]);
  const type = earlier.type && later.type && meetTypes(earlier.type, later.type);
  return { ...earlier, ...later, ...(Object.fromEntries(sets) as Predicates), ...(type && { type }) };
}

function meetTypes(earlier: TypePattern, later: TypePattern): TypePattern {
  const isWithin = (name: string): boolean => earlier.subtypeOf?.some((wider) => isSubtype(named(name), wider)) ?? true;
  const { orUnknown, ...known } = later.subtypeOf?.every(isWithin) ? later : earlier;
  return orUnknown && earlier.orUnknown && later.orUnknown ? { ...known, orUnknown } : known;
}
