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
  return [...items].sort((a, b) => {
    for (const score of scores) {
      const [first, second] = [score(a), score(b)];
      if (first !== second) return first < second ? -1 : 1;
    }
    return 0;
  });
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
