import { blank, type Token, tokensIn } from "./lexer.js";

/** What stands in for a token, and is as long. */
type Spellings = Map<Token, string>;

/** Keeps the cost linear in text that only looks like a pattern. */
const MAX_PATTERN_TOKENS = 500;
const TYPE_PART = /^[\p{L}\w$.@[\]]+$/u;

/**
 * Spells Java that is newer than the grammar in a way that the grammar accepts. Every offset stays,
 * so the tree's nodes still read their text from the original.
 */
export function respell(text: string): string {
  const tokens = tokensIn(text);
  const spellings: Spellings = new Map();
  tokens.forEach((token, i) => {
    const [previous, next] = [tokens[i - 1]?.text, tokens[i + 1]?.text];
    if (token.text === "case" || token.text === "instanceof") {
      respellPattern(tokens.slice(i + 1, i + MAX_PATTERN_TOKENS), token.text === "case", spellings);
    } else if (["this", "super"].includes(token.text) && next === "(" && (previous === ";" || previous === "}")) {
      // After other statements, it passes for a method's name.
      spellings.set(token, token.text.toUpperCase());
    } else if (token.text === "@" && text.startsWith("...", tokens[i + 2]?.start ?? text.length)) {
      // As in `Object @Nullable ... values`.
      for (const part of tokens.slice(i, i + 2)) spellings.set(part, blank(part.text));
    }
  });

  let [result, done] = ["", 0];
  for (const token of tokens) {
    const spelling = spellings.get(token);
    if (spelling === undefined) continue;
    result += text.slice(done, token.start) + spelling;
    done = token.start + spelling.length;
  }
  return (result + text.slice(done)).replace(/^[ \t]*import\s+module\s+[\w.]+\s*;/gm, blank).replaceAll("\0", " ");
}

/** `final` goes, `Shape.Box(…)` becomes one name, and of `case A _, B _`, which binds nothing, the first stays. */
function respellPattern(tokens: Token[], isCase: boolean, spellings: Spellings): void {
  let [parentheses, angles] = [0, 0];
  let dots: Token[] = [];
  let isSurplus = false;
  for (const [i, token] of tokens.entries()) {
    const { text } = token;
    if (text === "(" || text === ")") parentheses += text === "(" ? 1 : -1;
    else if (text === "<" || text === ">") angles += text === "<" ? 1 : -1;
    else if (text === "when" || !(text === "," || TYPE_PART.test(text) || (text === "?" && angles > 0))) return;
    if (parentheses < 0 || angles < 0) return;

    if (text === "," && parentheses === 0 && angles === 0) {
      if (!isCase) return;
      isSurplus ||= ["_", ")"].includes(tokens[i - 1]?.text ?? "");
    }
    if (isSurplus || text === "final") spellings.set(token, blank(text));
    else if (text === "(") for (const dot of dots) spellings.set(dot, "_");
    if (angles === 0 && text === ".") dots.push(token);
    else if (angles === 0 && "(),".includes(text)) dots = [];
    if (!isCase && text === ")" && parentheses === 0) return;
  }
}
