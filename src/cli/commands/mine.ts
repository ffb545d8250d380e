import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { packageFile } from "../../support/package-files.js";
import type { Abandoned, Context } from "../../mine/context.js";
import { writing } from "../../mine/journal.js";
import { mine, type Mined, type MiningOptions } from "../../mine/mine.js";
import { openRepositories, type Clone } from "../../mine/history/repository.js";
import type { Task, TaskName, TaskResult } from "../../mine/tasks.js";
import { MAX_RULES_PER_FOLDER } from "../../source/limits.js";
import { printable } from "../../support/plain-text.js";
import { DEFAULT_SETTINGS } from "../../rulebook/settings.js";
import { pathFilter } from "../../rulebook/skipped.js";
import { LimitExceeded, WorkerCrashed, WorkerPool } from "../../support/worker-pool.js";
import { InputError } from "../../support/input-error.js";
import { LEARNER_VERSION } from "../../rule/learned-file.js";
import { EXIT, type ExitCode, UsageError } from "../exit.js";
import { manifest } from "../manifest.js";
import { writeCandidates } from "../mining/candidate-folders.js";
import { noteLines, printReport, REPORT_TITLE, summaryOf } from "../mining/report.js";
import { parseSince } from "../mining/since.js";
import { Progress } from "../progress.js";

interface Flags {
  out: string;
  since?: string;
  maxCommits?: string;
  minRepos: string;
  maxCandidates: string;
  jobs?: string;
  includeTests?: boolean;
}

const LIMITS = { seconds: 300, memoryMb: 512 };
const LOG_EVERY_MILLISECONDS = 5000;
const SHOWN_CANDIDATES = 10;

export async function run(paths: string[], flags: Flags): Promise<ExitCode> {
  const options: MiningOptions = {
    since: flags.since === undefined ? undefined : parseSince(flags.since, new Date()),
    maxCommits: flags.maxCommits === undefined ? undefined : count("--max-commits", flags.maxCommits),
    minRepositories: count("--min-repos", flags.minRepos),
    maxCandidates: count("--max-candidates", flags.maxCandidates, MAX_RULES_PER_FOLDER),
  };
  const workers = flags.jobs === undefined ? availableParallelism() : count("--jobs", flags.jobs, 256);
  const repositories = await openRepositories(paths);
  if (options.minRepositories > repositories.length) {
    throw new UsageError(`--min-repos ${flags.minRepos} needs that many repositories. Name more, or lower it.`);
  }
  const reportPath = prepare(flags.out);
  const mined = await mineInWorkers(repositories, options, workers, flags);

  const { named, edited } = await writeCandidates(flags.out, mined.candidates);
  writing(reportPath, () => {
    writeFileSync(reportPath, printReport(named, mined));
  });
  const notes = [
    ...noteLines(mined.notes),
    ...edited.map((name) => `${join(flags.out, name)} has been edited since it was mined, and was left as it is.`),
  ];
  for (const note of notes) console.error(printable(`note: ${note}`));
  const lines = [
    summaryOf(mined.counts, named.length),
    ...(mined.counts.resumed > 0 ? [`${mined.counts.resumed} of the commits were known from an earlier run.`] : []),
    ...named
      .slice(0, SHOWN_CANDIDATES)
      .map(({ id, fixes }, i) => `${String(i + 1).padStart(4)}. ${id} (${fixes.length} fixes)`),
    `The report is ${reportPath}.`,
  ];
  console.log(printable(lines.join("\n")));
  return EXIT.done;
}

function count(flag: string, text: string, most = 2 ** 31 - 1): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new UsageError(`${flag} takes a whole number from 1 to ${most}, not "${text}".`);
}

/** Fails before the long work if the results could not be written. Returns the report's path. */
function prepare(out: string): string {
  if (out === "") throw new UsageError("--out is empty. Name a folder for the candidates.");
  const reportPath = join(out, "report.md");
  writing(out, () => {
    if (
      existsSync(reportPath) &&
      !REPORT_TITLE.startsWith(readFileSync(reportPath, "utf8").slice(0, REPORT_TITLE.length))
    ) {
      throw new InputError(
        reportPath,
        undefined,
        "is not a report of `precedent mine`. Move it, or choose another --out.",
      );
    }
    mkdirSync(join(out, ".cache"), { recursive: true });
    writeFileSync(join(out, ".cache", ".gitignore"), "*\n");
  });
  return reportPath;
}

async function mineInWorkers(
  repositories: readonly Clone[],
  options: MiningOptions,
  workers: number,
  { out, includeTests = false }: Flags,
): Promise<Mined> {
  const pool = new WorkerPool<Task, unknown>(packageFile("dist/mine/mine-worker.js"), { workers, ...LIMITS });
  const progress = new Progress(LOG_EVERY_MILLISECONDS);
  const skipOf = pathFilter({ ...DEFAULT_SETTINGS, includeTests, includeSamples: true });
  const context: Context = {
    workers,
    async run<Name extends TaskName>(task: Task<Name>): Promise<TaskResult<Name> | Abandoned> {
      try {
        return (await pool.run(task)) as TaskResult<Name>;
      } catch (error) {
        if (error instanceof LimitExceeded) return { abandoned: `the work on it took ${error.message}.` };
        // Were a crash of the parser to end the run, every rerun would end at the same file.
        if (error instanceof WorkerCrashed) return { abandoned: "a worker crashed on it. Please report this." };
        throw error;
      }
    },
    isWanted: (path) => !skipOf(path),
    onProgress: (text) => {
      progress.show(text);
    },
    cache: { folder: join(out, ".cache"), fingerprint: [manifest.version, LEARNER_VERSION, includeTests] },
  };
  try {
    return await mine(repositories, options, context);
  } finally {
    progress.clear();
    await pool.close();
  }
}
