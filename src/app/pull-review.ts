import type { RepositoryApi } from "../github/client.js";
import { commitSource } from "../github/commit-source.js";
import { hasStatus } from "../github/errors.js";
import { GitObjects } from "../github/git-objects.js";
import { MOST_FILES_LISTED, readPullChange } from "../github/pull-change.js";
import { getPullRequest, type PullRequest } from "../github/pulls.js";
import { postReview } from "../github/review-comments.js";
import type { Analyzer } from "../analysis/analyzer.js";
import { loadConfiguration, validateConfigurationChange, type Configuration } from "../rulebook/configuration.js";
import type { Review } from "../review/finding.js";
import type { Plan } from "../review/plan.js";
import { reviewChange } from "../review/review-change.js";
import { commentBody, reviewBody } from "../wording/comment.js";
import type { InputError } from "../support/input-error.js";

/* The steps of a review that need no database. The App and `precedent review` share them. */

export interface Examination {
  review: Review;
  configuration: Configuration;
  /** Mistakes in the settings and rules that the pull request itself changes. */
  headProblems: InputError[];
  changedPaths: string[];
}

export type Posting =
  { outcome: "posted"; reviewId: number } | { outcome: "overtaken" } | { outcome: "refused"; reason: string };

/** Finds what a pull request introduces, judged by the rules and settings of its base. */
export async function examinePull(api: RepositoryApi, pull: PullRequest, analyzer: Analyzer): Promise<Examination> {
  const objects = new GitObjects(api, pull.repositoryId);
  // The branch as it is now, so that a rule that was just merged counts at once.
  const base = pull.state === "open" ? pull.baseBranch : pull.baseSha;
  const [configuration, change] = await Promise.all([
    loadConfiguration(commitSource(objects, base)),
    readPullChange(api, objects, pull),
  ]);
  const changedPaths = change.files.flatMap(({ path, previousPath }) => (previousPath ? [path, previousPath] : path));
  const headProblems = await validateConfigurationChange(commitSource(objects, pull.headSha), changedPaths);
  const review = await reviewChange(change, configuration, analyzer);
  if (change.files.length >= MOST_FILES_LISTED && pull.changedFiles > change.files.length) {
    const path = `${pull.changedFiles - change.files.length} more files`;
    const reason = `GitHub lists only the first ${MOST_FILES_LISTED} files of a pull request; run \`precedent check --base\``;
    review.skipped.push({ path, kind: "unreadable", reason });
  }
  return { review, configuration, headProblems, changedPaths };
}

/** Posts the plan's comments as one review, unless the pull request has changed since it was examined. */
export async function postComments(api: RepositoryApi, pull: PullRequest, plan: Plan): Promise<Posting> {
  if (await hasChanged(api, pull)) return { outcome: "overtaken" };
  const comments = plan.comments.map((finding) => ({
    path: finding.path,
    line: finding.line,
    body: commentBody(finding),
  }));
  try {
    const review = { commitSha: pull.headSha, body: reviewBody(plan, pull.headSha), comments };
    return { outcome: "posted", reviewId: await postReview(api, pull.number, review) };
  } catch (error) {
    if (!hasStatus(error, 422)) throw error;
    return (await hasChanged(api, pull)) ? { outcome: "overtaken" } : { outcome: "refused", reason: error.message };
  }
}

async function hasChanged(api: RepositoryApi, examined: PullRequest): Promise<boolean> {
  const now = await getPullRequest(api, examined.number);
  return (["headSha", "baseBranch", "state", "draft"] as const).some((field) => now[field] !== examined[field]);
}
