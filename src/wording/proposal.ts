// The pull requests that the App opens.

import { describeAsCode, formulaToMermaid } from "../rule/describe.js";
import type { Formula } from "../rule/formula.js";
import type { LearnedRule } from "../rule/learned-file.js";
import type { RuleMetadata } from "../rule/metadata.js";
import { SETTINGS_PATH } from "../rulebook/layout.js";
import { codeBlock, inlineCode, link, plural, prose } from "./markdown.js";
import { describeChange } from "../feedback/rule-change.js";
import { FALLBACK, type Fallback } from "../feedback/fallback.js";
import { silencesMost } from "../feedback/reach.js";
import { countOf, EMOJI, percent, sumOf, type Votes, type VoteTally, TURN_OFF } from "../feedback/votes.js";
import { oneLine } from "../support/plain-text.js";
import { ruleHelp } from "./comment.js";
import { flaggedOnBranch, type ShownReach, vanishingOnBranch, vanishingShare } from "./reach.js";

export interface Mention {
  url: string;
  path: string;
  line: number;
}

export interface VotedMention extends Mention {
  pullNumber: number;
  everyone: VoteTally;
}

export interface RuleProposal {
  metadata: RuleMetadata;
  before: Formula | undefined;
  after: LearnedRule;
  falseAlarms: VotedMention[];
  steering: VotedMention[];
  guarding: VotedMention[];
  lessons: { url: string; pullNumber: number; fixes: number }[];
  /** The recorded findings that the rule flags now, and those of them that it would spare. */
  flagged: number;
  vanishing: VotedMention[];
  useful: number;
  /** Absent if trying the rule on the default branch passed a limit. */
  reach?: ShownReach;
  /** Why learned.yml is out of date, if it is. */
  notice?: string;
}

/** With the marker, the parts of a body stay under GitHub's 65,536 characters. */
const MOST_ITEMS = 25;
const LONGEST_PART = 4000;

export function ruleProposalText(proposal: RuleProposal): { title: string; body: string } {
  const { metadata, before, after, falseAlarms, steering, guarding, lessons, reach } = proposal;
  const { words, code, diff, drawn } = describeChange(before, after.formula);
  const { title, lead } = withWarning(purposeOf(proposal), proposal);
  const tooLong = `It is too long to show here: run ${inlineCode(`precedent explain ${metadata.id}`)} on this branch.`;
  const bounded = (part: string): string => (part.length > LONGEST_PART ? tooLong : part);
  const taught = lessons.map(
    ({ url, pullNumber, fixes }) => `${plural(fixes, "changed method")} from ${link(`#${pullNumber}`, url)}`,
  );
  const parts = [
    lead,
    before ? "### What changes" : "### The rule",
    bounded(
      [prose(words), code && codeBlock(code, "java"), diff && codeBlock(diff, "diff")].filter(Boolean).join("\n\n"),
    ),
    drawn && bounded(codeBlock(formulaToMermaid(drawn), "mermaid")),
    before && folded("The whole rule, after this change", bounded(codeBlock(describeAsCode(after.formula), "java"))),
    !before && folded("What its comments will say", ruleHelp({ ...metadata, ...after })),
    taught.length + falseAlarms.length + guarding.length > 0 && "### New examples",
    list("Fixes:", taught),
    list("False alarms:", falseAlarms.map(votedItem)),
    list("Useful findings, which the rule would otherwise have lost:", steering.map(votedItem)),
    list("Useful findings, so that no later change loses them:", guarding.map(votedItem)),
    ...(before ? vanishingPart(proposal) : []),
    ...(reach && lessons.length > 0 ? flaggedOnBranch(reach) : []),
    "---",
    "Reviews change only once you merge this. If you close it, it is not proposed again. " +
      "You can also push to its branch: edit or delete an example, and run `precedent learn` on the rule's folder. " +
      "Precedent keeps your commits when it adds more.",
  ];
  return { title, body: parts.filter(Boolean).join("\n\n") };
}

function purposeOf({ metadata: { id }, before, falseAlarms, lessons, notice }: RuleProposal): {
  title: string;
  lead: string;
} {
  const rule = inlineCode(id);
  const fixes = lessons.reduce((sum, lesson) => sum + lesson.fixes, 0);
  const taught = `${fixes} ${fixes === 1 ? "fix" : "fixes"}`;
  const alarms = plural(falseAlarms.length, "false alarm");
  const voted = `${plural(falseAlarms.length, "finding")} voted Not Useful`;
  if (fixes > 0 && !before) return { title: `Add the rule ${id}`, lead: `This adds ${rule}, learned from ${taught}.` };
  if (fixes > 0) {
    const also = falseAlarms.length > 0 ? ` and ${voted}` : "";
    return { title: `Teach ${id} ${taught}`, lead: `Precedent learned ${rule} again, with ${taught}${also}.` };
  }
  if (falseAlarms.length > 0) {
    const lead = `Precedent learned ${rule} again from ${voted}, so that it spares code of the same kind.`;
    return { title: `Refine ${id} to spare ${alarms}`, lead };
  }
  const why = notice ? ` ${prose(notice)}` : "";
  return {
    title: `Learn ${id}${before ? " again" : ""}`,
    lead: `This brings the formula of ${rule} up to date with its examples.${why}`,
  };
}

/** A change that silences most of a rule is called what it is. */
function withWarning(purpose: ReturnType<typeof purposeOf>, { metadata: { id }, reach }: RuleProposal): typeof purpose {
  if (!reach || !silencesMost(reach)) return purpose;
  const warning =
    `**This comes close to turning ${inlineCode(id)} off:** it would lose ${vanishingShare(reach)}. ` +
    `If you want none of them, put ${inlineCode(`${id}: off`)} under \`rules\` in ${inlineCode(SETTINGS_PATH)} instead. ` +
    "If you want some, close this, or name a narrower reason in the voted thread.";
  return { title: `Turn off most of ${id}`, lead: `${warning}\n\n${purpose.lead}` };
}

function vanishingPart({ flagged, vanishing, useful, reach }: RuleProposal): string[] {
  const recorded = `Precedent has ${flagged === 0 ? "no findings" : plural(flagged, "finding")} of this rule on record here.`;
  const alsoUseful = useful > 0 ? ` and every finding that was voted Useful or fixed (${useful})` : "";
  return [
    "### Findings that would disappear",
    vanishingOnBranch(reach),
    list(`${recorded} ${vanishing.length} would disappear:`, vanishing.map(votedItem)) ||
      (flagged === 0 ? recorded : `${recorded} None would disappear.`),
    `The Z3 solver confirmed that the new rule flags every violating example${alsoUseful}.`,
  ];
}

export function settingsProposalText(
  id: string,
  fallback: Fallback<VotedMention & Votes>,
): { title: string; body: string } {
  const { title, lead, when } = groundsOf(id, fallback);
  const disliked = fallback.findings.filter(({ everyone }) => everyone.notUseful > 0);
  const parts = [
    lead,
    list("The findings with a 👎:", disliked.map(votedItem)),
    `Precedent proposes this when ${when}. ` +
      "If it has also proposed to refine the rule, look at that first: votes on code that the refined rule spares stop counting.",
    "Reviews change only once you merge this. If you close it, only votes on later comments count from then on.",
  ];
  return { title, body: parts.filter(Boolean).join("\n\n") };
}

function groundsOf(id: string, fallback: Fallback<Votes>): { title: string; lead: string; when: string } {
  const { everyone, writers } = sumOf(fallback.findings);
  const [rule, settings] = [inlineCode(id), inlineCode(SETTINGS_PATH)];
  const turnsOff = `This turns the rule off in ${settings}.`;
  const unexplained = "Precedent sees nothing in that code to refine the rule by.";
  switch (fallback.kind) {
    case "disliked":
      return {
        title: `Turn off ${id}`,
        lead: `${everyone.notUseful} of ${countOf(everyone)} votes on ${rule} (${percent(everyone.notUseful / countOf(everyone))}) say Not Useful. ${turnsOff}`,
        when: `a rule has ${TURN_OFF.leastVotes} or more votes, and over ${TURN_OFF.notUsefulPercent}% are Not Useful`,
      };
    case "unwanted":
      return {
        title: `Turn off ${id}`,
        lead: `${rule} has had ${writers.notUseful} 👎 from people with write permission, and no 👍. ${unexplained} ${turnsOff}`,
        when: `a rule has ${FALLBACK.leastUnanswered} such votes, and none of its findings has a 👍 or was fixed`,
      };
    case "folder":
      return {
        title: `Turn off ${id} in ${oneLine(fallback.folder).slice(-100)}`,
        lead: `${plural(fallback.findings.length, "finding")} of ${rule} in ${inlineCode(fallback.folder)} were voted Not Useful. ${unexplained} This silences the rule in that folder alone, in ${settings}.`,
        when: `${FALLBACK.leastInFolder} such findings lie in one folder, and none there has a 👍 or was fixed`,
      };
  }
}

function folded(summary: string, content: string): string {
  return `<details><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}

function list(introduction: string, items: string[]): string {
  let length = 0;
  const shown = items.slice(0, MOST_ITEMS).filter((item) => (length += item.length) <= LONGEST_PART);
  if (shown.length < items.length) shown.push(`and ${items.length - shown.length} more`);
  return items.length === 0 ? "" : `${introduction}\n${shown.map((item) => `- ${item}`).join("\n")}`;
}

function place({ url, path, line }: Mention): string {
  return link(inlineCode(`${path.slice(path.lastIndexOf("/") + 1)}:${line}`), url);
}

function votedItem(finding: VotedMention): string {
  const choices = (Object.keys(EMOJI) as (keyof VoteTally)[]).filter((choice) => finding.everyone[choice] > 0);
  const votes = choices.map((choice) => `${EMOJI[choice]} ${finding.everyone[choice]}`).join(", ");
  return `${place(finding)} in #${finding.pullNumber} (${votes || "no votes"})`;
}
