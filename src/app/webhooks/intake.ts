import { repositoryOf, type RepositoryEvent } from "../../github/events.js";
import { rememberRepository, type StoredRepository } from "../../store/repositories.js";
import type { Services } from "../services.js";

/* A handler stores what an event asks for and returns. It never calls GitHub. */

/** After nine seconds Probot answers 202, and GitHub would log an event as delivered that may never be stored. */
const DEADLINE_MS = 8000;

export interface EventContext extends Services {
  repository: StoredRepository;
}

/** Runs a handler, and fails the delivery if it takes too long. */
export async function handle(services: Services, event: { name: string }, work: () => Promise<void>): Promise<void> {
  const stopTimer = services.metrics.webhookSeconds.startTimer({ event: event.name });
  let deadline: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      deadline = setTimeout(reject, DEADLINE_MS, new Error("The database did not answer in time"));
      work().then(resolve, reject);
    });
    stopTimer({ outcome: "stored" });
  } catch (error) {
    stopTimer({ outcome: "failed" });
    throw error;
  } finally {
    clearTimeout(deadline);
  }
}

/** Runs a handler for an event in a repository, after storing that repository's present name and installation. */
export function handleInRepository(
  services: Services,
  event: { name: string; payload: RepositoryEvent },
  work?: (context: EventContext) => Promise<void>,
): Promise<void> {
  return handle(services, event, async () => {
    const repository = repositoryOf(event.payload);
    if (repository && (await rememberRepository(services.database, repository)))
      await work?.({ ...services, repository });
  });
}
