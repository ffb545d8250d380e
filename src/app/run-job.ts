import { InstallationSuspended, InstallationUnavailable, RateLimited } from "../github/errors.js";
import { recordFailedJob } from "../store/failed-jobs.js";
import type { TakenJob } from "../store/queue.js";
import { findRepository, pauseInstallation, secondsPaused } from "../store/repositories.js";
import { parkJob } from "../store/suspensions.js";
import { InvalidPayload, readPayload, schedule, type RepositoryJobContext } from "./job-type.js";
import { PERIODIC_JOBS, REPOSITORY_JOBS } from "./jobs/index.js";
import type { Services } from "./services.js";

export type JobOutcome = "done" | "postponed" | "retried" | "failed" | "dropped";

/** The job was withdrawn, or handed to another worker because this one stalled. */
class JobLost extends Error {}

/** Runs a job once, and tells the queue what became of it. */
export async function runJob(job: TakenJob, services: Services): Promise<JobOutcome> {
  const { queue, database, log } = services;
  try {
    const outcome = await (job.repositoryId === undefined
      ? runPeriodic(job, services)
      : runOnRepository(job, services));
    await queue.finish(job);
    return outcome;
  } catch (error) {
    if (error instanceof RateLimited) {
      if (job.installationId) await pauseInstallation(database, job.installationId, error.seconds);
      await queue.postpone(job, error.seconds);
      return "postponed";
    }
    if (error instanceof InstallationSuspended && job.repositoryId !== undefined) {
      await parkJob(database, job);
      await queue.finish(job);
      return "postponed";
    }
    if (error instanceof InvalidPayload) {
      log.error({ err: error }, "A job cannot be run");
      await recordFailedJob(database, job, reasonOf(error));
      await queue.finish(job);
      return "failed";
    }
    if (error instanceof JobLost || error instanceof InstallationUnavailable) {
      await queue.finish(job);
      return "dropped";
    }
    log.warn({ err: error }, "A run of a job failed");
    await queue.retry(job, reasonOf(error));
    return "retried";
  }
}

async function runPeriodic(job: TakenJob, services: Services): Promise<JobOutcome> {
  const type = PERIODIC_JOBS.find(({ kind }) => kind === job.kind);
  if (!type) return runUnknown(job, services);
  const outcome = await attempt(job, services, () => type.run(services));
  await schedule(services, type, type.everySeconds);
  return outcome;
}

async function runOnRepository(job: TakenJob, services: Services): Promise<JobOutcome> {
  const { database, github, queue, settings } = services;
  const repository = await findRepository(database, job.repositoryId ?? 0);
  if (!repository) return "dropped";
  const type = REPOSITORY_JOBS.find(({ kind }) => kind === job.kind);
  if (!type) return runUnknown(job, services);
  const paused = await secondsPaused(database, repository.installationId);
  if (paused > 0) throw new RateLimited(403, paused);

  const octokit = github.asInstallation(repository.installationId, async () => {
    if (!(await queue.keepAlive(job))) throw new JobLost();
  });
  const at = { owner: repository.owner, repo: repository.name };
  const context: RepositoryJobContext = {
    ...services,
    repository,
    api: { octokit, at },
    attempt: job.attempt,
    isLastAttempt: job.attempt >= settings.attempts,
  };
  const payload = readPayload(type, job.payload);
  return attempt(
    job,
    services,
    () => type.run(payload, context),
    (reason) => type.giveUp?.(payload, reason, context),
  );
}

/** Runs `work` if the job has an attempt left, and gives up if that was its last. */
async function attempt(
  job: TakenJob,
  { settings, database, log }: Services,
  work: () => Promise<void>,
  giveUp?: (reason: string) => Promise<void> | undefined,
): Promise<JobOutcome> {
  let reason = job.lastFailure ?? "Its worker stopped, or ran out of memory";
  if (job.attempt <= settings.attempts) {
    try {
      await work();
      return "done";
    } catch (error) {
      const isFault = ![RateLimited, InstallationUnavailable, JobLost].some((type) => error instanceof type);
      if (!isFault || job.attempt < settings.attempts) throw error;
      log.error({ err: error }, "The last attempt at a job failed");
      reason = reasonOf(error);
    }
  }
  const firstReason = await recordFailedJob(database, job, reason);
  await giveUp?.(firstReason);
  return "failed";
}

/** During an upgrade, a newer process may have queued it. It is retried, and a newer worker may take it. */
function runUnknown(job: TakenJob, services: Services): Promise<JobOutcome> {
  return attempt(job, services, () =>
    Promise.reject(new Error(`This version of Precedent knows no job "${job.kind}"`)),
  );
}

function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message || error.name : String(error)).slice(0, 500);
}
