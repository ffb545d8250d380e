import { z } from "zod";
import {
  GitHubError,
  hasStatus,
  InstallationUnavailable,
  isFailedRequest,
  RateLimited,
  unlessMissing,
} from "../../github/errors.js";
import { type ReviewThread, reviewThreads, setThreadResolved } from "../../github/threads.js";
import { commentsWithThreadDue, markThreadMoved, setResolvedByApp, type StoredComment } from "../../store/comments.js";
import { threadsNote } from "../../wording/trouble.js";
import { enqueue, type RepositoryJob, type RepositoryJobContext } from "../job-type.js";

/** Moves the threads that a review failed to move, so that its check need not wait for them. */
export const moveThreadsJob: RepositoryJob<{ number: number }> = {
  kind: "move-threads",
  lane: "chores",
  payload: z.object({ number: z.number() }),
  subject: ({ number }) => `#${number}`,
  run: ({ number }, context) => moveThreads(context, number),
};

/** Returns what the check's summary should say if that fails. The review is worth having all the same. */
export async function moveThreadsOrQueue(context: RepositoryJobContext, number: number): Promise<string[]> {
  try {
    await moveThreads(context, number);
    return [];
  } catch (error) {
    if (!(error instanceof GitHubError) || error instanceof InstallationUnavailable) throw error;
    context.log.warn({ err: error }, "Threads could not be resolved or reopened");
    // An installation may not have granted the permission. Then the next review tries again.
    const isRetried = !hasStatus(error, 403);
    const seconds = error instanceof RateLimited ? Math.ceil(error.seconds) : context.settings.retrySeconds;
    if (isRetried) await enqueue(context, moveThreadsJob, { number }, seconds);
    return [threadsNote(error.message, isRetried)];
  }
}

/** Resolves the threads whose finding is gone, and opens again those that the App resolved and whose finding is back. */
async function moveThreads(context: RepositoryJobContext, number: number): Promise<void> {
  const pull = { repositoryId: context.repository.id, number };
  // A review that runs meanwhile can make a thread due again.
  for (let due; (due = await commentsWithThreadDue(context.database, pull)).length > 0;) {
    const threads = await reviewThreads(context.api, number);
    let failure: GitHubError | undefined;
    for (const comment of due) {
      try {
        await moveThread(context, comment, threads.get(comment.id));
      } catch (error) {
        if (!isFailedRequest(error) || hasStatus(error, 403)) throw error;
        failure ??= error;
      }
    }
    if (failure) throw failure;
  }
}

async function moveThread(
  { api, database }: RepositoryJobContext,
  { id, fixed, resolvedByApp }: StoredComment,
  thread: ReviewThread | undefined,
): Promise<void> {
  if (thread && thread.isResolved !== fixed && (fixed || resolvedByApp)) {
    if (fixed) await setResolvedByApp(database, id, true);
    await unlessMissing(setThreadResolved(api, thread.id, fixed));
  }
  if (!fixed) await setResolvedByApp(database, id, false);
  await markThreadMoved(database, id, fixed);
}
