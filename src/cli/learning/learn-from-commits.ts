import { existsSync, mkdirSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { distinct, groupBy } from "../../support/collections.js";
import { readExamples } from "../../learn/examples/examples.js";
import { commonFixes } from "../../learn/common-fix.js";
import { NoRule, type Place } from "../../learn/errors.js";
import { exampleFilesOf } from "../../mine/history/excerpt-fix.js";
import { learnInFull } from "../../learn/learn-rule.js";
import { type CommitFix, commitsNamed, fixesIn } from "../../mine/history/commit-fixes.js";
import { writing } from "../../mine/journal.js";
import { openRepositories, type Clone } from "../../mine/history/repository.js";
import { diskSource } from "../../source/disk-source.js";
import type { FileSource } from "../../source/file-source.js";
import { EXAMPLES_FOLDER, METADATA_FILE } from "../../rulebook/layout.js";
import { MAX_EXAMPLE_FILES } from "../../source/limits.js";
import { printable } from "../../support/plain-text.js";
import { readRuleFolder, type RuleFolder } from "../../rulebook/rule-folder.js";
import { DEFAULT_SETTINGS } from "../../rulebook/settings.js";
import { pathFilter } from "../../rulebook/skipped.js";
import { InputError } from "../../support/input-error.js";
import type { ExampleFile } from "../../rule/learned-file.js";
import { UsageError } from "../exit.js";
import { type LearnedFolder, learnStored, writeLearned, writeWhole } from "./learn-folder.js";
import { createRuleFolder, draftRule, type NewRule } from "./new-rule.js";

export interface CommitFlags {
  fromCommit: string[];
  repo?: string;
  method?: string[];
  message?: string;
}

const MAX_CHANGED_METHODS = 500;
const MAX_NAMED_OTHERS = 5;

interface Addition {
  fix: CommitFix;
  files: ExampleFile[];
}

/**
 * Adds the methods that some commits changed to a rule's folder, which may be new, and learns the
 * rule. Writes nothing unless that succeeds. Throws NoRule or InputError.
 */
export async function learnFromCommits(folder: string, flags: CommitFlags): Promise<LearnedFolder> {
  const isNew = flags.message !== undefined || !existsSync(join(folder, METADATA_FILE));
  const draft = isNew ? await draftRule(folder, flags.message) : undefined;
  const stored = await readFolder(folder, draft);
  const known = new Set(stored.examples.map(({ text }) => text));
  const names = stored.examples.map(({ name }) => name);
  const offered = (await fixesNamed(flags)).flatMap((fix): Addition[] => {
    if (known.has(fix.before) && known.has(fix.after)) return [];
    const files = exampleFilesOf([fix], fix.commit.slice(0, 7), names);
    known.add(fix.before).add(fix.after);
    names.push(...files.map(({ name }) => name));
    return [{ fix, files }];
  });
  if (offered.length > MAX_CHANGED_METHODS) {
    throw new UsageError(`${offered.length} changed methods are too many to compare. Choose some with --method.`);
  }

  const kept = await sharedByCommits(stored, await showingChange(offered));
  const examples = [...stored.examples, ...kept.flatMap(({ files }) => files)];
  if (examples.length > MAX_EXAMPLE_FILES) {
    throw new UsageError(`${kept.length} changed methods are too many examples. Choose some with --method.`);
  }
  const learned = await learnStored(folder, { ...stored, examples }, "on-change");
  if (draft) createRuleFolder(folder, draft);
  writing(folder, () => mkdirSync(join(folder, EXAMPLES_FOLDER), { recursive: true }));
  for (const { name, text } of kept.flatMap(({ files }) => files))
    writeWhole(join(folder, EXAMPLES_FOLDER, name), text);
  writeLearned(folder, learned);

  const placeOf = ({ fix }: Addition): string => `${fix.method.signature} in ${fix.commit.slice(0, 10)}`;
  const others = offered.filter((addition) => !kept.includes(addition));
  for (const addition of kept) console.log(printable(`added ${placeOf(addition)}`));
  for (const addition of others.slice(0, MAX_NAMED_OTHERS)) {
    console.log(printable(`left out ${placeOf(addition)}, which is another kind of change, or one more of the same`));
  }
  if (others.length > MAX_NAMED_OTHERS) console.log(`left out ${others.length - MAX_NAMED_OTHERS} more`);
  if (offered.length === 0) console.log("These commits are among the examples already.");
  if (draft && flags.message === undefined && !draft.extendsLibrary) {
    console.log(printable(`Write the rule's message in ${join(folder, METADATA_FILE)}.`));
  }
  return learned;
}

/** The folder as it will be once the draft is in it. */
function readFolder(folder: string, draft: NewRule | undefined): Promise<RuleFolder> {
  const [absolute, disk] = [resolve(folder).replaceAll(sep, "/"), diskSource(".")];
  const source: FileSource = {
    list: (path) => disk.list(path),
    read: (path) =>
      draft && path === `${absolute}/${METADATA_FILE}` ? Promise.resolve(Buffer.from(draft.text)) : disk.read(path),
  };
  return readRuleFolder(source, absolute);
}

async function fixesNamed({ fromCommit, repo = ".", method: wanted }: CommitFlags): Promise<CommitFix[]> {
  const [{ gitDir }] = (await openRepositories([repo])) as [Clone];
  const skipOf = pathFilter({ ...DEFAULT_SETTINGS, includeSamples: true });
  const chosen: CommitFix[] = [];
  for (const revision of fromCommit) {
    const fixes: CommitFix[] = [];
    for (const commit of await commitsNamed(gitDir, revision)) {
      const found = await fixesIn(gitDir, commit);
      for (const note of found.skipped) console.error(printable(`note: ${note}`));
      fixes.push(...found.fixes);
    }
    if (fixes.length === 0) {
      throw new InputError(
        revision,
        undefined,
        "changes what no Java method does. Name the commit that holds the fix.",
      );
    }
    // The test that comes with a fix is no example of it, but a rule may be about tests.
    const product = fixes.filter(({ path }) => !skipOf(path));
    chosen.push(...(wanted || product.length === 0 ? fixes : product));
  }
  const isNamed = ({ method }: CommitFix, name: string): boolean =>
    [method.signature, method.signature.replace(/\(.*/s, "")].some((full) => `.${full}`.endsWith(`.${name}`));
  const unknown = wanted?.find((name) => !chosen.some((fix) => isNamed(fix, name)));
  if (unknown === undefined) return chosen.filter((fix) => wanted?.some((name) => isNamed(fix, name)) ?? true);
  const changed = distinct(chosen.map(({ method }) => method.name)).slice(0, 20);
  throw new UsageError(`the commits change no method ${unknown}. They change ${changed.join(", ")}.`);
}

/** What a method does may have changed only through a helper, which its excerpt lacks. */
async function showingChange(offered: Addition[]): Promise<Addition[]> {
  const kept: Addition[] = [];
  for (const addition of offered) {
    try {
      await readExamples("", [addition.files]);
      kept.push(addition);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return kept;
}

/** Of several commits, takes the methods in which they made the same fix. */
async function sharedByCommits(stored: RuleFolder, offered: Addition[]): Promise<Addition[]> {
  const commits = [...groupBy(offered, ({ fix }) => fix.commit).values()];
  const own = [...(stored.libraryExamples ?? []), ...stored.examples];
  if (commits.length === offered.length || (commits.length === 1 && own.length === 0)) return agreeing(stored, offered);
  const files = commits.map((additions) => additions.flatMap((addition) => addition.files));
  let failure: unknown;
  for (const names of await commonFixes(stored.metadata.id, own, files)) {
    const chosen = offered.filter((addition) => addition.files.some(({ name }) => names.includes(name)));
    try {
      return await agreeing(stored, chosen);
    } catch (error) {
      if (!(error instanceof NoRule)) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

/** A commit often does more than the fix. New examples that the learner leaves out or blames go, unless it blames all. */
async function agreeing(
  { metadata, examples: own, libraryExamples, context }: RuleFolder,
  offered: Addition[],
): Promise<Addition[]> {
  const without = (additions: Addition[], places: readonly Place[]): Addition[] =>
    additions.filter(({ files }) => !files.some(({ name }) => places.some(({ file }) => file === name)));
  for (let kept = offered; ;) {
    try {
      const examples = [...own, ...kept.flatMap(({ files }) => files)];
      return without(kept, (await learnInFull({ id: metadata.id, examples, libraryExamples, context })).leftOut);
    } catch (error) {
      if (!(error instanceof NoRule)) throw error;
      const rest = without(kept, error.culprits);
      if (rest.length === 0 || rest.length === kept.length) {
        const hint = kept.length > 1 ? " --method NAME takes only some of the changed methods." : "";
        throw new NoRule(`${error.message}${hint}`, error.culprits);
      }
      kept = rest;
    }
  }
}
