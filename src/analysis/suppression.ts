import type { JavaFile } from "../java/file.js";

const DIRECTIVE = /precedent-ignore[ \t]*:[ \t]*([\w.-]+(?:[ \t]*,[ \t]*[\w.-]+)*)/g;

/** Both ways of silencing a rule need this word. */
export function maySuppress(text: string): boolean {
  return text.includes("precedent");
}

/**
 * Whether a comment or an annotation silences a rule at an anchor. A comment counts on the anchor's line
 * and above it, and likewise for the first line of a statement that spans several.
 */
export function isSuppressed(file: JavaFile, rule: string, anchor: number, statementStart: number): boolean {
  return (
    [anchor, statementStart].some((offset) => hasDirective(file, rule, offset)) ||
    file.suppressedWarningsAt(anchor).includes(`precedent:${rule}`)
  );
}

function hasDirective(file: JavaFile, rule: string, offset: number): boolean {
  const { text } = file;
  const lineEnd = text.indexOf("\n", offset);
  const start = startOfCommentsAbove(text, text.lastIndexOf("\n", offset) + 1);
  return [...text.slice(start, lineEnd < 0 ? undefined : lineEnd).matchAll(DIRECTIVE)].some(
    ({ 1: ids = "", index }) =>
      ids.split(",").some((id) => id.trim().replace(/[.-]+$/, "") === rule) &&
      file.commentAt(start + index) !== undefined,
  );
}

/** A comment that trails code belongs to that code, so only lines that hold nothing else are taken in. */
function startOfCommentsAbove(text: string, lineStart: number): number {
  let start = lineStart;
  while (start > 1) {
    const previous = text.lastIndexOf("\n", start - 2) + 1;
    if (!/^\s*(\/\/|(\/\*|\*(\s|$|(?=\/)))(?!.*\*\/\s*\S))/.test(text.slice(previous, start - 1))) break;
    start = previous;
  }
  return start;
}
