import { blank, isWord, type Token, tokensIn } from "../lexer.js";

/** A text whose tokens can be overwritten in place. They are addressed by their position, and read as they first were. */
export class Respelling {
  readonly tokens: readonly Token[];
  private readonly characters: string[];
  /** The position of each parenthesis's partner. */
  private readonly partners = new Map<number, number>();

  constructor(readonly source: string) {
    this.tokens = tokensIn(source);
    this.characters = source.split("");
    const open: number[] = [];
    this.tokens.forEach(({ text }, i) => {
      if (text === "(") open.push(i);
      const opener = text === ")" ? open.pop() : undefined;
      if (opener !== undefined) this.partners.set(opener, i).set(i, opener);
    });
  }

  /** Empty beyond either end. */
  at(i: number): string {
    return this.tokens[i]?.text ?? "";
  }

  /** The text from a token on, which shows symbols of several characters whole. */
  from(i: number, length: number): string {
    const start = this.tokens[i]?.start ?? this.source.length;
    return this.source.slice(start, start + length);
  }

  partnerOf(i: number): number | undefined {
    return this.partners.get(i);
  }

  /** The position after the annotations at `i`, if there are any. */
  pastAnnotations(i: number): number {
    let next = i;
    while (this.at(next) === "@" && this.at(next + 1) !== "interface") {
      next += 2;
      while (this.at(next) === "." && isWord(this.at(next + 1))) next += 2;
      if (this.at(next) === "(") next = (this.partnerOf(next) ?? next) + 1;
    }
    return next;
  }

  /** Overwrites the text from the start of a token. */
  write(i: number, spelling: string): void {
    const start = this.tokens[i]?.start;
    if (start === undefined) return;
    for (let n = 0; n < spelling.length; n++) this.characters[start + n] = spelling.charAt(n);
  }

  /** Blanks the tokens from `first` up to `end`. */
  erase(first: number, end = first + 1): void {
    for (let i = first; i < end; i++) this.write(i, blank(this.at(i)));
  }

  toString(): string {
    return this.characters.join("");
  }
}
