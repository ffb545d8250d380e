import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { UnreadableSource } from "../../source/errors.js";
import { type Skipped } from "../../rulebook/skipped.js";
import { decodeSource, refuseOversized } from "../../source/source-text.js";
import { isFolder, isWithin } from "../workspace.js";
import { isJavaPath } from "../../source/file-source.js";

/** One .gitignore. `folder` ends in a separator. */
interface IgnoreFile {
  folder: string;
  patterns: Ignore;
}

export interface Listing {
  files: string[];
  skipped: Skipped[];
}

/** The Java files below `target` that git does not ignore, as absolute paths. */
export function listJavaFiles(target: string, root: string, isWanted = isJavaPath): Listing {
  const listing: Listing = { files: [], skipped: [] };
  const inherited = ignoreFilesAbove(target, root);
  // Naming an ignored folder is asking for it.
  walk(target, isIgnored(target + sep, inherited) ? [] : inherited, listing, isWanted);
  return listing;
}

/** Throws UnreadableSource. */
export function readJavaFile(path: string): string {
  try {
    const status = statSync(path);
    if (!status.isFile()) throw new UnreadableSource("not a regular file");
    refuseOversized(status.size);
    return decodeSource(readFileSync(path));
  } catch (error) {
    throw error instanceof UnreadableSource ? error : new UnreadableSource(systemReason(error));
  }
}

function systemReason(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  return code === "ENOENT" ? "not found; if it is a link, mend its target" : `cannot be opened (${code})`;
}

function walk(folder: string, inherited: IgnoreFile[], listing: Listing, isWanted: (name: string) => boolean): void {
  let entries: Dirent[];
  let ignoreFiles = inherited;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
    if (entries.some((entry) => entry.name === ".gitignore" && entry.isFile())) {
      ignoreFiles = [...readIgnoreFile(folder, ".gitignore"), ...inherited];
    }
  } catch (error) {
    listing.skipped.push({ path: folder, kind: "unreadable", reason: systemReason(error) });
    return;
  }
  for (const entry of entries) {
    const path = join(folder, entry.name);
    const isLinkToFolder = entry.isSymbolicLink() && isFolder(path);
    if (entry.name === ".git" || !(entry.isDirectory() || isLinkToFolder || isWanted(entry.name))) continue;
    if (isIgnored(entry.isDirectory() ? path + sep : path, ignoreFiles)) {
      listing.skipped.push({ path, kind: "ignored", reason: "ignored by git" });
    } else if (isLinkToFolder) {
      listing.skipped.push({ path, kind: "ignored", reason: "a link to a folder; name it to have it checked" });
    } else if (entry.isDirectory()) walk(path, ignoreFiles, listing, isWanted);
    else listing.files.push(path);
  }
}

/** The nearest file that has an opinion decides. */
function isIgnored(path: string, ignoreFiles: IgnoreFile[]): boolean {
  for (const { folder, patterns } of ignoreFiles) {
    if (path === folder) continue;
    const { ignored, unignored } = patterns.test(path.slice(folder.length).replaceAll(sep, "/"));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function ignoreFilesAbove(target: string, root: string): IgnoreFile[] {
  const files: IgnoreFile[] = [];
  for (let folder = target; folder !== root && isWithin(root, folder);) {
    folder = dirname(folder);
    files.push(...readIgnoreFile(folder, ".gitignore"));
  }
  return isWithin(root, target) ? [...files, ...readIgnoreFile(root, ".git/info/exclude")] : files;
}

function readIgnoreFile(folder: string, name: string): IgnoreFile[] {
  const path = join(folder, name);
  if (!existsSync(path)) return [];
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(path, "utf8"));
  return [{ folder: folder.endsWith(sep) ? folder : folder + sep, patterns }];
}
