import type { Analyzer } from "../analysis/analyzer.js";
import type { RepositoryApi } from "../github/client.js";
import { commitSource } from "../github/commit-source.js";
import { isFailedRequest } from "../github/errors.js";
import { GitObjects } from "../github/git-objects.js";
import { MOST_FILES_LISTED, type PullChange, readPullChange } from "../github/change/pull-change.js";
import type { PullRequest } from "../github/pulls.js";
import { FilePair } from "../review/file-pair.js";
import type { Review } from "../review/finding.js";
import { reviewChange } from "../review/review-change.js";
import { loadConfiguration, validateConfigurationChange, type Configuration } from "../rulebook/configuration.js";
import type { InputError } from "../support/input-error.js";
import { configurationUnfetchedNote, diffCutNote, diffFailedNote, restUnlistedNote } from "../wording/trouble.js";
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
  /** For want of some files, a finding may be wrong, or older than the change. */
  isInDoubt: boolean;
  /** A part of the change went unseen, besides the files that the review names as unreadable. */
  isPartial: boolean;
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
  const { comparisonFailure } = change;
  const gaps = comparisonFailure === undefined ? [] : [restUnlistedNote(MOST_FILES_LISTED, comparisonFailure)];
  let headProblems: InputError[] = [];
  try {
    headProblems = await validateConfigurationChange(commitSource(objects, pull.headSha), changedPaths);
  } catch (error) {
    if (!isLastAttempt || !isFailedRequest(error)) throw error;
    gaps.push(configurationUnfetchedNote(error.message));
  }
  const review = await reviewChange(change, configuration, analyzer);
  await allowCommentsWithoutPatch(review, change);
  const doubts = failedReads.conclude();
  const troubles = [...listingTroubles(change), ...gaps, ...doubts];
  const [isInDoubt, isPartial] = [doubts.length > 0, gaps.length > 0];
  return { review, configuration, headProblems, changedPaths, troubles, isInDoubt, isPartial };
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
