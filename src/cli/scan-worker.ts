import { UnreadableSource } from "../source/errors.js";
import { RuleIndex } from "../match/rule-index.js";
import { type AnalysisRequest, type FileAnalysis } from "../analysis/analyzer.js";
import { isGeneratedSource } from "../analysis/generated.js";
import { type SuppressionMistake, suppressionMistakes } from "../analysis/suppression-mistakes.js";
import { readJavaFile } from "./checking/java-files.js";
import { filesOnDisk, type TypeSources } from "./checking/repository-on-disk.js";
import { pathFrom } from "./workspace.js";
import type { RepositoryAnalyzer } from "../analysis/repository-analyzer.js";

export const BATCH_SIZE = 50;

export interface Batch {
  files: FileToScan[];
  sources: TypeSources;
  rules: AnalysisRequest["rules"];
  /** What a suppression may name: also the rules that are turned off. */
  knownIds: string[];
}

export interface FileToScan {
  path: string;
  skipsGenerated: boolean;
}

export interface ScannedFile extends FileAnalysis {
  mistakes?: SuppressionMistake[];
  isGenerated?: true;
}

/** One analysis for each file. */
export default async function analyzeBatch({ files, sources, rules, knownIds }: Batch): Promise<ScannedFile[]> {
  if (files.length === BATCH_SIZE) await tuneForShortRun();
  const index = new RuleIndex(rules);
  const analyses: ScannedFile[] = [];
  for (const { path, skipsGenerated } of files) {
    try {
      const text = readJavaFile(path);
      if (skipsGenerated && isGeneratedSource(text)) {
        analyses.push({ sites: [], gaps: [], isGenerated: true });
        continue;
      }
      const candidates = index.rulesForFile(text);
      const analysis = candidates.length > 0 ? await analyze(path, text, candidates, sources) : { sites: [], gaps: [] };
      analyses.push({ ...analysis, mistakes: suppressionMistakes(text, knownIds) });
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
