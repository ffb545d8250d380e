import { join } from "node:path";
import { mayHoldTypes } from "../../java/repository/repository-files.js";
import type { Surroundings } from "../../review/change.js";
import { MAX_SOURCE_BYTES } from "../../source/limits.js";
import { git } from "../../support/git.js";
import { UsageError } from "../exit.js";
import { listedByGit, textAt } from "./repository-on-disk.js";

async function outputOf(root: string, args: string[], input?: string): Promise<Buffer> {
  const { output, complaint } = await git(root, args, { isOwnCheckout: true, input });
  if (complaint !== undefined) throw new UsageError(`git failed in ${root}: ${complaint}`);
  return output;
}

/** The files of a work tree that git tracks or would track. */
export function workTreeSurroundings(root: string): Surroundings {
  const contentOf = (path: string): Buffer | undefined => {
    const text = textAt(join(root, path));
    return text === undefined ? undefined : Buffer.from(text);
  };
  return {
    list() {
      const paths = listedByGit(root);
      return Promise.resolve({ paths: [...(paths ?? [])], isWhole: paths !== undefined });
    },
    read: (paths) => Promise.resolve(paths.map(contentOf)),
  };
}

/** The files of a commit or a tree. Each batch takes one run of git. */
export function treeSurroundings(root: string, tree: string): Surroundings {
  const ids = new Map<string, string>();
  return {
    async list() {
      const listing = await outputOf(root, ["ls-tree", "-rlz", "--full-tree", tree]);
      for (const [, id = "", size, path = ""] of listing
        .toString()
        .matchAll(/(?<=^|\0)100\d+ blob (\w+) +(\d+)\t([^\0]*)/g)) {
        if (mayHoldTypes(path) && Number(size) <= MAX_SOURCE_BYTES) ids.set(path, id);
      }
      return { paths: [...ids.keys()], isWhole: true };
    },
    async read(paths) {
      const input = paths.map((path) => `${ids.get(path) ?? "absent"}\n`).join("");
      const output = await outputOf(root, ["cat-file", "--batch=%(objectsize)"], input);
      let at = 0;
      return paths.map(() => {
        const start = output.indexOf("\n", at) + 1;
        const size = Number(output.toString("latin1", at, start));
        at = Number.isNaN(size) ? start : start + size + 1;
        return Number.isNaN(size) ? undefined : output.subarray(start, start + size);
      });
    },
  };
}
