import { fallbackFor } from "../../feedback/fallback.js";
import type { Refinement } from "../../feedback/refine.js";
import { withFolderIgnored, withRuleOff } from "../../feedback/settings-edit.js";
import { countOf } from "../../feedback/votes.js";
import type { FileChanges } from "../../github/branches.js";
import { commitSource } from "../../github/commit-source.js";
import { SETTINGS_PATH } from "../../rulebook/layout.js";
import { ruleFilter } from "../../rulebook/skipped.js";
import { settingsProposalText } from "../../wording/proposal.js";
import type { RepositoryJobContext } from "../job-type.js";
import { Proposal, type Submission } from "./proposal.js";
import { checkedFiles } from "./read-code.js";
import { among, type RuleState } from "./rule-state.js";

/**
 * Proposes to turn a rule off, everywhere or in one folder, or takes that back. Only the findings that are still
 * flagged count, so a refined rule is not blamed for what it spares by now. A proposal's one item is the newest
 * comment that it rests on: once it is decided, the count starts after that.
 */
export async function proposeSettings(
  context: RepositoryJobContext,
  state: RuleState,
  { flagged, useful, refused }: Refinement,
): Promise<Submission> {
  const { id, base, objects, configuration } = state;
  const proposal = await Proposal.find(context, base, id, "off");
  const decidedUpTo = Math.max(0, ...proposal.decided.map(({ items }) => Number(items[0]) || 0));
  const applies = ruleFilter(configuration.settings);
  const findings = among(state.findings, flagged)
    .filter((each) => each.id > decidedUpTo && countOf(each.everyone) > 0 && applies(id, each.path))
    .map((each) => ({ ...each, isUnexplained: refused.some(({ key, isBlamed }) => key === each.key && isBlamed) }));
  const liked = state.findings.filter(({ key, everyone }) => everyone.useful > 0 || useful.includes(key));
  const files = findings.some(({ isUnexplained }) => isUnexplained) ? await checkedFiles(state) : [];
  const fallback = fallbackFor(findings, pathsOf(liked), pathsOf(files));
  const isOn = configuration.rules.some((rule) => rule.id === id);
  if (!isOn || !fallback) {
    await proposal.withdraw(
      isOn ? "The votes on what the rule flags now no longer call for it." : "The rule is off already.",
    );
    return {};
  }

  const settings = Buffer.from((await commitSource(objects, base.tip.sha).read(SETTINGS_PATH)) ?? []).toString();
  const text =
    fallback.kind === "folder" ? withFolderIgnored(settings, id, fallback.folder) : withRuleOff(settings, id);
  if (text === undefined) {
    context.log.warn("A rule cannot be turned off, because the settings cannot be edited");
    return {};
  }
  const changes: FileChanges = proposal.isEdited ? {} : { [SETTINGS_PATH]: text };
  return proposal.submit(settingsProposalText(id, fallback), [String(fallback.findings.at(-1)?.id)], changes);
}

function pathsOf(items: readonly { path: string }[]): string[] {
  return items.map(({ path }) => path);
}
