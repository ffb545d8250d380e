import { outlineOf } from "../java/syntax/outline.js";
import type { Span } from "../java/syntax/parse.js";
import { membersOnLines, trim } from "../java/syntax/trim.js";
import type { RuleIndex } from "../match/rule-index.js";
import type { Formula } from "../rule/formula.js";
import { affectedMembers } from "./affected-members.js";
import type { AnalysisRequest } from "./analyzer.js";
import { maySuppress } from "./suppression.js";

export interface Selection {
  /** Offsets that fall into every wanted method in which a rule could fire. */
  anchors: number[];
  /** The other bodies, and the comments that no finding can depend on, in order. */
  omitted: Span[];
}

/** Picks what is worth parsing at once. Another body is parsed only if a graph looks into it. */
export function selectCode(
  text: string,
  index: RuleIndex<{ formula: Formula }>,
  { lines, onLinesOnly, only }: Pick<AnalysisRequest, "lines" | "onLinesOnly" | "only"> = {},
): Selection {
  const outline = outlineOf(text);
  if (!outline.isWhole) return { anchors: index.anchorOffsets(text), omitted: [] };

  const anchors: number[] = [];
  const wanted = only
    ? outline.members.filter(({ start, code }) => only.some((span) => span.start < code.end && span.end > start))
    : lines && (onLinesOnly ? membersOnLines : affectedMembers)(text, outline, lines);
  const chosen = (wanted ?? outline.members).filter(({ code, ...member }) => {
    const start = index.flagsMethods ? member.start : code.start;
    const offsets = index.anchorOffsets(text.slice(start, code.end), text.slice(member.start, code.end));
    for (const offset of offsets) anchors.push(start + offset);
    return offsets.length > 0;
  });
  return { anchors, omitted: chosen.length === 0 ? [] : trim(text, outline, chosen, { keepsComment: maySuppress }) };
}
