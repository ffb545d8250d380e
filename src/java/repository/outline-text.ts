import { outlineOf } from "../syntax/outline.js";
import { tokensIn } from "../syntax/lexer.js";

/** A file without its comments, and with every body emptied but those that open at the offsets in `keep`. */
export function outlineText(text: string, keep: readonly number[]): string {
  let [code, done] = ["", 0];
  const { members, isWhole } = outlineOf(text);
  for (const { body } of isWhole ? members : []) {
    if (!body || keep.includes(body.start - 1)) continue;
    code += text.slice(done, body.start);
    done = body.end;
  }
  return withoutComments(code + text.slice(done));
}

/** Lines keep their indentation, and empty ones go. */
function withoutComments(code: string): string {
  let [result, done] = ["", 0];
  for (const { text, start } of tokensIn(code)) {
    const gap = code.slice(done, start);
    const indentation = /^[ \t]*/.exec(gap.slice(gap.lastIndexOf("\n") + 1))?.[0] ?? "";
    if (done > 0 && gap !== "") result += gap.includes("\n") ? `\n${indentation}` : " ";
    result += text;
    done = start + text.length;
  }
  return `${result}\n`;
}
