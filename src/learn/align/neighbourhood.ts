import { type ActionNode, type DataNode, type GraphNode, inputOf, Label } from "../../graph/graph.js";
import { controllingTests } from "../../graph/guards.js";
import { type EdgeLabel, handlersOf, hasEdge, sourcesOf, targetsOf } from "../../graph/relations.js";
import { enclosingRegions } from "../../graph/surroundings.js";
import { consumersOf, possibleValues } from "../../graph/values.js";
import type { Binding } from "../../match/search.js";
import { distinct, sortedBy } from "../../support/collections.js";
import type { ExampleSite } from "../examples/sites.js";
import type { Sketch, SketchEdge, SketchNode } from "./sketch.js";

/** What the examples of one rule say is worth looking at. */
export interface Focus {
  /** The labels of the actions that fixes removed. The neighbourhood reaches further along those. */
  removed: ReadonlySet<string>;
  /** The exceptions that any example catches. */
  exceptions: readonly string[];
}

interface Visit {
  node: GraphNode;
  distance: number;
  path: string[];
}

type Explored = ExampleSite & { isTouched: (action: ActionNode) => boolean };
type Step = [role: string, to: GraphNode];
type GraphEdge = [GraphNode, EdgeLabel, GraphNode];

const RADIUS = 3;
const MAX_ACTIONS = 32;
/** For each value or block. */
const MAX_NEIGHBOURS = 10;
const MAX_GUARDS = 4;
/** Steps of a path, to a value and on to a call. */
const MAX_ROLE_LENGTH = 2;
const STRUCTURE: EdgeLabel[] = ["para", "feeds", "encloses", "always", "sometimes", "clause"];
/** Tests are tied to what they guard directly, and that a value leaves the method is a predicate of its producer. */
const UNSEEN = new Set<string>([Label.if, Label.return, Label.store, Label.break]);

/** Inside a block, these tell what it is for. */
const OUTCOMES = new Set<string>([Label.store, Label.return]);

/** The part of an example's graph around the pinned nodes. Its size is bounded, so that alignment stays quick. */
export function neighbourhood(site: ExampleSite, pins: Binding, { exceptions, removed }: Focus): Sketch {
  const isTouched = (action: ActionNode): boolean =>
    removed.has(action.label) || (site.change?.added.has(action) ?? false);
  const visits = explore({ ...site, isTouched }, pins);
  const variables = new Map([...pins].map(([variable, node]) => [node, variable]));
  const nodes = visits.map(({ node, distance, path }): SketchNode => {
    const pin = variables.get(node);
    const removals = site.change?.before === site.graph && node.kind === "action" ? [isRemoved(node, site)] : [];
    const role = path.length <= MAX_ROLE_LENGTH && { role: path.join(" ") };
    return { members: [node], removals, distance, ...(pin && { pin }), ...role };
  });
  const indices = new Map(visits.map(({ node }, i) => [node, i]));
  const actions = [...indices.keys()].filter((node) => node.kind === "action");
  const central = actions.filter((action) => variables.has(action) || removed.has(action.label));
  // Only a call that answers yes or no can be comparing its operands.
  const mayCompare = site.anchor.result?.types.every(({ name }) => name === "boolean");
  const operands = mayCompare ? site.anchor.inputs.slice(0, 2).map(({ data }) => data) : [];
  const among = (sources: GraphNode[], labels: readonly EdgeLabel[], targets: GraphNode[]): GraphEdge[] =>
    sources.flatMap((a) =>
      labels.flatMap((label) => targets.flatMap((b): GraphEdge[] => (hasEdge(a, label, b) ? [[a, label, b]] : []))),
    );
  const edges = [
    ...actions.flatMap((action) => edgesAt(action, exceptions)),
    ...among(actions, ["if-true", "if-false"], central),
    ...among(actions, ["precedes", "reaches"], [site.anchor]),
    ...among(actions, ["uses-if-true", "uses-if-false"], site.anchor.uses.has("dereferenced") ? [site.anchor] : []),
    ...among([site.anchor], ["reaches", "leads-to", "obliges", "ensures", "risks"], actions),
    ...among(actions, ["joins", "dep"], [site.anchor]),
    ...among(operands.slice(0, 1), ["unrelated"], operands.slice(1)),
  ];
  return {
    nodes,
    edges: edges.flatMap(([source, label, target]): SketchEdge[] => {
      const [from, to] = [indices.get(source), indices.get(target)];
      return from === undefined || to === undefined ? [] : [{ from, label, to }];
    }),
  };
}

function isRemoved(action: ActionNode, { change }: ExampleSite): boolean {
  return change?.effects.get(action)?.[0]?.kind === "removed";
}

function explore(site: Explored, pins: Binding): Visit[] {
  const visited = new Map<GraphNode, Visit>();
  let frontier = [...pins].map(([variable, node]): Visit => ({
    node,
    distance: 0,
    path: node === site.anchor ? [] : [variable],
  }));
  let actions = 0;
  for (let visit = frontier.shift(); visit; visit = frontier.shift()) {
    const { node, distance, path } = visit;
    if (visited.has(node) || (node.kind === "action" && distance > 0 && ++actions > MAX_ACTIONS)) continue;
    visited.set(node, visit);
    const steps = node.kind === "action" ? fromAction(node, site, distance === 0) : fromData(node, site);
    const next = steps.flatMap(([role, to]) => {
      const further = distance + (to.kind === "data" ? 0 : site.isTouched(to) ? 0.25 : 1);
      return further > RADIUS || (to.kind === "action" && UNSEEN.has(to.label) && role !== "outcome")
        ? []
        : [{ node: to, distance: further, path: [...path, role] }];
    });
    frontier = sortedBy([...frontier, ...next], (step) => step.distance);
  }
  return [...visited.values()];
}

function fromAction(action: ActionNode, site: Explored, isPinned: boolean): Step[] {
  const { graph, anchor, change } = site;
  const steps = (role: string, nodes: readonly GraphNode[]): Step[] => nodes.map((node) => [role, node]);
  const holds = (other: ActionNode): boolean =>
    other.clauseOf === action ||
    (action.label === Label.method ? other.arity !== undefined : enclosingRegions(other).includes(action));
  const isBlock =
    action.clauseOf !== undefined ||
    (isPinned &&
      [Label.loop, Label.try, Label.method, Label.synchronized, Label.lambda].some((label) => label === action.label));
  const tests = isPinned || site.isTouched(action) ? controllingTests(action.guard).slice(0, MAX_GUARDS) : [];
  const added = action === anchor && change?.after === graph ? [...change.added] : [];
  return [
    ...action.inputs
      .slice(0, MAX_NEIGHBOURS)
      .flatMap(({ label, data }) => steps(label.replace(/\d+$/, ""), plainValues(data))),
    ...steps("result", action.result ? [action.result] : []),
    ...steps("method", action === anchor ? graph.actions.slice(0, 1) : []),
    ...steps("region", enclosingRegions(action).slice(0, MAX_GUARDS)),
    ...steps("handler", isPinned ? handlersOf(action).slice(0, MAX_GUARDS) : []),
    ...steps(
      "guard",
      tests.flatMap((test) => inputOf(test, "cond")?.definitions.slice(0, 2) ?? []),
    ),
    ...steps("inside", nearest(isBlock ? graph.actions.filter(holds) : [], site)),
    ...steps(
      "outcome",
      isBlock && action.label !== Label.method
        ? graph.actions.filter((other) => OUTCOMES.has(other.label) && holds(other)).slice(0, 2)
        : [],
    ),
    ...steps("added", nearest(added, site)),
    ...steps("named", action === anchor ? nearest(graph.actionsByLabel.get(site.reason ?? "") ?? [], site) : []),
  ];
}

function fromData(data: DataNode, site: Explored): Step[] {
  if (data.value !== undefined) return [];
  const consumers = consumersOf(data);
  const taken = new Set(nearest(distinct(consumers.map(({ action }) => action)), site));
  return [
    ...nearest(data.definitions, site)
      .slice(0, 2)
      .map((action): Step => ["def", action]),
    ...consumers.flatMap(({ label, action }): Step[] =>
      taken.has(action) ? [[label.replace(/\d+$/, ""), action]] : [],
    ),
  ];
}

/** A merged value is stood for by those that it may be. */
function plainValues(data: DataNode): DataNode[] {
  const values = possibleValues([data]).filter(({ origin, value }) => origin !== "merge" && value === undefined);
  return values.length > 0 ? values.slice(0, MAX_GUARDS) : [data];
}

/** One of each label comes before a second of any, so that many like calls do not crowd out a rare one. */
function nearest(actions: readonly ActionNode[], site: Explored): ActionNode[] {
  const byDistance = sortedBy(
    actions.filter(({ label }) => !UNSEEN.has(label)),
    ({ id }) => Math.abs(id - site.anchor.id),
  ).slice(0, 200);
  const repeatsOf = (action: ActionNode): number =>
    byDistance.filter(({ label }) => label === action.label).indexOf(action);
  return sortedBy(byDistance, repeatsOf, (action) => (site.isTouched(action) ? 0 : 1)).slice(0, MAX_NEIGHBOURS);
}

function edgesAt(action: ActionNode, exceptions: readonly string[]): GraphEdge[] {
  const inputs = distinct(action.inputs.slice(0, MAX_NEIGHBOURS).map(({ label }) => label));
  const isDerived = (source: GraphNode): boolean =>
    source.kind === "data" && source.origin !== "this" && source.value === undefined;
  const incoming = [...inputs, ...STRUCTURE].flatMap((label) =>
    (sourcesOf(action, label) ?? []).flatMap((source): GraphEdge[] =>
      label !== "feeds" || isDerived(source) ? [[source, label, action]] : [],
    ),
  );
  const thrown = action.handlers ? exceptions.map((exception): EdgeLabel => `throw:${exception}`) : [];
  const outgoing = (["def", "into", ...thrown] as const).flatMap((label) =>
    (targetsOf(action, label) ?? []).map((target): GraphEdge => [action, label, target]),
  );
  return [...incoming, ...outgoing];
}
