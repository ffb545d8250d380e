// A template can build a method's name from another name, as in `is$1Enabled`.

import { simpleName } from "../java/types/types.js";
import type { Term } from "./term.js";

const COMPOSED = /^([a-z]\w*)?(\$\d+)([A-Z]\w*)?$/;
/** A shorter one, such as `get`, is in many names by chance. */
const SHORTEST_WORD = 4;

/** The name with `word` replaced by a hole, if it holds all of `word` among its own words, and more. */
export function composedOf(name: string, word: string, hole: string): string | undefined {
  const [whole, wanted] = [wordsOf(name), wordsOf(word)];
  const at = whole.findIndex((_, i) => wanted.every((each, j) => whole[i + j]?.toLowerCase() === each.toLowerCase()));
  if (at < 0 || word.length < SHORTEST_WORD || whole.length === wanted.length) return undefined;
  const pattern = whole.slice(0, at).join("") + hole + whole.slice(at + wanted.length).join("");
  return filledName(pattern, () => word) === name ? pattern : undefined;
}

/** Undefined unless the leaf is such a name. */
export function composedName({ text }: Term, holes: ReadonlyMap<string, Term[]>): string | undefined {
  return filledName(text, (hole) => simpleName(holes.get(hole)?.[0]?.key ?? ""));
}

function filledName(pattern: string, wordIn: (hole: string) => string): string | undefined {
  const [, prefix = "", hole, suffix = ""] = COMPOSED.exec(pattern) ?? [];
  if (!hole || prefix + suffix === "") return undefined;
  const word = wordIn(hole);
  return prefix + (prefix ? word.charAt(0).toUpperCase() + word.slice(1) : word) + suffix;
}

export function wordsOf(name: string): string[] {
  return name.split(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/);
}
