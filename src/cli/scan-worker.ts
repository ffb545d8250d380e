import { UnreadableSource } from "../source/errors.js";
import { RuleIndex } from "../match/rule-index.js";
import { type AnalysisRequest, type FileAnalysis } from "../analysis/analyzer.js";
import { readJavaFile } from "./checking/java-files.js";
import { filesOnDisk, type TypeSources } from "./checking/repository-on-disk.js";
import { pathFrom } from "./workspace.js";
import type { RepositoryAnalyzer } from "../analysis/repository-analyzer.js";

export const BATCH_SIZE = 50;

export interface Batch {
  paths: string[];
  sources: TypeSources;
  rules: AnalysisRequest["rules"];
}

/** One analysis for each path. */
export default async function analyzeBatch({ paths, sources, rules }: Batch): Promise<FileAnalysis[]> {
  if (paths.length === BATCH_SIZE) await tuneForShortRun();
  const index = new RuleIndex(rules);
  const analyses: FileAnalysis[] = [];
  for (const path of paths) {
    try {
      const text = readJavaFile(path);
      const candidates = index.rulesFor(text);
      analyses.push(candidates.length > 0 ? await analyze(path, text, candidates, sources) : { sites: [], gaps: [] });
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
      analyses.push({ sites: [], gaps: [{ reason: error.message }] });
    }
  }
  return analyses;
}

let current: { key: string; analyzer: RepositoryAnalyzer } | undefined;

/** The parser loads when it is first needed, and what it has parsed serves the later batches too. */
async function analyze(path: string, text: string, rules: Batch["rules"], sources: TypeSources): Promise<FileAnalysis> {
  const key = JSON.stringify(sources);
  if (current?.key !== key) {
    const { RepositoryAnalyzer } = await import("../analysis/repository-analyzer.js");
    current = { key, analyzer: new RepositoryAnalyzer(filesOnDisk(sources)) };
  }
  return current.analyzer.analyze(pathFrom(sources.root, path), { text, rules });
}

/** A scan ends before inlining pays: with it, V8's optimiser takes over 40% of the CPU time. */
async function tuneForShortRun(): Promise<void> {
  (await import("node:v8")).setFlagsFromString("--no-turbo-inlining");
}
