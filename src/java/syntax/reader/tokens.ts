// Recognises a token where it stands, without copying it out of the text.

const KEYWORDS = byInitial(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`,
);

/** Longest first. A `>` stands alone, since it may close type arguments. */
const SYMBOLS = byInitial(
  `<<= ... -> :: ++ -- && || == != <= << += -= *= /= %= &= |= ^= ( ) { } [ ] ; , . @ = > < ! ~ ? : + - * / & | ^ %`,
);

const DIGITS = String.raw`\d+(?:_\d+)*`;
const HEX = String.raw`[\da-f]+(?:_[\da-f]+)*`;
const NUMBERS = Object.entries({
  decimal_integer_literal: String.raw`(?:0|[1-9]\d*(?:_\d+)*)l?`,
  hex_integer_literal: `0x${HEX}l?`,
  octal_integer_literal: "0[0-7]+l?",
  binary_integer_literal: "0b[01]+(?:_[01]+)*l?",
  decimal_floating_point_literal: String.raw`(?:${DIGITS}\.(?:${DIGITS})?|\.${DIGITS}|0|[1-9]\d*)(?:e[-+]?\d+)?[fd]?`,
  hex_floating_point_literal: String.raw`0x${HEX}(?:\.(?:${HEX})?)?p[-+]?(?:0|[1-9]\d*)[fd]?`,
}).map(([type, spelling]) => ({ type, spelling: new RegExp(`${spelling}(?![\\w$.])`, "iy") }));

const IS_WORD_CHARACTER = Uint8Array.from({ length: 128 }, (_, code) => +/[\w$]/.test(String.fromCharCode(code)));

/** A word ends before a letter beyond ASCII, which no other token can begin with. */
export function endOfWord(text: string, start: number): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code > 127 || IS_WORD_CHARACTER[code] === 0) break;
  }
  return end;
}

export function keywordAt(text: string, start: number, end: number): string | undefined {
  for (const keyword of KEYWORDS[text.charCodeAt(start)] ?? NONE) {
    if (keyword.length === end - start && text.startsWith(keyword, start)) return keyword;
  }
  return undefined;
}

export function symbolAt(text: string, start: number): string | undefined {
  for (const symbol of SYMBOLS[text.charCodeAt(start)] ?? NONE) {
    if (symbol.length === 1 || text.startsWith(symbol, start)) return symbol;
  }
  return undefined;
}

export function numberAt(text: string, start: number): [type: string, end: number] | undefined {
  for (const { type, spelling } of NUMBERS) {
    spelling.lastIndex = start;
    if (spelling.test(text)) return [type, spelling.lastIndex];
  }
  return undefined;
}

const NONE: string[] = [];

function byInitial(tokens: string): string[][] {
  const table = Array.from({ length: 128 }, (): string[] => []);
  // V8 keeps one copy of each property key, and compares those by address.
  for (const token of Object.keys(Object.fromEntries(tokens.split(/\s+/).map((each) => [each, true]))))
    table[token.charCodeAt(0)]?.push(token);
  return table;
}
