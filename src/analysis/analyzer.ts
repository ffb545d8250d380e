import type { Span } from "../java/syntax/parse.js";
import type { Formula } from "../rule/formula.js";
import type { EditTemplate } from "../rule/learned-file.js";
import type { Rule } from "../rulebook/rule.js";
import type { Gap, LineRange, Site } from "./site.js";

/** As much of a rule as the analysis needs. */
export interface AppliedRule {
  id: string;
  formula: Formula;
  edits?: EditTemplate[];
  suppressedBy?: string[];
  origin?: Rule["origin"];
}

export interface AnalysisRequest {
  text: string;
  rules: AppliedRule[];
  /** Only the methods that a change to these lines can affect are analysed; without them, all are. */
  lines?: LineRange[];
  /** Narrows that to the methods on the lines themselves. */
  onLinesOnly?: boolean;
  others?: SuppliedFiles;
  /** In a later round: the methods that the one before left open. */
  only?: OpenMethod[];
  /** Asks for the edits of these sites, in place of an analysis. `rules` are then all that an edit must satisfy. */
  toFix?: Site[];
}

/** A method that waits for other files. */
export interface OpenMethod extends Span {
  /** The ids of those that could fire in it. */
  rules: string[];
  /** Whether one of them applies whatever the other files say of its anchor. */
  isReal: boolean;
}

/** The part of a repository that travels with a request. */
export interface SuppliedFiles {
  /** That of the file to analyse. */
  path: string;
  /** Every path that a name in the file, or in one of `files`, could lead to. Absent until the files are listed. */
  paths?: string[];
  /** The text is null for a file that cannot be read. */
  files: { path: string; text: string | null }[];
}

export interface FileAnalysis {
  sites: Site[];
  gaps: Gap[];
  /** The methods that could not be judged without more files, and the paths of those, as far as they are known. */
  open?: { methods: OpenMethod[]; wanted: string[] };
}

export interface Analyzer {
  analyze(request: AnalysisRequest): Promise<FileAnalysis>;
  close(): Promise<void>;
}

/** Analyses on the calling thread, with no limit on time. The parser loads when it is first needed. */
export const localAnalyzer: Analyzer = {
  analyze: async (request) => (await import("./supplied-files.js")).analyzeSupplied(request),
  close: () => Promise.resolve(),
};

export function requestFor(text: string, rules: AnalysisRequest["rules"], lines?: LineRange[]): AnalysisRequest {
  return { text, rules: rules.map(asApplied), ...(lines && { lines }) };
}

export function asApplied({ id, formula, edits, suppressedBy, origin }: AppliedRule): AppliedRule {
  return { id, formula, edits, suppressedBy, origin };
}

/** Those whose rule has a template. */
export function worthFixing<S extends Site>(sites: readonly S[], rules: readonly AppliedRule[]): S[] {
  return sites.filter((site) => rules.some(({ id, edits }) => id === site.rule && edits));
}

export function withFixes<S extends Site>(sites: readonly S[], fixed: readonly Site[]): S[] {
  return sites.map((site) => {
    const twin = fixed.find(
      ({ rule, line, column }) => rule === site.rule && line === site.line && column === site.column,
    );
    return twin ? { ...site, fix: twin.fix } : site;
  });
}
