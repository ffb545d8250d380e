// What is in force where an action runs: blocks, locks and repetition.

import { idioms } from "../java/types/idioms.js";
import { type ActionNode, inputOf, Label, type Region } from "./graph.js";
import { isReachable, sidesOf, twinsOf, walk } from "./order.js";

/** Innermost first. A lambda that is handed on runs outside whatever is around it. */
export function regionsAround({ region }: ActionNode): Region[] {
  const regions: Region[] = [];
  for (let each = region; each; each = each.runs === "later" ? undefined : each.parent) regions.push(each);
  return regions;
}

export function enclosingRegions(action: ActionNode): ActionNode[] {
  return regionsAround(action).map(({ node }) => node);
}

/** In a loop, or in a lambda that is called for each element. */
export function isRepeated(action: ActionNode): boolean {
  return regionsAround(action).some(({ node, runs }) => node.label === Label.loop || runs === "repeatedly");
}

export function isLocked(action: ActionNode): boolean {
  const { graph, routine } = action;
  if (enclosingRegions(action).some(({ label }) => label === Label.synchronized)) return true;
  if (graph.isCalledUnderLock && routine === graph.routine) return true;
  const { acquire, attempt } = idioms().locks;
  const acquisitions = [...acquire, ...attempt].flatMap((name) => graph.actionsByLabel.get(name) ?? []);
  return acquisitions.some((each) => each.routine === routine && each !== action && holdsLock(each, action));
}

/** No path leads to the action from the start, or from a release, without taking the lock. */
function holdsLock(acquisition: ActionNode, { graph, routine, block }: ActionNode): boolean {
  const { acquire, attempt, release } = idioms().locks;
  const lock = inputOf(acquisition, "recv");
  const onLock = (names: string[]): ActionNode[] =>
    names.flatMap((name) => graph.actionsByLabel.get(name) ?? []).filter((each) => inputOf(each, "recv") === lock);
  const unlocked = walk(graph, `unlocked ${routine.entry.id} ${twinsOf(acquisition)[0]?.id ?? ""}`, () => ({
    from: [routine.entry, ...onLock(release).flatMap((each) => each.block.next)],
    until: onLock(acquire),
    avoiding: onLock(attempt).flatMap((each) => sidesOf(each, true)),
  }));
  return lock !== undefined && isReachable(graph, block) && !unlocked.has(block);
}
