import { UnreadableSource } from "../source/errors.js";
import { type AnalysisRequest, type FileAnalysis, withFixes, worthFixing } from "../analysis/analyzer.js";
import { isGeneratedSource } from "../analysis/generated.js";
import { type SuppressionMistake, suppressionMistakes } from "../analysis/suppression-mistakes.js";
import { readJavaFile } from "./checking/java-files.js";
import type { Mended } from "./checking/mend.js";
import { filesOnDisk, type TypeSources } from "./checking/repository-on-disk.js";
import { pathFrom } from "./workspace.js";
import type { RepositoryAnalyzer } from "../analysis/repository-analyzer.js";

export const BATCH_SIZE = 50;

/** Whether findings get their edits, or the edits are made in memory and only the other findings are left. */
export type Fixing = "offer" | "apply";

export interface Batch {
  files: FileToScan[];
  sources: TypeSources;
  rules: AnalysisRequest["rules"];
  /** What a suppression may name: also the rules that are turned off. */
  knownIds: string[];
  fixing?: Fixing;
}

export interface FileToScan {
  path: string;
  skipsGenerated: boolean;
  /** The ids of the rules that the settings silence here. */
  silenced: string[];
}

export interface ScannedFile extends FileAnalysis {
  mistakes?: SuppressionMistake[];
  isGenerated?: true;
  mended?: Mended;
}

/** One analysis for each file. */
export default async function analyzeBatch({ files, sources, rules, knownIds, fixing }: Batch): Promise<ScannedFile[]> {
  if (files.length === BATCH_SIZE) await tuneForShortRun();
  const analyses: ScannedFile[] = [];
  for (const { path, skipsGenerated, silenced } of files) {
    try {
      const text = readJavaFile(path);
      if (skipsGenerated && isGeneratedSource(text)) {
        analyses.push({ sites: [], gaps: [], isGenerated: true });
        continue;
      }
      const examine = async (code: string): Promise<FileAnalysis> => {
        const candidates = silenced.length > 0 ? rules.filter(({ id }) => !silenced.includes(id)) : rules;
        const found = await analyze(path, { text: code, rules: candidates }, sources);
        const toFix = fixing
          ? worthFixing(found.sites, rules).filter((site) => !(skipsGenerated && site.isGenerated))
          : [];
        if (toFix.length === 0) return found;
        const fixed = await analyze(path, { text: code, rules, toFix }, sources);
        return { ...found, sites: withFixes(found.sites, fixed.sites) };
      };
      const first = await examine(text);
      const isDue = fixing === "apply" && first.sites.some(({ fix }) => fix);
      const { analysis, mended } = isDue
        ? await (await import("./checking/mend.js")).mend(text, first, examine)
        : { analysis: first, mended: undefined };
      analyses.push({ ...analysis, mended, mistakes: suppressionMistakes(mended?.text ?? text, knownIds) });
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
      analyses.push({ sites: [], gaps: [{ reason: error.message }] });
    }
  }
  return analyses;
}

let current: { key: string; analyzer: RepositoryAnalyzer } | undefined;

/** What it has parsed serves the later batches too. */
async function analyze(path: string, request: AnalysisRequest, sources: TypeSources): Promise<FileAnalysis> {
  const key = JSON.stringify(sources);
  if (current?.key !== key) {
    const { RepositoryAnalyzer } = await import("../analysis/repository-analyzer.js");
    current = { key, analyzer: new RepositoryAnalyzer(filesOnDisk(sources)) };
  }
  return current.analyzer.analyze(pathFrom(sources.root, path), request);
}

/** A scan ends before most of V8's optimising pays: left alone, that takes over 40% of the CPU time. */
async function tuneForShortRun(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--no-turbo-inlining");
  // Later versions do not know this flag, and have a cheaper optimiser for code that is only warm.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=500000");
}
