const TOKEN =
  /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\w$]+|\S/g;

export interface Token {
  text: string;
  start: number;
}

/** The words, literals and single symbols of code that need not parse. */
export function tokensIn(source: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: text, index } of source.matchAll(TOKEN))
    if (!/^\/[/*]/.test(text)) tokens.push({ text, start: index });
  return tokens;
}

/** Blanks of the same length and lines. */
export function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}
