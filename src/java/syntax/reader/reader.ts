import { endOfCommentOrLiteral } from "../lexer.js";
import { Syntax } from "../syntax.js";
import { endOfWord, keywordAt, numberAt, symbolAt } from "./tokens.js";

/** Thrown for whatever is not ordinary, valid Java. The grammar then judges it. */
export class Declined extends Error {}

export const NAME = "identifier";
const END = "";
const ODD_ESCAPE = /\\[^btnfrs"'\\0-7u\n]/;

/** Gives a node for a member's body that is read only when it is entered. */
export type Postpone = (body: Syntax) => void;

/** Steps through the tokens of a text, and makes nodes of them. */
export class Reader {
  /** A keyword or symbol as it is written, or else the type of the token's node. */
  token = END;
  start = 0;
  end: number;
  /** Where the last token that was taken ends. */
  private done = 0;

  constructor(
    readonly text: string,
    from: number,
    public postpone?: Postpone,
  ) {
    this.end = from;
    this.next();
  }

  get isAtEnd(): boolean {
    return this.token === END;
  }

  is(token: string): boolean {
    return this.token === token;
  }

  /** For the words that are keywords only in some places, such as `record`. */
  isWord(word: string): boolean {
    return this.token === NAME && this.end - this.start === word.length && this.text.startsWith(word, this.start);
  }

  skip(token: string): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  expect(token: string): void {
    if (!this.skip(token)) this.decline();
  }

  decline(): never {
    throw new Declined();
  }

  /** The token after the current one. */
  peek(): string {
    return this.ahead(tokenAfter);
  }

  /** Looks at what comes, and goes back. */
  ahead<T>(look: (reader: Reader) => T): T {
    const { token, start, end, done } = this;
    const seen = look(this);
    this.token = token;
    this.start = start;
    this.end = end;
    this.done = done;
    return seen;
  }

  /** Takes the current token. */
  leaf(type = this.token, role?: string): Syntax {
    const node = Syntax.leaf(this.text, type, role, this.start, this.end);
    this.next();
    return node;
  }

  name(role?: string, type = NAME): Syntax {
    return this.token === NAME ? this.leaf(type, role) : this.decline();
  }

  /** A node that ends with the last token taken. */
  node(type: string, start: number, children: Syntax[]): Syntax {
    return Syntax.around(this.text, type, start, this.done, children);
  }

  /** One or more, with a separator between them. */
  list(read: (reader: Reader) => Syntax, separator: string, items: Syntax[] = []): Syntax[] {
    do items.push(read(this));
    while (this.skip(separator));
    return items;
  }

  /** None or more, with commas between them. Only in braces may a comma come last. */
  bracketed(type: string, open: string, read: (reader: Reader) => Syntax, close: string): Syntax {
    const { start } = this;
    const items: Syntax[] = [];
    this.expect(open);
    if (this.token !== close) {
      do items.push(read(this));
      while (this.skip(",") && !(close === "}" && this.token === close));
    }
    this.expect(close);
    return this.node(type, start, items);
  }

  /** Lets the current token reach further: over the rest of `>>=`, or over a whole body. */
  extend(token: string, end: number): void {
    this.token = token;
    this.end = end;
  }

  next(): void {
    const { text } = this;
    let at = (this.done = this.end);
    let code = text.charCodeAt(at);
    for (; ; code = text.charCodeAt(at)) {
      if (code === SPACE || (code >= TAB && code <= RETURN)) at++;
      else if (code === SLASH && (text[at + 1] === "/" || text[at + 1] === "*")) at = this.pastQuoted(at);
      else break;
    }
    this.start = at;
    const isNumber = isDigit(code) || (code === DOT && isDigit(text.charCodeAt(at + 1)));
    this.end = isNumber ? at : endOfWord(text, at);
    if (this.end > at) this.token = keywordAt(text, at, this.end) ?? NAME;
    else if (isNumber) this.extend(...(numberAt(text, at) ?? this.decline()));
    else if (code === QUOTE || code === APOSTROPHE) this.takeLiteral(code);
    else if (at >= text.length) this.token = END;
    else {
      this.token = symbolAt(text, at) ?? this.decline();
      this.end = at + this.token.length;
    }
  }

  private takeLiteral(quote: number): void {
    this.extend(quote === QUOTE ? "string_literal" : "character_literal", this.pastQuoted(this.start));
    const literal = this.text.slice(this.start, this.end);
    if (literal === "''" || (literal.includes("\\") && ODD_ESCAPE.test(literal.replaceAll("\\\\", "")))) this.decline();
  }

  private pastQuoted(start: number): number {
    return endOfCommentOrLiteral(this.text, start) ?? this.decline();
  }
}

const [TAB, RETURN, SPACE, QUOTE, APOSTROPHE, DOT, SLASH] = [9, 13, 32, 34, 39, 46, 47];

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function tokenAfter(reader: Reader): string {
  reader.next();
  return reader.token;
}
