import { Repository } from "../java/repository/repository.js";
import type { Census, Tally } from "../learn/census/census.js";
import { contextFiles, isTakenFor } from "../learn/census/context.js";
import { type Learning, learnInFull, type LearnInput } from "../learn/learn-rule.js";
import type { ExampleFile } from "../rule/learned-file.js";
import { type CodeBase, Survey, type Trial } from "./survey.js";

/**
 * Takes the context anew if the examples have changed or `refresh` asks for it, learns from the folder's files alone,
 * and tries the rule on the repository.
 */
export async function learnInRepository(
  input: LearnInput,
  code: CodeBase,
  refresh: boolean,
): Promise<Learning & { context: readonly ExampleFile[]; trial: Trial }> {
  const [survey, stored] = [new Survey(code), input.context ?? []];
  const taken = refresh || !isTakenFor(input.examples, stored) ? await takeContext(input, code, survey) : undefined;
  const context = taken?.context ?? stored;
  const learning = taken && context.length === 0 ? taken.learning : await learnInFull({ ...input, context });
  input.onProgress?.("trying the rule on the repository");
  return { ...learning, context, trial: await survey.trial(learning.rule.formula, learning.scopes, learning.rivals) };
}

/** Learns once against the repository itself, and keeps what that looked at. */
async function takeContext(
  input: LearnInput,
  { files }: CodeBase,
  survey: Survey,
): Promise<{ context: ExampleFile[]; learning: Learning }> {
  const [repository, counts] = [new Repository(files), new Map<string, Tally>()];
  const census: Census = async (query) => {
    const tally = await survey.tally(query);
    if (tally) counts.set(query.subject, tally);
    return tally;
  };
  const learning = await learnInFull(input, { repository, census });
  return { context: contextFiles(input.examples, counts, repository.outlines()), learning };
}
