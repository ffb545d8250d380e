// The ways in which a conforming example that satisfies the precondition may be safe.

import { inputOf, isCall, Label } from "../../graph/graph.js";
import { ANCHOR, ANY_ACTION, type Edge, type Pattern } from "../../rule/formula.js";
import { type Focus, neighbourhood } from "../align/neighbourhood.js";
import { actionOf, isFlow, type SketchEdge } from "../align/sketch.js";
import { COST } from "../costs.js";
import { mayHold, type Valuation } from "../examples/sites.js";
import { headOf } from "./heads.js";
import { literalsOf, predicatesIn } from "./literals.js";
import { cheapest, joined, type Literal, priceOf, render, routesIn, wordFor } from "./parts.js";
import { TESTS, isFixesDoing, isRoutine, roleOf } from "./roles.js";
import {
  namedLiterals,
  methodLiterals,
  positionsOn,
  isTellingOfMethod,
  valueLiterals,
  stepTo,
  detailsOf,
} from "./post-literals.js";

export interface Postcondition {
  pattern: Pattern;
  price: number;
  reason: string;
  /** A value's type or modifiers, or an everyday call afterwards, is soon true of several examples by chance, and has to be paid for each. */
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
    const { type, within, modifiers } = predicatesIn(key);
    return [
      cheapest(offered, penalty),
      ...(offered.some(({ price }) => price < 0) ? [cheapest(plain, penalty)] : []),
    ].map((kept) => ({
      pattern: patternOf(kept),
      reason: wordFor(key),
      price: COST.post.base + key.price + priceOf(kept) + penalty(kept),
      isPerExample:
        (type ?? within ?? modifiers) !== undefined || isCommon || (!site.change && isRoutine(action, site.anchor)),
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

function sameKind(a: Literal, b: Literal): boolean {
  return JSON.stringify(predicatesIn(a)) === JSON.stringify(predicatesIn(b));
}

function isTie({ from, to }: SketchEdge, node: number, anchor: number): boolean {
  return (from === node && to === anchor) || (from === anchor && to === node);
}
