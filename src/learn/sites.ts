import { type ActionNode, type Graph, lineOf } from "../graph/graph.js";
import type { Change } from "./change.js";
import type { Place } from "./errors.js";

/** One example: an anchor that the rule must flag, or must spare. */
export interface Site extends Place {
  graph: Graph;
  anchor: ActionNode;
  /** For either side of a fix. */
  change?: Change;
}

export function siteOf(file: string, graph: Graph, anchor: ActionNode, change?: Change): Site {
  return { file, line: lineOf(graph, anchor), graph, anchor, ...(change && { change }) };
}
