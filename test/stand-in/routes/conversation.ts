import { addComment } from "../actions.js";
import type { Repository } from "../model.js";
import { found, paged, route, validationFailed } from "../route.js";
import { commentView, remarkView, userView } from "../views.js";

const LONGEST_BODY = 65_536;

function commentIn({ pulls }: Repository, id: string) {
  const all = pulls.flatMap((pull) => pull.comments.map((comment) => ({ pull, comment })));
  return found(all.find(({ comment }) => comment.id === Number(id)));
}

export function withinLimit(body: string): string {
  if (body.length > LONGEST_BODY) throw validationFailed("IssueComment", "Body is too long");
  return body;
}

export const conversationRoutes = [
  route("GET /repos/{owner}/{repo}/collaborators/{username}/permission", "metadata:read", ({ repository, params }) => {
    const permission = repository.writers?.includes(params.username) ? "write" : "read";
    return { body: { permission, role_name: permission } };
  }),

  route("GET /repos/{owner}/{repo}/pulls/comments/{comment_id}", "pull_requests:read", ({ repository, params }) => {
    const { pull, comment } = commentIn(repository, params.comment_id);
    return { body: commentView(pull, comment) };
  }),

  route("GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions", "pull_requests:read", (call) => {
    const { reactions = [] } = commentIn(call.repository, call.params.comment_id).comment;
    return paged(
      call,
      reactions.map(({ id, user, content }) => ({ id, user: user && userView(user), content })),
    );
  }),

  route(
    "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies",
    "pull_requests:write",
    ({ github, caller, pull, params, body }) => {
      const { id, path, line, inReplyTo } = found(pull.comments.find(({ id }) => id === Number(params.comment_id)));
      if (inReplyTo) throw validationFailed("PullRequestReviewComment", "Replies to replies are not supported");
      const reply = addComment(github, pull, caller.user.login, {
        path,
        line,
        inReplyTo: id,
        body: withinLimit(body.body),
      });
      return { status: 201, body: commentView(pull, reply) };
    },
  ),

  route("GET /repos/{owner}/{repo}/issues/comments/{comment_id}", "pull_requests:read", ({ repository, params }) => {
    const remarks = repository.pulls.flatMap(({ conversation }) => conversation);
    return { body: remarkView(found(remarks.find(({ id }) => id === Number(params.comment_id)))) };
  }),

  route("GET /repos/{owner}/{repo}/issues/{issue_number}/comments", "pull_requests:read", (call) =>
    paged(call, found(call.repository.pulls[Number(call.params.issue_number) - 1]).conversation.map(remarkView)),
  ),

  route("POST /repos/{owner}/{repo}/issues/{issue_number}/comments", "pull_requests:write", (call) => {
    const remark = { id: call.github.nextId(), author: call.caller.user, body: withinLimit(call.body.body) };
    found(call.repository.pulls[Number(call.params.issue_number) - 1]).conversation.push(remark);
    return { status: 201, body: remarkView(remark) };
  }),
];
