import type { RepositoryApi } from "./client.js";

export interface ReviewComment {
  id: number;
  path: string;
  body: string;
}

export interface NewReview {
  commitSha: string;
  body: string;
  comments: { path: string; line: number; body: string }[];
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
    comments: review.comments.map((comment) => ({ ...comment, side: "RIGHT" })),
  });
  return data.id;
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
