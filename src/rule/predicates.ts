import { omittedTypes, onlyConverts } from "../graph/callees.js";
import { type ActionNode, type DataNode, type GraphNode, isCall, Label, USES } from "../graph/graph.js";
import { controllingTests } from "../graph/guards.js";
import { enclosingRegions, isLocked, isRepeated } from "../graph/surroundings.js";
import { isBoxed, fillOf, handlingOf, literalOf, originsOf } from "../graph/values.js";
import { isRemarked } from "../graph/written.js";
import { annotationsOf, kindOf, modifiersOf, overriddenIn, ownerOf, returnTypeOf } from "../java/method-traits.js";
import type { JavaMethod } from "../java/method.js";
import { isSubtype, type JavaType, nameOf } from "../java/types/types.js";
import { idioms, startsWithWords } from "../java/types/idioms.js";
import { ANY_ACTION, type PredicateName, type Predicates, prefixOf, type TypePattern } from "./formula.js";
import { commonSubstrings, joinChoices, joinConstants, joinNames, joinSets, matchesName } from "./lattices.js";
import { joinCaught, joinConstructed, joinTypes, matchesType } from "./type-patterns.js";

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
  locked: constantOfActions(isLocked),
  repeated: constantOfActions(isRepeated),
  viaSuper: constantOfActions(({ viaSuper }) => viaSuper),
  omits: ofActions(
    (actions) => {
      const names = actions.flatMap(omittedTypes).map(nameOf);
      return joinSets(actions.map((action) => names.filter((name) => omits(action, name))));
    },
    (names, action) => names.every((name) => omits(action, name)),
  ),
  reflexive: constantOfActions(({ reflexive }) => reflexive),
  caught: ofActions(
    (actions) => joinCaught(actions.map(({ caught = [] }) => caught)),
    (pattern, { caught }) => caught !== undefined && matchesType(pattern, caught),
  ),
  handsOn: ofActions(
    (actions) => joinChoices(actions.map(handlingOf)),
    (handlings, action) => handlings.some((handling) => handling === handlingOf(action)),
  ),
  remarked: constantOfActions((action) => isRemarked(action) || undefined),
  throws: constantOfActions(({ callee }) => (callee?.throws.length ?? 0) > 0 || undefined),
  converts: constantOfActions((action) => (action.caught && onlyConverts(action)) === true || undefined),
  template: ofActions(
    (actions) =>
      idioms().placeholders.flatMap((mark) => {
        const fill = joinChoices(actions.map((action) => fillOf(action, mark)));
        return fill && !fill.includes("equal") ? [{ mark, fill }] : [];
      })[0],
    ({ mark, fill }, action) => fill.some((each) => each === fillOf(action, mark)),
  ),
  name: ofMethods(
    (methods) => joinNames(methods.map(({ name }) => name)),
    (names, { name }) => names.some((wanted) => matchesName(wanted, name)),
  ),
  methodKind: ofMethods(
    (methods) => joinChoices(methods.map(kindOf)),
    (kinds, method) => kinds.includes(kindOf(method)),
  ),
  annotated: ofMethods(
    (methods) => joinSets(methods.map(annotationsOf)),
    (names, method) => names.every((name) => annotationsOf(method).includes(name)),
  ),
  owner: typeOfMethods((method) => [ownerOf(method)]),
  overrides: typeOfMethods(overriddenIn),
  returns: typeOfMethods((method) => [returnTypeOf(method)]),
  modifiers: {
    join: (nodes) => joinSets(nodes.map(modifiersAt)),
    holds: (modifiers, node) => modifiers.every((modifier) => modifiersAt(node).includes(modifier)),
  },
  origin: ofData(
    (data) => joinChoices(data.flatMap(originsOf)),
    (origins, data) => originsOf(data).length > 0 && originsOf(data).every((origin) => origins.includes(origin)),
  ),
  text: ofData(
    (data) => joinChoices(data.map(literalOf)),
    (texts, data) => texts.some((text) => text === literalOf(data)),
  ),
  contains: ofData(
    (data) => commonSubstrings(data.map(textOf)),
    (parts, data) => parts.every((part) => textOf(data).includes(part)),
  ),
  type: ofData(
    (data) => joinTypes(data.map(({ types }) => types)),
    (pattern, { types }) => matchesType(pattern, types),
  ),
  boxed: { join: (nodes) => nodes.every(isBoxed) || undefined, holds: (_, node) => isBoxed(node) },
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

const namesInOrder = new WeakMap<Predicates, PredicateName[]>();

/** The least upper bound of some nodes in every lattice. */
export function joinNodes(nodes: readonly GraphNode[]): Predicates {
  const entries = PREDICATE_NAMES.map((name) => [name, PREDICATES[name].join(nodes)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function joinIn<Name extends PredicateName>(name: Name, nodes: readonly GraphNode[]): Value<Name> | undefined {
  return PREDICATES[name].join(nodes);
}

export function satisfies(node: GraphNode, predicates: Predicates): boolean {
  return firstFailure(node, predicates) === undefined;
}

export function firstFailure(node: GraphNode, predicates: Predicates): PredicateName | undefined {
  let names = namesInOrder.get(predicates);
  if (!names) namesInOrder.set(predicates, (names = PREDICATE_NAMES.filter((name) => name in predicates)));
  return names.find((name) => !holds(name, predicates[name], node));
}

/** An `instanceof` is a null check too. */
export function matchesLabel(wanted: string, label: string): boolean {
  if (wanted === label || wanted === ANY_ACTION || (wanted === Label.nullCheck && label === Label.instanceOf))
    return true;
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

function ofMethods<V>(
  join: (methods: JavaMethod[]) => V | undefined,
  test: (value: V, method: JavaMethod) => boolean,
): Predicate<V> {
  return ofActions(
    (actions) => (actions.every(isMethod) ? join(actions.map(({ graph }) => graph.method)) : undefined),
    (value, action) => isMethod(action) && test(value, action.graph.method),
  );
}

function typeOfMethods(of: (method: JavaMethod) => (JavaType | undefined)[]): Predicate<TypePattern> {
  const typesOf = (method: JavaMethod): JavaType[] => of(method).filter((type) => type !== undefined);
  return ofMethods(
    (methods) => (methods.every((method) => typesOf(method).length > 0) ? joinTypes(methods.map(typesOf)) : undefined),
    (pattern, method) => matchesType(pattern, typesOf(method)),
  );
}

function omits(action: ActionNode, name: string): boolean {
  return omittedTypes(action).some((type) => isSubtype(type, name));
}

function isMethod({ label }: ActionNode): boolean {
  return label === Label.method;
}

function modifiersAt(node: GraphNode): NonNullable<DataNode["modifiers"]> {
  if (node.kind === "data") return node.modifiers ?? [];
  return isMethod(node) ? modifiersOf(node.graph.method.syntax) : [];
}

/** What stands between the quotes of a literal text. */
function textOf(data: DataNode): string {
  return /^"+([^]*?)"*$/.exec(literalOf(data) ?? "")?.[1] ?? "";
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
