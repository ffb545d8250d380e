import { setImmediate as nextTurn } from "node:timers/promises";
import type { Graph } from "../graph/graph.js";
import { UnreadableSource } from "../source/errors.js";
import { JavaFile, type JavaMethod } from "../java/file.js";
import { SourceTree } from "../java/syntax/source-tree.js";
import { RuleIndex } from "../match/rule-index.js";
import { findViolations } from "../match/violations.js";
import type { AnalysisRequest, FileAnalysis } from "./analyzer.js";
import { isDeliberate } from "./deliberate.js";
import { isInGeneratedDeclaration } from "./generated.js";
import { InformedFile, type OtherTypes } from "./informed-file.js";
import { MethodText } from "./method-text.js";
import { selectCode } from "./select-code.js";
import type { Gap, LineRange, Site } from "./site.js";
import { isSuppressed, isSuppressedAtField } from "./suppression.js";

type Rules = AnalysisRequest["rules"];

const MAX_QUOTED_LINE = 1000;

/** Applies rules to one file. What cannot be analysed becomes a gap, and the rest still is. */
export async function analyzeFile(request: AnalysisRequest, others?: OtherTypes): Promise<FileAnalysis> {
  if (request.toFix) return (await import("./fixes.js")).findFixes(request, others, sitesIn);
  const { text, rules, lines, only } = request;
  const index = new RuleIndex(rules, text);
  const { anchors, omitted } = selectCode(text, index, request);
  if (anchors.length === 0) return { sites: [], gaps: [] };

  // Syntax trees are freed only when the event loop turns.
  await nextTurn();
  const isTouched = ([first, last]: LineRange): boolean =>
    lines?.some(([from, to]) => from <= last && to >= first) ?? true;
  let file: JavaFile;
  try {
    file = new JavaFile(others?.parse?.(text, omitted) ?? new SourceTree(text, omitted));
  } catch (error) {
    return { sites: [], gaps: [{ reason: reasonFor(error) }] };
  }

  const { methods, strays } = locateAnchors(file, anchors);
  const sites: Site[] = [];
  const gaps = gapsOutsideMethods(file, strays);
  const informed = new InformedFile(others);
  for (const method of methods) {
    const earlier = only?.find(({ start }) => start === method.start);
    if (only && !earlier) continue;
    try {
      const candidates = index.rulesFor(method.text);
      if (candidates.length === 0) continue;
      if (method.syntaxErrorLine !== undefined) throw new UnreadableSource(rejectedSyntax(method.syntaxErrorLine));
      const trial = informed.prepare(method, candidates, earlier);
      for (const site of trial ? await sitesIn(trial.graph, trial.rules) : []) sites.push(site);
    } catch (error) {
      // What is wrong with an untouched method is no news.
      const range: LineRange = [method.startLine, method.endLine];
      if (isTouched(range)) gaps.push({ lines: range, reason: `${method.signature}: ${reasonFor(error)}` });
    }
  }
  sites.sort((a, b) => a.line - b.line || a.column - b.column);
  return { sites, gaps, ...(informed.open.methods.length > 0 && { open: informed.open }) };
}

function locateAnchors(file: JavaFile, offsets: number[]): { methods: JavaMethod[]; strays: number[] } {
  const methods = new Map<number, JavaMethod>();
  const strays: number[] = [];
  for (const offset of offsets) {
    const method = file.methodAt(offset);
    if (method) methods.set(method.start, method);
    else strays.push(offset);
  }
  return { methods: [...methods.values()], strays };
}

/** A syntax error can hide a whole method from the parser, and with it the calls inside. */
function gapsOutsideMethods(file: JavaFile, strays: number[]): Gap[] {
  if (strays.length === 0) return [];
  const isCall = (offset: number): boolean =>
    /^[\w$]+\s*[(<]/.test(file.text.slice(offset, offset + 200)) && file.commentAt(offset) === undefined;
  const first = file.syntaxErrors().find(({ method }) => !method);
  if (!first || !strays.some(isCall)) return [];
  return [{ lines: [1, Number.MAX_SAFE_INTEGER], reason: `part of the file: ${rejectedSyntax(first.line)}` }];
}

async function sitesIn(graph: Graph, rules: Rules): Promise<Site[]> {
  const { method } = graph;
  const { file } = method;
  const sites: Site[] = [];
  let methodText: MethodText | undefined;
  for (const rule of rules) {
    const occurrences = new Map<string, number>();
    for (const { anchor, repeats } of await findViolations(rule.formula, graph)) {
      methodText ??= new MethodText(method.text);
      const offset = anchor.start - method.start;
      const statementStart = method.start + methodText.statementStartAt(offset);
      if (isSuppressed(file, rule, anchor.start, statementStart) || isDeliberate(file, rule, anchor.start)) continue;
      if (isSuppressedAtField(file, rule, anchor.start)) continue;
      const call = methodText.callAt(offset);
      const key = call.tokens.join(" ");
      const occurrence = occurrences.get(key) ?? 0;
      occurrences.set(key, occurrence + 1);
      const lineStart = anchor.start - anchor.column + 1;
      const name = file.text.slice(anchor.start, anchor.end).split("\n", 1)[0] ?? "";
      sites.push({
        rule: rule.id,
        line: anchor.line,
        column: anchor.column,
        endColumn: anchor.column + name.length,
        name,
        code: file.text.slice(lineStart, lineStart + MAX_QUOTED_LINE).split("\n", 1)[0] ?? "",
        method: {
          name: method.name,
          signature: method.signature,
          startLine: method.startLine,
          endLine: method.endLine,
        },
        call,
        occurrence,
        repeats,
        statementStart,
        isGenerated: isInGeneratedDeclaration(file, anchor.start),
      });
    }
  }
  return sites;
}

function rejectedSyntax(line: number): string {
  return `the syntax on line ${line} is wrong, or newer than the parser`;
}

/** Even a fault of Precedent's own costs one method, not the review. */
function reasonFor(error: unknown): string {
  if (error instanceof UnreadableSource) return error.message;
  return `Precedent failed here (${String(error).slice(0, 200)}); please report it`;
}
