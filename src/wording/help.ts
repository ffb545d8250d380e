// How the commands in comments are explained.

import { LONGEST_MESSAGE, type Mistake } from "../feedback/commands.js";
import { inlineCode } from "./markdown.js";

export const LEARN_EXAMPLE =
  "`/precedent learn close-cursor An open cursor leaks memory. Close it in a finally block.`";

export const HELP = `| Command | What it does |
| --- | --- |
| \`/precedent learn ID MESSAGE\` | Learns the rule \`ID\` from the methods that this pull request changes, and proposes it in a pull request. In a comment on a line, it learns from that method alone. A rule that exists needs no message. Needs write permission. |
| \`/precedent status\` | Shows each rule's comments, votes, precision and fix rate in this repository. |
| \`/precedent help\` | Shows this list. |

Begin a new comment with the command. To vote on a finding, react to its comment with 👍, 👎 or 😕. After a 👎 from someone with write permission, Precedent proposes a rule that spares such code. To say why the code is fine, reply to the finding and name the call or the line in backticks.`;

export function mistakeReply(mistake: Mistake): string {
  switch (mistake.kind) {
    case "unknown":
      return `There is no command ${inlineCode(mistake.verb.slice(0, 50))}.\n\n${HELP}`;
    case "no-id":
      return `After \`learn\` comes the rule's id: letters and digits, joined by hyphens. For example: ${LEARN_EXAMPLE}`;
    case "long-message":
      return `Shorten the message to ${LONGEST_MESSAGE} characters.`;
  }
}
