import { startsWithWords, wordsOf } from "../java/types/idioms.js";

/** The joins that predicates are made of. Undefined is the top: it says nothing. */

export function joinConstants<T>(values: readonly (T | undefined)[]): T | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

/** The least set that holds every value. */
export function joinChoices<T extends string | number>(values: readonly (T | undefined)[]): T[] | undefined {
  const present = values.filter((value) => value !== undefined);
  return present.length < values.length ? undefined : [...new Set(present)].sort((a, b) => (a < b ? -1 : 1));
}

/** What all the sets have in common. */
export function joinSets<T extends string>(sets: readonly (readonly T[])[]): T[] | undefined {
  const common = [...new Set(sets[0])].filter((member) => sets.every((set) => set.includes(member)));
  return common.length > 0 ? common.sort() : undefined;
}

export function commonPrefix(names: readonly string[]): string {
  return sharedStart(names.map(wordsOf)).join("");
}

export function commonSuffix(names: readonly string[]): string {
  return sharedStart(names.map((name) => wordsOf(name).reverse()))
    .reverse()
    .join("");
}

/** The name itself, else the first or the last words that all share, else the list. */
export function joinNames(names: readonly string[]): string[] | undefined {
  const [listed, prefix, suffix] = [joinChoices(names), commonPrefix(names), commonSuffix(names)];
  if (listed?.length === 1 || !(prefix || suffix)) return listed;
  return [prefix ? `${prefix}*` : `*${suffix}`];
}

export function matchesName(wanted: string, name: string): boolean {
  if (wanted.endsWith("*")) return startsWithWords(name, wanted.slice(0, -1));
  return wanted.startsWith("*") ? name.endsWith(wanted.slice(1)) : wanted === name;
}

const MAX_SUBSTRINGS = 6;

/** The longest pieces that stand in all the texts. A piece is made of whole words, or is one letter repeated, or a placeholder. */
export function commonSubstrings([first = "", ...others]: readonly string[]): string[] | undefined {
  const pieces = [/\w+|[^\w\s]+/g, /(\S)\1*/g, /%[a-z]|\{\}/g]
    .flatMap((kind) => first.match(kind) ?? [])
    .flatMap((piece) => (/^(.)\1+$/.test(piece) ? Array.from(piece, (_, i) => piece.slice(i)) : [piece]));
  const common = [...new Set(pieces)].filter((piece) => others.every((text) => text.includes(piece)));
  const longest = common.filter((piece) => !common.some((other) => other !== piece && other.includes(piece)));
  return longest.length > 0 ? longest.sort((a, b) => b.length - a.length).slice(0, MAX_SUBSTRINGS) : undefined;
}

function sharedStart([first = [], ...others]: readonly string[][]): string[] {
  const end = first.findIndex((word, i) => others.some((words) => words[i] !== word));
  return end < 0 ? first : first.slice(0, end);
}
