import pLimit from "p-limit";
import { chunks, type Context } from "../context.js";
import type { CallEdit } from "../cluster/edits.js";
import type { ChangedBlob, ChangedMethod, FileOutcome } from "./extract.js";
import { mayHoldFix, redeclaredIn } from "./hunk-filter.js";
import { Journal } from "../journal.js";
import { type FilePatch, readPatches } from "./patches.js";
import type { PastCommit, Note, Clone } from "./repository.js";

/** A method that a commit changed. */
export interface PastChange extends ChangedMethod {
  repository: Clone;
  commit: PastCommit;
}

interface CommitOutcome {
  methods: ChangedMethod[];
  problems: Omit<Note, "repository">[];
}

const COMMITS_PER_BATCH = 100;
const FILES_PER_TASK = 100;

/** Extracts the changed methods of some commits, or takes them from an earlier run. */
export async function walkHistory(
  repository: Clone,
  commits: readonly PastCommit[],
  context: Context,
): Promise<{ changes: PastChange[]; notes: Note[]; resumed: number }> {
  const { folder, fingerprint } = context.cache;
  const journal = await Journal.open<ChangedMethod[]>(folder, "history", [fingerprint, repository.gitDir]);
  // Deepening a shallow clone gives its oldest commit a parent.
  const keyOf = ({ id, parent }: PastCommit): string => (parent ? id : `${id} root`);
  const open = commits.filter((commit) => !journal.get(keyOf(commit)));
  const incomplete = new Map<PastCommit, CommitOutcome>();
  let done = commits.length - open.length;

  // One batch more than there are workers is under way, so that none waits for git.
  await pLimit(context.workers + 1).map(chunks(open, COMMITS_PER_BATCH), async (batch) => {
    const outcomes = [...(await extractBatch(repository, batch, context))];
    // What could not be read is tried again next time, since it may have been fetched by then.
    for (const [commit, outcome] of outcomes) if (outcome.problems.length > 0) incomplete.set(commit, outcome);
    journal.add(
      outcomes.flatMap(([commit, { methods }]) => (incomplete.has(commit) ? [] : [[keyOf(commit), methods]])),
    );
    done += batch.length;
    context.onProgress(`${repository.name}: read ${done} of ${commits.length} commits`);
  });

  return {
    changes: commits.flatMap((commit) =>
      (journal.get(keyOf(commit)) ?? incomplete.get(commit)?.methods ?? []).map((method) => ({
        ...method,
        repository,
        commit,
      })),
    ),
    notes: commits
      .flatMap((commit) => incomplete.get(commit)?.problems ?? [])
      .map((problem) => ({ repository: repository.name, ...problem })),
    resumed: commits.length - open.length,
  };
}

async function extractBatch(
  { gitDir }: Clone,
  commits: readonly PastCommit[],
  context: Context,
): Promise<Map<PastCommit, CommitOutcome>> {
  const patches = await readPatches(
    gitDir,
    commits.map(({ id }) => id),
  );
  const outcomes = new Map<PastCommit, CommitOutcome>();
  const work = patches.flatMap((patch, i) => {
    const commit = commits[i] as PastCommit;
    const [outcome, label]: [CommitOutcome, string] = [{ methods: [], problems: [] }, commit.id.slice(0, 10)];
    outcomes.set(commit, outcome);
    if ("complaint" in patch) {
      const text =
        patch.failure === "too-large"
          ? "A commit was skipped: its diff is too large."
          : "A commit was skipped: one of its objects is missing or damaged. Fetch the repository again, without `--filter`.";
      outcome.problems.push({ text, place: label });
      return [];
    }
    const redeclared = new Set(patch.files.flatMap(({ hunks = [] }) => redeclaredIn(hunks)));
    const files = patch.files.filter(({ path }) => context.isWanted(path)).flatMap(worthParsing);
    return files.map((file) => ({ file, outcome, redeclared, place: `${file.path} in ${label}` }));
  });

  const results = await Promise.all(
    chunks(work, FILES_PER_TASK).map(async (part): Promise<FileOutcome[]> => {
      const result = await context.run({ name: "extract", input: { gitDir, files: part.map(({ file }) => file) } });
      return "abandoned" in result ? part.map(() => ({ problem: result.abandoned })) : result;
    }),
  );
  results.flat().forEach((result, i) => {
    const { outcome, redeclared, place } = work[i] as (typeof work)[number];
    if ("problem" in result) outcome.problems.push({ text: `A file was skipped: ${result.problem}`, place });
    else {
      for (const method of result.methods)
        outcome.methods.push({ ...method, edits: method.edits.filter((edit) => !isForced(edit, redeclared)) });
    }
  });
  return outcomes;
}

function worthParsing({ path, blobs, hunks }: FilePatch): ChangedBlob[] {
  const ranges = hunks?.filter(mayHoldFix).map(({ before, after }) => ({ before, after }));
  return ranges?.length === 0 ? [] : [{ path, blobs, ranges }];
}

/** A call that follows its method's new name, parameters or result is a refactoring. The compiler finds those. */
function isForced({ api, isLibrary }: CallEdit, redeclared: ReadonlySet<string>): boolean {
  return !isLibrary && redeclared.has(api.split(/[. ]/).at(-1) ?? "");
}
