import { z } from "zod";
import { createCheckRun, REVIEW_CHECK, type CheckResult } from "../../github/check-runs.js";
import { getPullRequest, type PullRequest } from "../../github/pulls.js";
import { forgetReview, latestReview, savePullRequest } from "../../store/pull-requests.js";
import { undoneSummary } from "../../wording/summary.js";
import { enqueueUnlessWaiting, type RepositoryJob, type RepositoryJobContext } from "../job-type.js";
import { ReviewCheck } from "../review-check.js";
import { recordLastFixes, reviewHead } from "../review-head.js";
import { lagOf, sighting } from "../sighting.js";
import { noteActivity } from "./poll-votes.js";

const payload = z.object({
  number: z.number(),
  /** The review does without one that is malformed. */
  seen: sighting.optional().catch(undefined),
  /** How often the API has been asked already whether it shows that. */
  looks: z.number().optional(),
  /** The commit whose check someone asked to run again. */
  rerunOf: z.string().optional(),
});

/** The waits between them double, as those between attempts do. */
const FEW_LOOKS = 3;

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

  async run({ number, seen, looks = 0 }, context) {
    const { api, repository, settings } = context;
    const pull = await getPullRequest(api, number);
    if (pull.repositoryId !== repository.id) throw new Error("The repository's name now belongs to another one");
    const lag = lagOf(pull, seen);
    if (lag === "certain") throw new Error("GitHub does not show the latest change to the pull request yet");
    if (lag !== "likely" || looks >= FEW_LOOKS) await bringUpToDate(pull, seen?.before, context);
    if (lag !== "none" && looks < Math.max(FEW_LOOKS, lag === "likely" ? settings.attempts : 0)) {
      const next = { number, seen, looks: looks + 1 };
      await enqueueUnlessWaiting(context, reviewJob, next, settings.retrySeconds * 2 ** looks);
    }
  },

  async giveUp({ number, seen, rerunOf }, reason, context) {
    const pull = { repositoryId: context.repository.id, number };
    const last = await latestReview(context.database, pull);
    const headSha = seen?.isClosed ? undefined : (seen?.headSha ?? rerunOf);
    const result = undoneSummary("The review could not be done", reason);
    if (last && !last.finished) await new ReviewCheck(context, pull, last).finish(result);
    if (headSha && headSha !== last?.headSha)
      await createCheckRun(context.api, { name: REVIEW_CHECK, headSha, pullNumber: number }, result);
    await forgetReview(context.database, pull);
  },
};

async function bringUpToDate(
  pull: PullRequest,
  before: string | undefined,
  context: RepositoryJobContext,
): Promise<void> {
  const { database } = context;
  const { number, headSha, baseBranch, rulesBranch } = pull;
  await savePullRequest(database, pull, pull);
  await noteActivity(context, number);

  const last = await latestReview(database, pull);
  const isOfThisHead = last?.headSha === headSha && last.baseBranch === baseBranch && last.rulesBranch === rulesBranch;
  if (isOfThisHead && last.finished) return;
  const isDue = pull.state === "open" && !pull.draft;
  const interrupted = last?.finished === false ? new ReviewCheck(context, pull, last) : undefined;
  if (interrupted && !(isDue && isOfThisHead)) {
    await interrupted.abandon(OVERTAKEN);
    await forgetReview(database, pull);
  }

  if (isDue) {
    const check = await (interrupted && isOfThisHead ? interrupted.resume() : ReviewCheck.begin(context, pull, pull));
    const result = await reviewHead(pull, context, { afterInterruption: interrupted !== undefined });
    if (result) return check.finish(result);
    // That change has an event of its own, but GitHub may fail to deliver it. Or it was no change, but a stale answer.
    const seen = { headSha, before, baseBranch, rulesBranch, updatedAt: pull.updatedAt.toISOString() };
    await enqueueUnlessWaiting(context, reviewJob, { number, seen });
  } else if (pull.state === "merged") {
    await recordLastFixes(pull, context);
  }
}
