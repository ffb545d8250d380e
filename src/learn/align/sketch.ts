import { type ActionNode, type DataNode, type GraphNode, isCall } from "../../graph/graph.js";
import { type EdgeLabel, isInputLabel } from "../../graph/relations.js";
import { nameOf } from "../../java/types/types.js";
import type { Variable } from "../../rule/formula.js";
import { align, type Link, type Pair } from "./align.js";

/** What some examples have in common: a graph each of whose nodes stands for one node of every example. */
export interface Sketch {
  nodes: SketchNode[];
  edges: SketchEdge[];
}

export type SketchEdge = Link<EdgeLabel>;

export interface SketchNode {
  /** In the order of the examples. */
  members: GraphNode[];
  /** Whether each fix removed its member. Marked examples have no entry. */
  removals: boolean[];
  /** Nodes with the same pin must align. */
  pin?: Variable;
  /** How a near call is reached from the pins. Calls of different names align only in the same role. */
  role?: string;
  /** From the pins. */
  distance: number;
}

export function actionOf(node: SketchNode | undefined): ActionNode | undefined {
  const member = node?.members[0];
  return member?.kind === "action" ? member : undefined;
}

export function dataOf(node: SketchNode | undefined): DataNode[] {
  return node?.members.filter((member) => member.kind === "data") ?? [];
}

export function actionsOf(node: SketchNode | undefined): ActionNode[] {
  return node?.members.filter((member) => member.kind === "action") ?? [];
}

export function hasOneLabel(node: SketchNode | undefined): boolean {
  return actionsOf(node).every(({ label }) => label === actionOf(node)?.label);
}

/** Whether an edge is one along which a value passes directly. */
export function isFlow({ label }: SketchEdge): boolean {
  return label === "def" || (isInputLabel(label) && label !== "feeds");
}

/** Aligns the examples one after another, and keeps what all of them have. */
export async function mergeAll(sketches: readonly [Sketch, ...Sketch[]]): Promise<Sketch> {
  const canBeCommon = (node: SketchNode): boolean =>
    node.pin !== undefined ||
    !actionOf(node) ||
    sketches.every(({ nodes }) => nodes.some((other) => weightOf(node, other) > 0));
  let merged = project(sketches[0], canBeCommon);
  for (const sketch of sketches.slice(1)) merged = await merge(merged, project(sketch, canBeCommon));
  return merged;
}

async function merge(left: Sketch, right: Sketch): Promise<Sketch> {
  const pairs = left.nodes.flatMap((a, i) =>
    right.nodes.flatMap((b, j): Pair[] => {
      if (a.pin !== undefined || b.pin !== undefined)
        return a.pin === b.pin ? [{ left: i, right: j, weight: 0, isPinned: true }] : [];
      const weight = weightOf(a, b);
      return weight > 0 ? [{ left: i, right: j, weight, needsEdge: true }] : [];
    }),
  );
  const aligned = await align({ pairs, left: left.edges, right: right.edges, edgeWeight });

  const rightEdges = new Set(right.edges.map(({ from, label, to }) => `${from} ${label} ${to}`));
  const edges = left.edges.filter(({ from, label, to }) =>
    rightEdges.has(`${aligned.get(from) ?? ""} ${label} ${aligned.get(to) ?? ""}`),
  );
  const nodes = left.nodes.map((node, i) => {
    const twin = right.nodes[aligned.get(i) ?? -1];
    return twin
      ? { ...node, members: [...node.members, ...twin.members], removals: [...node.removals, ...twin.removals] }
      : node;
  });
  return project({ nodes, edges }, (_, i) => aligned.has(i));
}

function project({ nodes, edges }: Sketch, keeps: (node: SketchNode, index: number) => boolean): Sketch {
  const kept = new Map(nodes.flatMap((node, i) => (keeps(node, i) ? [i] : [])).map((old, i) => [old, i]));
  return {
    nodes: nodes.filter((_, i) => kept.has(i)),
    edges: edges.flatMap(({ from, label, to }) => {
      const [source, target] = [kept.get(from), kept.get(to)];
      return source === undefined || target === undefined ? [] : [{ from: source, label, to: target }];
    }),
  };
}

/** 0 when two nodes cannot align. Ties go to equal types and values. */
function weightOf(a: SketchNode, b: SketchNode): number {
  const [first, second] = [a.members[0], b.members[0]];
  if (first?.kind === "data" && second?.kind === "data") {
    const sharesType = first.types.some((type) => second.types.some((other) => nameOf(other) === nameOf(type)));
    // No chance likeness further out may take the anchor's own operands from it.
    const isSameOperand =
      a.distance === 0 && b.distance === 0 && a.role === b.role && (a.role !== "para" || sharesType);
    return (
      (isSameOperand ? (a.role === "recv" ? 400 : 40) : 1) +
      (sharesType ? 2 : 0) +
      (first.value !== undefined && first.value === second.value ? 2 : 0)
    );
  }
  // What two faults in one method both stand next to says nothing about either.
  if (
    first?.kind !== "action" ||
    second?.kind !== "action" ||
    (a !== b && first === second && isCall(first.label) && a.distance > 1)
  )
    return 0;
  const sameArity = first.arity === second.arity ? 2 : 0;
  // What two fixes both removed plays one part, even at different distances from the anchor.
  const sameFate = a.removals[0] && b.removals[0] ? 50 : 0;
  if (!actionsOf(a).some(({ label }) => label === second.label)) {
    const isSameRole = sameFate > 0 || (a.role !== undefined && a.role === b.role);
    return isSameRole && isCall(first.label) && isCall(second.label) ? 1 + sameArity + sameFate : 0;
  }
  return 10 + sameArity + sameFate + (first.declaringType?.name === second.declaringType?.name ? 6 : 0);
}

function edgeWeight(label: EdgeLabel): number {
  if (label === "para" || label === "feeds") return 2;
  // What defines a value says more about which value it is than what takes it.
  if (label === "def") return 16;
  return isInputLabel(label) ? 6 : 1;
}
