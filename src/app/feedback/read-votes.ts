import { ballotsOn, canWrite, reactionCounts } from "../../github/reactions.js";
import { unlessMissing } from "../../github/errors.js";
import { isDone, markDone } from "../../store/deeds.js";
import type { PullKey } from "../../store/pull-requests.js";
import * as store from "../../store/votes.js";
import { enqueue, type RepositoryJobContext } from "../job-type.js";
import { heedVotesDeed, refineJob } from "../jobs/refine.js";

/** Any hour overlaps at most seven of these windows: 490 requests, of the 5,000 that an installation has at least. */
export const ALLOWANCE = { requests: 70, seconds: 600 };

class AllowanceSpent extends Error {
  constructor(readonly seconds: number) {
    super("The allowance for polls is spent");
  }
}

/**
 * Stores the votes on a pull request's comments, and has the rules refined whose votes have changed.
 * Returns 0, or the seconds to wait if the installation's allowance ran out first.
 */
export async function readVotes(context: RepositoryJobContext, number: number): Promise<number> {
  const { api, database, repository } = context;
  const pull = { repositoryId: repository.id, number };
  const spend = async (): Promise<void> => {
    const seconds = await store.spendPollRequest(database, repository.installationId, ALLOWANCE);
    if (seconds > 0) throw new AllowanceSpent(seconds);
  };
  api.octokit.hook.before("request", spend);
  try {
    await readChanged(context, pull);
    await store.markPolled(database, pull);
    return 0;
  } catch (error) {
    if (error instanceof AllowanceSpent) return error.seconds;
    throw error;
  } finally {
    api.octokit.hook.remove("request", spend);
    await queueRefinements(context, pull);
  }
}

async function readChanged({ api, database }: RepositoryJobContext, pull: PullKey): Promise<void> {
  const comments = await store.polledComments(database, pull);
  const counts = comments.length > 0 ? await unlessMissing(reactionCounts(api, pull.number)) : undefined;
  const writers = new Map<number, boolean>();
  for (const comment of comments) {
    // A comment that was deleted keeps the votes that it had.
    const reactions = counts?.get(comment.id);
    if (reactions === undefined || (reactions === comment.reactions && !(reactions && comment.isStale))) continue;
    const ballots = reactions ? await unlessMissing(ballotsOn(api, comment.id)) : [];
    if (!ballots) continue;
    const votes: store.Vote[] = [];
    const fresh = [];
    for (const ballot of ballots) {
      const known = comment.votes.find(({ userId, choice }) => userId === ballot.userId && choice === ballot.choice);
      if (known) votes.push(known);
      else fresh.push(ballot);
    }
    try {
      for (const { userId, login, choice } of fresh) {
        const mayWrite = writers.get(userId) ?? (await canWrite(api, login));
        writers.set(userId, mayWrite);
        votes.push({ userId, choice, canWrite: mayWrite });
      }
    } catch (error) {
      // More voters than one allowance can look up must still get through. No counts match "partial".
      if (error instanceof AllowanceSpent && fresh.length > ALLOWANCE.requests / 2)
        await store.saveVotes(database, comment, "partial", votes);
      throw error;
    }
    await store.saveVotes(database, comment, reactions, votes);
  }
}

async function queueRefinements(context: RepositoryJobContext, pull: PullKey): Promise<void> {
  const { database, repository } = context;
  for (const comment of await store.pendingComments(database, pull)) {
    const deed = heedVotesDeed(comment.ruleId);
    if (comment.isDisliked || (await isDone(database, repository.id, deed))) {
      await markDone(database, repository.id, deed);
      await enqueue(context, refineJob, { ruleId: comment.ruleId });
    }
    await store.clearPending(database, comment);
  }
}
