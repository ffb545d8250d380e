import { isWord } from "../lexer.js";
import type { Respelling } from "./respelling.js";

/** Keeps the cost linear in text that only looks like a pattern. */
const MAX_PATTERN_TOKENS = 500;
const TYPE_SYMBOLS = new Set([",", ".", "[", "]"]);

/**
 * Respells what follows the `case` or `instanceof` at `keyword`. Modifiers go, `Shape.Box(…)` becomes one name,
 * and of `case A _, B _`, which binds nothing, the first stays.
 */
export function respellPattern(code: Respelling, keyword: number): void {
  const isCase = code.at(keyword) === "case";
  let [parentheses, angles] = [0, 0];
  let dots: number[] = [];
  let isSurplus = false;
  for (let i = keyword + 1; i < keyword + MAX_PATTERN_TOKENS; i++) {
    const annotationsEnd = code.pastAnnotations(i);
    code.erase(i, annotationsEnd);
    i = annotationsEnd;

    const text = code.at(i);
    if (text === "when" && parentheses === 0 && beginsGuard(code, keyword, i)) {
      code.write(i, text);
      return;
    }
    if (text === "(" || text === ")") parentheses += text === "(" ? 1 : -1;
    else if (text === "<" || text === ">") angles += text === "<" ? 1 : -1;
    else if (!isWord(text) && !TYPE_SYMBOLS.has(text) && !(text === "?" && angles > 0)) return;
    if (parentheses < 0 || angles < 0) return;

    if (text === "," && parentheses === 0 && angles === 0) {
      if (!isCase) return;
      isSurplus ||= ["_", ")"].includes(code.at(i - 1));
    }
    if (isSurplus || text === "final") code.erase(i);
    else if (text === "(") joinName(code, dots);
    if (angles === 0 && text === ".") dots.push(i);
    else if (angles === 0 && "(),".includes(text)) dots = [];
    if (!isCase && text === ")" && parentheses === 0) return;
  }
}

/** A guard follows a whole pattern: a record's components, or a type and a name. */
function beginsGuard(code: Respelling, keyword: number, when: number): boolean {
  const [type, name] = [code.at(when - 2), code.at(when - 1)];
  if (name === ")") return true;
  return when - 2 > keyword && isWord(name) && type !== "final" && (isWord(type) || type === ">" || type === "]");
}

function joinName(code: Respelling, dots: readonly number[]): void {
  const [first, last] = [dots[0], dots.at(-1)];
  if (first === undefined || last === undefined) return;
  // A line may break at a dot.
  const length = (code.tokens[last + 1]?.start ?? 0) - (code.tokens[first - 1]?.start ?? 0);
  code.write(first - 1, code.from(first - 1, length).replace(/[^\w$]/g, "_"));
}
