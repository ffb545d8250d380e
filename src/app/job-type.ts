import type { ZodType } from "zod";
import type { RepositoryApi } from "../github/client.js";
import type { Lane } from "../store/queue.js";
import type { Repository } from "../store/repositories.js";
import type { Services } from "./services.js";

/*
 * A job may run twice, and may stop at any line. So it reads how things stand now rather than
 * trust its payload, and looks for the effect of a write before it repeats one.
 */

export interface RepositoryJobContext extends Services {
  repository: Repository;
  /** Refuses to write once this worker has lost the job. */
  api: RepositoryApi;
}

/** Work on one repository. It waits while its installation is rate limited, and ends when the App is removed. */
export interface RepositoryJob<Payload = unknown> {
  kind: string;
  lane: Lane;
  /** Payloads outlive an upgrade: a new field must be optional. They hold ids, never code. */
  payload: ZodType<Payload>;
  /** What it works on within the repository, such as "#12". One job of a kind and subject runs at a time. */
  subject(payload: Payload): string;
  run(payload: Payload, context: RepositoryJobContext): Promise<void>;
  /** Tells the repository that the job kept failing. */
  giveUp?(payload: Payload, reason: string, context: RepositoryJobContext): Promise<void>;
}

/** Work on no repository. It runs when a worker starts, and then at intervals in one worker or another. */
export interface PeriodicJob {
  kind: string;
  everySeconds: number;
  run(services: Services): Promise<void>;
}

/** Queues a job. If one with its subject waits already, that one gets this payload and the earlier start. */
export function enqueue<Payload>(
  { queue, repository }: Pick<RepositoryJobContext, "queue" | "repository">,
  type: RepositoryJob<Payload>,
  payload: Payload,
  delaySeconds = 0,
): Promise<void> {
  const { id: repositoryId, installationId } = repository;
  const { kind, lane } = type;
  return queue.add({ lane, kind, subject: type.subject(payload), repositoryId, installationId, payload }, delaySeconds);
}

export function schedule({ queue }: Services, { kind }: PeriodicJob, delaySeconds: number): Promise<void> {
  return queue.add({ lane: "chores", kind, subject: "", payload: null }, delaySeconds);
}
