import type { Analyzer } from "../analysis/analyzer.js";
import type { RepositoryApi } from "../github/client.js";
import { commitSource } from "../github/commit-source.js";
import { GitObjects } from "../github/git-objects.js";
import { MOST_FILES_LISTED, type PullChange, readPullChange } from "../github/pull-change.js";
import type { PullRequest } from "../github/pulls.js";
import { FilePair } from "../review/file-pair.js";
import type { Review } from "../review/finding.js";
import { reviewChange } from "../review/review-change.js";
import { loadConfiguration, validateConfigurationChange, type Configuration } from "../rulebook/configuration.js";
import type { InputError } from "../support/input-error.js";
import { diffCutNote, diffFailedNote } from "../wording/trouble.js";
import { FailedReads } from "./failed-reads.js";

/* Examining needs no database. The App and `precedent review` share it. */

export interface Examination {
  review: Review;
  configuration: Configuration;
  /** Mistakes in the settings and rules that the pull request itself changes. */
  headProblems: InputError[];
  changedPaths: string[];
  /** What GitHub did not provide, and what was done about it. */
  troubles: string[];
}

/**
 * Finds what a pull request introduces, judged by the rules and settings of its base. On the last
 * attempt it makes do with the files that GitHub gives it.
 */
export async function examinePull(
  api: RepositoryApi,
  pull: PullRequest,
  analyzer: Analyzer,
  { isLastAttempt = false } = {},
): Promise<Examination> {
  const objects = new GitObjects(api, pull.repositoryId);
  // The branch as it is now, so that a rule that was just merged counts at once.
  const rules = pull.state === "open" ? pull.rulesBranch : pull.rulesSha;
  const [configuration, pullChange] = await Promise.all([
    loadConfiguration(commitSource(objects, rules)),
    readPullChange(api, objects, pull, { isLastAttempt }),
  ]);
  const failedReads = new FailedReads();
  const change = isLastAttempt ? failedReads.tolerating(pullChange) : pullChange;
  const changedPaths = change.files.flatMap(({ path, previousPath }) => (previousPath ? [path, previousPath] : path));
  const headProblems = await validateConfigurationChange(commitSource(objects, pull.headSha), changedPaths);
  const review = await reviewChange(change, configuration, analyzer);
  await allowCommentsWithoutPatch(review, change);
  const troubles = [...listingTroubles(change), ...failedReads.conclude()];
  return { review, configuration, headProblems, changedPaths, troubles };
}

/** A changed line is part of any diff, so a comment on it is worth trying even if GitHub did not show one. */
async function allowCommentsWithoutPatch({ findings }: Review, change: PullChange): Promise<void> {
  const pairs = new Map(change.unlisted.map((file) => [file.path, new FilePair(file, change)]));
  for (const finding of findings) {
    const diff = await pairs.get(finding.path)?.diff();
    if (diff?.editAt("head", finding.line)) finding.commentable = true;
  }
}

function listingTroubles({ listingFailure, unlisted }: PullChange): string[] {
  if (listingFailure !== undefined) return [diffFailedNote(listingFailure)];
  return unlisted.length > 0 ? [diffCutNote(MOST_FILES_LISTED, unlisted.length)] : [];
}
