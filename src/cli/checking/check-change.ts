import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { localAnalyzer } from "../../analysis/analyzer.js";
import { type Configuration, loadConfiguration, validateConfigurationChange } from "../../rulebook/configuration.js";
import { diskSource } from "../../source/disk-source.js";
import { ruleFolderOf, SETTINGS_PATH } from "../../rulebook/layout.js";
import type { FileSource } from "../../source/file-source.js";
import type { Review } from "../../review/finding.js";
import { reviewChange } from "../../review/review-change.js";
import { InputError } from "../../support/input-error.js";
import { requireCheckable } from "./check-paths.js";
import {
  gitSource,
  mergeBaseWithHead,
  resolveCommit,
  stagedTree,
  treeChange,
  workTreeChange,
  workTreeRoot,
} from "../git.js";
import type { Report } from "./report.js";
import { isFolder, isWithin, optionsFromFlags, pathFrom, type RuleFlags, ruleNamed } from "../workspace.js";

/** Reviews the work tree as the App would review a pull request into `base`: by default, by the settings and rules of `base`. */
export async function checkChange(
  paths: string[],
  base: string,
  flags: RuleFlags & { rulesFrom?: string },
): Promise<Report> {
  const { rulesFrom = base } = flags;
  const scope = scopeOf(paths, "--base");
  const { root, shown } = scope;
  const commit = resolveCommit(root, base);
  const change = workTreeChange(root, mergeBaseWithHead(root, commit));
  const rulesCommit = rulesFrom === base ? commit : resolveCommit(root, rulesFrom);
  const configuration = await configurationIn(gitSource(root, rulesCommit), flags);
  const report = reportOn(await reviewChange(change, configuration, localAnalyzer), configuration, scope);

  const changedPaths = change.files.map(({ path }) => path);
  const changedConfiguration = new Set(
    changedPaths.flatMap((path) => (path === SETTINGS_PATH ? path : (ruleFolderOf(path) ?? []))),
  );
  const problems = await validateConfigurationChange(diskSource(root), changedPaths);
  return {
    ...report,
    notices: [
      ...report.notices,
      // A mistake in the base must not fail the change that mends it.
      ...configuration.problems.map(({ path, line, problem }) => ({
        path: shown(path),
        text: `In ${rulesFrom}${line === undefined ? "" : `, on line ${line}`}: ${problem}`,
      })),
      ...[...changedConfiguration].map((path) => ({
        path: shown(path),
        text: `This change applies once it is merged. With --base, settings and rules come from ${rulesFrom}.`,
      })),
    ],
    problems: problems.map(({ path, line, problem }) => new InputError(shown(path), line, problem)),
  };
}

/** Reviews the commit that is about to be made. Its code, settings and rules all come from the index. */
export async function checkStaged(paths: string[], flags: RuleFlags): Promise<Report> {
  const scope = scopeOf(paths, "--staged");
  const { root, shown } = scope;
  const { tree, parents } = stagedTree(root);
  const configuration = await configurationIn(gitSource(root, tree), flags);
  const [mistake] = configuration.problems;
  if (mistake) throw new InputError(shown(mistake.path), mistake.line, `as it is staged, ${mistake.problem}`);

  const reviews: Review[] = [];
  for (const parent of parents) {
    reviews.push(await reviewChange(treeChange(root, parent, tree), configuration, localAnalyzer));
  }
  // A merge introduces only what neither side had.
  const [review, ...others] = reviews as [Review, ...Review[]];
  const findings = review.findings.filter(({ identity }) =>
    others.every((other) => other.findings.some((twin) => twin.identity.fingerprint === identity.fingerprint)),
  );
  return reportOn({ ...review, findings }, configuration, scope);
}

interface Scope {
  root: string;
  /** The files and folders that were named, as absolute paths. */
  targets: string[];
  /** Turns a path from the root into one from the working folder. */
  shown: (path: string) => string;
}

function scopeOf(paths: string[], flag: string): Scope {
  paths.forEach(requireCheckable);
  const targets = paths.map((path) => realpathSync(path));
  const [first = "."] = targets;
  const root = workTreeRoot(isFolder(first) ? first : dirname(first), flag);
  const stranger = paths.find((_, i) => !isWithin(root, targets[i] as string));
  if (stranger)
    throw new InputError(stranger, undefined, `lies outside ${root}. With ${flag}, check one repository at a time.`);
  return { root, targets, shown: (path) => pathFrom(".", join(root, path)) };
}

async function configurationIn(source: FileSource, flags: RuleFlags): Promise<Configuration> {
  const options = { ...(await optionsFromFlags(flags)), compareExamples: false };
  const [mistake] = options.extraRules?.flatMap(({ problems }) => problems) ?? [];
  if (mistake) throw mistake;
  const configuration = await loadConfiguration(source, options);
  for (const id of flags.rule ?? []) ruleNamed(id, configuration);
  return configuration;
}

function reportOn(review: Review, configuration: Configuration, { root, targets, shown }: Scope): Report {
  const wanted = <Entry extends { path: string }>(entries: Entry[]): Entry[] =>
    entries
      .filter(({ path }) => targets.some((target) => isWithin(target, join(root, path))))
      .map((entry) => ({ ...entry, path: shown(entry.path) }));
  return {
    findings: wanted(review.findings),
    skipped: wanted(review.skipped),
    notices: [...configuration.notices, ...wanted(review.notices)],
    problems: [],
    checkedFiles: wanted([...review.texts.keys()].map((path) => ({ path }))).length,
    rules: configuration.rules,
    failOnFindings: configuration.settings.failOnFindings,
  };
}
