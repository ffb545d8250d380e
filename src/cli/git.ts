import { UnreadableSource } from "../source/errors.js";
import type { Change, ChangedFile, Side, Surroundings } from "../review/change.js";
import { diskSource } from "../source/disk-source.js";
import type { FileSource } from "../source/file-source.js";
import { refuseOversized } from "../source/source-text.js";
import { gitSync } from "../support/git.js";
import { treeSurroundings, workTreeSurroundings } from "./checking/surroundings.js";
import { UsageError } from "./exit.js";

/** Undoes whatever a user's configuration changes about a diff, and keeps git from running other programs. */
const PLAIN_DIFF = [
  ...["diff", "--no-color", "--no-ext-diff"],
  ...["--no-textconv", "--no-relative", "--ignore-submodules", "--find-renames", "--diff-algorithm=myers"],
  ...["--src-prefix=a/", "--dst-prefix=b/"],
];

function tryGit(folder: string, args: string[]): { output?: Buffer; complaint: string } {
  const { output, complaint } = gitSync(folder, args, { isOwnCheckout: true });
  return complaint === undefined ? { output, complaint: "" } : { complaint };
}

function git(folder: string, ...args: string[]): Buffer {
  const { output, complaint } = tryGit(folder, args);
  if (!output) throw new UsageError(`git failed in ${folder}: ${complaint}`);
  return output;
}

function records(output: Buffer): string[] {
  return output.toString().split("\0").slice(0, -1);
}

export function workTreeRoot(folder: string, flag: string): string {
  const { output, complaint } = tryGit(folder, ["rev-parse", "--show-toplevel"]);
  if (!output)
    throw new UsageError(`${flag} needs a git repository with a work tree. In ${folder}, git says: ${complaint}`);
  return output.toString().replace(/\n$/, "");
}

export function resolveCommit(root: string, revision: string): string {
  const { output } = tryGit(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
  if (!output) throw new UsageError(`${revision} is no commit of this repository. Check its spelling, or fetch it.`);
  return output.toString().trim();
}

export function mergeBaseWithHead(root: string, commit: string): string {
  const { output } = tryGit(root, ["merge-base", commit, "HEAD"]);
  if (output) return output.toString().trim();
  throw new UsageError(
    `HEAD and ${commit.slice(0, 10)} share no history here. In a shallow clone, run \`git fetch --unshallow\`` +
      " or give actions/checkout `fetch-depth: 0`.",
  );
}

/** The index as a tree, and the commits that it would follow: two during a merge, and the empty tree at first. */
export function stagedTree(root: string): { tree: string; parents: string[] } {
  if (git(root, "ls-files", "--unmerged").length > 0) {
    throw new UsageError("The index has unresolved conflicts. Resolve them and stage the result, then check again.");
  }
  const objectOf = (...args: string[]): string =>
    git(root, ...args)
      .toString()
      .trim();
  const parents = ["HEAD", "MERGE_HEAD"].flatMap(
    (name) => tryGit(root, ["rev-parse", "--verify", "--quiet", name]).output?.toString().trim() ?? [],
  );
  return { tree: objectOf("write-tree"), parents: parents.length > 0 ? parents : [objectOf("mktree")] };
}

/** The files of a commit or a tree. */
export function gitSource(root: string, commit: string): FileSource {
  const entries = (path: string): { isFile: boolean; object: string; size: number; path: string }[] =>
    records(git(root, "--literal-pathspecs", "ls-tree", "-rlz", "--full-tree", commit, "--", path)).map((record) => {
      const tab = record.indexOf("\t");
      const [mode = "", , object = "", size] = record.slice(0, tab).split(/ +/);
      return { isFile: mode.startsWith("100"), object, size: Number(size), path: record.slice(tab + 1) };
    });
  const read = (path: string): Uint8Array | undefined => {
    const entry = entries(path).find((candidate) => candidate.path === path);
    if (!entry) return undefined;
    if (!entry.isFile) throw new UnreadableSource("a symbolic link or submodule, not a file; put the file itself here");
    refuseOversized(entry.size);
    return git(root, "cat-file", "blob", entry.object);
  };
  return {
    list: (folder) =>
      Promise.resolve(`${folder}/`).then((path) => entries(path).flatMap((entry) => (entry.isFile ? entry.path : []))),
    read: (path) => Promise.resolve(path).then(read),
  };
}

/** What the work tree changes, committed or not, against a commit. */
export function workTreeChange(root: string, commit: string): Change {
  const files = changedFiles(root, commit);
  for (const path of records(git(root, "ls-files", "--others", "--exclude-standard", "-z"))) {
    files.set(path, { path, status: files.has(path) ? "modified" : "added" });
  }
  return changeOf(files, { base: gitSource(root, commit), head: diskSource(root) }, workTreeSurroundings(root));
}

/** Never looks at the work tree. */
export function treeChange(root: string, base: string, head: string): Change {
  const sources = { base: gitSource(root, base), head: gitSource(root, head) };
  return changeOf(changedFiles(root, base, head), sources, treeSurroundings(root, head));
}

function changeOf(
  files: Map<string, ChangedFile>,
  sources: Record<Side, FileSource>,
  surroundings: Surroundings,
): Change {
  return { files: [...files.values()], surroundings, read: (side, path) => sources[side].read(path) };
}

/** Between two trees, or between one and the work tree. */
function changedFiles(root: string, ...trees: string[]): Map<string, ChangedFile> {
  const patches = patchesByPath(git(root, ...PLAIN_DIFF, "--unified=3", ...trees, "--", "*.java").toString());
  const fields = records(git(root, ...PLAIN_DIFF, "--name-status", "-z", ...trees, "--"));
  const files = new Map<string, ChangedFile>();
  for (let i = 0; i < fields.length;) {
    const status = fields[i++] as string;
    const previousPath = status.startsWith("R") ? fields[i++] : undefined;
    const path = fields[i++] as string;
    const patch = status === "R100" ? "" : status === "T" ? undefined : patches.get(path);
    files.set(path, {
      path,
      previousPath,
      patch,
      status: status === "A" ? "added" : status === "D" ? "removed" : "modified",
    });
  }
  return files;
}

/** A file whose name git quotes is left without a patch, and its texts are compared instead. */
function patchesByPath(diff: string): Map<string, string> {
  const patches = new Map<string, string>();
  for (const section of diff.split("\ndiff --git ")) {
    const hunks = section.indexOf("\n@@ ");
    const path = /\n\+\+\+ b\/([^\t\n]*)\t?$/.exec(section.slice(0, hunks))?.[1];
    if (hunks >= 0 && path !== undefined) patches.set(path, section.slice(hunks + 1));
  }
  return patches;
}
