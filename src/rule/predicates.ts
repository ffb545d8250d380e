import { type ActionNode, type DataNode, type GraphNode, isCall, Label, USES } from "../graph/graph.js";
import { controllingTests } from "../graph/guards.js";
import { enclosingRegions } from "../graph/relations.js";
import { startsWithWords } from "../java/types/idioms.js";
import { type PredicateName, type Predicates, prefixOf } from "./formula.js";
import { joinChoices, joinConstants, joinSets } from "./lattices.js";
import { joinConstructed, joinTypes, matchesType } from "./type-patterns.js";

type Value<Name extends PredicateName> = NonNullable<Predicates[Name]>;

/** A property of nodes, with the lattice in which examples of it are generalised. */
interface Predicate<V> {
  /** The most specific value that holds for all these nodes; undefined when nothing does. */
  join(nodes: readonly GraphNode[]): V | undefined;
  holds(value: V, node: GraphNode): boolean;
}

const PREDICATES: { [Name in PredicateName]: Predicate<Value<Name>> } = {
  label: ofActions(
    (actions) => joinChoices(actions.map(({ label }) => label)),
    (labels, action) => labels.some((label) => matchesLabel(label, action.label)),
  ),
  declaringType: ofActions(
    (actions) => {
      const types = actions.flatMap(({ declaringType }) => declaringType ?? []);
      if (types.length < actions.length) return undefined;
      if (actions[0]?.label === Label.new) return joinConstructed(types);
      const names = joinChoices(types.map(({ name }) => name)) ?? [];
      return isCall(actions[0]?.label ?? "") ? { subtypeOf: names } : joinTypes(types.map((type) => [type]));
    },
    (pattern, { declaringType }) => declaringType !== undefined && matchesType(pattern, [declaringType]),
  ),
  arity: ofActions(
    (actions) => joinChoices(actions.map(({ arity }) => arity)),
    (arities, { arity }) => arity !== undefined && arities.includes(arity),
  ),
  operator: constantOfActions(({ operator }) => operator),
  outputIgnored: constantOfActions(({ arity, uses }) => (arity === undefined ? undefined : uses.size === 0)),
  result: ofActions(
    (actions) => joinSets(actions.map(({ uses }) => USES.filter((use) => uses.has(use) && use !== "read"))),
    (required, { uses }) => required.every((use) => uses.has(use)),
  ),
  never: ofActions(
    (actions) => joinSets(actions.map(({ uses }) => USES.filter((use) => !uses.has(use) && use !== "read"))),
    (excluded, { uses }) => !excluded.some((use) => uses.has(use)),
  ),
  takers: ofActions(
    (actions) => Math.max(...actions.map(({ takers }) => takers.size)),
    (most, { takers }) => takers.size <= most,
  ),
  within: ofActions(
    (actions) => joinSets(actions.map(surroundings)),
    (labels, action) => labels.every((label) => surroundings(action).includes(label)),
  ),
  effects: constantOfActions(({ body }) => body?.effects.size),
  type: ofData(
    (data) => joinTypes(data.map(({ types }) => types)),
    (pattern, { types }) => matchesType(pattern, types),
  ),
  constant: ofData(
    (data) => (data.every(({ value }) => value !== undefined) ? true : undefined),
    (_, { value }) => value !== undefined,
  ),
  value: ofData(
    (data) => joinChoices(data.map(({ value }) => value)),
    (values, { value }) => value !== undefined && values.includes(value),
  ),
};

/** Cheap predicates come before those that may have to load library facts. */
export const PREDICATE_NAMES = Object.keys(PREDICATES) as PredicateName[];

/** The least upper bound of some nodes in every lattice. */
export function joinNodes(nodes: readonly GraphNode[]): Predicates {
  const entries = PREDICATE_NAMES.map((name) => [name, PREDICATES[name].join(nodes)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function satisfies(node: GraphNode, predicates: Predicates): boolean {
  return firstFailure(node, predicates) === undefined;
}

export function firstFailure(node: GraphNode, predicates: Predicates): PredicateName | undefined {
  return PREDICATE_NAMES.find((name) => !holds(name, predicates[name], node));
}

/** An `instanceof` is a null check too. */
export function matchesLabel(wanted: string, label: string): boolean {
  if (wanted === label || (wanted === Label.nullCheck && label === Label.instanceOf)) return true;
  const prefix = prefixOf(wanted);
  return prefix !== undefined && startsWithWords(label, prefix);
}

function holds<Name extends PredicateName>(name: Name, value: Value<Name> | undefined, node: GraphNode): boolean {
  return value === undefined || PREDICATES[name].holds(value, node);
}

function ofActions<V>(
  join: (actions: ActionNode[]) => V | undefined,
  test: (value: V, action: ActionNode) => boolean,
): Predicate<V> {
  return {
    join: (nodes) => (nodes.every((node) => node.kind === "action") ? join([...nodes]) : undefined),
    holds: (value, node) => node.kind === "action" && test(value, node),
  };
}

function ofData<V>(
  join: (data: DataNode[]) => V | undefined,
  test: (value: V, data: DataNode) => boolean,
): Predicate<V> {
  return {
    join: (nodes) => (nodes.every((node) => node.kind === "data") ? join([...nodes]) : undefined),
    holds: (value, node) => node.kind === "data" && test(value, node),
  };
}

function constantOfActions<V>(of: (action: ActionNode) => V | undefined): Predicate<V> {
  return ofActions(
    (actions) => joinConstants(actions.map(of)),
    (value, action) => of(action) === value,
  );
}

function surroundings(action: ActionNode): string[] {
  return [...controllingTests(action.guard), ...enclosingRegions(action)].map(({ label }) => label);
}
