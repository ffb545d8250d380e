import { shownDiff, timestamp, type Pull, type Review } from "../model.js";
import { found, paged, route, unprocessable } from "../route.js";
import { commentOfReviewView, commentView, reviewView } from "../views.js";

const LONGEST_BODY = 65_536;

/** Added and context lines take comments; a range must lie within one hunk. */
function isOnDiff(pull: Pull, commitSha: string, { path, line, side = "RIGHT", start_line }: any): boolean {
  const patch = shownDiff(pull.repository, pull.baseSha, commitSha).find((file) => file.path === path)?.patch ?? "";
  const header = side === "RIGHT" ? /(?<=^|\n)@@ \S+ \+(\d+)(?:,(\d+))?/g : /(?<=^|\n)@@ -(\d+)(?:,(\d+))?/g;
  if (start_line >= line) return false;
  return [...patch.matchAll(header)].some(
    ([, first, count = "1"]) => (start_line ?? line) >= Number(first) && line < Number(first) + Number(count),
  );
}

export const reviewRoutes = [
  route(
    "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews",
    "pull_requests:write",
    ({ github, caller, pull, body }) => {
      const { commit_id: commitSha = pull.headSha, comments = [], event } = body;
      const author = caller.user;
      if (pull.reviews.some((review) => review.author === author && review.state === "PENDING")) {
        throw unprocessable("User can only have one pending review per pull request");
      }
      if (pull.repository.git.mergeBase(commitSha, pull.headSha) !== commitSha) {
        throw unprocessable("The commitOID is not part of the pull request");
      }
      if ([body, ...comments].some((part) => part.body?.length > LONGEST_BODY)) throw unprocessable("Body is too long");
      if (!comments.every((comment: unknown) => isOnDiff(pull, commitSha, comment))) {
        throw unprocessable("Line could not be resolved");
      }
      const review: Review = {
        id: github.nextId(),
        author,
        body: body.body ?? "",
        commitSha,
        state: event ? "COMMENTED" : "PENDING",
      };
      pull.reviews.push(review);
      for (const { path, start_line: startLine, line, body: text } of comments) {
        const createdAt = timestamp();
        pull.comments.push({
          id: github.nextId(),
          reviewId: review.id,
          author,
          body: text,
          path,
          startLine,
          line,
          commitSha,
          createdAt,
          resolved: false,
        });
      }
      return { body: reviewView(review) };
    },
  ),

  route("GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews", "pull_requests:read", (call) => {
    const visible = call.pull.reviews.filter(({ state, author }) => state !== "PENDING" || author === call.caller.user);
    return paged(call, visible.map(reviewView));
  }),

  route(
    "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}",
    "pull_requests:write",
    ({ caller, pull, params }) => {
      const review = found(
        pull.reviews.find(({ id, author }) => id === Number(params.review_id) && author === caller.user),
      );
      if (review.state !== "PENDING") throw unprocessable("Can not delete a non-pending pull request review");
      pull.reviews = pull.reviews.filter((each) => each !== review);
      pull.comments = pull.comments.filter(({ reviewId }) => reviewId !== review.id);
      return { body: reviewView(review) };
    },
  ),

  route("GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments", "pull_requests:read", (call) => {
    const comments = call.pull.comments.filter(({ reviewId }) => reviewId === Number(call.params.review_id));
    return paged(
      call,
      comments.map((comment) => commentOfReviewView(call.pull, comment)),
    );
  }),

  route("GET /repos/{owner}/{repo}/pulls/{pull_number}/comments", "pull_requests:read", (call) =>
    paged(
      call,
      call.pull.comments.map((comment) => commentView(call.pull, comment)),
    ),
  ),
];
