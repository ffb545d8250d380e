import { catches } from "../java/types/types.js";
import { type ActionNode, type DataNode, type GraphNode, type Input, isCall, Label } from "./graph.js";
import { controllingTests, testsWithOutcome } from "./guards.js";
import { isOrdered, isOrderLabel, type OrderLabel } from "./order.js";
import { enclosingRegions } from "./surroundings.js";
import { areUnrelated, consumersOf, possibleValues } from "./values.js";
import { areJoined } from "./written.js";

/**
 * The edges that a rule can ask for. The graph stores only the direct ones, so that it stays linear
 * in size; the others are answered here. docs/rule-language.md gives the meaning of each.
 */
export type EdgeLabel =
  | "recv"
  | `para${number}`
  | "para"
  | "cond"
  | "capture"
  | "feeds"
  | "def"
  | "into"
  | "dep"
  | "guards"
  | "then"
  | "else"
  | "encloses"
  | "always"
  | "sometimes"
  | "clause"
  | "unrelated"
  | "joins"
  | "shares"
  | OrderLabel
  | "throw"
  | `throw:${string}`;

const EDGE_LABEL =
  /^(recv|para(\d{1,3})?|cond|capture|feeds|def|into|dep|guards|then|else|encloses|always|sometimes|clause|unrelated|joins|shares|throw(:[^\s]+)?)$/;
const MAX_FEED_STEPS = 3;

export function isEdgeLabel(text: string): text is EdgeLabel {
  return EDGE_LABEL.test(text) || isOrderLabel(text);
}

/** Whether edges with this label lead from a value to an action that takes it. */
export function isInputLabel(label: EdgeLabel): boolean {
  return /^(recv|para|cond|capture|feeds)/.test(label);
}

export function isThrowLabel(label: EdgeLabel): boolean {
  return label.startsWith("throw");
}

/** Whether it is an edge's source that knows of it. Other edges are found from their target. */
export function isFollowedForwards(label: EdgeLabel): boolean {
  return label === "into" || isThrowLabel(label);
}

/** Whether neither end knows of such an edge, so that only a pair can be asked about it. */
export function isAskedOfPairs(label: EdgeLabel): boolean {
  return label === "unrelated" || label === "joins" || label === "shares" || isOrderLabel(label);
}

export function hasEdge(from: GraphNode, label: EdgeLabel, to: GraphNode): boolean {
  if (label === "unrelated") return from.kind === "data" && to.kind === "data" && areUnrelated(from, to);
  if (label === "joins") return from.kind === "action" && to.kind === "action" && areJoined(from, to);
  if (label === "shares") return from.kind === "action" && to.kind === "action" && shareSource(from, to);
  if (isOrderLabel(label)) return from.kind === "action" && to.kind === "action" && isOrdered(from, label, to);
  const targets: readonly GraphNode[] | undefined = isFollowedForwards(label) ? targetsOf(from, label) : undefined;
  return targets ? targets.includes(to) : (sourcesOf(to, label)?.includes(from) ?? false);
}

/** Where the edges with this label into a node come from; undefined if only a scan could tell. */
export function sourcesOf(node: GraphNode, label: EdgeLabel): readonly GraphNode[] | undefined {
  if (isFollowedForwards(label) || isAskedOfPairs(label)) return undefined;
  if (node.kind === "data") return label === "def" ? node.definitions : [];
  switch (label) {
    case "def":
      return [];
    case "feeds":
      return feeders(node);
    case "dep":
      return directControl(node);
    case "guards":
      return controllingTests(node.guard);
    case "then":
    case "else":
      return testsWithOutcome(node.guard, label === "then");
    case "encloses":
      return enclosingRegions(node);
    case "clause":
      return node.clauseOf ? [node.clauseOf] : [];
    case "always":
    case "sometimes":
      return innermostLoop(node, label === "always");
    default:
      return possibleValues(node.inputs.filter((input) => isInput(input, label)).map(({ data }) => data));
  }
}

/** Where the edges with this label out of a node lead; undefined if only a scan could tell. */
export function targetsOf(node: GraphNode, label: EdgeLabel): readonly GraphNode[] | undefined {
  if (isAskedOfPairs(label)) return undefined;
  if (node.kind === "data") {
    if (label === "feeds") return undefined;
    if (!isInputLabel(label)) return [];
    return [...new Set(consumersOf(node).flatMap((input) => (isInput(input, label) ? [input.action] : [])))];
  }
  if (label === "def") return node.result ? [node.result] : [];
  if (label === "into") return [...node.takers];
  if (isThrowLabel(label)) return handlersOf(node, label.slice("throw:".length));
  return isInputLabel(label) ? [] : undefined;
}

/** The handlers that a call can reach: the one that takes the named exception, or without a name, all. */
export function handlersOf(action: ActionNode, exception = ""): ActionNode[] {
  if (!isCall(action.label) && action.label !== Label.new && action.label !== Label.throw) return [];
  const clauses: ActionNode[] = [];
  for (let handlers = action.handlers; handlers; handlers = handlers.parent) clauses.push(...handlers.clauses);
  if (!exception) return clauses;
  const thrown = action.graph.method.file.scope.imports.qualified(exception);
  return clauses.filter(({ caught }) => caught?.some((type) => catches(type, thrown))).slice(0, 1);
}

function isInput(input: Input, label: EdgeLabel): boolean {
  return input.label === label || (label === "para" && input.label.startsWith(label));
}

/** An action's inputs, and what those were fetched from, constructed around or concatenated of. */
function feeders(action: ActionNode): DataNode[] {
  let frontier = possibleValues(action.inputs.map(({ data }) => data));
  const found = new Set(frontier);
  for (let step = 0; step < MAX_FEED_STEPS; step++) {
    const inputs = frontier.flatMap(({ definitions }) => definitions.slice(0, 1)).flatMap(derivedFrom);
    frontier = possibleValues(inputs).filter((data) => !found.has(data));
    for (const data of frontier) found.add(data);
  }
  return [...found];
}

/** A literal counts only through the variable that holds it. */
function shareSource(a: ActionNode, b: ActionNode): boolean {
  const theirs = feeders(b);
  return feeders(a).some(
    (data) => data.origin !== "this" && (data.origin !== "literal" || data.name !== undefined) && theirs.includes(data),
  );
}

function derivedFrom({ label, inputs }: ActionNode): DataNode[] {
  if (label === Label.loop) return [];
  const takesAll = label === Label.new || label === Label.concat;
  return inputs.filter((input) => takesAll || input.label === "recv").map(({ data }) => data);
}

function directControl({ guard, region }: ActionNode): ActionNode[] {
  const tests = controllingTests(guard, guard.parent);
  // The guard counts only if it arose inside the region.
  return region && (tests.length === 0 || guard === region.node.guard) ? [region.node] : tests;
}

function innermostLoop({ guard, region }: ActionNode, onEveryPass: boolean): ActionNode[] {
  let loop = region;
  while (loop && !loop.entry && loop.node.label !== Label.lambda) loop = loop.parent;
  if (!loop?.entry) return [];
  const followsExit = guard.parent === loop.entry && guard.test !== undefined && guard.test === loop.exitTest;
  return (guard.depth <= loop.entry.depth || followsExit) === onEveryPass ? [loop.node] : [];
}
