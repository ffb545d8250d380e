import { setImmediate as nextTurn } from "node:timers/promises";
import { buildGraph, HELPER_DEPTH } from "../graph/build/build.js";
import { UnreadableSource } from "../source/errors.js";
import { type JavaMethod, parseJava } from "../java/file.js";
import { excerpt } from "../java/syntax/excerpt.js";
import { findViolations } from "../match/violations.js";
import type { Formula } from "../rule/formula.js";
import { analyzeFile } from "../analysis/analyze-file.js";
import { type ExampleSet, exampleSet } from "../rulebook/example-sets.js";

/** A finding, with the whole file that it was in. */
export interface PastFinding {
  key: string;
  text: string;
  line: number;
  verdict?: "useful" | "false alarm";
}

/** A finding cut down to an example: conforming if it was a false alarm, and otherwise violating. */
export interface Specimen extends ExampleSet {
  key: string;
}

/** Undefined if the formula does not flag the finding's line. */
export async function specimenOf(finding: PastFinding, id: string, formula: Formula): Promise<Specimen | undefined> {
  const method = await flaggedMethod(formula, finding);
  if (!method) return undefined;
  const kind = finding.verdict === "false alarm" ? "ok" : "ruleid";
  const text = excerpt(method.file, [method], { helperDepth: HELPER_DEPTH, marker: { kind, id, line: finding.line } });
  return { key: finding.key, ...exampleSet(method.signature, { ".java": text }) };
}

/** As a review would decide it. */
export async function isFlagged(formula: Formula, { text, line }: PastFinding): Promise<boolean> {
  const { sites } = await analyzeFile({ text, rules: [{ id: "", formula }], lines: [[line, line]] });
  return sites.some((site) => site.line === line);
}

export async function isFlaggedBySolver(formula: Formula, finding: PastFinding): Promise<boolean> {
  return (await flaggedMethod(formula, finding, 0)) !== undefined;
}

async function flaggedMethod(
  formula: Formula,
  { text, line }: PastFinding,
  searchSteps?: number,
): Promise<JavaMethod | undefined> {
  // Syntax trees are freed only when the event loop turns.
  await nextTurn();
  // A line that opens an anonymous class lies in more than one method.
  for (const method of parseJava(text).methods()) {
    if (line < method.startLine || line > method.endLine || method.syntaxErrorLine !== undefined) continue;
    try {
      const violations = await findViolations(formula, buildGraph(method), searchSteps);
      if (violations.some(({ anchor }) => anchor.line === line)) return method;
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
    }
  }
  return undefined;
}
