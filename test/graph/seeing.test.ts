import { buildGraph } from "../../src/graph/build/build.js";
import { hasEdge } from "../../src/graph/relations.js";
import { parseJava } from "../../src/java/file.js";
import { neighboursIn } from "../../src/java/repository/repository.js";
import { findViolations } from "../../src/match/violations.js";
import { satisfies } from "../../src/rule/predicates.js";
import { graphOf } from "../support/engine.js";
import { formulaOf } from "../support/formulas.js";

const TYPES = `interface Batch { void add(); void commit(); boolean isOpen(); Batch part(); Batch getNext2(); }
  Batch field; Lock lock; Map<String, String> names;`;
const inMethod = (code: string) =>
  graphOf(
    `${TYPES} ${code.includes("void m(") ? code : `void m(Batch a, Batch b, boolean x, List<Batch> all) { ${code} }`}`,
    "m",
  );

/** Whether some action of the first name has this edge to the last action of the second. */
function edgeIn(graph, edge: string) {
  const [from, label, to] = edge.split(" ");
  const target = graph.actionsByLabel.get(to).at(-1);
  return (graph.actionsByLabel.get(from) ?? []).some((source) => hasEdge(source, label as any, target));
}

test.each([
  ["if (a != null) a.add();", "<null-check> if-true add", true],
  ["if (a == null) a.add();", "<null-check> if-true add", false],
  ["if (a == null) log(); a.add();", "<null-check> if-true add", false],
  ["a.add(); if (a == null) return;", "<null-check> if-true add", false],
  ["if (a == null) a = b; a.add();", "<null-check> if-true add", true],
  ["if (x) a = b; if (a != null) a.add();", "<null-check> if-true add", true],
  ["(a != null ? a : b).add();", "<null-check> if-true add", true],
  ["var c = x ? a : b; if (c.isOpen()) a.add();", "isOpen if-true add", false],
  ["var c = a.part(); if (c != null) { c.add(); c.commit(); }", "<null-check> uses-if-true part", true],
  ["var c = a.part(); if (c != null) c.add(); c.commit();", "<null-check> uses-if-true part", false],
  ["if (all.size() > 0) a.add();", "isEmpty if-false add", true],
  ["var o = Optional.of(a); if (o.isEmpty()) return; o.get();", "isPresent if-true get", true],
  ["if (x) a.add(); else a.add(); a.commit();", "add precedes commit", true],
  ["if (x) a.add(); else b.add(); a.commit();", "add precedes commit", false],
  ["for (var c : all) { a.add(); a.commit(); }", "commit reaches add", true],
  ["for (var c : all) { c.add(); c.commit(); }", "commit reaches add", false],
  ["while (x) { a.add(); if (a.isOpen()) { a.commit(); a = b.part(); } }", "commit reaches add", false],
  ["if (x) { a.commit(); a = b; } a.add();", "commit reaches add", false],
  ["Batch c = null; try { c = a.part(); go(); } finally { if (c != null) c.commit(); }", "part ensures commit", true],
  ["var c = a.part(); try { go(); } finally { if (c.isOpen()) c.commit(); }", "part ensures commit", true],
  ["var c = a.part(); try { go(); } finally { if (x) c.commit(); }", "part ensures commit", false],
  ["try (var c = open()) { if (x) return; go(); }", "open ensures close", true],
  ["a.add(); later(() -> a.commit());", "add leads-to commit", false],
  ["a.add(); if (x) throw new Error(); a.commit();", "add leads-to commit", true],
  ["a.add(); if (x) throw new Error(); a.commit();", "add obliges commit", false],
  ["a.add(); go(); a.commit();", "add obliges commit", true],
  ["a.add(); try { if (x) throw new Error(); } finally { a.commit(); }", "add obliges commit", true],
  ["a.add(); try { if (x) throw new Error(); } finally { go(); } a.commit();", "add obliges commit", false],
  ["a.add(); try { go(); } catch (Error e) { throw e; } a.commit();", "add obliges commit", true],
  ["lock.lock(); a.add(); lock.unlock();", "lock risks unlock", true],
  ["lock.lock(); System.in.read(); lock.unlock();", "lock risks unlock", true],
  ["lock.lock(); if (a.isOpen()) all.add(a); lock.unlock();", "lock risks unlock", false],
  ["lock.lock(); try { a.add(); } finally { lock.unlock(); }", "lock risks unlock", false],
  ["lock.lock(); a.add(); if (x) lock.unlock();", "lock risks unlock", false],
  ["if (a != null || x || a.isOpen()) go();", "<null-check> joins isOpen", true],
  ["if (a == null) if (x && a.isOpen()) go();", "<null-check> joins isOpen", false],
  ["later(() -> a.add()); a.commit();", "add reaches commit", false],
  ["Optional.of(a).ifPresent(c -> c.add()); a.commit();", "add reaches commit", true],
  ["synchronized (a) { later(() -> a.add()); }", "<synchronized> encloses add", false],
  ["try { go(); } finally { a.add(); }", "<try> clause <finally>", true],
])("in %s, %s: %s", (code, edge, holds) => {
  expect(edgeIn(inMethod(code), edge)).toBe(holds);
});

describe("helpers and callers", () => {
  const body = "void m(Batch a, boolean x)";
  test.each([
    [
      `${body} { need(a); a.add(); } void need(Batch c) { if (!c.isOpen()) throw new Error(); }`,
      "isOpen if-true add",
      true,
    ],
    [`${body} { need(a); a.add(); } void need(Batch c) { if (!c.isOpen()) log(); }`, "isOpen if-true add", false],
    [`${body} { one(); a.add(); } void one() { two(); } void two() { field.commit(); }`, "commit precedes add", true],
    [`${body} { one(x); a.add(); } void one(boolean y) { if (y) field.commit(); }`, "commit precedes add", false],
    [
      `${body} { if (a == null) fail(); a.add(); } private void fail() { throw new Error(); }`,
      "<null-check> if-true add",
      true,
    ],
    [`${body} { a.add(); m(a, x); }`, "<method> leads-to add", true],
    [
      `${body} { var r = open(); end(r); } void end(Reader r) { if (r != null) r.close(); }`,
      "open leads-to close",
      true,
    ],
    [`${body} { var r = open(); close(r); } void close(Reader r) { log(r); }`, "open leads-to close", false],
    [`private ${body} { a.add(); } void c(Batch b) { if (b.isOpen()) m(b, true); }`, "isOpen if-true add", true],
    [
      `private ${body} { a.add(); } void c(Batch b) { if (b.isOpen()) m(b, true); m(b, false); }`,
      "isOpen if-true add",
      false,
    ],
    [`${body} { a.add(); } void c(Batch b) { if (b.isOpen()) m(b, true); }`, "isOpen if-true add", false],
  ])("in %s, %s: %s", (code, edge, holds) => {
    const graph = inMethod(code);
    const [from, label, to] = edge.split(" ");
    const onValue = (graph.actionsByLabel.get(to) ?? []).filter(({ inputs }) => inputs[0]?.data.origin !== "this");
    const sources = graph.actionsByLabel.get(from) ?? [];
    expect(onValue.some((target) => sources.some((source) => hasEdge(source, label as any, target)))).toBe(holds);
  });

  test("a superclass in another file has helpers too", () => {
    const base = "package p; class Base { void need(Object o) { if (o == null) throw new Error(); } }";
    const text = "package p; class Job extends Base { void m(Object o) { need(o); o.notify(); } }";
    const [method] = parseJava(text, neighboursIn([{ path: "p/Base.java", text: base }])).methods();
    expect(edgeIn(buildGraph(method), "<null-check> if-true notify")).toBe(true);
  });

  test.each([
    ["IO.closeQuietly(a);", true],
    ["IO.doNotClose(a);", false],
  ])("%s closes: %s", (code, closes) => {
    expect(inMethod(code).actionsByLabel.has("close")).toBe(closes);
  });
});

test.each([
  ["synchronized (a) { a.add(); }", { locked: true }, true],
  ["lock.lock(); try { a.add(); } finally { lock.unlock(); }", { locked: true }, true],
  ["lock.lock(); lock.unlock(); a.add();", { locked: true }, false],
  ["if (x) lock.lock(); a.add();", { locked: true }, false],
  ["if (lock.tryLock()) a.add();", { locked: true }, true],
  ["if (!lock.tryLock()) a.add();", { locked: true }, false],
  ["lock.lock(); later(() -> a.add());", { locked: true }, false],
  ["synchronized (a) { all.forEach(c -> c.add()); }", { locked: true }, true],
  ["@lombok.Synchronized void m(Batch a) { a.add(); }", { locked: true }, true],
  ["void m(Batch a) { take(); a.add(); } void take() { lock.lock(); }", { locked: true }, true],
  ["private void m(Batch a) { a.add(); } synchronized void c() { m(field); }", { locked: true }, true],
  [
    "private void m(Batch a) { a.add(); } synchronized void c() { m(field); } void d() { m(field); }",
    { locked: true },
    false,
  ],
  ["all.stream().peek(c -> c.add());", { repeated: true }, true],
  ["while (x) later(() -> a.add());", { repeated: true }, false],
  ["Optional.of(a).ifPresent(c -> c.add());", { repeated: true }, false],
  ["super.add();", { viaSuper: true }, true],
  ["this.add();", { viaSuper: true }, false],
  ['add("{} of {}", x);', { template: { mark: "{}", fill: ["more"] } }, true],
  ['add("{} of " + "{}", x, x, new Error());', { template: { mark: "{}", fill: ["equal"] } }, true],
  ['add("100%% of %s", x, x);', { template: { mark: "%", fill: ["fewer"] } }, true],
])("in %s, `add` has %j: %s", (code, predicates, holds) => {
  expect(satisfies(inMethod(code).actionsByLabel.get("add")[0], predicates as any)).toBe(holds);
});

const READ = "void m(File f) { use(new FileReader(f)); }";
test.each([
  ["void m(File f) { new Properties().load(new BufferedReader(new FileReader(f))); }", false],
  [`${READ} void use(Reader r) { new BufferedReader(r).readLine(); }`, false],
  [READ, true],
  [`${READ} void use(Reader r) { r.read(); r.close(); }`, true],
  [`${READ} void use(Reader r) { try (var b = new BufferedReader(r)) { b.read(); } }`, true],
  [`${READ} Reader use(Reader r) { return new BufferedReader(r); }`, true],
  [`${READ} void use(Reader r) { other(r); }`, true],
  [`${READ} void use(Reader r) {}`, true],
  ["void m(File f) { new Pump(new FileReader(f)).start(); }", true],
])("in %s, the reader is surrendered: %s", (code, holds) => {
  const opened = inMethod(code).actions.find(({ declaringType }) => declaringType?.name === "java.io.FileReader");
  expect(opened.uses.has("surrendered")).toBe(holds);
});

const THROWABLE = { omits: ["java.lang.Throwable"] };
test.each([
  ['throw new IOException("no");', "<new>", THROWABLE, true],
  ['throw new IOException("no", new Error());', "<new>", THROWABLE, false],
  ['throw new FileNotFoundException("no");', "<new>", THROWABLE, false],
  ["void m(Long a, Long b) { use(a == b); }", "<rel-op>", { boxed: true }, true],
  ["void m(Long a, Long b) { use(a == b + 1); }", "<rel-op>", { boxed: true }, false],
  ["void m(Long a, Long b, long c) { use((c > 0 ? a : b) == c); }", "<rel-op>", { boxed: true }, false],
  ["this.field = field;", "<store>", { reflexive: true }, true],
  ["void m(Batch field) { this.field = field; }", "<store>", { reflexive: true }, false],
  ["var old = field; go(); field = old;", "<store>", { reflexive: true }, false],
  ["try { go(); } catch (Error e) { /* best effort */ }", "<catch>", { remarked: true }, true],
  ['try { go(); } catch (Error e) { log("Ignoring a failure"); }', "<catch>", { remarked: true }, true],
  ['try { go(); } catch (Error e) { log.warn("no", e); }', "<catch>", { never: ["surrendered"] }, true],
  ["try { go(); } catch (Error e) { reply.fail(e); }", "<catch>", { never: ["surrendered"] }, false],
  ["try { go(); } catch (Error e) { /* TODO */ }", "<catch>", { remarked: true }, false],
  ['try { /* once */ go(); } catch (Error e) { log("http://host"); }', "<catch>", { remarked: true }, false],
  ['try { use(Long.parseLong(names.get("n"))); } catch (Error e) {}', "<catch>", { converts: true }, true],
  ['try { use(Long.parseLong(fetch("n"))); } catch (Error e) {}', "<catch>", { converts: true }, false],
  ["try { go(); } catch (Error e) {}", "<catch>", { converts: true }, false],
])("in %s, %s has %j: %s", (code, label, predicates, holds) => {
  expect(satisfies(inMethod(code).actionsByLabel.get(label).at(-1), predicates as any)).toBe(holds);
});

test.each([
  ["if (o instanceof File) ((File) o).toString();", 1],
  ["if (o instanceof File) { use((File) o); o.toString(); }", 1],
  ["use((File) o); o.toString();", 1],
  ["switch (o) { case File f -> f.toString(); default -> o.toString(); }", 1],
  ["if (o instanceof File f) use(f); o.toString();", 0],
  ["if (x) use((File) o); else ((Thread) o).toString();", 0],
])("a cast counts on its own paths: in %s a file is printed %d times", async (code, count) => {
  const formula = formulaOf("x0: {label: [toString]}, x1: {type: {subtypeOf: [java.io.File]}} | x1 -recv-> x0");
  expect(await findViolations(formula, inMethod(`void m(Object o, boolean x) { ${code} }`))).toHaveLength(count);
});

test("a shaded library has the types of the original", () => {
  const [method] = parseJava("import my.shaded.org.slf4j.Logger; class A { void m(Logger l) { l.info(); } }").methods();
  const [{ data }] = buildGraph(method).actionsByLabel.get("info")[0].inputs;
  expect(data.types.map(({ name }) => name)).toEqual(["org.slf4j.Logger"]);
});

test("Lombok's @Cleanup releases at the end of the block", () => {
  expect(edgeIn(inMethod('@lombok.Cleanup("commit") var c = a.part(); go();'), "part ensures commit")).toBe(true);
});

test.each([
  ["log(e);", "whole"],
  ["throw new Error(e.getCause());", "whole"],
  ['log("failed: " + e);', "message"],
  ["log(e.getMessage());", "message"],
  ["log();", "nowhere"],
])("a handler with %s hands on: %s", (code, handling) => {
  const [handler] = inMethod(`try { go(); } catch (Exception e) { ${code} }`).actionsByLabel.get("<catch>");
  const holding = ["whole", "message", "nowhere"].filter((each) => satisfies(handler, { handsOn: [each as any] }));
  expect(holding).toEqual([handling]);
  expect(satisfies(handler, { caught: { exactly: ["java.lang.Throwable"] } })).toBe(false);
});

test.each([
  [
    'static final String F = "YYYY";',
    "F",
    { origin: ["constant"], text: ['"YYYY"'], contains: ["YY"] },
    { origin: ["literal"] },
  ],
  ['static String F = "YYYY";', "F", { modifiers: ["static"] }, { text: ['"YYYY"'] }],
  ["volatile int f;", "f", { modifiers: ["volatile"], origin: ["field"] }, { modifiers: ["final"] }],
  ["", "x ? 1 : 5", { origin: ["literal"] }, { text: ["1"] }],
  [
    "final Map<A, B> f; Subject() { this.f = new ConcurrentHashMap<>(); }",
    "f",
    { type: { subtypeOf: ["java.util.concurrent.ConcurrentMap"] } },
    { modifiers: ["static"] },
  ],
])("with %s the value %s is %j, and not %j", (members, value, holding, failing) => {
  const { data } = graphOf(`${members} void m(boolean x) { use(${value}); }`, "m").actionsByLabel.get("use")[0]
    .inputs[1];
  expect([holding, failing].map((each) => satisfies(data, each as any))).toEqual([true, false]);
});

test.each([
  ["held = 1", false],
  ['held = "one"', true],
])("a text that may be replaced by %s is unrelated to a number: %s", (assignment, holds) => {
  const graph = graphOf(`void m(String s, Integer n) { Object held = s; if (odd) ${assignment}; held.equals(n); }`);
  const [text, number] = ["s", "n"].map((name) => graph.nodes.find((node: any) => node.name === name));
  expect(hasEdge(text, "unrelated", number)).toBe(holds);
});

test.each([
  ["Integer a, String b", true],
  ["File a, Thread b", true],
  ["File a, Runnable b", false],
  ["Object a, String b", false],
  ["Unknown a, String b", false],
])("the types of %s are unrelated: %s", (parameters, holds) => {
  const [a, b] = graphOf(`void m(${parameters}) { a.equals(b); }`).actionsByLabel.get("equals")[0].inputs;
  expect(hasEdge(a.data, "unrelated", b.data)).toBe(holds);
});

test("the method is an action", () => {
  const text = "@Tx class A extends Thread { @Timed public void run() {} static void main(String[] a) {} static {} }";
  const [run, main, initializer] = parseJava(text)
    .methods()
    .map((method) => buildGraph(method).actions[0]);
  const overriding = {
    name: ["run"],
    annotated: ["Timed", "Tx"],
    overrides: { subtypeOf: ["java.lang.Runnable"] },
    modifiers: ["public"],
  };
  expect([run, main].map((node) => satisfies(node, overriding as any))).toEqual([true, false]);
  expect([run, main, initializer].map((node) => satisfies(node, { methodKind: ["main", "initializer"] }))).toEqual([
    false,
    true,
    true,
  ]);
});

test.each([
  ["File f", "f.getName()", true],
  ["javax.sql.DataSource d", "d.getConnection()", false],
  ["Unknown u", "u.getConnection()", false],
  ["Batch a", "a.part()", false],
  ["Pair p", "p.left()", true],
  ["Pair p", "p.getCopy()", false],
])("with %s, %s gives the same value twice: %s", (parameter, call, isSame) => {
  const pair = "record Pair(File left) { Pair getCopy() { return new Pair(left); } }";
  const [, first, second] = inMethod(`${pair} void m(${parameter}) { use(${call}, ${call}); }`).actionsByLabel.get(
    "use",
  )[0].inputs;
  expect(first.data === second.data).toBe(isSame);
});

test("a store on a path that returns leaves the value as it was", () => {
  const code =
    "void m(Subject s, boolean x) { if (!s.field.isOpen()) return; if (x) { s.field = null; return; } s.field.add(); }";
  const graph = inMethod(code);
  expect(graph.actionsByLabel.get("add")[0].inputs[0].data).toBe(graph.actionsByLabel.get("isOpen")[0].inputs[0].data);
});
