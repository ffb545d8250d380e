import { diffArrays } from "diff";
import { type ActionNode, type DataNode, type Graph, type GraphNode, Label, lineOf } from "../graph/graph.js";
import { enclosingRegions } from "../graph/surroundings.js";
import { idioms } from "../java/types/idioms.js";
import { nameOf } from "../java/types/types.js";
import { align, type Link, type Pair } from "./align.js";
import { distinct, groupBy, sortedBy } from "../support/collections.js";

/** An action without a tag is unchanged. A moved one has entered a `finally` or `synchronized` block. */
export type Tag = "deleted" | "added" | "changed" | "moved";

/** What a fix did to one method. */
export interface GraphChange {
  before: Graph;
  after: Graph;
  /** From an action before the fix to the same action after it. */
  counterparts: ReadonlyMap<ActionNode, ActionNode>;
  tags: ReadonlyMap<ActionNode, Tag>;
}

/** These bound the size of one integer program, however much of the method was rewritten. */
const ACTIONS_PER_SOLVE = 40;
const CANDIDATES_PER_ACTION = 4;
const NEIGHBOURS_PER_VALUE = 6;
const PROTECTIONS = [Label.finally, Label.synchronized];

/** Actions on lines that the fix left alone are pinned; HiGHS aligns the rest. */
export async function diffMethods(before: Graph, after: Graph): Promise<GraphChange> {
  const counterparts = pinUnchangedLines(before, after);
  const open = before.actions.filter((action) => !counterparts.has(action));
  for (let start = 0; start < open.length; start += ACTIONS_PER_SOLVE) {
    await alignActions(open.slice(start, start + ACTIONS_PER_SOLVE), before, after, counterparts);
  }

  const tags = new Map<ActionNode, Tag>(after.actions.map((action) => [action, "added"]));
  for (const action of before.actions) {
    const twin = counterparts.get(action);
    const tag = twin ? tagOf(action, twin) : "deleted";
    if (twin) tags.delete(twin);
    if (tag) tags.set(action, tag);
    if (tag && twin) tags.set(twin, tag);
  }
  return { before, after, counterparts, tags };
}

/** The inputs of a kept action that were constants and are now something else. */
export function replacedConstants(action: ActionNode, twin: ActionNode): DataNode[] {
  if (action.arity !== twin.arity) return [];
  return action.inputs
    .filter(
      ({ label, data }) =>
        data.value !== undefined &&
        !twin.inputs.some((input) => input.label === label && input.data.value === data.value),
    )
    .map(({ data }) => data);
}

export function newProtection(action: ActionNode, twin: ActionNode): string | undefined {
  const isInside = (node: ActionNode, label: string): boolean =>
    enclosingRegions(node).some((region) => region.label === label);
  return PROTECTIONS.find((label) => isInside(twin, label) && !isInside(action, label));
}

export function changesUse(action: ActionNode, twin: ActionNode): boolean {
  return action.arity !== undefined && (action.uses.size === 0) !== (twin.uses.size === 0);
}

function tagOf(action: ActionNode, twin: ActionNode): Tag | undefined {
  const differs = action.arity !== twin.arity || action.operator !== twin.operator || changesUse(action, twin);
  if (differs || replacedConstants(action, twin).length > 0) return "changed";
  return newProtection(action, twin) ? "moved" : undefined;
}

/** Actions can be the same only if this is. A resource's implicit `close` stands for a written one. */
function identityOf({ label, declaringType, implicit }: ActionNode): string {
  return [label, declaringType && nameOf(declaringType), implicit && label !== idioms().close]
    .filter(Boolean)
    .join(" ");
}

function pinUnchangedLines(before: Graph, after: Graph): Map<ActionNode, ActionNode> {
  const linesOf = ({ method }: Graph): string[] => method.text.split("\n").map((line) => line.replace(/\s+/g, ""));
  const byLine = (graph: Graph): Map<number, ActionNode[]> =>
    groupBy(graph.actions, (action) => lineOf(graph, action) - graph.method.startLine);
  const [oldActions, newActions] = [byLine(before), byLine(after)];
  const pins = new Map<ActionNode, ActionNode>();
  let [oldLine, newLine] = [0, 0];
  for (const { added, removed, count } of diffArrays(linesOf(before), linesOf(after))) {
    for (let i = 0; i < count && !added && !removed; i++) {
      const twins = groupBy(newActions.get(newLine + i) ?? [], identityOf);
      for (const action of oldActions.get(oldLine + i) ?? []) {
        const twin = twins.get(identityOf(action))?.shift();
        if (twin) pins.set(action, twin);
      }
    }
    if (!added) oldLine += count;
    if (!removed) newLine += count;
  }
  return pins;
}

async function alignActions(
  open: ActionNode[],
  before: Graph,
  after: Graph,
  counterparts: Map<ActionNode, ActionNode>,
): Promise<void> {
  const taken = new Set(counterparts.values());
  const free = groupBy(
    after.actions.filter((action) => !taken.has(action)),
    identityOf,
  );
  const choices = open.flatMap((action) => {
    const expected = expectedPosition(action, before, counterparts);
    const nearest = sortedBy(free.get(identityOf(action)) ?? [], ({ id }) => Math.abs(id - expected));
    return nearest.slice(0, CANDIDATES_PER_ACTION).map((twin, rank) => ({ action, twin, rank }));
  });
  if (choices.length === 0) return;

  const neighbours = choices
    .flatMap(({ action }) => dataOf(action))
    .flatMap((data) =>
      [...data.definitions, ...data.consumers.map(({ action }) => action)].slice(0, NEIGHBOURS_PER_VALUE),
    );
  const fixed = distinct(neighbours).flatMap((action) => {
    const twin = counterparts.get(action);
    return twin ? [{ action, twin, rank: -1 }] : [];
  });
  const all = [...choices, ...fixed];
  const pairs = all.map(({ action, twin, rank }): Pair => {
    // A getter that is called twice gives one value, so only its use tells the calls apart.
    const isUsedAlike = [...action.uses].every((use) => twin.uses.has(use));
    const weight = 10 - rank + (action.arity === twin.arity ? 4 : 0) + (isUsedAlike ? 4 : 0);
    return { left: action.id, right: twin.id, weight, ...(rank < 0 && { isPinned: true }) };
  });
  const [left, right] = [distinct(all.map(({ action }) => action)), distinct(all.map(({ twin }) => twin))];
  const valuePairs = all.flatMap(({ action, twin }) =>
    dataOf(action).flatMap((a) =>
      dataOf(twin).flatMap((b) =>
        a.value === b.value ? [{ left: a.id, right: b.id, weight: a.name === b.name ? 3 : 1, needsEdge: true }] : [],
      ),
    ),
  );

  const aligned = await align({
    pairs: [...pairs, ...valuePairs],
    left: left.flatMap(linksOf),
    right: right.flatMap(linksOf),
    edgeWeight: () => 6,
  });
  for (const { action, twin } of choices) if (aligned.get(action.id) === twin.id) counterparts.set(action, twin);
}

/** Where an action would be if it had kept its distance from the nearest aligned one before it. */
function expectedPosition(action: ActionNode, before: Graph, counterparts: ReadonlyMap<GraphNode, ActionNode>): number {
  const previous = before.nodes.findLast((node) => node.id < action.id && counterparts.has(node));
  return action.id + (previous ? (counterparts.get(previous)?.id ?? 0) - previous.id : 0);
}

function dataOf({ inputs, result }: ActionNode): DataNode[] {
  return [...inputs.slice(0, NEIGHBOURS_PER_VALUE).map(({ data }) => data), ...(result ? [result] : [])];
}

function linksOf({ id, inputs, result }: ActionNode): Link[] {
  const links: Link[] = inputs.map(({ data, label }) => ({ from: data.id, label, to: id }));
  return result ? [...links, { from: id, label: "def", to: result.id }] : links;
}
