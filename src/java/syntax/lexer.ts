// The one place that knows where Java's words, literals and comments end. Its input need not be valid.

export interface Token {
  text: string;
  start: number;
}

/** Outside literals and comments, a backslash or a character beyond ASCII can only be part of a name. */
export const WORD_CHARACTER = String.raw`[\w$\\\xa1-\uffff]`;

const WORD_OR_SYMBOL = new RegExp(`${WORD_CHARACTER}+|\\S`, "g");
const WORD_START = new RegExp(`^(?!\\d)${WORD_CHARACTER}`);

/** The words, literals and single symbols. Comments are left out. */
export function tokensIn(source: string): Token[] {
  const tokens: Token[] = [];
  WORD_OR_SYMBOL.lastIndex = 0;
  for (let match = WORD_OR_SYMBOL.exec(source); match; match = WORD_OR_SYMBOL.exec(source)) {
    const { 0: text, index: start } = match;
    if (text !== "/" && text !== '"' && text !== "'") {
      tokens.push({ text, start });
      continue;
    }
    const end = endOfCommentOrLiteral(source, start) ?? reachOfUnclosed(source, start);
    if (text !== "/" || end === start + 1) tokens.push({ text: source.slice(start, end), start });
    WORD_OR_SYMBOL.lastIndex = end;
  }
  return tokens;
}

/** In order. It ends at one that is never closed. */
export function* commentsAndLiteralsIn(source: string): Generator<Token> {
  const opening = /\/[/*]|["']/g;
  for (let match = opening.exec(source); match; match = opening.exec(source)) {
    const end = endOfCommentOrLiteral(source, match.index);
    if (end === undefined) return;
    yield { text: source.slice(match.index, end), start: match.index };
    opening.lastIndex = end;
  }
}

/** In order. A stray quote hides none beyond its line. */
export function commentsIn(source: string): Token[] {
  const comments: Token[] = [];
  for (const opening = /\/[/*]|["']/g; opening.test(source);) {
    const isComment = !/["']/.test(source.charAt(opening.lastIndex - 1));
    const start = opening.lastIndex - (isComment ? 2 : 1);
    opening.lastIndex = endOfCommentOrLiteral(source, start) ?? reachOfUnclosed(source, start);
    if (isComment) comments.push({ text: source.slice(start, opening.lastIndex), start });
  }
  return comments;
}

/** The code between them. */
export function withoutCommentsAndLiterals(source: string): string {
  let [code, position] = ["", 0];
  for (const { text, start } of commentsAndLiteralsIn(source)) {
    code += source.slice(position, start);
    position = start + text.length;
  }
  return code + source.slice(position);
}

/** Whether a token is a name or a keyword. */
export function isWord(token: string): boolean {
  return WORD_START.test(token);
}

/** The offset after what a slash or a quote begins. Undefined if that is never closed. */
export function endOfCommentOrLiteral(text: string, start: number): number | undefined {
  const opening = text[start] === "/" ? text[start + 1] : undefined;
  if (opening === "*") {
    const end = text.indexOf("*/", start + 2);
    return end < 0 ? undefined : end + 2;
  }
  if (opening === "/") return endOfLine(text, start);
  if (text[start] === "/") return start + 1;
  const quote = text.startsWith('"""', start) ? '"""' : text.charAt(start);
  for (let at = start + quote.length; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === quote[0] && text.startsWith(quote, at)) return at + quote.length;
    else if (text[at] === "\n" && quote.length === 1) break;
  }
  return undefined;
}

/** How far a comment or literal that is never closed may reach. */
export function reachOfUnclosed(text: string, start: number): number {
  return text[start] === "/" || text.startsWith('"""', start) ? text.length : endOfLine(text, start);
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** Blanks of the same length and lines. */
export function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

const BRACE_OR_OPENING = /[/"'{}]/g;

/** The offset after the brace that closes the one at `start`. Undefined if anything on the way is never closed. */
export function endOfBraces(text: string, start: number): number | undefined {
  let depth = 0;
  for (BRACE_OR_OPENING.lastIndex = start; BRACE_OR_OPENING.test(text);) {
    const at = BRACE_OR_OPENING.lastIndex - 1;
    if (text[at] === "{") depth++;
    else if (text[at] !== "}") {
      const end = endOfCommentOrLiteral(text, at);
      if (end === undefined) break;
      BRACE_OR_OPENING.lastIndex = end;
    } else if (--depth === 0) return at + 1;
  }
  return undefined;
}
