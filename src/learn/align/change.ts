import { diffArrays } from "diff";
import { type ActionNode, type DataNode, type Graph, type GraphNode, lineOf } from "../../graph/graph.js";
import { nameOf } from "../../java/types/types.js";
import { distinct, groupBy, sortedBy } from "../../support/collections.js";
import { align, type Link, type Pair } from "./align.js";
import { type Effect, effectsOn } from "./effects.js";

/** What a fix did to one method. */
export interface GraphChange {
  before: Graph;
  after: Graph;
  /** From an action before the fix to the same action after it, and back. */
  counterparts: ReadonlyMap<ActionNode, ActionNode>;
  origins: ReadonlyMap<ActionNode, ActionNode>;
  added: ReadonlySet<ActionNode>;
  /** For each written action before the fix that it did something to. */
  effects: ReadonlyMap<ActionNode, Effect[]>;
}

/** These bound the size of one integer program, however much of the method was rewritten. */
const ACTIONS_PER_SOLVE = 40;
const CANDIDATES_PER_ACTION = 4;
const NEIGHBOURS_PER_VALUE = 6;

/** Actions on lines that the fix left alone are pinned; HiGHS aligns the rest. Undefined if nothing differs. */
export async function diffMethods(before: Graph, after: Graph): Promise<GraphChange | undefined> {
  const counterparts = pinUnchangedLines(before, after);
  const open = before.actions.filter((action) => !counterparts.has(action));
  for (let start = 0; start < open.length; start += ACTIONS_PER_SOLVE) {
    await alignActions(open.slice(start, start + ACTIONS_PER_SOLVE), before, after, counterparts);
  }
  const origins = new Map([...counterparts].map(([action, twin]) => [twin, action]));
  const added = new Set(after.actions.filter((action) => !origins.has(action)));
  const effects = new Map<ActionNode, Effect[]>();
  const change = { before, after, counterparts, origins, added, effects };
  for (const action of before.actions) {
    const found = action.implicit ? [] : effectsOn(action, change);
    if (found.length > 0) effects.set(action, found);
  }
  return effects.size + added.size > 0 ? change : undefined;
}

/** Actions can be the same only if this is. A resource's implicit `close` stands for a written one. */
function identityOf({ label, declaringType, implicit }: ActionNode): string {
  return [label, declaringType && nameOf(declaringType), implicit !== "resource" && implicit].filter(Boolean).join(" ");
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
