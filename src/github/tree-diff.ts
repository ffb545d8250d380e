import { posix } from "node:path";
import type { RepositoryApi } from "./client.js";
import { isFailedRequest } from "./errors.js";
import type { GitObjects, Tree, TreeEntry } from "./git-objects.js";
import type { PullRequest } from "./pulls.js";

/* What a pull request changes, worked out without a diff, for when GitHub cannot make one. */

/** A file that differs between two commits. One side is absent if it was added or removed. */
export interface TreeChange {
  /** In the later commit, if it is there. */
  path: string;
  before?: TreeEntry;
  after?: TreeEntry;
}

const MOST_COMMITS_LISTED = 250;

/** Undefined if neither way tells. */
export async function mergeBaseWithoutDiff(api: RepositoryApi, pull: PullRequest): Promise<string | undefined> {
  const { octokit, at } = api;
  try {
    // Only the first page of a comparison has files.
    const page = { ...at, basehead: `${pull.baseSha}...${pull.headSha}`, per_page: 1, page: 2 };
    return (await octokit.rest.repos.compareCommitsWithBasehead(page)).data.merge_base_commit.sha;
  } catch (error) {
    if (!isFailedRequest(error)) throw error;
    return newestForkPoint(api, pull);
  }
}

/** Of the commits that the pull request builds on, the newest: the last that it merged, or else where it branched off. */
async function newestForkPoint({ octokit, at }: RepositoryApi, pull: PullRequest): Promise<string | undefined> {
  const commits = await octokit.paginate(octokit.rest.pulls.listCommits, {
    ...at,
    pull_number: pull.number,
    per_page: 100,
  });
  const parentsOf = new Map(commits.map(({ sha, parents }) => [sha, parents]));
  if (commits.length >= MOST_COMMITS_LISTED || !parentsOf.has(pull.headSha)) return undefined;
  const reached = new Set([pull.headSha]);
  for (const sha of reached) for (const parent of parentsOf.get(sha) ?? []) reached.add(parent.sha);
  let newest = { sha: undefined as string | undefined, time: -Infinity };
  for (const sha of [...reached].filter((each) => !parentsOf.has(each))) {
    const time = Date.parse((await octokit.rest.git.getCommit({ ...at, commit_sha: sha })).data.committer.date);
    if (time > newest.time) newest = { sha, time };
  }
  return newest.sha;
}

/**
 * The changes at all paths but the `known`. Links and submodules count as absent. A file that
 * moved with its content, or with its name, is one change.
 */
export async function compareTrees(
  objects: GitObjects,
  beforeSha: string,
  afterSha: string,
  known: ReadonlySet<string>,
): Promise<TreeChange[]> {
  const changes = (await compareFolders(objects, "", beforeSha, afterSha)).filter(({ path }) => !known.has(path));
  const moved = withMoves(changes, ({ sha }) => sha);
  return withMoves(moved, ({ path }) => posix.basename(path));
}

async function compareFolders(
  objects: GitObjects,
  prefix: string,
  ...shas: [before: string | undefined, after: string | undefined]
): Promise<TreeChange[]> {
  const list = (depth: "below" | "root"): Promise<Tree[]> =>
    Promise.all(shas.map(async (sha) => (sha ? objects[depth](sha) : { entries: [], truncated: false })));
  const whole = await list("below");
  const isCut = whole.some(({ truncated }) => truncated);
  const sides = isCut ? await list("root") : whole;
  if (sides.some(({ truncated }) => truncated)) throw new Error("A folder holds more files than GitHub will list");

  const differing = (kind: TreeEntry["kind"]): TreeChange[] => {
    const [before, after] = sides.map(({ entries }) => {
      const wanted = entries.filter((entry) => entry.kind === kind);
      return new Map(wanted.map((entry) => [prefix + entry.path, { ...entry, path: prefix + entry.path }]));
    }) as [Map<string, TreeEntry>, Map<string, TreeEntry>];
    return [...new Set([...before.keys(), ...after.keys()])]
      .filter((path) => before.get(path)?.sha !== after.get(path)?.sha)
      .map((path) => ({ path, before: before.get(path), after: after.get(path) }));
  };
  let changes = differing("file");
  for (const { path, before, after } of isCut ? differing("folder") : []) {
    changes = changes.concat(await compareFolders(objects, `${path}/`, before?.sha, after?.sha));
  }
  return changes;
}

/** Joins a removed and an added file that have the same key, where no other removed file has it. */
function withMoves(changes: TreeChange[], keyOf: (file: TreeEntry) => string): TreeChange[] {
  const removed = new Map<string, TreeEntry | undefined>();
  for (const { before, after } of changes) {
    if (before && !after) removed.set(keyOf(before), removed.has(keyOf(before)) ? undefined : before);
  }
  const taken = new Set<TreeEntry | undefined>();
  const joined = changes.map((change): TreeChange => {
    const origin = change.after && !change.before ? removed.get(keyOf(change.after)) : undefined;
    if (!origin || taken.has(origin)) return change;
    taken.add(origin);
    return { ...change, before: origin };
  });
  return joined.filter(({ before, after }) => after !== undefined || !taken.has(before));
}
