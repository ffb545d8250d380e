import type { RepositoryApi } from "../github/client.js";
import { type GitHubError, hasStatus, isFailedRequest } from "../github/errors.js";
import { getPullRequest, type PullRequest } from "../github/pulls.js";
import {
  discardPendingReviews,
  isBlockedByPendingReview,
  isMisplacedComment,
  postReview,
} from "../github/review-comments.js";
import type { ReviewFinding } from "../review/finding.js";
import { marker } from "../review/marker.js";
import type { Plan } from "../review/plan.js";
import { compatibleSuggestions } from "../review/suggestions.js";
import { commentBody, reviewBody } from "../wording/comment.js";
import { fitsSuggestion } from "../wording/suggestion.js";

/* Posting needs no database. The App and `precedent review` share it. */

export interface Posting {
  reviewIds: number[];
  /** The pull request changed since it was examined, so the rest was not sent. */
  isOvertaken: boolean;
  unposted: ReviewFinding[];
  /** Why the first of those could not be posted. */
  failure?: GitHubError;
}

export interface PostingOptions {
  /** Any failure then leaves comments unposted. Otherwise only a refusal does, and the others are thrown. */
  isLastAttempt?: boolean;
  /** An App writes no drafts: a pending review of its own is left from a failure, and is discarded. */
  appLogin?: string;
}

/** Posts the plan's comments as one review. If GitHub refuses the place of some, the others follow in parts. */
export async function postComments(
  api: RepositoryApi,
  pull: PullRequest,
  plan: Plan,
  { isLastAttempt = false, appLogin }: PostingOptions = {},
): Promise<Posting> {
  const isOvertaken = (): Promise<boolean> =>
    hasChanged(api, pull).catch((error: unknown) => {
      // The review names its commit, so at worst its comments show as outdated.
      if (isLastAttempt && isFailedRequest(error)) return false;
      throw error;
    });
  const posting: Posting = { reviewIds: [], isOvertaken: await isOvertaken(), unposted: [] };
  const suggested = compatibleSuggestions(plan.comments.filter(({ fix }) => fix && fitsSuggestion(fix)));

  async function send(findings: ReviewFinding[], body: string): Promise<number> {
    const comments = findings.map((finding) => {
      const range = suggested.has(finding) ? finding.fix : undefined;
      const place = { path: finding.path, startLine: range?.startLine, line: range?.endLine ?? finding.line };
      return { ...place, body: commentBody(finding, range !== undefined) };
    });
    const post = (): Promise<number> => postReview(api, pull.number, { commitSha: pull.headSha, body, comments });
    try {
      return await post();
    } catch (error) {
      if (!appLogin || !isBlockedByPendingReview(error)) throw error;
      await discardPendingReviews(api, pull.number, appLogin);
      return post();
    }
  }

  async function sendOrSplit(findings: ReviewFinding[], body: string): Promise<void> {
    if (posting.isOvertaken) return;
    try {
      posting.reviewIds.push(await send(findings, body));
    } catch (error) {
      if (!isFailedRequest(error) || !(isLastAttempt || hasStatus(error, 403, 422))) throw error;
      posting.isOvertaken = await isOvertaken();
      if (suggested.size > 0 && hasStatus(error, 422) && !isBlockedByPendingReview(error)) {
        // GitHub does not say which comment it refuses, so every edit is shown as a diff.
        suggested.clear();
        await sendOrSplit(findings, body);
      } else if (findings.length > 1 && isMisplacedComment(error)) {
        // The parts have no text of their own, since a refused review can leave its text behind.
        const half = Math.ceil(findings.length / 2);
        for (const part of [findings.slice(0, half), findings.slice(half)])
          await sendOrSplit(part, marker("review", pull.headSha));
      } else {
        posting.unposted.push(...findings);
        posting.failure ??= error;
      }
    }
  }

  await sendOrSplit(plan.comments, reviewBody(plan, pull.headSha));
  return posting;
}

async function hasChanged(api: RepositoryApi, examined: PullRequest): Promise<boolean> {
  const now = await getPullRequest(api, examined.number);
  const fields = ["headSha", "baseBranch", "rulesBranch", "state", "draft"] as const;
  return fields.some((field) => now[field] !== examined[field]);
}
