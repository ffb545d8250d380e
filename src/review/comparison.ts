import { type Analyzer, requestFor, withFixes, worthFixing } from "../analysis/analyzer.js";
import type { Gap, LineRange, Site } from "../analysis/site.js";
import { RuleIndex } from "../match/rule-index.js";
import type { Notice, Rule } from "../rulebook/rule.js";
import { UnreadableSource } from "../source/errors.js";
import { MAX_TYPE_FILES, MAX_TYPE_ROUNDS } from "../source/limits.js";
import { groupBy } from "../support/collections.js";
import type { Change, Side } from "./change.js";
import type { FilePair } from "./file-pair.js";
import { byPathAndLine } from "./finding.js";
import { forEachFile } from "./for-each-file.js";
import type { LineDiff } from "./line-diff.js";
import { ComparedFile, introduced, type PlacedSite } from "./novelty.js";
import { OtherFiles } from "./other-files.js";
import { analyzeInRounds, type FileJob, type RoundsResult } from "./rounds.js";

const NOTHING: RoundsResult = { sites: [], gaps: [] };
/** Far more than a review comments on. */
const MAX_FIXED_SITES = 200;
const REMEDY = "so findings that depend on them may be missing. `precedent check` on this file has no such limit.";
const LIMIT_REACHED = `Some types were not looked up, as one review reads at most ${MAX_TYPE_FILES} other files, ${MAX_TYPE_ROUNDS} steps away, ${REMEDY}`;
const NOT_LISTED = `Some types may not have been found, as not all files of the repository could be listed, ${REMEDY}`;

/** Gathers the sites of both sides. */
export class Comparison {
  /** About the files whose types were cut short. */
  readonly notices: Notice[] = [];
  private readonly index: RuleIndex<Rule>;
  private readonly others: OtherFiles;
  private readonly sites: Record<Side, PlacedSite[]> = { base: [], head: [] };
  /** A base needs much the same files as its head. */
  private readonly asked = new Map<FilePair, string[]>();
  private readonly fired = new Set<string>();
  private readonly compared = new Set<FilePair>();

  /** `pairs` are all the changed files, also those that are not checked. */
  constructor(
    change: Change,
    private readonly pairs: FilePair[],
    private readonly rules: Rule[],
    private readonly analyzer: Analyzer,
  ) {
    this.index = new RuleIndex(rules);
    this.others = new OtherFiles(change, pairs);
  }

  /** Returns what could not be analysed of each head. */
  async addFiles(pairs: FilePair[]): Promise<Map<FilePair, Gap[]>> {
    const heads = await this.analyze("head", pairs);
    for (const [{ file }, { isCutShort }] of heads)
      if (isCutShort) this.notices.push({ path: file.path, text: LIMIT_REACHED });
    for (const { sites } of heads.values()) for (const { rule } of sites) this.fired.add(rule);
    const [first] = pairs;
    if (first && !this.others.isListedWhole) this.notices.push({ path: first.file.path, text: NOT_LISTED });
    await this.addBases(new Map([...heads].flatMap(([pair, { sites }]) => (sites.length > 0 ? [[pair, sites]] : []))));
    return new Map([...heads].map(([pair, { gaps }]) => [pair, gaps]));
  }

  async newSites(): Promise<PlacedSite[]> {
    const names = [...new Set(this.unexplained().map(({ name }) => name))];
    if (names.length === 0) return [];
    const origins = this.pairs.filter((pair) => !this.compared.has(pair) && pair.mayHaveLost(names));
    await this.addBases(new Map(origins.map((pair) => [pair, []])));
    return this.unexplained();
  }

  /** Gives sites of the head their checked edits. This comes last, so that it takes no file from a finding's share. */
  async withFixes(sites: PlacedSite[]): Promise<PlacedSite[]> {
    const byPath = groupBy(worthFixing(sites, this.rules).slice(0, MAX_FIXED_SITES), ({ file }) => file.path);
    const jobs: FileJob[] = [];
    for (const pair of this.pairs) {
      const { path } = pair.file;
      const own = byPath.get(path);
      if (!own) continue;
      // A worker takes plain data only.
      const toFix = own.map((site) => ({ ...site, file: undefined }));
      const request = { ...requestFor(await pair.text("head"), this.rules), toFix };
      jobs.push({ path, asked: this.asked.get(pair) ?? [], request });
    }
    const results = await analyzeInRounds("head", jobs, this.others, this.analyzer);
    const fixed = new Map(results.map((result, i) => [jobs[i]?.path, result.isCutShort ? [] : result.sites]));
    return sites.flatMap((site) => withFixes([site], fixed.get(site.file.path) ?? []));
  }

  private unexplained(): PlacedSite[] {
    const inOrder = (side: Side): PlacedSite[] =>
      this.sites[side].sort((a, b) =>
        byPathAndLine({ path: a.file.path, line: a.line }, { path: b.file.path, line: b.line }),
      );
    return introduced(inOrder("head"), inOrder("base"));
  }

  private async addBases(headSites: Map<FilePair, Site[]>): Promise<void> {
    for (const [pair, base] of await this.analyze("base", [...headSites.keys()], headSites)) {
      this.compared.add(pair);
      const diff = await pair.diff();
      const texts = { base: await pair.textOrEmpty("base"), head: await pair.textOrEmpty("head") };
      const file = new ComparedFile(pair.file.path, diff, texts);
      for (const site of base.sites) this.sites.base.push({ ...site, side: "base", file });
      for (const site of headSites.get(pair) ?? []) {
        // Where the base is unreadable, or its types were cut short, an untouched line has the benefit of the doubt.
        const line = diff.baseLineOf(site.line);
        const isInDoubt =
          line !== undefined &&
          (base.isCutShort === true || base.gaps.some(({ lines }) => !lines || (lines[0] <= line && line <= lines[1])));
        if (!isInDoubt) this.sites.head.push({ ...site, side: "head", file });
      }
    }
  }

  /** A base is also analysed wherever the head has one of `headSites`. */
  private async analyze(
    side: Side,
    pairs: FilePair[],
    headSites?: Map<FilePair, Site[]>,
  ): Promise<Map<FilePair, RoundsResult>> {
    const analyses = new Map(pairs.map((pair) => [pair, NOTHING]));
    const jobs = new Map<FilePair, FileJob>();
    await forEachFile(pairs, async (pair) => {
      try {
        const job = await this.jobFor(side, pair, headSites?.get(pair) ?? []);
        if (job) jobs.set(pair, job);
      } catch (error) {
        if (!(error instanceof UnreadableSource)) throw error;
        analyses.set(pair, { sites: [], gaps: [{ reason: error.message }] });
      }
    });
    // In the change's order, so that a limit always falls on the same files.
    const waiting = pairs.filter((pair) => jobs.has(pair));
    const inOrder = waiting.flatMap((pair) => jobs.get(pair) ?? []);
    const results = await analyzeInRounds(side, inOrder, this.others, this.analyzer);
    waiting.forEach((pair, i) => analyses.set(pair, results[i] ?? NOTHING));
    for (const [pair, { asked }] of jobs) this.asked.set(pair, asked);
    return analyses;
  }

  private async jobFor(side: Side, pair: FilePair, headSites: Site[]): Promise<FileJob | undefined> {
    const text = await pair.text(side);
    // A base matters only where it may explain a site of some head.
    const rules = this.index.rulesFor(text).filter(({ id }) => side === "head" || this.fired.has(id));
    if (rules.length === 0) return undefined;
    const diff = await pair.diff();
    const kept = headSites.flatMap(({ line }) => diff.baseLineOf(line) ?? []).map((line): LineRange => [line, line]);
    const lines = side === "head" ? withoutNewImports(diff, text) : [...diff.changedLines(side), ...kept];
    const request = { ...requestFor(text, rules, lines), onLinesOnly: side === "base" };
    return { path: pair.pathOn(side), asked: this.asked.get(pair) ?? [], request };
  }
}

/** Unless an import goes, a new one serves new code, and is no reason to check the whole file. */
function withoutNewImports(diff: LineDiff, head: string): LineRange[] {
  const lines = head.split("\n");
  const isImport = (line: string): boolean => /^\s*(import\s[^;]*;\s*)?$/.test(line);
  return diff.changedLines("head").filter(([first, last]) => {
    const replaced = diff.editAt("head", first)?.base;
    const added = lines.slice(first - 1, last);
    return !replaced || replaced.start < replaced.end || !added.every(isImport) || added.join("").trim() === "";
  });
}
