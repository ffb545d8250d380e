import { BUILD_FILES, LOMBOK_CONFIG, mayHoldTypes, pathsByName } from "../java/repository/repository-files.js";
import { WORD_CHARACTER } from "../java/syntax/lexer.js";
import { UnreadableSource } from "../source/errors.js";
import { decodeSource } from "../source/source-text.js";
import type { Change, Side } from "./change.js";
import type { FilePair } from "./file-pair.js";

const WORDS = new RegExp(`${WORD_CHARACTER}+`, "g");

/** The files around a change, on both of its sides, as far as they have been listed and read. */
export class OtherFiles {
  /** False if the repository has more files than could be listed. */
  isListedWhole = true;
  private byName: Record<Side, Map<string, string[]>> | undefined;
  private readonly changed: Map<string, FilePair>;
  /** Null for a file that cannot be read. The head's texts stand for the base's, unless the file changed. */
  private readonly texts: Record<Side, Map<string, string | null>> = { base: new Map(), head: new Map() };
  private readonly wordsByText = new Map<string, string[]>();

  constructor(
    private readonly change: Change,
    private readonly pairs: readonly FilePair[],
  ) {
    const inBase = pairs.filter(({ file }) => file.status !== "added");
    this.changed = new Map(inBase.map((pair) => [pair.pathOn("base"), pair]));
  }

  get isListed(): boolean {
    return this.byName !== undefined;
  }

  /** How many files have been read for their types. */
  get size(): number {
    return this.texts.head.size + this.texts.base.size;
  }

  async list(): Promise<void> {
    const changed = this.pairs.filter(({ file }) => file.status !== "removed").map(({ file }) => file.path);
    const { paths, isWhole } = (await this.change.surroundings?.list()) ?? { paths: [], isWhole: true };
    const gone = new Set([...changed, ...this.changed.keys()]);
    const unchanged = paths.filter((path) => mayHoldTypes(path) && !gone.has(path));
    this.isListedWhole = isWhole;
    this.byName = {
      head: pathsByName([...unchanged, ...changed]),
      base: pathsByName([...unchanged, ...this.changed.keys()]),
    };
  }

  /** Every path that a name in one of these texts could lead to. Undefined until the files are listed. */
  pathsNamedIn(side: Side, texts: readonly string[]): string[] | undefined {
    const byName = this.byName?.[side];
    if (!byName) return undefined;
    const names = new Set([LOMBOK_CONFIG, ...BUILD_FILES, ...texts.flatMap((text) => this.fileNamesIn(text))]);
    return [...names].flatMap((name) => byName.get(name) ?? []);
  }

  /** Undefined if it has not been read. */
  text(side: Side, path: string): string | null | undefined {
    return this.texts[this.homeOf(side, path)].get(path);
  }

  async read(side: Side, paths: readonly string[]): Promise<void> {
    const ofHead = paths.filter((path) => this.homeOf(side, path) === "head");
    const contents = await (this.change.surroundings?.read(ofHead) ?? this.readChanged(ofHead));
    ofHead.forEach((path, i) => this.texts.head.set(path, textOf(contents[i])));
    for (const path of paths.filter((path) => this.homeOf(side, path) === "base")) {
      this.texts.base.set(path, (await this.changed.get(path)?.textOrEmpty("base")) ?? null);
    }
  }

  private readChanged(paths: readonly string[]): Promise<Buffer[]> {
    const textAt = async (path: string): Promise<string> =>
      (await this.pairs.find(({ file }) => file.path === path)?.textOrEmpty("head")) ?? "";
    return Promise.all(paths.map(async (path) => Buffer.from(await textAt(path))));
  }

  private homeOf(side: Side, path: string): Side {
    return side === "base" && this.changed.has(path) ? "base" : "head";
  }

  private fileNamesIn(text: string): string[] {
    let names = this.wordsByText.get(text);
    if (!names) {
      const isFileName = (name: string): boolean =>
        !!this.byName && (this.byName.head.has(name) || this.byName.base.has(name));
      names = [...new Set(text.match(WORDS))].map((word) => `${word}.java`).filter(isFileName);
      this.wordsByText.set(text, names);
    }
    return names;
  }
}

function textOf(bytes: Uint8Array | undefined): string | null {
  try {
    return bytes ? decodeSource(bytes) : null;
  } catch (error) {
    if (error instanceof UnreadableSource) return null;
    throw error;
  }
}
