import { type ActionNode, type Graph, inputOf } from "../graph/graph.js";
import { typesAt } from "../graph/narrowing.js";
import { hasEdge } from "../graph/relations.js";
import { possibleValues } from "../graph/values.js";
import { typeFacts } from "../java/types/facts.js";
import { type Alternative, ANCHOR, anchorLabels, ANY_ACTION, type Formula } from "../rule/formula.js";
import { satisfies } from "../rule/predicates.js";
import { actionsLabelled, Budget, BudgetExceeded, DEFAULT_STEPS, searchViolation } from "./search.js";

export interface Violation {
  /** The anchor's name. Lines and columns count from 1; `start` and `end` are offsets into the file's text. */
  anchor: { label: string; line: number; column: number; start: number; end: number };
  /** Whether an earlier violation in the method is about the very same value, as when a getter is called again. */
  repeats: boolean;
}

/** How many queries this thread has had, and how many of them the search could not finish. */
export const queryCounts = { all: 0, solver: 0 };

/** One violation for each anchor, in source order. With no steps, Z3 decides every query. */
export async function findViolations(formula: Formula, graph: Graph, steps = DEFAULT_STEPS): Promise<Violation[]> {
  const anchors = new Set<ActionNode>();
  for (const alternative of formula.alternatives) {
    for (const anchor of anchorsOf(alternative, graph)) {
      if (anchors.has(anchor)) continue;
      queryCounts.all++;
      if (search(alternative, graph, anchor, steps) ?? (await solve(alternative, graph, anchor))) anchors.add(anchor);
    }
  }
  const isAny = formula.alternatives.some((alternative) => anchorLabels(alternative).includes(ANY_ACTION));
  const results = new Set<unknown>();
  return [...anchors]
    .filter((anchor) => !isAny || !followsAnother(anchor, anchors))
    .sort((a, b) => a.start - b.start)
    .map((anchor) => {
      const { label, start, end, result = anchor } = anchor;
      const repeats = results.has(result);
      results.add(result);
      return { anchor: { label, ...graph.method.file.positionOf(start), start, end }, repeats };
    });
}

/** A rule about any use of a value has said all at the first use. */
function followsAnother(anchor: ActionNode, anchors: ReadonlySet<ActionNode>): boolean {
  const receiver = inputOf(anchor, "recv");
  return (receiver?.consumers ?? []).some(
    ({ action }) => action.id < anchor.id && anchors.has(action) && hasEdge(action, "reaches", anchor),
  );
}

/** The actions that an alternative could be reported on. Only what is written in the code can be. */
export function anchorsOf(alternative: Alternative, graph: Graph): ActionNode[] {
  const predicates = alternative.pre.nodes[ANCHOR] ?? {};
  return actionsLabelled(graph, anchorLabels(alternative)).filter(
    (action) =>
      !action.implicit &&
      satisfies(action, predicates) &&
      !(action.callsNamesake && isAboutLibrary(alternative)) &&
      hasTypesHere(alternative, action),
  );
}

/** A value has every type that it is cast to anywhere, but what the anchor takes must have its type right there. */
function hasTypesHere({ pre: { nodes, edges } }: Alternative, anchor: ActionNode): boolean {
  if (!possibleValues(anchor.inputs.map(({ data }) => data)).some(({ narrowed }) => narrowed)) return true;
  return edges.every(({ from, label, to }) => {
    const { type, boxed } = (to === ANCHOR && /^(recv|para)/.test(label) && nodes[from]) || {};
    const inputs = anchor.inputs.filter(
      (input) => label === input.label || (label === "para" && input.label !== "recv"),
    );
    return (
      !(type ?? boxed) ||
      inputs.some((input) =>
        possibleValues([input.data]).some((data) =>
          satisfies({ ...data, types: typesAt(data, input) }, { type, boxed }),
        ),
      )
    );
  });
}

/** Whether the anchor is called on a library's type, and so is that type's method. */
function isAboutLibrary({ pre: { nodes, edges } }: Alternative): boolean {
  const receiver = edges.find(({ label, to }) => label === "recv" && to === ANCHOR)?.from;
  return (receiver !== undefined && nodes[receiver]?.type?.subtypeOf?.every((name) => typeFacts(name))) ?? false;
}

function search(alternative: Alternative, graph: Graph, anchor: ActionNode, steps: number): boolean | undefined {
  if (steps === 0) return undefined;
  try {
    return searchViolation(alternative, graph, anchor, new Budget(steps)) !== undefined;
  } catch (error) {
    if (error instanceof BudgetExceeded) return undefined;
    throw error;
  }
}

async function solve(alternative: Alternative, graph: Graph, anchor: ActionNode): Promise<boolean> {
  queryCounts.solver++;
  const { solveViolation } = await import("./z3.js");
  return solveViolation(alternative, graph, anchor);
}
