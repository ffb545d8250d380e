import { posix } from "node:path";
import type { GitObjects, Tree, TreeEntry } from "../git-objects.js";

/* What a pull request changes, worked out without a diff, for when GitHub cannot make one. */

/** A file that differs between two commits. One side is absent if it was added or removed. */
export interface TreeChange {
  /** In the later commit, if it is there. */
  path: string;
  before?: TreeEntry;
  after?: TreeEntry;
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
