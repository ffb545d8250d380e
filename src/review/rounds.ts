import type { AnalysisRequest, Analyzer, FileAnalysis } from "../analysis/analyzer.js";
import { MAX_TYPE_FILES, MAX_TYPE_ROUNDS } from "../source/limits.js";
import type { Side } from "./change.js";
import { forEachFile } from "./for-each-file.js";
import type { OtherFiles } from "./other-files.js";

export interface FileJob {
  path: string;
  request: AnalysisRequest;
  /** The other files that it is given, if they have been read. It adds those that it asks for. */
  asked: string[];
}

export interface RoundsResult extends FileAnalysis {
  /** Whether a limit kept a file from it that could have decided a finding. */
  isCutShort?: boolean;
}

interface Progress extends FileJob {
  result: RoundsResult;
  /** The files that it has to do without. */
  refused: Set<string>;
}

/**
 * Analyses files, reads in one go the other files that could decide their findings, and takes up again the
 * methods that were waiting for those, until none is left.
 */
export async function analyzeInRounds(
  side: Side,
  jobs: readonly FileJob[],
  others: OtherFiles,
  analyzer: Analyzer,
): Promise<RoundsResult[]> {
  const all = jobs.map((job): Progress => ({ ...job, result: { sites: [], gaps: [] }, refused: new Set() }));
  for (let pending = all, rounds = 0; pending.length > 0;) {
    await forEachFile(pending, (job) => advance(job, side, others, analyzer));
    pending = pending.filter(({ result }) => result.open);
    if (pending.length === 0) break;
    if (others.isListed) await supply(pending, side, others, ++rounds > MAX_TYPE_ROUNDS);
    else await others.list();
  }
  return all.map(({ result, refused }) => ({ ...result, isCutShort: refused.size > 0 }));
}

async function advance(job: Progress, side: Side, others: OtherFiles, analyzer: Analyzer): Promise<void> {
  const { path, request, result } = job;
  const files = [...new Set(job.asked)].flatMap((other) => {
    const text = job.refused.has(other) ? null : others.text(side, other);
    return text === undefined ? [] : { path: other, text };
  });
  const paths = others.pathsNamedIn(side, [request.text, ...files.flatMap(({ text }) => text ?? [])]);
  const only = result.open?.methods;
  const { sites, gaps, open } = await analyzer.analyze({ ...request, only, others: { path, paths, files } });
  job.result = {
    sites: [...result.sites, ...sites].sort((a, b) => a.line - b.line || a.column - b.column),
    gaps: [...result.gaps, ...gaps.filter(({ reason }) => !result.gaps.some((known) => known.reason === reason))],
    open,
  };
}

/** Gives each job all that it wants, or past a limit, nothing. */
async function supply(jobs: Progress[], side: Side, others: OtherFiles, isTooLate: boolean): Promise<void> {
  const toRead = new Set<string>();
  for (const { result, asked, refused } of jobs) {
    const wanted = result.open?.wanted ?? [];
    const fresh = wanted.filter((path) => others.text(side, path) === undefined && !toRead.has(path));
    const isRefused = isTooLate || others.size + toRead.size + fresh.length > MAX_TYPE_FILES;
    for (const path of isRefused ? wanted : fresh) (isRefused ? refused : toRead).add(path);
    for (const path of wanted) asked.push(path);
  }
  await others.read(side, [...toRead]);
}
