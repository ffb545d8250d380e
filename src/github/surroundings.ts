import pLimit from "p-limit";
import { mayHoldTypes } from "../java/repository/repository-files.js";
import type { Surroundings } from "../review/change.js";
import { UnreadableSource } from "../source/errors.js";
import { PARALLEL_READS } from "./commit-source.js";
import type { GitObjects } from "./git-objects.js";

/** The files of a commit: one request to list them, and one for each batch of those that are not cached. */
export function surroundingsAt(objects: GitObjects, commit: string): Surroundings {
  const ids = new Map<string, string>();
  const limit = pLimit(PARALLEL_READS);
  const read = async (path: string): Promise<Uint8Array | undefined> => {
    const id = ids.get(path);
    try {
      return id === undefined ? undefined : await objects.blob(id);
    } catch (error) {
      if (error instanceof UnreadableSource) return undefined;
      throw error;
    }
  };
  return {
    async list() {
      const { entries, truncated } = await objects.below(commit);
      for (const { path, kind, sha } of entries) if (kind === "file" && mayHoldTypes(path)) ids.set(path, sha);
      return { paths: [...ids.keys()], isWhole: !truncated };
    },
    async read(paths) {
      await objects.prefetch(paths.flatMap((path) => ids.get(path) ?? []));
      return limit.map(paths, read);
    },
  };
}
