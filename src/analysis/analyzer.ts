import type { Formula } from "../rule/formula.js";
import type { Gap, LineRange, Site } from "./site.js";

/** As much of a rule as the analysis needs. */
export interface AppliedRule {
  id: string;
  formula: Formula;
  suppressedBy?: string[];
}

export interface AnalysisRequest {
  text: string;
  rules: AppliedRule[];
  /** Only the methods that touch these lines are analysed; without them, all are. */
  lines?: LineRange[];
}

export interface FileAnalysis {
  sites: Site[];
  gaps: Gap[];
}

export interface Analyzer {
  analyze(request: AnalysisRequest): Promise<FileAnalysis>;
  close(): Promise<void>;
}

/** Analyses on the calling thread, with no limit on time. The parser loads when it is first needed. */
export const localAnalyzer: Analyzer = {
  analyze: async (request) => (await import("./analyze-file.js")).analyzeFile(request),
  close: () => Promise.resolve(),
};

export function requestFor(text: string, rules: AnalysisRequest["rules"], lines?: LineRange[]): AnalysisRequest {
  return { text, rules: rules.map(asApplied), ...(lines && { lines }) };
}

export function asApplied({ id, formula, suppressedBy }: AppliedRule): AppliedRule {
  return { id, formula, suppressedBy };
}
