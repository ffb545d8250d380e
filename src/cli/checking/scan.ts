import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { packageFile } from "../../support/package-files.js";
import { asApplied } from "../../analysis/analyzer.js";
import { type Finding, generatedMethods, toFinding, toSkipped } from "../../review/finding.js";
import { plural } from "../../wording/markdown.js";
import type { Configuration } from "../../rulebook/configuration.js";
import type { Notice } from "../../rulebook/rule.js";
import { GENERATED, type Skipped } from "../../rulebook/skipped.js";
import type { WorkerPool } from "../../support/worker-pool.js";
import { Progress } from "../progress.js";
import analyzeBatch, {
  type Batch,
  BATCH_SIZE,
  type FileToScan,
  type Fixing,
  type ScannedFile,
} from "../scan-worker.js";
import { pathFrom } from "../workspace.js";
import type { MendedFile } from "./report.js";
import type { TypeSources } from "./repository-on-disk.js";

export interface Scan {
  findings: Finding[];
  skipped: Skipped[];
  notices: Notice[];
  checkedFiles: number;
  mended: MendedFile[];
}

/** A helper has to warm up by itself, which fewer files do not repay. */
const FILES_PER_HELPER = 4000;
const MAX_HELPERS = 7;

/** Applies rules to files, here and in helper processes. Paths are absolute; fingerprints count them from `root`. */
export async function scan(
  files: FileToScan[],
  sources: TypeSources,
  { rules, knownRules }: Configuration,
  fixing?: Fixing,
): Promise<Scan> {
  const result: Scan = { findings: [], skipped: [], notices: [], checkedFiles: 0, mended: [] };
  const rulebook = { rules: rules.map(asApplied), knownIds: knownRules.map(({ id }) => id), fixing };
  const progress = new Progress();
  let [taken, done] = [0, 0];

  const record = (
    { path, skipsGenerated }: FileToScan,
    { sites, gaps, mistakes, isGenerated, mended }: ScannedFile,
  ): void => {
    if (mended) result.mended.push({ path, ...mended });
    for (const site of sites) {
      if (skipsGenerated && site.isGenerated) continue;
      result.findings.push({ ...toFinding(site, pathFrom(sources.root, path), rules), path });
    }
    for (const gap of gaps) result.skipped.push(toSkipped(gap, path));
    for (const mistake of mistakes ?? []) result.notices.push({ path, ...mistake });
    if (skipsGenerated) result.skipped.push(...generatedMethods(sites, path));
    if (isGenerated) result.skipped.push({ path, ...GENERATED });
    else if (gaps.every(({ lines }) => lines)) result.checkedFiles++;
  };

  const workWith = async (analyze: (batch: Batch) => Promise<ScannedFile[]>): Promise<void> => {
    while (taken < files.length) {
      const batch = files.slice(taken, (taken += BATCH_SIZE));
      const analyses = await analyze({ files: batch, sources, ...rulebook });
      batch.forEach((file, i) => {
        record(file, analyses[i] as ScannedFile);
      });
      done += batch.length;
      progress.show(`Checked ${done} of ${files.length} files, ${plural(result.findings.length, "finding")} so far`);
      // Lets the helpers' answers in.
      await nextTurn();
    }
  };

  const helpers = Math.min(availableParallelism() - 1, MAX_HELPERS, Math.floor(files.length / FILES_PER_HELPER));
  const pool = helpers > 0 ? await poolOf(helpers) : undefined;
  try {
    const helping = pool ? Array.from({ length: helpers }, () => workWith((batch) => pool.run(batch))) : [];
    await Promise.all([...helping, workWith(analyzeBatch)]);
  } finally {
    taken = files.length;
    progress.clear();
    await pool?.close();
  }
  return result;
}

async function poolOf(workers: number): Promise<WorkerPool<Batch, ScannedFile[]>> {
  const { WorkerPool } = await import("../../support/worker-pool.js");
  return new WorkerPool(packageFile("dist/cli/scan-worker.js"), { workers, seconds: 3600, memoryMb: 2048 });
}
