import { distinct } from "../../support/collections.js";
import { edgeToText, type Pattern, type Predicates } from "../formula.js";

/** Postconditions that differ only in the name of one call or the type of one value read better as one. */
export function mergeSiblings(posts: readonly Pattern[]): Pattern[] {
  const merged: Pattern[] = [];
  for (const post of posts) {
    const unions = merged.map((earlier) => unionOf(earlier, post));
    const at = unions.findIndex(Boolean);
    merged[at < 0 ? merged.length : at] = unions[at] ?? post;
  }
  return merged;
}

function unionOf(a: Pattern, b: Pattern): Pattern | undefined {
  const outline = ({ nodes, edges }: Pattern): string => [...Object.keys(nodes), ...edges.map(edgeToText)].join();
  if (outline(a) !== outline(b)) return undefined;
  const [variable, ...others] = Object.keys(a.nodes).filter((each) => !isSame(a.nodes[each], b.nodes[each]));
  if (variable === undefined) return a;
  const node = others.length === 0 ? eitherOf(a.nodes[variable] ?? {}, b.nodes[variable] ?? {}) : undefined;
  return node && { ...a, nodes: { ...a.nodes, [variable]: node } };
}

function eitherOf(a: Predicates, b: Predicates): Predicates | undefined {
  if (a.label && b.label && isSame({ ...a, label: b.label }, b)) {
    const label = distinct([...a.label, ...b.label]);
    return label.every((each) => /^\p{L}/u.test(each)) ? { ...a, label } : undefined;
  }
  const [first, second] = [a.type?.subtypeOf, b.type?.subtypeOf];
  if (!first || !second || !isSame({ ...a, type: { ...a.type, subtypeOf: second } }, b)) return undefined;
  return { ...a, type: { ...a.type, subtypeOf: distinct([...first, ...second]) } };
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
