import { isDeepStrictEqual } from "node:util";
import type { Formula, Pattern } from "../rule/formula.js";
import type { ExampleFile, LearnedRule } from "../rule/learned-file.js";
import type { ExampleSet } from "../rulebook/example-sets.js";
import { MAX_EXAMPLE_FILES } from "../source/limits.js";
import { choicesFor, type ReasonChoice, steeredSpecimen } from "./choices.js";
import { keysOf, type Offer, type Refusal, type Relearned, Relearning, type RuleAsItStands } from "./relearning.js";
import { isFlagged, isMended, type PastFinding, specimenOf } from "./specimen.js";

/** Fixes that someone asked the rule to learn. They are taken or refused together. */
export interface Lesson {
  key: string;
  fixes: ExampleSet[];
}

export interface RefinementRequest extends RuleAsItStands {
  /** Oldest first. */
  findings: PastFinding[];
  lessons?: Lesson[];
  /** The stems of examples that maintainers have decided on, which are not offered again. */
  settled?: string[];
  /** Learns the folder even if there is nothing to add to it. */
  relearn?: boolean;
}

export interface Refinement {
  /** Follows from the request's folder, `added` and `context`. Absent if there is nothing to learn, or nothing can be. */
  rule?: LearnedRule;
  /** What the rule is about, before anything spares it. */
  scopes: Pattern[];
  /** Why the folder admits no rule even with nothing added. */
  failure?: string;
  added: ExampleSet[];
  /** The files of the folder's context that are new or changed. */
  context: ExampleFile[];
  /** The rest are keys, or by key. These findings are flagged now. */
  flagged: string[];
  /** Those of them that were voted Useful, or were fixed. */
  useful: string[];
  /** Those of them that the new rule spares. */
  vanishing: string[];
  /** The false alarms and the lessons that became examples. */
  taken: string[];
  /** The Useful findings that became examples, since the rule would have lost them otherwise. */
  steering: string[];
  /** Those that became examples so that no later refinement loses them. */
  guarding: string[];
  refused: Refusal[];
  /** The stated reason that a false alarm's example names. */
  heeded: Record<string, string>;
  choices: Record<string, ReasonChoice[]>;
}

/** Each of these costs a run of the learner, or several. */
const MOST_GUARDS = 5;
const MOST_FINDINGS_WITH_CHOICES = 5;

/**
 * Learns a rule again with as many of its false alarms and lessons as admit one. Z3 confirms that
 * the result flags every violating example and every Useful finding.
 */
export async function refine(request: RefinementRequest): Promise<Refinement> {
  const { lessons = [], settled = [], relearn = false } = request;
  const flagged = await stillFlagged(request);
  const useful = flagged.filter(({ verdict }) => verdict === "useful");
  const relearning = new Relearning(request, useful);
  const { offers: votes, ...explained } = await falseAlarmsAmong(flagged, relearning, settled);
  const { refused } = relearning;
  const nothing = {
    ...{ scopes: [], added: [], context: [], vanishing: [], taken: [], steering: [], guarding: [] },
    ...{ flagged: keysOf(flagged), useful: keysOf(useful), refused, ...explained },
  };
  const kept = await relearning.largestLearnable([
    ...lessons.map(({ key, fixes }) => ({ key, sets: fixes })),
    ...votes,
  ]);
  if (kept.length === 0 && !relearn) {
    // If all was refused, the fault may lie with the folder.
    const hasExamples = request.examples.length > 0 || request.libraryExamples !== undefined;
    const bare = refused.length > 0 && hasExamples ? await relearning.attempt([]) : undefined;
    return bare && "error" in bare ? { ...nothing, failure: bare.error.message } : nothing;
  }

  const confirmed = await relearning.attempt(kept, true);
  if ("error" in confirmed) {
    relearning.refuse(kept, confirmed);
    return { ...nothing, failure: confirmed.error.message };
  }
  const { guards, final } = await withGuards(relearning, kept, confirmed, settled);
  const additions = [...[...kept, ...guards].flatMap(({ sets }) => sets), ...final.steering];
  const vanishing: string[] = [];
  for (const finding of flagged) if (!(await isFlagged(final.rule.formula, finding))) vanishing.push(finding.key);
  return {
    ...nothing,
    rule: final.rule,
    scopes: final.scopes,
    added: relearning.newAmong(additions),
    context: relearning.inputWith(additions).context.filter((file) => !request.context?.includes(file)),
    vanishing,
    taken: keysOf(kept),
    steering: keysOf(final.steering),
    guarding: keysOf(guards),
  };
}

/** A finding that was fixed counts as Useful, unless votes have decided. */
async function stillFlagged({ formula, findings }: RefinementRequest): Promise<PastFinding[]> {
  const flagged: PastFinding[] = [];
  for (const finding of findings) {
    if (!formula || !(await isFlagged(formula, finding))) continue;
    flagged.push(!finding.verdict && (await isMended(formula, finding)) ? { ...finding, verdict: "useful" } : finding);
  }
  return flagged;
}

async function falseAlarmsAmong(
  flagged: readonly PastFinding[],
  relearning: Relearning,
  settled: readonly string[],
): Promise<Pick<Refinement, "heeded" | "choices"> & { offers: Offer[] }> {
  const { id, formula } = relearning.rule;
  const offers: Offer[] = [];
  const heeded: Refinement["heeded"] = {};
  const choices: Refinement["choices"] = {};
  for (const finding of flagged.filter(({ verdict }) => verdict === "false alarm")) {
    const { key, isWaiting, wantsChoices } = finding;
    const plain = formula && (await specimenOf(finding, id, formula));
    if (!plain) continue;
    const steered = await steeredSpecimen(relearning, finding, formula);
    const specimen = steered?.specimen ?? plain;
    if (settled.includes(specimen.stem)) continue;
    offers.push({ key, sets: [specimen], isWaiting });
    if (steered) heeded[key] = steered.reason;
    else if (wantsChoices && Object.keys(choices).length < MOST_FINDINGS_WITH_CHOICES) {
      choices[key] = await choicesFor(relearning, plain, formula);
    }
  }
  return { offers, heeded, choices };
}

/**
 * Stored code expires, and `--useful` holds for one run, so the newest Useful findings join the folder.
 * One that would change the rule stays out: nobody asked for that change.
 */
async function withGuards(
  relearning: Relearning,
  kept: Offer[],
  confirmed: Relearned,
  settled: readonly string[],
): Promise<{ guards: Offer[]; final: Relearned }> {
  const candidates = await guardCandidates(relearning, confirmed, settled);
  let best = { guards: [] as Offer[], final: confirmed };
  const tryWith = async (guards: Offer[]): Promise<boolean> => {
    const final = await relearning.attempt([...kept, ...guards]);
    const isSame = "rule" in final && isDeepStrictEqual(final.rule.formula, confirmed.rule.formula);
    if (isSame) best = { guards, final };
    return isSame;
  };
  if (candidates.length === 0 || (await tryWith(candidates)) || candidates.length === 1) return best;
  for (const candidate of candidates) await tryWith([...best.guards, candidate]);
  return best;
}

async function guardCandidates(
  relearning: Relearning,
  { steering }: Relearned,
  settled: readonly string[],
): Promise<Offer[]> {
  const { id, formula, examples } = relearning.rule;
  const candidates: Offer[] = [];
  // Half of the folder is kept for examples that teach something.
  if (!formula || examples.length > MAX_EXAMPLE_FILES / 2) return candidates;
  for (const finding of relearning.useful.filter(({ key }) => !keysOf(steering).includes(key)).reverse()) {
    const specimen = await leanSpecimen(finding, id, formula);
    if (!specimen || settled.includes(specimen.stem) || relearning.newAmong([specimen]).length === 0) continue;
    if (candidates.push({ key: finding.key, sets: [specimen] }) === MOST_GUARDS) break;
  }
  return candidates;
}

/** Outlines come along only if the fault does not show without them. */
async function leanSpecimen(finding: PastFinding, id: string, formula: Formula): ReturnType<typeof specimenOf> {
  return (await specimenOf({ ...finding, outlines: [] }, id, formula)) ?? specimenOf(finding, id, formula);
}
