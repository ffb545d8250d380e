import { isWord } from "../lexer.js";
import { respellPattern } from "./patterns.js";
import { Respelling } from "./respelling.js";
import { respellWord, withoutEscapedSymbols } from "./words.js";

const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>>?)?=(?!=)/;
// These keep the cost linear in text that is not Java.
const MAX_TYPE_TOKENS = 100;
const MAX_ANNOTATION_TYPE_TOKENS = 2000;

/**
 * Spells valid Java that the grammar rejects in a way that it accepts. Every offset stays, so the tree's nodes
 * still read their text from the original.
 */
export function respell(text: string): string {
  // eslint-disable-next-line no-control-regex -- Java ignores these in names, and a final Ctrl-Z.
  const code = new Respelling(withoutEscapedSymbols(text).replace(/[\0-\x08\x0e-\x1b\x7f-\x9f]/g, controlSpelling));
  for (let i = 0; i < code.tokens.length; i++) respellWord(code, i);
  for (let i = 0; i < code.tokens.length;) i = respellStructure(code, i);
  return code.toString();
}

function controlSpelling(_: string, offset: number, text: string): string {
  return /[\w$]/.test(text.charAt(offset - 1)) ? "$" : " ";
}

/** Returns where to go on. */
function respellStructure(code: Respelling, i: number): number {
  switch (code.at(i)) {
    case "case":
    case "instanceof":
      respellPattern(code, i);
      break;
    case "this":
    case "super":
      respellSelf(code, i);
      break;
    case "@":
      if (code.at(i + 1) !== "interface") return respellAnnotations(code, i);
      respellAnnotationType(code, i);
      break;
    case ")":
      respellParentheses(code, i);
      break;
    case "import":
      if (code.at(i + 1) === "module" && isWord(code.at(i + 2))) {
        const end = endOfStatement(code, i) + 1;
        code.erase(i, end);
        return end;
      }
  }
  return i + 1;
}

/** In upper case, `this` and `super` pass for names. */
function respellSelf(code: Respelling, i: number): void {
  const [previous, next] = [code.at(i - 1), code.at(i + 1)];
  const isResource = (previous === ";" || code.at(i - 2) === "try") && (next === ";" || next === ")");
  const start = next === "(" && previous === ">" ? startOfTypeArguments(code, i - 1) : i;
  // The grammar wants a constructor's call first in its body.
  const isLateCall = next === "(" && followsStatement(code, start);
  if (!isResource && !isLateCall) return;
  code.erase(start, i);
  code.write(i, code.at(i).toUpperCase());
}

/** Looks past a qualifier, as in `outer().super()`. */
function followsStatement(code: Respelling, call: number): boolean {
  if (code.at(call - 1) !== ".") return [";", "}"].includes(code.at(call - 1));
  let i = call - 1;
  while (i > call - MAX_TYPE_TOKENS && !";{}".includes(code.at(i))) i = Math.min(i, code.partnerOf(i) ?? i) - 1;
  return code.at(i) !== "{";
}

function startOfTypeArguments(code: Respelling, closer: number): number {
  for (let i = closer, depth = 0; i > closer - MAX_TYPE_TOKENS; i--) {
    if (code.at(i) === ">") depth++;
    else if (code.at(i) === "<" && --depth === 0) return i;
  }
  return closer + 1;
}

/** As in `Object @Nullable ... values` and `catch (A | @Rare B e)`. */
function respellAnnotations(code: Respelling, i: number): number {
  const end = code.pastAnnotations(i);
  if (code.from(end, 3) === "..." || code.at(i - 1) === "|") code.erase(i, end);
  return end;
}

/** The grammar knows neither a blank after the `@`, nor a record among the members. An interface allows both. */
function respellAnnotationType(code: Respelling, at: number): void {
  const defaults: [first: number, end: number][] = [];
  const limit = Math.min(code.tokens.length, at + MAX_ANNOTATION_TYPE_TOKENS);
  let isOdd = code.from(at, 2) !== "@i";
  for (let i = at + 3, depth = 0; i < limit; i++) {
    const text = code.at(i);
    if (text === "{") depth++;
    else if (text === "}" && --depth <= 0) break;
    else if (depth === 1 && text === "default") {
      const first = i;
      i = endOfStatement(code, i, limit);
      defaults.push([first, i]);
    } else if (depth === 1 && text === "record") isOdd ||= isWord(code.at(i + 1));
  }
  if (!isOdd) return;
  code.erase(at);
  for (const [first, end] of defaults) code.erase(first, end);
}

function respellParentheses(code: Respelling, closer: number): void {
  if (!ASSIGNMENT.test(code.from(closer + 1, 5))) {
    respellCast(code, closer);
    return;
  }
  // As in `((x)) = 1`.
  for (let end = closer, start = code.partnerOf(end); start !== undefined; start++, end--) {
    if (code.at(end) !== ")" || code.partnerOf(end) !== start) return;
    code.erase(start);
    code.erase(end);
  }
}

/** The grammar lets no cast or switch follow `(A & B)`, so the first type alone stays. */
function respellCast(code: Respelling, closer: number): void {
  const [opener, operand] = [code.partnerOf(closer), closer + 1];
  if (opener === undefined || closer - opener > MAX_TYPE_TOKENS) return;
  if (["if", "while"].includes(code.at(opener - 1))) return;
  const afterCast = code.at(operand) === "(" ? code.at((code.partnerOf(operand) ?? code.tokens.length) + 1) : "";
  const isCast = /^[("']/.test(afterCast) || (isWord(afterCast) && afterCast !== "instanceof") || /^\d/.test(afterCast);
  if (!isCast && !["switch", "~"].includes(code.at(operand)) && !/^!(?!=)/.test(code.from(operand, 2))) return;
  const types = code.tokens.slice(opener + 1, closer).map(({ text }) => text);
  if (types.includes("&") && types.every((text) => isWord(text) || ".,<>?[]&".includes(text))) {
    code.erase(opener + 1 + types.indexOf("&"), closer);
  }
}

function endOfStatement(code: Respelling, from: number, limit = code.tokens.length): number {
  let end = from;
  while (end < limit && code.at(end) !== ";") end++;
  return end;
}
