// What an exception may say about a method, a value or an action, and how it gets there from the precondition.

import { isCall, Label } from "../../graph/graph.js";
import { isOrderLabel } from "../../graph/order.js";
import { isThrowLabel } from "../../graph/relations.js";
import { idioms, startsWithWords } from "../../java/types/idioms.js";
import { isPrimitive, simpleName } from "../../java/types/types.js";
import type { Predicates } from "../../rule/formula.js";
import { actionOf, dataOf, isFlow, type Sketch, type SketchEdge } from "../align/sketch.js";
import { COST } from "../costs.js";
import type { ExampleSite } from "../examples/sites.js";
import { apiType, headOf } from "./heads.js";
import { isPlainValue, literalsOf, predicatesIn } from "./literals.js";
import { isTellingThrow, joined, type Literal, wordFor } from "./parts.js";
import { TESTS, EXITS } from "./roles.js";

const BLOCKS = new Set<string>([Label.catch, Label.synchronized]);

/** What is said of a pinned node only where the marker's `because` asks for it. */
export function namedLiterals(sketch: Sketch, node: number, site: ExampleSite): Literal[] {
  const { label, declaringType } = actionOf(sketch.nodes[node]) ?? {};
  const saying = (predicates: Predicates): Literal => ({ parts: [{ node, predicates }], price: 0 });
  const literals = [
    // An `instanceof` passes for a null check, but one that fails says nothing of null.
    ...(label === Label.instanceOf ? [saying({ label: [label] })] : []),
    // The example's own class stands for all that are named like it.
    ...(declaringType?.source ? [saying({ declaringType: { suffix: simpleName(declaringType.name) } })] : []),
    ...(label === Label.method ? methodLiterals(sketch, node, site) : literalsOf(sketch, node, ["text"])),
  ];
  return literals.filter((literal) => wordFor(literal) === site.reason);
}

/** A method that shuts something down stands for all that do, and one may only hand its call on. Its annotations may be its class's, and are chance. */
export function methodLiterals(sketch: Sketch, node: number, { graph, change, anchor }: ExampleSite): Literal[] {
  const family = Object.values(idioms().lifecycle).find((verbs) =>
    verbs.some((verb) => startsWithWords(graph.method.name, verb)),
  );
  const isForwarding = graph.method.name === anchor.label;
  const name = family?.map((verb) => `${verb}*`).sort() ?? (isForwarding ? [anchor.label] : undefined);
  const own = literalsOf(sketch, node, ["annotated", "methodKind", "name", "overrides", "returns"]).filter(
    isTellingOfMethod,
  );
  return [
    ...(name ? [{ parts: [{ node, predicates: { name } }], price: COST.post.lifecycle }] : []),
    ...own.map((each) =>
      (predicatesIn(each).annotated ?? predicatesIn(each).returns) && !change
        ? { ...each, price: COST.predicate.name }
        : each,
    ),
  ];
}

/** For each argument on a literal's way that is taken by a pinned call: which argument it is. */
export function positionsOn({ parts }: Literal, { nodes, edges }: Sketch): Literal[] {
  const loose = parts.flatMap((part) =>
    "edge" in part && part.edge.label === "para" && nodes[part.edge.to]?.pin ? [part.edge] : [],
  );
  const exact = edges.filter(
    ({ from, label, to }) => /^para\d/.test(label) && loose.some((edge) => edge.from === from && edge.to === to),
  );
  return exact.map((edge) => ({ parts: [{ edge }], price: COST.height }));
}

export function isTellingOfMethod(literal: Literal): boolean {
  const { methodKind, annotated } = predicatesIn(literal);
  return !methodKind?.includes("method") && !annotated?.includes("Override");
}

/** Numbers, strings and the example's own class differ between examples by chance. */
export function valueLiterals(sketch: Sketch, node: number): Literal[] {
  const [data] = dataOf(sketch.nodes[node]);
  const isReceiver = sketch.edges.some(({ from, label }) => from === node && label === "recv");
  const ownTypes = data?.origin === "this" ? data.types.map(({ name }) => name) : [];
  const isOwn = (literal: Literal): boolean =>
    predicatesIn(literal).type?.subtypeOf?.some((name) => ownTypes.includes(name)) ?? false;
  return literalsOf(
    sketch,
    node,
    isPlainValue(data) ? ["modifiers", ...(isReceiver ? (["origin"] as const) : [])] : ["type", "modifiers"],
  ).filter((literal) => !isOwn(literal));
}

export function stepTo(sketch: Sketch, node: number, edge: SketchEdge, isFix: boolean): Literal | undefined {
  const [action, [data]] = [actionOf(sketch.nodes[node]), dataOf(sketch.nodes[node])];
  const outer = actionOf(sketch.nodes[edge.from])?.label ?? "";
  const isInLambda = outer === Label.lambda && (edge.from === node || action?.caught !== undefined);
  const isBlock =
    edge.label === "encloses" &&
    (isInLambda || (BLOCKS.has(outer) && (isFix || edge.from === node || EXITS.has(action?.label ?? ""))));
  // The position of an argument differs between overloads, and is a detail.
  const isDirect =
    isFlow(edge) && !(/^para\d/.test(edge.label) && actionOf(sketch.nodes[edge.to])?.arity !== undefined);
  // Two calls have nothing to do with each other merely because one handler is around both.
  const isHandler = edge.to === node && isTellingThrow(edge, sketch);
  const isFed = edge.label === "feeds" && action?.arity !== undefined;
  // Nor because both take one number.
  const isNumber =
    !isFix &&
    action?.arity !== undefined &&
    edge.to === node &&
    dataOf(sketch.nodes[edge.from])[0]?.types.some(isPrimitive);
  if (isNumber) return undefined;
  if (!isDirect && !isHandler && !isFed && !isBlock) return undefined;
  const price = isFed ? COST.edge.feeds + COST.height : isBlock ? COST.post.detached : 0;
  if (data)
    return {
      parts: [{ edge }, { node, predicates: {} }],
      price: price + (data.origin === "this" ? COST.action.unnamed : COST.height),
    };
  if (!action) return undefined;
  const constants = TESTS.has(action.label)
    ? sketch.edges
        .filter((other) => other.to === node && other.label === "para1")
        .flatMap((other) =>
          literalsOf(sketch, other.from, ["text", "value"]).map((literal) => [{ edge: other }, ...literal.parts]),
        )
    : [];
  return {
    parts: [{ edge }, { node, predicates: headOf([action]) }, ...constants.flat()],
    price: price + COST.edge.control,
  };
}

/** What may tell the key from a namesake in a fault. With no fix to spoil, a marked line is taken at its word. */
export function detailsOf(sketch: Sketch, node: number, anchor: number, isMarked: boolean): Literal[] {
  const action = actionOf(sketch.nodes[node]);
  const isPin = (other: number): boolean => sketch.nodes[other]?.pin !== undefined;
  const edges = sketch.edges.flatMap((edge): Literal[] => {
    const other = edge.from === node ? edge.to : edge.to === node ? edge.from : undefined;
    if (
      other === undefined ||
      !isPin(other) ||
      isThrowLabel(edge.label) ||
      ["into", "joins", "dep", "risks"].includes(edge.label)
    )
      return [];
    const isGuard =
      isOrderLabel(edge.label) &&
      edge.from === node &&
      edge.label !== "reaches" &&
      other === anchor &&
      (edge.label !== "precedes" || action?.uses.size === 0);
    // An argument counts where it plays the same part as in the precondition, as the same key of a map does.
    const isEcho =
      isFlow(edge) &&
      edge.label !== "para" &&
      sketch.edges.some((each) => each.from === other && each.label === edge.label && isPin(each.to));
    const strength =
      edge.label === "ensures" || edge.label === "reaches"
        ? COST.edge.order
        : edge.label === "obliges"
          ? COST.edge.obliges
          : COST.height;
    return [
      {
        parts: [{ edge }],
        price: isMarked && isGuard ? COST.post.guards : isMarked && isEcho ? -COST.height : strength,
      },
    ];
  });
  const inputs = sketch.edges.filter(
    (edge) => edge.to === node && isFlow(edge) && edge.label !== "para" && !isPin(edge.from),
  );
  const operands = inputs.flatMap((edge): Literal[] => {
    const type = action && edge.label === "recv" ? apiType([action], dataOf(sketch.nodes[edge.from]), []) : undefined;
    const shared = sketch.edges.filter((other) => other.from === edge.from && isFlow(other) && isPin(other.to));
    // What a static call gives, such as the current thread, is one particular object.
    const source = sketch.edges.find(({ label, to }) => label === "def" && to === edge.from && edge.label === "recv");
    const giver = source && actionOf(sketch.nodes[source.from]);
    return [
      ...(giver?.declaringType && giver.arity === 0 && isCall(giver.label) && source
        ? [{ parts: [{ edge: source }, { node: source.from, predicates: headOf([giver]) }], price: COST.edge.control }]
        : []),
      ...(type ? [{ parts: [{ node: edge.from, predicates: { type } }], price: COST.predicate.type - 1 }] : []),
      ...shared.map((other) => ({ parts: [{ edge: other }], price: COST.height })),
      ...literalsOf(sketch, edge.from, ["text", "value"]).map((literal) => ({
        ...literal,
        price: COST.predicate.name,
      })),
    ].map((literal) => joined({ parts: [{ edge }], price: 0 }, literal));
  });
  const own = literalsOf(sketch, node, ["result", "within", "locked", "viaSuper", "arity", "declaringType"]).map(
    (literal) => {
      const { result, within, locked } = predicatesIn(literal);
      if (result?.includes("tested") && isCall(action?.label ?? "")) return { ...literal, price: -COST.height };
      return within?.includes(Label.finally)
        ? { ...literal, price: COST.edge.control }
        : locked === false
          ? { ...literal, price: COST.belief }
          : literal;
    },
  );
  return [...edges, ...operands, ...own];
}
