import type { PeriodicJob, RepositoryJob } from "../job-type.js";
import { checkRulesJob } from "./check-rules.js";
import { commandJob } from "./command.js";
import { hearReasonJob } from "./hear-reason.js";
import { housekeepingJob } from "./housekeeping.js";
import { mergeQueueJob } from "./merge-queue.js";
import { missedDeliveriesJob } from "./missed-deliveries.js";
import { moveThreadsJob } from "./move-threads.js";
import { pollVotesJob } from "./poll-votes.js";
import { refineJob } from "./refine.js";
import { reviewJob } from "./review.js";
import { catchUpJob, suspensionsJob } from "./suspensions.js";
import { teachJob } from "./teach.js";

export const REPOSITORY_JOBS: readonly RepositoryJob[] = [
  reviewJob,
  mergeQueueJob,
  pollVotesJob,
  refineJob,
  checkRulesJob,
  commandJob,
  teachJob,
  hearReasonJob,
  moveThreadsJob,
  catchUpJob,
];

export const PERIODIC_JOBS: readonly PeriodicJob[] = [missedDeliveriesJob, housekeepingJob, suspensionsJob];
