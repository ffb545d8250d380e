// Reads one rule's folder. The YAML readers load only when there is something to read: they double the start-up time.

import { posix } from "node:path";
import { InputError } from "../support/input-error.js";
import type { ExampleFile, LearnedRule } from "../rule/learned-file.js";
import type { RuleMetadata } from "../rule/metadata.js";
import { diskSource } from "../source/disk-source.js";
import { type FileSource, isJavaPath } from "../source/file-source.js";
import { CONTEXT_FOLDER, EXAMPLES_FOLDER, LEARNED_FILE, METADATA_FILE, RULES_FOLDER } from "./layout.js";
import { libraryRules } from "./library.js";
import { MAX_CONTEXT_FILES, MAX_EXAMPLE_BYTES_PER_RULE, MAX_EXAMPLE_FILES } from "../source/limits.js";
import type { Notice, Rule } from "./rule.js";
import { readText } from "../source/source-text.js";

export interface RuleHeader {
  metadata: RuleMetadata;
  learnedText?: string;
  /** The library's rule that the folder adds examples to. */
  extended?: Rule;
  warnings: Notice[];
}

export interface RuleFolder extends RuleHeader {
  examples: ExampleFile[];
  libraryExamples?: ExampleFile[];
  /** What learning took from the repository. */
  context: ExampleFile[];
}

/** All that is needed to learn a rule. Throws InputError. */
export async function readRuleFolder(source: FileSource, folder: string): Promise<RuleFolder> {
  const header = await readRuleHeader(source, folder);
  const examples = await readExamples(source, folder);
  const context = await readContext(source, folder);
  return {
    ...header,
    examples,
    context,
    ...(header.extended && { libraryExamples: await libraryExamplesOf(header.extended) }),
  };
}

/** `holds` spares the reading of files that a listing has shown to be absent. */
export async function readRuleHeader(
  source: FileSource,
  folder: string,
  holds: (path: string) => boolean = () => true,
): Promise<RuleHeader> {
  const read = (path: string): Promise<string | undefined> | undefined =>
    holds(path) ? readText(source, path) : undefined;
  const metadataPath = `${folder}/${METADATA_FILE}`;
  const metadataText = await read(metadataPath);
  const learnedText = await read(`${folder}/${LEARNED_FILE}`);
  // Outside a repository's own rules, a folder stands alone unless it was learned as an extension.
  const mayExtend =
    metadataText === undefined ||
    posix.dirname(folder).endsWith(RULES_FOLDER) ||
    (await wasExtension(learnedText, folder));
  const library = mayExtend ? await libraryRules() : [];
  const extensible = (id: string): Rule | undefined => library.find((rule) => rule.id === id);
  if (metadataText === undefined) {
    const namesake = extensible(posix.basename(folder));
    if (namesake) return { metadata: metadataOf(namesake), learnedText, extended: namesake, warnings: [] };
    throw new InputError(metadataPath, undefined, "not found. Create it with an `id` and a `message`.");
  }
  const { messageWarnings, parseMetadata } = await import("../rule/metadata.js");
  const metadata = parseMetadata(metadataText, metadataPath, extensible);
  const warnings = messageWarnings(metadataText).map((warning) => ({ path: metadataPath, ...warning }));
  return { metadata, learnedText, extended: extensible(metadata.id), warnings };
}

export async function parseLearnedIn(folder: string, text: string): Promise<LearnedRule> {
  const { parseLearned } = await import("../rule/learned-file.js");
  return parseLearned(text, `${folder}/${LEARNED_FILE}`);
}

async function wasExtension(learnedText: string | undefined, folder: string): Promise<boolean> {
  try {
    return learnedText !== undefined && (await parseLearnedIn(folder, learnedText)).libraryExamples !== undefined;
  } catch (error) {
    // Learning must be able to replace a broken file.
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** What a rule.yml with nothing but the id would give. */
function metadataOf(rule: Rule): RuleMetadata {
  const { id, message, category, links, suppressedBy, meaning, whenToDisable, offersEdits } = rule;
  return { id, message, tier: "default", category, links, suppressedBy, meaning, whenToDisable, offersEdits };
}

export function libraryExamplesOf(rule: Rule): Promise<ExampleFile[]> {
  return readExamples(diskSource("."), rule.folder);
}

export async function readExamples(source: FileSource, ruleFolder: string): Promise<ExampleFile[]> {
  const folder = `${ruleFolder}/${EXAMPLES_FOLDER}`;
  const paths = (await source.list(folder)).filter((path) => isJavaPath(path) && !path.includes("/.", folder.length));
  if (paths.length > MAX_EXAMPLE_FILES) {
    throw new InputError(
      folder,
      undefined,
      `holds more than ${MAX_EXAMPLE_FILES} examples. Keep those that differ most.`,
    );
  }
  const examples: ExampleFile[] = [];
  let size = 0;
  for (const path of paths.sort()) {
    const text = (await readText(source, path)) ?? "";
    size += text.length;
    if (size > MAX_EXAMPLE_BYTES_PER_RULE) {
      const limit = MAX_EXAMPLE_BYTES_PER_RULE / 2 ** 20;
      throw new InputError(
        folder,
        undefined,
        `holds more than ${limit} MB. Trim the examples to the methods that matter.`,
      );
    }
    examples.push({ name: path.slice(folder.length + 1), text });
  }
  return examples;
}

async function readContext(source: FileSource, ruleFolder: string): Promise<ExampleFile[]> {
  const folder = `${ruleFolder}/${CONTEXT_FOLDER}`;
  const paths = (await source.list(folder)).filter((path) => /\/census\.yml$|\.outline$/.test(path)).sort();
  if (paths.length > MAX_CONTEXT_FILES) {
    throw new InputError(
      folder,
      undefined,
      `holds more than ${MAX_CONTEXT_FILES} files. Trim the examples, and learn again.`,
    );
  }
  const context: ExampleFile[] = [];
  for (const path of paths)
    context.push({ name: path.slice(folder.length + 1), text: (await readText(source, path)) ?? "" });
  return context;
}
