import { type ActionNode, type DataNode, type GraphNode, Label } from "../graph/graph.js";
import { controllingTests } from "../graph/guards.js";
import { type EdgeLabel, handlersOf, sourcesOf, targetsOf } from "../graph/relations.js";
import { enclosingRegions } from "../graph/surroundings.js";
import { consumersOf, possibleValues } from "../graph/values.js";
import type { Binding } from "../match/search.js";
import { distinct, sortedBy } from "../support/collections.js";
import type { ExampleSite } from "./sites.js";
import type { Sketch, SketchEdge, SketchNode } from "./sketch.js";

/** What the examples of one rule say is worth looking at. */
export interface Focus {
  /** The labels of the actions that fixes changed. The neighbourhood reaches further along those. */
  labels: ReadonlySet<string>;
  /** The exceptions that any example catches. */
  exceptions: readonly string[];
}

interface Visit {
  node: GraphNode;
  distance: number;
  path: string[];
}

const RADIUS = 3;
const MAX_ACTIONS = 32;
/** For each value or block, of those that no fix changed. */
const MAX_NEIGHBOURS = 10;
const MAX_GUARDS = 4;
/** Steps of a path, to a value and on to a call. */
const MAX_ROLE_LENGTH = 2;
const CONTROL: EdgeLabel[] = ["guards", "then", "else", "encloses", "always", "sometimes"];

/** The part of an example's graph around the pinned nodes. Its size is bounded, so that alignment stays quick. */
export function neighbourhood(site: ExampleSite, pins: Binding, focus: Focus): Sketch {
  const visits = explore(site, pins, focus);
  const variables = new Map([...pins].map(([variable, node]) => [node, variable]));
  const nodes = visits.map(({ node, distance, path }): SketchNode => {
    const pin = variables.get(node);
    const tags: SketchNode["tags"] =
      site.change && node.kind === "action" ? [site.change.tags.get(node) ?? "unchanged"] : [];
    return {
      members: [node],
      tags,
      distance,
      ...(pin && { pin }),
      ...(path.length <= MAX_ROLE_LENGTH && { role: path.join(" ") }),
    };
  });
  const indices = new Map(visits.map(({ node }, i) => [node, i]));
  const edges = visits.flatMap(({ node }) => (node.kind === "action" ? edgesAt(node, focus) : []));
  return {
    nodes,
    edges: edges.flatMap(([source, label, target]): SketchEdge[] => {
      const [from, to] = [indices.get(source), indices.get(target)];
      return from === undefined || to === undefined ? [] : [{ from, label, to }];
    }),
  };
}

function explore(site: ExampleSite, pins: Binding, focus: Focus): Visit[] {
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
    const steps = node.kind === "action" ? fromAction(node, site, distance === 0, focus) : fromData(node, site, focus);
    const next = steps.map(([role, to]) => ({
      node: to,
      distance: distance + costOf(to, focus),
      path: [...path, role],
    }));
    frontier = sortedBy(
      [...frontier, ...next.filter((step) => step.distance <= RADIUS && !isExit(step.node))],
      (step) => step.distance,
    );
  }
  return [...visited.values()];
}

/** That a value leaves the method is a predicate of the action that gave it. */
function isExit(node: GraphNode): boolean {
  return node.kind === "action" && (node.label === Label.return || node.label === Label.store);
}

function costOf(node: GraphNode, { labels }: Focus): number {
  if (node.kind === "data") return 0;
  return labels.has(node.label) || node.label === Label.if ? 0.5 : 1;
}

type Step = [role: string, to: GraphNode];

function fromAction(action: ActionNode, site: ExampleSite, isPinned: boolean, focus: Focus): Step[] {
  const steps = (role: string, nodes: readonly GraphNode[]): Step[] => nodes.map((node) => [role, node]);
  const inputs = action.inputs
    .slice(0, MAX_NEIGHBOURS)
    .flatMap(({ label, data }) => steps(label.replace(/\d+$/, ""), plainValues(data)));
  const isBlock = action.label === Label.catch || (isPinned && action.label === Label.loop);
  const inside = isBlock ? site.graph.actions.filter((other) => enclosingRegions(other).includes(action)) : [];
  const changed =
    action === site.anchor ? site.graph.actions.filter((other) => site.change?.tags.get(other) === "added") : [];
  return [
    ...inputs,
    ...steps("result", action.result ? [action.result] : []),
    ...steps("region", enclosingRegions(action).slice(0, MAX_GUARDS)),
    ...steps("handler", isPinned ? handlersOf(action) : []),
    ...steps("guard", isPinned ? controllingTests(action.guard).slice(0, MAX_GUARDS) : []),
    ...steps("inside", nearest(inside, site, focus)),
    ...steps("added", nearest(changed, site, focus).slice(0, MAX_NEIGHBOURS)),
  ];
}

function fromData(data: DataNode, site: ExampleSite, focus: Focus): Step[] {
  if (data.value !== undefined) return [];
  const consumers = consumersOf(data);
  const taken = new Set(nearest(distinct(consumers.map(({ action }) => action)), site, focus));
  return [
    ...nearest(data.definitions, site, focus)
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
function nearest(actions: readonly ActionNode[], { anchor }: ExampleSite, { labels }: Focus): ActionNode[] {
  const byDistance = sortedBy(actions, ({ id }) => Math.abs(id - anchor.id));
  const counts = new Map<string, number>();
  const repeats = new Map(
    byDistance.map((action) => [
      action,
      counts.set(action.label, (counts.get(action.label) ?? 0) + 1).get(action.label) ?? 0,
    ]),
  );
  const ranked = sortedBy(
    byDistance,
    (action) => repeats.get(action) ?? 0,
    ({ label }) => (labels.has(label) ? 0 : 1),
  );
  return ranked.filter((action) => (repeats.get(action) ?? 0) <= 3).slice(0, MAX_NEIGHBOURS);
}

function edgesAt(action: ActionNode, { exceptions }: Focus): [GraphNode, EdgeLabel, GraphNode][] {
  const inputs = distinct(action.inputs.slice(0, MAX_NEIGHBOURS).map(({ label }) => label));
  const isDerived = (source: GraphNode): boolean =>
    source.kind === "data" && source.origin !== "this" && source.value === undefined;
  const incoming = [...inputs, "para" as const, "feeds" as const, ...CONTROL].flatMap((label) =>
    (sourcesOf(action, label) ?? [])
      .filter((source) => label !== "feeds" || isDerived(source))
      .map((source): [GraphNode, EdgeLabel, GraphNode] => [source, label, action]),
  );
  const thrown = (action.handlers ? exceptions : []).flatMap((exception) =>
    handlersOf(action, exception).map((handler): [GraphNode, EdgeLabel, GraphNode] => [
      action,
      `throw:${exception}`,
      handler,
    ]),
  );
  const results = (["def", "into"] as const).flatMap((label) =>
    (targetsOf(action, label) ?? []).map((target): [GraphNode, EdgeLabel, GraphNode] => [action, label, target]),
  );
  return [...incoming, ...thrown, ...results];
}
