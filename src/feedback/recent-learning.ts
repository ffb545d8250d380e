// Each vote has its rule refined from the start, and the proposal's check learns it once more. Since a result follows
// from the examples alone, the latest ones are kept.

import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Place } from "../learn/errors.js";
import { type Learning, learnInFull, type LearnInput } from "../learn/learn-rule.js";
import { reasonsFor } from "../learn/reasons.js";

type Folder = Pick<LearnInput, "id" | "examples" | "libraryExamples" | "context">;

const results = new LRUCache<string, object>({ max: 100, ttl: 60 * 60 * 1000, ttlAutopurge: true });

export function learnOrRecall(folder: Folder, { confirmWithSolver = false } = {}): Promise<Learning> {
  return recalled(folder, ["rule", confirmWithSolver], () => learnInFull({ ...folder, confirmWithSolver }));
}

export function findOrRecallReasons(folder: Folder, place: Place, most: number): ReturnType<typeof reasonsFor> {
  return recalled(folder, ["reasons", place.file, place.line, most], () => reasonsFor(folder, place, most));
}

async function recalled<Result extends object>(
  { id, examples, libraryExamples, context = [] }: Folder,
  question: unknown[],
  work: () => Promise<Result>,
): Promise<Result> {
  const files = [examples, libraryExamples, context].map((set) =>
    set?.map(({ name, text }) => `${name}\0${text}`).sort(),
  );
  const key = createHash("sha256")
    .update(JSON.stringify([id, files, question]))
    .digest("hex");
  const known = results.get(key) as Result | undefined;
  if (known) return known;
  const result = await work();
  results.set(key, result);
  return result;
}
