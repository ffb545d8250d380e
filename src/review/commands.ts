// The commands that people give in comments.

import { isRuleId } from "../rule/metadata.js";
import { inlineCode, oneLine } from "./markdown.js";

export type Command =
  | { name: "help" | "status" }
  | { name: "learn"; ruleId: string; message: string }
  | { name: "mistake"; problem: string };

export const COMMANDS_PER_HOUR = 20;
const LONGEST_MESSAGE = 2000;
const OPENING = /^\s*\/precedent(?=\s|$)/i;

export const LEARN_EXAMPLE =
  "`/precedent learn close-cursor An open cursor leaks memory. Close it in a finally block.`";

export const HELP = `| Command | What it does |
| --- | --- |
| \`/precedent learn ID MESSAGE\` | Learns the rule \`ID\` from the methods that this pull request changes, and proposes it in a pull request. In a comment on a line, it learns from that method alone. A rule that exists needs no message. Needs write permission. |
| \`/precedent status\` | Shows each rule's comments, votes, precision and fix rate in this repository. |
| \`/precedent help\` | Shows this list. |

Begin a new comment with the command. To vote on a finding, react to its comment with 👍, 👎 or 😕. After a 👎 from someone with write permission, Precedent proposes a rule that spares such code.`;

/** Only at the start of a comment, so that quoting or describing a command does not give it. */
export function isCommand(body: string): boolean {
  return OPENING.test(body);
}

export function parseCommand(body: string): Command | undefined {
  if (!isCommand(body)) return undefined;
  // A later paragraph is for other readers, or is a mail's signature.
  const [paragraph = ""] = body.trimStart().split(/\n\s*\n/, 1);
  const [, verb = "help", word = "", ...rest] = oneLine(paragraph).split(" ");
  const name = verb.toLowerCase().replace(/[.!?]$/, "");
  if (name === "help" || name === "status") return { name };
  const mistake = (problem: string): Command => ({ name: "mistake", problem });
  if (name !== "learn") return mistake(`There is no command ${inlineCode(verb.slice(0, 50))}.\n\n${HELP}`);

  const [ruleId, message] = [word.replace(/[:,]$/, "").replace(/^`(.*)`$/, "$1"), rest.join(" ")];
  if (!isRuleId(ruleId)) {
    return mistake(
      `After \`learn\` comes the rule's id: letters and digits, joined by hyphens. For example: ${LEARN_EXAMPLE}`,
    );
  }
  if (message.length > LONGEST_MESSAGE) return mistake(`Shorten the message to ${LONGEST_MESSAGE} characters.`);
  return { name, ruleId, message: message.replace(/^["“]([^"”]*)["”]$/, "$1").trim() };
}
