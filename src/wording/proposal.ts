// The pull requests that the App opens.

import { describeAsCode, formulaToMermaid } from "../rule/describe.js";
import type { Formula } from "../rule/formula.js";
import type { LearnedRule } from "../rule/learned-file.js";
import type { RuleMetadata } from "../rule/metadata.js";
import { SETTINGS_PATH } from "../rulebook/layout.js";
import { codeBlock, inlineCode, link, plural, prose } from "./markdown.js";
import { describeChange } from "../feedback/rule-change.js";
import { countOf, EMOJI, percent, type VoteTally, TURN_OFF } from "../feedback/votes.js";
import { ruleHelp } from "./comment.js";

export interface Mention {
  url: string;
  path: string;
  line: number;
}

export interface VotedMention extends Mention {
  pullNumber: number;
  everyone: VoteTally;
}

/** What a rule flags in some of a repository's files. */
export interface Sample {
  filesRead: number;
  findings: (Mention & { code: string })[];
}

export interface RuleProposal {
  metadata: RuleMetadata;
  before: Formula | undefined;
  after: LearnedRule;
  falseAlarms: VotedMention[];
  steering: VotedMention[];
  lessons: { url: string; pullNumber: number; fixes: number }[];
  /** The recorded findings that the rule flags now, and those of them that it would spare. */
  flagged: number;
  vanishing: VotedMention[];
  useful: number;
  sample?: Sample;
  /** Why learned.yml is out of date, if it is. */
  notice?: string;
}

/** With the marker, the parts of a body stay under GitHub's 65,536 characters. */
const MOST_ITEMS = 25;
const LONGEST_PART = 4000;

export function ruleProposalText(proposal: RuleProposal): { title: string; body: string } {
  const { metadata, before, after, falseAlarms, steering, lessons, sample } = proposal;
  const { words, code, diff, drawn } = describeChange(before, after.formula);
  const { title, lead } = purposeOf(proposal);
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
    taught.length + falseAlarms.length > 0 && "### New examples",
    list("Fixes:", taught),
    list("False alarms:", falseAlarms.map(votedItem)),
    list("Findings voted Useful, which the rule would otherwise have lost:", steering.map(votedItem)),
    ...(before ? vanishingPart(proposal) : []),
    ...(sample ? samplePart(sample) : []),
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

function vanishingPart({ flagged, vanishing, useful }: RuleProposal): string[] {
  const recorded = `Precedent has ${flagged === 0 ? "no findings" : plural(flagged, "finding")} of this rule on record here.`;
  const alsoUseful = useful > 0 ? ` and every finding voted Useful (${useful})` : "";
  return [
    "### Findings that would disappear",
    list(`${recorded} ${vanishing.length} would disappear:`, vanishing.map(votedItem)) ||
      (flagged === 0 ? recorded : `${recorded} None would disappear.`),
    `The Z3 solver confirmed that the new rule flags every violating example${alsoUseful}.`,
  ];
}

function samplePart({ filesRead, findings }: Sample): string[] {
  const where = `${plural(filesRead, "Java file")} near the fix, on the default branch`;
  const items = findings.map((finding) => `${place(finding)} ${inlineCode(finding.code.trim().slice(0, 100))}`);
  return [
    "### What it would flag",
    list(`A sample from ${where}:`, items) || `Code like that before the fix. Precedent found none in ${where}.`,
    "Reviews comment only on what a pull request adds. `precedent check` on this branch lists every finding.",
  ];
}

export function turnOffText(id: string, votes: VoteTally, disliked: VotedMention[]): { title: string; body: string } {
  const { leastVotes, notUsefulPercent } = TURN_OFF;
  const share = percent(votes.notUseful / countOf(votes));
  const parts = [
    `${votes.notUseful} of ${countOf(votes)} votes on ${inlineCode(id)} (${share}) say Not Useful. ` +
      `This turns the rule off in ${inlineCode(SETTINGS_PATH)}.`,
    list("The findings with a 👎:", disliked.map(votedItem)),
    `Precedent proposes this when a rule has ${leastVotes} or more votes, and over ${notUsefulPercent}% are Not Useful. ` +
      "If it has also proposed to refine the rule, look at that first: votes on code that the refined rule spares stop counting.",
    "Reviews change only once you merge this. If you close it, only votes on later comments count from then on.",
  ];
  return { title: `Turn off ${id}`, body: parts.filter(Boolean).join("\n\n") };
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
