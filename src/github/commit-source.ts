import pLimit from "p-limit";
import type { FileSource } from "../source/file-source.js";
import type { GitObjects, Tree, TreeEntry } from "./git-objects.js";

export const PARALLEL_READS = 8;

/**
 * The files of a commit or a branch. It lists only the top-level folders that are asked about, and
 * follows no symbolic link. A branch is read once, so all answers are of the same commit.
 */
export function commitSource(objects: GitObjects, ref: string): FileSource {
  const limit = pLimit(PARALLEL_READS);
  const folders = new Map<string, Promise<TreeEntry[]>>();
  let root: Promise<Tree> | undefined;

  async function listTop(name: string): Promise<TreeEntry[]> {
    const top = (await (root ??= objects.root(ref))).entries.find((entry) => entry.path === name);
    if (top?.kind !== "folder") return top ? [top] : [];
    const { entries, truncated } = await objects.below(top.sha);
    if (truncated) throw new Error(`${name} holds more files than GitHub will list`);
    return entries.map((entry) => ({ ...entry, path: `${name}/${entry.path}` }));
  }

  async function filesAround(path: string): Promise<TreeEntry[]> {
    const [name = ""] = path.split("/");
    const entries = folders.get(name) ?? listTop(name);
    folders.set(name, entries);
    return (await entries).filter((entry) => entry.kind === "file");
  }

  return {
    async list(folder) {
      return (await filesAround(folder)).map((file) => file.path).filter((path) => path.startsWith(`${folder}/`));
    },
    async read(path) {
      const file = (await filesAround(path)).find((entry) => entry.path === path);
      return file && limit(() => objects.blob(file.sha));
    },
  };
}
