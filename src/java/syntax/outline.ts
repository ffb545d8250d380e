import { endOfCommentOrLiteral, reachOfUnclosed, WORD_CHARACTER } from "./lexer.js";
import type { Span } from "./parse.js";

/** A member of a named type that holds code, with any classes that are declared inside that code. */
export interface Member {
  /** A `value` is that of a field, or the arguments of enum constants. */
  kind: "method" | "constructor" | "initializer" | "value";
  /** That of a method or constructor, where it is plain to see. */
  name?: string;
  /** Where it begins, with its annotations and modifiers. It ends with its code. */
  start: number;
  /** The part that can run. As a rule, it leaves out a method's own name. */
  code: Span;
  /** What lies between its braces. A value has none. */
  body?: Span;
}

export interface Outline {
  members: Member[];
  /** Those between members, which is where most of a documented file's text is. */
  comments: Span[];
  /** If not, some bracket, literal or comment is never closed, and members may be missing. */
  isWhole: boolean;
}

interface OpenType {
  name: string | undefined;
  amongConstants: boolean;
}

const DECLARED_TYPE = new RegExp(`(?:^|[\\s@])(class|interface|enum|record)\\s+(${WORD_CHARACTER}+)`);
const CALLABLE = new RegExp(`(?:^|[\\s>\\]])(${WORD_CHARACTER}+)\\s*\\(\\)\\s*(?:throws\\s[^()]*)?$`);
const INITIALIZER = /^(?:static\s*)?$/;
/** The one modifier that runs. */
const LOCK = "synchronized";
const MEMBER_SYMBOL = /[/"'(){}=;]/g;
const BRACES = /[/"'{}]/g;
const PARENTHESES = /[/"'()]/g;

/** Finds a file's members by brackets alone, at a small part of the cost of parsing it. */
export function outlineOf(text: string): Outline {
  return new Outliner(text).read();
}

class Outliner {
  private readonly outline: Outline = { members: [], comments: [], isWhole: true };
  private readonly openTypes: OpenType[] = [];
  /** The current member so far, without comments and without what is in parentheses. */
  private header = "";
  private start: number | undefined;
  private codeStart: number | undefined;
  private inValue = false;
  /** Up to here, what is never closed hides nothing. */
  private unclosedUntil = 0;

  constructor(private readonly text: string) {}

  read(): Outline {
    const { text } = this;
    for (let from = 0, at = this.find(MEMBER_SYMBOL, 0); at >= 0; at = this.find(MEMBER_SYMBOL, from)) {
      if (!this.inValue) {
        const words = text.slice(from, at).trimStart();
        if (words !== "") this.start ??= at - words.length;
        if (this.start !== undefined) this.header += words + (text[at] === "(" ? "() " : " ");
      }
      from = this.step(from, at);
    }
    if (this.openTypes.length > 0 || this.codeStart !== undefined) this.outline.isWhole = false;
    return this.outline;
  }

  /** Takes in the symbol at `at`, which follows the words at `from`, and returns where to go on. */
  private step(from: number, at: number): number {
    switch (this.text[at]) {
      case ";": {
        const type = this.openTypes.at(-1);
        if (type) type.amongConstants = false;
        return this.endMember(at + 1);
      }
      case "=":
        this.inValue = true;
        this.codeStart ??= from;
        return at + 1;
      case "(":
        this.startCode(at);
        return this.endOfGroup(at, PARENTHESES);
      case ")":
        this.outline.isWhole = false;
        return at + 1;
      case "{":
        return this.inValue ? this.endOfGroup(at, BRACES) : this.openBrace(at);
      case "}":
        if (!this.openTypes.pop()) this.outline.isWhole = false;
        return this.endMember(at) + 1;
      default: {
        const end = this.pastCommentOrLiteral(at);
        const isComment = this.text[at] === "/" && end > at + 1;
        if (isComment && this.start === undefined) this.outline.comments.push({ start: at, end });
        return end;
      }
    }
  }

  private openBrace(at: number): number {
    const owner = this.openTypes.at(-1);
    const [, keyword, typeName] = DECLARED_TYPE.exec(this.header) ?? [];
    if (keyword !== undefined || owner?.amongConstants) {
      if (keyword !== undefined) this.codeStart = undefined;
      this.openTypes.push({ name: typeName, amongConstants: keyword === "enum" });
      return this.endMember(at) + 1;
    }
    this.startCode(at);
    const end = this.endOfGroup(at, BRACES);
    // As in an annotation's `String[] tags() default {};`.
    if (/\sdefault\s*$/.test(this.header)) return end;
    const name = CALLABLE.exec(this.header)?.[1];
    const isConstructor = name === undefined ? !this.header.includes("(") : name === owner?.name;
    const kind = INITIALIZER.test(this.header) ? "initializer" : isConstructor ? "constructor" : "method";
    return this.endMember(end, kind, name, { start: at + 1, end: Math.max(at + 1, end - 1) });
  }

  private startCode(at: number): void {
    this.codeStart ??= this.header.includes(LOCK) ? this.text.lastIndexOf(LOCK, at) : at;
  }

  private endMember(end: number, kind: Member["kind"] = "value", name?: string, body?: Span): number {
    const { start, codeStart } = this;
    if (codeStart !== undefined) {
      this.outline.members.push({ kind, name, start: start ?? codeStart, code: { start: codeStart, end }, body });
    }
    this.header = "";
    this.start = this.codeStart = undefined;
    this.inValue = false;
    return end;
  }

  /** The offset after the bracket that closes the one at `start`. Brackets of the other kind need not balance. */
  private endOfGroup(start: number, symbols: RegExp): number {
    const { text } = this;
    let depth = 0;
    for (let at = start; at >= 0;) {
      const symbol = text[at];
      let next = at + 1;
      if (symbol === "{" || symbol === "(") depth++;
      else if (symbol !== "}" && symbol !== ")") next = this.pastCommentOrLiteral(at);
      else if (--depth === 0) return next;
      at = this.find(symbols, next);
    }
    this.outline.isWhole = false;
    return text.length;
  }

  /** A stray quote must not hide the brace that ends its line. */
  private pastCommentOrLiteral(start: number): number {
    if (start < this.unclosedUntil) return start + 1;
    const end = endOfCommentOrLiteral(this.text, start);
    if (end !== undefined) return end;
    this.outline.isWhole = false;
    this.unclosedUntil = reachOfUnclosed(this.text, start);
    return start + 1;
  }

  private find(symbols: RegExp, from: number): number {
    symbols.lastIndex = from;
    return symbols.test(this.text) ? symbols.lastIndex - 1 : -1;
  }
}
