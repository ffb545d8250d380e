import { z } from "zod";
import { anchorOf } from "../../feedback/comment-ref.js";
import * as replies from "../../wording/replies.js";
import { verdictOf } from "../../feedback/votes.js";
import { forgetLesson, lessonsOf } from "../../store/commands.js";
import { markDone } from "../../store/deeds.js";
import { recordedFindings } from "../../store/votes.js";
import { answerVotes, sayDelayed } from "../feedback/answer-votes.js";
import { Proposal } from "../feedback/proposal.js";
import { answer, isAnswered, sayOnce } from "../feedback/reply.js";
import { type ProposalOutcome, proposeRule } from "../feedback/rule-proposal.js";
import { readRuleState, type RuleState } from "../feedback/rule-state.js";
import { proposeSettings } from "../feedback/settings-proposal.js";
import { enqueue, type RepositoryJob, type RepositoryJobContext } from "../job-type.js";

const payload = z.object({ ruleId: z.string() });

/** What stands in a proposal's way can be mended without any event that tells of it. */
const RETRY_SECONDS = 24 * 60 * 60;

/** Marks a rule that a writer has voted against, or that has had a proposal. Until then, no vote can change anything. */
export const heedVotesDeed = (ruleId: string): string => `dislike ${ruleId}`;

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
    if (outcome.pull) await markDone(context.database, context.repository.id, heedVotesDeed(ruleId));
    if (outcome.failure !== undefined && proposal.open) {
      const venue = { pullNumber: proposal.open.number };
      await sayOnce(context, venue, `stuck-${venue.pullNumber}`, replies.stuckReply(outcome.failure));
    }
    await answerVotes(context, state, outcome);
    await answerLessons(context, state, outcome, proposal);
    const off = outcome.refinement && (await proposeSettings(context, state, outcome.refinement));
    if (outcome.refusal ?? off?.refusal) await enqueue(context, refineJob, { ruleId }, RETRY_SECONDS);
  },

  async giveUp({ ruleId }, reason, context) {
    const { database, repository } = context;
    for (const { command } of await lessonsOf(database, repository.id, ruleId)) {
      if (await isAnswered(context, command)) continue;
      await answer(context, command, replies.failedReply(reason));
      await forgetLesson(database, repository.id, anchorOf(command));
    }
    for (const finding of await recordedFindings(database, repository.id, ruleId)) {
      if (verdictOf(finding) !== "false alarm") continue;
      await enqueue(context, refineJob, { ruleId }, RETRY_SECONDS);
      await sayDelayed(context, { ...finding, threadId: finding.id }, replies.failedVoteReply(ruleId, reason));
    }
  },
};

async function answerLessons(
  context: RepositoryJobContext,
  { id, lessons }: RuleState,
  { refinement, failure, pull, refusal, message, present }: ProposalOutcome,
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
    let text = reason ? replies.untaughtReply(id, reason, fixes.length) : replies.knownFixReply(id, earlier);
    if (refusal && refinement?.taken.includes(key)) text = replies.refusedReply(id, refusal, true);
    await answer(context, command, text);
    // Its author was told that nothing has changed, so it must not turn up in a later proposal.
    await forgetLesson(context.database, context.repository.id, key);
  }
}
