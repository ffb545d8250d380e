import { learnEdits } from "../edit/learn/learn-edits.js";
import type { Graph } from "../graph/graph.js";
import { filesInMemory } from "../java/repository/repository-files.js";
import { Repository } from "../java/repository/repository.js";
import { findViolations, type Violation } from "../match/violations.js";
import { type Alternative, ANCHOR, anchorLabels, ANY_ACTION, type Formula, type Pattern } from "../rule/formula.js";
import { type ExampleFile, examplesDigest, type LearnedRule, LEARNER_VERSION } from "../rule/learned-file.js";
import { UnreadableSource } from "../source/errors.js";
import { distinct, groupBy, sortedBy, sum } from "../support/collections.js";
import { InputError } from "../support/input-error.js";
import type { Census } from "./census/census.js";
import { censusIn, outlinesIn } from "./census/context.js";
import { byFollowing, withFollowed } from "./census/followers.js";
import { COST } from "./costs.js";
import { listPlaces, NoRule, type Place } from "./errors.js";
import { type Examples, readExamples } from "./examples/examples.js";
import { formsOf } from "./examples/forms.js";
import { shortestFix } from "./examples/sample-fix.js";
import { type ExampleSite, isFlaggedAt } from "./examples/sites.js";
import { spoil } from "./examples/spoil.js";
import { alternativesFor } from "./search/alternatives.js";
import { type Anchoring, anchorings, mayLeaveOut, placeOf } from "./search/anchors.js";
import type { Evidence, Hypothesis } from "./search/search.js";

export interface LearnInput {
  id: string;
  examples: readonly ExampleFile[];
  /** When the folder extends a library rule. */
  libraryExamples?: readonly ExampleFile[];
  /** What was taken from the repository, as the files of the folder's `context`. */
  context?: readonly ExampleFile[];
  onProgress?: (step: string) => void;
  /** Has Z3, rather than the search, check the finished rule against every example. */
  confirmWithSolver?: boolean;
  /** Hears of each way in which a conforming line could be spared. */
  onExplanation?: Evidence["onExplanation"];
}

export interface Learning {
  rule: LearnedRule;
  /** Fixes that are of another kind than the rest, and that the rule does not follow. */
  leftOut: Place[];
  notes: InputError[];
  /** What each alternative is about, before anything spares it. */
  scopes: Pattern[];
  /** Rules that fit the examples nearly as well. */
  rivals: Formula[];
}

interface Attempt {
  anchoring: Anchoring;
  hypotheses: Hypothesis[];
  cost: number;
}

const MAX_ANCHORINGS = 6;
const MAX_SPOILED_WITNESSES = 8;

/** Throws NoRule when the examples admit no rule, and InputError when a file is no example. */
export async function learnRule(input: LearnInput): Promise<LearnedRule> {
  return (await learnInFull(input)).rule;
}

/** `live` stands in for the folder's context while that is being taken. */
export async function learnInFull(
  input: LearnInput,
  live?: { repository: Repository; census: Census },
): Promise<Learning> {
  const {
    id,
    examples,
    libraryExamples,
    context = [],
    onProgress = () => undefined,
    confirmWithSolver = false,
  } = input;
  onProgress("reading the examples");
  const repository = live?.repository ?? new Repository(filesInMemory(outlinesIn(context)));
  const read = await readExamples(id, [libraryExamples ?? [], examples], repository.neighboursOf(""));
  onProgress("searching for the rule");
  const [main, ...forms] = formsOf(read);
  const census = live?.census ?? censusIn(context);
  const attempts = await attemptsAt(main, input.onExplanation, census ? COST.anchor.following : 0);
  const further: Attempt[] = [];
  for (const form of forms) further.push((await attemptsAt(form, input.onExplanation))[0]);
  onProgress("weighing what the examples share");
  const close = attempts.filter(({ cost }) => cost <= attempts[0].cost + COST.rival);
  const [best = attempts[0], ...others] = census ? await byFollowing(close, census) : close;
  const ofForms = further.flatMap((attempt) => attempt.hypotheses);
  const hypotheses = [...(census ? await weighed(best.anchoring, census) : best.hypotheses), ...ofForms];
  const formula = formulaOf(hypotheses);
  for (const { anchoring } of [best, ...further]) await confirm(formula, anchoring, confirmWithSolver);

  const fix = shortestFix(best.anchoring.violating);
  const edits = learnEdits(
    best.anchoring.violating.flatMap(({ change, graph, anchor }) =>
      change?.before === graph ? { before: graph.method, after: change.after.method, anchor: anchor.start } : [],
    ),
    formula,
  );
  const rule = {
    learner: LEARNER_VERSION,
    examples: examplesDigest(examples),
    ...(libraryExamples && { libraryExamples: examplesDigest(libraryExamples) }),
    formula,
    ...(fix && { fix }),
    ...(edits.length > 0 && { edits }),
  };
  const variants = hypotheses.flatMap((own) =>
    own.rivals.map((rival) => formulaOf(hypotheses.map((each) => (each === own ? rival : each)))),
  );
  const rivals = [
    ...variants,
    ...others
      .filter(({ cost }) => cost <= best.cost + COST.rival)
      .map((other) => formulaOf([...other.hypotheses, ...ofForms])),
  ];
  return {
    rule,
    leftOut: best.anchoring.leftOut.map(placeOf),
    notes: [...read.notes, ...lonesIn(best, id)],
    scopes: hypotheses.map(({ scope }) => scope),
    rivals,
  };
}

/** Cheapest first. An anchoring costs at least its own price, so the search ends once none can win, even with the `margin` that a census may give it. */
async function attemptsAt(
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

/** An alternative that rests on one marked line among several has probably learned that line by heart. */
function lonesIn({ anchoring: { violating }, hypotheses }: Attempt, id: string): InputError[] {
  const problem = "this fault shares no pattern with the others, so the rule may only describe this line.";
  const remedy = `Add another like it and mark both \`// ruleid: ${id} as WORD\`, or remove it.`;
  return hypotheses.flatMap((each) => {
    const [only, ...others] = violating.filter((site) => isFlaggedAt(each, site));
    const isLone = only && !only.change && others.length === 0 && violating.length > 2 && each.cost > 0;
    return isLone ? [new InputError(only.file, only.line, `${problem} ${remedy}`)] : [];
  });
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

function hypothesesFor(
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

async function weighed(anchoring: Anchoring, census: Census): Promise<Hypothesis[]> {
  const all: Hypothesis[] = [];
  for (const own of await hypothesesFor(anchoring, { census }))
    all.push(...(await withFollowed(own, anchoring, census)));
  return all;
}

/** Alternatives that differ only in the anchor's name become one. */
function formulaOf(hypotheses: readonly Alternative[]): Formula {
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
async function confirm(formula: Formula, { violating, conforming }: Anchoring, withSolver: boolean): Promise<void> {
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
