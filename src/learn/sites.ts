import { type ActionNode, type Graph, lineOf } from "../graph/graph.js";
import type { GraphChange } from "./change.js";
import type { Place } from "./errors.js";

/** One example: an anchor that the rule must flag, or must spare. */
export interface ExampleSite extends Place {
  graph: Graph;
  anchor: ActionNode;
  /** For either side of a fix. */
  change?: GraphChange;
}

export function siteOf(file: string, graph: Graph, anchor: ActionNode, change?: GraphChange): ExampleSite {
  return { file, line: lineOf(graph, anchor), graph, anchor, ...(change && { change }) };
}
