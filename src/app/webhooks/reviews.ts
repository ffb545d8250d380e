import type { Probot } from "probot";
import { REVIEW_CHECK } from "../../github/check-runs.js";
import { forgetReview, pullsReviewedAt } from "../../store/pull-requests.js";
import { enqueue } from "../job-type.js";
import { mergeQueueJob } from "../jobs/merge-queue.js";
import { reviewJob } from "../jobs/review.js";
import type { Services } from "../services.js";
import { handleInRepository, type EventContext } from "./intake.js";

export function onReviewEvents(app: Probot, services: Services): void {
  app.on(
    [
      "pull_request.opened",
      "pull_request.reopened",
      "pull_request.synchronize",
      "pull_request.ready_for_review",
      "pull_request.edited",
      "pull_request.closed",
    ],
    async (event) => {
      const { payload } = event;
      const { number, draft, state, head, updated_at: updatedAt } = payload.pull_request;
      if ((draft && state === "open") || (payload.action === "edited" && !payload.changes.base)) return;
      const seen = state === "open" ? { headSha: head.sha, updatedAt } : undefined;
      await handleInRepository(services, event, (context) => enqueue(context, reviewJob, { number, seen }));
    },
  );

  app.on("check_run.rerequested", async (event) => {
    const { name, external_id: number } = event.payload.check_run;
    if (name !== REVIEW_CHECK || !/^\d{1,9}$/.test(number)) return;
    await handleInRepository(services, event, (context) => reviewAgain(context, Number(number)));
  });

  app.on("check_suite.rerequested", (event) =>
    handleInRepository(services, event, async (context) => {
      const numbers = await pullsReviewedAt(
        context.database,
        context.repository.id,
        event.payload.check_suite.head_sha,
      );
      for (const number of numbers) await reviewAgain(context, number);
    }),
  );

  app.on("merge_group.checks_requested", (event) =>
    handleInRepository(services, event, (context) =>
      enqueue(context, mergeQueueJob, { headSha: event.payload.merge_group.head_sha }),
    ),
  );
}

async function reviewAgain(context: EventContext, number: number): Promise<void> {
  await forgetReview(context.database, { repositoryId: context.repository.id, number });
  await enqueue(context, reviewJob, { number });
}
