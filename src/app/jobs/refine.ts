import { z } from "zod";
import { anchorOf } from "../../review/comment-ref.js";
import * as replies from "../../review/replies.js";
import { verdictOf } from "../../review/votes.js";
import { forgetLesson, lessonsOf } from "../../store/commands.js";
import { proposeTurningOff } from "../feedback/off-proposal.js";
import { Proposal } from "../feedback/proposal.js";
import { answer, isAnswered, sayOnce, wasSaid } from "../feedback/reply.js";
import { type Outcome, proposeRule } from "../feedback/rule-proposal.js";
import { among, readRuleState, type RuleState } from "../feedback/rule-state.js";
import type { RepositoryJob, RepositoryJobContext } from "../job-type.js";

const payload = z.object({ ruleId: z.string() });

/** Brings a rule's proposals up to date with all that is stored about it, and tells the people who are waiting. */
export const refineJob: RepositoryJob<z.infer<typeof payload>> = {
  kind: "refine",
  lane: "learning",
  payload,
  subject: ({ ruleId }) => ruleId,

  async run({ ruleId }, context) {
    const state = await readRuleState(context, ruleId);
    const proposal = await Proposal.find(context, state.base, ruleId, "rule");
    const outcome = await proposeRule(context, state, proposal);
    if (outcome.failure !== undefined && proposal.open) {
      const venue = { pullNumber: proposal.open.number };
      await sayOnce(context, venue, `stuck-${venue.pullNumber}`, replies.stuckReply(outcome.failure));
    }
    await answerVotes(context, state, outcome);
    await answerLessons(context, state, outcome, proposal);
    if (outcome.refinement) await proposeTurningOff(context, state, outcome.refinement.flagged);
  },

  async giveUp({ ruleId }, reason, context) {
    const { database, repository } = context;
    for (const { command } of await lessonsOf(database, repository.id, ruleId)) {
      if (await isAnswered(context, command)) continue;
      await answer(context, command, replies.failedReply(reason));
      await forgetLesson(database, repository.id, anchorOf(command));
    }
  },
};

async function answerVotes(
  context: RepositoryJobContext,
  { id, findings }: RuleState,
  outcome: Outcome,
): Promise<void> {
  const { refinement, failure, pull } = outcome;
  for (const finding of findings.filter((each) => verdictOf(each) === "false alarm")) {
    const { key } = finding;
    const refusal = refinement?.refused.find((each) => each.key === key);
    if (pull && refinement?.taken.includes(key)) {
      await sayOnce(context, finding, `refined-${key}`, replies.refinedReply(id, pull));
    } else if ((refusal || (failure && !refinement)) && !(await wasSaid(context, `refined-${key}`))) {
      const rivals = among(findings, refusal?.rivals ?? []).map(({ url }) => url);
      const obstacle = failure ?? (refusal?.isBlamed ? undefined : refusal?.reason);
      await sayOnce(context, finding, `unrefined-${key}`, replies.unrefinedReply(id, rivals, obstacle));
    }
  }
}

async function answerLessons(
  context: RepositoryJobContext,
  { id, lessons }: RuleState,
  { refinement, failure, pull, message, present }: Outcome,
  { open, decided }: Proposal,
): Promise<void> {
  for (const lesson of lessons) {
    const { key, command, fixes } = lesson;
    if (await isAnswered(context, command)) continue;
    if (pull && refinement?.taken.includes(key)) {
      const isMessageUnused = lesson.message !== "" && lesson.message !== message;
      await answer(context, command, replies.taughtReply(id, fixes.length, pull, isMessageUnused));
      continue;
    }
    const reason = failure ?? refinement?.refused.find((each) => each.key === key)?.reason;
    const missing = fixes.map(({ stem }) => stem).filter((stem) => !present.includes(stem));
    const earlier = [...decided, open].findLast((each) => each?.items.some((item) => missing.includes(item)));
    const text = reason ? replies.untaughtReply(id, reason, fixes.length) : replies.knownFixReply(id, earlier);
    await answer(context, command, text);
    // Its author was told that nothing has changed, so it must not turn up in a later proposal.
    await forgetLesson(context.database, context.repository.id, key);
  }
}
