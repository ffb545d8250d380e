// The spelling of Precedent's own suppressions. Ids come back in lower case, since case does not matter.

import type { Syntax } from "../java/syntax/syntax.js";

const DIRECTIVE = /precedent-ignore[ \t]*:[ \t]*(\w[\w.-]*(?:[ \t]*,[ \t]*\w[\w.-]*)*)/gi;

/** Each `precedent-ignore:` in a text that has an id, with its offset and length. */
export function idsIn(text: string): { index: number; length: number; ids: string[] }[] {
  return [...text.matchAll(DIRECTIVE)].map(({ 0: whole, 1: list = "", index }) => ({
    index,
    length: whole.length,
    ids: list.split(",").map(asId),
  }));
}

/** The id in an annotation's `"precedent:ID"`. */
export function ownId(key: string): string | undefined {
  return /^\s*precedent\s*:\s*(\S+)\s*$/i.exec(key)?.[1]?.toLowerCase();
}

/** Without the punctuation of a sentence that goes on. */
export function asId(word: string): string {
  return word
    .trim()
    .replace(/(?<![.-])[.-]+$/, "")
    .toLowerCase();
}

/** The annotations of these simple names on any of the nodes. */
export function annotationsOn(nodes: Syntax[], names: readonly string[]): Syntax[] {
  return nodes
    .flatMap((node) => node.child("modifiers")?.children ?? [])
    .filter((modifier) => names.includes(modifier.field("name")?.text.split(".").at(-1) ?? ""));
}
