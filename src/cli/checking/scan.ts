import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { packageFile } from "../../support/package-files.js";
import type { FileAnalysis } from "../../analysis/analyzer.js";
import { type Finding, toFinding, toSkipped } from "../../review/finding.js";
import { plural } from "../../wording/markdown.js";
import type { Rule } from "../../rulebook/rule.js";
import type { Skipped } from "../../rulebook/skipped.js";
import type { WorkerPool } from "../../support/worker-pool.js";
import { Progress } from "../progress.js";
import analyzeBatch, { type Batch, BATCH_SIZE } from "../scan-worker.js";
import { pathFrom } from "../workspace.js";
import type { TypeSources } from "./repository-on-disk.js";

export interface Scan {
  findings: Finding[];
  skipped: Skipped[];
  checkedFiles: number;
}

/** A helper has to warm up by itself, which fewer files do not repay. */
const FILES_PER_HELPER = 1000;
const MAX_HELPERS = 7;

/** Applies rules to files, here and in helper processes. Paths are absolute; fingerprints count them from `root`. */
export async function scan(files: string[], sources: TypeSources, rules: Rule[]): Promise<Scan> {
  const { root } = sources;
  const result: Scan = { findings: [], skipped: [], checkedFiles: 0 };
  const formulas = rules.map(({ id, formula }) => ({ id, formula }));
  const progress = new Progress();
  let [taken, done] = [0, 0];

  const workWith = async (analyze: (batch: Batch) => Promise<FileAnalysis[]>): Promise<void> => {
    while (taken < files.length) {
      const paths = files.slice(taken, (taken += BATCH_SIZE));
      const analyses = await analyze({ paths, sources, rules: formulas });
      paths.forEach((path, i) => {
        const { sites, gaps } = analyses[i] as FileAnalysis;
        for (const site of sites) result.findings.push({ ...toFinding(site, pathFrom(root, path), rules), path });
        for (const gap of gaps) result.skipped.push(toSkipped(gap, path));
        if (gaps.every(({ lines }) => lines)) result.checkedFiles++;
      });
      done += paths.length;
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

async function poolOf(workers: number): Promise<WorkerPool<Batch, FileAnalysis[]>> {
  const { WorkerPool } = await import("../../support/worker-pool.js");
  return new WorkerPool(packageFile("dist/cli/scan-worker.js"), { workers, seconds: 3600, memoryMb: 2048 });
}
