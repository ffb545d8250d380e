import type { PullRequest } from "../../github/pulls.js";
import { ruleFolderOf, SETTINGS_PATH } from "../../rulebook/layout.js";
import type { Plan } from "../../review/plan.js";
import { isDone, markDone } from "../../store/deeds.js";
import { enqueue, type RepositoryJobContext } from "../job-type.js";
import { checkRulesJob } from "../jobs/check-rules.js";
import { pollLater } from "../jobs/poll-votes.js";
import { refineJob } from "../jobs/refine.js";
import type { Examination } from "../pull-review.js";

/** Queues what a review leads to: polls for its votes, a check of the rules that it touches, and relearning. */
export async function followUp(
  context: RepositoryJobContext,
  { number, rulesBranch, defaultBranch }: PullRequest,
  { changedPaths, configuration }: Examination,
  { comments, standing }: Plan,
): Promise<void> {
  const { database, repository } = context;
  if (comments.length + standing.length > 0) await pollLater(context, number);
  if (changedPaths.some((path) => path === SETTINGS_PATH || ruleFolderOf(path))) {
    await enqueue(context, checkRulesJob, { number });
  }
  if (rulesBranch !== defaultBranch) return;
  for (const { outdatedRule: ruleId } of configuration.notices) {
    // Every review sees the notice until a maintainer acts. Learning once a day is enough.
    const deed = `relearn ${ruleId ?? ""} ${new Date().toISOString().slice(0, 10)}`;
    if (!ruleId || (await isDone(database, repository.id, deed))) continue;
    await enqueue(context, refineJob, { ruleId });
    await markDone(database, repository.id, deed);
  }
}
