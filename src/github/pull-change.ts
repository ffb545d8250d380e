import type { RestEndpointMethodTypes } from "@octokit/rest";
import pLimit from "p-limit";
import type { Change, ChangedFile } from "../review/change.js";
import type { RepositoryApi } from "./client.js";
import { PARALLEL_READS } from "./commit-source.js";
import type { GitObjects } from "./git-objects.js";
import type { PullRequest } from "./pulls.js";
import { isJavaPath } from "../source/file-source.js";

type DiffEntry = RestEndpointMethodTypes["pulls"]["listFiles"]["response"]["data"][number];

const MOST_FILES_COMPARED = 300;
export const MOST_FILES_LISTED = 3000;

/** What a pull request changes since its merge base. Files are read by id or commit, never by branch. */
export async function readPullChange(api: RepositoryApi, objects: GitObjects, pull: PullRequest): Promise<Change> {
  const { octokit, at } = api;
  const { data: comparison } = await octokit.rest.repos.compareCommitsWithBasehead({
    ...at,
    basehead: `${pull.baseSha}...${pull.headSha}`,
    per_page: 1,
  });
  // The comparison names its commits, so no push can race it. The paged listing serves where it is cut short.
  const entries =
    comparison.files && comparison.files.length < MOST_FILES_COMPARED
      ? comparison.files
      : await octokit.paginate(octokit.rest.pulls.listFiles, { ...at, pull_number: pull.number, per_page: 100 });

  const headBlobs = new Map(entries.map((entry) => [entry.filename, entry.status === "removed" ? null : entry.sha]));
  const mergeBase = comparison.merge_base_commit.sha;
  const intact = await intactRenames(objects, mergeBase, entries);
  const limit = pLimit(PARALLEL_READS);
  return {
    files: entries.map((entry) => changedFile(entry, intact.has(entry))),
    read: (side, path) =>
      limit(() => {
        if (side === "base") return objects.fileAt(mergeBase, path);
        const sha = headBlobs.get(path);
        return sha ? objects.blob(sha) : objects.fileAt(pull.headSha, path);
      }),
  };
}

function changedFile({ filename: path, previous_filename, status, patch }: DiffEntry, isIntact: boolean): ChangedFile {
  if (status === "added" || status === "copied") return { path, status: "added", patch };
  if (status === "removed") return { path, status, patch };
  return { path, previousPath: previous_filename, status: "modified", patch: isIntact ? "" : patch };
}

/** A rename without an edit looks just like one whose diff is too large to show. Their blob ids tell them apart. */
async function intactRenames(objects: GitObjects, mergeBase: string, entries: DiffEntry[]): Promise<Set<DiffEntry>> {
  const renames = entries.filter((entry) => entry.status === "renamed" && !entry.patch && isJavaPath(entry.filename));
  if (renames.length === 0) return new Set();
  const before = new Map((await objects.below(mergeBase)).entries.map(({ path, sha }) => [path, sha]));
  return new Set(renames.filter((entry) => before.get(entry.previous_filename ?? "") === entry.sha));
}
