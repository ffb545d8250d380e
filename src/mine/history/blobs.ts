import { decodeJava } from "../../source/decode.js";
import { UnreadableSource } from "../../source/errors.js";
import { startGit } from "../../support/git.js";

/** Larger sources are nearly always generated, and one of them would cost as much as a hundred others. */
export const MAX_FILE_BYTES = 2 ** 20;

/** Settings that bound git's memory on a long history. */
export const FRUGAL = [
  `core.bigFileThreshold=${MAX_FILE_BYTES}`,
  "core.deltaBaseCacheLimit=32m",
  "core.packedGitWindowSize=8m",
  "core.packedGitLimit=32m",
];

const MISSING = "its object is missing or damaged. Fetch the repository again, without `--filter`.";
const TOO_LARGE = `the file is larger than ${MAX_FILE_BYTES / 2 ** 20} MB.`;

/** The sources with these object ids, in order, streamed from `git cat-file`. */
export async function* readSources(gitDir: string, ids: readonly string[]): AsyncGenerator<string | UnreadableSource> {
  let count = 0;
  while (count < ids.length) {
    for await (const bytes of readBlobs(gitDir, ids.slice(count))) {
      count++;
      yield typeof bytes === "string" ? new UnreadableSource(bytes) : decoded(bytes);
    }
    // A damaged object ends git, which is then started again behind it.
    if (count++ < ids.length) yield new UnreadableSource(MISSING);
  }
}

function decoded(bytes: Buffer): string | UnreadableSource {
  try {
    return decodeJava(bytes);
  } catch (error) {
    if (error instanceof UnreadableSource) return error;
    throw error;
  }
}

/** Each object's bytes, or why there are none. */
async function* readBlobs(gitDir: string, ids: readonly string[]): AsyncGenerator<Buffer | string> {
  const child = startGit(gitDir, ["cat-file", "--batch"], { input: `${ids.join("\n")}\n`, settings: FRUGAL });
  child.on("error", () => undefined).stderr.resume();
  let buffered: Buffer = Buffer.alloc(0);
  let toDiscard = 0;
  try {
    for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
      buffered = Buffer.concat([buffered, chunk]);
      for (;;) {
        const discarded = Math.min(toDiscard, buffered.length);
        [buffered, toDiscard] = [buffered.subarray(discarded), toDiscard - discarded];
        const body = buffered.indexOf("\n") + 1;
        if (body === 0) break;
        const size = Number(buffered.toString("latin1", 0, body).split(" ")[2]);
        if (Number.isNaN(size)) yield MISSING;
        else if (size > MAX_FILE_BYTES) yield TOO_LARGE;
        else if (buffered.length < body + size) break;
        else yield buffered.subarray(body, body + size);
        toDiscard = Number.isNaN(size) ? body : body + size + 1;
      }
    }
  } finally {
    child.kill();
  }
}

export interface Versions {
  before: string;
  after: string;
}

/** Both texts of each file, given both of its object ids. */
export async function* readVersions<File extends { blobs: Versions }>(
  gitDir: string,
  files: readonly File[],
): AsyncGenerator<[File, Versions | UnreadableSource]> {
  const ids = files.flatMap(({ blobs }) => [blobs.before, blobs.after]);
  let [index, before]: [number, string | UnreadableSource | undefined] = [0, undefined];
  for await (const after of readSources(gitDir, ids)) {
    if (before === undefined) {
      before = after;
      continue;
    }
    const texts = typeof before !== "string" ? before : typeof after !== "string" ? after : { before, after };
    yield [files[index++] as File, texts];
    before = undefined;
  }
}
