export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Stable, and by the first score that differs. */
export function sortedBy<T>(items: Iterable<T>, ...scores: ((item: T) => number | string)[]): T[] {
  const scored = [...items].map((item) => ({ item, keys: scores.map((score) => score(item)) }));
  scored.sort((a, b) => {
    const i = a.keys.findIndex((key, position) => key !== b.keys[position]);
    return i < 0 ? 0 : (a.keys[i] ?? 0) < (b.keys[i] ?? 0) ? -1 : 1;
  });
  return scored.map(({ item }) => item);
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** How many items pass a test, where all that do come first. It takes logarithmic time. */
export function countWhile<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
