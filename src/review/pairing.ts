/** Keeps the cost linear when thousands of items look alike. */
const MAX_CANDIDATES = 100;

/** Pairs today's items with earlier ones, each at most once, by the best evidence first. */
export class Pairing<Current, Earlier> {
  readonly pairs = new Map<Current, Earlier>();
  readonly current: Set<Current>;
  readonly earlier: Set<Earlier>;

  constructor(current: Iterable<Current>, earlier: Iterable<Earlier>) {
    this.current = new Set(current);
    this.earlier = new Set(earlier);
  }

  /** Pairs, in order, the items that are still single, have equal keys and pass `accept`. */
  pair(
    keyOf: (item: Current | Earlier) => unknown[],
    accept: (current: Current, earlier: Earlier) => boolean = () => true,
  ): this {
    if (this.current.size === 0 || this.earlier.size === 0) return this;
    const groups = new Map<string, Earlier[]>();
    for (const item of this.earlier) {
      const key = JSON.stringify(keyOf(item));
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
    for (const item of this.current) {
      const group = groups.get(JSON.stringify(keyOf(item))) ?? [];
      const index = group.slice(0, MAX_CANDIDATES).findIndex((candidate) => accept(item, candidate));
      if (index < 0) continue;
      const partner = group.splice(index, 1)[0] as Earlier;
      this.pairs.set(item, partner);
      this.current.delete(item);
      this.earlier.delete(partner);
    }
    return this;
  }
}
