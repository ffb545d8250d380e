import type { Alignment, Pair } from "../../src/learn/align/align.js";
import type { Literal } from "../../src/learn/search/parts.js";
import { Preconditions as Priced } from "../../src/learn/search/preconditions.js";

export const weigh = () => Promise.resolve([]);

export const spoil = () => [];

/** Takes the pair that gains the most, for as long as one gains anything. */
export function align({ pairs, left, right, edgeWeight }: Alignment<string>): Promise<Map<number, number>> {
  const aligned = new Map(pairs.filter(({ isPinned }) => isPinned).map((pair) => [pair.left, pair.right]));
  const edges = new Set(right.map(({ from, label, to }) => `${from} ${label} ${to}`));
  const gainOf = (pair: Pair): number => {
    const twin = (node: number) => (node === pair.left ? pair.right : aligned.get(node));
    const own = left.filter(({ from, to }) => from === pair.left || to === pair.left);
    const shared = own.filter(({ from, label, to }) => edges.has(`${twin(from)} ${label} ${twin(to)}`));
    if (pair.needsEdge && shared.length === 0) return 0;
    return shared.reduce((sum, { label }) => sum + edgeWeight(label), pair.weight);
  };
  for (;;) {
    const taken = new Set(aligned.values());
    const open = pairs.filter((pair) => !aligned.has(pair.left) && !taken.has(pair.right));
    const [best] = open.map((pair) => ({ pair, gain: gainOf(pair) })).sort((a, b) => b.gain - a.gain);
    if (!best?.gain) return Promise.resolve(aligned);
    aligned.set(best.pair.left, best.pair.right);
  }
}

/** Asks for every action that the faults share, and for every edge between them. */
export class Preconditions extends Priced {
  override render(literals: readonly Literal[]) {
    const isStructure = ({ parts }: Literal) => parts.some((part) => "node" in part && part.predicates.label);
    const shared = this.optional.filter(({ parts }) => parts.some((part) => "edge" in part)).filter(isStructure);
    const actions = shared.map(({ parts, price }) => ({
      price,
      parts: parts.filter((part) => "edge" in part || part.predicates.label),
    }));
    return super.render([...actions, ...literals]);
  }
}
