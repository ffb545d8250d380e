import type { Formula } from "../rule/formula.js";
import { groupBy, sortedBy } from "../support/collections.js";
import { NoRule, type Place } from "./errors.js";
import { type LearnInput, learnRule } from "./learn-rule.js";
import type { Explanation } from "./search/search.js";

const MAX_REASONS = 8;

/** The explanations that fit one conforming line, best first, each with the rule that naming it would give. */
export async function reasonsFor(
  input: LearnInput,
  place: Place,
  most = MAX_REASONS,
): Promise<(Explanation & { formula: Formula })[]> {
  const learnWith = (reason: string | undefined, more?: Partial<LearnInput>): Promise<Formula | undefined> => {
    const examples = input.examples.map(({ name, text }) => ({
      name,
      text: name === place.file ? withReason(text, place.line, reason) : text,
    }));
    return learnRule({ ...input, examples, ...more }).then(
      ({ formula }) => formula,
      (error: unknown) => (error instanceof NoRule ? undefined : Promise.reject(error as Error)),
    );
  };
  const heard: Explanation[] = [];
  await learnWith(undefined, {
    onExplanation: ({ file, line }, each) => file === place.file && line === place.line && heard.push(each),
  });
  const ranked = sortedBy(
    heard,
    ({ isBelieved }) => (isBelieved ? 0 : 1),
    ({ price }) => price,
  );
  const found: (Explanation & { formula: Formula })[] = [];
  for (const [best] of [...groupBy(ranked, ({ reason }) => reason).values()].slice(0, MAX_REASONS)) {
    const formula = best && (await learnWith(best.reason));
    if (formula && found.push({ ...best, formula }) === most) break;
  }
  return found;
}

/** Gives the `// ok:` marker that speaks for a line this reason, or none. */
export function withReason(text: string, line: number, reason: string | undefined): string {
  const lines = text.split("\n");
  const at = lines.findLastIndex((each, i) => i < line && /^\s*\/\/\s*ok\s*:/i.test(each));
  const because = reason ? ` because ${reason}` : "";
  return lines
    .map((each, i) => (i === at ? each.replace(/(\s+because\s.*)?(?=\r?$)/i, () => because) : each))
    .join("\n");
}
