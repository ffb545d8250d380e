// What the App answers to a command, and to a vote that it cannot act on.

import { COMMANDS_PER_HOUR } from "../feedback/commands.js";
import { LEARN_EXAMPLE } from "./help.js";
import { inlineCode, link, prose } from "./markdown.js";
import { EMOJI, figureCells, type RuleFigures } from "../feedback/votes.js";

export interface PullLink {
  number: number;
  url: string;
}

const MOST_ROWS = 100;
const LONGEST_REASON = 2000;
const VOTE_IS_KEPT = "The 👎 is kept. Precedent tries again once a day, and at the next vote on this rule.";

export const pull = ({ number, url }: PullLink): string => link(`#${number}`, url);
export const quoted = (reason: string): string => `> ${prose(reason.slice(0, LONGEST_REASON))}`;

export const NEEDS_WRITE =
  "Only people with write permission on this repository can teach a rule. Nothing has changed.";

export const TOO_MANY_COMMANDS =
  `Precedent takes ${COMMANDS_PER_HOUR} commands an hour from one person in one repository. ` +
  "This one was not carried out, nor will further ones be. Give it again in an hour.";

export function taughtReply(id: string, fixes: number, proposal: PullLink, isMessageUnused: boolean): string {
  const methods = fixes === 1 ? "the changed method" : `${fixes} changed methods`;
  const note = isMessageUnused ? " The rule keeps the message that it has; to change that, edit its `rule.yml`." : "";
  return `Precedent learned ${inlineCode(id)} from ${methods}. ${pull(proposal)} shows the rule and what it would flag. It takes effect when it is merged.${note}`;
}

export function untaughtReply(id: string, reason: string, fixes: number): string {
  const remedy =
    fixes > 1
      ? `This took ${fixes} changed methods as fixes. If only some of them are, give the command in a comment on a line of each.`
      : "To work on the examples by hand, put them in the rule's folder and run `precedent learn`.";
  return `Precedent could not learn ${inlineCode(id)} from this, and has changed nothing.\n\n${quoted(reason)}\n\n${remedy}`;
}

export function knownFixReply(id: string, earlier?: PullLink): string {
  return earlier
    ? `This fix was proposed for ${inlineCode(id)} in ${pull(earlier)} and not kept, so it is not proposed again. To take it after all, reopen that pull request or copy its example.`
    : `This fix is an example of ${inlineCode(id)} already.`;
}

export function needsMessageReply(id: string): string {
  return `There is no rule ${inlineCode(id)} yet. To start one, add the message for its comments: what goes wrong, and what to do. For example: ${LEARN_EXAMPLE}`;
}

export function noFixReply(isInline: boolean): string {
  return isInline
    ? "This line is in no Java method whose behaviour the pull request changes. Give the command on a line of the method that was fixed."
    : "This pull request changes the behaviour of no existing Java method, so there is no fix to learn from. " +
        "New methods, and changes to names, comments or layout, do not count.";
}

export function tooManyFixesReply(limit: string): string {
  return `This pull request changes more than ${limit}, which is too much to take as one kind of fix. Give the command in a comment on a line of a method that was fixed.`;
}

export function stuckReply(failure: string): string {
  return `Precedent cannot update this pull request, because the rule cannot be learned as its folder stands:\n\n${quoted(failure)}`;
}

export function failedReply(reason: string): string {
  return `Precedent kept failing to carry this out. Give the command again later.\n\n${quoted(reason)}`;
}

/** `isCommand` tells whom it answers: a vote is tried again by itself, and a command is not. */
export function refusedReply(id: string, reason: string, isCommand: boolean): string {
  return [
    `Precedent learned a change to ${inlineCode(id)}, but GitHub refused its branch or pull request:`,
    quoted(reason),
    "The App needs write permission on contents and pull requests. No ruleset or branch protection may keep it from " +
      "the branches under `precedent/`, and no branch may be named `precedent`.",
    isCommand ? "Once that is so, give the command again." : VOTE_IS_KEPT,
  ].join("\n\n");
}

export function failedVoteReply(id: string, reason: string): string {
  return `Precedent kept failing to refine ${inlineCode(id)}.\n\n${quoted(reason)}\n\n${VOTE_IS_KEPT}`;
}

export function statusReply(figures: readonly RuleFigures[]): string {
  if (figures.length === 0) return "Precedent has made no comments in this repository yet.";
  const row = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  const table = [
    row(["Rule", "Comments", ...Object.values(EMOJI), "Precision", "Fix rate"]),
    row(["---", ...Array<string>(6).fill("--:")]),
    ...figures.slice(0, MOST_ROWS).map((each) => row([inlineCode(each.rule), ...figureCells(each)])),
  ];
  const more = figures.length > MOST_ROWS ? ` These are the ${MOST_ROWS} rules with most comments.` : "";
  return `${table.join("\n")}\n\nPrecision is 👍 over all votes. Fix rate is the share of comments on merged pull requests whose finding was gone at the merge.${more}`;
}
