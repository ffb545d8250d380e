import { addComment } from "./actions.js";
import type { Comment, Pull, Reaction, Remark } from "./model.js";
import type { StandIn } from "./stand-in.js";
import { commentView, pullSummaryView, pullUrl, remarkView, userView } from "./views.js";

/** As on GitHub, no webhook tells of it. `remark` makes the App look at once. */
export function react(github: StandIn, comment: Comment, login: string, content: Reaction["content"]): void {
  (comment.reactions ??= []).push({ id: github.nextId(), user: github.user(login), content });
}

export function withdrawReactions(comment: Comment, login: string): void {
  comment.reactions = comment.reactions?.filter(({ user }) => user?.login !== login);
}

/** Comments in the pull request's conversation. */
export async function remark(github: StandIn, pull: Pull, login: string, body: string): Promise<Remark> {
  const added = { id: github.nextId(), author: github.user(login), body };
  pull.conversation.push(added);
  const issue = {
    number: pull.number,
    state: "open",
    user: userView(pull.author),
    pull_request: { html_url: pullUrl(pull) },
  };
  const payload = { action: "created", issue, comment: remarkView(added) };
  await github.announce(pull.repository, "issue_comment", payload, added.author);
  return added;
}

export async function commentOnLine(
  github: StandIn,
  pull: Pull,
  login: string,
  content: Parameters<typeof addComment>[3],
): Promise<Comment> {
  const comment = addComment(github, pull, login, content);
  const payload = { action: "created", pull_request: pullSummaryView(pull), comment: commentView(pull, comment) };
  await github.announce(pull.repository, "pull_request_review_comment", payload, comment.author);
  return comment;
}
