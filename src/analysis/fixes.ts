import { setImmediate as nextTurn } from "node:timers/promises";
import { spliced } from "../edit/apply.js";
import { statedJavaLevel } from "../edit/build-level.js";
import { OLDEST_JAVA } from "../edit/needs.js";
import { type ProposedEdit, proposeEdits } from "../edit/propose.js";
import { buildGraph } from "../graph/build/build.js";
import type { Graph } from "../graph/graph.js";
import { JavaFile, type JavaMethod } from "../java/file.js";
import { SourceTree } from "../java/syntax/source-tree.js";
import { RuleIndex } from "../match/rule-index.js";
import { UnreadableSource } from "../source/errors.js";
import type { AnalysisRequest, AppliedRule, FileAnalysis } from "./analyzer.js";
import type { OtherTypes } from "./informed-file.js";
import type { CheckedEdit, Site } from "./site.js";

type SiteFinder = (graph: Graph, rules: AppliedRule[]) => Promise<Site[]>;

const MAX_EDITS_IN_A_LINE = 5;

/** Gives back those of the request's `toFix` that have a checked edit, each with it. */
export async function findFixes(
  request: AnalysisRequest,
  others: OtherTypes | undefined,
  sitesIn: SiteFinder,
): Promise<FileAnalysis> {
  const { text, rules, toFix = [] } = request;
  const waitingFor = (wanted: string[]): FileAnalysis => ({ sites: [], gaps: [], open: { methods: [], wanted } });
  if (others && !others.neighbours) return waitingFor([]);
  const file = new JavaFile(SourceTree.ofDeclarations(text), others?.neighbours);
  const sites: Site[] = [];
  for (const site of toFix) {
    try {
      const fix = await fixOf(site, file, rules, sitesIn);
      if (fix) sites.push({ ...site, fix });
    } catch (error) {
      // Code that is too deep or too large to judge gets no edit.
      if (!(error instanceof UnreadableSource || error instanceof RangeError)) throw error;
    }
    // Syntax trees are freed only when the event loop turns.
    await nextTurn();
  }
  const missing = others?.takeMissing() ?? [];
  return missing.length > 0 ? waitingFor(missing) : { sites, gaps: [] };
}

async function fixOf(
  site: Site,
  file: JavaFile,
  rules: AppliedRule[],
  sitesIn: SiteFinder,
): Promise<CheckedEdit | undefined> {
  let step = await checkedEdit(site, file, rules, sitesIn);
  if (!step) return undefined;
  const fix = asFix(step.proposal, file, site.line);
  // An edit replaces whole lines, so one of a single line mends the rule's other faults on it too.
  for (let count = 1; step && count < MAX_EDITS_IN_A_LINE && !`${fix.original}${fix.text}`.includes("\n"); count++) {
    const edited: JavaFile = step.proposal.method.file;
    const next: Site | undefined = step.left.find(({ rule, line }) => rule === site.rule && line === site.line);
    step = next && (await checkedEdit(next, edited, rules, sitesIn));
    const further = step && asFix(step.proposal, edited, site.line);
    if (further?.original !== fix.text) break;
    fix.text = further.text;
  }
  return fix;
}

/** The first edit that passes every check, and the findings that it leaves in its method. */
async function checkedEdit(
  site: Site,
  file: JavaFile,
  rules: AppliedRule[],
  sitesIn: SiteFinder,
): Promise<{ proposal: ProposedEdit; left: Site[] } | undefined> {
  const anchor = offsetOf(file.text, site);
  const method = file.methodAt(anchor);
  const rule = rules.find(({ id }) => id === site.rule);
  if (!method || !rule) return undefined;
  const index = new RuleIndex(rules);
  const sitesOf = (code: JavaMethod): Promise<Site[]> =>
    sitesIn(buildGraph(code), index.cluesIn(code.file.text).rulesWithin(code));
  let before: Site[] | undefined;
  for (const proposal of proposeEdits(rule.edits ?? [], file, anchor)) {
    // A team's own rule vouches for the libraries that it asks for.
    if (proposal.foreign.length > 0 && rule.origin !== "repository") continue;
    if (proposal.java > OLDEST_JAVA && proposal.java > (statedJavaLevel(file.neighbours) ?? Infinity)) continue;
    before ??= await sitesOf(method);
    const left = await sitesOf(proposal.method);
    if (isImprovement(site, before, left, proposal)) return { proposal, left };
  }
  return undefined;
}

function offsetOf(text: string, { line, column }: Site): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf("\n", start) + 1;
  return start + column - 1;
}

/** The finding is gone, and not merely another of its rule, and no rule has more than it had. */
function isImprovement(site: Site, before: Site[], after: Site[], { anchorIsNow, method }: ProposedEdit): boolean {
  const count = (sites: Site[], id: string): number => sites.filter(({ rule }) => rule === id).length;
  const stays = after.some((other) => other.rule === site.rule && offsetOf(method.file.text, other) === anchorIsNow);
  const isFewer = count(after, site.rule) < count(before, site.rule);
  return !stays && isFewer && after.every(({ rule }) => count(after, rule) <= count(before, rule));
}

/** The lines that change, and as many more as it takes to reach the finding's. */
function asFix({ start, end, text, qualified }: ProposedEdit, file: JavaFile, line: number): CheckedEdit {
  const [first, last] = [file.positionOf(start), file.positionOf(end)];
  const from = start - first.column + 1;
  const lineEnd = file.text.indexOf("\n", end);
  const original = file.text.slice(from, lineEnd < 0 ? undefined : lineEnd);
  const [old, fresh] = [original, spliced(original, { start: start - from, end: end - from, text })].map((code) =>
    code.split("\n"),
  ) as [string[], string[]];
  let [startLine, endLine] = [first.line, last.line];
  for (; startLine < line && fresh.length > 1 && old[0] === fresh[0]; startLine++)
    for (const lines of [old, fresh]) lines.shift();
  for (; endLine > line && fresh.length > 1 && old.at(-1) === fresh.at(-1); endLine--)
    for (const lines of [old, fresh]) lines.pop();
  return {
    startLine,
    endLine,
    text: fresh.join("\n"),
    original: old.join("\n"),
    splice: { start, end, text, qualified },
  };
}
