import { NoRule } from "../learn/errors.js";
import { learnRule } from "../learn/learn-rule.js";
import type { Formula } from "../rule/formula.js";
import { InputError } from "../rule/input-error.js";
import type { ExampleFile, LearnedRule } from "../rule/learned-file.js";
import { type ExampleSet, stemOf } from "./example-sets.js";
import { MAX_EXAMPLE_FILES } from "./limits.js";
import { isFlagged, type PastFinding, type Specimen, specimenOf } from "./specimen.js";

/** Fixes that someone asked the rule to learn. They are taken or refused together. */
export interface Lesson {
  key: string;
  fixes: ExampleSet[];
}

export interface RefinementRequest {
  id: string;
  examples: ExampleFile[];
  libraryExamples?: ExampleFile[];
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
  const specimens: Specimen[] = [];
  for (const finding of findings) {
    const specimen = formula && (await specimenOf(finding, id, formula));
    if (specimen) specimens.push(specimen);
  }
  const offers = [
    ...lessons.map(({ key, fixes }) => ({ key, sets: fixes })),
    ...specimens
      .filter(({ verdict, stem }) => verdict === "false alarm" && !settled.includes(stem))
      .map((specimen) => ({ key: specimen.key, sets: [specimen] })),
  ];
  const flagged = specimens.map(({ key }) => key);
  const search = new Search(
    request,
    specimens.filter(({ verdict }) => verdict === "useful"),
  );
  const nothing = { added: [], flagged, vanishing: [], taken: [], steering: [], refused: search.refused };
  const kept = await search.largestLearnable(offers);
  if (kept.length === 0 && !relearn) return nothing;

  const final = await search.attempt(kept, true);
  if ("error" in final) {
    search.refuse(kept, final);
    return { ...nothing, failure: final.error.message };
  }
  const vanishing: string[] = [];
  for (const specimen of specimens) if (!(await isFlagged(final.rule.formula, specimen))) vanishing.push(specimen.key);
  return {
    ...nothing,
    rule: final.rule,
    added: search.newSets(kept, final.steering),
    vanishing,
    taken: kept.map(({ key }) => key),
    steering: final.steering.map(({ key }) => key),
  };
}

class Search {
  readonly refused: Refusal[] = [];

  constructor(
    private readonly request: RefinementRequest,
    private readonly useful: Specimen[],
  ) {}

  /** All are tried together first, since two examples can show what one alone does not. */
  async largestLearnable(offers: Offer[]): Promise<Offer[]> {
    if (offers.length === 0) return [];
    const attempt = await this.attempt(offers);
    if ("rule" in attempt) return offers;
    const blamed = attempt.error instanceof NoRule ? attempt.error.culprits.map(({ file }) => stemOf(file)) : [];
    const innocent = offers.filter(({ sets }) => !sets.some(({ stem }) => blamed.includes(stem)));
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
    const { id, libraryExamples } = this.request;
    const steering: Specimen[] = [];
    try {
      for (;;) {
        const examples = [...this.request.examples, ...this.newSets(offers, steering).flatMap(({ files }) => files)];
        if (examples.length > MAX_EXAMPLE_FILES) {
          throw new NoRule(`A rule can have at most ${MAX_EXAMPLE_FILES} example files. Keep those that differ most.`);
        }
        const rule = await learnRule({ id, examples, libraryExamples, confirmWithSolver: bySolver });
        const lost = await this.firstLost(rule.formula, bySolver);
        if (!lost) return { steering, rule };
        if (steering.includes(lost)) throw new NoRule(`The rule would no longer flag ${lost.stem}.java.`);
        steering.push(lost);
      }
    } catch (error) {
      if (error instanceof NoRule || error instanceof InputError) return { steering, error };
      throw error;
    }
  }

  refuse(offers: Offer[], { error, steering }: Attempt & { error: Error }): void {
    const rivals = steering.map(({ key }) => key);
    this.refused.push(...offers.map(({ key }) => ({ key, reason: error.message, rivals })));
  }

  /** Without those that the folder has already, perhaps as a maintainer has edited them. */
  newSets(offers: Offer[], steering: Specimen[]): ExampleSet[] {
    const sets = new Map([...offers.flatMap((offer) => offer.sets), ...steering].map((set) => [set.stem, set.files]));
    for (const { name } of this.request.examples) sets.delete(stemOf(name));
    return [...sets].map(([stem, files]) => ({ stem, files }));
  }

  private async firstLost(formula: Formula, bySolver: boolean): Promise<Specimen | undefined> {
    for (const specimen of this.useful) if (!(await isFlagged(formula, specimen, bySolver))) return specimen;
    return undefined;
  }
}
