import { setImmediate as nextTurn } from "node:timers/promises";
import { analyzeFile } from "../analysis/analyze-file.js";
import { buildGraph, HELPER_DEPTH } from "../graph/build/build.js";
import { callsOf } from "../graph/build/summaries.js";
import type { Graph } from "../graph/graph.js";
import { type JavaMethod, parseJava } from "../java/file.js";
import type { RepositoryFiles, TextFile } from "../java/repository/repository-files.js";
import { neighboursIn, Repository } from "../java/repository/repository.js";
import { excerpt } from "../java/syntax/excerpt.js";
import type { Neighbours } from "../java/types/neighbours.js";
import { withReason } from "../learn/reasons.js";
import { findViolations } from "../match/violations.js";
import type { Formula } from "../rule/formula.js";
import { type ExampleSet, exampleSet } from "../rulebook/example-sets.js";
import { UnreadableSource } from "../source/errors.js";
import { distinct } from "../support/collections.js";

/** A line of a file. */
export interface CodeLine {
  text: string;
  line: number;
  /** From the repository's root. */
  path?: string;
  /** The other files that the graph of its method rests on. */
  outlines?: TextFile[];
}

/** A finding, with the whole file that it was in. */
export interface PastFinding extends CodeLine {
  key: string;
  verdict?: "useful" | "false alarm";
  /** For a false alarm: words that may name why it is one. The first that does is taken. */
  reasons?: string[];
  /** For a false alarm: whether its voter is to be offered explanations. */
  wantsChoices?: boolean;
  /** For a false alarm: it has taught nothing alone, so it is only tried beside others. */
  isWaiting?: boolean;
  /** The file as it was once the finding was gone. */
  laterText?: string;
}

/** A finding cut down to an example: conforming if it was a false alarm, and otherwise violating. */
export interface Specimen extends ExampleSet {
  key: string;
  /** The marked line, in the example. */
  line: number;
  outlines: TextFile[];
}

/** Undefined if the formula does not flag the finding's line. */
export async function specimenOf(
  finding: PastFinding,
  id: string,
  formula: Formula,
  reason?: string,
): Promise<Specimen | undefined> {
  const graph = await flaggedGraph(formula, finding);
  if (!graph) return undefined;
  const { key, outlines = [] } = finding;
  const kind = finding.verdict === "false alarm" ? "ok" : "ruleid";
  const marker = { kind, id, line: finding.line } as const;
  const cut = excerpt(graph.method.file, methodsBehind(graph), { helperDepth: HELPER_DEPTH, marker });
  const line = cut.split("\n").findIndex((each) => each.trim() === `// ${kind}: ${id}`) + 2;
  const text = reason ? withReason(cut, line, reason) : cut;
  return { key, line, outlines, ...exampleSet(graph.method.signature, { ".java": text }) };
}

/** The method, and its callers if they tell anything about it. */
function methodsBehind({ method, actions, isCalledUnderLock }: Graph): JavaMethod[] {
  const restsOnCallers = isCalledUnderLock || actions.some(({ implicit }) => implicit === "caller");
  return distinct([method, ...(restsOnCallers ? callsOf(method).map(({ graph }) => graph.method) : [])]);
}

/** What the graphs of the methods around a line take from other files. */
export async function outlinesFor({ text, line, path = "" }: CodeLine, files: RepositoryFiles): Promise<TextFile[]> {
  const repository = new Repository(files);
  await graphsWhere(text, repository.neighboursOf(path), (method) => holds(method, line));
  return repository.outlines();
}

/** As a review would decide it. */
export async function isFlagged(formula: Formula, code: CodeLine): Promise<boolean> {
  const { text, line } = code;
  const neighbours = neighboursOf(code);
  const { sites } = await analyzeFile(
    { text, rules: [{ id: "", formula }], lines: [[line, line]], onLinesOnly: true },
    neighbours && { neighbours, takeMissing: () => [] },
  );
  return sites.some((site) => site.line === line);
}

export async function isFlaggedBySolver(formula: Formula, code: CodeLine): Promise<boolean> {
  return (await flaggedGraph(formula, code, 0)) !== undefined;
}

/** Whether the finding's method lives on without its faults. Deleting the method or suppressing the finding is no fix. */
export async function isMended(formula: Formula, finding: PastFinding): Promise<boolean> {
  if (finding.laterText === undefined) return false;
  const signature = (await flaggedGraph(formula, finding))?.method.signature;
  const [later] = await graphsWhere(finding.laterText, neighboursOf(finding), (each) => each.signature === signature);
  return later !== undefined && (await findViolations(formula, later)).length === 0;
}

async function flaggedGraph(formula: Formula, code: CodeLine, searchSteps?: number): Promise<Graph | undefined> {
  // A line that opens an anonymous class lies in more than one method.
  for (const graph of await graphsWhere(code.text, neighboursOf(code), (method) => holds(method, code.line))) {
    try {
      const violations = await findViolations(formula, graph, searchSteps);
      if (violations.some(({ anchor }) => anchor.line === code.line)) return graph;
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
    }
  }
  return undefined;
}

async function graphsWhere(
  text: string,
  neighbours: Neighbours | undefined,
  isWanted: (method: JavaMethod) => boolean,
): Promise<Graph[]> {
  // Syntax trees are freed only when the event loop turns.
  await nextTurn();
  const methods = parseJava(text, neighbours).methods().filter(isWanted);
  return methods.flatMap((method) => {
    try {
      return method.syntaxErrorLine === undefined ? [buildGraph(method)] : [];
    } catch (error) {
      if (error instanceof UnreadableSource) return [];
      throw error;
    }
  });
}

function neighboursOf({ outlines, path }: CodeLine): Neighbours | undefined {
  return outlines?.length ? neighboursIn(outlines, path) : undefined;
}

function holds({ startLine, endLine }: JavaMethod, line: number): boolean {
  return startLine <= line && line <= endLine;
}
