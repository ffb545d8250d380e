// The ways in which a conforming example that satisfies the precondition may be safe.

import { type ActionNode, inputOf, isCall, Label } from "../../graph/graph.js";
import { isOrderLabel } from "../../graph/order.js";
import { isThrowLabel } from "../../graph/relations.js";
import { isCommonMethodName } from "../../java/types/facts.js";
import { idioms, startsWithWords } from "../../java/types/idioms.js";
import { isPrimitive, isUnchecked, simpleName } from "../../java/types/types.js";
import { ANCHOR, ANY_ACTION, type Edge, type Pattern, type Predicates } from "../../rule/formula.js";
import { type Focus, neighbourhood } from "../align/neighbourhood.js";
import { actionOf, dataOf, isFlow, type Sketch, type SketchEdge } from "../align/sketch.js";
import { COST } from "../costs.js";
import { type ExampleSite, mayHold, type Valuation } from "../examples/sites.js";
import { apiType, headOf } from "./heads.js";
import { isPlainValue, literalsOf, predicatesIn } from "./literals.js";
import { cheapest, isTellingThrow, joined, type Literal, priceOf, render, routesIn, wordFor } from "./parts.js";

export interface Postcondition {
  pattern: Pattern;
  price: number;
  reason: string;
  /** A value's type, or an everyday call afterwards, is soon true of several examples by chance, and has to be paid for each. */
  isPerExample: boolean;
}

export interface PostEvidence {
  /** What it costs that a pattern spares faults: a little for a spoiled fix, and Infinity for an example. */
  penalty(pattern: Pattern): number;
  focus: Focus;
  /** Where the rule's fixes leave the anchor as it is: the calls that they all add. */
  added: ReadonlySet<string> | undefined;
}

type Candidate = [key: Literal, details: Literal[]];

const TESTS = new Set<string>([Label.nullCheck, Label.comparison, Label.instanceOf]);
/** What a block does with its outcome. */
const EXITS = new Set<string>([Label.throw, Label.store, Label.return]);
const BLOCKS = new Set<string>([Label.catch, Label.synchronized]);

/** Each has a key, which is an action or a predicate, and as little else as keeps it from sparing a fault. */
export function postconditionsAt({ site, binding }: Valuation, evidence: PostEvidence): Postcondition[] {
  const sketch = neighbourhood(site, binding, evidence.focus);
  const nodes = [...sketch.nodes.keys()];
  const pins = nodes.filter((node) => sketch.nodes[node]?.pin !== undefined);
  const anchor = sketch.nodes.findIndex(({ pin }) => pin === ANCHOR);
  const routes = routesIn(sketch, (node, edge) => stepTo(sketch, node, edge, site.change !== undefined), pins);
  const candidates: Candidate[] = [];

  for (const node of nodes.filter((each) => !pins.includes(each))) {
    const [action, route] = [actionOf(sketch.nodes[node]), routes.get(node)];
    const own = { parts: [{ node, predicates: action ? headOf([action]) : {} }], price: 0 };
    if (action?.label === Label.method) {
      candidates.push(...methodLiterals(sketch, node, site).map((literal): Candidate => [joined(own, literal), []]));
    } else if (action) {
      const isNew = isFixesDoing(action, site);
      const details = detailsOf(sketch, node, anchor, site.change === undefined);
      const price =
        Math.min(
          roleOf(action, site.anchor, isNew),
          !site.change && evidence.added?.has(action.label) ? COST.post.test : Infinity,
        ) + (evidence.added && action.id < site.anchor.id ? COST.post.likeFixes : 0);
      // An answer that is dropped settles nothing.
      const asked = action.arity === 0 && action.uses.size > 0 ? [{ node, predicates: { outputIgnored: false } }] : [];
      // Each action on the way to it is one more thing that may be chance, but a test needs its question.
      const steps = route?.parts.filter((part) => "node" in part && part.predicates.label).length ?? 0;
      const detour = site.change ? 0 : COST.action.producer * Math.max(0, steps - (TESTS.has(action.label) ? 2 : 1));
      if (route) candidates.push([joined(route, { parts: asked, price: price + detour }), details]);
      // A call that shares no value with the anchor counts only where a fix put it, or a marker names it.
      const ties =
        (isNew || action.label === site.reason) && isCall(action.label)
          ? sketch.edges.filter((edge) => isTie(edge, node, anchor))
          : [];
      for (const edge of ties.filter(({ label }) => label === "reaches" || label === "encloses")) {
        candidates.push([joined(own, { parts: [{ edge }], price: price + COST.post.detached }), details]);
      }
    } else if (route && route.parts.length <= 2) {
      candidates.push(...valueLiterals(sketch, node).map((literal): Candidate => [joined(route, literal), []]));
    }
  }
  const ofPins = pins.flatMap((node) =>
    actionOf(sketch.nodes[node])
      ? literalsOf(sketch, node, [
          "locked",
          "repeated",
          "declaringType",
          "handsOn",
          "remarked",
          "converts",
          "within",
          "viaSuper",
          "annotated",
          "modifiers",
        ]).filter(isTellingOfMethod)
      : valueLiterals(sketch, node),
  );
  const links = sketch.edges.filter(
    (edge) => isFlow(edge) && edge.label !== "para" && pins.includes(edge.from) && pins.includes(edge.to),
  );
  candidates.push(
    ...ofPins
      .filter((literal) => !Object.values(predicatesIn(literal)).includes(false))
      .map((literal): Candidate => [
        literal,
        ofPins
          .filter((other) => other !== literal && sameKind(other, literal))
          .map((other) => ({ ...other, price: -COST.height })),
      ]),
    ...pins.flatMap((node) => namedLiterals(sketch, node, site)).map((literal): Candidate => [literal, []]),
    ...links.map((edge): Candidate => [{ parts: [{ edge }], price: COST.predicate.type }, []]),
  );

  const sound = candidates.flatMap(([key, ownDetails]) => {
    const details = [...ownDetails, ...positionsOn(key, sketch)];
    const patternOf = (kept: readonly Literal[]): Pattern => render(sketch, [key, ...kept], () => false, "y").pattern;
    const violations = (kept: readonly Literal[]): number => evidence.penalty(patternOf(kept));
    // Dear details may be chance, and only a real fault can call for them.
    const telling = details.filter(({ price }) => price < COST.predicate.arity);
    const offered = violations(telling) === Infinity ? details : telling;
    return violations(offered) === Infinity
      ? []
      : [{ key, offered, patternOf, violations, least: violations(offered) }];
  });
  const found = sound.flatMap(({ key, offered, patternOf, violations }) => {
    // A marked line overrules the spoiled fixes that are no worse than it is itself.
    const own = key.parts.findLast((part) => "node" in part && part.predicates.label);
    const fuller = sound.filter((other) => other.key === key || (own !== undefined && other.key.parts.includes(own)));
    const overruled = site.change ? 0 : Math.min(...fuller.map(({ least }) => least));
    const penalty = (kept: readonly Literal[]): number => violations(kept) - overruled;
    // What one example shows to be tidy need not hold in the next, so the plainest form is offered too.
    const plain = offered.map((detail) => ({ ...detail, price: Math.abs(detail.price) }));
    const action = own && "node" in own ? actionOf(sketch.nodes[own.node]) : undefined;
    // What a fault has as well, but for some detail, is soon true of several.
    const isCommon = !site.change && offered.some(({ price }) => price >= COST.predicate.arity);
    const { type, within } = predicatesIn(key);
    return [
      cheapest(offered, penalty),
      ...(offered.some(({ price }) => price < 0) ? [cheapest(plain, penalty)] : []),
    ].map((kept) => ({
      pattern: patternOf(kept),
      reason: wordFor(key),
      price: COST.post.base + key.price + priceOf(kept) + penalty(kept),
      isPerExample: (type ?? within) !== undefined || isCommon || (!site.change && isRoutine(action, site.anchor)),
    }));
  });
  return [...found, ...laterFailures({ site, binding }, evidence)];
}

/** A failure that goes unnoticed is harmless if the next call on that value, or on one that comes from it, throws. */
function laterFailures({ site, binding }: Valuation, evidence: PostEvidence): Postcondition[] {
  const receiver = [...binding].find(([, node]) => node === inputOf(site.anchor, "recv"))?.[0];
  const ties: Edge[] = [
    { from: ANCHOR, label: "shares", to: "y0" },
    ...(receiver ? [{ from: receiver, label: "feeds", to: "y0" } as const] : []),
  ];
  return ties.flatMap((tie, height) => {
    const pattern: Pattern = {
      nodes: { y0: { label: [ANY_ACTION], throws: true } },
      edges: [{ from: ANCHOR, label: "reaches", to: "y0" }, tie],
    };
    const fits = !site.change && site.anchor.uses.size === 0 && mayHold(pattern, site, binding);
    const price = fits
      ? COST.post.base + COST.post.handler + COST.height * (height + 1) + evidence.penalty(pattern)
      : Infinity;
    return price < Infinity ? [{ pattern, price, reason: "throws", isPerExample: false }] : [];
  });
}

/** What is said of a pinned node only where the marker's `because` asks for it. */
function namedLiterals(sketch: Sketch, node: number, site: ExampleSite): Literal[] {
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
function methodLiterals(sketch: Sketch, node: number, { graph, change, anchor }: ExampleSite): Literal[] {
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

/** Whether the fix added an action, or moved it to where it serves the anchor. */
function isFixesDoing(action: ActionNode, { change, anchor }: ExampleSite): boolean {
  const old = change?.origins.get(anchor);
  const effects = (old && change?.effects.get(old)) ?? [];
  return (
    (change?.added.has(action) ?? false) || effects.some(({ witness, link }) => witness === action && link !== "none")
  );
}

/** For each argument on a literal's way that is taken by a pinned call: which argument it is. */
function positionsOn({ parts }: Literal, { nodes, edges }: Sketch): Literal[] {
  const loose = parts.flatMap((part) =>
    "edge" in part && part.edge.label === "para" && nodes[part.edge.to]?.pin ? [part.edge] : [],
  );
  const exact = edges.filter(
    ({ from, label, to }) => /^para\d/.test(label) && loose.some((edge) => edge.from === from && edge.to === to),
  );
  return exact.map((edge) => ({ parts: [{ edge }], price: COST.height }));
}

function isRoutine(action: ActionNode | undefined, anchor: ActionNode): boolean {
  if (!action) return false;
  const isEveryday = action.id > anchor.id && !action.uses.has("tested") && isCommonMethodName(action.label);
  return isEveryday || roleOf(action, anchor, false) >= COST.post.read;
}

function isTellingOfMethod(literal: Literal): boolean {
  const { methodKind, annotated } = predicatesIn(literal);
  return !methodKind?.includes("method") && !annotated?.includes("Override");
}

function sameKind(a: Literal, b: Literal): boolean {
  return JSON.stringify(predicatesIn(a)) === JSON.stringify(predicatesIn(b));
}

/** Numbers, strings and the example's own class differ between examples by chance. */
function valueLiterals(sketch: Sketch, node: number): Literal[] {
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

function stepTo(sketch: Sketch, node: number, edge: SketchEdge, isFix: boolean): Literal | undefined {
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

function isTie({ from, to }: SketchEdge, node: number, anchor: number): boolean {
  return (from === node && to === anchor) || (from === anchor && to === node);
}

/** The likelier an action is to be there for the anchor's sake, the less. What a fix added surely is. */
function roleOf(action: ActionNode, anchor: ActionNode, isNew: boolean): number {
  const { post } = COST;
  const { label, uses, arity, caught } = action;
  // A checked exception has to be handled anyway, and a handler for everything is there for something else.
  if (caught) return isNew || action.id < anchor.id || caught.some(isUnchecked) ? post.test : post.vague;
  if (isNew) return uses.size === 0 || uses.has("tested") ? post.test - 1 : post.question;
  if (label === anchor.label) return post.read;
  // A null check of the receiver is about the receiver, not about what the call does.
  if (label === Label.nullCheck && inputOf(action, "para0") === inputOf(anchor, "recv")) return post.read;
  // A test says as much as the question whose answer it tests.
  const asked = inputOf(action, "para0")?.definitions.find(
    (each) => isCall(each.label) && each.id > anchor.id && each.id < action.id,
  );
  if (EXITS.has(label) && action.region?.node.caught) return post.test;
  if (TESTS.has(label)) return asked ? roleOf(asked, anchor, false) : post.test;
  if (!isCall(label) || (action.takers.size > 0 && !uses.has("tested") && action.id < anchor.id)) return post.read;
  if (anchor.inputs.some(({ data }) => data === action.result)) return post.read;
  if (uses.size === 0) return post.step;
  if (arity === 0) return uses.has("tested") ? post.test : post.handler;
  return uses.has("tested") && action.id < anchor.id ? post.handler : post.read - 1;
}

/** What may tell the key from a namesake in a fault. With no fix to spoil, a marked line is taken at its word. */
function detailsOf(sketch: Sketch, node: number, anchor: number, isMarked: boolean): Literal[] {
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
