import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeJava } from "../src/source/decode.js";

/** The rows of a tab-separated file, by the names in its first line. */
export function readTable(path: string): Record<string, string>[] {
  const [header, ...rows] = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])));
}

/** `clones` holds each repository in a folder named owner+name. */
export function fileAt(clones: string, repository: string, revision: string, path: string): string {
  const clone = join(clones, repository.replace("/", "+"));
  const gitDir = [".git", ".", "repo", "repo/.git"]
    .map((end) => join(clone, end))
    .find((dir) => existsSync(join(dir, "HEAD")));
  if (!gitDir) throw new Error(`${clone} is no clone of ${repository}.`);
  return decodeJava(execFileSync("git", ["--git-dir", gitDir, "show", `${revision}:${path}`], { maxBuffer: 1 << 28 }));
}
