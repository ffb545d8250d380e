import { hasStatus } from "../github/errors.js";
import type { PullRequest } from "../github/pulls.js";
import { ownReviewComments, type ReviewComment } from "../github/review-comments.js";
import { reviewThreads, setThreadResolved } from "../github/threads.js";
import type { Review, ReviewFinding } from "../review/finding.js";
import { findingMarker, readFindingMarker } from "../review/marker.js";
import type { Plan } from "../review/plan.js";
import { confirmComment, draftComment, postedComments, setFixed, setResolvedByApp } from "../store/comments.js";
import type { RepositoryJobContext } from "./job-type.js";

/** Keeps the stored comments of one pull request, and their threads on GitHub, in step with its reviews. */
export class CommentLedger {
  constructor(
    private readonly context: RepositoryJobContext,
    private readonly pull: PullRequest,
    private readonly review: Review,
  ) {}

  /** All that the App has said here: its comments on GitHub, and those that someone has deleted since. */
  async earlierComments({ afterInterruption }: { afterInterruption: boolean }): Promise<ReviewComment[]> {
    const { api, github, database } = this.context;
    const mayHaveAny = afterInterruption || this.pull.reviewComments > 0;
    const listed = mayHaveAny ? await ownReviewComments(api, this.pull.number, await github.login()) : [];
    await this.confirm(listed);
    // The stored marker wins, since a maintainer can edit a comment.
    const stored = (await postedComments(database, this.pull)).map(({ id, path, marker }) => ({
      id,
      path,
      body: marker,
    }));
    return [...new Map([...listed, ...stored].map((comment) => [comment.id, comment])).values()];
  }

  async draft(findings: readonly ReviewFinding[]): Promise<void> {
    for (const { rule, identity, path, line, method } of findings) {
      const comment = {
        ruleId: rule.id,
        fingerprint: identity.fingerprint,
        marker: findingMarker(rule.id, identity),
        commitSha: this.pull.headSha,
        path,
        line,
        methodSignature: method.signature,
      };
      await draftComment(this.context.database, this.pull, comment, this.review.texts.get(path) ?? "");
    }
  }

  async confirm(comments: readonly ReviewComment[]): Promise<void> {
    for (const { id, body } of comments) {
      const marker = readFindingMarker(body);
      if (marker) await confirmComment(this.context.database, this.pull, marker.identity.fingerprint, id);
    }
  }

  /** Resolves the threads whose finding is gone, and opens again those that the App resolved and whose finding is back. */
  async settle({ standing, fixed }: Plan<ReviewComment>): Promise<void> {
    const { database } = this.context;
    const stored = new Map((await postedComments(database, this.pull)).map((comment) => [comment.id, comment]));
    await this.adopt(standing.filter(({ comment }) => !stored.has(comment.id)));
    const fixedIds = fixed.map(({ id }) => id);
    const standingIds = standing.map(({ comment }) => comment.id);
    if (this.pull.state === "open") {
      await this.moveThreads([
        ...fixedIds.filter((id) => !stored.get(id)?.fixed).map((id) => ({ id, resolved: true })),
        ...standingIds.filter((id) => stored.get(id)?.resolvedByApp).map((id) => ({ id, resolved: false })),
      ]);
    }
    await setFixed(database, fixedIds, true);
    await setFixed(database, standingIds, false);
  }

  /** Stores comments that the database lacks, as after a reinstall or a restored backup. */
  private async adopt(unknown: Plan<ReviewComment>["standing"]): Promise<void> {
    for (const { finding, comment } of unknown) {
      await this.draft([{ ...finding, identity: readFindingMarker(comment.body)?.identity ?? finding.identity }]);
      await this.confirm([comment]);
    }
  }

  private async moveThreads(moves: { id: number; resolved: boolean }[]): Promise<void> {
    if (moves.length === 0) return;
    const { api, database, log } = this.context;
    try {
      const threads = await reviewThreads(api, this.pull.number);
      for (const { id, resolved } of moves) {
        const thread = threads.get(id);
        if (thread && thread.isResolved !== resolved) {
          if (resolved) await setResolvedByApp(database, id, true);
          await setThreadResolved(api, thread.id, resolved);
        }
        if (!resolved) await setResolvedByApp(database, id, false);
      }
    } catch (error) {
      // An installation may not have granted the permission. The review is worth having without it.
      if (!hasStatus(error, 403, 404)) throw error;
      log.warn({ err: error }, "Threads cannot be resolved");
    }
  }
}
