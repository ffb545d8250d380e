// No example shows a fix done wrongly, so each is spoiled in the ways that people get one wrong.

import { buildGraph, HELPER_DEPTH } from "../../graph/build/build.js";
import { type ActionNode, isCall, Label } from "../../graph/graph.js";
import { enclosingRegions } from "../../graph/surroundings.js";
import { subjectsOf } from "../../graph/values.js";
import { parseJava } from "../../java/file.js";
import { excerpt } from "../../java/syntax/excerpt.js";
import type { Span } from "../../java/syntax/parse.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { UnreadableSource } from "../../source/errors.js";
import { type ExampleSite, siteOf } from "./sites.js";

type Splice = Span & { text: string };

const BLOCKS = new Set(["block", "constructor_body", "switch_block_statement_group"]);
const EXPRESSIONS = new Set(["method_invocation", "binary_expression", "instanceof_expression"]);
/** Stands for a value or a condition that has nothing to do with the code. */
const OTHER = "other$";

/** `site` is a fixed place, and `witness` what the fix added to make it safe. */
export function spoil(site: ExampleSite, witness: ActionNode): ExampleSite[] {
  const path = pathTo(witness);
  const expression = path.findLast(({ type }) => EXPRESSIONS.has(type));
  const [statement, use] = [statementIn(path), statementIn(pathTo(site.anchor))];
  if (!expression || !statement || witness.implicit === "resource") return [];
  const wrap = (node: Span, before: string, after: string): Splice[] => [
    insert(node.start, before),
    insert(node.end, after),
  ];
  const isTest = witness.uses.has("tested") && !witness.implicit;
  const isApart =
    !isTest &&
    statement.type !== "local_variable_declaration" &&
    (statement.end <= site.anchor.start || statement.start > site.anchor.start);
  const cleanup = enclosingRegions(witness).find(({ label }) => label === Label.finally);
  const spoilings = [
    isTest && wrap(expression, "!(", ")"),
    isApart && wrap(statement, `if (${OTHER}) {`, "}"),
    isApart &&
      use &&
      statement.end <= use.start && [{ ...spanOf(statement), text: "" }, insert(use.end, statement.text)],
    cleanup && cleanup.start > site.anchor.start && [{ ...spanOf(cleanup), text: `catch (Error ${OTHER}) {}` }],
    ...operandsOf(expression, witness, site.anchor).map((operand) => [{ ...spanOf(operand), text: OTHER }]),
  ];
  // A large file would be parsed once for each.
  const { file, text, start } = site.graph.method;
  const helperDepth = witness.implicit === "helper" ? HELPER_DEPTH : 0;
  const small = excerpt(file, [site.graph.method], { helperDepth });
  const around = small.includes(text)
    ? { text: small, shift: small.indexOf(text) - start }
    : { text: file.text, shift: 0 };
  return spoilings.flatMap((splices) => (splices ? rebuild(site, splices, around, helperDepth) : []));
}

/** The object that the witness is called on, and the arguments that it shares with the anchor. */
function operandsOf(call: Syntax, witness: ActionNode, anchor: ActionNode): Syntax[] {
  if (!isCall(witness.label) || witness.implicit) return [];
  const shared = [...subjectsOf(anchor), anchor.result];
  return witness.inputs.flatMap(({ label, data }) => {
    if (label === "recv") return call.fields("object");
    return (shared.includes(data) && call.field("arguments")?.children[Number(label.slice("para".length))]) || [];
  });
}

/** `around` is a text that holds the method, moved by `shift`. */
function rebuild(
  { file: name, graph, anchor }: ExampleSite,
  splices: Splice[],
  around: { text: string; shift: number },
  helperDepth: number,
): ExampleSite[] {
  if (splices.some(({ start, end }) => start <= anchor.start && anchor.start < end)) return [];
  let [text, offset] = [around.text, anchor.start + around.shift];
  for (const { start, end, text: part } of splices.toReversed()) {
    text = text.slice(0, start + around.shift) + part + text.slice(end + around.shift);
    if (end <= anchor.start) offset += part.length - (end - start);
  }
  const method = parseJava(text, graph.method.file.neighbours).methodAt(offset);
  try {
    const actions =
      method && method.syntaxErrorLine === undefined
        ? buildGraph(method, helperDepth).actionsByLabel.get(anchor.label)
        : [];
    return (actions ?? [])
      .filter(({ start, implicit }) => start === offset && !implicit)
      .map((twin) => siteOf(name, twin));
  } catch (error) {
    if (error instanceof UnreadableSource) return [];
    throw error;
  }
}

function pathTo({ graph, start }: ActionNode): Syntax[] {
  const path: Syntax[] = [];
  for (let node = graph.method.syntax.childAt(start); node; node = node.childAt(start)) path.push(node);
  return path;
}

function statementIn(path: Syntax[]): Syntax | undefined {
  return path.findLast(({ parent }) => BLOCKS.has(parent?.type ?? ""));
}

function insert(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}
