import type { Span } from "./parse.js";

/** A field, method, constructor or initializer of a named type, with any classes that are declared inside it. */
export interface Member {
  /** The part that can run. As a rule, it leaves out a method's own name. */
  code: Span;
  /** What lies between its braces. A field has none, since its value can tell its type. */
  body?: Span;
  /** Where it begins, with its annotations and modifiers. It ends with its code. */
  start: number;
  /** Given only where it is plain to see that this is a method, and not a constructor or an enum constant. */
  methodName?: string;
}

export interface Outline {
  members: Member[];
  /** Those between members, which is where most of a documented file's text is. */
  comments: Span[];
}

const DECLARES_TYPE = /(?:^|[\s@])(?:class|interface|enum|record)\s+[^\s(]/;
const METHOD_NAME = /[\w$>\]]\s+([a-z][\w$]*)\s*\(\)\s*(?:throws\s[^()]*)?$/;
/** The one modifier that runs. */
const LOCK = "synchronized";
const MEMBER_SYMBOL = /[/"'(){}=;]/g;
const NESTED_SYMBOL = /[/"'(){}]/g;

/**
 * Finds a file's members by brackets alone, at a small part of the cost of parsing it.
 * Undefined if the brackets do not balance.
 */
export function outlineOf(text: string): Outline | undefined {
  const outline: Outline = { members: [], comments: [] };
  let openTypes = 0;
  /** The current member so far, without comments and without what is in parentheses. */
  let header = "";
  let start: number | undefined;
  let codeStart: number | undefined;
  let isField = false;
  const endMember = (end: number, body?: Span): void => {
    if (codeStart !== undefined) {
      const methodName = body && METHOD_NAME.exec(header)?.[1];
      outline.members.push({ start: start ?? codeStart, code: { start: codeStart, end }, body, methodName });
    }
    [header, start, codeStart, isField] = ["", undefined, undefined, false];
  };

  for (let from = 0, at = find(MEMBER_SYMBOL, text, 0); at >= 0; at = find(MEMBER_SYMBOL, text, from)) {
    const symbol = text[at];
    const words = isField ? "" : text.slice(from, at).trimStart();
    if (words !== "") start ??= at - words.length;
    if (!isField && start !== undefined) header += words + (symbol === "(" ? "() " : " ");
    const previous = from;
    from = at + 1;
    if (symbol === ";") endMember(from);
    else if (symbol === "=") [isField, codeStart] = [true, codeStart ?? previous];
    else if (symbol === "}") {
      if (openTypes-- === 0) return undefined;
      endMember(at);
    } else if (symbol === "{" && !isField && DECLARES_TYPE.test(header)) {
      openTypes++;
      [header, start, codeStart] = ["", undefined, undefined];
    } else if (symbol === "{" || symbol === "(") {
      codeStart ??= header.includes(LOCK) ? text.lastIndexOf(LOCK, at) : at;
      from = endOfGroup(text, at);
      if (symbol === "{" && !isField) endMember(from, { start: at + 1, end: from - 1 });
    } else {
      from = symbol === ")" ? -1 : endOfCommentOrLiteral(text, at);
      if (symbol === "/" && from > at + 1) outline.comments.push({ start: at, end: from });
    }
    if (from < 0) return undefined;
  }
  return openTypes === 0 && codeStart === undefined ? outline : undefined;
}

function find(symbols: RegExp, text: string, from: number): number {
  symbols.lastIndex = from;
  return symbols.test(text) ? symbols.lastIndex - 1 : -1;
}

/** The offset after the bracket that closes the one at `start`, or -1. */
function endOfGroup(text: string, start: number): number {
  const closers: string[] = [];
  for (let at = start; at >= 0;) {
    const symbol = text[at];
    let next = at + 1;
    if (symbol === "{" || symbol === "(") closers.push(symbol === "{" ? "}" : ")");
    else if (symbol !== "}" && symbol !== ")") next = endOfCommentOrLiteral(text, at);
    else if (closers.pop() !== symbol) return -1;
    if (closers.length === 0 || next < 0) return next;
    at = find(NESTED_SYMBOL, text, next);
  }
  return -1;
}

/** The offset after what a slash or a quote begins, or -1 if it never ends. */
function endOfCommentOrLiteral(text: string, start: number): number {
  if (text.startsWith("/*", start)) {
    const end = text.indexOf("*/", start + 2);
    return end < 0 ? -1 : end + 2;
  }
  if (text.startsWith("//", start)) {
    const end = text.indexOf("\n", start);
    return end < 0 ? text.length : end;
  }
  if (text[start] === "/") return start + 1;
  const quote = text.startsWith('"""', start) ? '"""' : text.charAt(start);
  for (let at = start + quote.length; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === quote[0] && text.startsWith(quote, at)) return at + quote.length;
    else if (text[at] === "\n" && quote.length === 1) break;
  }
  return -1;
}
