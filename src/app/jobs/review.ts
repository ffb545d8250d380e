import { z } from "zod";
import { createCheckRun, REVIEW_CHECK, type CheckResult } from "../../github/check-runs.js";
import { getPullRequest, lineUrl, type PullRequest } from "../../github/pulls.js";
import { commentsOfReview, type ReviewComment } from "../../github/review-comments.js";
import { prose } from "../../wording/markdown.js";
import { planReview, type Plan } from "../../review/plan.js";
import { checkSummary } from "../../wording/summary.js";
import { postedComments } from "../../store/comments.js";
import { forgetReview, latestReview, savePullRequest, type ReviewRecord } from "../../store/pull-requests.js";
import { CommentLedger } from "../comment-ledger.js";
import { followUp } from "../feedback/follow-up.js";
import { enqueue, type RepositoryJob, type RepositoryJobContext } from "../job-type.js";
import { examinePull, postComments } from "../pull-review.js";
import { ReviewCheck } from "../review-check.js";
import { noteActivity } from "./poll-votes.js";

const payload = z.object({
  number: z.number(),
  /** The head that the event named, and when. */
  seen: z.object({ headSha: z.string(), updatedAt: z.string() }).optional(),
});

const OVERTAKEN: CheckResult = {
  conclusion: "skipped",
  title: "Not reviewed",
  summary: "The pull request changed before this review was done.",
};

/** Brings a pull request's review up to date with how it stands now, so the order and number of its events do not matter. */
export const reviewJob: RepositoryJob<z.infer<typeof payload>> = {
  kind: "review",
  lane: "reviews",
  payload,
  subject: ({ number }) => `#${number}`,

  async run({ number, seen }, context) {
    const { api, database, repository } = context;
    const pull = await getPullRequest(api, number);
    if (pull.repositoryId !== repository.id) throw new Error("The repository's name now belongs to another one");
    if (seen && seen.headSha !== pull.headSha && pull.updatedAt < new Date(seen.updatedAt)) {
      throw new Error("GitHub does not show the latest push yet");
    }
    await savePullRequest(database, pull, pull);
    await noteActivity(context, number);

    const last = await latestReview(database, pull);
    const isOfThisHead = last?.headSha === pull.headSha && last.baseBranch === pull.baseBranch;
    if (isOfThisHead && last.finished) return;
    const isDue = pull.state === "open" && !pull.draft;
    const interrupted = last?.finished === false ? new ReviewCheck(context, pull, last) : undefined;
    if (interrupted && !(isDue && isOfThisHead)) {
      await interrupted.finish(OVERTAKEN);
      await forgetReview(database, pull);
    }

    if (isDue) {
      const check = await (interrupted && isOfThisHead ? interrupted.resume() : ReviewCheck.begin(context, pull, pull));
      const result = await reviewHead(pull, context, last);
      if (result) await check.finish(result);
      // That push has an event of its own, but GitHub may fail to deliver it.
      else await enqueue(context, reviewJob, { number });
    } else if (pull.state === "merged") {
      await recordLastFixes(pull, context);
    }
  },

  async giveUp({ number, seen }, reason, context) {
    const pull = { repositoryId: context.repository.id, number };
    const last = await latestReview(context.database, pull);
    const unstarted = seen && seen.headSha !== last?.headSha ? seen.headSha : undefined;
    const result: CheckResult = {
      conclusion: "failure",
      title: "The review could not be done",
      summary: `${prose(reason)}\n\nThis says nothing about the code. Re-run the check, or push again.`,
    };
    if (last && !last.finished) await new ReviewCheck(context, pull, last).finish(result);
    if (unstarted)
      await createCheckRun(context.api, { name: REVIEW_CHECK, headSha: unstarted, pullNumber: number }, result);
    await forgetReview(context.database, pull);
  },
};

/** Returns the result for the check run, or nothing if the pull request changed meanwhile. */
async function reviewHead(
  pull: PullRequest,
  context: RepositoryJobContext,
  last: ReviewRecord | undefined,
): Promise<CheckResult | undefined> {
  const { api, analyzer, log, metrics } = context;
  const examination = await examinePull(api, pull, analyzer);
  const ledger = new CommentLedger(context, pull, examination.review);
  const earlier = await ledger.earlierComments({ afterInterruption: last?.finished === false });
  let plan: Plan<ReviewComment> = planReview(examination.review, earlier, examination.configuration.settings);

  if (plan.comments.length > 0) {
    await ledger.draft(plan.comments);
    const posting = await postComments(api, pull, plan);
    if (posting.outcome === "overtaken") return undefined;
    if (posting.outcome === "posted") {
      metrics.comments.inc(plan.comments.length);
      await ledger.confirm(await commentsOfReview(api, pull.number, posting.reviewId));
    } else {
      log.warn({ reason: posting.reason }, "GitHub refused the comments, so they go into the summary");
      plan = { ...plan, comments: [], summaryOnly: [...plan.comments, ...plan.summaryOnly] };
    }
  }
  await ledger.settle(plan);
  await followUp(context, pull, examination, plan);
  return checkSummary({ ...examination, plan, linkTo: (path, line) => lineUrl(pull, path, line) });
}

/** A pull request can be merged before its last push is reviewed. What that push fixed still counts. */
async function recordLastFixes(pull: PullRequest, context: RepositoryJobContext): Promise<void> {
  if ((await postedComments(context.database, pull)).length === 0) return;
  const { review, configuration } = await examinePull(context.api, pull, context.analyzer);
  const ledger = new CommentLedger(context, pull, review);
  await ledger.settle(
    planReview(review, await ledger.earlierComments({ afterInterruption: false }), configuration.settings),
  );
}
