/** A comment on a pull request. */
export interface CommentRef {
  pullNumber: number;
  id: number;
  /** For a comment on a line: the comment that starts its thread, which may be itself. */
  threadId?: number;
}

/** The comment's name within its page. The two kinds of comment are numbered separately, so an id alone names none. */
export function anchorOf({ id, threadId }: CommentRef): string {
  return threadId === undefined ? `issuecomment-${id}` : `discussion_r${id}`;
}

export function commentUrl(repositoryUrl: string, comment: CommentRef): string {
  return `${repositoryUrl}/pull/${comment.pullNumber}#${anchorOf(comment)}`;
}
