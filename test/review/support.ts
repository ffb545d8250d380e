import { structuredPatch } from "diff";
import { localAnalyzer } from "../../src/analysis/analyzer.js";
import type { Change, ChangedFile, Surroundings } from "../../src/review/change.js";
import { loadConfiguration } from "../../src/rulebook/configuration.js";
import { memorySource } from "../../src/source/file-source.js";
import type { Review } from "../../src/review/finding.js";
import { reviewChange } from "../../src/review/review-change.js";
import { optedIn } from "../support/sample-settings.js";

export type Files = Record<string, string | Uint8Array>;

export function javaClass(members: string, name = "Exports"): string {
  return `import java.io.File;\n\nclass ${name} {${members}\n}\n`;
}

interface ChangeOptions {
  /** New path to old path. */
  renames?: Record<string, string>;
  withPatches?: boolean;
}

/** Records in `reads` what the review asks for. */
export function changeBetween(base: Files, head: Files, options: ChangeOptions = {}): Change & { reads: string[] } {
  const { renames = {}, withPatches = true } = options;
  const paths = new Set([
    ...Object.keys(base).filter((path) => !Object.values(renames).includes(path)),
    ...Object.keys(head),
  ]);
  const files = [...paths].flatMap((path): ChangedFile[] => {
    const [before, after] = [base[renames[path] ?? path], head[path]];
    if (before === after && !renames[path]) return [];
    const status = before === undefined ? "added" : after === undefined ? "removed" : "modified";
    return [
      { path, previousPath: renames[path], status, patch: withPatches ? patchBetween(before, after) : undefined },
    ];
  });
  const sources = { base: memorySource(base), head: memorySource(head) };
  const reads: string[] = [];
  const surroundings: Surroundings = {
    list: async () => ({ paths: Object.keys(head), isWhole: true }),
    read: (others) => Promise.all(others.map((path) => (reads.push(`other ${path}`), sources.head.read(path)))),
  };
  return {
    files,
    reads,
    surroundings,
    read: (side, path) => (reads.push(`${side} ${path}`), sources[side].read(path)),
  };
}

export function patchBetween(before: string | Uint8Array = "", after: string | Uint8Array = ""): string | undefined {
  if (typeof before !== "string" || typeof after !== "string") return undefined;
  const range = (start: number, count: number) => `${count === 0 ? start - 1 : start},${count}`;
  return structuredPatch("a", "b", before, after, "", "", { context: 3 })
    .hunks.flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ])
    .join("\n");
}

export async function review(change: Change, baseFiles: Files = {}): Promise<Review> {
  return reviewChange(change, await loadConfiguration(memorySource(optedIn(baseFiles))), localAnalyzer);
}

/** The review of a pull request that adds one class. */
export function reviewOfNew(members: string, path = "Exports.java"): Promise<Review> {
  return review(changeBetween({}, { [path]: javaClass(members) }));
}

export function places({ findings }: Review): string[] {
  return findings.map(({ path, line }) => `${path}:${line}`);
}

const MARK = / \/\/ flagged$/gm;

/** Takes the `// flagged` marks out of Java sources, and says where they stood. */
export function unmarked(files: Record<string, string>): { files: Record<string, string>; marks: string[] } {
  const entries = Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    files: Object.fromEntries(entries.map(([path, text]) => [path, text.replace(MARK, "")])),
    marks: entries.flatMap(([path, text]) =>
      text.split("\n").flatMap((line, i) => (line.match(MARK) ? `${path}:${i + 1}` : [])),
    ),
  };
}
