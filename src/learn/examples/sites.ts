import { type ActionNode, type Graph, type GraphNode, lineOf } from "../../graph/graph.js";
import { type Binding, Budget, BudgetExceeded, firstValuation, valuations } from "../../match/search.js";
import { type Alternative, ANCHOR, type Pattern, type Variable } from "../../rule/formula.js";
import type { GraphChange } from "../align/change.js";
import type { Place } from "../errors.js";

/** One row of evidence: an anchor that the rule must flag, or must spare. */
export interface ExampleSite extends Place {
  graph: Graph;
  anchor: ActionNode;
  /** For either side of a fix. */
  change?: GraphChange;
  /** For a conforming line: the word for the only explanation that counts. */
  reason?: string;
}

/** A site with one way in which it satisfies a precondition. */
export interface Valuation {
  site: ExampleSite;
  binding: Binding;
}

/** A site that satisfies a precondition in more ways than this is checked in full only at the end. */
const MAX_VALUATIONS = 12;

export function siteOf(file: string, anchor: ActionNode, change?: GraphChange): ExampleSite {
  const { graph } = anchor;
  return { file, line: lineOf(graph, anchor), graph, anchor, ...(change && { change }) };
}

export function anchored({ anchor }: Pick<ExampleSite, "anchor">): Binding {
  return new Map<Variable, GraphNode>([[ANCHOR, anchor]]);
}

/** A search that runs out of steps counts as a match, which is the cautious answer for whoever needs none. */
export function mayHold(pattern: Pattern, site: Pick<ExampleSite, "anchor">, binding = anchored(site)): boolean {
  try {
    return firstValuation(pattern, site.anchor.graph, binding, new Budget()) !== undefined;
  } catch (error) {
    if (error instanceof BudgetExceeded) return true;
    throw error;
  }
}

export function valuationsOf(pre: Pattern, site: ExampleSite): Valuation[] {
  const found: Valuation[] = [];
  try {
    for (const binding of valuations(pre, site.graph, anchored(site), new Budget())) {
      if (found.push({ site, binding }) >= MAX_VALUATIONS) break;
    }
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
  }
  return found;
}

export function isFlaggedAt({ pre, posts }: Alternative, site: ExampleSite): boolean {
  return valuationsOf(pre, site).some(({ binding }) => !posts.some((post) => mayHold(post, site, binding)));
}
