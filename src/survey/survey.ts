import { createHash } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import { buildGraph } from "../graph/build/build.js";
import { parseJavaOnDemand } from "../java/file.js";
import type { RepositoryFiles } from "../java/repository/repository-files.js";
import { Repository } from "../java/repository/repository.js";
import { RuleIndex } from "../match/rule-index.js";
import { anchorsOf, findViolations } from "../match/violations.js";
import type { Formula, Pattern } from "../rule/formula.js";
import { UnreadableSource } from "../source/errors.js";
import { distinct, sortedBy } from "../support/collections.js";
import type { Place } from "../learn/errors.js";
import { type ExampleSite, isFlaggedAt, mayHold, siteOf } from "../learn/examples/sites.js";
import type { CensusQuery, Count, Tally } from "../learn/census/census.js";

/** The code that a rule will review. */
export interface CodeBase {
  files: RepositoryFiles;
  /** The files to count in: no tests, generated code or examples. */
  paths: readonly string[];
}

export type QuotedPlace = Place & { code: string };

/** How a repository stands to a learned rule. */
export interface Trial {
  flagged: QuotedPlace[];
  spared: QuotedPlace[];
  /** Of the files that could hold a finding, how many were read. */
  files: { read: number; all: number };
  /** A place that the rule flags and a rival spares, or the reverse. */
  dispute?: { place: QuotedPlace; rival: Formula; isFlagged: boolean };
}

/** These bound the time and memory of a census, whatever the repository's size. */
const MAX_FILES = 150;
const MAX_FILES_AT_A_GLANCE = 25;
const MAX_SITES = 600;
const MAX_SITES_PER_FILE_IN_A_COUNT = 4;
const MAX_TELLING_SHARE = 0.85;
const MAX_LITERALS = 100;

/** Samples the places in a repository that a pattern fits. The sample depends on the files alone. */
export class Survey {
  private readonly repository: Repository;
  private readonly texts: [path: string, text: string][];
  private readonly samples = new Map<string, { sites: ExampleSite[][]; files: Trial["files"] }>();

  constructor({ files, paths }: CodeBase) {
    this.repository = new Repository(files);
    const shuffled = sortedBy(paths, (path) => createHash("sha256").update(path).digest("hex"));
    this.texts = shuffled.map((path) => [path, files.text(path) ?? ""]);
  }

  async tally({ scope, rule, variants, glance }: CensusQuery): Promise<Tally | undefined> {
    const { sites: byFile } = await this.sample(scope, glance);
    const sites = byFile.flatMap((inFile) => {
      const fitting = inFile.filter((site) => mayHold(rule.pre, site));
      return glance
        ? fitting.filter(({ graph }, i) => graph !== fitting[i - 1]?.graph)
        : fitting.slice(0, MAX_SITES_PER_FILE_IN_A_COUNT);
    });
    const flagged = new Set(sites.filter((site) => isFlaggedAt(rule, site)));
    const countOf = (among: ExampleSite[]): Count => [
      among.filter((site) => flagged.has(site)).length,
      among.filter((site) => !flagged.has(site)).length,
    ];
    const rare = variants
      .map(([literal, pre]) => [literal, sites.filter((site) => mayHold(pre, site))] as const)
      .filter(([, { length }]) => length <= MAX_TELLING_SHARE * sites.length);
    const kept = sortedBy(rare, ([literal]) => literal.length).slice(0, MAX_LITERALS);
    return sites.length > 0
      ? { all: countOf(sites), with: Object.fromEntries(kept.map(([literal, holding]) => [literal, countOf(holding)])) }
      : undefined;
  }

  /** `scopes` are what the rule is about, before anything spares it. */
  async trial(formula: Formula, scopes: readonly Pattern[], rivals: readonly Formula[]): Promise<Trial> {
    const result: Trial = { flagged: [], spared: [], files: { read: 0, all: 0 } };
    const seen = new Set<string>();
    for (const scope of scopes) {
      const { sites, files } = await this.sample(scope);
      result.files = { read: result.files.read + files.read, all: result.files.all + files.all };
      for (const site of sortedBy(
        sites.flat(),
        ({ file }) => file,
        ({ line }) => line,
      )) {
        const { file, line, graph, anchor } = site;
        if (seen.has(`${file} ${anchor.start}`)) continue;
        seen.add(`${file} ${anchor.start}`);
        const flags = ({ alternatives }: Formula): boolean => alternatives.some((each) => isFlaggedAt(each, site));
        const isFound = flags(formula);
        if (isFound && !(await findViolations(formula, graph)).some((each) => each.anchor.start === anchor.start))
          continue;
        const start = graph.method.file.text.lastIndexOf("\n", anchor.start) + 1;
        const place = {
          file,
          line,
          code:
            graph.method.file.text
              .slice(start, start + 200)
              .split("\n", 1)[0]
              ?.trim() ?? "",
        };
        result[isFound ? "flagged" : "spared"].push(place);
        const rival = result.dispute ? undefined : rivals.find((each) => flags(each) !== isFound);
        if (rival) result.dispute = { place, rival, isFlagged: isFound };
      }
    }
    return result;
  }

  private async sample(
    scope: Pattern,
    glance?: CensusQuery["glance"],
  ): Promise<{ sites: ExampleSite[][]; files: Trial["files"] }> {
    const among = glance?.among ?? [];
    const key = JSON.stringify([scope, among]);
    let sample = this.samples.get(key);
    if (sample) return sample;
    const alternative = { pre: scope, posts: [] };
    const index = new RuleIndex([{ formula: { alternatives: [alternative] } }]);
    const candidates = this.texts.filter(
      ([, text]) =>
        (among.length === 0 || among.some((name) => text.includes(name))) && index.rulesFor(text).length > 0,
    );
    // A file that names the rule's classes is likelier to use them.
    const names = distinct(JSON.stringify(scope).match(/(?<=[."])[A-Z]\w+(?=")/g) ?? []);
    const likeliest = sortedBy(candidates, ([, text]) => (names.some((name) => text.includes(name)) ? 0 : 1));
    sample = { sites: [], files: { read: 0, all: candidates.length } };
    for (const [path, text] of likeliest.slice(0, glance ? MAX_FILES_AT_A_GLANCE : MAX_FILES)) {
      if (sample.sites.flat().length >= MAX_SITES) break;
      const file = parseJavaOnDemand(text, this.repository.neighboursOf(path));
      const methods = file.methods(({ start, end }) => index.rulesFor(text.slice(start, end)).length > 0);
      const anchors = methods
        .filter((method) => method.syntaxErrorLine === undefined)
        .flatMap((method) => {
          try {
            return anchorsOf(alternative, buildGraph(method));
          } catch (error) {
            if (error instanceof UnreadableSource) return [];
            throw error;
          }
        });
      sample.sites.push(anchors.map((anchor) => siteOf(path, anchor)).filter((site) => mayHold(scope, site)));
      sample.files.read++;
      await nextTurn();
    }
    this.samples.set(key, sample);
    return sample;
  }
}
