import pLimit from "p-limit";
import { sortedBy } from "../support/collections.js";
import { type Cluster, findClusters } from "./cluster/clusters.js";
import { type Abandoned, chunks, type Context } from "./context.js";
import { digest } from "./digest.js";
import { distinctChanges, lastingCommits } from "./history/distinct-changes.js";
import { type PastChange, walkHistory } from "./history/history.js";
import { Journal } from "./journal.js";
import { type MinedRule, objectionTo, ranked, type RatedCandidate, supportOf } from "./rank/rank.js";
import {
  type Bounds,
  type PastCommit,
  javaFilesAtHead,
  listCommits,
  type Note,
  type Clone,
} from "./history/repository.js";
import { type CandidateCensus, emptyCensus, MAX_LISTED_FINDINGS } from "./rank/survey.js";
import type { Task, TaskName, TaskResult } from "./tasks.js";

export interface MiningOptions extends Bounds {
  minRepositories: number;
  maxCandidates: number;
}

export interface Mined {
  /** Best first. */
  candidates: RatedCandidate[];
  /** Well supported clusters for which there is no rule. */
  unlearned: { cluster: Cluster; problem: string }[];
  notes: Note[];
  counts: { commits: number; resumed: number; methods: number; clusters: number; tried: number };
}

/** Most clusters give no rule or sink later, so several are tried for each candidate that is wanted. */
const TRIALS = { perCandidate: 5, least: 100 };
const FIXES_PER_TRIAL = 15;
const FILES_PER_SURVEY = 150;

export async function mine(repositories: readonly Clone[], options: MiningOptions, context: Context): Promise<Mined> {
  const history = await readHistories(repositories, options, context);
  const clusters = findClusters(history.changes, options.minRepositories);
  const supported = clusters.map((cluster) => ({ cluster, support: supportOf(cluster) }));
  const promising = sortedBy(supported, ({ support }) => -support)
    .slice(0, Math.max(TRIALS.least, TRIALS.perCandidate * options.maxCandidates))
    .map(({ cluster }) => cluster);

  const run = await remembering(context);
  const { candidates, unlearned } = await tryClusters(promising, run, context);
  const notes = [...history.notes];
  for (const repository of candidates.length > 0 ? repositories : []) {
    notes.push(...(await surveyHead(repository, candidates, run, context)));
  }
  const dropped = candidates.flatMap((cluster) => {
    const problem = objectionTo(cluster);
    return problem ? [{ cluster, problem }] : [];
  });
  return {
    candidates: ranked(candidates.filter((candidate) => !objectionTo(candidate))).slice(0, options.maxCandidates),
    unlearned: [...unlearned, ...dropped],
    notes,
    counts: { ...history.counts, methods: history.changes.length, clusters: clusters.length, tried: promising.length },
  };
}

async function readHistories(
  repositories: readonly Clone[],
  bounds: Bounds,
  context: Context,
): Promise<{ changes: PastChange[]; notes: Note[]; counts: { commits: number; resumed: number } }> {
  const counts = { commits: 0, resumed: 0 };
  const [changes, notes]: [PastChange[][], Note[][]] = [[], []];
  // Forks share most of their history.
  const seen = new Set<PastCommit["id"]>();
  for (const repository of repositories) {
    const listed = await listCommits(repository, bounds);
    const commits = listed.commits.filter(({ id }) => !seen.has(id));
    const walked = await walkHistory(repository, lastingCommits(commits), context);
    for (const { id } of commits) seen.add(id);
    counts.commits += commits.length;
    counts.resumed += walked.resumed;
    changes.push(walked.changes);
    notes.push(listed.notes, walked.notes);
  }
  return { changes: distinctChanges(changes.flat()), notes: notes.flat(), counts };
}

type Run = Context["run"];

/** Runs each task once, across runs. One that met a problem runs again, since that may have been mended. */
async function remembering(context: Context): Promise<Run> {
  const journal = await Journal.open<unknown>(context.cache.folder, "tasks", context.cache.fingerprint);
  const limit = pLimit(context.workers);
  return async <Name extends TaskName>(task: Task<Name>): Promise<TaskResult<Name> | Abandoned> => {
    const key = digest(task);
    const known = journal.get(key) as TaskResult<Name> | undefined;
    if (known) return known;
    const result: TaskResult<TaskName> | Abandoned = await limit(() => context.run(task));
    const isComplete = !("abandoned" in result) && !("problems" in result && result.problems.length > 0);
    if (isComplete) journal.add([[key, result]]);
    return result as TaskResult<Name> | Abandoned;
  };
}

async function tryClusters(
  clusters: readonly Cluster[],
  run: Run,
  context: Context,
): Promise<Pick<Mined, "unlearned"> & { candidates: MinedRule[] }> {
  let done = 0;
  const trials = await Promise.all(
    clusters.map(async (cluster) => {
      const fixes = cluster.fixes
        .slice(0, FIXES_PER_TRIAL)
        .map(({ change: { repository, commit, blobs, places } }) => ({
          gitDir: repository.gitDir,
          commit: commit.id,
          blobs,
          places,
        }));
      const result = await run({ name: "trial", input: { theme: cluster.theme, fixes } });
      context.onProgress(`learned from ${++done} of ${clusters.length} clusters`);
      return { cluster, result: "abandoned" in result ? { problem: result.abandoned } : result };
    }),
  );
  return {
    candidates: trials.flatMap(({ cluster, result }) =>
      "rule" in result ? [{ ...cluster, learned: result, today: new Map() }] : [],
    ),
    unlearned: trials.flatMap(({ cluster, result }) => ("problem" in result ? [{ cluster, ...result }] : [])),
  };
}

/** Fills in how the repository's HEAD stands to each candidate. */
async function surveyHead(
  repository: Clone,
  candidates: readonly MinedRule[],
  run: Run,
  context: Context,
): Promise<Note[]> {
  const { name, gitDir } = repository;
  const listed = await javaFilesAtHead(repository);
  const wanted = listed.files.filter(({ path }) => context.isWanted(path));
  const subjects = candidates.map(({ theme, learned }) => ({ theme, formula: learned.rule.formula }));
  let done = 0;
  const results = await Promise.all(
    chunks(wanted, FILES_PER_SURVEY).map(async (files) => {
      const result = await run({ name: "survey", input: { gitDir, files, subjects } });
      context.onProgress(`${name}: checked ${(done += files.length)} of ${wanted.length} files at HEAD`);
      if (!("abandoned" in result)) return result;
      return { censuses: [], problems: files.map(({ path }) => ({ path, problem: result.abandoned })) };
    }),
  );
  candidates.forEach(({ today }, i) => {
    today.set(name, results.flatMap(({ censuses }) => censuses[i] ?? []).reduce(added, emptyCensus()));
  });
  const problems = results.flatMap((result) => result.problems);
  return [
    ...listed.notes,
    ...problems.map(({ path, problem }) => ({
      repository: name,
      text: `Code at HEAD was skipped: ${problem}`,
      place: path,
    })),
  ];
}

function added(a: CandidateCensus, b: CandidateCensus): CandidateCensus {
  return {
    calls: a.calls + b.calls,
    conforming: a.conforming + b.conforming,
    flagged: a.flagged + b.flagged,
    findings: [...a.findings, ...b.findings].slice(0, MAX_LISTED_FINDINGS),
  };
}
