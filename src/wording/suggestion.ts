import { diffArrays } from "diff";
import type { CheckedEdit } from "../analysis/site.js";
import { distinct } from "../support/collections.js";
import { codeBlock, inlineCode } from "./markdown.js";

const MAX_CHARACTERS = 8000;
const BLOCK = /^(`{3,})suggestion\n([^]*?)\n\1$/m;

/** Whether a block holds the edit exactly. Code that would have to be altered to be safe in a comment is no suggestion. */
export function fitsSuggestion({ text }: CheckedEdit): boolean {
  return text.length <= MAX_CHARACTERS && suggestionIn(codeBlock(text, "suggestion")) === text;
}

/** The code that a comment of Precedent's suggests. */
export function suggestionIn(body: string): string | undefined {
  return BLOCK.exec(body)?.[2];
}

/** An edit as a block that GitHub can apply, or else as a diff. Undefined if it is too long to show. */
export function editNote(edit: CheckedEdit, isSuggested: boolean): string | undefined {
  const { text, original, startLine, splice } = edit;
  if (!isSuggested && text.length + original.length > MAX_CHARACTERS) return undefined;
  const classes = distinct(splice.qualified.flatMap(({ name, isStatic }) => (isStatic ? [] : inlineCode(name))));
  return [
    isSuggested
      ? codeBlock(text, "suggestion")
      : `A fix for this code, from line ${startLine}:\n\n${codeBlock(linesAsDiff(original, text), "diff")}`,
    ...(classes.length > 0 ? [`It needs no other change, but you may prefer to import ${classes.join(" and ")}.`] : []),
  ].join("\n\n");
}

export function linesAsDiff(before: string, after: string): string {
  const linesOf = (code: string): string[] => (code.trim() === "" ? [] : code.trimEnd().split("\n"));
  return diffArrays(linesOf(before), linesOf(after))
    .flatMap(({ added, removed, value }) =>
      value.map((line) => `${added ? "+" : removed ? "-" : " "} ${line}`.trimEnd()),
    )
    .join("\n");
}
