import { isCall, Label } from "../graph/graph.js";
import type { EdgeLabel } from "../graph/relations.js";
import { typeFacts } from "../java/types/facts.js";
import { idioms, startsWithWords } from "../java/types/idioms.js";
import type { PredicateName, TypePattern } from "../rule/formula.js";
import { libraryName, widenedFor } from "../rule/type-patterns.js";
import { distinct, sortedBy } from "../support/collections.js";
import { type Fault, INCIDENTAL } from "./fault.js";
import { joinOf, lenient, type Part, predicateParts, typePart, valuesAt } from "./parts.js";
import { actionOf, dataOf, hasOneLabel, isFlow, reachable, type SketchNode } from "./sketch.js";

const BLOCKS = new Set<string>([Label.loop, Label.catch, Label.synchronized]);
const MAX_LISTED_TYPES = 4;

/**
 * What else the violating examples share, the least plausible part first. That they happen to be
 * under some `if`, or that a value happens to be a parameter, is never offered.
 */
export function optionalParts(fault: Fault): Part[] {
  const { sketch, anchor } = fault;
  const { nodes } = sketch;
  const farthestFirst = sortedBy(nodes.keys(), (i) => -(nodes[i]?.distance ?? 0));
  const receivers = valuesAt(sketch, anchor).flatMap(({ value, label }) => (label === "recv" ? [value] : []));
  // Other calls on the same values may be asked for, but their details are chance.
  const upstream = reachable(
    fault.core,
    sketch.edges.filter(isFlow).map(({ from, label, to }) => ({ from: to, label, to: from })),
  );
  const results = fault.core.flatMap((action) => valuesAt(sketch, action).map(({ value }) => value));
  const values = farthestFirst.filter((i) => (upstream.has(i) || results.includes(i)) && !receivers.includes(i));
  const calls = values.filter((i) => actionOf(nodes[i])?.arity !== undefined);
  // Fixes show which constants matter.
  const constants = fault.editsOf(anchor).length > 0 ? [] : values.filter((i) => joinOf(nodes[i]).value?.length === 1);
  // What a lone fix left as it was may be anything.
  const isLoneFix = nodes[anchor]?.members.length === 1 && fault.editsOf(anchor).length === 1;
  const unchanged = farthestFirst.filter((i) => !isLoneFix && actionOf(nodes[i]) && !fault.core.includes(i));

  const each = (among: number[], ...names: PredicateName[]): Part[] =>
    among.flatMap((i) => predicateParts(sketch, i, ...names));
  const edges = (...labels: EdgeLabel[]): Part[] =>
    sketch.edges.filter(({ label }) => labels.includes(label)).map((edge) => ({ edge }));
  const actions = (keeps: (i: number) => boolean): Part[] => unchanged.filter(keeps).flatMap((i) => takeBack(fault, i));
  const isBlock = (i: number): boolean => BLOCKS.has(fault.labelOf(i));
  // An unknown type is no kind of code, so only a known, different one can keep an example out.
  const leniently = (i: number, types: TypePattern[]): Part[] => types.flatMap((type) => typePart(i, lenient(type)));

  return [
    ...each(constants, "value"),
    ...(isLoneFix ? [] : edges("feeds")),
    ...actions(isBlock),
    ...actions((i) => !hasOneLabel(nodes[i])),
    ...each(calls, "never", "result"),
    ...actions((i) => hasOneLabel(nodes[i]) && !isBlock(i)),
    ...each(
      calls.filter((i) => joinOf(nodes[i]).takers === 1),
      "takers",
    ),
    ...each(farthestFirst, "operator", "declaringType"),
    ...values.flatMap((i) => leniently(i, typesOf(nodes[i]))),
    ...each(farthestFirst, "arity", "effects"),
    ...edges("always", "sometimes"),
    ...each([anchor], "outputIgnored"),
    ...receivers.flatMap((i) =>
      leniently(
        i,
        typesOf(nodes[i]).filter(({ subtypeOf }) => subtypeOf),
      ),
    ),
  ];
}

/** The members' library types as a list, where they are few, and their join. */
function typesOf(node: SketchNode | undefined): TypePattern[] {
  const values = dataOf(node).map(({ types }) => types);
  const names = distinct(values.filter((types) => types.length > 0).map(libraryName)).sort();
  const isShortList = names.length > 1 && names.length <= MAX_LISTED_TYPES && names.every(typeFacts);
  return [isShortList ? widenedFor(values, { subtypeOf: names }) : undefined, joinOf(node).type].filter(
    (type): type is TypePattern => type !== undefined && type.prefix === undefined,
  );
}

/** Which getter the examples happen to call on an object is chance; that they read from it may not be. */
function takeBack(fault: Fault, action: number): Part[] {
  const { nodes, edges } = fault.sketch;
  const names = fault.namesOf(action);
  if (names.some((name) => INCIDENTAL.has(name) && name !== Label.if)) return [];
  const isProducer = reachable([action], edges.filter(isFlow)).has(fault.anchor);
  if (isProducer || !names.every(isCall)) return [{ action }];
  const { getter } = idioms().setterPrefix;
  if (names.every((name) => name !== getter && startsWithWords(name, getter)))
    return [{ action, label: [`${getter}*`] }];
  return hasOneLabel(nodes[action]) ? [{ action }] : [];
}
