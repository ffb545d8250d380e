import { JavaFile } from "../file.js";
import { SourceTree } from "../syntax/source-tree.js";
import type { Neighbours } from "../types/neighbours.js";
import { choosePath, folderOf, liesIn } from "./locate.js";
import { outlineText } from "./outline-text.js";
import { type RepositoryFiles, filesInMemory, type TextFile } from "./repository-files.js";

/**
 * Gives each file its neighbours, and parses a neighbour once, when it is first needed.
 * To learn what some graphs rest on, build them with a new Repository, and ask it for its `outlines`.
 */
export class Repository {
  private readonly parsed = new Map<string, JavaFile | undefined>();
  private readonly located = new Set<string>();
  private readonly settings = new Map<string, string | undefined>();

  constructor(
    private readonly files: RepositoryFiles,
    private readonly parse = (text: string): SourceTree => SourceTree.ofDeclarations(text),
  ) {}

  /** How many files it holds parsed. */
  get size(): number {
    return this.parsed.size;
  }

  /** A file that has no place in the repository has the empty path. */
  neighboursOf(path: string): Neighbours {
    return {
      locate: (packageName, className, ownPackage) => {
        const namesakes = this.files.pathsNamed(`${className}.java`);
        if (namesakes.length === 0) return undefined;
        const found = choosePath(namesakes, packageName, { path, packageName: ownPackage });
        if (found === undefined) return undefined;
        this.located.add(found);
        // Only its package line can tell what a file declares that does not lie where the package says.
        if (!liesIn(found, packageName) && this.fileAt(found)?.scope.imports.packageName !== packageName)
          return undefined;
        return () => this.fileAt(found);
      },
      packagesWith: (className) =>
        this.files.pathsNamed(`${className}.java`).map((other) => this.fileAt(other)?.scope.imports.packageName ?? ""),
      textsAbove: (fileName) =>
        this.files
          .pathsNamed(fileName)
          .filter((other) => path.startsWith(folderOf(other)))
          .sort((a, b) => b.length - a.length)
          .flatMap((other) => this.settingsAt(other) ?? []),
    };
  }

  /**
   * The files that were consulted so far, in order of path, with only those bodies that were entered.
   * From the same paths, they give the same graphs as the whole repository.
   */
  outlines(): TextFile[] {
    const outlines = [...this.settings].flatMap(([path, text]) => (text === undefined ? [] : { path, text }));
    for (const path of this.located) {
      const text = this.files.text(path);
      const keep = this.parsed.get(path)?.tree.enteredBodies() ?? [];
      if (text !== undefined) outlines.push({ path, text: outlineText(text, keep) });
    }
    return outlines.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  private fileAt(path: string): JavaFile | undefined {
    if (!this.parsed.has(path)) {
      const text = this.files.text(path);
      this.parsed.set(
        path,
        text === undefined ? undefined : new JavaFile(this.parse(text), this.neighboursOf(path), true),
      );
    }
    return this.parsed.get(path);
  }

  private settingsAt(path: string): string | undefined {
    if (!this.settings.has(path)) this.settings.set(path, this.files.text(path));
    return this.settings.get(path);
  }
}

/** Files in memory, as seen from `path`. Each must keep its file's name; its folder matters only among namesakes. */
export function neighboursIn(files: readonly TextFile[], path = ""): Neighbours {
  return new Repository(filesInMemory(files)).neighboursOf(path);
}
