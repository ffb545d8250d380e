import fc from "fast-check";
import { buildGraph } from "../../src/graph/build/build.js";
import { graphToMermaid, graphToText } from "../../src/graph/print.js";
import { hasEdge } from "../../src/graph/relations.js";
import { UnreadableSource } from "../../src/source/errors.js";
import { parseJava } from "../../src/java/file.js";
import { graphOf, inClass } from "../support/engine.js";
import { methodBody } from "../support/random-java.js";

const body = (statements) =>
  graphOf(`File field; void m(File f, File g, List<File> all, int n, boolean b) { ${statements} }`);
const action = (graph, label) => graph.actionsByLabel.get(label)[0];

/** What a rule can see of a graph, whatever the order of its nodes. `return` only tells spellings apart. */
function facts(graph) {
  const nameOf = (node) =>
    node.kind === "action"
      ? node.label + (node.operator ?? "")
      : (node.value ?? (node.definitions[0] ? `result of ${nameOf(node.definitions[0])}` : node.name));
  const nodes = graph.nodes.filter(({ label }) => label !== "<return>");
  const labels = ["recv", "para0", "para1", "def", "cond", "then", "else", "guards", "encloses", "always", "sometimes"];
  const edges = nodes.flatMap((from) =>
    nodes.flatMap((to) => labels.filter((l) => hasEdge(from, l, to)).map((l) => `${nameOf(from)} ${l} ${nameOf(to)}`)),
  );
  return [...new Set(edges)].sort();
}

describe("equivalent code gives equal graphs", () => {
  test.each([
    ["use(f.getName());", "String name = f.getName(); use(name);"],
    ["this.field.delete();", "field.delete();"],
    ["use(f.getName(), 1); log(f.getName());", "var name = f.getName(); use(name, 1); log(name);"],
    ["if (f.exists()) go();", "if (!f.exists()) return; go();"],
    ["if (f.exists()) go();", "boolean gone = !f.exists(); if (!gone) go();"],
    ["if (f.exists()) go();", "if (f.exists() == false) {} else go();"],
    ["if (b) { if (f.exists()) go(); }", "if (b && f.exists()) go();"],
    ["if (b && f.exists()) go();", "if (!b || !f.exists()) return; go();"],
    ["if (b || f.exists()) go();", "if (!b && !f.exists()) return; go();"],
    ["if (b) go(); else stop();", "Object unused = b ? go() : stop();"],
    ["if (f != null) go();", "if (null == f) return; go();"],
    ["if (f != null) go();", "assert f != null; go();"],
    ["if (n >= 1) go();", "if (0 < n) go();"],
    ["if (all.size() != 0) go();", "if (all.size() > 0) go();"],
    ["for (File each : all) each.delete();", "all.forEach(each -> each.delete());"],
    ["for (File each : all) each.delete();", "all.forEach(File::delete);"],
    ["for (File each : all) if (b) go();", "for (File each : all) { if (!b) continue; go(); }"],
    ["try (Reader r = open()) { r.read(); }", "Reader r = open(); try { r.read(); } finally { r.close(); }"],
  ])("%s and %s", (first, second) => {
    expect(facts(body(second))).toEqual(facts(body(first)));
  });

  test.each([
    ["if (f.exists()) go();", "if (!f.exists()) go();"],
    ["if (f.exists()) go();", "if (f.exists()) {} go();"],
    ["if (f.exists()) f.delete();", "if (f.exists()) { f = g; f.delete(); }"],
    ["if (name().indexOf(s) >= 0) go();", "if (name().indexOf(s) > 0) go();"],
  ])("but not %s and %s", (first, second) => {
    expect(facts(body(second))).not.toEqual(facts(body(first)));
  });
});

test.each([
  "for (File each : all) each.delete();",
  "for (int i = 0; i < all.size(); i++) all.get(i).delete();",
  "for (var it = all.iterator(); it.hasNext(); ) it.next().delete();",
  "int i = 0; while (i < all.size()) { all.get(i).delete(); i++; }",
])("the loop of %s goes over the list and yields its element", (loop) => {
  expect(facts(body(loop))).toEqual(expect.arrayContaining(["all recv <loop>", "result of <loop> recv delete"]));
});

test.each([
  ["all.stream().forEach(File::delete);", true],
  ["all.stream().filter(File::exists).forEach(File::delete);", false],
  ["unknown().stream().map(this::home).forEach(each -> each.delete());", false],
])("in %s, the loop yields the elements of a source: %s", (loop, expected) => {
  expect(facts(body(loop)).includes("result of <loop> recv delete")).toBe(expected);
});

test.each([
  ["f.delete();", true],
  ["boolean unread = f.delete();", true],
  ["boolean gone = f.delete(); gone = true; use(gone);", true],
  ["Runnable later = () -> f.delete();", true],
  ["all.forEach(File::delete);", true],
  ["all.removeIf(File::delete);", false],
  ["submit(() -> f.delete());", false],
  ["boolean gone = false; if (b) gone = f.delete(); use(gone);", false],
  ["boolean gone = false; while (!gone) gone = f.delete();", false],
  ["boolean gone = false; try { gone = f.delete(); go(); gone = true; } catch (Error e) { use(gone); }", false],
  ["boolean gone = f.delete(); new Thread() { public void run() { use(gone); } };", false],
  ["use(switch (n) { case 1 -> f.delete(); default -> false; });", false],
  ["switch (n) { case 1 -> f.delete(); default -> {} }", true],
])("in %s, the result is ignored: %s", (statements, isIgnored) => {
  expect(action(graphOf(`void m(File f, List<File> all) { ${statements} }`, "m"), "delete").uses.size === 0).toBe(
    isIgnored,
  );
});

test("a lambda sees its method's guards, but not its try", () => {
  const graph = body("try { if (b) { go(); later(() -> f.delete()); } } catch (Exception e) {}");
  const [handler, test] = [action(graph, "<catch>"), action(graph, "<if>")];
  expect(hasEdge(test, "then", action(graph, "delete"))).toBe(true);
  expect(["go", "delete"].map((name) => hasEdge(action(graph, name), "throw", handler))).toEqual([true, false]);
});

test("an exception goes to the first handler that takes it", () => {
  const graph = body("try { try { go(); } catch (IOException e) {} } catch (Exception e) {}");
  const takes = (exception) =>
    graph.actionsByLabel.get("<catch>").map((each) => hasEdge(action(graph, "go"), `throw:${exception}`, each));
  expect(takes("java.io.FileNotFoundException")).toEqual([true, false]);
  expect(takes("java.lang.IllegalStateException")).toEqual([false, true]);
});

test.each([
  ["out.append(f).append(g); out.append(n);", 1],
  ["f.delete(); g.delete();", 2],
  ["if (b) f.delete(); else if (n > 0) f.delete();", 1],
  ["all.add(f); all.add(g);", 2],
  ["f.delete(); n++;", 2],
  ["f.delete(); field = f;", 2],
  ["f.delete(); if (b) break;", 2],
  ["int scratch = f.hashCode(); scratch++;", 0],
])("a loop with %s has %d effects", (statements, effects) => {
  const graph = body(`var out = new StringBuilder(); for (File each : all) { ${statements} }`);
  expect(action(graph, "<loop>").body.effects.size).toBe(effects);
});

test("prints a graph", () => {
  const graph = graphOf(`String first(Cursor rows) {
    if (!rows.moveToFirst()) return "<none>";
    return rows.getString(0);
  }`);
  expect(graphToText(graph)).toMatchSnapshot();
  expect(graphToMermaid(graph)).toMatchSnapshot();
});

describe("size", () => {
  const repeat = (count, part, separator = "") => Array.from({ length: count }, (_, i) => part(i)).join(separator);

  test.each([
    ["concatenation", `use(${repeat(3000, (i) => `"${i}" + n`, " + ")});`],
    ["disjunction", `use(${repeat(3000, (i) => `n == ${i}`, " || ")});`],
    ["chain of calls", `start()${repeat(3000, (i) => `.add(${i})`)};`],
    ["chain of else if", repeat(3000, (i) => `if (n == ${i}) go(${i});`, " else ")],
    ["run of early exits", repeat(3000, (i) => `if (n == ${i}) return;`)],
  ])("a %s of 3,000 gives a graph of linear size", (_, statements) => {
    const { nodes, actions } = body(statements);
    expect(actions.length).toBeGreaterThanOrEqual(3000);
    expect(nodes.length).toBeLessThan(3000 * 10);
  });

  test.each([
    `use(${"f(".repeat(2000)}${")".repeat(2000)});`,
    `${"if (b) {".repeat(2000)}${"}".repeat(2000)}`,
    `${"later(() -> {".repeat(2000)}${"});".repeat(2000)}`,
  ])("nesting past the limit is refused (%#)", (statements) => {
    expect(() => body(statements)).toThrow(/nests more than 500 levels/);
  });
});

test("damaged code gives a consistent graph or a refusal, never a crash", () => {
  const damage = fc.array(
    fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", "(", "}", ";", "new ", "->", ".", "=", "::", "[]")),
    { maxLength: 3 },
  );
  fc.assert(
    fc.property(methodBody, damage, (statements, edits) => {
      const damaged = edits.reduce(
        (text, [at, length, insert]) =>
          text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length),
        `${statements} `,
      );
      for (const method of parseJava(inClass(`void m(File a, File b) { ${damaged} }`)).methods()) {
        try {
          const { nodes, actions } = buildGraph(method);
          const linked = actions.flatMap(({ inputs, result }) => [
            ...inputs.map(({ data }) => data),
            ...(result ? [result] : []),
          ]);
          expect(linked.every((data) => nodes[data.id] === data)).toBe(true);
        } catch (error) {
          if (!(error instanceof UnreadableSource)) throw error;
        }
      }
    }),
    { seed: 11, numRuns: 1500 },
  );
});
