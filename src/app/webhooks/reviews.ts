import type { Probot } from "probot";
import { REVIEW_CHECK } from "../../github/check-runs.js";
import { forgetReview, pullsReviewedAt } from "../../store/pull-requests.js";
import { enqueue, enqueueUnlessWaiting } from "../job-type.js";
import { mergeQueueJob } from "../jobs/merge-queue.js";
import { reviewJob } from "../jobs/review.js";
import type { Services } from "../services.js";
import type { Sighting } from "../sighting.js";
import { handleInRepository, type EventContext } from "./intake.js";

export function onReviewEvents(app: Probot, services: Services): void {
  app.on(
    [
      "pull_request.opened",
      "pull_request.reopened",
      "pull_request.synchronize",
      "pull_request.ready_for_review",
      "pull_request.edited",
      "pull_request.stacked",
      "pull_request.closed",
    ],
    async (event) => {
      const { payload } = event;
      const { number, draft, state, head, base, updated_at: updatedAt } = payload.pull_request;
      if ((draft && state === "open") || (payload.action === "edited" && !payload.changes.base)) return;
      const seen: Sighting = {
        headSha: head.sha,
        baseBranch: base.ref,
        updatedAt,
        isClosed: state !== "open",
        isOpening: payload.action === "opened",
        ...(payload.action === "synchronize" && { before: payload.before }),
        ...(payload.action === "stacked" && { rulesBranch: payload.stack?.base.ref }),
      };
      await handleInRepository(services, event, (context) => enqueue(context, reviewJob, { number, seen }));
    },
  );

  app.on("check_run.rerequested", async (event) => {
    const { name, external_id: number, head_sha: headSha } = event.payload.check_run;
    if (name !== REVIEW_CHECK || !/^\d{1,9}$/.test(number)) return;
    await handleInRepository(services, event, (context) => reviewAgain(context, Number(number), headSha));
  });

  app.on("check_suite.rerequested", (event) =>
    handleInRepository(services, event, async (context) => {
      const headSha = event.payload.check_suite.head_sha;
      const numbers = await pullsReviewedAt(context.database, context.repository.id, headSha);
      for (const number of numbers) await reviewAgain(context, number, headSha);
    }),
  );

  app.on("merge_group.checks_requested", (event) =>
    handleInRepository(services, event, (context) =>
      enqueue(context, mergeQueueJob, { headSha: event.payload.merge_group.head_sha }),
    ),
  );
}

async function reviewAgain(context: EventContext, number: number, headSha: string): Promise<void> {
  await forgetReview(context.database, { repositoryId: context.repository.id, number });
  await enqueueUnlessWaiting(context, reviewJob, { number, rerunOf: headSha });
}
