import { anchorOf, type CommentRef } from "../../feedback/comment-ref.js";
import { parseHint, reasonsIn } from "../../feedback/hints.js";
import { readComment } from "../../github/conversation.js";
import { canWrite } from "../../github/reactions.js";
import { isDone } from "../../store/deeds.js";
import { explainableComment, stateReasons } from "../../store/reasons.js";
import { enqueue, type RepositoryJob } from "../job-type.js";
import { heedVotesDeed, refineJob } from "./refine.js";
import { commentRef } from "./teach.js";

/** Stores the reason that a writer's reply to a finding picks or names. The rule's own job tries it, and answers. */
export const hearReasonJob: RepositoryJob<CommentRef> = {
  kind: "hear-reason",
  lane: "chores",
  payload: commentRef,
  subject: anchorOf,

  async run(reply, context) {
    const { api, database, repository } = context;
    const { threadId = reply.id } = reply;
    const finding = await explainableComment(database, repository.id, threadId);
    if (!finding) return;
    const written = await readComment(api, reply);
    // Either it was deleted, or the API is behind the webhook.
    if (!written && context.attempt === 1 && !context.isLastAttempt)
      throw new Error("GitHub does not show the reply yet");
    const hint = written && parseHint(written.body);
    if (!hint) return;
    const { ruleId, choices, text } = finding;
    const words =
      "choice" in hint
        ? (choices ?? []).slice(hint.choice - 1, hint.choice).map(({ reason }) => reason)
        : reasonsIn(hint.spans, text);
    if (words.length === 0 || !(await canWrite(api, written.login))) return;
    await stateReasons(database, threadId, reply.id, words);
    // A reason that comes before the 👎 waits for it.
    if (await isDone(database, repository.id, heedVotesDeed(ruleId))) await enqueue(context, refineJob, { ruleId });
  },
};
