import { createRequire } from "node:module";
import type Parser from "tree-sitter";
import { respell } from "./newer-syntax.js";
import { blank, tokensIn } from "./tokens.js";

export interface Span {
  start: number;
  end: number;
}

export interface Parsed {
  root: Parser.SyntaxNode;
  /** What the grammar rejected. */
  errors: Span[];
}

/** Nothing reads the rows and columns of a tree. */
const ANYWHERE = { row: 0, column: 0 };
const CLASS_PREFIX = "class C{C()";
const TYPE_KEYWORDS = new Set(["class", "interface", "enum"]);

let parser: Parser | undefined;

/**
 * The grammar lags behind the language, so newer syntax is respelled. Its recovery from an error can swallow
 * the methods around it, so bodies that it still rejects are emptied, and the rest is parsed again.
 */
export function parse(text: string): Parsed {
  const root = parseText(text);
  if (!root.hasError) return { root, errors: [] };

  const repaired = respell(text);
  const errors: Span[] = [];
  let emptied = "";
  for (const body of memberBodies(repaired)) {
    const [error] = errorsIn(parseText(`${CLASS_PREFIX}${repaired.slice(body.start, body.end)}}`));
    if (!error) continue;
    const start = Math.min(body.start + Math.max(0, error.start - CLASS_PREFIX.length), body.end - 1);
    errors.push({ start, end: body.end });
    emptied += repaired.slice(emptied.length, body.start + 1) + blank(repaired.slice(body.start + 1, body.end - 1));
  }
  const rest = parseText(emptied + repaired.slice(emptied.length));
  return { root: rest, errors: [...errors, ...errorsIn(rest)].sort((a, b) => a.start - b.start) };
}

/** Parses all but the `omitted` spans, which are in order. Undefined if the grammar rejects what is left. */
export function parseWithout(text: string, omitted: readonly Span[]): Parsed | undefined {
  const ranges = [...omitted, { start: text.length }]
    .map(({ start }, i) => ({
      startIndex: omitted[i - 1]?.end ?? 0,
      endIndex: start,
      startPosition: ANYWHERE,
      endPosition: ANYWHERE,
    }))
    .filter(({ startIndex, endIndex }) => startIndex < endIndex);
  const root = parseText(text, ranges);
  return root.hasError ? undefined : { root, errors: [] };
}

function parseText(text: string, includedRanges?: Parser.Range[]): Parser.SyntaxNode {
  if (!parser) {
    const require = createRequire(import.meta.url);
    parser = new (require("tree-sitter") as typeof Parser)();
    // Given `nodeTypeInfo`, the binding would take milliseconds to define classes that nothing uses.
    parser.setLanguage({ ...(require("tree-sitter-java") as object), nodeTypeInfo: [] });
  }
  return parser.parse(text, undefined, { bufferSize: text.length + 2, includedRanges }).rootNode;
}

function errorsIn(root: Parser.SyntaxNode): Span[] {
  const errors: Span[] = [];
  const stack = root.hasError ? [root] : [];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const faulty = node.isError ? [] : node.children.filter((child) => child.hasError);
    if (faulty.length === 0) errors.push({ start: node.startIndex, end: node.endIndex });
    for (const child of faulty.reverse()) stack.push(child);
  }
  return errors;
}

/** The bodies of the methods and constructors of named types, found by their braces alone. */
function memberBodies(text: string): Span[] {
  const bodies: Span[] = [];
  let header: string[] = [];
  let [depth, parentheses, start] = [0, 0, 0];
  let [isBody, amongConstants] = [false, false];
  for (const { text: token, start: index } of tokensIn(text)) {
    if (depth > 0) {
      if (token === "{") depth++;
      if (token === "}" && --depth === 0 && isBody) bodies.push({ start, end: index + 1 });
    } else if (token === "(" || token === ")") {
      parentheses += token === "(" ? 1 : -1;
      if (parentheses === 0) header.push("()");
    } else if (parentheses > 0) {
      continue;
    } else if (token === "{" || token === "}" || token === ";") {
      if (token === "{" && !declaresType(header)) {
        [depth, start, isBody] = [1, index, !amongConstants && declaresMethod(header)];
      } else amongConstants = token === "{" && header.includes("enum");
      header = [];
    } else header.push(token);
  }
  return bodies;
}

function declaresType(header: string[]): boolean {
  return header.some(
    (word, i) =>
      (TYPE_KEYWORDS.has(word) && header[i - 1] !== ".") || (word === "record" && /^\w/.test(header[i + 1] ?? "")),
  );
}

/** The braces of a field's value can follow parentheses too. */
function declaresMethod(header: string[]): boolean {
  const end = header.includes("throws") ? header.indexOf("throws") : header.length;
  return header[end - 1] === "()" && !header.includes("=");
}
