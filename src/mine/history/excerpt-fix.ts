import { buildGraph } from "../../graph/build/build.js";
import { UnreadableSource } from "../../source/errors.js";
import { type JavaFile, type JavaMethod, parseJava } from "../../java/file.js";
import { excerpt } from "../../java/syntax/excerpt.js";
import type { ExampleFile } from "../../rule/learned-file.js";
import { type GraphChange, diffMethods } from "../../learn/align/change.js";
import { pairMethods } from "../../learn/examples/examples.js";

/** The two versions of one changed method, each as a small file. */
export interface FixExcerpt {
  /** As it is after the fix. */
  method: { name: string; signature: string; startLine: number };
  before: string;
  after: string;
}

export interface LineOfVersion {
  side: "before" | "after";
  line: number;
}

/**
 * One excerpt for each method that does something else after a change, or only for the method on
 * a line. Methods that cannot be parsed, or are too large, are left out.
 */
export async function excerptFixes(before: string, after: string, only?: LineOfVersion): Promise<FixExcerpt[]> {
  const files = { before: parseJava(before), after: parseJava(after) };
  const wanted = only && files[only.side].methodOnLine(only.line);
  const excerpts: FixExcerpt[] = [];
  for (const [old, fixed] of editedMethods(files.before, files.after)) {
    if (only && wanted !== old && wanted !== fixed) continue;
    if (await changeBetween(old, fixed)) excerpts.push(excerptFix(old, fixed));
  }
  return excerpts;
}

export function editedMethods(before: JavaFile, after: JavaFile): [JavaMethod, JavaMethod][] {
  return pairMethods(before.methods(), after.methods()).filter(
    ([old, fixed]) => old.text !== fixed.text && old.syntaxErrorLine === undefined && !fixed.syntaxErrorLine,
  );
}

/** Undefined when only names, comments or layout differ, or when a method is past the limits of a graph. */
export async function changeBetween(
  old: JavaMethod,
  fixed: JavaMethod,
  depth?: number,
): Promise<GraphChange | undefined> {
  try {
    return await diffMethods(buildGraph(old, depth), buildGraph(fixed, depth));
  } catch (error) {
    if (error instanceof UnreadableSource) return undefined;
    throw error;
  }
}

export function excerptFix(old: JavaMethod, fixed: JavaMethod): FixExcerpt {
  const { name, signature, startLine } = fixed;
  return {
    method: { name, signature, startLine },
    before: excerpt(old.file, [old], { alongside: [fixed] }),
    after: excerpt(fixed.file, [fixed], { alongside: [old] }),
  };
}

/** Such as `Outer-method-1a2b3c4.before.java`. A name in `taken` gets a number. */
export function exampleFilesOf(
  fixes: readonly FixExcerpt[],
  suffix: string,
  taken: readonly string[] = [],
): ExampleFile[] {
  // Some file systems ignore case.
  const used = new Set(taken.map((name) => name.toLowerCase()));
  return fixes.flatMap(({ method, before, after }) => {
    const [owner = ""] = method.signature.split(/[.(]/);
    const base = [owner.slice(0, 40), method.name.slice(0, 40), suffix].join("-").match(/\w+/g)?.join("-") ?? "fix";
    let stem = base;
    for (let n = 2; used.has(`${stem}.before.java`.toLowerCase()); n++) stem = `${base}-${n}`;
    used.add(`${stem}.before.java`.toLowerCase());
    return [
      { name: `${stem}.before.java`, text: before },
      { name: `${stem}.after.java`, text: after },
    ];
  });
}
