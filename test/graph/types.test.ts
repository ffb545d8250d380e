import { buildGraph } from "../../src/graph/build/build.js";
import { inputOf } from "../../src/graph/graph.js";
import { parseJava } from "../../src/java/file.js";
import { ancestryOf, isSubtype, named } from "../../src/java/types/types.js";
import { matchesType } from "../../src/rule/type-patterns.js";
import { graphOf } from "../support/engine.js";

const receiverTypes = (graph) => inputOf(graph.actionsByLabel.get("probe")[0], "recv").types;

test.each([
  "void m(File f) { f.probe(); }",
  "void m(java.io.File... fs) { fs[0].probe(); }",
  "File f; void m() { this.f.probe(); }",
  "Object f = new File(n); void m() { f.probe(); }",
  "void m(Object o) { ((File) o).probe(); }",
  "void m(Object o) { if (o instanceof File f) f.probe(); }",
  "void m(Object o) { switch (o) { case File f -> f.probe(); default -> {} } }",
  "void m(File f) { var parent = f.getParentFile(); parent.probe(); }",
  "File home() { return null; } void m() { home().probe(); }",
  "record Job(File out) {} void m(Job job) { job.out().probe(); }",
  "static class Job { File out; } void m(Job job) { job.out.probe(); }",
  "static class Folder extends File {} void m(Folder f) { f.probe(); }",
  "<F extends File> void m(F f) { f.probe(); }",
  "void m(Map<String, List<File>> all) { all.get(key).get(0).probe(); }",
  "void m(Map<String, File> all) { for (var entry : all.entrySet()) entry.getValue().probe(); }",
  "void m(Map<String, File> all) { all.forEach((name, f) -> f.probe()); }",
  "void m(List<File> all) { all.stream().filter(f -> f.probe()); }",
  "void m(File a, File b) { (fast ? a : b).probe(); }",
  "void m(File f) { new Thread() { public void run() { f.probe(); } }; }",
])("sees a File in %s", (members) => {
  expect(matchesType({ subtypeOf: ["java.io.File"] }, receiverTypes(graphOf(members)))).toBe(true);
});

test.each([
  ["import android.app.Activity; class A extends Activity { void m() { probe(); } }", "known"],
  ["import android.app.*; class A extends BaseActivity { void m() { probe(); } }", "known"],
  ["import android.os.*; import x.MainActivity; class A { void m(MainActivity a) { a.probe(); } }", "known"],
  ["class A extends Screen { void m() { probe(); } }", "possible"],
  ["class A { void m() { inherited.probe(); } }", "possible"],
  ["class A extends Screen { void probe(); void m() { probe(); } }", "different"],
  ["import x.Context; class A { void m(Context c) { c.probe(); } }", "different"],
  ["import x.MainActivity; class A { void m(MainActivity a) { a.probe(); } }", "different"],
])("as an Android Context, the receiver in %s is %s", (text, expected) => {
  const types = receiverTypes(buildGraph(parseJava(text).methods()[0]));
  const subtypeOf = ["android.content.Context"];
  const isPossible = matchesType({ subtypeOf, orUnknown: true }, types);
  expect(matchesType({ subtypeOf }, types) ? "known" : isPossible ? "possible" : "different").toBe(expected);
});

test("a library type's ancestry is traced once, and is not that of a namesake in the file", () => {
  expect(ancestryOf(named("java.io.File"))).toBe(ancestryOf(named("java.io.File")));
  const file = parseJava("package java.io; class File extends Thread { void m() {} }");
  const own = file.scope.resolveName("File", file.methods()[0].syntax);
  expect([own, named("java.io.File")].map((type) => isSubtype(type, "java.lang.Thread"))).toEqual([true, false]);
});

test.each([
  ["import static java.util.concurrent.TimeUnit.*; import static a.Modes.*; class A", "DAYS", "TimeUnit.DAYS"],
  ["import static java.lang.System.*; class A", "out", "System.out"],
  ["import static java.lang.Math.*; import static a.Modes.*; class A", "SHARED", "Modes.SHARED"],
  ["import static a.Modes.*; import static a.Flags.*; class A", "SHARED", undefined],
  ["import static a.Modes.*; class A extends Base", "SHARED", undefined],
  ["import static a.Modes.*; class A", "shared", undefined],
])("after `%s`, %s is the constant %s", (header, name, constant) => {
  const graph = buildGraph(parseJava(`${header} { void m() { ${name}.probe(); } }`).methods()[0]);
  expect(inputOf(graph.actionsByLabel.get("probe")[0], "recv").value).toBe(constant);
});
