import type { RepositoryApi } from "./client.js";
import { hasStatus } from "./errors.js";

export interface ReviewComment {
  id: number;
  path: string;
  body: string;
}

export interface NewReview {
  commitSha: string;
  body: string;
  /** With a `startLine` before its `line`, a comment is on that range. */
  comments: { path: string; startLine?: number; line: number; body: string }[];
}

/** The comments by `login` that start a thread. Anyone can copy a marker, so only these may be searched for one. */
export async function ownReviewComments(api: RepositoryApi, number: number, login: string): Promise<ReviewComment[]> {
  const { octokit, at } = api;
  const comments = await octokit.paginate(octokit.rest.pulls.listReviewComments, {
    ...at,
    pull_number: number,
    per_page: 100,
  });
  return comments
    .filter((comment) => (comment.user as { login: string } | null)?.login === login && !comment.in_reply_to_id)
    .map(reviewComment);
}

/** Posts a review and returns its id. After a failure, list the comments before trying again: it may exist. */
export async function postReview({ octokit, at }: RepositoryApi, number: number, review: NewReview): Promise<number> {
  const { data } = await octokit.rest.pulls.createReview({
    ...at,
    pull_number: number,
    commit_id: review.commitSha,
    event: "COMMENT",
    body: review.body,
    comments: review.comments.map(({ startLine, ...comment }) => ({
      ...comment,
      side: "RIGHT",
      ...(startLine !== undefined && startLine < comment.line && { start_line: startLine, start_side: "RIGHT" }),
    })),
  });
  return data.id;
}

/** GitHub refused a review for the place of one of its comments, without saying of which. */
export function isMisplacedComment(error: unknown): boolean {
  return hasStatus(error, 422) && /\b(line|path|position|diff|hunk)\b/i.test(error.explanation);
}

/** GitHub takes no review from an author who has begun another and not submitted it. */
export function isBlockedByPendingReview(error: unknown): boolean {
  return hasStatus(error, 422) && /pending review/i.test(error.explanation);
}

export async function discardPendingReviews(
  { octokit, at }: RepositoryApi,
  number: number,
  login: string,
): Promise<void> {
  const pull = { ...at, pull_number: number };
  for (const { id, state, user } of await octokit.paginate(octokit.rest.pulls.listReviews, {
    ...pull,
    per_page: 100,
  })) {
    if (state === "PENDING" && user?.login === login)
      await octokit.rest.pulls.deletePendingReview({ ...pull, review_id: id });
  }
}

export async function commentsOfReview(api: RepositoryApi, number: number, reviewId: number): Promise<ReviewComment[]> {
  const { octokit, at } = api;
  const comments = await octokit.paginate(octokit.rest.pulls.listCommentsForReview, {
    ...at,
    pull_number: number,
    review_id: reviewId,
    per_page: 100,
  });
  return comments.map(reviewComment);
}

function reviewComment({ id, path, body }: ReviewComment): ReviewComment {
  return { id, path, body };
}
