// What the App answers to a 👎, and to a reply that says why.

import type { ReasonChoice } from "../feedback/choices.js";
import { distinct } from "../support/collections.js";
import { codeBlock, inlineCode, link, prose } from "./markdown.js";
import { pull, type PullLink, quoted } from "./replies.js";

/** The lines of a file that a comment covers, and the one of them that is flagged. */
export interface CommentedCode {
  text: string;
  line: number;
  first: number;
  last: number;
}

export interface Impasse {
  /** The addresses of the Useful findings that stand in the way. */
  rivals: readonly string[];
  /** What stands in the way outside the code. */
  obstacle?: string;
  choices: readonly ReasonChoice[];
  /** Absent if the thread is outdated, where GitHub applies no suggestion. */
  thread?: CommentedCode;
}

const LONGEST_CHOICE = 600;
const LONGEST_SUGGESTION = 10_000;
const NAME_A_CALL = "name the call or the line that makes it safe, in backticks";

export function refinedReply(
  id: string,
  proposal: PullLink,
  choices: readonly ReasonChoice[],
  isSweeping: boolean,
): string {
  const opening = `Thanks for the 👎. ${proposed(id, proposal, "code like this", isSweeping)}`;
  if (choices.length < 2) return opening;
  const question = `If it has taken the wrong reason, reply with the number of the right one, or ${NAME_A_CALL}.`;
  return `${opening}\n\n${question}\n\n${listed(choices)}`;
}

export function steeredReply(
  id: string,
  proposal: PullLink,
  { reason, words }: { reason: string; words?: string },
  isSweeping: boolean,
): string {
  const spared = words ? "code for that reason" : `this code because of ${inlineCode(reason)}`;
  const thanks = `Thanks. ${proposed(id, proposal, spared, isSweeping)}`;
  return words ? `${quoted(words)}\n\n${thanks}` : thanks;
}

export function unheededReply(reasons: readonly string[]): string {
  const named = distinct(reasons).slice(0, 5).map(inlineCode).join(" or ");
  return `Precedent tried ${named} as the reason, but can learn no rule from that which spares this code and still flags the faults. You can name another call.`;
}

export function unrefinedReply(id: string, { rivals, obstacle, choices, thread }: Impasse): string {
  const opening = `Thanks for the 👎. Precedent found no sound way to make ${inlineCode(id)} spare this code`;
  const links = rivals.slice(0, 5).map((url, i) => link(i === 0 ? "a finding that was voted Useful" : "another", url));
  let why = ": it sees nothing in this method that clearly sets it apart from the faults that the rule must flag.";
  if (links.length > 0) why = ` and still flag ${links.join(" and ")}.`;
  else if (obstacle) why = `, because the rule could not be learned again:\n\n${quoted(obstacle)}`;
  const question =
    choices.length > 0
      ? `If the reason is below, reply with its number. Or ${NAME_A_CALL}.\n\n${listed(choices)}`
      : !obstacle && `If the code does show why, reply and ${NAME_A_CALL}.`;
  const suppression = `// precedent-ignore: ${id}`;
  const suggestion = thread && suggestionOf(suppression, thread);
  return [
    opening + why,
    question,
    `To silence just this finding, ${suggestion ? "commit this suggestion" : "put this above the line"}:`,
    suggestion ?? codeBlock(suppression, "java"),
    `Or annotate the method with ${inlineCode(`@SuppressWarnings("precedent:${id}")`)}.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function proposed(id: string, proposal: PullLink, spared: string, isSweeping: boolean): string {
  const warning = isSweeping
    ? " That would silence most of its findings here, so it comes close to turning the rule off."
    : "";
  return `${pull(proposal)} proposes a change to ${inlineCode(id)} that spares ${spared}.${warning} It takes effect when it is merged.`;
}

function listed(choices: readonly ReasonChoice[]): string {
  const items = choices.map(({ words }, i) => `${i + 1}. ${prose(words.slice(0, LONGEST_CHOICE))}`);
  return items.join("\n");
}

/** A suggestion replaces all the lines of its thread. Undefined unless it would change nothing but add the comment. */
function suggestionOf(comment: string, { text, line, first, last }: CommentedCode): string | undefined {
  const lines = text.split("\n").slice(first - 1, last);
  const flagged = line >= first ? lines[line - first] : undefined;
  // Such a line may begin inside a text block or a comment.
  if (flagged === undefined || /"""|\*\//.test(flagged)) return undefined;
  const code = lines.toSpliced(line - first, 0, (/^[ \t]*/.exec(flagged)?.[0] ?? "") + comment).join("\n");
  const block = codeBlock(code, "suggestion");
  return block.includes(code.trimEnd()) && block.length <= LONGEST_SUGGESTION ? block : undefined;
}
