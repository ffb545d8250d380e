import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { UnreadableSource } from "./errors.js";
import { InputError } from "../support/input-error.js";
import type { FileSource } from "./file-source.js";
import { refuseOversized } from "./source-text.js";

/** The files below `root`. Like a commit, it has no symbolic links to files, which could lead anywhere. */
export function diskSource(root: string): FileSource {
  const list = (folder: string): string[] =>
    (unlessAbsent(folder, () => readdirSync(resolve(root, folder), { withFileTypes: true })) ?? []).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return entry.name.startsWith(".") ? [] : list(path);
      return entry.isFile() ? [path] : [];
    });
  return {
    list: (folder) => Promise.resolve(folder).then(list),
    read: (path) => Promise.resolve(path).then(() => unlessAbsent(path, () => readRegularFile(resolve(root, path)))),
  };
}

function readRegularFile(path: string): Uint8Array | undefined {
  const status = lstatSync(path, { throwIfNoEntry: false });
  if (!status) return undefined;
  if (!status.isFile()) throw new UnreadableSource("a symbolic link or folder, not a file; put the file itself here");
  refuseOversized(status.size);
  return readFileSync(path);
}

function unlessAbsent<T>(path: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw new InputError(path, undefined, `cannot be read (${code}). Check its permissions.`);
  }
}
