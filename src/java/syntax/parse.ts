import { createRequire } from "node:module";
import type Parser from "tree-sitter";
import { blank } from "./lexer.js";
import { respell } from "./respell/respell.js";
import { outlineOf } from "./outline.js";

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
const CLASS_PREFIX = "class C{C(){";

let parser: Parser | undefined;

/**
 * What is valid Java, but not to the grammar, is respelled. The grammar's recovery from an error can swallow
 * the methods around it, so bodies that it still rejects are emptied, and the rest is parsed again.
 */
export function parse(text: string): Parsed {
  const root = parseText(text);
  if (!root.hasError) return { root, errors: [] };

  const repaired = respell(text);
  const errors: Span[] = [];
  let emptied = "";
  for (const { body } of outlineOf(repaired).members) {
    if (!body || repaired[body.end] !== "}") continue;
    const code = repaired.slice(body.start, body.end);
    const [error] = errorsIn(parseText(`${CLASS_PREFIX}${code}}}`));
    if (!error) continue;
    const start = Math.min(body.start + Math.max(-1, error.start - CLASS_PREFIX.length), body.end);
    errors.push({ start, end: body.end + 1 });
    emptied += repaired.slice(emptied.length, body.start) + blank(code);
  }
  const rest = parseText(emptied + repaired.slice(emptied.length));
  return { root: rest, errors: [...errors, ...errorsIn(rest)].sort((a, b) => a.start - b.start) };
}

/** Parses from an offset on. Undefined if the grammar rejects that. */
export function parseFrom(text: string, startIndex: number): Parsed | undefined {
  const root = parseText(text, [{ startIndex, endIndex: text.length, startPosition: ANYWHERE, endPosition: ANYWHERE }]);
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
