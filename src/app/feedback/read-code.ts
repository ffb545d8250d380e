// Reads a repository's code for a proposal, within a bounded number of requests.

import { isGeneratedSource } from "../../analysis/generated.js";
import type { RuleVersions } from "../../feedback/reach.js";
import type { GitObjects, TreeEntry } from "../../github/git-objects.js";
import { lineUrl } from "../../github/pulls.js";
import type { TextFile } from "../../java/repository/repository-files.js";
import { pathFilter, ruleFilter } from "../../rulebook/skipped.js";
import { UnreadableSource } from "../../source/errors.js";
import { isJavaPath } from "../../source/file-source.js";
import { decodeSource } from "../../source/source-text.js";
import { sortedBy } from "../../support/collections.js";
import type { ShownReach } from "../../wording/reach.js";
import type { RepositoryJobContext } from "../job-type.js";
import type { RuleState } from "./rule-state.js";

/** They come a hundred to a request. */
const MOST_FILES = 1000;
const MOST_NEAR = 200;
const MOST_SINGLE_READS = 20;

/** The files of the default branch that the rule applies to. */
export async function checkedFiles({ id, base, objects, configuration }: RuleState): Promise<TreeEntry[]> {
  const [skipOf, applies] = [pathFilter(configuration.settings), ruleFilter(configuration.settings)];
  const { entries } = await objects.below(base.tip.treeSha);
  return entries.filter(({ kind, path }) => kind === "file" && isJavaPath(path) && !skipOf(path) && applies(id, path));
}

/** Tries a rule on the default branch: on the files nearest to `near`, where like code is likeliest, and a sample of the rest. */
export async function reachOf(
  { learner }: RepositoryJobContext,
  state: RuleState,
  versions: RuleVersions,
  near: string,
): Promise<ShownReach | undefined> {
  const { base, objects, configuration } = state;
  const folders = near.split("/");
  const nearness = (path: string): number =>
    path === near ? folders.length : path.split("/").findIndex((name, i) => name !== folders[i]);
  const all = sortedBy(await checkedFiles(state), ({ path }) => -nearness(path));
  // A blob's id is as good as a random number, and gives the same sample twice.
  const chosen = [...all.slice(0, MOST_NEAR), ...sortedBy(all.slice(MOST_NEAR), ({ sha }) => sha)].slice(0, MOST_FILES);
  const files = await textsOf(objects, chosen, { singleReads: MOST_SINGLE_READS });
  const counted = files.filter(({ text }) => configuration.settings.includeGenerated || !isGeneratedSource(text));
  const reach = await learner.run("reach", { files, paths: counted.map(({ path }) => path), versions });
  if ("failure" in reach) return undefined;
  const commit = { repositoryUrl: base.repositoryUrl, headSha: base.tip.sha };
  return {
    ...reach,
    isWhole: reach.isWhole && files.length === all.length,
    urlOf: ({ file, line }) => lineUrl(commit, file, line),
  };
}

/** A file that no batch brings takes a request of its own. Once the allowance for those is spent, it is left out. */
export async function textsOf(
  objects: GitObjects,
  entries: readonly Pick<TreeEntry, "path" | "sha">[],
  allowance: { singleReads: number },
): Promise<TextFile[]> {
  await objects.prefetch(entries.map(({ sha }) => sha));
  const files: TextFile[] = [];
  for (const { path, sha } of entries) {
    if (!objects.isCached(sha) && allowance.singleReads-- <= 0) continue;
    const text = await readableText(objects.blob(sha));
    if (text !== undefined) files.push({ path, text });
  }
  return files;
}

export async function readableText(reading: Promise<Uint8Array | undefined>): Promise<string | undefined> {
  try {
    const bytes = await reading;
    return bytes && decodeSource(bytes);
  } catch (error) {
    if (error instanceof UnreadableSource) return undefined;
    throw error;
  }
}
