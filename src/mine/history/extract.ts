import { posix } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { UnreadableSource } from "../../source/errors.js";
import { type JavaFile, type JavaMethod, parseJava, parseJavaOnDemand } from "../../java/file.js";
import { distinct } from "../../support/collections.js";
import { pairMethods } from "../../learn/examples/examples.js";
import { changeBetween } from "./excerpt-fix.js";
import { digest } from "../digest.js";
import { type CallEdit, editsOf } from "../cluster/edits.js";
import { readVersions, type Versions } from "./blobs.js";
import type { HunkRange } from "./patches.js";

/** A changed file, with the lines that could hold a fix. Without them, any line could. */
export interface ChangedBlob {
  path: string;
  blobs: Versions;
  ranges?: Record<keyof Versions, HunkRange>[];
}

/** Enough to find one version of a method again. */
export interface MethodHunk {
  signature: string;
  lines: HunkRange;
}

export interface ChangedMethod {
  path: string;
  blobs: Versions;
  places: Record<keyof Versions, MethodHunk>;
  /** Digests of the lines that went and came, with the method's name. A revert has them the other way round. */
  lines: Versions;
  /** A digest of both versions, which copies of the method share. */
  text: string;
  edits: CallEdit[];
  undone: string[];
}

export type FileOutcome = { methods: ChangedMethod[] } | { problem: string };

const MAX_CHANGED_LINES = 30;
const MAX_METHOD_LINES = 300;

export async function extract({ gitDir, files }: { gitDir: string; files: ChangedBlob[] }): Promise<FileOutcome[]> {
  const outcomes: FileOutcome[] = [];
  for await (const [file, texts] of readVersions(gitDir, files)) {
    if (texts instanceof UnreadableSource) outcomes.push({ problem: texts.message });
    else outcomes.push(await methodsOf(file, texts).catch((error: unknown) => ({ problem: faultOf(error) })));
    // Syntax trees are freed only when the event loop turns.
    await nextTurn();
  }
  return outcomes;
}

/** Even a fault of Precedent's own costs one file, not hours of mining. */
export function faultOf(error: unknown): string {
  return `Precedent failed on it (${String(error).slice(0, 200)}). Please report this.`;
}

async function methodsOf({ path, blobs, ranges }: ChangedBlob, texts: Versions): Promise<FileOutcome> {
  const touched = (side: keyof Versions): JavaMethod[] => {
    const lines = ranges?.map((range) => range[side]);
    return lines ? methodsOn(parseJavaOnDemand(texts[side]), lines) : parseJava(texts[side]).methods();
  };
  const olds = touched("before");
  const methods: ChangedMethod[] = [];
  for (const [old, fixed] of olds.length > 0 ? pairMethods(olds, touched("after")) : []) {
    if (old.name !== fixed.name || (old.syntaxErrorLine ?? fixed.syntaxErrorLine) !== undefined) continue;
    const [before, after] = [linesOf(old), linesOf(fixed)];
    const [gone, come] = [without(before, after), without(after, before)];
    if (before.length > MAX_METHOD_LINES || gone.length + come.length > MAX_CHANGED_LINES) continue;
    const change = old.text === fixed.text ? undefined : await changeBetween(old, fixed, 0);
    if (!change) continue;
    const name = `${posix.basename(path)} ${old.name}`;
    methods.push({
      path,
      blobs,
      places: { before: placeOf(old), after: placeOf(fixed) },
      lines: { before: digest(name, gone), after: digest(name, come) },
      text: digest(before, after),
      ...editsOf(change),
    });
  }
  return { methods };
}

/** An empty range lies between two lines, either of which may be blank. */
function boundsOf({ start, count }: HunkRange): [first: number, last: number] {
  return count === 0 ? [start - 1, start + 1] : [start, start + count - 1];
}

function methodsOn(file: JavaFile, ranges: readonly HunkRange[]): JavaMethod[] {
  const lines = ranges
    .map(boundsOf)
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
  return distinct(lines.flatMap((line) => file.methodOnLine(line) ?? []));
}

function placeOf({ signature, startLine, endLine }: JavaMethod): MethodHunk {
  return { signature, lines: { start: startLine, count: endLine - startLine + 1 } };
}

export function methodAt(text: string, { signature, lines }: MethodHunk): JavaMethod | undefined {
  return parseJavaOnDemand(text)
    .methods()
    .find((method) => method.startLine === lines.start && method.signature === signature);
}

function linesOf({ text }: JavaMethod): string[] {
  return text
    .split("\n")
    .map((line) => line.replace(/\s+/g, ""))
    .filter((line) => !/^($|\/\/|\/?\*)/.test(line));
}

function without(lines: readonly string[], others: readonly string[]): string[] {
  const spare = new Map<string, number>();
  for (const line of others) spare.set(line, (spare.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = spare.get(line) ?? 0;
    spare.set(line, count - 1);
    return count <= 0;
  });
}
