import { shownDiff, timestamp, type Pull, type Review } from "../model.js";
import { paged, Refusal, route } from "../route.js";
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
        throw new Refusal(422, "User can only have one pending review per pull request");
      }
      if (pull.repository.git.mergeBase(commitSha, pull.headSha) !== commitSha) {
        throw new Refusal(422, "The commitOID is not part of the pull request");
      }
      if ([body, ...comments].some((part) => part.body?.length > LONGEST_BODY))
        throw new Refusal(422, "Body is too long");
      if (!comments.every((comment: unknown) => isOnDiff(pull, commitSha, comment))) {
        throw new Refusal(422, "Line could not be resolved");
      }
      const review: Review = {
        id: github.nextId(),
        author,
        body: body.body ?? "",
        commitSha,
        state: event ? "COMMENTED" : "PENDING",
      };
      pull.reviews.push(review);
      for (const { path, line, body: text } of comments) {
        const createdAt = timestamp();
        pull.comments.push({
          id: github.nextId(),
          reviewId: review.id,
          author,
          body: text,
          path,
          line,
          commitSha,
          createdAt,
          resolved: false,
        });
      }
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
