import { setImmediate as nextTurn } from "node:timers/promises";
import type { Graph } from "../graph/graph.js";
import { UnreadableSource } from "../source/errors.js";
import { JavaFile } from "../java/file.js";
import { outlineOf } from "../java/syntax/outline.js";
import type { Span } from "../java/syntax/parse.js";
import { SourceTree } from "../java/syntax/source-tree.js";
import { membersOnLines } from "../java/syntax/trim.js";
import { type Clues, type RuleCandidate, RuleIndex } from "../match/rule-index.js";
import { findViolations } from "../match/violations.js";
import { memoized } from "../support/attachments.js";
import { affectedMembers } from "./affected-members.js";
import type { AnalysisRequest, AppliedRule, FileAnalysis } from "./analyzer.js";
import { isDeliberate } from "./deliberate.js";
import { isInGeneratedDeclaration } from "./generated.js";
import { InformedFile, type OtherTypes } from "./informed-file.js";
import { MethodText } from "./method-text.js";
import type { Gap, LineRange, Site } from "./site.js";
import { isSuppressed, isSuppressedAtField } from "./suppression.js";

type Rules = AnalysisRequest["rules"];

const MAX_QUOTED_LINE = 1000;

/** Applies rules to one file. What cannot be analysed becomes a gap, and the rest still is. */
export async function analyzeFile(request: AnalysisRequest, others?: OtherTypes): Promise<FileAnalysis> {
  if (request.toFix) return (await import("./fixes.js")).findFixes(request, others, sitesIn);
  const { text, rules, lines, only } = request;
  const clues = indexOf(rules).cluesIn(text);
  if (clues.rules.length === 0) return { sites: [], gaps: [] };

  // The grammar's trees are freed only when the event loop turns.
  await nextTurn();
  const isTouched = ([first, last]: LineRange): boolean =>
    lines?.some(([from, to]) => from <= last && to >= first) ?? true;
  let file: JavaFile;
  try {
    file = new JavaFile(others?.parse?.(text) ?? SourceTree.ofDeclarations(text));
  } catch (error) {
    return { sites: [], gaps: [{ reason: reasonFor(error) }] };
  }

  const isWanted = wantedBy(request);
  const candidates = new Map<Span, RuleCandidate<AppliedRule>[]>();
  const methods = file.methods((span) => {
    if (isWanted(span)) candidates.set(span, clues.candidatesWithin(span));
    return (candidates.get(span)?.length ?? 0) > 0;
  });
  const sites: Site[] = [];
  const gaps = gapsOutsideMethods(file, clues, isWanted);
  const informed = new InformedFile(others);
  for (const method of methods) {
    const earlier = only?.find(({ start }) => start === method.start);
    if (only && !earlier) continue;
    try {
      if (method.syntaxErrorLine !== undefined) throw new UnreadableSource(rejectedSyntax(method.syntaxErrorLine));
      const trial = informed.prepare(method, candidates.get(method.syntax) ?? [], earlier);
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

/** A scan brings the same rules for file after file. */
const indexOf = memoized((rules: Rules) => new RuleIndex(rules));

/** Whether a request is about the code in a span. */
function wantedBy({ text, lines, onLinesOnly, only }: AnalysisRequest): (span: Span) => boolean {
  let wanted: Span[] | undefined = only;
  if (!only && lines) {
    const outline = outlineOf(text);
    const members = outline.isWhole
      ? (onLinesOnly ? membersOnLines : affectedMembers)(text, outline, lines)
      : undefined;
    wanted = members?.map(({ start, code }) => ({ start, end: code.end }));
  }
  return ({ start, end }) => wanted?.some((span) => span.start < end && span.end > start) ?? true;
}

/** A syntax error can hide a whole method from the parser, and with it the calls inside. */
function gapsOutsideMethods(file: JavaFile, clues: Clues<unknown>, isWanted: (span: Span) => boolean): Gap[] {
  const isStrayCall = (start: number): boolean =>
    /^[\w$]+\s*[(<]/.test(file.text.slice(start, start + 200)) &&
    isWanted({ start, end: start + 1 }) &&
    !file.methodAt(start);
  const first = file.syntaxErrors().find(({ method }) => !method);
  if (!first || !clues.leads().some(isStrayCall)) return [];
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
