import { fileNameOf } from "./locate.js";

export interface TextFile {
  /** From the repository's root, separated by "/". */
  path: string;
  text: string;
}

/** Synchronous access to the files that types can come from. */
export interface RepositoryFiles {
  /** The paths of the files that have this name. */
  pathsNamed: (fileName: string) => readonly string[];
  /** Undefined if the file cannot be read. */
  text: (path: string) => string | undefined;
}

export const LOMBOK_CONFIG = "lombok.config";

/** They state the Java level, and so which of the JDK's types there are. */
export const BUILD_FILES = ["pom.xml", "build.gradle", "build.gradle.kts", "build.xml"];

export function mayHoldTypes(path: string): boolean {
  return path.endsWith(".java") || [LOMBOK_CONFIG, ...BUILD_FILES].includes(fileNameOf(path));
}

/** The paths are listed when the first one is needed. */
export function repositoryFiles(list: () => Iterable<string>, text: RepositoryFiles["text"]): RepositoryFiles {
  let byName: Map<string, string[]> | undefined;
  return { pathsNamed: (fileName) => (byName ??= pathsByName(list())).get(fileName) ?? [], text };
}

export function filesInMemory(files: readonly TextFile[]): RepositoryFiles {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  return repositoryFiles(
    () => texts.keys(),
    (path) => texts.get(path),
  );
}

export function pathsByName(paths: Iterable<string>): Map<string, string[]> {
  const byName = new Map<string, string[]>();
  for (const path of paths) {
    const name = fileNameOf(path);
    if (!byName.get(name)?.push(path)) byName.set(name, [path]);
  }
  return byName;
}
