// What the App's learning process can do. Every answer is plain data, since an error's class would not survive the trip.

import { constants, setPriority } from "node:os";
import { NoRule } from "../learn/errors.js";
import { excerptFixes, type LineOfVersion } from "../mine/history/excerpt-fix.js";
import type { LearnInput } from "../learn/learn-rule.js";
import { UnreadableSource } from "../source/errors.js";
import { InputError } from "../support/input-error.js";
import type { LearnedRule } from "../rule/learned-file.js";
import { filesInMemory, repositoryFiles, type TextFile } from "../java/repository/repository-files.js";
import { type ExampleSet, exampleSet } from "../rulebook/example-sets.js";
import { type Reach, reachIn, type RuleVersions } from "./reach.js";
import { learnOrRecall } from "./recent-learning.js";
import { refine } from "./refine.js";
import { type CodeLine, outlinesFor } from "./specimen.js";

async function learn(input: LearnInput): Promise<{ rule: LearnedRule } | { failure: string }> {
  try {
    return { rule: (await learnOrRecall(input)).rule };
  } catch (error) {
    if (error instanceof NoRule || error instanceof InputError) return { failure: error.message };
    throw error;
  }
}

async function fixesIn(file: { before: string; after: string; only?: LineOfVersion }): Promise<ExampleSet[]> {
  try {
    return (await excerptFixes(file.before, file.after, file.only)).map(({ method, before, after }) =>
      exampleSet(method.signature, { ".before.java": before, ".after.java": after }),
    );
  } catch (error) {
    if (error instanceof UnreadableSource) return [];
    throw error;
  }
}

/** `files` are those of `paths` that have been read. The outlines are whole once none is `missing`. */
async function outlines(input: {
  lines: CodeLine[];
  paths: string[];
  files: TextFile[];
}): Promise<{ outlines: TextFile[][]; missing: string[] }> {
  const [texts, missing] = [new Map(input.files.map(({ path, text }) => [path, text])), new Set<string>()];
  const files = repositoryFiles(
    () => input.paths,
    (path) => {
      if (!texts.has(path)) missing.add(path);
      return texts.get(path);
    },
  );
  const found: TextFile[][] = [];
  for (const line of input.lines) found.push(await outlinesFor(line, files));
  return { outlines: found, missing: [...missing] };
}

function reach({
  files,
  paths,
  versions,
}: {
  files: TextFile[];
  paths: string[];
  versions: RuleVersions;
}): Promise<Reach> {
  return reachIn({ files: filesInMemory(files), paths }, versions);
}

const TASKS = { learn, refine, fixesIn, outlines, reach };

export type LearningTasks = typeof TASKS;

try {
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // It is lower already. Either way, reviews get the processor first.
}

export default function run({ name, input }: { name: keyof LearningTasks; input: never }): Promise<unknown> {
  return TASKS[name](input);
}
