import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { devNull } from "node:os";
import { decodeJava } from "../../source/decode.js";
import { UnreadableSource } from "../../source/errors.js";
import { InputError } from "../../support/input-error.js";

/** Larger sources are nearly always generated, and one of them would cost as much as a hundred others. */
export const MAX_FILE_BYTES = 2 ** 20;

/** A repository's own configuration can name programs. With these and plumbing commands alone, git runs none. */
const SETTINGS = [
  "core.fsmonitor=false",
  `core.hooksPath=${devNull}`,
  "core.quotePath=false",
  "log.showSignature=false",
  "diff.suppressBlankEmpty=false",
  `core.bigFileThreshold=${MAX_FILE_BYTES}`,
  "core.deltaBaseCacheLimit=32m",
  "core.packedGitWindowSize=8m",
  "core.packedGitLimit=32m",
].flatMap((setting) => ["-c", setting]);

/** A partial clone would otherwise fetch what it lacks, through a program that it may choose. */
const OFFLINE = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none", GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" };
/** Set inside a hook, these would point git at another repository. */
const INHERITED = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|DIFF_OPTS|\w+_PATHSPECS)$/;

export interface GitResult {
  /** What git printed, even if it then failed. */
  output: string;
  /** Set when it failed. */
  complaint?: string;
}

function start(folder: string, args: readonly string[], input: string): ChildProcessWithoutNullStreams {
  const inherited = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const child = spawn("git", ["-C", folder, "--no-pager", "--no-replace-objects", ...SETTINGS, ...args], {
    env: { ...Object.fromEntries(inherited), ...OFFLINE },
  });
  // When git ends early, its exit status tells why.
  child.stdin.on("error", () => undefined).end(input);
  return child;
}

function complaintOf(child: ChildProcessWithoutNullStreams): Promise<string | undefined> {
  let errors = "";
  child.stderr.on("data", (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(-2000)));
  return new Promise((resolve, reject) => {
    child.on("error", ({ message }) => {
      reject(new InputError("git", undefined, `could not be run (${message}). Check that it is installed.`));
    });
    child.on("close", (code) => {
      const fatal = /^fatal: (.*)/m.exec(errors)?.[1];
      resolve(code === 0 ? undefined : (fatal ?? errors.trim()));
    });
  });
}

/** Output past `maxBytes` counts as a failure. */
export async function git(folder: string, args: readonly string[], input = "", maxBytes = 2 ** 28): Promise<GitResult> {
  const child = start(folder, args, input);
  const chunks: Buffer[] = [];
  let size = 0;
  child.stdout.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size > maxBytes) child.kill();
    else chunks.push(chunk);
  });
  const complaint = await complaintOf(child);
  if (size > maxBytes) return { output: "", complaint: `more than ${maxBytes / 2 ** 20} MB of output` };
  return { output: Buffer.concat(chunks).toString(), complaint };
}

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
  const child = start(gitDir, ["cat-file", "--batch"], `${ids.join("\n")}\n`);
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
