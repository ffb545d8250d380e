// What a rule, or a change to one, comes to in a repository's code.

import type { Formula, Pattern } from "../rule/formula.js";
import { type CodeBase, type QuotedPlace, Survey } from "../survey/survey.js";

export interface Reach {
  /** What the new rule does. */
  flagged: QuotedPlace[];
  spared: QuotedPlace[];
  /** How many places the old rule flags, and those of them that the new one spares. */
  flaggedBefore: number;
  vanishing: QuotedPlace[];
  /** False if files that could hold a finding were left unread. */
  isWhole: boolean;
}

export interface RuleVersions {
  before: Formula | undefined;
  after: Formula;
  /** What `after` is about, before anything spares it. */
  scopes: Pattern[];
}

/** Fewer may all be of the kind that was voted down, in a repository that has little else. */
const LEAST_VANISHING = 5;

export async function reachIn(code: CodeBase, { before, after, scopes }: RuleVersions): Promise<Reach> {
  const survey = new Survey(code);
  const { flagged, spared, files } = await survey.trial(after, scopes, []);
  const reach = { flagged, spared, flaggedBefore: 0, vanishing: [], isWhole: files.read === files.all };
  if (!before) return reach;
  // Both are asked about the same sample.
  const patterns = before.alternatives.map(({ pre }) => pre);
  const [old, now] = [await survey.trial(before, patterns, []), await survey.trial(after, patterns, [])];
  const staying = new Set(now.flagged.map(({ file, line }) => `${line} ${file}`));
  return {
    ...reach,
    flaggedBefore: old.flagged.length,
    vanishing: old.flagged.filter(({ file, line }) => !staying.has(`${line} ${file}`)),
    isWhole: reach.isWhole && old.files.read === old.files.all,
  };
}

/** Whether the change is much the same as turning the rule off. */
export function silencesMost({ flaggedBefore, vanishing }: Reach): boolean {
  return vanishing.length >= LEAST_VANISHING && 2 * vanishing.length > flaggedBefore;
}

/** Spread over the whole list, so that they do not all come from one file. */
export function aFewOf<Item>(items: readonly Item[], count = 5): Item[] {
  const step = Math.max(1, Math.floor(items.length / count));
  return items.filter((_, i) => i % step === 0).slice(0, count);
}
