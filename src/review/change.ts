export interface ChangedFile {
  path: string;
  /** The path in the base, if the file was renamed. */
  previousPath?: string;
  status: "added" | "modified" | "removed";
  /** The hunks of a unified diff; empty if the text did not change, and absent if none is at hand. */
  patch?: string;
}

export type Side = "base" | "head";

/** The difference between a merge base and a head. */
export interface Change {
  files: ChangedFile[];
  /** Called at most once for a side and path. Throws UnreadableSource to have the file named as skipped. */
  read(side: Side, path: string): Promise<Uint8Array | undefined>;
  /** Without them, types come from the changed files alone. */
  surroundings?: Surroundings;
}

/** All of the head's files, for the types that they declare. */
export interface Surroundings {
  list(): Promise<{ paths: string[]; isWhole: boolean }>;
  /** Only listed paths are asked for. Undefined for a file that cannot be read. */
  read(paths: readonly string[]): Promise<(Uint8Array | undefined)[]>;
}
