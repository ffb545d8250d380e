import { git } from "../../support/git.js";
import { FRUGAL, type Versions } from "./blobs.js";

/** Lines count from 1. An empty range starts at the line before it. */
export interface HunkRange {
  start: number;
  count: number;
}

export interface Hunk {
  before: HunkRange;
  after: HunkRange;
  removed: string[];
  added: string[];
}

export interface FilePatch {
  path: string;
  blobs: Versions;
  /** Undefined when git would not compare the file as text. */
  hunks: Hunk[] | undefined;
}

export type CommitPatch = { files: FilePatch[] } | { failure: "too-large" | "damaged"; complaint: string };

const MAX_PATCH_BYTES = 2 ** 25;
const DIFF = [
  ...["diff-tree", "--stdin", "-r", "--patch", "--unified=0", "--ignore-all-space", "--full-index", "--no-color"],
  ...["--no-ext-diff", "--no-textconv", "--ignore-submodules", "--find-renames", "-l200", "--diff-filter=MR"],
  ...["--src-prefix=a/", "--dst-prefix=b/", "--", "*.java"],
];

/** What each commit did to the Java files that it kept. A commit is an id, or an id and the parent to compare it with. */
export async function readPatches(gitDir: string, commits: readonly string[]): Promise<CommitPatch[]> {
  const { output, complaint, isTooLong } = await git(gitDir, DIFF, {
    input: `${commits.join("\n")}\n`,
    maxBytes: MAX_PATCH_BYTES,
    settings: FRUGAL,
  });
  if (complaint === undefined) {
    const parts = output.toString().split(/(?:^|\n)([\da-f]{40,64})(?=\n)/);
    const texts = new Map(parts.flatMap((id, i) => (i % 2 === 1 ? [[id, parts[i + 1] ?? ""]] : [])));
    return commits.map((commit) => ({ files: parsePatch(texts.get(commit.split(" ")[0] ?? "") ?? "") }));
  }
  if (commits.length === 1) return [{ failure: isTooLong ? "too-large" : "damaged", complaint }];
  // One bad commit ends git. Halving finds it and keeps the others.
  const half = commits.length >> 1;
  return [...(await readPatches(gitDir, commits.slice(0, half))), ...(await readPatches(gitDir, commits.slice(half)))];
}

function parsePatch(text: string): FilePatch[] {
  return text.split("\ndiff --git ").flatMap((section) => {
    const [header = "", ...hunks] = section.split("\n@@ ");
    const [, before, after, mode = "100"] = /\nindex (\w+)\.\.(\w+)(?: (\d+))?/.exec(header) ?? [];
    const isBinary = header.includes("\nBinary files ");
    if (!before || !after || !mode.startsWith("100") || (hunks.length === 0 && !isBinary)) return [];
    return [{ path: pathIn(header), blobs: { before, after }, hunks: isBinary ? undefined : hunks.map(parseHunk) }];
  });
}

function pathIn(header: string): string {
  // Without a rename, the first line holds the same path twice.
  const [both = ""] = header.split("\n", 1);
  const renamed = /\nrename to ([^\n]*)/.exec(header)?.[1];
  return renamed === undefined ? unquoted(both.slice((both.length + 1) / 2)).slice("b/".length) : unquoted(renamed);
}

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

function unquoted(path: string): string {
  if (!path.startsWith('"')) return path;
  return path
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}

function parseHunk(text: string): Hunk {
  const [header = "", ...lines] = text.split("\n");
  const rangeAfter = (sign: string): HunkRange => {
    const [start, count = 1] =
      header
        .slice(header.indexOf(sign) + 1)
        .split(" ", 1)[0]
        ?.split(",") ?? [];
    return { start: Number(start), count: Number(count) };
  };
  const linesWith = (sign: string): string[] => lines.flatMap((line) => (line.startsWith(sign) ? [line.slice(1)] : []));
  return { before: rangeAfter("-"), after: rangeAfter("+"), removed: linesWith("-"), added: linesWith("+") };
}
