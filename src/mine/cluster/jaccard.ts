import { groupBy, sortedBy } from "../../support/collections.js";

/** Merging takes cubic time, so rarer feature sets only join the nearest cluster. */
const MAX_SEEDS = 200;

interface Node<T> {
  items: T[];
  seeds: ReadonlySet<string>[];
  /** The mean distance to the items of each other cluster. */
  distances: Map<Node<T>, number>;
}

export function jaccardDistance(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const feature of a) if (b.has(feature)) shared++;
  return a.size + b.size === 0 ? 0 : 1 - shared / (a.size + b.size - shared);
}

/** Bottom-up with average linkage: the two nearest clusters merge until none lie within `maxDistance`. */
export function clusterByJaccard<T>(
  items: readonly T[],
  featuresOf: (item: T) => readonly string[],
  maxDistance: number,
): T[][] {
  const alike = sortedBy(groupBy(items, (item) => featuresOf(item).join("\n")).values(), ({ length }) => -length);
  const leaves = alike.map((same) => ({ items: same, features: new Set(featuresOf(same[0] as T)) }));
  const nodes = new Set(
    leaves
      .slice(0, MAX_SEEDS)
      .map((leaf): Node<T> => ({ items: leaf.items, seeds: [leaf.features], distances: new Map() })),
  );
  const distanceTo = ({ seeds }: Node<T>, features: ReadonlySet<string>): number =>
    seeds.reduce((total, seed) => total + jaccardDistance(seed, features), 0) / seeds.length;
  for (const a of nodes) {
    for (const b of nodes) if (a !== b) a.distances.set(b, distanceTo(a, b.seeds[0] as ReadonlySet<string>));
  }

  for (let pair = nearest(nodes, maxDistance); pair; pair = nearest(nodes, maxDistance)) {
    const [kept, absorbed] = pair;
    const share = kept.items.length / (kept.items.length + absorbed.items.length);
    nodes.delete(absorbed);
    kept.distances.delete(absorbed);
    for (const [other, distance] of kept.distances) {
      const merged = share * distance + (1 - share) * (absorbed.distances.get(other) ?? 1);
      kept.distances.set(other, merged);
      other.distances.set(kept, merged).delete(absorbed);
    }
    kept.items = kept.items.concat(absorbed.items);
    kept.seeds = kept.seeds.concat(absorbed.seeds);
  }

  const strays: T[][] = [];
  for (const leaf of leaves.slice(MAX_SEEDS)) {
    const [best] = sortedBy(
      [...nodes].map((node) => ({ node, distance: distanceTo(node, leaf.features) })),
      ({ distance }) => distance,
    );
    if (best && best.distance <= maxDistance) best.node.items.push(...leaf.items);
    else strays.push(leaf.items);
  }
  return [...[...nodes].map((node) => node.items), ...strays];
}

function nearest<T>(nodes: ReadonlySet<Node<T>>, maxDistance: number): [Node<T>, Node<T>] | undefined {
  let [best, least]: [[Node<T>, Node<T>] | undefined, number] = [undefined, Infinity];
  for (const node of nodes) {
    for (const [other, distance] of node.distances) if (distance < least) [best, least] = [[node, other], distance];
  }
  return least <= maxDistance ? best : undefined;
}
