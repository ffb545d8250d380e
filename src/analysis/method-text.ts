// Compares code as tokens, so that layout and comments never make it look new.

import { isWord, tokensIn } from "../java/syntax/lexer.js";

const KEYWORDS = new Set(
  `assert break case catch continue default do else false finally for if instanceof new null return switch synchronized
   throw true try while yield`.split(/\s+/),
);
/** Keeps the cost of describing a call constant, however long its statement is. */
const REACH = 120;

export interface CallText {
  /** The call with its receiver and arguments. */
  tokens: string[];
  /** The shapes of the neighbouring statements; empty at either end of the method. */
  before: string;
  after: string;
}

export function tokensOf(text: string): { tokens: string[]; offsets: number[] } {
  const all = tokensIn(text);
  return {
    tokens: all.map((token) => (token.text.startsWith('"""') ? token.text.replace(/\s+/g, " ") : token.text)),
    offsets: all.map(({ start }) => start),
  };
}

export function isName(token: string | undefined): token is string {
  return token !== undefined && isWord(token) && !KEYWORDS.has(token);
}

/** The tokens with the names of variables and types left out, which is what a renaming keeps. */
export function shapeOf(tokens: readonly string[]): string {
  return tokens.map((token, i) => (isName(token) && tokens[i + 1] !== "(" ? "_" : token)).join(" ");
}

/** The names of the methods and constructors that a file declares, judged without parsing it. */
export function declaredMethodNames(text: string): Set<string> {
  const { tokens } = tokensOf(text);
  const names = new Set<string>();
  const open: number[] = [];
  tokens.forEach((token, i) => {
    if (token === "(") open.push(i);
    if (token !== ")") return;
    const start = open.pop() ?? 0;
    const name = tokens[start - 1];
    const hasBody = tokens[i + 1] === "{" || tokens[i + 1] === "throws";
    if (hasBody && isName(name) && tokens[start - 2] !== "new") names.add(name);
  });
  return names;
}

/** One method's tokens. Offsets count from the start of its text. */
export class MethodText {
  private readonly tokens: string[];
  private readonly offsets: number[];
  private readonly bodyStart: number;

  constructor(text: string) {
    ({ tokens: this.tokens, offsets: this.offsets } = tokensOf(text));
    this.bodyStart = this.tokens.indexOf("{") + 1;
  }

  callAt(offset: number): CallText {
    const anchor = this.indexAt(offset);
    const [start, end] = [this.receiverStart(anchor), this.argumentsEnd(anchor)];
    const tokens = this.tokens.slice(start, end);
    return {
      tokens: tokens[0] === "this" && tokens[1] === "." ? tokens.slice(2) : tokens,
      before: this.neighbour(this.boundary(start, -1), -1),
      after: this.neighbour(this.boundary(end - 1, 1), 1),
    };
  }

  statementStartAt(offset: number): number {
    return this.offsets[this.boundary(this.indexAt(offset), -1) + 1] ?? offset;
  }

  private indexAt(offset: number): number {
    let [low, high] = [0, this.offsets.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.offsets[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private receiverStart(anchor: number): number {
    let start = anchor;
    while (this.tokens[start - 1] === "." && anchor - start < REACH) {
      start -= 2;
      while (this.isAt(start, ")]")) {
        start = this.matching(start, -1);
        if (isName(this.tokens[start - 1]) || this.isAt(start - 1, "]")) start--;
      }
    }
    return Math.max(0, start);
  }

  private argumentsEnd(anchor: number): number {
    let open = anchor + 1;
    while (open - anchor < REACH && (isName(this.tokens[open]) || this.isAt(open, "<>,.?"))) open++;
    return this.isAt(open, "(") ? this.matching(open, 1) + 1 : anchor + 1;
  }

  private matching(bracket: number, step: 1 | -1): number {
    let depth = 0;
    let index = bracket;
    for (; Math.abs(index - bracket) < REACH; index += step) {
      if (this.isAt(index, "([")) depth++;
      else if (this.isAt(index, ")]")) depth--;
      if (depth === 0) break;
    }
    return index;
  }

  /** The nearest token that ends a statement or opens or closes a block. */
  private boundary(from: number, step: 1 | -1): number {
    let index = from + step;
    while (index in this.tokens && !this.isAt(index, ";{}") && Math.abs(index - from) < REACH) index += step;
    return index;
  }

  private neighbour(boundary: number, step: 1 | -1): string {
    let near = boundary;
    while (this.isAt(near + step, ";{}") && Math.abs(near - boundary) < REACH) near += step;
    const far = this.boundary(near, step);
    const [first, last] = [Math.min(near, far) + 1, Math.max(near, far)];
    return first < this.bodyStart ? "" : shapeOf(this.tokens.slice(first, last));
  }

  private isAt(index: number, symbols: string): boolean {
    const token = this.tokens[index];
    return token?.length === 1 && symbols.includes(token);
  }
}
