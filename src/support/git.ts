// Every run of git starts here, so that no setting or inherited variable can change its output or make it run a program.

import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { devNull } from "node:os";
import { InputError } from "./input-error.js";

export interface GitOptions {
  input?: string;
  /** More output counts as a failure. */
  maxBytes?: number;
  /** Such as `core.bigFileThreshold=1m`. */
  settings?: readonly string[];
  /**
   * For the checkout that the user works in. There, a partial clone may fetch what it lacks, and a hook is shown
   * the index that is being committed.
   */
  isOwnCheckout?: boolean;
}

export interface GitResult {
  /** What git printed, even if it then failed. */
  output: Buffer;
  /** Set when it failed. */
  complaint?: string;
  /** Whether it failed by printing more than `maxBytes`. */
  isTooLong?: true;
}

const MAX_BYTES = 400 * 2 ** 20;
const MAX_COMPLAINT = 2000;

/**
 * A repository's own configuration can name programs. With these and plumbing commands alone, git runs none.
 * Comparing a work tree still runs its clean filters, without which the result would be wrong.
 */
const SETTINGS = [
  "core.fsmonitor=false",
  `core.hooksPath=${devNull}`,
  "core.quotePath=false",
  "log.showSignature=false",
  "diff.suppressBlankEmpty=false",
];

/** A partial clone would otherwise fetch what it lacks, through a program that it may choose. */
const OFFLINE = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none", GIT_TERMINAL_PROMPT: "0" };
/** Set inside a hook, these would point git at another repository, or change what its arguments mean. */
const INHERITED = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|DIFF_OPTS|\w+_PATHSPECS)$/;

export async function git(folder: string, args: readonly string[], options: GitOptions = {}): Promise<GitResult> {
  const { maxBytes = MAX_BYTES } = options;
  const child = startGit(folder, args, options);
  const chunks: Buffer[] = [];
  let [size, errors] = [0, ""];
  child.stdout.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size > maxBytes) child.kill();
    else chunks.push(chunk);
  });
  child.stderr.on("data", (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(-MAX_COMPLAINT)));
  const status = await new Promise<number | null>((resolve, reject) => {
    child.on("close", resolve).on("error", (error) => {
      reject(notRunnable(error));
    });
  });
  return size > maxBytes ? tooMuch(maxBytes) : resultOf(status, Buffer.concat(chunks), errors);
}

export function gitSync(folder: string, args: readonly string[], options: GitOptions = {}): GitResult {
  const { input, maxBytes = MAX_BYTES } = options;
  const run = spawnSync("git", argumentsOf(folder, args, options), {
    env: environmentOf(options),
    input,
    maxBuffer: maxBytes,
  });
  const error: NodeJS.ErrnoException | undefined = run.error;
  if (error?.code === "ENOBUFS") return tooMuch(maxBytes);
  if (error && error.code !== "EPIPE") throw notRunnable(error);
  return resultOf(run.status, run.stdout, run.stderr.toString().slice(-MAX_COMPLAINT));
}

/** For output that is read as it comes. */
export function startGit(folder: string, args: readonly string[], options: GitOptions): ChildProcessWithoutNullStreams {
  const child = spawn("git", argumentsOf(folder, args, options), { env: environmentOf(options) });
  // When git ends early, its exit status tells why.
  child.stdin.on("error", () => undefined).end(options.input ?? "");
  return child;
}

function argumentsOf(folder: string, args: readonly string[], { settings = [] }: GitOptions): string[] {
  const flags = [...SETTINGS, ...settings].flatMap((setting) => ["-c", setting]);
  return ["-C", folder, "--no-pager", "--no-replace-objects", ...flags, ...args];
}

function environmentOf({ isOwnCheckout }: GitOptions): NodeJS.ProcessEnv {
  const harmless = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  if (!isOwnCheckout) return { ...harmless, ...OFFLINE, LC_ALL: "C" };
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE } = process.env;
  // Alone, as a hook in a linked work tree has it, GIT_DIR makes any folder pass for the root.
  return { ...harmless, ...(GIT_WORK_TREE && { GIT_DIR, GIT_WORK_TREE }), GIT_INDEX_FILE, LC_ALL: "C" };
}

function resultOf(status: number | null, output: Buffer, errors: string): GitResult {
  return status === 0 ? { output } : { output, complaint: /^fatal: (.*)/m.exec(errors)?.[1] ?? errors.trim() };
}

function tooMuch(maxBytes: number): GitResult {
  return { output: Buffer.alloc(0), complaint: `more than ${maxBytes / 2 ** 20} MB of output`, isTooLong: true };
}

function notRunnable({ message }: Error): InputError {
  return new InputError("git", undefined, `could not be run (${message}). Check that it is installed.`);
}
