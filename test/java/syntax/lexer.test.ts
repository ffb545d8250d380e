import { tokensIn } from "../../../src/java/syntax/lexer.js";

test.each([
  ["a.b(1_0/c) // d", "a|.|b|(|1_0|/|c|)"],
  ['f("a\\"//", \'\\\'\') /* " */ g', "f|(|\"a\\\"//\"|,|'\\''|)|g"],
  ['"""\n a \\\\"""; b', '"""\n a \\\\"""|;|b'],
  ['"""\n \\""" a"""; b', '"""\n \\""" a"""|;|b'],
  ["größe नाम \\u0061b €uro", "größe|नाम|\\u0061b|€uro"],
  ['a("never closed);\nb', 'a|(|"never closed);|b'],
  ["a /* never\nclosed", "a"],
])("reads %j", (code, expected) => {
  const tokens = tokensIn(code);
  expect(tokens.map(({ text }) => text).join("|")).toBe(expected);
  for (const { text, start } of tokens) expect(code.startsWith(text, start)).toBe(true);
});
