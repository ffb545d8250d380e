// Decides which of the head's findings the base had already, wherever they stood and however they were laid out.

import type { Side } from "./change.js";
import type { LineEdit, LineDiff } from "./line-diff.js";
import { declaredMethodNames, isName, shapeOf, tokensOf } from "../analysis/method-text.js";
import { Pairing } from "./pairing.js";
import type { Site } from "../analysis/site.js";

/** How often each token occurs. */
type Tally = Map<string, number>;

export class ComparedFile {
  private readonly lines: Partial<Record<Side, string[]>> = {};
  private readonly tallies = new Map<string, Tally>();
  private headMethods: Set<string> | undefined;

  constructor(
    readonly path: string,
    readonly diff: LineDiff,
    private readonly texts: Record<Side, string>,
  ) {}

  /** Of the lines from `start` up to, but without, `end`. */
  tokensIn(side: Side, start: number, end: number): Tally {
    const key = `${side} ${start} ${end}`;
    let tally = this.tallies.get(key);
    if (!tally) {
      const lines = (this.lines[side] ??= this.texts[side].split("\n"));
      this.tallies.set(key, (tally = new Map<string, number>()));
      for (const token of tokensOf(lines.slice(start - 1, end - 1).join("\n")).tokens)
        tally.set(token, count(tally, token) + 1);
    }
    return tally;
  }

  stillDeclares(methodName: string): boolean {
    return (this.headMethods ??= declaredMethodNames(this.texts.head)).has(methodName);
  }
}

export interface PlacedSite extends Site {
  side: Side;
  file: ComparedFile;
}

/** The head's sites that have no counterpart among the base's. A site of the base excuses only one, so a copy is new. */
export function introduced(head: PlacedSite[], base: PlacedSite[]): PlacedSite[] {
  const inFile = (site: PlacedSite): unknown[] => [site.rule, site.file.path];
  const inMethod = (site: PlacedSite): unknown[] => [...inFile(site), site.method.signature];
  const byName = (site: PlacedSite): unknown[] => [...inFile(site), site.method.name];
  const baseLine = (site: PlacedSite): number | undefined =>
    site.side === "base" ? site.line : site.file.diff.baseLineOf(site.line);
  const shape = (site: PlacedSite): string => shapeOf(site.call.tokens);

  const { current } = new Pairing(head, base)
    // Untouched. A diff may align the lines of two different methods, so the method comes first.
    .pair((site) => [...inMethod(site), baseLine(site)])
    // Re-indented, rewrapped or moved within its method. Of identical calls, the line and neighbours tell which.
    .pair((site) => [...inMethod(site), site.call])
    .pair((site) => [...inMethod(site), site.call.tokens, site.code.trim()], sharesNeighbour)
    .pair((site) => [...inMethod(site), site.call.tokens, site.code.trim()])
    .pair((site) => [...inMethod(site), site.call.tokens], sharesNeighbour)
    .pair((site) => [...inMethod(site), site.call.tokens])
    // Untouched in a method that was renamed or split.
    .pair((site) => [...inFile(site), baseLine(site)], isSuccessor)
    .pair((site) => [...byName(site), shape(site)], isRenaming)
    // Moved. If it was also copied, the more faithful one is the original.
    .pair((site) => [site.rule, site.call, site.code.trim()], hasMoved)
    .pair((site) => [site.rule, site.call.tokens, site.code.trim()], hasMoved)
    .pair((site) => [site.rule, site.call.tokens], hasMoved)
    .pair(
      (site) => [site.rule, shape(site)],
      (now, then) => !isSameMethod(now, then) && (sharesNeighbour(now, then) || isAlone(now)) && hasMoved(now, then),
    );
  return [...current];
}

function isSameMethod(now: PlacedSite, then: PlacedSite): boolean {
  return now.file === then.file && now.method.signature === then.method.signature;
}

function isSuccessor(now: PlacedSite, then: PlacedSite): boolean {
  const { file, method } = then;
  if (now.method.name === method.name || !file.stillDeclares(method.name) || sharesNeighbour(now, then)) return true;
  // An extracted method is named where it is called, too.
  return count(file.tokensIn("head", 1, Infinity), now.method.name) > 1;
}

function sharesNeighbour({ call: now }: Site, { call: then }: Site): boolean {
  return (now.before !== "" && now.before === then.before) || (now.after !== "" && now.after === then.after);
}

function isAlone({ call }: Site): boolean {
  return call.before === "" && call.after === "";
}

/** Calls of one shape differ by a renaming if each old name has left the method, and each new one is new to it. */
function isRenaming(now: PlacedSite, then: PlacedSite): boolean {
  if (now.method.signature !== then.method.signature && wasRewritten(now, then)) return false;
  const mentions = ({ file, side, method }: PlacedSite, name: string): boolean =>
    file.tokensIn(side, method.startLine, method.endLine + 1).has(name);
  return now.call.tokens.every((name, i) => {
    const oldName = then.call.tokens[i];
    return name === oldName || (isName(oldName) && !mentions(now, oldName) && !mentions(then, name));
  });
}

function hasMoved(now: PlacedSite, then: PlacedSite): boolean {
  // A call that stayed where it was is new because its guard went, whatever was deleted elsewhere.
  const isAdded = now.file.diff.editAt("head", now.line) !== undefined;
  return (isAdded || sharesNeighbour(now, then)) && !wasRewritten(now, then);
}

/** Whether the base's call was mended where it stood, which leaves nothing of it to have moved to `now`. */
function wasRewritten(now: PlacedSite, then: PlacedSite): boolean {
  const { file } = then;
  if (!file.stillDeclares(then.method.name)) return false;
  const edit = file.diff.editAt("base", then.line);
  if (!edit) return true;
  const holdsNow = now.file === file && edit === file.diff.editAt("head", now.line);
  if (holdsNow && now.method.name === then.method.name) return false;

  const replacement = tokensOfEdit(file, edit, "head");
  const callsLeft = count(replacement, then.name) - Number(holdsNow);
  if (callsLeft >= count(tokensOfEdit(file, edit, "base"), then.name)) return true;
  const isExtracted = count(replacement, now.method.name) > Number(holdsNow && edit.head.start <= now.method.startLine);
  return replacement.size > 0 && !isExtracted && !sharesNeighbour(now, then);
}

function tokensOfEdit(file: ComparedFile, edit: LineEdit, side: Side): Tally {
  return file.tokensIn(side, edit[side].start, edit[side].end);
}

function count(tally: Tally, token: string): number {
  return tally.get(token) ?? 0;
}
