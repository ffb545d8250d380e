import { existsSync, realpathSync } from "node:fs";
import { sep } from "node:path";
import { git } from "../../support/git.js";
import { InputError } from "../../support/input-error.js";
import { FRUGAL } from "./blobs.js";

export interface Clone {
  /** Unique among those that are mined together. */
  name: string;
  gitDir: string;
  /** Undefined when there is no commit yet. */
  head: string | undefined;
  /** Its page on GitHub, if it was cloned from there. */
  url: string | undefined;
  isBare: boolean;
  isShallow: boolean;
}

export interface PastCommit {
  id: string;
  /** Empty for the first commit, and for the oldest of a shallow clone. */
  parent: string;
  /** When it was written, in seconds. A cherry-pick keeps this. */
  time: number;
  subject: string;
  reverts: string[];
  pickedFrom: string[];
}

export interface Bounds {
  since?: Date;
  maxCommits?: number;
}

/** Something that the reader of the results should know, such as what could not be read. */
export interface Note {
  repository: string;
  /** Notes with the same text are shown as one. */
  text: string;
  place?: string;
}

/** A repository that is named twice counts once. Throws InputError. */
export async function openRepositories(paths: readonly string[]): Promise<Clone[]> {
  const opened = new Map<string, Omit<Clone, "name">>();
  for (const path of paths) {
    const repository = await open(path);
    opened.set(repository.gitDir, repository);
  }
  const folders = [...opened.keys()].map((gitDir) => gitDir.replace(/[\\/]?\.git$/, "").split(sep));
  const nameOf = (parts: string[]): string => {
    const tail = (of: string[], length: number): string => of.slice(-length).join("/");
    let length = 1;
    const isTaken = (other: string[]): boolean => other !== parts && tail(other, length) === tail(parts, length);
    while (length < parts.length && folders.some(isTaken)) length++;
    return tail(parts, length);
  };
  return [...opened.values()].map((repository, i) => ({ name: nameOf(folders[i] ?? []), ...repository }));
}

async function open(path: string): Promise<Omit<Clone, "name">> {
  if (!existsSync(path))
    throw new InputError(path, undefined, "no such folder. Clone the repository, and name the clone.");
  const facts = await git(path, ["rev-parse", "--is-bare-repository", "--is-shallow-repository", "--absolute-git-dir"]);
  if (facts.complaint !== undefined) {
    throw new InputError(path, undefined, `git cannot open it (${facts.complaint}). Name the folder of a clone.`);
  }
  const [isBare, isShallow, ...rest] = facts.output.toString().slice(0, -1).split("\n");
  const gitDir = realpathSync(rest.join("\n"));
  const origin = (await git(gitDir, ["config", "--get", "remote.origin.url"])).output.toString().trim();
  const slug = /(?:^|[@/])github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin)?.[1];
  return {
    gitDir,
    head: await commitNamed(gitDir, "HEAD"),
    url: slug && `https://github.com/${slug}`,
    isBare: isBare === "true",
    isShallow: isShallow === "true",
  };
}

export async function commitNamed(gitDir: string, revision: string): Promise<string | undefined> {
  const { output, complaint } = await git(gitDir, [
    "rev-parse",
    "--verify",
    "--quiet",
    "--end-of-options",
    `${revision}^{commit}`,
  ]);
  return complaint === undefined ? output.toString().trim() : undefined;
}

/** The commits behind HEAD, newest first. A merge only repeats what its parents did. */
export async function listCommits(
  { name, gitDir, head, isBare, isShallow }: Clone,
  { since, maxCommits }: Bounds,
): Promise<{ commits: PastCommit[]; notes: Note[] }> {
  const notes: Note[] = [];
  const note = (text: string): number => notes.push({ repository: name, text });
  if (!head) {
    note("HEAD names no commit, so there is nothing to mine. Check out a branch that has history.");
    return { commits: [], notes };
  }
  if (isBare) note("This is a bare repository. Today's code is read from its HEAD commit.");
  if (isShallow) note("This is a shallow clone, so older fixes are missed. `git fetch --unshallow` brings them.");
  const { output, complaint } = await git(
    gitDir,
    [
      ...["rev-list", "--no-merges", "--encoding=UTF-8", "--format=%P%n%at%n%s%n%b%x00"],
      ...(since ? [`--max-age=${Math.max(0, Math.floor(since.getTime() / 1000))}`] : []),
      ...(maxCommits === undefined ? [] : [`--max-count=${maxCommits}`]),
      ...[head, "--"],
    ],
    { settings: FRUGAL },
  );
  if (complaint !== undefined) note(`Older history cannot be read (${complaint}). Fetch the repository again.`);
  return { commits: output.toString().split("\0").slice(0, -1).map(parseCommit), notes };
}

function parseCommit(record: string): PastCommit {
  const [header = "", parent = "", time, subject = ""] = record.trimStart().split("\n", 4);
  const idsAfter = (phrase: RegExp): string[] => [...record.matchAll(phrase)].map(([, id = ""]) => id);
  return {
    id: header.slice("commit ".length),
    parent,
    time: Number(time),
    subject: subject.slice(0, 200),
    reverts: idsAfter(/This reverts commit ([\da-f]{7,64})/g),
    pickedFrom: idsAfter(/cherry picked from commit ([\da-f]{7,64})/g),
  };
}

export interface TreeFile {
  path: string;
  blob: string;
}

export async function javaFilesAtHead({ name, gitDir, head }: Clone): Promise<{ files: TreeFile[]; notes: Note[] }> {
  if (!head) return { files: [], notes: [] };
  const { output, complaint } = await git(gitDir, ["ls-tree", "-rz", "--full-tree", head], { settings: FRUGAL });
  const files = output
    .toString()
    .split("\0")
    .flatMap((record) => {
      const [, blob, path] = /^100\d+ blob (\w+)\t(.*\.java)$/s.exec(record) ?? [];
      return blob && path ? [{ path, blob }] : [];
    });
  const text = `Part of HEAD cannot be listed (${complaint ?? ""}). Fetch the repository again.`;
  return { files, notes: complaint === undefined ? [] : [{ repository: name, text }] };
}
