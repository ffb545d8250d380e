// What runs before what, and under which tests. Each answer is one walk over the blocks, kept for later questions.

import { type Block, reach, type Throwing, type Walk } from "./control-flow.js";
import { attachments, memoized } from "../support/attachments.js";
import { type ActionNode, type DataNode, type Graph, inputOf, Label } from "./graph.js";
import { consumersOf, possibleValues, subjectsOf } from "./values.js";

export const ORDER_LABELS = [
  "precedes",
  "reaches",
  "leads-to",
  "obliges",
  "ensures",
  "risks",
  "if-true",
  "if-false",
  "uses-if-true",
  "uses-if-false",
] as const;
export type OrderLabel = (typeof ORDER_LABELS)[number];

/** Bounds the memory of the walks that are kept for one graph. */
const MAX_KEPT_BLOCKS = 2_000_000;

const walks = attachments<Graph, { size: number; byKey: Map<string, Set<Block>> }>();

export function isOrderLabel(label: string): label is OrderLabel {
  return (ORDER_LABELS as readonly string[]).includes(label);
}

export function isOrdered(a: ActionNode, label: OrderLabel, b: ActionNode): boolean {
  switch (label) {
    case "precedes":
      return a !== b && precedes(a, b);
    case "reaches":
      return a !== b && reaches(a, b);
    case "leads-to":
      return a !== b && isFollowedBy(a, b, "nothing");
    case "obliges":
      return a !== b && isFollowedBy(a, b, "statements");
    case "ensures":
      return a !== b && isFollowedBy(a, b, "anything");
    case "risks":
      return a !== b && isFollowedBy(a, b, "nothing") && !isFollowedBy(a, b, "fallible");
    case "if-true":
    case "if-false":
      return holdsAt(a, label === "if-true", b);
    case "uses-if-true":
    case "uses-if-false":
      return holdsAtUses(a, label === "uses-if-true", b);
  }
}

export function walk(graph: Graph, key: string, plan: () => Walk): Set<Block> {
  let kept = walks.get(graph);
  if (!kept || kept.size > MAX_KEPT_BLOCKS) walks.set(graph, (kept = { size: 0, byKey: new Map() }));
  let reached = kept.byKey.get(key);
  if (!reached) {
    kept.byKey.set(key, (reached = reach(plan(), (block) => key === "all" || isReachable(graph, block))));
    kept.size += reached.size;
  }
  return reached;
}

export function isReachable(graph: Graph, block: Block): boolean {
  return walk(graph, "all", () => ({ from: [graph.routine.entry] })).has(block);
}

/** Whether every path to a block has had this outcome of a test, which is any action whose result is branched on. */
export function holdsIn(test: ActionNode, outcome: boolean, block: Block, excused: readonly Block[] = []): boolean {
  const [{ graph }, sides] = [test, sidesOf(test, outcome)];
  if (sides.length === 0 || !isReachable(graph, block)) return false;
  const plan = (): Walk => ({ from: [graph.routine.entry], avoiding: [...sides, ...excused] });
  return !walk(graph, `holds ${idsOf(sides)} ${idsOf(excused)}`, plan).has(block);
}

/** The blocks in which a test has just had this outcome. */
export function sidesOf({ result, opposes }: ActionNode, outcome: boolean): Block[] {
  const branch = (opposes ?? result)?.consumers.find(({ action }) => action.label === Label.if)?.action;
  return branch?.sides?.[outcome === (opposes === undefined) ? "whenTrue" : "whenFalse"] ?? [];
}

/** The same call on the same object, wherever else it is made: one on each branch is as good as one before both. */
export function twinsOf(action: ActionNode): ActionNode[] {
  const { graph, label, declaringType } = action;
  if (action.arity === undefined) return [action];
  const subjectOf = (each: ActionNode): DataNode | undefined => inputOf(each, "recv") ?? subjectsOf(each)[0];
  const subject = subjectOf(action);
  return (graph.actionsByLabel.get(label) ?? []).filter(
    (other) =>
      other.declaringType?.name === declaringType?.name &&
      (subjectOf(other) === subject || (subject !== undefined && takes(other, subject))),
  );
}

function holdsAt(test: ActionNode, outcome: boolean, action: ActionNode): boolean {
  if (sidesOf(test, outcome).length === 0) return false;
  const excused = pathsOfOtherValues(test, action);
  return excused !== undefined && holdsIn(test, outcome, action.entered ?? action.block, excused);
}

/** A use is anything that would fail if the result were null. */
function holdsAtUses(test: ActionNode, outcome: boolean, { result, takers }: ActionNode): boolean {
  if (!result || sidesOf(test, outcome).length === 0) return false;
  return consumersOf(result).every(
    ({ label, action }) =>
      label !== "recv" ||
      action === test ||
      (result.definitions.length > 1 && !takers.has(action)) ||
      holdsAt(test, outcome, action),
  );
}

function precedes(a: ActionNode, b: ActionNode): boolean {
  const excused = pathsOfOtherValues(a, b);
  if (!excused || !reaches(a, b)) return false;
  const plan = (): Walk => ({ from: [a.graph.routine.entry], until: twinsOf(a), avoiding: excused });
  const twins = twinsOf(a);
  return !walk(a.graph, `without ${twins.map(({ id }) => id).join()} ${idsOf(excused)}`, plan).has(b.block);
}

/** A path on which a value of both is made anew leads to another object, as in the next pass of a loop. */
function reaches(a: ActionNode, b: ActionNode): boolean {
  if (!isReachable(a.graph, a.block)) return false;
  const shared = subjectsOf(a).filter((subject) => takes(b, subject));
  const renewals = shared.flatMap(({ mergedAt, definitions }) =>
    mergedAt ? [mergedAt] : definitions.length === 1 ? definitions.map(({ block }) => block) : [],
  );
  const avoiding = [...renewals, ...(pathsOfOtherValues(a, b) ?? [])];
  return walk(a.graph, `from ${a.id} ${idsOf(avoiding)}`, () => ({ from: a.block.next, avoiding })).has(b.block);
}

/** A call that is attempted counts, and so does a path on which there is nothing to call it on. */
function isFollowedBy(a: ActionNode, b: ActionNode, throwing: Throwing): boolean {
  const { graph, routine, block } = a;
  if (b.routine !== routine || !walk(graph, `from ${a.id} `, () => ({ from: block.next })).has(b.block)) return false;
  const twins = twinsOf(b);
  const reached = walk(graph, `after ${a.id} ${twins.map(({ id }) => id).join()} ${throwing}`, () => ({
    from: block.next,
    avoiding: [...twins.map((twin) => twin.block), ...twins.flatMap(needlessPaths)],
    throwing,
  }));
  return !reached.has(routine.exit) && !reached.has(routine.failure);
}

/** Where a call's object is null, or a `finally` block has asked it whether the call is needed. */
const needlessPaths = memoized((call: ActionNode): Block[] => {
  const subjects = possibleValues(subjectsOf(call).slice(0, 1)).filter(({ origin }) => origin !== "this");
  return subjects.flatMap(consumersOf).flatMap(({ action: test }) => {
    if (test.label === Label.nullCheck) return sidesOf(test, false);
    if (test.region?.node.label !== Label.finally) return [];
    return [true, false].flatMap((outcome) => (holdsIn(test, outcome, call.block) ? sidesOf(test, !outcome) : []));
  });
});

/**
 * Where `b` takes a value that is one of several, what `a` says about one of them matters only on its paths.
 * Gives the other paths, or undefined if `a` may be about a value that `b` cannot take.
 */
function pathsOfOtherValues(a: ActionNode, b: ActionNode): Block[] | undefined {
  const others: Block[] = [];
  for (const subject of [...subjectsOf(a), ...subjectsOf(a).flatMap(askedOf)]) {
    for (const taken of subjectsOf(b)) {
      if (subject === taken || (subject.merges.length === 0 && taken.merges.length === 0)) continue;
      const candidates = possibleValues([taken]);
      const isOwn = (value: DataNode): boolean => possibleValues([value]).includes(subject);
      if (candidates.includes(subject)) {
        const arrivals = candidates.filter((value) => value !== subject && isOwn(value)).flatMap(arrivalsOf);
        others.push(...arrivals.flatMap(([value, block]) => (isOwn(value) ? [] : [block])));
      } else if (possibleValues([subject]).some((value) => candidates.includes(value))) return undefined;
    }
  }
  return others;
}

/** `rows.getCount() > 0` is about `rows`. */
function askedOf({ definitions: [definition] }: DataNode): DataNode[] {
  const receiver = definition?.arity === undefined ? undefined : inputOf(definition, "recv");
  return receiver ? [receiver] : [];
}

function arrivalsOf({ arrivals = [] }: DataNode): [DataNode, Block][] {
  return arrivals;
}

function takes(action: ActionNode, value: DataNode): boolean {
  return action.inputs.some(({ label, data }) => data === value && (label === "recv" || !inputOf(action, "recv")));
}

function idsOf(blocks: readonly Block[]): string {
  return blocks.map(({ id }) => id).join();
}
