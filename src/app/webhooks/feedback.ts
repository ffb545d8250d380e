import type { Probot } from "probot";
import { RULES_CHECK } from "../../github/check-runs.js";
import { isBot } from "../../github/reactions.js";
import { COMMANDS_PER_HOUR, isCommand } from "../../feedback/commands.js";
import { anchorOf, type CommentRef } from "../../feedback/comment-ref.js";
import { parseHint } from "../../feedback/hints.js";
import { countCommand } from "../../store/commands.js";
import { isDone } from "../../store/deeds.js";
import { explainableComment } from "../../store/reasons.js";
import { enqueue } from "../job-type.js";
import { checkRulesJob, rulesDeed } from "../jobs/check-rules.js";
import { commandJob } from "../jobs/command.js";
import { hearReasonJob } from "../jobs/hear-reason.js";
import { noteActivity } from "../jobs/poll-votes.js";
import type { Services } from "../services.js";
import { type EventContext, handleInRepository } from "./intake.js";

export function onFeedbackEvents(app: Probot, services: Services): void {
  app.on("issue_comment.created", async (event) => {
    const { issue, comment } = event.payload;
    if (!issue.pull_request) return;
    const ref = { pullNumber: issue.number, id: comment.id };
    await handleInRepository(services, event, (context) => onComment(context, ref, comment));
  });

  app.on("pull_request_review_comment.created", async (event) => {
    const { pull_request: pull, comment } = event.payload;
    const ref = { pullNumber: pull.number, id: comment.id, threadId: comment.in_reply_to_id ?? comment.id };
    await handleInRepository(services, event, (context) => onComment(context, ref, comment));
  });

  app.on("pull_request.closed", async (event) => {
    const { number, merged } = event.payload.pull_request;
    if (!merged) return;
    await handleInRepository(services, event, async (context) => {
      if (await isDone(context.database, context.repository.id, rulesDeed(number))) {
        await enqueue(context, checkRulesJob, { number, isMerged: true });
      }
    });
  });

  app.on("check_run.rerequested", async (event) => {
    const { name, external_id: number } = event.payload.check_run;
    if (name !== RULES_CHECK || !/^\d{1,9}$/.test(number)) return;
    await handleInRepository(services, event, (context) =>
      enqueue(context, checkRulesJob, { number: Number(number), again: true }),
    );
  });
}

async function onComment(
  context: EventContext,
  comment: CommentRef,
  { user, body }: { user: { id: number; login: string; type?: string } | null; body: string },
): Promise<void> {
  if (!user || isBot(user)) return;
  await noteActivity(context, comment.pullNumber);
  if (!isCommand(body)) return parseHint(body) && onHint(context, comment, user.id);
  const ordinal = await countCommand(context.database, context.repository.id, anchorOf(comment), user.id);
  // The first command past the limit is told so. Later ones cost no request.
  if (ordinal <= COMMANDS_PER_HOUR + 1) await enqueue(context, commandJob, { comment, ordinal });
}

/** A reply that may give a reason costs as much as a command, and counts as one. */
async function onHint(context: EventContext, reply: CommentRef, userId: number): Promise<void> {
  const { database, repository } = context;
  if (reply.threadId === undefined || !(await explainableComment(database, repository.id, reply.threadId))) return;
  const ordinal = await countCommand(database, repository.id, anchorOf(reply), userId);
  if (ordinal <= COMMANDS_PER_HOUR) await enqueue(context, hearReasonJob, reply);
}
