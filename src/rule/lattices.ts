import { wordsOf } from "../java/types/idioms.js";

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

function sharedStart([first = [], ...others]: readonly string[][]): string[] {
  const end = first.findIndex((word, i) => others.some((words) => words[i] !== word));
  return end < 0 ? first : first.slice(0, end);
}
