import { NoRule } from "../learn/errors.js";
import { learnRule } from "../learn/learn-rule.js";
import type { Formula } from "../rule/formula.js";
import { InputError } from "../support/input-error.js";
import type { ExampleFile, LearnedRule } from "../rule/learned-file.js";
import { type ExampleSet, stemOf } from "../rulebook/example-sets.js";
import { MAX_EXAMPLE_FILES } from "../source/limits.js";
import { isFlagged, isFlaggedBySolver, type PastFinding, type Specimen, specimenOf } from "./specimen.js";

/** Fixes that someone asked the rule to learn. They are taken or refused together. */
export interface Lesson {
  key: string;
  fixes: ExampleSet[];
}

export interface RefinementRequest {
  id: string;
  examples: ExampleFile[];
  libraryExamples?: ExampleFile[];
  context?: ExampleFile[];
  /** The formula that reviews use now; none for a new rule. */
  formula?: Formula;
  findings: PastFinding[];
  lessons?: Lesson[];
  /** The stems of false alarms that maintainers have decided on, which are not offered again. */
  settled?: string[];
  /** Learns the folder even if there is nothing to add to it. */
  relearn?: boolean;
}

export interface Refusal {
  key: string;
  reason: string;
  /** Whether the learner blames this very code, rather than a limit or another example. */
  isBlamed: boolean;
  /** The findings voted Useful that it cannot be told from. */
  rivals: string[];
}

export interface Refinement {
  /** Follows from the request's examples and `added`. Absent if there is nothing to learn, or nothing can be. */
  rule?: LearnedRule;
  /** Why the folder admits no rule even with nothing added. */
  failure?: string;
  added: ExampleSet[];
  /** The rest are keys. These findings are flagged now. */
  flagged: string[];
  /** Those of them that the new rule spares. */
  vanishing: string[];
  /** The false alarms and the lessons that became examples. */
  taken: string[];
  /** The findings voted Useful that became examples, since the rule would have lost them otherwise. */
  steering: string[];
  refused: Refusal[];
}

interface Offer {
  key: string;
  sets: ExampleSet[];
}

type Attempt = { steering: Specimen[] } & ({ rule: LearnedRule } | { error: NoRule | InputError });

/**
 * Learns a rule again with as many of its false alarms and lessons as admit one. Z3 confirms that
 * the result flags every violating example and every finding voted Useful.
 */
export async function refine(request: RefinementRequest): Promise<Refinement> {
  const { id, formula, findings, lessons = [], settled = [], relearn = false } = request;
  const flagged: PastFinding[] = [];
  const offers = lessons.map(({ key, fixes }) => ({ key, sets: fixes }));
  for (const finding of findings) {
    if (!formula || !(await isFlagged(formula, finding))) continue;
    flagged.push(finding);
    const specimen = finding.verdict === "false alarm" && (await specimenOf(finding, id, formula));
    if (specimen && !settled.includes(specimen.stem)) offers.push({ key: finding.key, sets: [specimen] });
  }
  const useful = flagged.filter(({ verdict }) => verdict === "useful");
  const search = new Search(request, useful);
  const { refused } = search;
  const nothing = { added: [], flagged: keysOf(flagged), vanishing: [], taken: [], steering: [], refused };
  const kept = await search.largestLearnable(offers);
  if (kept.length === 0 && !relearn) {
    // If all was refused, the fault may lie with the folder.
    const hasExamples = request.examples.length > 0 || request.libraryExamples !== undefined;
    const bare = refused.length > 0 && hasExamples ? await search.attempt([]) : undefined;
    return bare && "error" in bare ? { ...nothing, failure: bare.error.message } : nothing;
  }

  const final = await search.attempt(kept, true);
  if ("error" in final) {
    search.refuse(kept, final);
    return { ...nothing, failure: final.error.message };
  }
  const vanishing: string[] = [];
  for (const finding of flagged) if (!(await isFlagged(final.rule.formula, finding))) vanishing.push(finding.key);
  return {
    ...nothing,
    rule: final.rule,
    added: search.newSets(kept, final.steering),
    vanishing,
    taken: keysOf(kept),
    steering: keysOf(final.steering),
  };
}

function isBlamed({ sets }: Offer, error: Error): boolean {
  return error instanceof NoRule && error.culprits.some(({ file }) => sets.some(({ stem }) => stem === stemOf(file)));
}

function keysOf(items: readonly { key: string }[]): string[] {
  return items.map(({ key }) => key);
}

class Search {
  readonly refused: Refusal[] = [];

  constructor(
    private readonly request: RefinementRequest,
    private readonly useful: PastFinding[],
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
      const alone = offers.length === 1 ? attempt : await this.attempt([...kept, offer]);
      if ("rule" in alone) kept.push(offer);
      else this.refuse([offer], alone);
    }
    return kept;
  }

  /** Adds the Useful findings that the rule would lose, one at a time, until it loses none. */
  async attempt(offers: Offer[], bySolver = false): Promise<Attempt> {
    const { id, libraryExamples, context, formula } = this.request;
    const steering: Specimen[] = [];
    try {
      for (;;) {
        const examples = [...this.request.examples, ...this.newSets(offers, steering).flatMap(({ files }) => files)];
        if (examples.length > MAX_EXAMPLE_FILES) {
          throw new NoRule(`A rule can have at most ${MAX_EXAMPLE_FILES} example files. Keep those that differ most.`);
        }
        const rule = await learnRule({ id, examples, libraryExamples, context, confirmWithSolver: bySolver });
        const lost = await this.firstLost(rule.formula, bySolver);
        if (!lost) return { steering, rule };
        const specimen = formula && !keysOf(steering).includes(lost.key) && (await specimenOf(lost, id, formula));
        if (!specimen) throw new NoRule("The rule would lose a finding that was voted Useful.");
        steering.push(specimen);
      }
    } catch (error) {
      if (error instanceof NoRule || error instanceof InputError) return { steering, error };
      throw error;
    }
  }

  refuse(offers: Offer[], { error, steering }: Attempt & { error: Error }): void {
    const rivals = keysOf(steering);
    for (const offer of offers) {
      this.refused.push({ key: offer.key, reason: error.message, isBlamed: isBlamed(offer, error), rivals });
    }
  }

  /** Without those that the folder has already, perhaps as a maintainer has edited them. */
  newSets(offers: Offer[], steering: Specimen[]): ExampleSet[] {
    const sets = new Map([...offers.flatMap((offer) => offer.sets), ...steering].map((set) => [set.stem, set.files]));
    for (const { name } of this.request.examples) sets.delete(stemOf(name));
    return [...sets].map(([stem, files]) => ({ stem, files }));
  }

  private async firstLost(formula: Formula, bySolver: boolean): Promise<PastFinding | undefined> {
    const isKept = bySolver ? isFlaggedBySolver : isFlagged;
    for (const finding of this.useful) if (!(await isKept(formula, finding))) return finding;
    return undefined;
  }
}
