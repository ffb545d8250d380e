import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { NoRule } from "../../learn/errors.js";
import { EXAMPLES_FOLDER, LEARNED_FILE, METADATA_FILE } from "../../rulebook/layout.js";
import { readRuleHeader } from "../../rulebook/rule-folder.js";
import { diskSource } from "../../source/disk-source.js";
import { printable } from "../../support/plain-text.js";
import { InputError } from "../../support/input-error.js";
import { EXIT, type ExitCode, UsageError } from "../exit.js";
import { printNotices } from "../formats/text.js";
import { accountOf, warningsOf } from "../learning/account.js";
import { type Consulting, type LearnedFolder, learnFolder, writeLearned } from "../learning/learn-folder.js";
import { type CommitFlags, learnFromCommits } from "../learning/learn-from-commits.js";
import { isFolder } from "../workspace.js";

export async function run(
  paths: string[],
  flags: { check?: boolean; refresh?: boolean } & Partial<CommitFlags>,
): Promise<ExitCode> {
  const { fromCommit, repo, method, message } = flags;
  if (fromCommit) return learnOneFromCommits(paths, { ...flags, fromCommit });
  if ((repo ?? method ?? message) !== undefined)
    throw new UsageError("--repo, --method and --message need --from-commit.");
  let worst: ExitCode = EXIT.done;
  // One folder's failure does not keep the others from being learned.
  for (const folder of paths.flatMap(ruleFoldersAt)) {
    const outcome = await learnOne(folder, flags.check ? "never" : flags.refresh ? "always" : "on-change").catch(
      (error: unknown) => report(folder, error),
    );
    if (outcome > worst) worst = outcome;
  }
  return worst;
}

async function learnOne(folder: string, consulting: Consulting): Promise<ExitCode> {
  const learned = await learnFolder(folder, consulting);
  const [path, { learnedText }] = [join(folder, LEARNED_FILE), learned.stored];
  await warn(folder, learned);
  const onlyCheck = consulting === "never";
  if (onlyCheck && learned.text !== learnedText) {
    const state = learnedText === undefined ? "is missing" : "does not follow from the examples";
    console.error(printable(`${path} ${state}. Run \`precedent learn ${folder}\`.`));
    return EXIT.negative;
  }
  writeLearned(folder, learned);
  const outcome = learned.text === learnedText ? `${path} is up to date` : `wrote ${path}`;
  console.log(printable(`${learned.id}: ${outcome}${onlyCheck ? "" : `\n${accountOf(learned)}`}`));
  return EXIT.done;
}

async function learnOneFromCommits([folder = "", ...others]: string[], flags: CommitFlags): Promise<ExitCode> {
  if (others.length > 0) throw new UsageError("--from-commit teaches one rule. Name one folder.");
  try {
    const learned = await learnFromCommits(folder, flags);
    await warn(folder, learned);
    console.log(printable(`${learned.id}: wrote ${join(folder, LEARNED_FILE)}\n${accountOf(learned)}`));
    return EXIT.done;
  } catch (error) {
    return report(folder, error);
  }
}

/** About the rule's message, and about what the learner passed over. */
async function warn(folder: string, learned: LearnedFolder): Promise<void> {
  const { warnings } = await readRuleHeader(diskSource("."), resolve(folder).replaceAll(sep, "/"));
  process.stderr.write(printNotices(warnings.map((warning) => ({ ...warning, path: join(folder, METADATA_FILE) }))));
  for (const warning of warningsOf(folder, learned)) console.error(printable(warning));
}

function report(folder: string, error: unknown): ExitCode {
  if (!(error instanceof NoRule || error instanceof InputError)) throw error;
  console.error(
    printable(error instanceof NoRule ? `${folder}: no rule was learned. ${error.message}` : `error: ${error.message}`),
  );
  return error instanceof NoRule ? EXIT.negative : EXIT.badInput;
}

function isRuleFolder(path: string): boolean {
  return [METADATA_FILE, EXAMPLES_FOLDER].some((name) => existsSync(join(path, name)));
}

/** A path names a rule folder, or a folder of them. `learn rules/*` also brings the files that lie between them. */
function ruleFoldersAt(path: string, _: number, all: string[]): string[] {
  if (!existsSync(path)) throw new InputError(path, undefined, "no such folder. Name a rule's folder.");
  if (!isFolder(path)) {
    if (all.some((other) => isFolder(other) && dirname(resolve(other)) === dirname(resolve(path)))) return [];
    const remedy = basename(path) === METADATA_FILE ? `Name its folder, ${dirname(path)}.` : "Name a rule's folder.";
    throw new InputError(path, undefined, `not a folder. ${remedy}`);
  }
  if (isRuleFolder(path)) return [path];
  const children = readdirSync(path)
    .sort()
    .map((name) => join(path, name))
    .filter(isRuleFolder);
  return children.length > 0 ? children : [path];
}
