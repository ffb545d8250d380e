import { diffArrays } from "diff";
import { type Graph, lineOf } from "../../graph/graph.js";
import type { LearnedRule } from "../../rule/learned-file.js";
import { sortedBy } from "../../support/collections.js";
import type { ExampleSite } from "./sites.js";

const MAX_LINES = 24;
const MAX_CHARACTERS = 2000;
/** Edits further apart than this many lines are not one fix. */
const MAX_GAP = 12;

/** The shortest of the fixes, cut down to the edits around its anchor. */
export function shortestFix(violating: readonly ExampleSite[]): LearnedRule["fix"] {
  const fixes = violating.flatMap((site) => excerpt(site) ?? []);
  const [shortest] = sortedBy(
    fixes,
    ({ edits }) => edits,
    ({ before, after }) => before.length + after.length,
  );
  return shortest && { before: shortest.before, after: shortest.after };
}

function excerpt({ change, anchor }: ExampleSite): { before: string; after: string; edits: number } | undefined {
  if (!change) return undefined;
  const [oldLines, newLines] = [linesOf(change.before), linesOf(change.after)];
  const rows: { old?: number; new?: number }[] = [];
  let [oldLine, newLine] = [0, 0];
  for (const { added, removed, count } of diffArrays(
    oldLines.map((line) => line.trim()),
    newLines.map((line) => line.trim()),
  )) {
    for (let i = 0; i < count; i++)
      rows.push({ ...(!added && { old: oldLine++ }), ...(!removed && { new: newLine++ }) });
  }
  const edited = rows.flatMap((row, i) => (row.old === undefined || row.new === undefined ? [i] : []));
  let first = rows.findIndex(({ old }) => old === lineOf(change.before, anchor) - change.before.method.startLine);
  let last = first;
  for (const i of edited) if (i > last && i - last <= MAX_GAP) last = i;
  for (const i of edited.toReversed()) if (i < first && first - i <= MAX_GAP) first = i;

  const side = (lines: string[], key: "old" | "new"): string[] =>
    withoutOuterBraces(rows.slice(first, last + 1).flatMap((row) => lines[row[key] ?? -1] ?? []));
  const depths = (): number[] => braceDepths(side(newLines, "new"));
  // A block that the excerpt cuts into is shown whole.
  while (first > 0 && depths().some((depth) => depth < 0)) first--;
  while (last + 1 < rows.length && (depths().at(-1) ?? 0) > 0) last++;

  const [before, after] = [dedent(side(oldLines, "old")), dedent(side(newLines, "new"))];
  const isShort = last - first < MAX_LINES && before.length + after.length <= MAX_CHARACTERS;
  return isShort && before !== after
    ? { before, after, edits: edited.filter((i) => first <= i && i <= last).length }
    : undefined;
}

function linesOf({ method }: Graph): string[] {
  return method.file.text.split("\n").slice(method.startLine - 1, method.endLine);
}

function dedent(lines: string[]): string {
  const filled = lines.filter((line) => line.trim() !== "");
  const indent = Math.min(...filled.map((line) => line.search(/\S/)));
  return filled.map((line) => line.slice(indent).trimEnd()).join("\n");
}

/** How many blocks are open after each brace. */
function braceDepths(lines: string[]): number[] {
  let depth = 0;
  return (lines.join("").match(/[{}]/g) ?? []).map((brace) => (depth += brace === "{" ? 1 : -1));
}

/** Drops the closing lines of blocks that were opened above the excerpt. */
function withoutOuterBraces(lines: string[]): string[] {
  const closesOuter = lines.at(-1)?.trim() === "}" && (braceDepths(lines).at(-1) ?? 0) < 0;
  return closesOuter ? withoutOuterBraces(lines.slice(0, -1)) : lines;
}
