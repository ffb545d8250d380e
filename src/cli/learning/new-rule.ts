import { existsSync, mkdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { stringify } from "yaml";
import { writing } from "../../mine/journal.js";
import { EXAMPLES_FOLDER, METADATA_FILE } from "../../rulebook/layout.js";
import { libraryRules } from "../../rulebook/library.js";
import { InputError } from "../../support/input-error.js";
import { isRuleId, parseMetadata, PLACEHOLDER_MESSAGE } from "../../rule/metadata.js";
import { UsageError } from "../exit.js";
import { writeWhole } from "./learn-folder.js";

const ADVICE = "# Comments will quote the message. Say in it what goes wrong, and what to do.\n";

export interface NewRule {
  id: string;
  /** The text of its rule.yml. */
  text: string;
  extendsLibrary: boolean;
}

/** The rule.yml for a folder that has none. The folder's name is the rule's id. Writes nothing. */
export async function draftRule(folder: string, message: string | undefined): Promise<NewRule> {
  const [id, path] = [basename(resolve(folder)), join(folder, METADATA_FILE)];
  if (existsSync(path)) throw new InputError(path, undefined, "exists already. Edit it, or name another folder.");
  if (!isRuleId(id)) {
    const remedy = "Name the folder with letters and digits joined by hyphens, such as close-cursor.";
    throw new InputError(folder, undefined, `its name cannot be a rule's id. ${remedy}`);
  }
  const namesake = (await libraryRules()).find((rule) => rule.id === id);
  const fields = stringify({ id, message: message ?? namesake?.message ?? PLACEHOLDER_MESSAGE });
  try {
    parseMetadata(fields, path);
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`--message: ${error.problem}`) : error;
  }
  return { id, text: (message === undefined ? ADVICE : "") + fields, extendsLibrary: namesake !== undefined };
}

export function createRuleFolder(folder: string, { text }: NewRule): void {
  writing(folder, () => mkdirSync(join(folder, EXAMPLES_FOLDER), { recursive: true }));
  writeWhole(join(folder, METADATA_FILE), text);
}
