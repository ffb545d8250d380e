// Searches at each likely anchoring, and keeps the rules that stand up to every example.

import type { Graph } from "../../graph/graph.js";
import { findViolations, type Violation } from "../../match/violations.js";
import { type Alternative, ANCHOR, anchorLabels, ANY_ACTION, type Formula } from "../../rule/formula.js";
import { UnreadableSource } from "../../source/errors.js";
import { distinct, groupBy, sortedBy, sum } from "../../support/collections.js";
import { COST } from "../costs.js";
import { listPlaces, NoRule } from "../errors.js";
import type { Examples } from "../examples/examples.js";
import type { ExampleSite } from "../examples/sites.js";
import { spoil } from "../examples/spoil.js";
import { alternativesFor } from "./alternatives.js";
import { type Anchoring, anchorings, mayLeaveOut } from "./anchors.js";
import type { Evidence, Hypothesis } from "./search.js";

export interface Attempt {
  anchoring: Anchoring;
  hypotheses: Hypothesis[];
  cost: number;
}

const MAX_ANCHORINGS = 6;
const MAX_SPOILED_WITNESSES = 8;

/** Cheapest first. An anchoring costs at least its own price, so the search ends once none can win, even with the `margin` that a census may give it. */
export async function attemptsAt(
  examples: Examples,
  onExplanation: Evidence["onExplanation"],
  margin = 0,
): Promise<[Attempt, ...Attempt[]]> {
  const attempts: Attempt[] = [];
  let failure: NoRule | undefined;
  let pending = anchorings(examples);
  const ceiling = (pending[0]?.cost ?? 0) + COST.anchor.doubt;
  for (
    let tries = 0, anchoring = pending.shift();
    anchoring && tries < MAX_ANCHORINGS;
    tries++, anchoring = pending.shift()
  ) {
    const toBeat = attempts.map((each) => each.cost + (each.anchoring.witnesses.length > 0 ? margin : 0));
    if (anchoring.cost > Math.min(ceiling, ...toBeat)) break;
    try {
      const hypotheses = await hypothesesFor(anchoring, { census: undefined, onExplanation });
      await confirm(formulaOf(hypotheses), anchoring, false);
      // More conforming examples call for a longer rule, but not for more alternatives.
      const length = sum(hypotheses.map(({ cost }) => cost)) / Math.sqrt(anchoring.conforming.length || 1);
      const complexity = length + COST.anchor.alternative * (hypotheses.length - 1);
      attempts.push({ anchoring, hypotheses, cost: anchoring.cost + COST.anchor.complexity * complexity });
    } catch (error) {
      if (!(error instanceof NoRule)) throw error;
      failure ??= error;
      // Another anchor would only dodge a marked example that contradicts the fixes.
      const blamed = examples.markers.filter(({ file, line }) =>
        error.culprits.some((place) => file === place.file && line === place.line),
      );
      if (blamed.some(({ reason }) => reason ?? examples.fixes.length) && attempts.length === 0) break;
      pending = sortedBy([...pending, ...withoutBlamed(anchoring, error, examples)], ({ cost }) => cost);
    }
  }
  const [best, ...others] = sortedBy(attempts, ({ cost }) => cost);
  if (!best) throw failure ?? new NoRule("The examples have nothing in common.");
  return [best, ...others];
}

/** Leaving a fix out has its price, where otherwise one odd example would sink all. */
function withoutBlamed(anchoring: Anchoring, { culprits }: NoRule, { fixes }: Examples): Anchoring[] {
  const blamed = fixes.filter(({ after }) => culprits.some(({ file }) => file === after));
  const leftOut = [...anchoring.leftOut, ...blamed];
  if (blamed.length === 0 || !mayLeaveOut(leftOut.length, fixes.length)) return [];
  const stays = ({ file }: ExampleSite): boolean =>
    !blamed.some(({ before, after }) => file === before || file === after);
  const { violating, conforming, witnesses, isAny } = anchoring;
  const cost = anchoring.cost + (COST.anchor.leftOut * blamed.length) / fixes.length;
  return [
    {
      violating: violating.filter(stays),
      conforming: conforming.filter(stays),
      witnesses: witnesses.filter(([site]) => stays(site)),
      isAny,
      leftOut,
      cost,
    },
  ];
}

export function hypothesesFor(
  { violating, conforming, witnesses, isAny }: Anchoring,
  more: Pick<Evidence, "census" | "onExplanation">,
): Promise<Hypothesis[]> {
  const caught = [...violating, ...conforming].flatMap(({ graph }) =>
    graph.actions.flatMap((action) => action.caught ?? []),
  );
  const effects = violating.flatMap(({ change }) => [...(change?.effects ?? [])]);
  return alternativesFor(violating, {
    conforming,
    spoiled: witnesses.slice(0, MAX_SPOILED_WITNESSES).flatMap(([site, witness]) => spoil(site, witness)),
    ...more,
    exceptions: distinct(caught.map(({ name }) => name)).sort(),
    removed: new Set(effects.flatMap(([{ label }, [first]]) => (first?.kind === "removed" ? [label] : []))),
    isAny,
    hasFixes: violating.some(({ change }) => change),
  });
}

/** Alternatives that differ only in the anchor's name become one. */
export function formulaOf(hypotheses: readonly Alternative[]): Formula {
  const named = ({ pre, posts }: Alternative, label: string[]): Alternative => ({
    pre: { ...pre, nodes: { ...pre.nodes, [ANCHOR]: { ...pre.nodes[ANCHOR], label } } },
    posts,
  });
  const groups = [...groupBy(hypotheses, (each) => JSON.stringify(named(each, []))).values()];
  return {
    alternatives: groups.flatMap((same) =>
      same.slice(0, 1).map((first) => named(first, distinct(same.flatMap(anchorLabels)).sort())),
    ),
  };
}

/** The finished rule is run as a review would run it, whatever the steps before believed. */
export async function confirm(
  formula: Formula,
  { violating, conforming }: Anchoring,
  withSolver: boolean,
): Promise<void> {
  const isAny = formula.alternatives.flatMap(anchorLabels).includes(ANY_ACTION);
  const wrong: ExampleSite[] = [];
  const violationsIn = new Map<Graph, Violation[]>();
  for (const site of [...violating, ...conforming]) {
    const violations =
      violationsIn.get(site.graph) ??
      (await findViolations(formula, site.graph, withSolver ? 0 : undefined).catch((error: unknown) => {
        throw error instanceof UnreadableSource
          ? new NoRule(`In ${listPlaces([site])}, ${error.message}`, [site])
          : error;
      }));
    violationsIn.set(site.graph, violations);
    // Of several uses of one value, the first is reported.
    const mayBeEarlier = isAny && site.change?.before === site.graph;
    const isFlagged = violations.some(({ anchor }) =>
      mayBeEarlier
        ? anchor.start <= site.anchor.start
        : anchor.start === site.anchor.start && anchor.label === site.anchor.label,
    );
    if (isFlagged !== violating.includes(site)) wrong.push(site);
  }
  if (wrong.length === 0) return;
  throw new NoRule(
    `The rule that the other examples give is wrong about ${listPlaces(wrong)}. Simplify that code to the fault and what makes it safe.`,
    wrong,
  );
}
