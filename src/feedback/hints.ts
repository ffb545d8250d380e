// What a reply to a finding says about why it is a false alarm. All that is taken from it is names and numbers.

import { withoutCommentsAndLiterals } from "../java/syntax/lexer.js";
import { distinct } from "../support/collections.js";
import { MOST_CHOICES } from "./votes.js";

/** The number of an explanation that was offered, or what stood in backticks. */
export type Hint = { choice: number } | { spans: string[] };

const MOST_WORDS = 4;
const LONGEST_READ = 4000;
const CHOICE = /^(?:option |number |no\.? ?|#)?\(?`?(\d)`?\)?(?:[.!]?$|[,:)] | - |[.!] )/i;
const LINE = /^(?:line |L)?(\d{1,7})$/i;
const NAME = /(?<![\p{L}\d_$])[\p{L}_$][\p{L}\d_$]{0,99}(?![\p{L}\d_$])(\s*\()?/gu;
const STATEMENTS = new Set(["if", "for", "while", "switch", "catch", "try", "return", "new", "this", "super"]);

/** What it quotes from others, and blocks of code, do not count. */
export function parseHint(body: string): Hint | undefined {
  const own = body
    .slice(0, LONGEST_READ)
    .replace(/^\s*(`{3,})[^]*?(?:^\s*\1|$(?![^]))/gm, "")
    .replace(/^\s*>.*$/gm, "")
    .trim();
  const choice = Number(CHOICE.exec(own.split(/\r?\n/, 1)[0]?.trim() ?? "")?.[1]);
  if (choice >= 1 && choice <= MOST_CHOICES) return { choice };
  const spans = [...own.matchAll(/`([^`\n]+)`/g)].map(([, span = ""]) => span.trim());
  return spans.length > 0 ? { spans } : undefined;
}

/** The words that a call, a line of code, or the number of a line in `text` could stand for. Calls come before other names. */
export function reasonsIn(spans: readonly string[], text: string): string[] {
  const lines = text.split("\n");
  const words = spans.flatMap((span) => {
    const line = LINE.exec(span)?.[1];
    const code = line === undefined ? span : (lines[Number(line) - 1]?.slice(0, LONGEST_READ) ?? "");
    const names = [...withoutCommentsAndLiterals(code).matchAll(NAME)]
      .map(([whole, parenthesis]) => ({ name: whole.replace(/\s*\($/, ""), isCall: parenthesis !== undefined }))
      .filter(({ name }) => !STATEMENTS.has(name));
    const calls = names.filter(({ isCall }) => isCall);
    return (calls.length > 0 ? calls : names.slice(-1)).map(({ name }) => name);
  });
  return distinct(words).slice(0, MOST_WORDS);
}
