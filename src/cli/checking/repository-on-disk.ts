import { existsSync, lstatSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { mayHoldTypes, type RepositoryFiles, repositoryFiles } from "../../java/repository/repository-files.js";
import { UnreadableSource } from "../../source/errors.js";
import { isJavaPath } from "../../source/file-source.js";
import { gitSync } from "../../support/git.js";
import { InputError } from "../../support/input-error.js";
import { isFolder, pathFrom } from "../workspace.js";
import { listJavaFiles, readJavaFile } from "./java-files.js";

/** Where types are looked for, as plain data that can be sent to a worker. Paths are absolute. */
export interface TypeSources {
  root: string;
  /** Files and folders to look in and around. The root alone stands for a whole repository. */
  targets: string[];
}

/** The files that git does not ignore, by their paths from the root. Nothing is listed or read until it is needed. */
export function filesOnDisk({ root, targets }: TypeSources): RepositoryFiles {
  const list = (): Iterable<string> => {
    const tracked = targets.includes(root) ? listedByGit(root) : undefined;
    if (tracked) return tracked;
    const folders = new Set(targets.map((target) => (isFolder(target) ? target : sourceRootOf(target))));
    const paths = [...folders].flatMap((folder) => (folder ? listJavaFiles(folder, root, mayHoldTypes).files : []));
    const loose = new Set(targets.filter((target) => !isFolder(target)).map((target) => dirname(target)));
    const siblings = [...loose].flatMap((folder) => javaFilesIn(folder));
    return new Set([...paths, ...siblings].map((path) => quickPathFrom(root, path)));
  };
  const { pathsNamed, text } = repositoryFiles(list, (path) => textAt(join(root, path)));
  // Git still lists a file whose deletion is not staged.
  const present = new Map<string, boolean>();
  const isPresent = (path: string): boolean => {
    if (!present.has(path)) present.set(path, existsSync(join(root, path)));
    return present.get(path) ?? false;
  };
  return { pathsNamed: (fileName) => pathsNamed(fileName).filter(isPresent), text };
}

/** Many times as fast as walking the folders. Undefined unless `root` is the top of a work tree. */
export function listedByGit(root: string): Set<string> | undefined {
  if (!existsSync(join(root, ".git"))) return undefined;
  const args = ["ls-files", "--cached", "--others", "--exclude-standard", "-z"];
  try {
    const { output, complaint } = gitSync(root, args, { isOwnCheckout: true });
    // During a merge, a file is listed once for each side.
    return complaint === undefined ? new Set(output.toString().split("\0").filter(mayHoldTypes)) : undefined;
  } catch (error) {
    // `check` works without git.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** `relative` would take longer than listing the files does. */
function quickPathFrom(root: string, path: string): string {
  return path.startsWith(`${root}/`) ? path.slice(root.length + 1) : pathFrom(root, path);
}

/** As in a commit, a symbolic link is no file: it could lead out of the repository. */
export function textAt(path: string): string | undefined {
  try {
    return existsSync(path) && lstatSync(path).isFile() ? readJavaFile(path) : undefined;
  } catch (error) {
    if (error instanceof UnreadableSource) return undefined;
    throw error;
  }
}

/** The folder that a file's package counts from, if the file lies where its package says. */
function sourceRootOf(file: string): string | undefined {
  const segments = /^[ \t]*package\s+([\w.]+)\s*;/m.exec(textAt(file) ?? "")?.[1]?.split(".");
  const folder = segments && join(dirname(file), ...segments.map(() => ".."));
  return folder && join(folder, ...segments) === dirname(file) ? folder : undefined;
}

function javaFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder).flatMap((name) => (isJavaPath(name) ? join(folder, name) : []));
  } catch {
    // A file can be read in a folder that cannot be listed.
    return [];
  }
}
