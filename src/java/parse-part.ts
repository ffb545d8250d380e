import { createRequire } from "node:module";
import type Parser from "tree-sitter";
import type { Parsed, Span } from "./parse.js";

/** Nothing reads the rows and columns of a tree. */
const ANYWHERE = { row: 0, column: 0 };

let parser: Parser | undefined;

/** Parses all but the `omitted` spans, which are in order. Undefined if the grammar rejects what is left. */
export function parseWithout(text: string, omitted: readonly Span[]): Parsed | undefined {
  const includedRanges = [...omitted, { start: text.length }]
    .map(({ start }, i) => ({
      startIndex: omitted[i - 1]?.end ?? 0,
      endIndex: start,
      startPosition: ANYWHERE,
      endPosition: ANYWHERE,
    }))
    .filter(({ startIndex, endIndex }) => startIndex < endIndex);
  parser ??= quickToLoad();
  const root = parser.parse(text, undefined, { bufferSize: text.length + 2, includedRanges }).rootNode;
  return root.hasError ? undefined : { root, errors: [] };
}

/** Given `nodeTypeInfo`, the binding would take milliseconds to define classes that nothing uses. */
function quickToLoad(): Parser {
  const require = createRequire(import.meta.url);
  const made = new (require("tree-sitter") as typeof Parser)();
  made.setLanguage({ ...(require("tree-sitter-java") as object), nodeTypeInfo: [] });
  return made;
}
