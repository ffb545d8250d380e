import { InputError } from "../support/input-error.js";
import { nearest } from "../support/spelling.js";
import type { FileSource } from "../source/file-source.js";
import { ruleFolderOf, RULES_FOLDER, SETTINGS_PATH } from "./layout.js";
import { libraryRules } from "./library.js";
import { readRuleSet, type RuleSet } from "./rule-set.js";
import type { Notice, Rule } from "./rule.js";
import { DEFAULT_SETTINGS, isTurnedOn, type Settings } from "./settings.js";
import { readText } from "../source/source-text.js";

export interface Configuration {
  settings: Settings;
  /** The rules that are turned on. */
  rules: Rule[];
  knownRules: Rule[];
  /** Broken settings give way to the defaults, and a broken rule is left out. */
  problems: InputError[];
  notices: Notice[];
}

export interface ConfigurationOptions {
  /** Rules from elsewhere. They replace those of the same id. */
  extraRules?: RuleSet[];
  /** Settings that win over the repository's. */
  overrides?: Partial<Settings>;
  /** The ids of the only rules to turn on, whatever their tier and the settings. */
  only?: string[];
  compareExamples?: boolean;
}

/** Reads a repository's settings and rules. The mistakes in them are returned, not thrown. */
export async function loadConfiguration(
  source: FileSource,
  options: ConfigurationOptions = {},
): Promise<Configuration> {
  const { extraRules = [], overrides, only, compareExamples } = options;
  const sets = [await readRuleSet(source, RULES_FOLDER, { compareExamples }), ...extraRules];
  const rules = [...(await libraryRules()), ...sets.flatMap((set) => set.rules)];
  const knownRules = [...new Map(rules.map((rule) => [rule.id, rule])).values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  const stored = await readSettings(source, sets);
  const settings = { ...stored.settings, ...overrides };
  return {
    settings,
    rules: knownRules.filter((rule) => only?.includes(rule.id) ?? isTurnedOn(rule, settings)),
    knownRules,
    problems: [...stored.problems, ...sets.flatMap((set) => set.problems)],
    notices: sets.flatMap((set) => set.notices),
  };
}

/** The mistakes in those settings and rule folders that a change touches. Nothing that is read here judges the change. */
export async function validateConfigurationChange(head: FileSource, changedPaths: string[]): Promise<InputError[]> {
  const folders = new Set(changedPaths.flatMap((path) => ruleFolderOf(path) ?? []));
  const touchesSettings = changedPaths.includes(SETTINGS_PATH);
  if (!touchesSettings && folders.size === 0) return [];
  const set = await readRuleSet(head, RULES_FOLDER, { only: (folder) => touchesSettings || folders.has(folder) });
  const isTouched = ({ path }: InputError): boolean => folders.has(ruleFolderOf(path) ?? path) || path === RULES_FOLDER;
  return [...(touchesSettings ? (await readSettings(head, [set])).problems : []), ...set.problems.filter(isTouched)];
}

async function readSettings(
  source: FileSource,
  sets: RuleSet[],
): Promise<{ settings: Settings; problems: InputError[] }> {
  try {
    const text = await readText(source, SETTINGS_PATH);
    if (text === undefined) return { settings: DEFAULT_SETTINGS, problems: [] };
    const { parseSettings } = await import("./settings-file.js");
    const { settings, lineOf } = parseSettings(text, SETTINGS_PATH);
    const library = await libraryRules();
    const ids = new Set([...library.map(({ id }) => id), ...sets.flatMap(({ names }) => names)]);
    const categories = new Set([
      ...library.flatMap(({ category }) => category ?? []),
      ...sets.flatMap((set) => set.categories),
    ]);
    const strangers = (key: string, entries: object, known: Set<string>, describe: typeof unknownRule): InputError[] =>
      Object.keys(entries)
        .filter((name) => !known.has(name))
        .slice(0, 20)
        .map((name) => new InputError(SETTINGS_PATH, lineOf([key, name]), describe(name, known)));
    const problems = [
      ...strangers("rules", settings.rules, ids, unknownRule),
      ...strangers("ignore-by-rule", settings.ignoreByRule, ids, unknownRule),
      ...strangers("categories", settings.categories, categories, unknownCategory),
    ];
    return { settings, problems };
  } catch (error) {
    if (error instanceof InputError) return { settings: DEFAULT_SETTINGS, problems: [error] };
    throw error;
  }
}

export function unknownRule(id: string, knownIds: Iterable<string>): string {
  const guess = nearest(id, knownIds);
  const hint = guess === undefined ? "" : ` The nearest is \`${guess}\`.`;
  return `there is no rule \`${id.slice(0, 100)}\`.${hint} \`precedent rules\` lists the ids.`;
}

function unknownCategory(name: string, known: Iterable<string>): string {
  return `there is no category \`${name.slice(0, 100)}\`. The categories are ${[...known].sort().slice(0, 50).join(", ")}.`;
}
