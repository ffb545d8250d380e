import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import {
  type Configuration,
  type ConfigurationOptions,
  loadConfiguration,
  unknownRule,
} from "../rulebook/configuration.js";
import { diskSource } from "../source/disk-source.js";
import { RULES_FOLDER, SETTINGS_PATH } from "../rulebook/layout.js";
import { readRuleSet, type RuleSet } from "../rulebook/rule-set.js";
import type { Rule } from "../rulebook/rule.js";
import { InputError } from "../support/input-error.js";
import { UsageError } from "./exit.js";

/** The flags that choose rules and files. */
export interface RuleFlags {
  rule?: string[];
  rules?: string[];
  allRules?: boolean;
  includeTests?: boolean;
  includeGenerated?: boolean;
  includeSamples?: boolean;
}

const ROOT_MARKS = [".git", SETTINGS_PATH, RULES_FOLDER];

/** The nearest folder at or above `path` that is a git repository, or has settings or rules of its own. */
export function findRoot(path: string): string | undefined {
  for (let folder = resolve(path); ; folder = dirname(folder)) {
    if (ROOT_MARKS.some((mark) => existsSync(join(folder, mark)))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

export function currentRoot(): string {
  return findRoot(".") ?? process.cwd();
}

/** A path from a folder, with "/" on every system. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/") || ".";
}

export function isWithin(folder: string, path: string): boolean {
  const way = pathFrom(folder, path);
  return way !== ".." && !way.startsWith("../") && !isAbsolute(way);
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export async function optionsFromFlags(flags: RuleFlags): Promise<ConfigurationOptions> {
  const extraRules: RuleSet[] = [];
  for (const given of flags.rules ?? []) {
    if (!isFolder(given))
      throw new InputError(given, undefined, "no such folder. --rules takes a folder of rule folders.");
    const folder = pathFrom(".", given);
    const set = await readRuleSet(diskSource("."), folder, { compareExamples: true });
    if (set.names.length === 0) set.notices.push({ path: folder, text: "No folder in here has a rule.yml." });
    extraRules.push(set);
  }
  const { allRules, includeTests, includeGenerated, includeSamples } = flags;
  const overrides = {
    ...(allRules && { advice: true }),
    ...(includeTests && { includeTests }),
    ...(includeGenerated && { includeGenerated }),
    ...(includeSamples && { includeSamples }),
  };
  return { extraRules, overrides, only: flags.rule, compareExamples: true };
}

/** The settings and rules on disk, with paths from the working folder. Throws the first mistake in them. */
export async function configurationAt(root: string, options: ConfigurationOptions): Promise<Configuration> {
  const configuration = await loadConfiguration(diskSource(root), options);
  const shown = (path: string): string => (path.startsWith(".github/") ? pathFrom(".", join(root, path)) : path);
  const [mistake] = configuration.problems;
  if (mistake) throw new InputError(shown(mistake.path), mistake.line, mistake.problem);

  const notices = configuration.notices.map((notice) => ({
    ...notice,
    path: shown(notice.path),
    text: notice.text.replace(notice.path, () => shown(notice.path)),
  }));
  const misnamed = SETTINGS_PATH.replace(/yml$/, "yaml");
  if (existsSync(join(root, misnamed))) {
    notices.push({ path: shown(misnamed), text: "This file is not read. Rename it to precedent.yml." });
  }
  return { ...configuration, notices };
}

export function ruleNamed(id: string, { knownRules, notices }: Pick<Configuration, "knownRules" | "notices">): Rule {
  const rule = knownRules.find((known) => known.id === id);
  if (rule) return rule;
  const notice = notices.find(({ outdatedRule }) => outdatedRule === id);
  const ids = knownRules.map((known) => known.id);
  throw new UsageError(notice ? `${notice.path}: ${notice.text}` : unknownRule(id, ids));
}
