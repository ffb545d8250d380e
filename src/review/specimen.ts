import { setImmediate as nextTurn } from "node:timers/promises";
import { buildGraph } from "../graph/build.js";
import { UnreadableSource } from "../java/errors.js";
import { type JavaMethod, parseJava } from "../java/file.js";
import { excerpt } from "../learn/excerpt.js";
import { findViolations } from "../match/violations.js";
import type { Formula } from "../rule/formula.js";
import { type ExampleSet, exampleSet } from "./example-sets.js";

/** A finding, with the whole file that it was in. */
export interface PastFinding {
  key: string;
  text: string;
  line: number;
  verdict?: "useful" | "false alarm";
}

/** A finding cut down to an example: conforming if it was a false alarm, and otherwise violating. */
export interface Specimen extends ExampleSet, PastFinding {}

/** Undefined if the formula does not flag the finding's line. */
export async function specimenOf(finding: PastFinding, id: string, formula: Formula): Promise<Specimen | undefined> {
  const method = await flaggedMethod(formula, finding);
  if (!method) return undefined;
  const kind = finding.verdict === "false alarm" ? "ok" : "ruleid";
  const text = excerpt(method.file, [method], { marker: { kind, id, line: finding.line } });
  const line = text.split("\n").findIndex((each) => each.trim() === `// ${kind}: ${id}`) + 2;
  return { ...finding, text, line, ...exampleSet(method.signature, { ".java": text }) };
}

export async function isFlagged(formula: Formula, finding: PastFinding, bySolver = false): Promise<boolean> {
  return (await flaggedMethod(formula, finding, bySolver)) !== undefined;
}

async function flaggedMethod(
  formula: Formula,
  { text, line }: PastFinding,
  bySolver = false,
): Promise<JavaMethod | undefined> {
  // Syntax trees are freed only when the event loop turns.
  await nextTurn();
  // A line that opens an anonymous class lies in more than one method.
  for (const method of parseJava(text).methods()) {
    if (line < method.startLine || line > method.endLine || method.syntaxErrorLine !== undefined) continue;
    try {
      const violations = await findViolations(formula, buildGraph(method), bySolver ? 0 : undefined);
      if (violations.some(({ anchor }) => anchor.line === line)) return method;
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
    }
  }
  return undefined;
}
