// Decides what some code needs of its file. The rest is left unparsed (`trim`), or unwritten (excerpt.ts).

import { isWord, tokensIn } from "./lexer.js";
import type { Member, Outline } from "./outline.js";
import type { Span } from "./parse.js";

export interface CodeNeeds {
  /** The words of the code and of its helpers. A declaration matters only if it bears one. */
  names: Set<string>;
  /** The methods and constructors whose bodies matter too. */
  helpers: Set<Member>;
}

export interface TrimOptions {
  keepsComment?: (comment: string) => boolean;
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

/**
 * The comments between members, and the bodies of all but the `chosen` members, in order, for `parseJavaWithout`.
 * That parses such a body after all if a graph looks into it.
 */
export function trim(text: string, outline: Outline, chosen: Iterable<Member>, options: TrimOptions = {}): Span[] {
  if (!outline.isWhole) return [];
  const whole = new Set(chosen);
  const code = outline.members.flatMap((member) => (member.body && !whole.has(member) ? member.body : []));
  const comments = outline.comments.filter(({ start, end }) => !options.keepsComment?.(text.slice(start, end)));
  return joined(
    text,
    [...code, ...comments].sort((a, b) => a.start - b.start),
  );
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

/** Joins the spans that have only blanks between them. */
function joined(text: string, spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans) {
    const last = result.at(-1);
    if (last && text.slice(last.end, start).trim() === "") last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}
