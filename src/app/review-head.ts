import type { CheckResult } from "../github/check-runs.js";
import { isFailedRequest } from "../github/errors.js";
import { lineUrl, type PullRequest } from "../github/pulls.js";
import { commentsOfReview, type ReviewComment } from "../github/review-comments.js";
import { type Plan, planReview } from "../review/plan.js";
import { postedComments } from "../store/comments.js";
import { checkSummary } from "../wording/summary.js";
import { unpostedNote } from "../wording/trouble.js";
import { CommentLedger } from "./comment-ledger.js";
import { followUp } from "./feedback/follow-up.js";
import type { RepositoryJobContext } from "./job-type.js";
import { moveThreadsOrQueue } from "./jobs/move-threads.js";
import { postComments, type Posting } from "./post-comments.js";
import { examinePull } from "./pull-review.js";

/** Returns the result for the check run, or nothing if the pull request changed meanwhile. */
export async function reviewHead(
  pull: PullRequest,
  context: RepositoryJobContext,
  { afterInterruption }: { afterInterruption: boolean },
): Promise<CheckResult | undefined> {
  const examination = await examinePull(context.api, pull, context.analyzer, context);
  const { review, configuration } = examination;
  const ledger = new CommentLedger(context, pull, review);
  const { earlier, failure: unlisted } = await ledger.earlierComments({ afterInterruption });
  let plan: Plan<ReviewComment> = planReview(review, earlier, configuration.settings);
  const troubles = [...examination.troubles];

  if (plan.comments.length > 0) {
    // Without the list of what was said, any comment might be a repeat.
    const { isOvertaken, unposted, failure } = unlisted
      ? { isOvertaken: false, unposted: plan.comments, failure: unlisted }
      : await post(pull, plan, ledger, context);
    if (isOvertaken) return undefined;
    if (failure) {
      context.log.warn({ err: failure }, "Comments could not be posted, so they go into the summary");
      troubles.push(unpostedNote(unposted.length, failure.message));
      const comments = plan.comments.filter((finding) => !unposted.includes(finding));
      plan = { ...plan, comments, summaryOnly: [...unposted, ...plan.summaryOnly] };
    }
  }
  await ledger.settle(plan);
  troubles.push(...(await moveThreadsOrQueue(context, pull.number)));
  await followUp(context, pull, examination, plan);
  return checkSummary({ ...examination, plan, troubles, linkTo: (path, line) => lineUrl(pull, path, line) });
}

async function post(
  pull: PullRequest,
  plan: Plan,
  ledger: CommentLedger,
  context: RepositoryJobContext,
): Promise<Posting> {
  const { api, github, metrics, log, isLastAttempt } = context;
  await ledger.draft(plan.comments);
  const posting = await postComments(api, pull, plan, { isLastAttempt, appLogin: await github.login() });
  if (!posting.isOvertaken) metrics.comments.inc(plan.comments.length - posting.unposted.length);
  try {
    for (const id of posting.reviewIds) await ledger.confirm(await commentsOfReview(api, pull.number, id));
  } catch (error) {
    if (!isLastAttempt || !isFailedRequest(error)) throw error;
    log.warn({ err: error }, "The ids of the new comments are unknown until the next review");
  }
  return posting;
}

/** A pull request can be merged before its last push is reviewed. What that push fixed still counts. */
export async function recordLastFixes(pull: PullRequest, context: RepositoryJobContext): Promise<void> {
  if ((await postedComments(context.database, pull)).length === 0) return;
  const { review, configuration } = await examinePull(context.api, pull, context.analyzer, context);
  const ledger = new CommentLedger(context, pull, review);
  const { earlier } = await ledger.earlierComments({ afterInterruption: false });
  await ledger.settle(planReview(review, earlier, configuration.settings));
}
