import type { ZodType } from "zod";
import type { RepositoryApi } from "../github/client.js";
import type { Job, Lane } from "../store/queue.js";
import type { StoredRepository } from "../store/repositories.js";
import type { Services } from "./services.js";

/*
 * A job may run twice, and may stop at any line. So it reads how things stand now rather than
 * trust its payload, and looks for the effect of a write before it repeats one.
 */

export interface RepositoryJobContext extends Services {
  repository: StoredRepository;
  /** Refuses to write once this worker has lost the job. */
  api: RepositoryApi;
  /** From 1. */
  attempt: number;
  /** No retry follows, so part of the work is better than none. */
  isLastAttempt: boolean;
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
  return queue.add(jobOf(repository, type, payload), delaySeconds);
}

/** For a job that queues itself again: one that waits already is newer, and keeps its payload. */
export function enqueueUnlessWaiting<Payload>(
  { queue, repository }: Pick<RepositoryJobContext, "queue" | "repository">,
  type: RepositoryJob<Payload>,
  payload: Payload,
  delaySeconds = 0,
): Promise<void> {
  return queue.add(jobOf(repository, type, payload), delaySeconds, { keepTwin: true });
}

/** A payload that could not be read back fails here, and with it the webhook, which GitHub then shows as failed. */
function jobOf<Payload>(
  { id: repositoryId, installationId }: StoredRepository,
  type: RepositoryJob<Payload>,
  given: Payload,
): Job {
  const payload = readPayload(type, given);
  return { lane: type.lane, kind: type.kind, subject: type.subject(payload), repositoryId, installationId, payload };
}

export class InvalidPayload extends Error {}

export function readPayload<Payload>(type: RepositoryJob<Payload>, payload: unknown): Payload {
  const parsed = type.payload.safeParse(payload);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map(({ path, message }) => [path.join("."), message].filter(Boolean).join(": "));
  throw new InvalidPayload(`The data of a "${type.kind}" job is not valid (${problems.join("; ")})`);
}

export function schedule({ queue }: Services, { kind }: PeriodicJob, delaySeconds: number): Promise<void> {
  return queue.add({ lane: "chores", kind, subject: "", payload: null }, delaySeconds);
}
