import type { ActionNode, DataNode } from "../../graph/graph.js";
import type { EdgeLabel } from "../../graph/relations.js";
import { nameOf } from "../../java/types/types.js";
import { ANCHOR } from "../../rule/formula.js";
import { joinIn } from "../../rule/predicates.js";
import { distinct } from "../../support/collections.js";
import type { GraphChange } from "../align/change.js";
import type { Effect } from "../align/effects.js";
import { actionOf, actionsOf, dataOf, isFlow, type Sketch, type SketchEdge } from "../align/sketch.js";
import type { ExampleSite } from "../examples/sites.js";
import type { Part } from "./parts.js";

/** What one fix did to its member of a node. */
export interface FixedAction {
  change: GraphChange;
  old: ActionNode;
  effects: Effect[];
  position: number;
}

/** What the faults have in common, and what their fixes did to it. The sketch has one member for each site. */
export class Faults {
  readonly anchor: number;

  constructor(
    readonly sketch: Sketch,
    readonly sites: readonly ExampleSite[],
    readonly isAny: boolean,
  ) {
    this.anchor = sketch.nodes.findIndex(({ pin }) => pin === ANCHOR);
  }

  labelOf(node: number): string {
    return actionOf(this.sketch.nodes[node])?.label ?? "";
  }

  actionsAt(node: number): ActionNode[] {
    return actionsOf(this.sketch.nodes[node]);
  }

  dataAt(node: number): DataNode[] {
    return dataOf(this.sketch.nodes[node]);
  }

  edgesFrom(node: number, ...labels: EdgeLabel[]): SketchEdge[] {
    return this.sketch.edges.filter(({ from, label }) => from === node && labels.includes(label));
  }

  operandsOf(node: number): SketchEdge[] {
    return this.sketch.edges.filter((edge) => edge.to === node && isFlow(edge));
  }

  constantAt(node: number): Part[] {
    const value = joinIn("value", this.dataAt(node));
    return value?.length === 1 ? [{ node, predicates: { value } }] : [];
  }

  typeAt(node: number): Part[] {
    const exactly = distinct(this.dataAt(node).map(({ types: [type] }) => (type ? nameOf(type) : "")));
    return exactly.length === 1 && exactly[0] ? [{ node, predicates: { type: { exactly } } }] : [];
  }

  isRemoved(node: number): boolean {
    const { removals = [] } = this.sketch.nodes[node] ?? {};
    return removals.length > 0 && removals.every(Boolean);
  }

  fixesOf(node: number): FixedAction[] {
    return this.actionsAt(node).flatMap((old, position) => {
      const change = this.sites[position]?.change;
      return change ? [{ change, old, effects: change.effects.get(old) ?? [], position }] : [];
    });
  }

  everyFix(node: number, holds: (fixed: FixedAction) => boolean): boolean {
    const fixes = this.fixesOf(node);
    return fixes.length > 0 && fixes.every(holds);
  }
}
