import { mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { Trial } from "../../survey/survey.js";
import { learnInRepository } from "../../survey/learn-in-repository.js";
import { type Learning, learnInFull } from "../../learn/learn-rule.js";
import { writing } from "../../mine/journal.js";
import { type ExampleFile, printLearned } from "../../rule/learned-file.js";
import { CONTEXT_FOLDER, EXAMPLES_FOLDER, LEARNED_FILE } from "../../rulebook/layout.js";
import { readRuleFolder, type RuleFolder } from "../../rulebook/rule-folder.js";
import { diskSource } from "../../source/disk-source.js";
import { InputError } from "../../support/input-error.js";
import { Progress } from "../progress.js";
import { codeBaseAround } from "./code-base.js";

export interface LearnedFolder extends Learning {
  id: string;
  stored: RuleFolder;
  /** What its learned.yml and its context should hold. */
  text: string;
  context: readonly ExampleFile[];
  /** The repository that it lies in, and how that stands to the rule. */
  root?: string;
  trial?: Trial;
}

/** Whether the repository is left alone, is consulted if the examples have changed, or is consulted anyway. */
export type Consulting = "never" | "on-change" | "always";

const LOG_EVERY_MILLISECONDS = 5000;

/** Learns the rule of a folder on disk, and writes nothing. Throws NoRule or InputError. */
export async function learnFolder(folder: string, consulting: Consulting): Promise<LearnedFolder> {
  // The whole path tells whether this is a repository's own rule, which may extend the library's.
  const absolute = resolve(folder).replaceAll(sep, "/");
  try {
    const stored = await readRuleFolder(diskSource("."), absolute);
    if (stored.examples.length === 0 && !stored.libraryExamples) {
      const remedy = "Add a fix as NAME.before.java and NAME.after.java.";
      throw new InputError(`${absolute}/${EXAMPLES_FOLDER}`, undefined, `holds no Java files. ${remedy}`);
    }
    return await learnStored(folder, stored, consulting);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The learner knows an example only by its name.
    const within = error.path.startsWith(absolute)
      ? error.path.slice(absolute.length)
      : join(EXAMPLES_FOLDER, error.path);
    throw new InputError(join(folder, within), error.line, error.problem);
  }
}

export async function learnStored(folder: string, stored: RuleFolder, consulting: Consulting): Promise<LearnedFolder> {
  const { metadata, examples, libraryExamples, context } = stored;
  const [{ id }, progress] = [metadata, new Progress(LOG_EVERY_MILLISECONDS)];
  const onProgress = (step: string): void => {
    progress.show(`${id}: ${step}`);
  };
  try {
    const input = { id, examples, libraryExamples, context, onProgress };
    const code = consulting === "never" ? undefined : await codeBaseAround(resolve(folder));
    const learned = code?.paths.length
      ? await learnInRepository(input, code, consulting === "always")
      : { ...(await learnInFull(input)), context };
    return { ...learned, id, stored, text: printLearned(learned.rule), root: code?.root };
  } finally {
    progress.clear();
  }
}

/** learned.yml comes last, and the census before it: an interruption leaves a folder that is learned again. */
export function writeLearned(folder: string, { stored, text, context }: LearnedFolder): void {
  const pathOf = (name: string): string => join(folder, CONTEXT_FOLDER, name);
  for (const { name } of stored.context.filter((old) => !context.some((file) => file.name === old.name))) {
    writing(pathOf(name), () => {
      rmSync(pathOf(name));
    });
    removeEmptyFolders(dirname(pathOf(name)), join(folder));
  }
  for (const { name, text: content } of context.toReversed()) {
    if (stored.context.some((old) => old.name === name && old.text === content)) continue;
    writing(pathOf(name), () => mkdirSync(dirname(pathOf(name)), { recursive: true }));
    writeWhole(pathOf(name), content);
  }
  if (text !== stored.learnedText) writeWhole(join(folder, LEARNED_FILE), text);
}

function removeEmptyFolders(innermost: string, kept: string): void {
  try {
    for (let folder = innermost; resolve(folder) !== resolve(kept); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // It holds something else.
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
