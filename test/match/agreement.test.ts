import fc from "fast-check";
import { hasEdge } from "../../src/graph/relations.js";
import { findViolations, queryCounts } from "../../src/match/violations.js";
import { releaseSolver } from "../../src/match/z3.js";
import { joinNodes } from "../../src/rule/predicates.js";
import { graphOf } from "../support/engine.js";
import { methodBody } from "../support/random-java.js";

const LABELS = [
  "recv",
  "para",
  "para0",
  "cond",
  "feeds",
  "def",
  "into",
  "dep",
  "guards",
  "then",
  "else",
  "encloses",
  "always",
  "sometimes",
  "throw",
];
const graphFor = (statements) => graphOf(`void m(File a, File b) { ${statements} }`);

afterAll(releaseSolver);

/** Grows a pattern along a graph's own edges, so that it holds somewhere and nearly holds elsewhere. */
function grow(graph, start: Map<unknown, string>, prefix, dice: number[]) {
  const variables = new Map(start);
  const pattern = { nodes: {}, edges: [] };
  for (const roll of dice) {
    const edges = [...variables.keys()].flatMap((known) =>
      graph.nodes.flatMap((other) =>
        LABELS.flatMap((label) =>
          [
            [known, label, other],
            [other, label, known],
          ].filter(([a, l, b]) => hasEdge(a, l, b)),
        ),
      ),
    );
    if (edges.length === 0) break;
    const [from, label, to] = edges[roll % edges.length];
    for (const node of [from, to].filter((end) => !variables.has(end))) {
      variables.set(node, `${prefix}${variables.size}`);
      const predicates = Object.entries(joinNodes([node])).filter(
        ([name], i) => name === "label" || (roll >> i) % 3 === 0,
      );
      pattern.nodes[variables.get(node)] = Object.fromEntries(predicates);
    }
    pattern.edges.push({ from: variables.get(from), label, to: variables.get(to) });
  }
  return { pattern, variables };
}

test("the search and Z3 agree", async () => {
  const dice = fc.array(fc.nat(), { minLength: 1, maxLength: 3 });
  const verdicts = { flagged: 0, spared: 0 };
  await fc.assert(
    fc.asyncProperty(
      methodBody,
      methodBody,
      fc.nat(),
      dice,
      fc.array(dice, { maxLength: 2 }),
      async (first, second, pick, preDice, postDice) => {
        const model = graphFor(first);
        const anchor = model.actions[pick % model.actions.length];
        const { pattern: pre, variables } = grow(model, new Map([[anchor, "x0"]]), "x", preDice);
        pre.nodes["x0"] = { label: [anchor.label] };
        const formula = {
          alternatives: [{ pre, posts: postDice.map((rolls) => grow(model, variables, "y", rolls).pattern) }],
        };

        const graph = graphFor(`${second} ${first}`);
        const searched = await findViolations(formula, graph);
        expect(await findViolations(formula, graph, 0)).toEqual(searched);
        verdicts.flagged += searched.length;
        verdicts.spared += graph.actionsByLabel.get(anchor.label).length - searched.length;
      },
    ),
    { seed: 5, numRuns: 80 },
  );
  expect(Math.min(verdicts.flagged, verdicts.spared)).toBeGreaterThan(20);
});

test("a query that exceeds the search's budget is still answered", async () => {
  const graph = graphFor("a.exists(); a.exists(); a.delete(); b.delete();");
  const pre = { nodes: { x0: { label: ["delete"] }, x1: {} }, edges: [{ from: "x1", label: "recv", to: "x0" }] };
  const post = {
    nodes: { y0: { label: ["exists"] }, y1: { label: ["exists"] } },
    edges: ["y0", "y1"].map((to) => ({ from: "x1", label: "recv", to })),
  };
  const before = queryCounts.solver;
  const violations = await findViolations({ alternatives: [{ pre, posts: [post] }] }, graph, 2);
  expect(violations.map(({ anchor }) => anchor.start)).toEqual([graph.actionsByLabel.get("delete")[1].start]);
  expect(queryCounts.solver).toBeGreaterThan(before);
});
