// What the fixes show to matter, although no conforming example may be there to require it.

import { type ActionNode, isCall, Label } from "../../graph/graph.js";
import { isCommonMethodName } from "../../java/types/facts.js";
import { joinIn, satisfies } from "../../rule/predicates.js";
import { distinct } from "../../support/collections.js";
import type { Effect } from "../align/effects.js";
import { hasOneLabel, isFlow } from "../align/sketch.js";
import type { Faults, FixedAction } from "./faults.js";
import { literalsOf, predicatesIn } from "./literals.js";
import { typesAccepted } from "./overloads.js";
import type { Part } from "./parts.js";

/** Constructs that a fix rewrites in passing. They are kept only where they connect what matters. */
const INCIDENTAL = new Set<string>([Label.throw, Label.try, Label.finally, Label.method, "!", "&&", "||"]);

/** The anchor, what every fix removed or moved behind it, and what carries a value from one of those to another. */
export function demandedActions(faults: Faults): number[] {
  // A text that is joined from many parts is joined once.
  const isPart = (node: number): boolean =>
    faults.labelOf(node) === Label.concat &&
    faults.actionsAt(node).every(({ takers }) => [...takers].some(({ label }) => label === Label.concat));
  const isTelling = (node: number): boolean => !INCIDENTAL.has(faults.labelOf(node)) && !isPart(node);
  const nodes = [...faults.sketch.nodes.keys()];
  const core = distinct([faults.anchor, ...nodes.filter((node) => faults.isRemoved(node) && isTelling(node))]);
  const flows = faults.sketch.edges.filter(isFlow);
  const [downstream, upstream] = [new Set(core), new Set(core)];
  for (const node of downstream) for (const { from, to } of flows) if (from === node) downstream.add(to);
  for (const node of upstream) for (const { from, to } of flows) if (to === node) upstream.add(from);
  const between = [...downstream].filter((node) => upstream.has(node) && faults.labelOf(node));
  const moved = nodes.filter((node) => wasMovedBehind(faults, node));
  return distinct([...core, ...between, ...placesOfRemoval(faults, core).filter(isTelling), ...moved]);
}

/** `idiom` has all the actions that the precondition must hold. */
export function demandsOn(faults: Faults, node: number, idiom: readonly number[]): Part[] {
  if (faults.isRemoved(node)) return [...onRemoved(faults, node, idiom), ...fittingArguments(faults, node)];
  if (node === faults.anchor) return [...onKeptAnchor(faults), ...fittingArguments(faults, node)];
  const order = wasMovedBehind(faults, node) ? faults.edgesFrom(node, "reaches") : [];
  return order.flatMap((edge) => (edge.to === faults.anchor ? [{ edge }] : []));
}

function onKeptAnchor(faults: Faults): Part[] {
  const { anchor, sketch, sites } = faults;
  const having = (name: "never" | "within" | "result", member: string): Part[] =>
    literalsOf(sketch, anchor, [name]).flatMap((each) =>
      predicatesIn(each)[name]?.join() === member ? each.parts : [],
    );
  const gains = (test: (effect: Effect) => boolean): boolean =>
    faults.everyFix(anchor, ({ effects }) => effects.some((effect) => effect.isGained && test(effect)));
  const isStepOnResult = ({ kind, link, witness }: Effect): boolean =>
    link === "own" && ["taker", "followed", "handler"].includes(kind) && isCall(witness?.label ?? "");
  const [only, ...others] = faults.operandsOf(anchor).filter(({ label }) => /^para\d/.test(label));
  const isEveryday = others.length === 0 && sites.length > 1 && isCommonMethodName(faults.labelOf(anchor));
  return [
    // With an everyday method, a constant that every fault passes is part of its name.
    ...(only && isEveryday ? faults.constantAt(only.from) : []),
    // Whoever is handed the value may do what is missing here.
    ...(faults.labelOf(anchor) !== Label.method && gains(isStepOnResult) ? having("never", "escapes") : []),
    // A value that is only handed on needs no test.
    ...(gains(({ kind, detail }) => kind === "taker" && detail === Label.nullCheck)
      ? having("result", "dereferenced")
      : []),
    // An exception can be passed only where one was caught.
    ...(gains(({ kind, detail }) => kind === "argument" && detail === Label.catch)
      ? having("within", Label.catch)
      : []),
  ];
}

function onRemoved(faults: Faults, node: number, idiom: readonly number[]): Part[] {
  const { sketch, anchor } = faults;
  const own = (name: "effects" | "handsOn" | "takers" | "arity"): Part[] =>
    literalsOf(sketch, node, [name]).flatMap((each) =>
      (predicatesIn(each).handsOn?.length ?? 1) === 1 ? each.parts : [],
    );
  // Code that needs a removed call's result for anything else cannot be fixed in the same way.
  const servesOnlyIdiom = faults.everyFix(node, ({ old, position }) => {
    const removed = idiom.flatMap((other) => (faults.isRemoved(other) && faults.actionsAt(other)[position]) || []);
    return old.arity !== undefined && old.takers.size > 0 && [...old.takers].every((taker) => removed.includes(taker));
  });
  // A replacement that takes the same arguments shows that they do not matter.
  const keepsArguments = faults.everyFix(node, ({ old, effects }) =>
    effects.some(({ witness }) => witness?.label === old.label && witness.arity === old.arity),
  );
  const isDropped = (operand: number): boolean =>
    faults.everyFix(node, ({ change, position }) => {
      const { value } = faults.dataAt(operand)[position] ?? {};
      return ![...change.added].some(({ inputs }) => inputs.some(({ data }) => data.value === value));
    });
  const hasOneArity = joinIn("arity", faults.actionsAt(node))?.length === 1;
  const into = servesOnlyIdiom && node === anchor ? faults.edgesFrom(node, "into") : [];
  return [
    ...own("effects"),
    ...own("handsOn"),
    ...[...faults.edgesFrom(node, "always", "sometimes"), ...into].map((edge) => ({ edge })),
    ...(servesOnlyIdiom ? own("takers") : []),
    ...(hasOneArity && !keepsArguments && node === anchor ? own("arity") : []),
    ...faults.operandsOf(node).flatMap(({ from }) => (isDropped(from) ? faults.constantAt(from) : [])),
  ];
}

/** Of a call's overloads, the fix can be made only for those whose arguments fit what it calls instead. */
function fittingArguments(faults: Faults, node: number): Part[] {
  return faults.operandsOf(node).flatMap(({ from, label }) => {
    const accepted = faults.fixesOf(node).map(({ old, change }) => typesAccepted(old, label, change));
    if (accepted.length === 0 || accepted.includes(undefined)) return [];
    const type = { subtypeOf: distinct(accepted.flatMap((names) => names ?? [])).sort(), orUnknown: true as const };
    return faults.dataAt(from).every((data) => satisfies(data, { type })) ? [{ node: from, predicates: { type } }] : [];
  });
}

/** A step that is dropped without a replacement is wrong only in its place: the next call that its result went into. */
function placesOfRemoval(faults: Faults, nodes: readonly number[]): number[] {
  const takersOf = (node: number): number[] =>
    faults.edgesFrom(node, "into").flatMap(({ to }) => (hasOneLabel(faults.sketch.nodes[to]) ? [to] : []));
  const isBypassed = ({ old, change: { counterparts, added }, effects }: FixedAction): boolean => {
    const takesNothingNew = (taker: ActionNode): boolean | undefined =>
      counterparts.get(taker)?.inputs.every(({ data }) => !data.definitions.some((each) => added.has(each)));
    const isDropped = effects.length === 1 && effects[0]?.kind === "removed";
    return isDropped && old.takers.size > 0 && [...old.takers].every(takesNothingNew);
  };
  const places = new Set(nodes.filter((node) => faults.everyFix(node, isBypassed)).flatMap(takersOf));
  for (const node of places) if (!isCall(faults.labelOf(node))) for (const taker of takersOf(node)) places.add(taker);
  return [...places];
}

/** Whether every fix lets this action come after the anchor, and nothing else before it. */
function wasMovedBehind(faults: Faults, node: number): boolean {
  return faults.everyFix(faults.anchor, ({ effects, position }) => {
    const isMoved = effects.some(
      ({ kind, witness }) => kind === "reordered" && witness === faults.actionsAt(node)[position],
    );
    return isMoved && !effects.some(({ kind, link }) => kind === "prepared" && link !== "none");
  });
}
