import { UnreadableSource } from "../source/errors.js";
import type { Change, ChangedFile, Side } from "./change.js";
import { LineDiff } from "./line-diff.js";
import { unpatch } from "./unpatch.js";
import { decodeSource } from "../source/source-text.js";

/** Both versions of a changed file, each read when it is first needed. */
export class FilePair {
  /** Whether the head, once it is read, is UTF-8 with line feeds. GitHub is not known to keep anything else intact. */
  isPlainText = false;
  private readonly texts: Partial<Record<Side, Promise<string>>> = {};
  private lineDiff: Promise<LineDiff> | undefined;
  private patch: string | undefined;

  constructor(
    readonly file: ChangedFile,
    private readonly change: Change,
  ) {
    this.patch = file.patch;
  }

  pathOn(side: Side): string {
    return side === "base" ? (this.file.previousPath ?? this.file.path) : this.file.path;
  }

  /** Empty on the side that lacks the file. Throws UnreadableSource. */
  text(side: Side): Promise<string> {
    return (this.texts[side] ??= this.read(side));
  }

  async textOrEmpty(side: Side): Promise<string> {
    try {
      return await this.text(side);
    } catch (error) {
      if (error instanceof UnreadableSource) return "";
      throw error;
    }
  }

  diff(): Promise<LineDiff> {
    return (this.lineDiff ??= this.compare());
  }

  /** Whether code that holds one of these names may have left the file. Costs no read. */
  mayHaveLost(names: readonly string[]): boolean {
    if (this.file.status === "added") return false;
    const removed = this.patch?.split("\n").filter((line) => line.startsWith("-"));
    return removed?.some((line) => names.some((name) => line.includes(name))) ?? true;
  }

  private async read(side: Side): Promise<string> {
    if (this.file.status === (side === "base" ? "added" : "removed")) return "";
    const undone = side === "base" ? await this.undoPatch() : undefined;
    if (undone !== undefined) return undone;
    const bytes = await this.change.read(side, this.pathOn(side));
    if (!bytes) throw new UnreadableSource("its content could not be found");
    const text = decodeSource(bytes);
    if (side === "head" && !hasGitsLines(bytes, text)) this.patch = undefined;
    if (side === "head") this.isPlainText = Buffer.from(text).equals(bytes);
    return text;
  }

  /** Saves reading the base, if the head is at hand. */
  private async undoPatch(): Promise<string | undefined> {
    if (this.file.status !== "removed" && !this.texts.head) return undefined;
    const head = await this.textOrEmpty("head");
    return this.patch ? unpatch(head, this.patch) : undefined;
  }

  private async compare(): Promise<LineDiff> {
    const head = await this.textOrEmpty("head");
    if (this.patch !== undefined) return LineDiff.fromPatch(this.patch);
    return LineDiff.between(await this.textOrEmpty("base"), head);
  }
}

/** Java ends a line at a lone carriage return too, and git does not. */
function hasGitsLines(bytes: Uint8Array, text: string): boolean {
  let lineFeeds = 0;
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) lineFeeds++;
  return lineFeeds === text.split("\n").length - 1;
}
