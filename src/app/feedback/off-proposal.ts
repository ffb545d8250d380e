import type { FileChanges } from "../../github/branches.js";
import { commitSource } from "../../github/commit-source.js";
import { SETTINGS_PATH } from "../../rulebook/layout.js";
import { turnOffText } from "../../wording/proposal.js";
import { withRuleOff } from "../../feedback/turn-off.js";
import { countOf, deservesTurningOff, sumOf } from "../../feedback/votes.js";
import type { RepositoryJobContext } from "../job-type.js";
import { Proposal, type Submission } from "./proposal.js";
import { among, type RuleState } from "./rule-state.js";

/**
 * Proposes to turn a rule off, or takes that back. Only the findings in `flagged` count, so a
 * refined rule is not blamed for what it spares by now. A proposal's one item is the newest comment
 * that it rests on: once it is decided, the count starts after that.
 */
export async function proposeTurningOff(
  context: RepositoryJobContext,
  state: RuleState,
  flagged: string[],
): Promise<Submission> {
  const { id, base, objects, configuration } = state;
  const proposal = await Proposal.find(context, base, id, "off");
  const decidedUpTo = Math.max(0, ...proposal.decided.map(({ items }) => Number(items[0]) || 0));
  const findings = among(state.findings, flagged).filter((each) => each.id > decidedUpTo && countOf(each.everyone) > 0);
  const votes = sumOf(findings);
  const isOn = configuration.rules.some((rule) => rule.id === id);
  if (!isOn || !deservesTurningOff(votes)) {
    await proposal.withdraw(
      isOn ? "The votes on what the rule flags now no longer call for it." : "The rule is off already.",
    );
    return {};
  }

  const settings = await commitSource(objects, base.tip.sha).read(SETTINGS_PATH);
  const text = withRuleOff(Buffer.from(settings ?? []).toString(), id);
  if (text === undefined) {
    context.log.warn("A rule cannot be turned off, because the settings cannot be edited");
    return {};
  }
  const disliked = findings.filter(({ everyone }) => everyone.notUseful > 0);
  const changes: FileChanges = proposal.isEdited ? {} : { [SETTINGS_PATH]: text };
  return proposal.submit(turnOffText(id, votes.everyone, disliked), [String(findings.at(-1)?.id)], changes);
}
