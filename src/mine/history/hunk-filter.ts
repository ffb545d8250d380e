// Judges a diff by its text alone, so that most of a history is never parsed.

import { withoutCommentsAndLiterals } from "../../java/syntax/lexer.js";
import type { Hunk } from "./patches.js";

/** Fixes are small. Longer hunks write, move or delete features. */
const MAX_LINES = { replaced: 24, inserted: 8, deleted: 3 };

const NOT_CODE = /^\s*($|\/\/|\/?\*|import\s|package\s|@\w+(\(.*\))?\s*$)/;
const DECLARATION =
  /^\s*(?:(?:public|protected|private|static)\s[^=(]*?|(?:void|boolean|int|long|[A-Z][\w<>[\], .?]*)\s+)([\w$]+)\s*\(/;
/** Calls, the classes and constants that they name, and what decides how they are used. */
const TELLING =
  /[\w$]+(?=\s*(?:<[\w\s,.?<>]*>)?\()|\b[A-Z]\w*(?=\.)|\b(?:[A-Z][A-Z\d_]+|null|true|false|finally|return)\b|[,=]/g;

/** Whether a hunk could change which calls a method makes, or how. */
export function mayHoldFix(hunk: Hunk): boolean {
  const [removed, added] = [codeIn(hunk.removed), codeIn(hunk.added)];
  const limit = removed.length === 0 ? "inserted" : added.length === 0 ? "deleted" : "replaced";
  if (removed.length + added.length > MAX_LINES[limit]) return false;
  const isStatement = (line: string): boolean => !DECLARATION.test(line);
  if (limit !== "replaced" && ![...removed, ...added].every(isStatement)) return false;
  const [before, after] = [removed.filter(isStatement).join("\n"), added.filter(isStatement).join("\n")];
  return /\(|finally/.test(before + after) && before.match(TELLING)?.join(" ") !== after.match(TELLING)?.join(" ");
}

/** The methods and constructors whose declarations these hunks alter or remove. Their callers had no choice. */
export function redeclaredIn(hunks: readonly Hunk[]): string[] {
  return hunks.flatMap(({ removed }) => codeIn(removed).flatMap((line) => DECLARATION.exec(line)?.[1] ?? []));
}

function codeIn(lines: readonly string[]): string[] {
  return lines.flatMap((line) => (NOT_CODE.test(line) ? [] : [withoutCommentsAndLiterals(line.slice(0, 400))]));
}
