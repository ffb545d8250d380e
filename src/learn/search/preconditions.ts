// The literals that a precondition may ask for: those that the fixes call for, and the rest at a price.

import { Label } from "../../graph/graph.js";
import { type EdgeLabel, isThrowLabel } from "../../graph/relations.js";
import { distinct } from "../../support/collections.js";
import { isFlow, type SketchEdge } from "../align/sketch.js";
import { COST } from "../costs.js";
import { demandedActions, demandsOn } from "./demands.js";
import type { Faults } from "./faults.js";
import { getterFamily } from "./heads.js";
import { listing, literalsOf, predicatesIn, shapeOf } from "./literals.js";
import { nameOfAction } from "./naming.js";
import { isTellingThrow, joined, type Literal, render, type Rendered, routesIn } from "./parts.js";

const STRUCTURAL: EdgeLabel[] = ["encloses", "clause", "if-true", "if-false"];
const CONTROL: EdgeLabel[] = [...STRUCTURAL, "always", "sometimes", "into"];
/** Only a conforming example can call for these. */
const ON_DEMAND: EdgeLabel[] = ["joins", "dep", "risks"];

export class Preconditions {
  readonly optional: Literal[];
  private readonly required: Literal;
  private readonly routes: Map<number, Literal>;

  constructor(private readonly faults: Faults) {
    const { sketch, anchor, sites } = faults;
    this.routes = routesIn(sketch, (node, edge) => this.stepTo(node, edge), [anchor]);
    const method = [...sketch.nodes.keys()].find((node) => faults.labelOf(node) === Label.method && node !== anchor);
    if (method) this.routes.set(method, { parts: [{ node: method, predicates: { label: [Label.method] } }], price: 0 });

    const idiom = distinct([anchor, ...demandedActions(faults).flatMap((node) => this.actionsOnWayTo(node))]);
    const isAmongOthers = idiom.some((node) => node !== anchor && faults.labelOf(node) !== Label.catch);
    const demands = idiom.flatMap((node) => [...this.routeTo(node).parts, ...demandsOn(faults, node, idiom)]);
    this.required = { parts: [...nameOfAction(faults, anchor, isAmongOthers), ...demands], price: 0 };

    // What a lone fix left as it was may be anything.
    const isLone = sites.length === 1 && sites[0]?.change !== undefined;
    const isDemanded = (node: number): boolean => idiom.includes(node) || node === method;
    const offered = [...this.routes.keys()].filter((node) => !isLone || this.actionsOnWayTo(node).every(isDemanded));
    const wayTo = (node: number): Literal => ({ ...this.routeTo(node), ...(isDemanded(node) && { price: 0 }) });
    const ofNodes = offered.flatMap((node) => [
      ...(faults.labelOf(node) && !isDemanded(node) ? [wayTo(node)] : []),
      ...literalsOf(sketch, node)
        .filter((literal) => !predicatesIn(literal).owner)
        .map((literal) => ({ ...joined(wayTo(node), this.leniently(literal)), shape: this.shapeOf(node, literal) })),
    ]);
    const ofEdges = sketch.edges.flatMap((edge) => {
      const [ends, price] = [[edge.from, edge.to], this.isGiven(edge) ? undefined : this.priceOf(edge)];
      if (price === undefined || ends.some((end) => end === method || !offered.includes(end))) return [];
      const values = ends.flatMap((node) => (faults.labelOf(node) ? [] : [{ node, predicates: {} }]));
      return [joined(...ends.map(wayTo), { parts: [...values, { edge }], price })];
    });
    this.optional = [...ofNodes, ...ofEdges];
  }

  render(literals: readonly Literal[]): Rendered {
    return render(this.faults.sketch, [this.required, ...literals], (edge) => this.isGiven(edge), "x");
  }

  private shapeOf(node: number, literal: Literal): string | undefined {
    const operand = this.faults.operandsOf(this.faults.anchor).find(({ from }) => from === node);
    const role = node === this.faults.anchor ? "self" : operand?.label.replace(/\d+/, "");
    return role && shapeOf(role, predicatesIn(literal));
  }

  private isGiven(edge: SketchEdge): boolean {
    return isFlow(edge) || STRUCTURAL.includes(edge.label) || isTellingThrow(edge, this.faults.sketch);
  }

  private priceOf(edge: SketchEdge): number | undefined {
    const [{ label, from }, { sketch, anchor }] = [edge, this.faults];
    if (isFlow(edge)) return 0;
    if (label === "feeds" && this.feedsThroughAnother(edge)) return undefined;
    if (label === "feeds" || label === "unrelated") return COST.edge[label];
    if (ON_DEMAND.includes(label)) return COST.belief;
    if (isThrowLabel(label)) return isTellingThrow(edge, sketch) ? COST.edge.control : undefined;
    if (label !== "reaches") return CONTROL.includes(label) ? COST.edge.control : undefined;
    // A fault is complete at its anchor.
    return COST.edge.order + (from === anchor && this.faults.labelOf(from) !== Label.method ? COST.edge.backwards : 0);
  }

  /** Of the values that an action's input was made from, the nearest says the most. */
  private feedsThroughAnother({ from, to }: SketchEdge): boolean {
    const { faults } = this;
    const passes = (edge: SketchEdge): boolean => edge.from === from && (isFlow(edge) || edge.label === "feeds");
    const takers = faults.sketch.edges.filter((edge) => passes(edge) && edge.to !== to);
    const results = takers.flatMap((edge) => faults.edgesFrom(edge.to, "def")).filter((edge) => edge.to !== from);
    return results.some((result) => faults.edgesFrom(result.to, "feeds").some((edge) => edge.to === to));
  }

  private stepTo(node: number, edge: SketchEdge): Literal | undefined {
    const { faults } = this;
    const [price, label, { anchor }] = [this.priceOf(edge), faults.labelOf(node), faults];
    if (price === undefined || label === Label.method || ["into", "unrelated", ...ON_DEMAND].includes(edge.label))
      return undefined;
    const step = { edge: faults.edgesFrom(edge.from, "encloses").find(({ to }) => to === edge.to) ?? edge };
    if (!label) {
      if (faults.dataAt(node).every(({ origin }) => origin === "this") && edge.to !== anchor) return undefined;
      return { parts: [step], price: price + (edge.to === anchor || edge.label === "def" ? 0 : COST.edge.remote) };
    }
    // Two calls have nothing to do with each other merely because one comes first.
    if (edge.label === "reaches" && faults.labelOf(anchor) !== Label.method) return undefined;
    const takesResult = isFlow(edge) && faults.edgesFrom(anchor, "def").some(({ to }) => to === edge.from);
    const isNear = (edge.label === "def" && edge.from === node) || takesResult || edge.label === "clause";
    const names = distinct(faults.actionsAt(node).map((action) => action.label));
    const ofNames = getterFamily(names) ? COST.action.unnamed : listing(names, faults.sites.length);
    const own = faults.isRemoved(node) ? COST.height : COST.action[isNear ? "producer" : "other"] + ofNames;
    return { parts: [step, ...nameOfAction(faults, node, true)], price: price + own };
  }

  private routeTo(node: number): Literal {
    return this.routes.get(node) ?? { parts: [], price: 0 };
  }

  private actionsOnWayTo(node: number): number[] {
    return this.routeTo(node).parts.flatMap((part) => ("node" in part && part.predicates.label ? [part.node] : []));
  }

  /** An unknown type is no kind of code, so only a known, different one can keep an example out. */
  private leniently(literal: Literal): Literal {
    const [[part], { type }] = [literal.parts, predicatesIn(literal)];
    if (!part || !type?.subtypeOf || !this.faults.sites.some(({ change }) => change)) return literal;
    return { ...literal, parts: [{ ...part, predicates: { type: { ...type, orUnknown: true } } }] };
  }
}
