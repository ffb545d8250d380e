// What must be written in a method, beyond the names of calls, for a precondition to hold there.

import { Label } from "../graph/graph.js";
import { entryFor } from "../java/types/idioms.js";
import { simpleName, STRING } from "../java/types/types.js";
import { ANCHOR, type Pattern, type Predicates } from "../rule/formula.js";

/** Each also fits a compound assignment. `++` and `--` are sums too, but never a concatenation. */
const SPELLINGS: Record<string, RegExp> = {
  [Label.concat]: /(?<!\+)\+(?!\+)|\+\+\+/,
  "-": /-(?!>)|-->/,
  "%": /%/,
};

const BLOCKS: Record<string, RegExp> = {
  [Label.catch]: /\bcatch\b/,
  [Label.finally]: /\bfinally\b/,
};

/** A name on both sides of `=`, unless it is bare on the right and a parameter in scope has it. */
const SELF_ASSIGNMENT =
  /=(?<=\b([\w$]+)\s*=)\s*(?:[\w.]+\.\1\b(?!\s*[.(])|\1\s*[;,)](?<![\w>\].]\s+\1\s*(?:,|\)(?!\s*;))[^}]{0,3000}))/;

/** A helper adds only calls and tests to a graph, so all of these stand in the method's own text. */
export function signsOf({ nodes, edges }: Pattern): RegExp[] {
  const anchor = nodes[ANCHOR] ?? {};
  const operands = edges.flatMap(
    ({ from, label, to }) => (to === ANCHOR && /^para\d?$/.test(label) && nodes[from]) || [],
  );
  return [
    ...signsOfAnchor(anchor),
    ...operands.flatMap(signsOfOperand),
    ...edges.flatMap(({ from, to }) =>
      to === ANCHOR || nodes[to]?.label?.join() === Label.concat ? signsOfText(nodes[from] ?? {}) : [],
    ),
    ...(edges.some(({ label }) => label === "joins") ? [/&&|\|\|/] : []),
    ...Object.values(nodes).flatMap(({ label, caught, name }) => [
      ...(label?.join() === Label.switch ? [/\bswitch\b/] : []),
      ...(caught?.exactly && !caught.orUnknown ? anyOf(caught.exactly.map(simpleName), "\\b", "\\b") : []),
      ...(name ? anyOf(name.map((each) => each.replace(/^\*|\*$/g, ""))) : []),
    ]),
  ];
}

function signsOfAnchor({ label = [], operator, within = [], outputIgnored, reflexive }: Predicates): RegExp[] {
  const only = label.join();
  return [
    entryFor(SPELLINGS, only),
    ...within.map((block) => BLOCKS[block]),
    only === Label.comparison && operator === "==" ? /[=!]=/ : undefined,
    reflexive && SELF_ASSIGNMENT,
    // What is thrown or returned on the spot is not ignored.
    only === Label.new && outputIgnored ? /(?<!\b(?:throw|return) )\bnew\b/ : undefined,
  ].filter((sign) => sign !== undefined);
}

function signsOfOperand({ origin, type, value }: Predicates): RegExp[] {
  if (value?.join() === "null") return [/\bnull\b/];
  return origin?.join() === "literal" && type?.subtypeOf?.join() === STRING.name ? [/"/] : [];
}

/** Behind the name of a constant, the text may stand in another file. */
function signsOfText({ origin, contains = [] }: Predicates): RegExp[] {
  return origin?.join() === "literal" ? contains.map((part) => new RegExp(part.replace(/\W/g, "\\$&"))) : [];
}

/** Nothing, unless all are plain words: an initializer's name, for one, is not written. */
function anyOf(words: string[], before = "", after = ""): RegExp[] {
  return words.every((word) => /^\w+$/.test(word)) ? [new RegExp(`${before}(?:${words.join("|")})${after}`)] : [];
}
