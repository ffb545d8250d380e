import type { Graph } from "../graph/graph.js";
import { findViolations, type Violation } from "../match/violations.js";
import type { Formula } from "../rule/formula.js";
import { type ExampleFile, examplesDigest, type LearnedRule, LEARNER_VERSION } from "../rule/learned-file.js";
import { type Anchoring, anchorings } from "./anchors.js";
import { listPlaces, NoRule } from "./errors.js";
import { readExamples } from "./examples.js";
import { shortestFix } from "./sample-fix.js";
import type { ExampleSite } from "./sites.js";
import { synthesise, TooGeneral } from "./synthesise.js";

export interface LearnInput {
  id: string;
  examples: readonly ExampleFile[];
  /** When the folder extends a library rule. */
  libraryExamples?: readonly ExampleFile[];
  onProgress?: (step: string) => void;
  /** Has Z3, rather than the search, check the finished rule against every example. */
  confirmWithSolver?: boolean;
}

const MAX_ANCHORINGS = 4;

/**
 * Learns a rule that flags every violating example and no conforming one. Throws NoRule when there
 * is none, and InputError when a file is no example.
 */
export async function learnRule({
  id,
  examples,
  libraryExamples,
  onProgress = () => undefined,
  confirmWithSolver = false,
}: LearnInput): Promise<LearnedRule> {
  onProgress("reading the examples");
  const read = await readExamples(id, [libraryExamples ?? [], examples]);
  let failure: NoRule | undefined;
  for (const anchoring of anchorings(read).slice(0, MAX_ANCHORINGS)) {
    try {
      const formula = await synthesise(anchoring, onProgress);
      await confirm(formula, anchoring, confirmWithSolver);
      const fix = shortestFix(anchoring.violating);
      return {
        learner: LEARNER_VERSION,
        examples: examplesDigest(examples),
        ...(libraryExamples && { libraryExamples: examplesDigest(libraryExamples) }),
        formula,
        ...(fix && { fix }),
      };
    } catch (error) {
      if (!(error instanceof NoRule)) throw error;
      failure ??= error;
      // Another anchor would only dodge a marked example that contradicts the rule.
      const isMarked = error.culprits.some((place) =>
        read.markers.some(({ file, line }) => file === place.file && line === place.line),
      );
      if (
        isMarked ||
        (error instanceof TooGeneral && anchoring.violating.every(({ anchor }) => anchor.arity !== undefined))
      )
        break;
    }
  }
  throw failure ?? new NoRule("The examples have nothing in common.");
}

/** The finished rule is run as a review would run it, whatever the steps before believed. */
async function confirm(formula: Formula, { violating, conforming }: Anchoring, withSolver: boolean): Promise<void> {
  const wrong: ExampleSite[] = [];
  const violationsIn = new Map<Graph, Violation[]>();
  for (const site of [...violating, ...conforming]) {
    const violations =
      violationsIn.get(site.graph) ?? (await findViolations(formula, site.graph, withSolver ? 0 : undefined));
    violationsIn.set(site.graph, violations);
    const isFlagged = violations.some(
      ({ anchor }) => anchor.start === site.anchor.start && anchor.label === site.anchor.label,
    );
    if (isFlagged !== violating.includes(site)) wrong.push(site);
  }
  if (wrong.length === 0) return;
  throw new NoRule(
    `The rule that the other examples give is wrong about ${listPlaces(wrong)}. Simplify that code to the fault and what makes it safe.`,
    wrong,
  );
}
