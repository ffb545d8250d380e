import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { localAnalyzer } from "../../analysis/analyzer.js";
import { loadConfiguration, validateConfigurationChange } from "../../rulebook/configuration.js";
import { diskSource } from "../../source/disk-source.js";
import { ruleFolderOf, SETTINGS_PATH } from "../../rulebook/layout.js";
import { reviewChange } from "../../review/review-change.js";
import { InputError } from "../../support/input-error.js";
import { requireCheckable } from "./check-paths.js";
import { gitSource, mergeBaseWithHead, resolveCommit, workTreeChange, workTreeRoot } from "../git.js";
import type { Report } from "./report.js";
import { isFolder, isWithin, optionsFromFlags, pathFrom, type RuleFlags, ruleNamed } from "../workspace.js";

/** Reviews the work tree as the App would review a pull request into `base`: by the settings and rules of `base`. */
export async function checkChange(paths: string[], base: string, flags: RuleFlags): Promise<Report> {
  paths.forEach(requireCheckable);
  const targets = paths.map((path) => realpathSync(path));
  const [first = "."] = targets;
  const root = workTreeRoot(isFolder(first) ? first : dirname(first));
  const stranger = paths.find((_, i) => !isWithin(root, targets[i] as string));
  if (stranger)
    throw new InputError(stranger, undefined, `lies outside ${root}. With --base, check one repository at a time.`);

  const commit = resolveCommit(root, base);
  const change = workTreeChange(root, mergeBaseWithHead(root, commit));
  const options = { ...(await optionsFromFlags(flags)), compareExamples: false };
  const [mistake] = options.extraRules?.flatMap(({ problems }) => problems) ?? [];
  if (mistake) throw mistake;
  const configuration = await loadConfiguration(gitSource(root, commit), options);
  for (const id of flags.rule ?? []) ruleNamed(id, configuration);
  const review = await reviewChange(change, configuration, localAnalyzer);

  const shown = (path: string): string => pathFrom(".", join(root, path));
  const wanted = <Entry extends { path: string }>(entries: Entry[]): Entry[] =>
    entries
      .filter(({ path }) => targets.some((target) => isWithin(target, join(root, path))))
      .map((entry) => ({ ...entry, path: shown(entry.path) }));
  const changedPaths = change.files.map(({ path }) => path);
  const changedConfiguration = new Set(
    changedPaths.flatMap((path) => (path === SETTINGS_PATH ? path : (ruleFolderOf(path) ?? []))),
  );
  const problems = await validateConfigurationChange(diskSource(root), changedPaths);
  return {
    findings: wanted(review.findings),
    skipped: wanted(review.skipped),
    notices: [
      ...configuration.notices,
      ...wanted(review.notices),
      // A mistake in the base must not fail the change that mends it.
      ...configuration.problems.map(({ path, line, problem }) => ({
        path: shown(path),
        text: `In ${base}${line === undefined ? "" : `, on line ${line}`}: ${problem}`,
      })),
      ...[...changedConfiguration].map((path) => ({
        path: shown(path),
        text: `This change applies once it is merged. With --base, settings and rules come from ${base}.`,
      })),
    ],
    problems: problems.map(({ path, line, problem }) => new InputError(shown(path), line, problem)),
    checkedFiles: wanted([...review.texts.keys()].map((path) => ({ path }))).length,
    rules: configuration.rules,
    failOnFindings: configuration.settings.failOnFindings,
  };
}
