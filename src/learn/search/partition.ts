import { distinct, sortedBy, sum } from "../../support/collections.js";

/** Splits whose entropy is this near the least are tried too. */
const MARGIN = 0.5;
const MAX_SPLITS = 3;
const MAX_PARTITIONS = 500;

export interface Partitioning<Item, Result> {
  /** What one group gives when its examples are merged; undefined when that is too general. */
  solve(group: readonly Item[]): Promise<Result | undefined>;
  featuresOf(item: Item): ReadonlySet<string>;
  /** By default a group may be a single example. */
  smallestGroup?: number;
}

/**
 * Splits the examples until every group has a solution, breadth first, so that there are as few
 * groups as may be. A group that cannot be split fails its own partition only.
 */
export async function solveInGroups<Item, Result>(
  items: readonly Item[],
  problem: Partitioning<Item, Result>,
): Promise<Result[] | undefined> {
  const solved = new Map<string, Result | undefined>();
  const keyOf = (group: readonly Item[]): string => group.map((item) => items.indexOf(item)).join();
  const seen = new Set<string>();
  let level: (readonly Item[])[][] = [[items]];
  while (level.length > 0 && seen.size <= MAX_PARTITIONS) {
    const next: (readonly Item[])[][] = [];
    for (const partition of level) {
      for (const group of partition)
        if (!solved.has(keyOf(group))) solved.set(keyOf(group), await problem.solve(group));
      const failing = partition.find((group) => solved.get(keyOf(group)) === undefined);
      if (!failing) return partition.flatMap((group) => solved.get(keyOf(group)) ?? []);
      for (const halves of splitsOf(failing, problem)) {
        const refined = [...partition.filter((group) => group !== failing), ...halves];
        const key = refined.map(keyOf).sort().join("|");
        if (!seen.has(key)) next.push(refined);
        seen.add(key);
      }
    }
    // Only the best few of each depth are kept, or the search would grow exponentially.
    level = next.slice(0, MAX_SPLITS);
  }
  return undefined;
}

/** The splits of a group by one feature that leave the least entropy. */
function splitsOf<Item>(group: readonly Item[], problem: Partitioning<Item, unknown>): Item[][][] {
  const features = new Map(group.map((item) => [item, problem.featuresOf(item)]));
  const all = distinct([...features.values()].flatMap((set) => [...set])).sort();
  const having = (items: readonly Item[], feature: string, has = true): Item[] =>
    items.filter((item) => features.get(item)?.has(feature) === has);
  const entropyOf = (items: Item[]): number =>
    sum(all.map((feature) => binaryEntropy(having(items, feature).length / items.length)));
  const splits = all
    .map((feature) => [having(group, feature), having(group, feature, false)])
    .filter((halves) => halves.every(({ length }) => length >= (problem.smallestGroup ?? 1)))
    .map((halves) => ({ halves, entropy: sum(halves.map((half) => (half.length / group.length) * entropyOf(half))) }));
  const ranked = sortedBy(splits, ({ entropy }) => entropy);
  return ranked.filter(({ entropy }) => entropy <= (ranked[0]?.entropy ?? 0) + MARGIN).map(({ halves }) => halves);
}

function binaryEntropy(p: number): number {
  return p === 0 || p === 1 ? 0 : -p * Math.log2(p) - (1 - p) * Math.log2(1 - p);
}
