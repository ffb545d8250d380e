// A pattern is put together from parts of a sketch.

import { Label } from "../../graph/graph.js";
import { type EdgeLabel, isThrowLabel } from "../../graph/relations.js";
import { isSubtype, named } from "../../java/types/types.js";
import { ANCHOR, type Pattern, type Predicates, type TypePattern, type Variable } from "../../rule/formula.js";
import { distinct, sortedBy, sum } from "../../support/collections.js";
import { COST } from "../costs.js";
import { actionOf, actionsOf, dataOf, type Sketch, type SketchEdge, type SketchNode } from "../align/sketch.js";

/** Something that all the examples of a sketch have: what a node is like, or an edge. An action needs a part with its label. */
export type Part = { node: number; predicates: Predicates } | { edge: SketchEdge };

/** What a pattern may ask for or leave out, with all that ties it to the pinned nodes. */
export interface Literal {
  parts: Part[];
  price: number;
  /** For what is said of the anchor or of its operand: the name under which public code was counted. */
  shape?: string;
}

export interface Rendered {
  pattern: Pattern;
  /** The node of the sketch that each variable stands for. */
  nodes: Map<Variable, SketchNode>;
}

/** A label on the left adds nothing beside one on the right. */
const IMPLIED: [RegExp, RegExp][] = [
  [/^para$/, /^para\d/],
  [/^feeds$/, /^(recv|para|cond)/],
  [/^encloses$/, /^(always|sometimes)$/],
  [/^reaches$/, /^(precedes|leads-to|obliges|ensures|if-)/],
  [/^precedes$/, /^(uses-)?if-/],
  [/^leads-to$/, /^(obliges|ensures)$/],
  [/^obliges$/, /^ensures$/],
];
const CONJUNCTIONS = ["result", "never", "within", "annotated", "modifiers", "contains", "omits"];

export function isConjunction(name: string): boolean {
  return CONJUNCTIONS.includes(name);
}

/** The pattern that asks for these literals. The values that link its actions, and the edges that `isGiven` accepts, come by themselves. */
export function render(
  sketch: Sketch,
  literals: readonly Literal[],
  isGiven: (edge: SketchEdge) => boolean,
  prefix: "x" | "y",
): Rendered {
  const { nodes } = sketch;
  const parts = literals.flatMap((literal) => literal.parts);
  const asked = new Set(parts.flatMap((part) => ("edge" in part ? [part.edge] : [])));
  const predicates = new Map<number, Predicates>();
  for (const part of parts)
    if ("node" in part) predicates.set(part.node, conjoin(predicates.get(part.node), part.predicates));

  const isOld = (i: number): boolean => prefix === "y" && nodes[i]?.pin !== undefined;
  const isAvailable = (i: number): boolean => isOld(i) || !actionOf(nodes[i]) || predicates.get(i)?.label !== undefined;
  const offered = sketch.edges.filter(
    (edge) =>
      isAvailable(edge.from) &&
      isAvailable(edge.to) &&
      (asked.has(edge) || (isGiven(edge) && !(isOld(edge.from) && isOld(edge.to)))),
  );
  const implies = (strong: SketchEdge, weak: SketchEdge): boolean =>
    strong.from === weak.from &&
    strong.to === weak.to &&
    IMPLIED.some(([implied, by]) => implied.test(weak.label) && by.test(strong.label));
  const strongest = offered.filter((edge) => !offered.some((other) => implies(other, edge)));
  const matters = (i: number): boolean => {
    if (isOld(i) || predicates.has(i)) return true;
    const touching = strongest.filter(({ from, to }) => from === i || to === i);
    return dataOf(nodes[i]).some(({ value }) => value === undefined) && touching.length >= 2;
  };
  const edges = strongest.filter(({ from, to }) => matters(from) && matters(to));

  const pins = [...nodes.keys()].filter((i) => nodes[i]?.pin !== undefined);
  const reached = new Set(sortedBy(pins, (i) => (nodes[i]?.pin === ANCHOR ? 0 : 1)));
  for (const i of reached) for (const { from, to } of edges) if (from === i || to === i) reached.add(from).add(to);
  for (const [i, { label }] of predicates) if (label) reached.add(i);
  let count = 0;
  const variables = new Map([...reached].map((i) => [i, isOld(i) ? (nodes[i]?.pin ?? "") : `${prefix}${count++}`]));

  const pattern: Pattern = { nodes: {}, edges: [] };
  for (const [i, variable] of variables)
    if (!isOld(i) || predicates.has(i)) pattern.nodes[variable] = predicates.get(i) ?? {};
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

/** One word for what a literal is about: the last action that it names, or else its predicate or edge. */
export function wordFor({ parts }: Literal): string {
  const labels = parts.flatMap((part) => ("node" in part && part.predicates.label?.[0]) || []);
  const [label, last] = [labels.findLast((each) => each !== Label.method), parts.at(-1)];
  const detail = last && ("edge" in last ? last.edge.label : Object.keys(last.predicates)[0]);
  return (label ?? detail ?? "").replace(/^<(.*)>$/, "$1");
}

export function priceOf(literals: readonly Literal[]): number {
  return sum(literals.map(({ price }) => price));
}

/** Starts from all the literals, and drops the dearest for as long as that costs no more in `penalty` than it saves. */
export function cheapest(literals: readonly Literal[], penalty: (kept: readonly Literal[]) => number): Literal[] {
  let [kept, least] = [[...literals], penalty(literals)];
  for (const literal of sortedBy(literals, ({ price }) => -price)) {
    const rest = kept.filter((other) => other !== literal);
    const now = literal.price < 0 ? Infinity : penalty(rest);
    if (now <= least + literal.price) [kept, least] = [rest, now];
  }
  return kept;
}

/** The cheapest way from the pinned nodes to each other node. `stepTo` prices one edge and the node that it leads to. */
export function routesIn(
  { nodes, edges }: Sketch,
  stepTo: (node: number, edge: SketchEdge) => Literal | undefined,
  starts: number[],
): Map<number, Literal> {
  const routes = new Map<number, Literal>();
  let frontier = starts.map((node): [number, Literal] => [
    node,
    { parts: [], price: dataOf(nodes[node])[0]?.origin === "this" ? COST.action.unnamed : 0 },
  ]);
  frontier = sortedBy(frontier, ([, { price }]) => price);
  for (let next = frontier.shift(); next; next = frontier.shift()) {
    const [node, route] = next;
    if (routes.has(node)) continue;
    routes.set(node, route);
    // A constant is shared by all who name it, and links nothing.
    if (route.parts.length > 0 && dataOf(nodes[node]).some(({ value }) => value !== undefined)) continue;
    for (const edge of edges) {
      const other = edge.from === node ? edge.to : edge.to === node ? edge.from : undefined;
      const step = other === undefined || routes.has(other) ? undefined : stepTo(other, edge);
      if (step && other !== undefined) frontier.push([other, joined(route, step)]);
    }
    frontier = sortedBy(
      frontier,
      ([, { price }]) => price,
      ([, { parts }]) => parts.length,
    );
  }
  return routes;
}

export function joined(...literals: Literal[]): Literal {
  return { parts: literals.flatMap(({ parts }) => parts), price: priceOf(literals) };
}

/** Of the exceptions that a handler takes in every example, only the narrowest that one of them names. */
export function isTellingThrow({ label, to, from }: SketchEdge, { nodes, edges }: Sketch): boolean {
  const exceptionOf = (throwLabel: EdgeLabel): string => throwLabel.slice("throw:".length);
  const written = actionsOf(nodes[to]).flatMap(({ caught = [] }) => caught);
  const taken = edges.flatMap((edge) =>
    edge.from === from && edge.to === to && isThrowLabel(edge.label) ? [exceptionOf(edge.label)] : [],
  );
  const [own, rivals] = [exceptionOf(label), written.filter(({ name }) => taken.includes(name))];
  const isNarrower = (type: (typeof written)[number]): boolean =>
    type.name !== own &&
    (isSubtype(type, own) || /^java\.lang\.(Exception|Throwable)$/.test(own)) &&
    !isSubtype(named(own), type.name);
  return isThrowLabel(label) && rivals.some(({ name }) => name === own) && !rivals.some(isNarrower);
}

/** Sets add up; otherwise the later is the narrower, though it accepts an unknown type only if both do. */
function conjoin(earlier: Predicates = {}, later: Predicates): Predicates {
  const membersOf = (predicates: Predicates, name: string): string[] =>
    (predicates as Record<string, string[] | undefined>)[name] ?? [];
  const sets = Object.keys(later)
    .filter(isConjunction)
    .map((name) => [name, distinct([earlier, later].flatMap((each) => membersOf(each, name))).sort()]);
  const type = earlier.type && later.type && meetTypes(earlier.type, later.type);
  const all = { ...earlier, ...later, ...(Object.fromEntries(sets) as Predicates), ...(type && { type }) };
  if (all.result) delete all.outputIgnored;
  return all;
}

function meetTypes(earlier: TypePattern, later: TypePattern): TypePattern {
  const isWider = (name: string): boolean =>
    earlier.subtypeOf?.every((own) => own !== name && isSubtype(named(own), name)) ?? false;
  const { orUnknown, ...known } = later.subtypeOf?.every(isWider) ? earlier : later;
  return orUnknown && earlier.orUnknown && later.orUnknown ? { ...known, orUnknown } : known;
}
