// What learning takes from a repository goes into the rule's folder first, so that the folder alone gives the rule.

import { Document, isSeq, visit } from "yaml";
import { z } from "zod";
import type { TextFile } from "../../java/repository/repository-files.js";
import { type ExampleFile, examplesDigest } from "../../rule/learned-file.js";
import { readYaml } from "../../rule/yaml-file.js";
import type { Census, Tally } from "./census.js";

const CENSUS_FILE = "census.yml";
/** An outline is no source file, and must not be compiled, formatted or reviewed as one. */
const OUTLINE = ".outline";
const HEADER =
  " Written by `precedent learn`. Each pair counts places in the repository: those flagged, and those spared.";

const count = z.tuple([z.int().min(0), z.int().min(0)]);
const schema = z.strictObject({
  format: z.literal(1, "must be 1. Upgrade Precedent to read a newer format."),
  examples: z.string(),
  counts: z.record(z.string(), z.strictObject({ all: count, with: z.record(z.string(), count) })),
});

export function outlinesIn(context: readonly ExampleFile[]): TextFile[] {
  return context.flatMap(({ name, text }) =>
    name.endsWith(OUTLINE) ? [{ path: name.slice(0, -OUTLINE.length), text }] : [],
  );
}

export function outlineFile({ path, text }: TextFile): ExampleFile {
  return { name: path + OUTLINE, text };
}

export function censusIn(context: readonly ExampleFile[]): Census | undefined {
  const file = context.find(({ name }) => name === CENSUS_FILE);
  const counts = file && new Map(Object.entries(readYaml(file.text, `../context/${CENSUS_FILE}`, schema).counts));
  return counts && (({ subject }) => Promise.resolve(counts.get(subject)));
}

/** Whether a context was taken for these examples. */
export function isTakenFor(examples: readonly ExampleFile[], context: readonly ExampleFile[]): boolean {
  const file = context.find(({ name }) => name === CENSUS_FILE);
  return file?.text.match(/^examples: "?(\w+)/m)?.[1] === examplesDigest(examples);
}

/** `counts` are by their subject. There are no files if the repository had nothing to say. */
export function contextFiles(
  examples: readonly ExampleFile[],
  counts: Map<string, Tally>,
  outlines: TextFile[],
): ExampleFile[] {
  if (outlines.length + counts.size === 0) return [];
  const content = { format: 1, examples: examplesDigest(examples), counts: Object.fromEntries(counts) };
  const document = new Document(content, { aliasDuplicateObjects: false });
  document.commentBefore = HEADER;
  visit(document, (_, node) => {
    if (isSeq(node)) node.flow = true;
  });
  const census = { name: CENSUS_FILE, text: document.toString({ lineWidth: 0 }) };
  return [census, ...outlines.map(outlineFile)];
}
