import { InputError } from "../support/input-error.js";
import { examplesDigest, LEARNER_VERSION, printLearned } from "../rule/learned-file.js";
import type { FileSource } from "../source/file-source.js";
import { CONTEXT_FOLDER, EXAMPLES_FOLDER, LEARNED_FILE } from "../rulebook/layout.js";
import type { Learner } from "./learner.js";
import { parseLearnedIn, readRuleFolder } from "../rulebook/rule-folder.js";

export type FolderState = "removed" | "inherited" | "current" | "outdated" | "stale" | "missing";

export type FolderVerdict = { folder: string } & (
  { state: FolderState } | { state: "unlearnable" | "invalid"; problem: string }
);

export const MOST_FOLDERS = 50;

/** Whether the learned.yml of each folder is just what its examples give. Undefined if there are too many. */
export async function checkRuleFolders(
  head: FileSource,
  folders: readonly string[],
  changedPaths: readonly string[],
  learner: Pick<Learner, "run">,
): Promise<FolderVerdict[] | undefined> {
  if (folders.length > MOST_FOLDERS) return undefined;
  const verdicts: FolderVerdict[] = [];
  for (const folder of folders) {
    try {
      verdicts.push(await checkFolder(head, folder, changedPaths, learner));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      verdicts.push({ folder, state: "invalid", problem: error.message });
    }
  }
  return verdicts;
}

async function checkFolder(
  head: FileSource,
  folder: string,
  changedPaths: readonly string[],
  learner: Pick<Learner, "run">,
): Promise<FolderVerdict> {
  if ((await head.list(folder)).length === 0) return { folder, state: "removed" };
  const { metadata, examples, libraryExamples, context, learnedText } = await readRuleFolder(head, folder);
  if (libraryExamples && examples.length === 0 && learnedText === undefined) {
    return { folder, state: "inherited" };
  }
  const learned = await learner.run("learn", { id: metadata.id, examples, libraryExamples, context });
  if ("rule" in learned && printLearned(learned.rule) === learnedText) return { folder, state: "current" };
  const stored = learnedText === undefined ? undefined : await parseLearnedIn(folder, learnedText);
  const isUntouched = !changedPaths.some(
    (path) =>
      path === `${folder}/${LEARNED_FILE}` ||
      [EXAMPLES_FOLDER, CONTEXT_FOLDER].some((inner) => path.startsWith(`${folder}/${inner}/`)),
  );
  const isOld =
    stored &&
    (stored.learner < LEARNER_VERSION ||
      stored.libraryExamples !== (libraryExamples && examplesDigest(libraryExamples)));
  if (isUntouched && isOld) return { folder, state: "outdated" };
  if ("failure" in learned) return { folder, state: "unlearnable", problem: learned.failure };
  return { folder, state: stored ? "stale" : "missing" };
}
