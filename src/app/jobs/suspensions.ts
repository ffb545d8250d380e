import { z } from "zod";
import { InstallationSuspended, InstallationUnavailable } from "../../github/errors.js";
import { openPullHeads } from "../../github/pulls.js";
import { knownPulls } from "../../store/pull-requests.js";
import { repositoriesOf } from "../../store/repositories.js";
import { clearSuspended, forgetParkedJob, parkedJobs, suspendedInstallations } from "../../store/suspensions.js";
import { enqueue, enqueueUnlessWaiting, type PeriodicJob, type RepositoryJob } from "../job-type.js";
import type { Services } from "../services.js";
import { reviewJob } from "./review.js";

/** Takes up the work of installations whose suspension has ended. It asks GitHub, since the event may be lost or early. */
export const suspensionsJob: PeriodicJob = {
  kind: "suspensions",
  everySeconds: 5 * 60,

  async run(services) {
    for (const id of await suspendedInstallations(services.database)) {
      try {
        await services.github.probe(id);
      } catch (error) {
        if (error instanceof InstallationSuspended) continue;
        // The jobs of one that is gone are queued too, and dropped when they run.
        if (!(error instanceof InstallationUnavailable)) throw error;
      }
      await resume(services, id);
    }
  },
};

async function resume({ database, queue }: Services, installationId: number): Promise<void> {
  for (const { id, ...job } of await parkedJobs(database, installationId)) {
    await queue.add(job, 0, { keepTwin: true });
    await forgetParkedJob(database, id);
  }
  for (const repository of await repositoriesOf(database, installationId)) {
    await enqueue({ queue, repository }, catchUpJob, {});
  }
  await clearSuspended(database, installationId);
}

/** A suspended installation gets no webhooks. This finds the pull requests that were opened, pushed to or closed meanwhile. */
export const catchUpJob: RepositoryJob<object> = {
  kind: "catch-up",
  lane: "chores",
  payload: z.object({}),
  subject: () => "",

  async run(_, context) {
    const heads = await openPullHeads(context.api);
    const known = await knownPulls(context.database, context.repository.id);
    const changed = known.filter(({ number, isOpen, reviewedHead }) =>
      heads.has(number) ? !isOpen || heads.get(number) !== reviewedHead : isOpen,
    );
    // An older one that is unknown may have been open before the App came, and waits for its next push.
    const newest = known.at(-1)?.number ?? Infinity;
    const opened = [...heads.keys()].filter((number) => number > newest);
    for (const number of [...changed.map((pull) => pull.number), ...opened]) {
      await enqueueUnlessWaiting(context, reviewJob, { number });
    }
  },
};
