import type { RestEndpointMethodTypes } from "@octokit/rest";
import pLimit from "p-limit";
import type { Change, ChangedFile } from "../../review/change.js";
import { UnreadableSource } from "../../source/errors.js";
import { isJavaPath } from "../../source/file-source.js";
import type { RepositoryApi } from "../client.js";
import { PARALLEL_READS } from "../commit-source.js";
import { DiffUnavailable, type GitHubError, hasStatus, isFailedRequest, ResponseTooLarge } from "../errors.js";
import type { GitObjects } from "../git-objects.js";
import { mergeBaseWithoutDiff } from "./merge-base.js";
import { surroundingsAt } from "../surroundings.js";
import type { PullRequest } from "../pulls.js";
import { compareTrees, type TreeChange } from "./tree-diff.js";

type DiffEntry = RestEndpointMethodTypes["pulls"]["listFiles"]["response"]["data"][number];

export interface PullChange extends Change {
  /** The files that GitHub's diff lacks. They were found by comparing trees, and have no patch. */
  unlisted: ChangedFile[];
  /** Why GitHub listed no file at all. */
  listingFailure?: string;
  /** Why the files past those that GitHub lists are missing. */
  comparisonFailure?: string;
}

const MOST_FILES_COMPARED = 300;
export const MOST_FILES_LISTED = 3000;
const SUBMODULE_PATCH = /^@@ .* @@(\n[-+]Subproject commit [0-9a-f]+)+$/;

/**
 * What a pull request changes since its merge base. Files are read by id or commit, never by branch.
 * On the last attempt it does without GitHub's diff, whatever keeps that from it.
 */
export async function readPullChange(
  api: RepositoryApi,
  objects: GitObjects,
  pull: PullRequest,
  { isLastAttempt = false } = {},
): Promise<PullChange> {
  const { mergeBase, entries, failure } = await listDiff(api, pull, isLastAttempt);
  const listed = new Set(
    entries.flatMap(({ filename, previous_filename = filename }) => [filename, previous_filename]),
  );
  const isWhole = !failure && (entries.length < MOST_FILES_LISTED || entries.length >= pull.changedFiles);
  let rest: TreeChange[] = [];
  let comparisonFailure: string | undefined;
  try {
    if (!isWhole) rest = await compareTrees(objects, mergeBase, pull.headSha, listed);
  } catch (error) {
    if (failure || !isLastAttempt || !isFailedRequest(error)) throw error;
    comparisonFailure = error.message;
  }

  const blobs = {
    base: new Map<string, string | null>(),
    head: new Map(entries.map((entry) => [entry.filename, entry.status === "removed" ? null : entry.sha])),
  };
  for (const { before, after } of rest) {
    if (before) blobs.base.set(before.path, before.sha);
    if (after) blobs.head.set(after.path, after.sha);
  }
  const intact = await intactRenames(objects, mergeBase, entries);
  const files = entries.filter(({ patch }) => !SUBMODULE_PATCH.test(patch ?? ""));
  const unlisted = rest.map(unlistedFile);
  const limit = pLimit(PARALLEL_READS);
  return {
    files: [...files.map((entry) => changedFile(entry, intact.has(entry))), ...unlisted],
    unlisted,
    listingFailure: failure?.message,
    comparisonFailure,
    surroundings: surroundingsAt(objects, pull.headSha),
    read: (side, path) =>
      limit(() => readFile(objects, side === "base" ? mergeBase : pull.headSha, path, blobs[side].get(path))),
  };
}

async function listDiff(
  api: RepositoryApi,
  pull: PullRequest,
  isLastAttempt: boolean,
): Promise<{ mergeBase: string; entries: DiffEntry[]; failure?: GitHubError }> {
  const { octokit, at } = api;
  const canDoWithout = (error: unknown): error is GitHubError =>
    error instanceof DiffUnavailable || error instanceof ResponseTooLarge || (isLastAttempt && isFailedRequest(error));
  let mergeBase: string | undefined;
  try {
    const basehead = `${pull.baseSha}...${pull.headSha}`;
    const { data } = await octokit.rest.repos.compareCommitsWithBasehead({ ...at, basehead, per_page: 1 });
    mergeBase = data.merge_base_commit.sha;
    // The comparison names its commits, so no push can race it. The paged listing serves where it is cut short.
    if (data.files && data.files.length < MOST_FILES_COMPARED) return { mergeBase, entries: data.files };
  } catch (error) {
    mergeBase = canDoWithout(error) ? await mergeBaseWithoutDiff(api, pull) : undefined;
    if (!mergeBase) throw error;
  }
  try {
    const listing = { ...at, pull_number: pull.number, per_page: 100 };
    return { mergeBase, entries: await octokit.paginate(octokit.rest.pulls.listFiles, listing) };
  } catch (error) {
    if (!canDoWithout(error)) throw error;
    return { mergeBase, entries: [], failure: error };
  }
}

async function readFile(
  objects: GitObjects,
  commit: string,
  path: string,
  sha: string | null | undefined,
): Promise<Uint8Array | undefined> {
  if (!sha) return objects.fileAt(commit, path);
  try {
    return await objects.blob(sha);
  } catch (error) {
    // Without its patch a submodule looks like a file, whose id names no blob.
    const entries = hasStatus(error, 404, 422) ? (await objects.below(commit)).entries : [];
    const isSubmodule = entries.some((entry) => entry.path === path && entry.kind === "link");
    throw isSubmodule ? new UnreadableSource("a submodule, not a file") : error;
  }
}

function changedFile({ filename: path, previous_filename, status, patch }: DiffEntry, isIntact: boolean): ChangedFile {
  if (status === "added" || status === "copied") return { path, status: "added", patch };
  if (status === "removed") return { path, status, patch };
  return { path, previousPath: previous_filename, status: "modified", patch: isIntact ? "" : patch };
}

function unlistedFile({ path, before, after }: TreeChange): ChangedFile {
  if (!before || !after) return { path, status: after ? "added" : "removed" };
  const previousPath = before.path === path ? undefined : before.path;
  return { path, previousPath, status: "modified", patch: before.sha === after.sha ? "" : undefined };
}

/** A rename without an edit looks just like one whose diff is too large to show. Their blob ids tell them apart. */
async function intactRenames(objects: GitObjects, mergeBase: string, entries: DiffEntry[]): Promise<Set<DiffEntry>> {
  const renames = entries.filter((entry) => entry.status === "renamed" && !entry.patch && isJavaPath(entry.filename));
  if (renames.length === 0) return new Set();
  const tree = await objects.below(mergeBase).catch((error: unknown) => {
    // This only saves reading the files.
    if (!isFailedRequest(error)) throw error;
  });
  const before = new Map(tree?.entries.map(({ path, sha }) => [path, sha]));
  return new Set(renames.filter((entry) => before.get(entry.previous_filename ?? "") === entry.sha));
}
