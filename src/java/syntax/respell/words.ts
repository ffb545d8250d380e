// Names and literals that the grammar cannot read. Their values are later read from the original text.

import { blank, isWord } from "../lexer.js";
import type { Respelling } from "./respelling.js";

const ESCAPE = /\\u+([\da-fA-F]{4})/g;
/** Two backslashes begin no escape, and one that is written as an escape still escapes a quote. */
const ESCAPE_IN_TEXT = /\\\\|\\u+005[cC](?:\\u+[\da-fA-F]{4}|["'\\])?|\\u+([\da-fA-F]{4})/g;
const NUMBER = /0x[\da-f_]*(?:\.[\da-f_]*)?(?:p[+-]?[\d_]+)?|0b[01_]+|[\d_]+(?:\.[\d_]*)?(?:e[+-]?[\d_]+)?[df]?/iy;
const BEFORE_STATEMENT = new Set([";", "{", "}", ":", ")", "else", "do"]);
const AFTER_NAME = new Set([":", ";", "=", ")", ",", "[", "}"]);
const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class continue default do double else enum extends false final
   finally float for if implements import instanceof int interface long native new null package private protected public
   return short static strictfp super switch synchronized this throw throws transient true try void volatile
   while`.split(/\s+/),
);

/** Java replaces Unicode escapes before it reads a file. Those in words are left to `respellWord`. */
export function withoutEscapedSymbols(text: string): string {
  return text.replace(ESCAPE_IN_TEXT, (escape, digits: string | undefined) => {
    if (digits === undefined) return escape === "\\\\" ? escape : "$".repeat(escape.length);
    const character = characterOf(digits);
    return /[\t\n\f\r -~]/.test(character) && !/[\w$]/.test(character) ? character.padEnd(escape.length) : escape;
  });
}

export function respellWord(code: Respelling, i: number): void {
  const text = code.at(i);
  if (text.startsWith('"""')) {
    // The grammar finds comments in text blocks.
    if (text.length >= 6) code.write(i, `"""${blank(text.slice(3, -3))}`);
  } else if (text.startsWith('"') || text.startsWith("'")) {
    if (text.includes("\\uu"))
      code.write(
        i,
        text.replace(/\\\\|\\uu/g, (found) => "$".repeat(found.length)),
      );
  } else if (/^\d\w*$/.test(text)) respellNumber(code, i);
  else if (/[\\\xa1-\uffff]/.test(text)) code.write(i, plainWord(text));
  else if (isTakenForKeyword(code, i)) code.write(i, text.toUpperCase());
}

function plainWord(text: string): string {
  const meant = text.replace(ESCAPE, (_, digits: string) => characterOf(digits));
  return KEYWORDS.has(meant) || /^\d/.test(meant) ? meant.padEnd(text.length) : text.replace(/[^\w$]/g, "$$");
}

function characterOf(digits: string): string {
  return String.fromCharCode(parseInt(digits, 16));
}

/** The grammar knows only some places for underscores and leading zeros. */
function respellNumber(code: Respelling, i: number): void {
  const start = code.tokens[i]?.start ?? 0;
  NUMBER.lastIndex = start;
  const number = NUMBER.exec(code.source)?.[0] ?? "";
  const digits = number.replaceAll("_", "1").replace(/(?<=p[+-]?)0/i, "1");
  const spelling = /^0\d+[def]/i.test(digits) ? `1${digits.slice(1)}` : digits;
  if (spelling !== number) code.write(i, spelling);
}

/** Whether this is a name that is a keyword elsewhere. The grammar allows those in some places only. */
function isTakenForKeyword(code: Respelling, i: number): boolean {
  const [previous, next] = [code.at(i - 1), code.at(i + 1)];
  switch (code.at(i)) {
    case "open":
      return next !== "module";
    case "module":
      return !(isWord(next) && [".", "{"].includes(code.at(i + 2)) && next !== "instanceof");
    case "with":
      return !(isWord(previous) && isWord(next));
    case "record":
      return !(isWord(next) && next !== "instanceof" && ["(", "<"].includes(code.at(i + 2)));
    case "sealed":
      return !(next === "@" || (isWord(next) && next !== "instanceof"));
    case "yield":
      return !BEFORE_STATEMENT.has(previous) || AFTER_NAME.has(next) || (next === "." && isWord(code.at(i + 2)));
    case "when":
      // `respellPattern` restores those that begin a guard.
      return true;
    default:
      return false;
  }
}
