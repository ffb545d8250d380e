import { isCall, Label } from "../graph/graph.js";
import { isThrowLabel } from "../graph/relations.js";
import { isPrimitive, STRING } from "../java/types/types.js";
import type { Binding } from "../match/search.js";
import { ANCHOR, isPreVariable, type Pattern } from "../rule/formula.js";
import { sortedBy } from "../support/collections.js";
import { isTellingThrow, joinOf, leastParts, mayHold, type Part, predicateParts, render, valuesAt } from "./parts.js";
import type { ExampleSite } from "./sites.js";
import { actionOf, dataOf, hasOneLabel, isFlow, type Sketch, type SketchEdge } from "./sketch.js";

/** An example with one way in which it satisfies the precondition. */
export interface Valuation {
  site: ExampleSite;
  binding: Binding;
}

/** The pin of the action that makes conforming examples safe. */
export const KEY = "key";

/**
 * Reduces what conforming examples share to its meaning: their key action, and how it connects to
 * the precondition. More is kept only where a violating example would be spared without it.
 */
export function reduceToKey(
  sketch: Sketch,
  violating: readonly Valuation[],
  mayBeDetached: boolean,
): Pattern | undefined {
  const key = sketch.nodes.findIndex(({ pin }) => pin === KEY);
  const path = pathToPins(sketch, key);
  if (!path && !mayBeDetached) return undefined;

  const label = actionOf(sketch.nodes[key])?.label ?? "";
  const { result, within, outputIgnored } = joinOf(sketch.nodes[key]);
  const essential: Part[] = [...(path ?? []), ...newProducers(sketch, key)];
  if (isCall(label) && result?.includes("tested")) essential.push({ node: key, predicates: { result: ["tested"] } });
  else if (isCall(label) && outputIgnored === false && path && isQuestion(sketch, key))
    essential.push({ node: key, predicates: { outputIgnored } });
  if (within?.includes(Label.finally) && outputIgnored && sketch.nodes[key]?.tags.length)
    essential.push({ node: key, predicates: { within: [Label.finally] } });
  for (const edge of sketch.edges) {
    const isPinnedCall = isPinned(sketch, edge.to) && isCall(actionOf(sketch.nodes[edge.to])?.label ?? "");
    if (edge.from === key && edge.label === "encloses" && isPinnedCall) essential.push({ edge });
    if (edge.to === key && isThrowLabel(edge.label) && isPinned(sketch, edge.from) && isTellingThrow(edge, sketch))
      essential.push({ edge });
  }
  return separate(sketch, essential, detailsOf(sketch, key), violating);
}

/** For examples that are safe by what something is, not by what is done: the class of a cast, say. */
export function reduceToType(
  sketch: Sketch,
  violating: readonly Valuation[],
  ofReceiver: boolean,
): Pattern | undefined {
  const pinnedActions = [...sketch.nodes.keys()].filter((i) => isPinned(sketch, i) && actionOf(sketch.nodes[i]));
  const operands = pinnedActions.flatMap((action) => valuesAt(sketch, action)).filter(({ label }) => label !== "def");
  const constructors = operands.flatMap(({ value }) =>
    sketch.edges
      .filter(
        ({ from, label, to }) => label === "def" && to === value && actionOf(sketch.nodes[from])?.label === Label.new,
      )
      .map(({ from }) => from),
  );
  const values = [...operands, ...constructors.flatMap((action) => valuesAt(sketch, action))]
    .filter(({ label }) => label !== "def" && (label === "recv") === ofReceiver)
    .map(({ value }) => value);
  // Numbers, strings and the example's own class differ between examples by chance.
  const isTelling = (value: number): boolean =>
    dataOf(sketch.nodes[value]).every(
      ({ types, origin }) =>
        origin !== "this" && !types.some((type) => isPrimitive(type) || type.name === STRING.name || type.source),
    );
  const results = pinnedActions.flatMap((action) => valuesAt(sketch, action)).filter(({ label }) => label === "def");
  const types = values
    .filter((value) => isTelling(value) && !results.some((result) => result.value === value))
    .flatMap((value) => predicateParts(sketch, value, "type"));
  const casts = ofReceiver ? [] : pinnedActions.filter((i) => actionOf(sketch.nodes[i])?.label === Label.cast);
  // Or an operand is known to be the receiver itself, whatever its type.
  const aliases = sketch.edges.filter(
    ({ from, label, to }) => ofReceiver && /^para\d/.test(label) && isPinned(sketch, from) && isPinned(sketch, to),
  );
  const optional = [
    ...aliases.map((edge) => ({ edge })),
    ...constructors.map((action) => ({ action })),
    ...types.filter((part) => "node" in part && part.predicates.type?.subtypeOf && !part.predicates.type.orUnknown),
    ...casts.flatMap((action) => predicateParts(sketch, action, "declaringType")),
  ];
  const pattern = separate(sketch, [], optional, violating);
  const namesType = Object.values(pattern?.nodes ?? {}).some(
    ({ type, declaringType, label }) => type ?? (declaringType && !label),
  );
  const isAlias = pattern?.edges.some(({ from, to }) => isPreVariable(from) && isPreVariable(to));
  return namesType || isAlias ? pattern : undefined;
}

/** For fixes that only pass the anchor a value that another part of the precondition gives. */
export function reduceToArgument(sketch: Sketch, violating: readonly Valuation[]): Pattern | undefined {
  const isDefined = (value: number): boolean =>
    sketch.edges.some(({ from, label, to }) => label === "def" && to === value && isPinned(sketch, from));
  const passed = sketch.edges.filter(
    ({ from, label, to }) =>
      label === "para" && sketch.nodes[to]?.pin === ANCHOR && !isPinned(sketch, from) && isDefined(from),
  );
  // The position of an argument differs between overloads.
  const edges = sketch.edges.filter((edge) => edge.label === "def" || passed.includes(edge));
  return passed.length > 0 ? separate({ ...sketch, edges }, [], [], violating) : undefined;
}

function separate(
  sketch: Sketch,
  essential: Part[],
  optional: Part[],
  violating: readonly Valuation[],
): Pattern | undefined {
  const patternOf = (parts: readonly Part[]): Pattern =>
    render(sketch, [...essential, ...parts], (edge) => isFlow(edge) && !isSideInput(sketch, edge), "y").pattern;
  const sparesNone = (parts: readonly Part[]): boolean => {
    const pattern = patternOf(parts);
    return !violating.some(({ site, binding }) => mayHold(pattern, site, binding));
  };
  return sparesNone([]) || sparesNone(optional) ? patternOf(leastParts(optional, sparesNone)) : undefined;
}

/** An argument shared with the precondition counts only in the same role, as the same key of a map does. */
function isSideInput({ nodes, edges }: Sketch, { from, label, to }: SketchEdge): boolean {
  const [source, target] = [nodes[from]?.pin ?? "", nodes[to]?.pin ?? ""];
  if (!label.startsWith("para") || isPreVariable(target) || (target !== KEY && !isPreVariable(source))) return false;
  return !edges.some(
    (other) =>
      other.from === from && other.label === label && label !== "para" && isPreVariable(nodes[other.to]?.pin ?? ""),
  );
}

/** What may tell the key from a namesake in a violating example: what it decides, and how it is written. */
function detailsOf(sketch: Sketch, key: number): Part[] {
  const { nodes, edges } = sketch;
  const labelOf = (i: number): string | undefined => actionOf(nodes[i])?.label;
  const decided = new Set([key]);
  for (const node of decided) {
    for (const { from, to } of edges.filter(isFlow)) {
      const label = labelOf(to);
      if (
        from === node &&
        (label === undefined || [Label.if, Label.comparison, Label.nullCheck].some((test) => test === label))
      )
        decided.add(to);
    }
  }
  // A second test inside a lock, say, is the precondition's own call once more.
  const pinnedLabels = nodes.flatMap((_, i) => (isPinned(sketch, i) ? (labelOf(i) ?? []) : []));
  const repeated = edges.flatMap(({ from, label, to }) =>
    from === key &&
    label === "encloses" &&
    !isPinned(sketch, to) &&
    isCall(labelOf(to) ?? "") &&
    pinnedLabels.includes(labelOf(to) ?? "")
      ? [to]
      : [],
  );
  const involved = [...decided, ...repeated];
  const control = edges.filter(
    ({ from, label, to }) =>
      involved.includes(from) &&
      ["guards", "then", "else", "encloses"].includes(label) &&
      (isPinned(sketch, to) || repeated.includes(to)),
  );
  const operands = [...decided].flatMap((i) =>
    labelOf(i) === Label.comparison || (i === key && nodes[key]?.tags.length) ? valuesAt(sketch, i) : [],
  );
  return [
    ...operands.flatMap(({ value }) => predicateParts(sketch, value, "value")),
    ...involved.flatMap((i) => predicateParts(sketch, i, "operator")),
    ...edges.filter((edge) => isFlow(edge) && isSideInput(sketch, edge)).map((edge) => ({ edge })),
    ...predicateParts(sketch, key, "declaringType", "arity"),
    ...predicateParts(sketch, key, "within").filter(
      (part) =>
        "node" in part && part.predicates.within?.[0] !== Label.if && part.predicates.within?.[0] !== Label.loop,
    ),
    ...sortedBy(control, ({ label }) => (label === "guards" ? 1 : 0)).map((edge) => ({ edge })),
    ...involved.filter((i) => i !== key && labelOf(i)).map((action) => ({ action })),
  ];
}

/** The cheapest connection from the key to the precondition. A value in common says more than a block. */
function pathToPins(sketch: Sketch, key: number): Part[] | undefined {
  const { nodes, edges } = sketch;
  const costOf = (edge: SketchEdge): number | undefined => {
    if (isFlow(edge)) return 1;
    if (isThrowLabel(edge.label)) return isTellingThrow(edge, sketch) ? 2 : undefined;
    if (edge.label === "feeds") return 3;
    const isBlock = edge.from === key || actionOf(nodes[edge.from])?.label === Label.catch;
    return edge.label === "encloses" && isBlock ? 4 : undefined;
  };
  const isPassable = (i: number): boolean => {
    const node = nodes[i];
    if (!node || isPinned(sketch, i)) return true;
    return actionOf(node)
      ? actionOf(node)?.label === Label.catch && hasOneLabel(node)
      : dataOf(node).some(({ value }) => value === undefined);
  };
  const seen = new Set<number>();
  let frontier = [{ node: key, cost: 0, parts: [] as Part[] }];
  for (let step = frontier.shift(); step; step = frontier.shift()) {
    const { node, cost, parts } = step;
    if (isPinned(sketch, node)) return parts;
    if (seen.has(node)) continue;
    seen.add(node);
    const next = edges.flatMap((edge) => {
      const [other, price] = [edge.from === node ? edge.to : edge.to === node ? edge.from : undefined, costOf(edge)];
      if (other === undefined || price === undefined || !isPassable(other)) return [];
      return [
        {
          node: other,
          cost: cost + price,
          parts: [...parts, { edge }, ...(actionOf(nodes[other]) ? [{ action: other }] : [])],
        },
      ];
    });
    frontier = sortedBy([...frontier, ...next], (each) => each.cost);
  }
  return undefined;
}

/** Where the fixes also added the call that gives the key its receiver, the two belong together. */
function newProducers(sketch: Sketch, action: number): Part[] {
  const receivers = valuesAt(sketch, action).filter(({ label }) => label === "recv");
  return receivers.flatMap(({ value }) => {
    const producers = sketch.edges.filter(({ label, to }) => label === "def" && to === value).map(({ from }) => from);
    const isNew = (i: number): boolean => {
      const node = sketch.nodes[i];
      return (
        !!node &&
        hasOneLabel(node) &&
        isCall(actionOf(node)?.label ?? "") &&
        node.tags.length > 0 &&
        node.tags.every((tag) => tag === "added")
      );
    };
    return producers.some((i) => isPinned(sketch, i))
      ? []
      : producers
          .filter(isNew)
          .slice(0, 1)
          .map((i) => ({ action: i }));
  });
}

function isQuestion(sketch: Sketch, key: number): boolean {
  return actionOf(sketch.nodes[key])?.arity === 0;
}

function isPinned({ nodes }: Sketch, node: number): boolean {
  return isPreVariable(nodes[node]?.pin ?? "");
}
