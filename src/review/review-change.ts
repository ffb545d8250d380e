import pLimit from "p-limit";
import { UnreadableSource } from "../source/errors.js";
import { RuleIndex } from "../match/rule-index.js";
import { type Analyzer, type FileAnalysis, requestFor } from "../analysis/analyzer.js";
import { isGeneratedSource } from "../analysis/generated.js";
import { suppressionMistakes } from "../analysis/suppression-mistakes.js";
import { groupBy } from "../support/collections.js";
import type { Change, Side } from "./change.js";
import { FilePair } from "./file-pair.js";
import { byPathAndLine, generatedMethods, type Review, toFinding, toSkipped } from "./finding.js";
import { ComparedFile, introduced, type PlacedSite } from "./novelty.js";
import type { Notice, Rule } from "../rulebook/rule.js";
import type { Settings } from "../rulebook/settings.js";
import type { Gap, LineRange, Site } from "../analysis/site.js";
import { GENERATED, pathFilter, type Skipped } from "../rulebook/skipped.js";
import { isJavaPath } from "../source/file-source.js";

const FILES_AT_ONCE = 8;

/** Finds what a change introduces. A file's base is read only if it may explain a finding in the head. */
export async function reviewChange(
  change: Change,
  { rules, knownRules = rules, settings }: { rules: Rule[]; knownRules?: Rule[]; settings: Settings },
  analyzer: Analyzer,
): Promise<Review> {
  const pairs = change.files.filter(({ path }) => isJavaPath(path)).map((file) => new FilePair(file, change));
  const skipReason = pathFilter(settings);
  const skipped: Skipped[] = [];
  const notices: Notice[] = [];
  const texts = new Map<string, string>();
  const comparison = new Comparison(rules, analyzer);
  let checkedFiles = 0;

  await forEachFile(pairs, async (pair) => {
    const { path, status, patch } = pair.file;
    if (status === "removed") return;
    const skip = skipReason(path) ?? (!settings.includeGenerated && (await isGenerated(pair)) ? GENERATED : undefined);
    if (skip) {
      skipped.push({ path, ...skip });
      return;
    }
    const gaps = patch === "" ? [] : await comparison.addFile(pair);
    for (const gap of gaps) skipped.push(toSkipped(gap, path));
    if (gaps.some(({ lines }) => !lines)) return;
    checkedFiles++;
    if (patch === "") return;
    texts.set(path, await pair.text("head"));
    notices.push(...(await newSuppressionMistakes(pair, knownRules)));
  });

  let sites = await comparison.newSites(pairs);
  if (!settings.includeGenerated) {
    for (const [path, own] of groupBy(sites, ({ file }) => file.path)) skipped.push(...generatedMethods(own, path));
    sites = sites.filter((site) => !site.isGenerated);
  }
  const findings = withoutRepeats(sites).map((site) => ({
    ...toFinding(site, site.file.path, rules),
    commentable: site.file.diff.takesComment(site.line),
  }));
  return {
    findings,
    skipped: skipped.sort(byPathAndLine),
    notices: notices.sort(byPathAndLine),
    checkedFiles,
    rules: rules.map(({ id }) => id),
    texts,
  };
}

async function isGenerated(pair: FilePair): Promise<boolean> {
  return pair.file.patch !== "" && isGeneratedSource(await pair.textOrEmpty("head"));
}

async function newSuppressionMistakes(pair: FilePair, knownRules: Rule[]): Promise<Notice[]> {
  const ids = knownRules.map(({ id }) => id);
  const mistakes = suppressionMistakes(await pair.text("head"), ids);
  if (mistakes.length === 0) return [];
  const diff = await pair.diff();
  const { path } = pair.file;
  return mistakes.filter(({ line }) => diff.baseLineOf(line) === undefined).map((mistake) => ({ path, ...mistake }));
}

/** Five uses of one unchecked getter are worth one comment. */
function withoutRepeats(sites: PlacedSite[]): PlacedSite[] {
  const said = new Set<string>();
  return sites.filter(({ rule, file, method, call, repeats }) => {
    const key = JSON.stringify([rule, file.path, method.startLine, call.tokens]);
    const isSaid = repeats && said.has(key);
    said.add(key);
    return !isSaid;
  });
}

async function forEachFile(pairs: FilePair[], work: (pair: FilePair) => Promise<void>): Promise<void> {
  const limit = pLimit(FILES_AT_ONCE);
  try {
    await limit.map(pairs, work);
  } finally {
    // After a failure, reading on would only spend requests.
    limit.clearQueue();
  }
}

/** Gathers the sites of both sides. */
class Comparison {
  private readonly index: RuleIndex<Rule>;
  private readonly sites: Record<Side, PlacedSite[]> = { base: [], head: [] };
  private readonly compared = new Set<FilePair>();

  constructor(
    rules: Rule[],
    private readonly analyzer: Analyzer,
  ) {
    this.index = new RuleIndex(rules);
  }

  /** Returns what could not be analysed of the head. */
  async addFile(pair: FilePair): Promise<Gap[]> {
    const { sites, gaps } = await this.analyze(pair, "head");
    if (sites.length > 0) await this.addBase(pair, sites);
    return gaps;
  }

  async newSites(pairs: FilePair[]): Promise<PlacedSite[]> {
    const names = [...new Set(this.unexplained().map(({ name }) => name))];
    if (names.length === 0) return [];
    const origins = pairs.filter((pair) => !this.compared.has(pair) && pair.mayHaveLost(names));
    await forEachFile(origins, (pair) => this.addBase(pair, []));
    return this.unexplained();
  }

  private unexplained(): PlacedSite[] {
    const inOrder = (side: Side): PlacedSite[] =>
      this.sites[side].sort((a, b) =>
        byPathAndLine({ path: a.file.path, line: a.line }, { path: b.file.path, line: b.line }),
      );
    return introduced(inOrder("head"), inOrder("base"));
  }

  private async addBase(pair: FilePair, headSites: Site[]): Promise<void> {
    this.compared.add(pair);
    const diff = await pair.diff();
    const keptLines = headSites.flatMap(({ line }) => diff.baseLineOf(line) ?? []);
    const base = await this.analyze(pair, "base", keptLines);
    const texts = { base: await pair.textOrEmpty("base"), head: await pair.textOrEmpty("head") };
    const file = new ComparedFile(pair.file.path, diff, texts);
    for (const site of base.sites) this.sites.base.push({ ...site, side: "base", file });
    for (const site of headSites) {
      // Where the base is unreadable, an untouched line has the benefit of the doubt.
      const line = diff.baseLineOf(site.line);
      const isInDoubt =
        line !== undefined && base.gaps.some(({ lines }) => !lines || (lines[0] <= line && line <= lines[1]));
      if (!isInDoubt) this.sites.head.push({ ...site, side: "head", file });
    }
  }

  private async analyze(pair: FilePair, side: Side, moreLines: number[] = []): Promise<FileAnalysis> {
    let text: string;
    try {
      text = await pair.text(side);
    } catch (error) {
      if (error instanceof UnreadableSource) return { sites: [], gaps: [{ reason: error.message }] };
      throw error;
    }
    const rules = this.index.rulesForFile(text);
    if (rules.length === 0) return { sites: [], gaps: [] };
    const lines = [...(await pair.diff()).changedLines(side), ...moreLines.map((line): LineRange => [line, line])];
    return this.analyzer.analyze(requestFor(text, rules, lines));
  }
}
