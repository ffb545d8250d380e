import type { Analyzer } from "../analysis/analyzer.js";
import { isGeneratedSource } from "../analysis/generated.js";
import { suppressionMistakes } from "../analysis/suppression-mistakes.js";
import { groupBy } from "../support/collections.js";
import type { Change } from "./change.js";
import { Comparison } from "./comparison.js";
import { FilePair } from "./file-pair.js";
import { byPathAndLine, generatedMethods, type Review, toFinding, toSkipped } from "./finding.js";
import { forEachFile } from "./for-each-file.js";
import type { PlacedSite } from "./novelty.js";
import type { Notice, Rule } from "../rulebook/rule.js";
import type { Settings } from "../rulebook/settings.js";
import { GENERATED, pathFilter, ruleFilter, type Skipped } from "../rulebook/skipped.js";
import { isJavaPath } from "../source/file-source.js";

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
  const comparison = new Comparison(change, pairs, rules, analyzer);
  const chosen = new Set<FilePair>();
  let checkedFiles = 0;

  await forEachFile(pairs, async (pair) => {
    const { path, status, patch } = pair.file;
    if (status === "removed") return;
    const skip = skipReason(path) ?? (!settings.includeGenerated && (await isGenerated(pair)) ? GENERATED : undefined);
    if (skip) skipped.push({ path, ...skip });
    else if (patch === "") checkedFiles++;
    else chosen.add(pair);
  });
  for (const [pair, gaps] of await comparison.addFiles(pairs.filter((pair) => chosen.has(pair)))) {
    const { path } = pair.file;
    for (const gap of gaps) skipped.push(toSkipped(gap, path));
    if (gaps.some(({ lines }) => !lines)) continue;
    checkedFiles++;
    texts.set(path, await pair.text("head"));
    notices.push(...(await newSuppressionMistakes(pair, knownRules)));
  }

  const applies = ruleFilter(settings);
  let sites = (await comparison.newSites()).filter(({ rule, file }) => applies(rule, file.path));
  if (!settings.includeGenerated) {
    for (const [path, own] of groupBy(sites, ({ file }) => file.path)) skipped.push(...generatedMethods(own, path));
    sites = sites.filter((site) => !site.isGenerated);
  }
  const plain = new Set(pairs.filter(({ isPlainText }) => isPlainText).map(({ file }) => file.path));
  const findings = (await comparison.withFixes(withoutRepeats(sites))).map((site) => ({
    ...toFinding(site, site.file.path, rules),
    commentable: site.file.diff.takesComment(site.line),
    ...(site.fix && { suggestible: plain.has(site.file.path) && site.file.diff.takesSuggestion(site.fix) }),
  }));
  return {
    findings,
    skipped: skipped.sort(byPathAndLine),
    notices: [...notices, ...comparison.notices].sort(byPathAndLine),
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
