import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import { UnreadableSource } from "../java/errors.js";
import { RuleIndex } from "../match/rule-index.js";
import { type Analyzer, type FileAnalysis, localAnalyzer, requestFor } from "../review/analyzer.js";
import { type Finding, toFinding, toSkipped } from "../review/finding.js";
import type { Rule } from "../review/rule.js";
import type { Skipped } from "../review/skipped.js";
import { readJavaFile } from "./java-files.js";
import { Progress } from "./progress.js";
import { pathFrom } from "./workspace.js";

export interface Scan {
  findings: Finding[];
  skipped: Skipped[];
  checkedFiles: number;
}

/** With fewer files, starting a worker costs more than it saves. */
const FILES_PER_WORKER = 250;
const MAX_WORKERS = 8;

/** Applies rules to files. Paths are absolute; `root` is what fingerprints count them from. */
export async function scan(files: string[], root: string, rules: Rule[]): Promise<Scan> {
  const workers = Math.min(availableParallelism(), MAX_WORKERS, Math.floor(files.length / FILES_PER_WORKER));
  const analyzer = await analyzerOn(workers);
  const index = new RuleIndex(rules);
  const progress = new Progress();
  const result: Scan = { findings: [], skipped: [], checkedFiles: 0 };
  let done = 0;
  try {
    await pLimit(workers > 1 ? 2 * workers : 1).map(files, async (path) => {
      const { sites, gaps } = await analyze(path, index, analyzer);
      for (const site of sites) result.findings.push({ ...toFinding(site, pathFrom(root, path), rules), path });
      for (const gap of gaps) result.skipped.push(toSkipped(gap, path));
      if (gaps.every(({ lines }) => lines)) result.checkedFiles++;
      progress.show(`Checked ${++done} of ${files.length} files, ${result.findings.length} findings so far`);
    });
  } finally {
    progress.clear();
    await analyzer.close();
  }
  return result;
}

async function analyzerOn(workers: number): Promise<Analyzer> {
  if (workers <= 1) return localAnalyzer;
  const { AnalyzerPool } = await import("../review/analyzer-pool.js");
  return new AnalyzerPool({ workers });
}

async function analyze(path: string, index: RuleIndex<Rule>, analyzer: Analyzer): Promise<FileAnalysis> {
  let text: string;
  try {
    text = readJavaFile(path);
  } catch (error) {
    if (error instanceof UnreadableSource) return { sites: [], gaps: [{ reason: error.message }] };
    throw error;
  }
  const rules = index.rulesFor(text);
  return rules.length === 0 ? { sites: [], gaps: [] } : analyzer.analyze(requestFor(text, rules));
}
