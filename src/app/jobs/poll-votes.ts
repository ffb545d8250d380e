import { z } from "zod";
import { type Activity, activityOf, markActive } from "../../store/votes.js";
import { ALLOWANCE, readVotes } from "../feedback/read-votes.js";
import { enqueue, type RepositoryJob, type RepositoryJobContext } from "../job-type.js";

const payload = z.object({ number: z.number() });

const DAY_SECONDS = 24 * 60 * 60;
const LONGEST_WAIT_SECONDS = 2 * 60 * 60;
const QUIET_DAYS = { open: 30, closed: 7 };
/** Polls that wait for the allowance start within this time of its renewal, in the order of their last polls. */
const LINE_SECONDS = 120;

/** GitHub sends no webhook for a reaction, so each poll queues the next. */
export const pollVotesJob: RepositoryJob<z.infer<typeof payload>> = {
  kind: "poll-votes",
  lane: "chores",
  payload,
  subject: ({ number }) => `#${number}`,

  run: async ({ number }, context) => pollLater(context, number, await readVotes(context, number)),

  giveUp: ({ number }, _reason, context) => pollLater(context, number),
};

/**
 * Half as long as the pull request has been quiet; undefined when polling ends. If the allowance is
 * spent for `secondsToRenewal`, those that were polled longest ago go first, so busy ones starve none.
 */
export function secondsToNextPoll(
  { quietSeconds, unpolledSeconds, isOpen }: Activity,
  shortest: number,
  secondsToRenewal = 0,
): number | undefined {
  if (secondsToRenewal > 0) {
    return Math.ceil(secondsToRenewal + LINE_SECONDS / (1 + unpolledSeconds / ALLOWANCE.seconds));
  }
  if (quietSeconds > QUIET_DAYS[isOpen ? "open" : "closed"] * DAY_SECONDS) return undefined;
  return Math.ceil(Math.max(shortest, Math.min(quietSeconds / 2, LONGEST_WAIT_SECONDS)));
}

export async function pollLater(context: RepositoryJobContext, number: number, secondsToRenewal = 0): Promise<void> {
  const activity = await activityOf(context.database, { repositoryId: context.repository.id, number });
  const seconds = activity && secondsToNextPoll(activity, context.settings.pollSeconds, secondsToRenewal);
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
