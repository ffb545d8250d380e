import { outlineFile } from "../learn/census/context.js";
import { listPlaces, NoRule } from "../learn/errors.js";
import type { Learning, LearnInput } from "../learn/learn-rule.js";
import type { Formula } from "../rule/formula.js";
import type { ExampleFile } from "../rule/learned-file.js";
import { type ExampleSet, stemOf } from "../rulebook/example-sets.js";
import { MAX_CONTEXT_FILES, MAX_EXAMPLE_FILES } from "../source/limits.js";
import { InputError } from "../support/input-error.js";
import { learnOrRecall } from "./recent-learning.js";
import { isFlagged, isFlaggedBySolver, type PastFinding, type Specimen, specimenOf } from "./specimen.js";

/** A rule's folder, and the formula that reviews use now; none for a new rule. */
export interface RuleAsItStands extends Pick<LearnInput, "id" | "examples" | "libraryExamples" | "context"> {
  formula?: Formula;
}

type Addition = ExampleSet & Partial<Pick<Specimen, "outlines">>;

/** Examples that are taken or refused together. */
export interface Offer {
  key: string;
  sets: Addition[];
  isWaiting?: boolean;
}

export interface Refusal {
  key: string;
  reason: string;
  /** Whether the learner blames this very code, rather than a limit or another example. */
  isBlamed: boolean;
  /** The findings voted Useful that it cannot be told from. */
  rivals: string[];
}

export type Relearned = Learning & { steering: Specimen[] };
type Failure = { error: NoRule | InputError; steering: Specimen[] };

/** Learns one rule again with various additions, never losing a Useful finding. */
export class Relearning {
  readonly refused: Refusal[] = [];

  constructor(
    readonly rule: RuleAsItStands,
    readonly useful: readonly PastFinding[],
  ) {}

  /** All are tried together first, since two examples can show what one alone does not. */
  async largestLearnable(offers: Offer[]): Promise<Offer[]> {
    if (offers.length === 0) return [];
    const attempt = await this.attempt(offers);
    if ("rule" in attempt) return offers;
    const innocent = offers.filter((offer) => !isBlamed(offer, attempt.error));
    const kept = innocent.length < offers.length ? await this.largestLearnable(innocent) : [];
    // One example at fault can get others blamed with it, so each has a try of its own.
    for (const offer of offers.filter((each) => innocent.length === offers.length || !innocent.includes(each))) {
      const alone = offers.length === 1 || offer.isWaiting ? attempt : await this.attempt([...kept, offer]);
      if ("rule" in alone) kept.push(offer);
      else this.refuse([offer], alone);
    }
    return kept;
  }

  /** Adds the Useful findings that the rule would lose, one at a time, until it loses none. */
  async attempt(offers: Offer[], bySolver = false): Promise<Relearned | Failure> {
    const { id, formula } = this.rule;
    const steering: Specimen[] = [];
    try {
      for (;;) {
        const input = this.inputWith([...offers.flatMap(({ sets }) => sets), ...steering]);
        if (input.examples.length > MAX_EXAMPLE_FILES || input.context.length > MAX_CONTEXT_FILES) {
          const limit = `${MAX_EXAMPLE_FILES} example files and ${MAX_CONTEXT_FILES} outlines`;
          throw new NoRule(`A rule can have at most ${limit}. Keep the examples that differ most.`);
        }
        const learning = await learnOrRecall(input, { confirmWithSolver: bySolver });
        const odd = learning.leftOut.filter(({ file }) => !this.rule.examples.some(({ name }) => name === file));
        if (odd.length > 0) {
          throw new NoRule(
            `${listPlaces(odd)} is a different fix from the rule's others. Start another rule with it.`,
            odd,
          );
        }
        const lost = await this.firstLost(learning.rule.formula, bySolver);
        if (!lost) return { ...learning, steering };
        const specimen = formula && !keysOf(steering).includes(lost.key) && (await specimenOf(lost, id, formula));
        if (!specimen) throw new NoRule("The rule would lose a finding that was voted Useful.");
        steering.push(specimen);
      }
    } catch (error) {
      if (error instanceof NoRule || error instanceof InputError) return { steering, error };
      throw error;
    }
  }

  refuse(offers: Offer[], { error, steering }: Failure): void {
    const rivals = keysOf(steering);
    for (const offer of offers) {
      this.refused.push({ key: offer.key, reason: error.message, isBlamed: isBlamed(offer, error), rivals });
    }
  }

  /** The folder as it would be with these additions. */
  inputWith(additions: readonly Addition[]): LearnInput & { context: ExampleFile[] } {
    const { id, examples, libraryExamples, context: stored = [] } = this.rule;
    const context = new Map(stored.map((file) => [file.name, file]));
    for (const file of additions.flatMap(({ outlines = [] }) => outlines.map(outlineFile))) {
      // Of two outlines of one file, the longer has kept more members or bodies.
      if (file.text.length > (context.get(file.name)?.text.length ?? 0)) context.set(file.name, file);
    }
    return {
      id,
      libraryExamples,
      examples: [...examples, ...this.newAmong(additions).flatMap(({ files }) => files)],
      context: [...context.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
    };
  }

  /** Without those that the folder has already, perhaps as a maintainer has edited them. */
  newAmong(additions: readonly Addition[]): ExampleSet[] {
    const sets = new Map(additions.map((set) => [set.stem, set.files]));
    for (const { name } of this.rule.examples) sets.delete(stemOf(name));
    return [...sets].map(([stem, files]) => ({ stem, files }));
  }

  async firstLost(formula: Formula, bySolver = false): Promise<PastFinding | undefined> {
    const isKept = bySolver ? isFlaggedBySolver : isFlagged;
    for (const finding of this.useful) if (!(await isKept(formula, finding))) return finding;
    return undefined;
  }
}

function isBlamed({ sets }: Offer, error: Error): boolean {
  return error instanceof NoRule && error.culprits.some(({ file }) => sets.some(({ stem }) => stem === stemOf(file)));
}

export function keysOf(items: readonly { key: string }[]): string[] {
  return items.map(({ key }) => key);
}
