import type { PeriodicJob, RepositoryJob } from "../job-type.js";
import { housekeepingJob } from "./housekeeping.js";
import { mergeQueueJob } from "./merge-queue.js";
import { missedDeliveriesJob } from "./missed-deliveries.js";
import { reviewJob } from "./review.js";

export const REPOSITORY_JOBS: readonly RepositoryJob[] = [reviewJob, mergeQueueJob];

export const PERIODIC_JOBS: readonly PeriodicJob[] = [missedDeliveriesJob, housekeepingJob];
