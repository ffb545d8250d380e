import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { learnRule } from "../../learn/learn-rule.js";
import { diskSource } from "../../source/disk-source.js";
import { EXAMPLES_FOLDER } from "../../rulebook/layout.js";
import { readRuleFolder } from "../../rulebook/rule-folder.js";
import { InputError } from "../../support/input-error.js";
import { type LearnedRule, printLearned } from "../../rule/learned-file.js";
import { Progress } from "../progress.js";

export interface LearnedFolder {
  id: string;
  rule: LearnedRule;
  /** What its learned.yml should hold, and what it does. */
  text: string;
  storedText: string | undefined;
}

const LOG_EVERY_MILLISECONDS = 5000;

/** Learns the rule of a folder on disk, and writes nothing. Throws NoRule or InputError. */
export async function learnFolder(folder: string): Promise<LearnedFolder> {
  // The whole path tells whether this is a repository's own rule, which may extend the library's.
  const absolute = resolve(folder).replaceAll(sep, "/");
  const progress = new Progress(LOG_EVERY_MILLISECONDS);
  try {
    const { metadata, examples, libraryExamples, learnedText } = await readRuleFolder(diskSource("."), absolute);
    const { id } = metadata;
    if (examples.length === 0 && !libraryExamples) {
      const remedy = "Add a fix as NAME.before.java and NAME.after.java.";
      throw new InputError(`${absolute}/${EXAMPLES_FOLDER}`, undefined, `holds no Java files. ${remedy}`);
    }
    const onProgress = (step: string): void => {
      progress.show(`${id}: ${step}`);
    };
    const rule = await learnRule({ id, examples, libraryExamples, onProgress });
    return { id, rule, text: printLearned(rule), storedText: learnedText };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The learner knows an example only by its name.
    const within = error.path.startsWith(absolute)
      ? error.path.slice(absolute.length)
      : join(EXAMPLES_FOLDER, error.path);
    throw new InputError(join(folder, within), error.line, error.problem);
  } finally {
    progress.clear();
  }
}

/** An interruption leaves the old file, never half of the new one. */
export function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text, { flag: "wx" });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    const cause = (error as NodeJS.ErrnoException).code ?? String(error);
    throw new InputError(
      path,
      undefined,
      `cannot be written (${cause}). Check the folder's permissions and free space.`,
    );
  }
}
