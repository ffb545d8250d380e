import type { CommentRef } from "../feedback/comment-ref.js";
import type { RepositoryApi } from "./client.js";
import { unlessMissing } from "./errors.js";

/** The conversation of a pull request, or with `threadId` one of its threads. */
export type Venue = Omit<CommentRef, "id">;

export interface WrittenComment {
  body: string;
  login: string;
  /** For a comment on the diff. `line` is absent if it is on the whole file. */
  place?: { commitSha: string; path: string; line?: number; side: "before" | "after" };
}

type Author = { login: string } | null;

/** Undefined if it was deleted, or its author was. */
export async function readComment(api: RepositoryApi, comment: CommentRef): Promise<WrittenComment | undefined> {
  const { octokit, at } = api;
  const which = { ...at, comment_id: comment.id };
  if (comment.threadId === undefined) {
    const written = (await unlessMissing(octokit.rest.issues.getComment(which)))?.data;
    return written?.user ? { body: written.body ?? "", login: written.user.login } : undefined;
  }
  const written = (await unlessMissing(octokit.rest.pulls.getReviewComment(which)))?.data;
  const author = written?.user as Author | undefined;
  if (!written || !author) return undefined;
  // An outdated comment has a line only in the commit that it was made on.
  const [commitSha, line] = written.line
    ? [written.commit_id, written.line]
    : [written.original_commit_id, written.original_line];
  const side = written.side === "LEFT" ? "before" : "after";
  return {
    body: written.body,
    login: author.login,
    place: { commitSha, path: written.path, side, ...(line && written.subject_type !== "file" && { line }) },
  };
}

/** The lines that a comment on the diff was made on, in its own commit. Undefined if it is outdated or deleted. */
export async function commentedLines(
  { octokit, at }: RepositoryApi,
  id: number,
): Promise<{ first: number; last: number } | undefined> {
  const comment = (await unlessMissing(octokit.rest.pulls.getReviewComment({ ...at, comment_id: id })))?.data;
  if (!comment?.line || !comment.original_line) return undefined;
  return { first: comment.original_start_line ?? comment.original_line, last: comment.original_line };
}

/** The bodies of what `login` has said there. */
export async function saidBy({ octokit, at }: RepositoryApi, venue: Venue, login: string): Promise<string[]> {
  const { pullNumber, threadId } = venue;
  const page = { ...at, per_page: 100 };
  const comments: { user: Author; body?: string; in_reply_to_id?: number }[] = await (threadId === undefined
    ? octokit.paginate(octokit.rest.issues.listComments, { ...page, issue_number: pullNumber })
    : octokit.paginate(octokit.rest.pulls.listReviewComments, { ...page, pull_number: pullNumber }));
  return comments
    .filter((comment) => comment.user?.login === login && comment.in_reply_to_id === threadId)
    .map(({ body = "" }) => body);
}

export async function say(
  { octokit, at }: RepositoryApi,
  { pullNumber, threadId }: Venue,
  body: string,
): Promise<void> {
  await (threadId === undefined
    ? octokit.rest.issues.createComment({ ...at, issue_number: pullNumber, body })
    : octokit.rest.pulls.createReplyForReviewComment({ ...at, pull_number: pullNumber, comment_id: threadId, body }));
}
