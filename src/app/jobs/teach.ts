import { z } from "zod";
import { readComment, type WrittenComment } from "../../github/conversation.js";
import { GitObjects } from "../../github/git-objects.js";
import { readPullChange } from "../../github/change/pull-change.js";
import { getPullRequest } from "../../github/pulls.js";
import { parseCommand } from "../../feedback/commands.js";
import { anchorOf, type CommentRef } from "../../feedback/comment-ref.js";
import type { ExampleSet } from "../../rulebook/example-sets.js";
import { FilePair } from "../../review/file-pair.js";
import * as replies from "../../wording/replies.js";
import { pathFilter } from "../../rulebook/skipped.js";
import { saveLesson } from "../../store/commands.js";
import { answer, isAnswered } from "../feedback/reply.js";
import { readRuleState, type RuleState } from "../feedback/rule-state.js";
import { enqueue, type RepositoryJob, type RepositoryJobContext } from "../job-type.js";
import { refineJob } from "./refine.js";
import { isJavaPath } from "../../source/file-source.js";

export const commentRef = z.object({ pullNumber: z.number(), id: z.number(), threadId: z.number().optional() });

const MOST_FILES = 50;
const MOST_FIXES = 50;

/** Stores the fixes that a writer's `/precedent learn` points at. The rule's own job learns from them, and answers. */
export const teachJob: RepositoryJob<CommentRef> = {
  kind: "teach",
  lane: "learning",
  payload: commentRef,
  subject: anchorOf,

  async run(comment, context) {
    const { api, database, repository } = context;
    if (await isAnswered(context, comment)) return;
    const written = await readComment(api, comment);
    const command = written && parseCommand(written.body);
    if (!written || command?.name !== "learn") return;
    const { ruleId, message } = command;
    const state = await readRuleState(context, ruleId);
    const isUnlearned = state.configuration.notices.some(({ outdatedRule }) => outdatedRule === ruleId);
    if (!message && !state.rule && !isUnlearned && state.lessons.length === 0) {
      return answer(context, comment, replies.needsMessageReply(ruleId));
    }
    const found = await fixesAt(context, state, comment.pullNumber, written.place);
    if ("refusal" in found) return answer(context, comment, found.refusal);
    const key = { repositoryId: repository.id, anchor: anchorOf(comment), ruleId };
    await saveLesson(database, key, { command: comment, message, ...found });
    await enqueue(context, refineJob, { ruleId });
  },

  giveUp: (comment, reason, context) => answer(context, comment, replies.failedReply(reason)),
};

async function fixesAt(
  { api, learner, repository }: RepositoryJobContext,
  { id, configuration }: RuleState,
  pullNumber: number,
  place: WrittenComment["place"],
): Promise<{ path: string; fixes: ExampleSet[] } | { refusal: string }> {
  const pull = await getPullRequest(api, pullNumber);
  const headSha = place?.commitSha ?? pull.headSha;
  const change = await readPullChange(api, new GitObjects(api, repository.id), { ...pull, headSha });
  const skipOf = pathFilter(configuration.settings);
  // The tests that come with a fix are not the fix, unless the comment is on one.
  const files = change.files
    .filter(({ path, status, patch }) => status === "modified" && patch !== "" && isJavaPath(path))
    .filter(({ path }) => (place ? path === place.path : !skipOf(path)));
  if (files.length > MOST_FILES) return { refusal: replies.tooManyFixesReply(`${MOST_FILES} Java files`) };

  const only = place?.line === undefined ? undefined : { side: place.side, line: place.line };
  const fixes: ExampleSet[] = [];
  let path: string | undefined;
  for (const file of files) {
    const pair = new FilePair(file, change);
    const [before, after] = await Promise.all([pair.textOrEmpty("base"), pair.textOrEmpty("head")]);
    const found = await learner.run("fixesIn", { before, after, only });
    if ("failure" in found) return { refusal: replies.untaughtReply(id, found.failure, 1) };
    if (found.length > 0) path ??= file.path;
    if (fixes.push(...found) > MOST_FIXES) return { refusal: replies.tooManyFixesReply(`${MOST_FIXES} methods`) };
  }
  return path === undefined ? { refusal: replies.noFixReply(place !== undefined) } : { path, fixes };
}
