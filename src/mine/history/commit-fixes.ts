import { setImmediate as nextTurn } from "node:timers/promises";
import { UnreadableSource } from "../../source/errors.js";
import { excerptFixes, type FixExcerpt } from "./excerpt-fix.js";
import { git } from "../../support/git.js";
import { InputError } from "../../support/input-error.js";
import { readVersions } from "./blobs.js";
import { readPatches } from "./patches.js";
import { commitNamed } from "./repository.js";

export interface CommitFix extends FixExcerpt {
  commit: string;
  path: string;
}

const MAX_RANGE = 100;

/** The commit that a revision names, or those of a range such as `main..topic`, oldest first. Throws InputError. */
export async function commitsNamed(gitDir: string, revision: string): Promise<string[]> {
  const commit = await commitNamed(gitDir, revision);
  if (commit) return [commit];
  const listing = ["rev-list", "--no-merges", `--max-count=${MAX_RANGE + 1}`, "--end-of-options", revision, "--"];
  const range = revision.includes("..") ? (await git(gitDir, listing)).output.toString().split("\n").slice(0, -1) : [];
  if (range.length > MAX_RANGE) {
    throw new InputError(revision, undefined, `holds more than ${MAX_RANGE} commits. Name those that hold the fix.`);
  }
  if (range.length > 0) return range.reverse();
  throw new InputError(revision, undefined, "names no commit of this repository. Check its spelling, or fetch it.");
}

/** The methods that a commit changed. A merge is compared with the branch that it went into. Throws InputError. */
export async function fixesIn(gitDir: string, commit: string): Promise<{ fixes: CommitFix[]; skipped: string[] }> {
  const [parent, label] = [await commitNamed(gitDir, `${commit}^`), commit.slice(0, 10)];
  if (!parent) {
    const remedy = "Name a later commit, or in a shallow clone run `git fetch --deepen=1`.";
    throw new InputError(label, undefined, `has no parent here to be compared with. ${remedy}`);
  }
  const [patch = { files: [] }] = await readPatches(gitDir, [`${commit} ${parent}`]);
  if ("complaint" in patch) {
    throw new InputError(
      label,
      undefined,
      `cannot be read (${patch.complaint}). Fetch it again, without \`--filter\`.`,
    );
  }
  const [fixes, skipped]: [CommitFix[], string[]] = [[], []];
  for await (const [{ path }, texts] of readVersions(gitDir, patch.files)) {
    if (texts instanceof UnreadableSource) skipped.push(`${path} in ${label} was skipped: ${texts.message}`);
    else fixes.push(...(await excerptFixes(texts.before, texts.after)).map((fix) => ({ ...fix, commit, path })));
    // Syntax trees are freed only when the event loop turns.
    await nextTurn();
  }
  return { fixes, skipped };
}
