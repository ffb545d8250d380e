import { InputError } from "../support/input-error.js";
import type { FileSource } from "../source/file-source.js";
import { EXAMPLES_FOLDER, LEARNED_FILE, METADATA_FILE } from "./layout.js";
import { MAX_RULES_PER_FOLDER, MAX_YAML_BYTES_PER_FOLDER } from "../source/limits.js";
import { libraryExamplesOf, parseLearnedIn, readExamples, readRuleHeader } from "./rule-folder.js";
import { type Notice, type Rule, ruleFrom } from "./rule.js";

/** What a folder of rule folders holds. */
export interface RuleSet {
  rules: Rule[];
  /** The names of its folders and the ids in them, also of the rules that are broken or not learned yet. */
  names: string[];
  /** Likewise, also of the rules that are not learned yet. */
  categories: string[];
  problems: InputError[];
  notices: Notice[];
}

export interface RuleSetOptions {
  /** Also read the examples, to notice when they have changed since the rule was learned. */
  compareExamples?: boolean;
  only?: (ruleFolder: string) => boolean;
}

/** Reads a folder of rule folders, or one rule folder. Other files in it, such as a README, are passed over. */
export async function readRuleSet(source: FileSource, parent: string, options: RuleSetOptions = {}): Promise<RuleSet> {
  const paths = new Set(await source.list(parent));
  const folders = paths.has(`${parent}/${METADATA_FILE}`) ? [parent] : ruleFoldersIn(parent, paths);
  const set: RuleSet = {
    rules: [],
    names: folders.map((folder) => folder.slice(parent.length + 1)),
    categories: [],
    problems: [],
    notices: [],
  };
  if (folders.length > MAX_RULES_PER_FOLDER) {
    set.problems.push(new InputError(parent, undefined, `holds more than ${MAX_RULES_PER_FOLDER} rules. Remove some.`));
    return set;
  }
  let yamlBytes = 0;
  const metered: FileSource = {
    list: (folder) => source.list(folder),
    async read(path) {
      const bytes = await source.read(path);
      if (path.endsWith(".yml")) yamlBytes += bytes?.length ?? 0;
      return bytes;
    },
  };
  for (const folder of folders.filter(options.only ?? (() => true))) {
    if (yamlBytes > MAX_YAML_BYTES_PER_FOLDER) {
      const problem = `this rule and the later ones lie past the limit of ${MAX_YAML_BYTES_PER_FOLDER / 2 ** 20} MB of YAML. Remove some.`;
      set.problems.push(new InputError(folder, undefined, problem));
      break;
    }
    try {
      await addRule(set, metered, folder, paths, options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      set.problems.push(error);
    }
  }
  return set;
}

function ruleFoldersIn(parent: string, paths: Iterable<string>): string[] {
  const folders = new Set<string>();
  for (const path of paths) {
    const [name = "", entry = ""] = path.slice(parent.length + 1).split("/");
    const isOfRule = [METADATA_FILE, "rule.yaml", LEARNED_FILE, EXAMPLES_FOLDER].includes(entry);
    if (isOfRule && !name.startsWith(".")) folders.add(`${parent}/${name}`);
  }
  return [...folders].sort();
}

async function addRule(
  set: RuleSet,
  source: FileSource,
  folder: string,
  paths: Set<string>,
  options: RuleSetOptions,
): Promise<void> {
  const { metadata, learnedText, extended, warnings } = await readRuleHeader(source, folder, (path) => paths.has(path));
  const { id } = metadata;
  set.names.push(id);
  if (metadata.category) set.categories.push(metadata.category);
  set.notices.push(...warnings);
  const twin = set.rules.find((rule) => rule.id === id);
  if (twin) {
    throw new InputError(`${folder}/${METADATA_FILE}`, undefined, `${twin.folder} has the id ${id} too. Rename one.`);
  }
  const notify = (state: string): void => {
    set.notices.push({ path: folder, text: `${state} Run \`precedent learn ${folder}\`.`, outdatedRule: id });
  };

  if (learnedText === undefined) {
    // An extension may bring only a message or a tier of its own.
    if (extended) set.rules.push({ ...extended, ...metadata });
    const hasExamples = [...paths].some((path) => path.startsWith(`${folder}/${EXAMPLES_FOLDER}/`));
    if (!extended) notify("This rule is not applied, because it has not been learned.");
    else if (hasExamples) notify("These examples have no effect, because they have not been learned.");
    return;
  }
  const learned = await parseLearnedIn(folder, learnedText);
  set.rules.push({ ...ruleFrom(metadata, learned), origin: extended ? "extended" : "repository", folder });

  const { examplesDigest, LEARNER_VERSION } = await import("../rule/learned-file.js");
  const stillApplies = "The rule applies as it was learned.";
  if (learned.learner < LEARNER_VERSION) notify(`The learner has changed. ${stillApplies}`);
  else if (extended && learned.libraryExamples !== examplesDigest(await libraryExamplesOf(extended))) {
    notify(`The library's examples have changed. ${stillApplies}`);
  } else if (options.compareExamples) {
    const examples = await readExamples(source, folder);
    if (examples.length > 0 && learned.examples !== examplesDigest(examples))
      notify(`The examples have changed. ${stillApplies}`);
  }
}
