import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { byPathAndLine } from "../../review/finding.js";
import type { Notice } from "../../rulebook/rule.js";
import { pathFilter, RULE_EXAMPLE, ruleFilter } from "../../rulebook/skipped.js";
import { InputError } from "../../support/input-error.js";
import { listJavaFiles } from "./java-files.js";
import type { Report } from "./report.js";
import type { Fixing } from "../scan-worker.js";
import { scan } from "./scan.js";
import { isJavaPath } from "../../source/file-source.js";
import {
  configurationAt,
  currentRoot,
  findRoot,
  isFolder,
  isWithin,
  optionsFromFlags,
  pathFrom,
  type RuleFlags,
  ruleNamed,
} from "../workspace.js";

/** Checks files and folders whole, each by the settings and rules of the repository that it lies in. */
export async function checkPaths(paths: string[], flags: RuleFlags, fixing?: Fixing): Promise<Report> {
  const options = await optionsFromFlags(flags);
  const ruleFolders =
    options.extraRules?.flatMap(({ rules }) => rules.map(({ folder }) => resolve(folder, "examples"))) ?? [];
  const report: Report = {
    findings: [],
    skipped: [],
    notices: [],
    problems: [],
    checkedFiles: 0,
    rules: [],
    failOnFindings: false,
  };

  const repositories = [];
  for (const [root, targets] of groupByRoot(paths)) {
    repositories.push({ root, targets, ...(await configurationAt(findRoot(root) ?? currentRoot(), options)) });
  }
  const known = {
    knownRules: repositories.flatMap(({ knownRules }) => knownRules),
    notices: repositories.flatMap(({ notices }) => notices),
  };
  for (const id of flags.rule ?? []) ruleNamed(id, known);

  for (const { root, targets, ...configuration } of repositories) {
    const { settings, rules, notices } = configuration;
    const skipReason = pathFilter(settings);
    // A file that is named is checked, whatever its path or its header.
    const named = new Set(targets.filter((target) => !isFolder(target)));
    const files = new Set(named);
    const skipped = new Map<string, Report["skipped"][number]>();
    for (const folder of targets.filter(isFolder)) {
      const listing = listJavaFiles(folder, root);
      const examples = ruleFolders.filter((examplesFolder) => examplesFolder !== folder);
      for (const entry of listing.skipped) skipped.set(entry.path, entry);
      for (const path of listing.files) {
        const skip = examples.includes(dirname(path)) ? RULE_EXAMPLE : skipReason(pathFrom(root, path));
        if (skip) skipped.set(path, { path, ...skip });
        else files.add(path);
      }
    }
    const applies = ruleFilter(settings);
    const toScan = [...files].map((path) => ({
      path,
      skipsGenerated: !settings.includeGenerated && !named.has(path),
      silenced: Object.keys(settings.ignoreByRule).filter((id) => !applies(id, pathFrom(root, path))),
    }));
    const result = await scan(toScan, { root, targets: findRoot(root) ? [root] : targets }, configuration, fixing);
    if (fixing === "apply") report.mended = [...(report.mended ?? []), ...shown(result.mended)];
    report.findings = report.findings.concat(result.findings);
    report.skipped = report.skipped.concat(
      result.skipped,
      [...skipped.values()].filter(({ path }) => !files.has(path)),
    );
    report.checkedFiles += result.checkedFiles;
    const isNew = ({ path, text }: Notice): boolean =>
      !report.notices.some((said) => said.path === path && said.text === text);
    report.notices = report.notices.concat(notices.filter(isNew), shown(result.notices));
    report.rules.push(...rules.filter(({ id }) => !report.rules.some((known) => known.id === id)));
    report.failOnFindings ||= settings.failOnFindings;
  }
  return { ...report, findings: shown(report.findings), skipped: shown(report.skipped) };
}

function shown<Entry extends { path: string }>(entries: Entry[]): Entry[] {
  return entries.map((entry) => ({ ...entry, path: pathFrom(".", entry.path) })).sort(byPathAndLine);
}

export function requireCheckable(path: string): void {
  if (!existsSync(path)) throw new InputError(path, undefined, "no such file or folder. Check the path.");
  if (!isFolder(path) && !isJavaPath(path))
    throw new InputError(path, undefined, "not a Java file. Name .java files or folders.");
}

/** Outside any repository, paths count from the working folder or the target, so that a parent named `test` hides nothing. */
function groupByRoot(paths: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    requireCheckable(path);
    const target = resolve(path);
    const root =
      findRoot(target) ?? (isWithin(".", target) ? process.cwd() : isFolder(target) ? target : dirname(target));
    groups.set(root, [...(groups.get(root) ?? []), target]);
  }
  return groups;
}
