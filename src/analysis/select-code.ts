import { idioms } from "../java/types/idioms.js";
import { type Member, type Outline, outlineOf } from "../java/syntax/outline.js";
import type { Span } from "../java/syntax/parse.js";
import type { RuleIndex } from "../match/rule-index.js";
import type { Formula } from "../rule/formula.js";
import type { LineRange } from "./site.js";
import { maySuppress } from "./suppression.js";

export interface Selection {
  /** Offsets that fall into every wanted method in which a rule could fire. */
  anchors: number[];
  /** The methods, bodies and comments that no finding can depend on, in order. */
  omitted: Span[];
}

/**
 * Picks what is worth parsing. A method's graph rests on its own code and on the file's declarations,
 * never on another member's body.
 */
export function selectCode(text: string, index: RuleIndex<{ formula: Formula }>, lines?: LineRange[]): Selection {
  const outline = outlineOf(text);
  if (!outline) return { anchors: index.anchorOffsets(text), omitted: [] };

  const wanted = lines && spansOf(text, lines);
  const anchors: number[] = [];
  const chosen = new Set<Member>();
  for (const member of outline.members) {
    const { start, end } = member.code;
    if (wanted && !wanted.some((span) => span.start <= end && span.end >= member.start)) continue;
    for (const offset of index.anchorOffsets(text.slice(start, end))) {
      anchors.push(start + offset);
      chosen.add(member);
    }
  }
  return { anchors, omitted: chosen.size === 0 ? [] : needlessParts(text, outline, chosen) };
}

function needlessParts(text: string, { members, comments }: Outline, chosen: Set<Member>): Span[] {
  // A method is looked up only by a name that the remaining code spells, or as the target of a lambda.
  const names = new Set(idioms().functionalMethods);
  for (const member of members) {
    if (member.body && !chosen.has(member)) continue;
    for (const name of text.slice(member.code.start, member.code.end).match(/[\w$]+/g) ?? []) names.add(name);
  }
  const code = members.flatMap((member): Span | [] => {
    if (!member.body || chosen.has(member)) return [];
    const isUnused = member.methodName !== undefined && !names.has(member.methodName);
    return isUnused ? { start: member.start, end: member.code.end } : member.body;
  });
  const remarks = comments.filter(({ start, end }) => isSetApart(text, start) && !maySuppress(text.slice(start, end)));
  return joined(
    text,
    [...code, ...remarks].sort((a, b) => a.start - b.start),
  );
}

/** Joins the spans that overlap or have only blanks between them. */
function joined(text: string, spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans) {
    const last = result.at(-1);
    if (last && text.slice(last.end, start).trim() === "") last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

/** Leaving out a comment that parts two words would join them. */
function isSetApart(text: string, start: number): boolean {
  return start === 0 || /\s/.test(text.charAt(start - 1));
}

function spansOf(text: string, lines: LineRange[]): Span[] {
  const lineStarts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lineStarts.push(at + 1);
  return lines.map(([first, last]) => ({
    start: lineStarts[Math.max(0, first - 1)] ?? text.length,
    end: lineStarts[last] ?? text.length,
  }));
}
