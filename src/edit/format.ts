// `$format("{}", $1)` in a template stands for the concatenation `$1`, written as a format and its arguments.

import type { Term } from "./term.js";

export const PLACEHOLDERS = ["{}", "%s"];

/** A concatenation, taken apart. */
export interface FormatParts {
  /** Its text with the placeholders: one literal for each line that the code took. */
  literals: string[];
  operands: Term[];
}

export function formatHoleOf({ text }: Term): { placeholder: string; hole: string } | undefined {
  const [, placeholder, hole] = /^\$format\("([^"\\]+)", (\$\d+)\)$/.exec(text) ?? [];
  return placeholder && hole ? { placeholder, hole } : undefined;
}

/** Undefined unless the code joins text to values, and nothing in the text would be read as part of a placeholder. */
export function formatOf(concatenation: Term | undefined, placeholder: string): FormatParts | undefined {
  const pieces = concatenation ? piecesOf(concatenation) : [];
  const operands = pieces.filter((piece) => !isText(piece));
  const isRisky = ({ text }: Term): boolean => text.includes(placeholder.charAt(0)) || /\\[\\\du]/.test(text);
  if (operands.length === 0 || !pieces.some(isText) || pieces.filter(isText).some(isRisky)) return undefined;
  const lines = [""];
  pieces.forEach((piece, i) => {
    const gap = piece.file.text.slice(pieces[i - 1]?.end ?? piece.start, piece.start);
    if (gap.includes("\n") && isText(piece) && lines.at(-1)) lines.push("");
    lines.push(`${lines.pop() ?? ""}${isText(piece) ? piece.text.slice(1, -1) : placeholder}`);
  });
  return { literals: lines.map((line) => `"${line}"`), operands };
}

/** As if it stood on one line. */
export function wholeLiteral({ literals }: FormatParts): string {
  return `"${literals.map((literal) => literal.slice(1, -1)).join("")}"`;
}

/** What comes before the first text may be a sum, and stays whole. */
function piecesOf(term: Term): Term[] {
  const [left, operator, right] = term.parts;
  if (term.type !== "binary_expression" || operator?.text !== "+" || !left || !right) return [term];
  const ahead = piecesOf(left);
  return ahead.some(isText) || isText(right) ? [...ahead, right] : [term];
}

function isText({ type, text }: Term): boolean {
  return type === "string_literal" && !text.startsWith('"""');
}
