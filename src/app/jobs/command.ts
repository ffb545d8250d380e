import { z } from "zod";
import { readComment } from "../../github/conversation.js";
import { canWrite } from "../../github/reactions.js";
import { COMMANDS_PER_HOUR, parseCommand } from "../../feedback/commands.js";
import { HELP, mistakeReply } from "../../wording/help.js";
import { anchorOf } from "../../feedback/comment-ref.js";
import { failedReply, NEEDS_WRITE, statusReply, TOO_MANY_COMMANDS } from "../../wording/replies.js";
import { ruleFigures } from "../../store/votes.js";
import { readVotes } from "../feedback/read-votes.js";
import { answer, isAnswered, sayOnce } from "../feedback/reply.js";
import { enqueue, type RepositoryJob } from "../job-type.js";
import { commentRef, teachJob } from "./teach.js";

/** `ordinal` counts the commands that its author has given within the hour. */
const payload = z.object({ comment: commentRef, ordinal: z.number() });

export const commandJob: RepositoryJob<z.infer<typeof payload>> = {
  kind: "command",
  lane: "chores",
  payload,
  subject: ({ comment }) => anchorOf(comment),

  async run({ comment, ordinal }, context) {
    const { api, database, repository } = context;
    if (await isAnswered(context, comment)) return;
    const written = await readComment(api, comment);
    // Either it was deleted, or the API is behind the webhook.
    if (!written && context.attempt === 1 && !context.isLastAttempt)
      throw new Error("GitHub does not show the comment yet");
    const command = written && parseCommand(written.body);
    if (!command) return;
    const isWriter = await canWrite(api, written.login);
    // Anyone can comment on a public repository. All of them together get one answer of each kind on a pull request.
    const reply = (text: string): Promise<void> =>
      isWriter
        ? answer(context, comment, text)
        : sayOnce(context, comment, `${command.name}-${comment.pullNumber}`, text);
    if (ordinal > COMMANDS_PER_HOUR) return isWriter ? reply(TOO_MANY_COMMANDS) : undefined;

    switch (command.name) {
      case "help":
        return reply(HELP);
      case "mistake":
        return reply(mistakeReply(command));
      case "status":
        if (isWriter) await readVotes(context, comment.pullNumber);
        return reply(statusReply(await ruleFigures(database, repository.id)));
      case "learn":
        return isWriter ? enqueue(context, teachJob, comment) : reply(NEEDS_WRITE);
    }
  },

  giveUp: ({ comment }, reason, context) => answer(context, comment, failedReply(reason)),
};
