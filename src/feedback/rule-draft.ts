import { stringify } from "yaml";
import { printLearned } from "../rule/learned-file.js";
import type { Configuration } from "../rulebook/configuration.js";
import type { FileSource } from "../source/file-source.js";
import { CONTEXT_FOLDER, EXAMPLES_FOLDER, LEARNED_FILE, METADATA_FILE, RULES_FOLDER } from "../rulebook/layout.js";
import type { Refinement } from "./refine.js";
import { readRuleFolder, type RuleFolder } from "../rulebook/rule-folder.js";

/** A repository's copy of a rule, which need not exist yet. */
export interface RuleDraft extends RuleFolder {
  folder: string;
  /** The text of a rule.yml that has yet to be written. */
  newMetadata?: string;
}

/** Where a repository keeps a rule, or would. */
export function folderOfRule(id: string, { knownRules, notices }: Configuration): string {
  const own = knownRules.find((rule) => rule.id === id && rule.origin !== "library");
  return own?.folder ?? notices.find(({ outdatedRule }) => outdatedRule === id)?.path ?? `${RULES_FOLDER}/${id}`;
}

/** `message` is for a rule that is new. Throws InputError. */
export async function readDraft(source: FileSource, folder: string, id: string, message?: string): Promise<RuleDraft> {
  const path = `${folder}/${METADATA_FILE}`;
  if ((await source.list(folder)).includes(path)) return { ...(await readRuleFolder(source, folder)), folder };
  const heading = message ? "" : "# Adds examples to the library's rule of this id.\n";
  const newMetadata = heading + stringify({ id, message }, { lineWidth: 100 });
  const completed: FileSource = {
    list: (each) => source.list(each),
    read: (each) => (each === path ? Promise.resolve(Buffer.from(newMetadata)) : source.read(each)),
  };
  return { ...(await readRuleFolder(completed, folder)), folder, newMetadata };
}

/** By path, the files that a refinement adds or changes. learned.yml comes last. */
export function filesToWrite(draft: RuleDraft, { rule, added, context }: Refinement): Record<string, string> {
  if (!rule) return {};
  const { folder, newMetadata, learnedText } = draft;
  const files: Record<string, string> = newMetadata ? { [`${folder}/${METADATA_FILE}`]: newMetadata } : {};
  for (const { name, text } of added.flatMap((set) => set.files)) files[`${folder}/${EXAMPLES_FOLDER}/${name}`] = text;
  for (const { name, text } of context) files[`${folder}/${CONTEXT_FOLDER}/${name}`] = text;
  if (printLearned(rule) !== learnedText) files[`${folder}/${LEARNED_FILE}`] = printLearned(rule);
  return files;
}
