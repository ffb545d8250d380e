import type { JavaFile } from "../file.js";

/** The other files of a repository, as seen from one of them. `repository/` implements it. */
export interface Neighbours {
  /**
   * The file that should declare a top-level class, judged by paths alone. It is read and parsed when the
   * result is called, and is undefined if it cannot be had. `ownPackage` is that of the file that asks.
   */
  locate(packageName: string, className: string, ownPackage: string): (() => JavaFile | undefined) | undefined;
  /** The packages that have a file for a class of this name. It reads those files. */
  packagesWith(className: string): string[];
  /** The texts of the files with this name in the file's folder and those above it, nearest first. */
  textsAbove(fileName: string): string[];
}
