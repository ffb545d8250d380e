import { z } from "zod";
import { createCheckRun, REVIEW_CHECK } from "../../github/check-runs.js";
import type { RepositoryJob, RepositoryJobContext } from "../job-type.js";

/** A merge queue waits for every required check on its own commit, although each pull request in it was reviewed. */
export const mergeQueueJob: RepositoryJob<{ headSha: string }> = {
  kind: "merge-queue",
  lane: "reviews",
  payload: z.object({ headSha: z.string() }),
  subject: ({ headSha }) => headSha,
  run: ({ headSha }, context) => report(headSha, context),
  // The queue still waits, and there is nothing else to tell it.
  giveUp: ({ headSha }, _reason, context) => report(headSha, context),
};

async function report(headSha: string, { api }: RepositoryJobContext): Promise<void> {
  const summary = "Precedent reviews each pull request before it enters the merge queue.";
  await createCheckRun(
    api,
    { name: REVIEW_CHECK, headSha },
    { conclusion: "skipped", title: "Nothing to review", summary },
  );
}
