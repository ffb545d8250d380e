import { InputError } from "../rule/input-error.js";
import { examplesDigest, LEARNER_VERSION, printLearned } from "../rule/learned-file.js";
import type { FileSource } from "./file-source.js";
import { EXAMPLES_FOLDER, LEARNED_FILE } from "./layout.js";
import type { Learner } from "./learner.js";
import { inlineCode, plural, prose } from "./markdown.js";
import { parseLearnedIn, readRuleFolder } from "./rule-folder.js";
import type { CheckSummary } from "./summary.js";

interface Verdict {
  conclusion: CheckSummary["conclusion"];
  text: string;
}

const MOST_FOLDERS = 50;
const LONGEST_ITEM_BYTES = 1200;

/** Whether the learned.yml of each folder is just what its examples give. */
export async function checkRuleFolders(
  head: FileSource,
  folders: readonly string[],
  changedPaths: readonly string[],
  learner: Pick<Learner, "run">,
): Promise<CheckSummary> {
  if (folders.length > MOST_FOLDERS) {
    const summary = `At most ${MOST_FOLDERS} are checked at once. Split the pull request, or run \`precedent learn --check\`.`;
    return { conclusion: "failure", title: `${folders.length} rule folders are too many`, summary };
  }
  const verdicts: Verdict[] = [];
  for (const folder of folders) {
    const { conclusion, text } = await checkFolder(head, folder, changedPaths, learner).catch(asVerdict);
    const item = Buffer.from(`- ${inlineCode(folder.slice(0, 200))}: ${prose(text.slice(0, 900))}`);
    verdicts.push({ conclusion, text: item.subarray(0, LONGEST_ITEM_BYTES).toString() });
  }
  const count = (wanted: Verdict["conclusion"]): number => verdicts.filter((each) => each.conclusion === wanted).length;
  const summary = verdicts.map(({ text }) => text).join("\n");
  if (count("failure") > 0) {
    const verb = count("failure") === 1 ? "does not follow from its" : "do not follow from their";
    return { conclusion: "failure", title: `${plural(count("failure"), "rule")} ${verb} examples`, summary };
  }
  if (count("neutral") > 0) return { conclusion: "neutral", title: "Learned by an earlier release", summary };
  return { conclusion: "success", title: "Each changed rule follows from its examples", summary };
}

async function checkFolder(
  head: FileSource,
  folder: string,
  changedPaths: readonly string[],
  learner: Pick<Learner, "run">,
): Promise<Verdict> {
  if ((await head.list(folder)).length === 0) return { conclusion: "success", text: "removed." };
  const { metadata, examples, libraryExamples, learnedText } = await readRuleFolder(head, folder);
  if (libraryExamples && examples.length === 0 && learnedText === undefined) {
    return { conclusion: "success", text: "has no examples, so the library's formula applies." };
  }
  const learned = await learner.run("learn", { id: metadata.id, examples, libraryExamples });
  if ("rule" in learned && printLearned(learned.rule) === learnedText) {
    return { conclusion: "success", text: `\`${LEARNED_FILE}\` follows from the examples.` };
  }
  const remedy = `Run \`precedent learn ${folder}\` with the release that the App runs, and commit the result.`;
  const stored = learnedText === undefined ? undefined : await parseLearnedIn(folder, learnedText);
  const isUntouched = !changedPaths.some(
    (path) => path === `${folder}/${LEARNED_FILE}` || path.startsWith(`${folder}/${EXAMPLES_FOLDER}/`),
  );
  const isOld =
    stored &&
    (stored.learner < LEARNER_VERSION ||
      stored.libraryExamples !== (libraryExamples && examplesDigest(libraryExamples)));
  if (isUntouched && isOld)
    return { conclusion: "neutral", text: `out of date, but not through this change. ${remedy}` };
  if ("failure" in learned) return { conclusion: "failure", text: `no rule can be learned. ${learned.failure}` };
  const state = stored ? "does not follow from the examples" : "is missing";
  return { conclusion: "failure", text: `\`${LEARNED_FILE}\` ${state}. ${remedy}` };
}

function asVerdict(error: unknown): Verdict {
  if (error instanceof InputError) return { conclusion: "failure", text: error.message };
  throw error;
}
