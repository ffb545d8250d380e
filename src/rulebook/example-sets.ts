import { createHash } from "node:crypto";
import type { ExampleFile } from "../rule/learned-file.js";

/** One example that Precedent wrote: a marked method, or the two sides of a fix. */
export interface ExampleSet {
  /** The files' name without `.java`, `.before.java` or `.after.java`. It ends in a digest of what they hold. */
  stem: string;
  files: ExampleFile[];
}

const ENDING = /(\.before|\.after)?\.java$/;

export function stemOf(name: string): string {
  return name.replace(ENDING, "");
}

/** The same code always gets the same name, such as `Outer-method-1a2b3c4d`. `texts` is by the files' endings. */
export function exampleSet(signature: string, texts: Record<string, string>): ExampleSet {
  const names = (signature.split("(")[0] ?? "").split(".");
  const words = [names[0], names.at(-1)].flatMap((name) => name?.slice(0, 40).match(/\w+/g) ?? []);
  const stem = [...words, digestOf(Object.values(texts))].join("-");
  return { stem, files: Object.entries(texts).map(([ending, text]) => ({ name: stem + ending, text })) };
}

/** Whether the files of a stem are still as Precedent wrote them. */
export function isUnedited(stem: string, examples: readonly ExampleFile[]): boolean {
  return stem.endsWith(digestOf(examples.filter(({ name }) => stemOf(name) === stem).map(({ text }) => text)));
}

function digestOf(texts: readonly string[]): string {
  return createHash("sha256").update(JSON.stringify(texts.toSorted())).digest("hex").slice(0, 8);
}
