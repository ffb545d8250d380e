import fc from "fast-check";
import { align } from "../../src/learn/align/align.js";

const SIZE = 5;
const node = fc.nat(SIZE - 1);
const links = fc.uniqueArray(fc.record({ from: node, label: fc.constantFrom("p", "qq"), to: node }), {
  minLength: 3,
  maxLength: 9,
  selector: JSON.stringify,
});
const pair = fc.record({ left: node, right: node, weight: fc.integer({ min: 1, max: 4 }), needsEdge: fc.boolean() });
const pairs = fc.uniqueArray(pair, { minLength: 6, maxLength: 20, selector: ({ left, right }) => `${left} ${right}` });

/** The weight of an alignment, or -1 if it breaks a constraint. */
function weigh({ pairs, left, right, edgeWeight }, aligned: Map<number, number>) {
  const shared = left.filter((a) =>
    right.some((b) => b.label === a.label && aligned.get(a.from) === b.from && aligned.get(a.to) === b.to),
  );
  const chosen = pairs.filter((each) => aligned.get(each.left) === each.right);
  const hasEdge = ({ left: end }) => shared.some(({ from, to }) => from === end || to === end);
  const isValid =
    chosen.length === new Set(aligned.values()).size &&
    chosen.length === aligned.size &&
    pairs.every((each) => !each.isPinned || chosen.includes(each)) &&
    chosen.every((each) => each.isPinned || !each.needsEdge || hasEdge(each));
  return isValid
    ? [...chosen.map(({ weight }) => weight), ...shared.map(({ label }) => edgeWeight(label))].reduce(
        (a, b) => a + b,
        0,
      )
    : -1;
}

function bruteForce(problem, left = 0, aligned = new Map()) {
  if (left === SIZE) return weigh(problem, aligned);
  const extensions = problem.pairs
    .filter((each) => each.left === left)
    .map(({ right }) => new Map(aligned).set(left, right));
  return Math.max(...[aligned, ...extensions].map((next) => bruteForce(problem, left + 1, next)));
}

test("the integer program's optimum equals brute force", async () => {
  await fc.assert(
    fc.asyncProperty(pairs, links, links, fc.boolean(), async ([first, ...others], left, right, pins) => {
      const problem = {
        pairs: [pins ? { ...first, isPinned: true } : first, ...others],
        left,
        right,
        edgeWeight: (label) => 3 * label.length,
      };
      expect(weigh(problem, await align(problem))).toBe(bruteForce(problem));
    }),
    { seed: 3, numRuns: 200 },
  );
});
