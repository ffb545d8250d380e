import { endOfCommentOrLiteral } from "./lexer.js";
import { endOfWord } from "./reader/tokens.js";

const [SPACE, QUOTE, APOSTROPHE, SLASH] = [32, 34, 39, 47];

/** Some words, to be looked for in much text. It copies nothing out of that text. */
export class Vocabulary {
  private readonly byShape = new Map<number, string[]>();

  constructor(words: Iterable<string>) {
    for (const word of new Set(words)) {
      const shape = shapeOf(word, 0, word.length);
      if (!this.byShape.get(shape)?.push(word)) this.byShape.set(shape, [word]);
    }
  }

  /** Visits each whole word of the code, in order. Comments and literals are passed over. */
  find(text: string, visit: (word: string, offset: number) => void): void {
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) at++;
      else if (code === SLASH || code === QUOTE || code === APOSTROPHE) at = endOfCommentOrLiteral(text, at) ?? at + 1;
      else {
        const end = endOfWord(text, at);
        const words = end > at ? this.byShape.get(shapeOf(text, at, end)) : undefined;
        if (words) for (const word of words) if (text.startsWith(word, at)) visit(word, at);
        at = end > at ? end : at + 1;
      }
    }
  }
}

/** The length, with the first and the last character. */
function shapeOf(text: string, start: number, end: number): number {
  return ((end - start) << 14) | (text.charCodeAt(start) << 7) | text.charCodeAt(end - 1);
}
