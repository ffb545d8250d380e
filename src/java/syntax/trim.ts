// Decides what some code needs of its file. The rest is left unchecked, or unwritten (excerpt.ts).

import { isWord, tokensIn } from "./lexer.js";
import type { Member, Outline } from "./outline.js";

export interface CodeNeeds {
  /** The words of the code and of its helpers. A declaration matters only if it bears one. */
  names: Set<string>;
  /** The methods and constructors whose bodies matter too. */
  helpers: Set<Member>;
}

/** A call may mean any member of its name, whatever its receiver and arguments are. */
export function needsOf(code: readonly string[], text: string, { members }: Outline, helperDepth = 0): CodeNeeds {
  const needs: CodeNeeds = { names: new Set(), helpers: new Set() };
  for (let depth = 0, pieces = code; pieces.length > 0; depth++) {
    const called = new Set<string | undefined>();
    for (const tokens of pieces.map(tokensIn)) {
      tokens.forEach(({ text: word }, i) => {
        if (isWord(word)) needs.names.add(word);
        if (depth >= helperDepth) return;
        const isReference = tokens[i - 1]?.text === ":" && tokens[i - 2]?.text === ":";
        if (isReference || tokens[i + 1]?.text === "(" || tokens[i - 1]?.text === "new") called.add(word);
      });
    }
    const helpers = members.filter((member) => called.has(member.name) && !needs.helpers.has(member));
    for (const helper of helpers) needs.helpers.add(helper);
    pieces = helpers.map((helper) => text.slice(helper.code.start, helper.code.end));
  }
  return needs;
}

/** The members that have text on any of these ranges of lines. Both ends count, and the first line is 1. */
export function membersOnLines(
  text: string,
  { members }: Outline,
  lines: readonly (readonly [first: number, last: number])[],
): Member[] {
  const lineStarts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lineStarts.push(at + 1);
  const spans = lines.map(([first, last]) => ({
    start: lineStarts[Math.max(0, first - 1)] ?? text.length,
    end: lineStarts[last] ?? text.length,
  }));
  return members.filter(({ start, code }) => spans.some((span) => span.start <= code.end && span.end >= start));
}
