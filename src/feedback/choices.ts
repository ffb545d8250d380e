// Why a false alarm is one: the explanations that its voter is offered, and the one that they name.

import type { Formula } from "../rule/formula.js";
import { distinct } from "../support/collections.js";
import { InputError } from "../support/input-error.js";
import { findOrRecallReasons } from "./recent-learning.js";
import type { Relearning } from "./relearning.js";
import { describeReason } from "./rule-change.js";
import { type PastFinding, type Specimen, specimenOf } from "./specimen.js";
import { MOST_CHOICES } from "./votes.js";

export interface ReasonChoice {
  /** The word that follows `because` in a marker. */
  reason: string;
  /** When the rule would be silent. Reads well both as plain text and as Markdown. */
  words: string;
}

const MOST_REASONS_TRIED = 8;
/** The learner's word for the name of the enclosing method. */
const METHOD_NAME = "name";

/** Best first. None would lose a Useful finding. */
export async function choicesFor(relearning: Relearning, specimen: Specimen, before: Formula): Promise<ReasonChoice[]> {
  const place = { file: specimen.files[0]?.name ?? "", line: specimen.line };
  const found = await findOrRecallReasons(relearning.inputWith([specimen]), place, MOST_CHOICES + 1).catch(
    (error: unknown) => {
      // The refinement itself reports a broken folder.
      if (error instanceof InputError) return [];
      throw error;
    },
  );
  const choices: ReasonChoice[] = [];
  // Any two methods differ in their names, so that is offered last, and only if no explanation is believed.
  const likely = found.filter(({ reason, isBelieved }) => isBelieved || reason !== METHOD_NAME);
  const ranked = found.some(({ isBelieved }) => isBelieved) ? likely : distinct([...likely, ...found]);
  for (const { reason, formula } of ranked) {
    const words = describeReason(before, formula);
    if (!words || choices.some((each) => each.words === words) || (await relearning.firstLost(formula))) continue;
    choices.push({ reason, words });
  }
  return choices.slice(0, MOST_CHOICES);
}

/** The example that names the first of the stated reasons from which a rule can be learned. */
export async function steeredSpecimen(
  relearning: Relearning,
  finding: PastFinding,
  formula: Formula,
): Promise<{ specimen: Specimen; reason: string } | undefined> {
  for (const reason of finding.reasons?.slice(0, MOST_REASONS_TRIED) ?? []) {
    const specimen = await specimenOf(finding, relearning.rule.id, formula, reason);
    if (specimen && "rule" in (await relearning.attempt([{ key: finding.key, sets: [specimen] }]))) {
      return { specimen, reason };
    }
  }
  return undefined;
}
