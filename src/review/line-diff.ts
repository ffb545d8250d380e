import { diffArrays } from "diff";
import type { Side } from "./change.js";
import type { LineRange } from "../analysis/site.js";

/** Lines from `start` up to, but without, `end`. */
interface Span {
  start: number;
  end: number;
}

/** A run of the base's lines that a run of the head's replaces. Either may be empty. */
export type LineEdit = Record<Side, Span>;

/** Bounds the quadratic cost of comparing two texts. Past it, all that lies between their common ends counts as changed. */
const MAX_EDITED_LINES = 1000;

/** Which lines of a file changed, and where the others went. */
export class LineDiff {
  private constructor(
    private readonly edits: readonly LineEdit[],
    private readonly hunks: readonly Span[],
  ) {}

  static fromPatch(patch: string): LineDiff {
    const builder = new EditList();
    const hunks: Span[] = [];
    for (const line of patch.split("\n")) {
      const header = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line);
      if (header) {
        const [baseStart, baseCount = "1", headStart, headCount = "1"] = header.slice(1) as (string | undefined)[];
        // An empty side is numbered by the line before it.
        builder.base = Number(baseStart) + Number(baseCount === "0");
        builder.head = Number(headStart) + Number(headCount === "0");
        hunks.push({ start: builder.head, end: builder.head + Number(headCount) });
      } else if (hunks.length === 0 || line.startsWith("\\")) continue;
      else if (line.startsWith("-")) builder.replace(1, 0);
      else if (line.startsWith("+")) builder.replace(0, 1);
      else builder.keep(1);
    }
    return new LineDiff(builder.edits, hunks);
  }

  /** Such a diff has no hunks: there is no telling which lines GitHub would take a comment on. */
  static between(baseText: string, headText: string): LineDiff {
    const [base, head] = [linesOf(baseText), linesOf(headText)];
    const shorter = Math.min(base.length, head.length);
    let [prefix, suffix] = [0, 0];
    while (prefix < shorter && base[prefix] === head[prefix]) prefix++;
    while (prefix + suffix < shorter && base.at(-1 - suffix) === head.at(-1 - suffix)) suffix++;
    const [removed, added] = [base.slice(prefix, base.length - suffix), head.slice(prefix, head.length - suffix)];

    const builder = new EditList();
    builder.keep(prefix);
    const parts = diffArrays(removed, added, { maxEditLength: MAX_EDITED_LINES });
    if (!parts) builder.replace(removed.length, added.length);
    for (const part of parts ?? []) {
      if (part.removed) builder.replace(part.count, 0);
      else if (part.added) builder.replace(0, part.count);
      else builder.keep(part.count);
    }
    return new LineDiff(builder.edits, []);
  }

  /** The edit that removes this line of the base, or adds this line of the head. */
  editAt(side: Side, line: number): LineEdit | undefined {
    const edit = this.lastEditFrom(side, line);
    return edit && line < edit[side].end ? edit : undefined;
  }

  /** The base's number for a line of the head, unless the line was added. */
  baseLineOf(headLine: number): number | undefined {
    const edit = this.lastEditFrom("head", headLine);
    if (!edit) return headLine;
    return headLine < edit.head.end ? undefined : headLine - edit.head.end + edit.base.end;
  }

  /** Where a side changed. If it has no lines in an edit, the lines around the gap stand for it. */
  changedLines(side: Side): LineRange[] {
    return this.edits.map(({ [side]: { start, end } }) => (start === end ? [start - 1, start] : [start, end - 1]));
  }

  takesComment(headLine: number): boolean {
    return this.hunks.some(({ start, end }) => start <= headLine && headLine < end);
  }

  /** GitHub takes a range within one hunk, and cannot apply a suggestion that spans deleted lines. */
  takesSuggestion({ startLine, endLine }: { startLine: number; endLine: number }): boolean {
    const spansDeleted = this.edits.some(
      ({ base, head }) => base.start < base.end && startLine < head.start && head.start <= endLine,
    );
    return !spansDeleted && this.hunks.some(({ start, end }) => start <= startLine && endLine < end);
  }

  private lastEditFrom(side: Side, line: number): LineEdit | undefined {
    let [low, high] = [0, this.edits.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.edits[middle] as LineEdit)[side].start <= line) low = middle + 1;
      else high = middle;
    }
    return this.edits[low - 1];
  }
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.split("\n").map((line) => line.trim());
}

class EditList {
  readonly edits: LineEdit[] = [];
  base = 1;
  head = 1;

  keep(count: number): void {
    this.base += count;
    this.head += count;
  }

  replace(removed: number, added: number): void {
    let edit = this.edits.at(-1);
    if (edit?.base.end !== this.base || edit.head.end !== this.head) {
      edit = { base: { start: this.base, end: this.base }, head: { start: this.head, end: this.head } };
      this.edits.push(edit);
    }
    edit.base.end = this.base += removed;
    edit.head.end = this.head += added;
  }
}
