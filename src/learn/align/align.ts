import { type Constraint, maximise, type IlpVariable } from "./ilp.js";

export interface Link<Label extends string = string> {
  from: number;
  label: Label;
  to: number;
}

/** Two nodes, one of each graph, that may be aligned. */
export interface Pair {
  left: number;
  right: number;
  weight: number;
  isPinned?: true;
  /** Values align only along with an edge of theirs. */
  needsEdge?: boolean;
}

export interface Alignment<Label extends string> {
  pairs: readonly Pair[];
  left: readonly Link<Label>[];
  right: readonly Link<Label>[];
  edgeWeight(label: Label): number;
}

/** All the edges from one node to another. */
interface Bundle<Label> {
  from: number;
  to: number;
  labels: Label[];
}

/**
 * The one-to-one choice of pairs with the greatest weight of nodes and of the edges between them.
 * Edge constraints are summed per node, as in Lerouge's F2, which keeps the relaxation tight.
 */
export async function align<Label extends string>(problem: Alignment<Label>): Promise<Map<number, number>> {
  const pinned = problem.pairs.filter(({ isPinned }) => isPinned);
  const [pinnedLeft, pinnedRight] = [
    new Set(pinned.map(({ left }) => left)),
    new Set(pinned.map(({ right }) => right)),
  ];
  const open = problem.pairs.filter(
    ({ isPinned, left, right }) => isPinned ?? !(pinnedLeft.has(left) || pinnedRight.has(right)),
  );
  const candidates = new Map(open.map((pair) => [`${pair.left} ${pair.right}`, pair]));

  const variables: IlpVariable[] = [];
  const columns = new Map<Pair, number>();
  const columnOf = (pair: Pair): number => {
    if (!columns.has(pair))
      columns.set(pair, variables.push({ weight: pair.weight, isBinary: true, isForced: pair.isPinned ?? false }) - 1);
    return columns.get(pair) ?? 0;
  };
  for (const pair of open) if (pair.isPinned ?? !pair.needsEdge) columnOf(pair);

  const rows = new Map<string, Constraint>();
  const row = (key: string, initial: Partial<Constraint>): Constraint => {
    const constraint = rows.get(key) ?? { plus: [], minus: [], bound: 0, ...initial };
    rows.set(key, constraint);
    return constraint;
  };

  const rightBundles = bundle(problem.right);
  bundle(problem.left).forEach((a, i) => {
    rightBundles.forEach((b, j) => {
      const source = candidates.get(`${a.from} ${b.from}`);
      const target = source && candidates.get(`${a.to} ${b.to}`);
      if (!source || !target || (a.from === a.to) !== (b.from === b.to)) return;
      const weight = a.labels.reduce(
        (sum, label) => sum + (b.labels.includes(label) ? problem.edgeWeight(label) : 0),
        0,
      );
      if (weight === 0) return;
      const ends = [...new Set([source, target])].map((pair) => [pair, columnOf(pair)] as const);
      const column = variables.push({ weight, isBinary: false }) - 1;
      for (const [pair, end] of ends) {
        row(`left edge ${i} at ${end}`, { minus: [end] }).plus.push(column);
        row(`right edge ${j} at ${end}`, { minus: [end] }).plus.push(column);
        if (pair.needsEdge && !pair.isPinned) row(`edge of ${end}`, { plus: [end] }).minus.push(column);
      }
    });
  });
  for (const [{ left, right }, column] of columns) {
    row(`left ${left}`, { bound: 1 }).plus.push(column);
    row(`right ${right}`, { bound: 1 }).plus.push(column);
  }

  const chosen = await maximise(variables, [...rows.values()]);
  return new Map(
    [...columns].flatMap(([pair, column]) => ((pair.isPinned ?? chosen[column]) ? [[pair.left, pair.right]] : [])),
  );
}

function bundle<Label extends string>(links: readonly Link<Label>[]): Bundle<Label>[] {
  const bundles = new Map<string, Bundle<Label>>();
  for (const { from, label, to } of links) {
    const key = `${from} ${to}`;
    const labels = bundles.get(key)?.labels ?? [];
    if (!labels.includes(label)) bundles.set(key, { from, to, labels: [...labels, label] });
  }
  return [...bundles.values()];
}
