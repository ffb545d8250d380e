// Tells each voter, once, what became of their 👎, and once more what became of a reason that they gave.

import type { ReasonChoice } from "../../feedback/choices.js";
import { anchorOf, type CommentRef } from "../../feedback/comment-ref.js";
import { verdictOf } from "../../feedback/votes.js";
import { commentedLines } from "../../github/conversation.js";
import { offerChoices } from "../../store/reasons.js";
import { refusedReply } from "../../wording/replies.js";
import * as replies from "../../wording/vote-replies.js";
import type { RepositoryJobContext } from "../job-type.js";
import { markSaid, sayOnce, wasSaid } from "./reply.js";
import type { ProposalOutcome } from "./rule-proposal.js";
import { among, type KnownFinding, type RuleState } from "./rule-state.js";

export async function answerVotes(
  context: RepositoryJobContext,
  state: RuleState,
  outcome: ProposalOutcome,
): Promise<void> {
  const { refinement, failure, refusal } = outcome;
  for (const finding of state.findings.filter((each) => verdictOf(each) === "false alarm")) {
    const { key, reasons } = finding;
    const isTaken = refinement?.taken.includes(key) ?? false;
    const isRefused = refinement?.refused.some((each) => each.key === key) ?? false;
    if (isTaken && refusal) await sayDelayed(context, finding, refusedReply(state.id, refusal, false));
    else if (isTaken) await answerTaken(context, state, finding, outcome);
    else if (isRefused || (failure && !refinement)) await answerRefused(context, state, finding, outcome);

    const isUnheeded = reasons.length > 0 && (isTaken || isRefused) && !failure && !refinement?.heeded[key];
    if (isUnheeded) await sayOnce(context, finding, `unheeded-${key}`, replies.unheededReply(reasons));
  }
}

/** Tells a voter who has had no answer yet why there is none. */
export async function sayDelayed(context: RepositoryJobContext, finding: CommentRef, text: string): Promise<void> {
  const key = anchorOf(finding);
  if (!(await wasAnswered(context, key))) await sayOnce(context, finding, `delayed-${key}`, text);
}

export async function wasAnswered(context: RepositoryJobContext, key: string): Promise<boolean> {
  return (await wasSaid(context, `refined-${key}`)) || wasSaid(context, `unrefined-${key}`);
}

async function answerTaken(
  context: RepositoryJobContext,
  { id }: RuleState,
  finding: KnownFinding,
  outcome: ProposalOutcome,
): Promise<void> {
  const { key } = finding;
  const { pull, refinement, isSweeping = false } = outcome;
  if (!pull) return;
  const reason = refinement?.heeded[key];
  if (reason !== undefined) {
    const choice = finding.choices?.find((each) => each.reason === reason) ?? { reason };
    await sayOnce(context, finding, `steered-${key}-${reason}`, replies.steeredReply(id, pull, choice, isSweeping));
    return markSaid(context, `refined-${key}`);
  }
  // Choices are offered once, so that a number never means two things.
  const choices = (await wasAnswered(context, key)) ? [] : await choicesOf(context, finding, outcome);
  await sayOnce(context, finding, `refined-${key}`, replies.refinedReply(id, pull, choices, isSweeping));
}

async function answerRefused(
  context: RepositoryJobContext,
  { id, findings }: RuleState,
  finding: KnownFinding,
  outcome: ProposalOutcome,
): Promise<void> {
  const { key, text, line } = finding;
  if (await wasAnswered(context, key)) return;
  const unsound = outcome.refinement?.refused.find((each) => each.key === key);
  const range = await commentedLines(context.api, finding.id);
  const reply = replies.unrefinedReply(id, {
    rivals: among(findings, unsound?.rivals ?? []).map(({ url }) => url),
    obstacle: outcome.failure ?? (unsound?.isBlamed ? undefined : unsound?.reason),
    choices: await choicesOf(context, finding, outcome),
    thread: range && { text, line, ...range },
  });
  await sayOnce(context, finding, `unrefined-${key}`, reply);
}

/** Stored before they are shown, so that a reply finds them whenever the job stops. */
async function choicesOf(
  { database }: RepositoryJobContext,
  { id, key, choices }: KnownFinding,
  { refinement }: ProposalOutcome,
): Promise<ReasonChoice[]> {
  const fresh = refinement?.choices[key];
  return choices ?? (fresh ? offerChoices(database, id, fresh) : []);
}
