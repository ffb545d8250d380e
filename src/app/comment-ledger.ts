import { type GitHubError, isFailedRequest } from "../github/errors.js";
import type { PullRequest } from "../github/pulls.js";
import { ownReviewComments, type ReviewComment } from "../github/review-comments.js";
import type { Review, ReviewFinding } from "../review/finding.js";
import { findingMarker, readFindingMarker } from "../review/marker.js";
import type { Plan } from "../review/plan.js";
import { confirmComment, draftComment, postedComments, setFixed } from "../store/comments.js";
import { noteIfApplied, recordSuggestion } from "../store/suggestions.js";
import { suggestionIn } from "../wording/suggestion.js";
import type { RepositoryJobContext } from "./job-type.js";

/** Keeps the stored comments of one pull request in step with its reviews. */
export class CommentLedger {
  constructor(
    private readonly context: RepositoryJobContext,
    private readonly pull: PullRequest,
    private readonly review: Review,
  ) {}

  /**
   * All that the App has said here: its comments on GitHub, and those that someone has deleted since.
   * If GitHub fails to list them, the stored ones do where nothing is to be posted, and on the last attempt.
   */
  async earlierComments({
    afterInterruption,
  }: {
    afterInterruption: boolean;
  }): Promise<{ earlier: ReviewComment[]; failure?: GitHubError }> {
    const { api, github, database, isLastAttempt } = this.context;
    const mayHaveAny = afterInterruption || this.pull.reviewComments > 0;
    let listed: ReviewComment[] = [];
    let failure: GitHubError | undefined;
    try {
      if (mayHaveAny) listed = await ownReviewComments(api, this.pull.number, await github.login());
    } catch (error) {
      const isNeeded = this.review.findings.length > 0 || afterInterruption;
      if (!isFailedRequest(error) || (isNeeded && !isLastAttempt)) throw error;
      failure = error;
    }
    await this.confirm(listed);
    // The stored marker wins, since a maintainer can edit a comment.
    const stored = (await postedComments(database, this.pull)).map(({ id, path, marker }) => ({
      id,
      path,
      body: marker,
    }));
    return { earlier: [...new Map([...listed, ...stored].map((comment) => [comment.id, comment])).values()], failure };
  }

  async draft(findings: readonly ReviewFinding[]): Promise<void> {
    for (const { rule, identity, path, line, method, companions } of findings) {
      const comment = {
        ruleId: rule.id,
        fingerprint: identity.fingerprint,
        marker: findingMarker(rule.id, identity, companions),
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
      const suggestion = suggestionIn(body);
      if (suggestion !== undefined) await recordSuggestion(this.context.database, id, suggestion);
    }
  }

  /** Records which findings are gone and which stand. The threads of those that changed are then due to be moved. */
  async settle({ standing, fixed }: Plan<ReviewComment>): Promise<void> {
    const { database } = this.context;
    const stored = new Set((await postedComments(database, this.pull)).map(({ id }) => id));
    await this.adopt(standing.filter(({ comment }) => !stored.has(comment.id)));
    for (const { id, path } of fixed) {
      const text = this.review.texts.get(path);
      if (text !== undefined) await noteIfApplied(database, id, text);
    }
    await setFixed(
      database,
      fixed.map(({ id }) => id),
      true,
    );
    await setFixed(
      database,
      standing.map(({ comment }) => comment.id),
      false,
    );
  }

  /** Stores comments that the database lacks, as after a reinstall or a restored backup. */
  private async adopt(unknown: Plan<ReviewComment>["standing"]): Promise<void> {
    for (const { finding, comment } of unknown) {
      await this.draft([{ ...finding, identity: readFindingMarker(comment.body)?.identity ?? finding.identity }]);
      await this.confirm([comment]);
    }
  }
}
