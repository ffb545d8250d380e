import type { AnalysisRequest, Analyzer, FileAnalysis } from "../analysis/analyzer.js";
import { MAX_TYPE_FILES, MAX_TYPE_ROUNDS } from "../source/limits.js";
import type { Side } from "./change.js";
import { forEachFile } from "./for-each-file.js";
import type { OtherFiles } from "./other-files.js";

export interface FileJob {
  path: string;
  request: AnalysisRequest;
}

interface Progress extends FileJob {
  /** The other files that it has asked for. */
  asked: string[];
  analysis: FileAnalysis;
}

/**
 * Analyses files, reads in one go the other files that could decide their findings, and analyses them again,
 * until none is wanted. A result keeps its `wanted` only if a limit ended that.
 */
export async function analyzeInRounds(
  side: Side,
  jobs: readonly FileJob[],
  others: OtherFiles,
  analyzer: Analyzer,
): Promise<FileAnalysis[]> {
  const all = jobs.map((job): Progress => ({ ...job, asked: [], analysis: { sites: [], gaps: [] } }));
  const run = (pending: Progress[]): Promise<void> =>
    forEachFile(pending, async (job) => {
      const files = job.asked.map((path) => ({ path, text: others.text(side, path) ?? null }));
      const paths = others.pathsNamedIn(side, [job.request.text, ...files.flatMap(({ text }) => text ?? [])]);
      job.analysis = await analyzer.analyze({ ...job.request, others: { path: job.path, paths, files } });
    });

  await run(all);
  let pending = all.filter(({ analysis }) => analysis.wanted);
  if (pending.length > 0 && !others.isListed) {
    await others.list();
    await run(pending.filter(({ request }) => others.pathsNamedIn(side, [request.text]).length > 0));
  }
  for (let round = 0; round < MAX_TYPE_ROUNDS; round++) {
    pending = withinLimit(side, pending, others);
    if (pending.length === 0) break;
    const wanted = new Set(pending.flatMap(({ analysis }) => analysis.wanted ?? []));
    await others.read(
      side,
      [...wanted].filter((path) => others.text(side, path) === undefined),
    );
    for (const job of pending) job.asked.push(...(job.analysis.wanted ?? []));
    await run(pending);
  }
  return all.map(({ analysis: { wanted, ...rest } }) => (wanted?.length ? { ...rest, wanted } : rest));
}

/** The jobs that want more, as far as all that they want may still be read. */
function withinLimit(side: Side, jobs: Progress[], others: OtherFiles): Progress[] {
  const toRead = new Set<string>();
  return jobs.filter(({ analysis: { wanted = [] } }) => {
    const fresh = wanted.filter((path) => others.text(side, path) === undefined && !toRead.has(path));
    if (wanted.length === 0 || others.size + toRead.size + fresh.length > MAX_TYPE_FILES) return false;
    for (const path of fresh) toRead.add(path);
    return true;
  });
}
