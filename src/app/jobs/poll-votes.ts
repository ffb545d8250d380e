import { z } from "zod";
import { activityOf, markActive } from "../../store/votes.js";
import { readVotes } from "../feedback/read-votes.js";
import { enqueue, type RepositoryJob, type RepositoryJobContext } from "../job-type.js";

const payload = z.object({ number: z.number() });

const DAY_SECONDS = 24 * 60 * 60;
const LONGEST_WAIT_SECONDS = 2 * 60 * 60;
const QUIET_DAYS = { open: 30, closed: 7 };

/** GitHub sends no webhook for a reaction, so each poll queues the next. */
export const pollVotesJob: RepositoryJob<z.infer<typeof payload>> = {
  kind: "poll-votes",
  lane: "chores",
  payload,
  subject: ({ number }) => `#${number}`,

  async run({ number }, context) {
    const wait = await readVotes(context, number);
    await (wait > 0 ? enqueue(context, pollVotesJob, { number }, Math.ceil(wait)) : pollLater(context, number));
  },

  giveUp: ({ number }, _reason, context) => pollLater(context, number),
};

/** Half as long as the pull request has been quiet. Undefined when polling ends. */
export function secondsToNextPoll(
  { quietSeconds, isOpen }: { quietSeconds: number; isOpen: boolean },
  shortest: number,
): number | undefined {
  if (quietSeconds > QUIET_DAYS[isOpen ? "open" : "closed"] * DAY_SECONDS) return undefined;
  return Math.ceil(Math.max(shortest, Math.min(quietSeconds / 2, LONGEST_WAIT_SECONDS)));
}

export async function pollLater(context: RepositoryJobContext, number: number): Promise<void> {
  const activity = await activityOf(context.database, { repositoryId: context.repository.id, number });
  const seconds = activity && secondsToNextPoll(activity, context.settings.pollSeconds);
  if (seconds) await enqueue(context, pollVotesJob, { number }, seconds);
}

/** People vote when they are at work on a pull request: it is polled now, and then often again. */
export async function noteActivity(
  context: Pick<RepositoryJobContext, "database" | "queue" | "repository">,
  number: number,
): Promise<void> {
  if (await markActive(context.database, { repositoryId: context.repository.id, number })) {
    await enqueue(context, pollVotesJob, { number });
  }
}
