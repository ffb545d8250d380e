import fc from "fast-check";
import { buildGraph } from "../../src/graph/build/build.js";
import { hasEdge } from "../../src/graph/relations.js";
import { parseJava } from "../../src/java/file.js";
import { Budget, searchViolation } from "../../src/match/search.js";
import { findViolations, queryCounts } from "../../src/match/violations.js";
import { releaseSolver, solveViolation } from "../../src/match/z3.js";
import { joinIn, joinNodes, PREDICATE_NAMES } from "../../src/rule/predicates.js";
import { groupBy } from "../../src/support/collections.js";
import { graphOf, inClass } from "../support/engine.js";
import { EDGE_LABELS } from "../support/formulas.js";
import { methodBody } from "../support/random-java.js";

const MEMBERS = `static final String FORMAT = "at {}"; volatile File field; Lock lock; String name;
  void need(File c) { if (!c.exists()) throw new Error(); }`;
const graphFor = (statements) => graphOf(`${MEMBERS} @Override public String m(File a, File b) { ${statements} }`);

/** What the random statements lack: locks, helpers, fields, templates, handlers' exceptions and classes. */
const RARITIES = `need(a); lock.lock(); try { super.log(FORMAT, field, a.equals(name)); } finally { lock.unlock(); }
  try { a.delete(); } catch (SecurityException e) { log(e.getMessage()); }
  for (File each : a.listFiles()) { each.mkdirs(); if (each.length() > 0) each.delete(); }
  var parent = b.getParentFile(); if (parent != null) parent.mkdirs(); else log(String.valueOf(b));
  var child = b.getAbsoluteFile(); if (!child.isHidden()) child.delete();
  later(new Runnable() { public void run() { a.delete(); } });`;

afterAll(releaseSolver);

/** Grows a pattern along a graph's own edges, so that it holds somewhere and nearly holds elsewhere. */
function grow(graph, start: Map<unknown, string>, prefix, dice: number[]) {
  const variables = new Map(start);
  const pattern = { nodes: {}, edges: [] };
  for (const roll of dice) {
    const edges = [...variables.keys()].flatMap((known) =>
      graph.nodes.flatMap((other) =>
        EDGE_LABELS.flatMap((label) =>
          [
            [known, label, other],
            [other, label, known],
          ].filter(([a, l, b]) => hasEdge(a, l, b)),
        ),
      ),
    );
    if (edges.length === 0) break;
    // Each label gets its chance, though some join nearly every pair.
    const byLabel = [...groupBy(edges, ([, label]) => label).values()];
    const alike = byLabel[roll % byLabel.length];
    const [from, label, to] = alike[Math.floor(roll / byLabel.length) % alike.length];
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

const WRITTEN = `this.count = count; use(a.exists() && b.exists());
  try { Long.parseLong("1"); } catch (Error e) { /* no number */ }`;

describe("on each part of the language", () => {
  const graph = buildGraph(
    parseJava(
      inClass(
        `class Job extends Thread { ${MEMBERS} @Override public String toString() { File a = open(), b = open(); Long.valueOf(1).hashCode(); ${WRITTEN} ${RARITIES} } }`,
      ),
    )
      .methods()
      .find(({ name }) => name === "toString"),
  );
  const nodeFor = (node) => (node.kind === "action" ? { label: [node.label] } : {});

  /** The pattern flags some anchors as a precondition, and just the others as a postcondition. */
  async function expectAgreement(pattern) {
    const anchor = { nodes: { x0: { label: ["<any>"] } }, edges: [] };
    const asPre = JSON.parse(JSON.stringify(pattern).replaceAll('"y', '"x'));
    const pre = { ...asPre, nodes: { ...asPre.nodes, x0: { ...anchor.nodes.x0, ...asPre.nodes.x0 } } };
    const verdicts = [];
    for (const alternative of [
      { pre, posts: [] },
      { pre: anchor, posts: [pattern] },
    ]) {
      const searched = graph.actions.map((action) => !!searchViolation(alternative, graph, action, new Budget()));
      // One anchor of each verdict is enough for the solver, which is slow.
      for (const verdict of new Set(searched)) {
        const action = graph.actions[searched.indexOf(verdict)];
        expect(await solveViolation(alternative, graph, action)).toBe(verdict);
      }
      verdicts.push(searched);
    }
    expect(new Set(verdicts[0]).size).toBe(2);
    expect(verdicts[1]).toEqual(verdicts[0].map((verdict) => !verdict));
  }

  test.each(EDGE_LABELS)("the search and Z3 agree on the edge %s", async (label) => {
    const pairs = graph.nodes.flatMap((from) => graph.nodes.map((to) => [from, to]));
    const [from, to] = pairs.find(([a, b]) => a !== b && hasEdge(a, label as any, b));
    const edge = (source, target, name = label) => ({ from: source, label: name, to: target });
    if (to.kind === "action") await expectAgreement({ nodes: { y1: nodeFor(from) }, edges: [edge("y1", "x0")] });
    else if (from.kind === "action") await expectAgreement({ nodes: { y1: {} }, edges: [edge("x0", "y1")] });
    else await expectAgreement({ nodes: { y1: {}, y2: {} }, edges: [edge("y1", "y2"), edge("y1", "x0", "recv")] });
  });

  test.each(PREDICATE_NAMES)("the search and Z3 agree on the predicate %s", async (name) => {
    const node = graph.nodes.findLast((each) => joinIn(name, [each]) !== undefined);
    const predicates = { [name]: joinIn(name, [node]) };
    if (node.kind === "action") await expectAgreement({ nodes: { x0: predicates }, edges: [] });
    else await expectAgreement({ nodes: { y1: predicates }, edges: [{ from: "y1", label: "feeds", to: "x0" }] });
  });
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
