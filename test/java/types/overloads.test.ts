import { expectVerdicts } from "../../support/engine.js";
import { probedType } from "../repository/support.js";

const [FILE, STRING] = ["java.io.File", "java.lang.String"];
const typeIn = (members: string): string =>
  probedType(`import java.io.*; import java.util.*; import java.util.function.*; class Subject { ${members} }`);

test.each([
  ["File f(int a); String f(long a);", "f(1)", FILE],
  ["File f(int a); String f(long a);", "f(1L)", STRING],
  ["File f(long a); String f(Integer a);", "f(1)", FILE],
  ["File f(Object a); String f(int... a);", "f(1)", FILE],
  ["File f(Object a); String f(CharSequence a);", 'f("")', STRING],
  ["File f(Object a); String f(CharSequence a);", "f(unknown)", "unknown"],
  ["File f(Object a); File f(CharSequence a);", "f(unknown)", FILE],
  ["<T> T f(T a); <T> T f(T... a); File[] all;", "f(all)", FILE],
  ["<T> T f(T... a); File dir;", 'f(dir, "", dir)', "unknown"],
  ["<T> T f();", "this.<File>f()", FILE],
  ["File f(Runnable a); String f(Consumer<File> a);", "f(a -> {})", STRING],
])("given `%s`, %s is %s", (declarations, call, expected) => {
  expect(typeIn(`${declarations} void m() { ${call}.probe(); }`)).toBe(expected);
});

test.each([
  ["interface Visit { void on(File f); } void use(Visit v);", "use(f -> f.probe())", FILE],
  ["interface Visit extends Consumer<File> {} void use(Visit... v);", "use(null, f -> f.probe())", FILE],
  ["void use(Consumer<File> a, int b); void use(Consumer<String> a, String b);", "use(f -> f.probe(), 1)", FILE],
  ["void use(Consumer<File> a); void use(Predicate<String> a);", "use(f -> f.probe())", "unknown"],
  ["List<File> all;", "all.sort(Comparator.comparing(f -> f.probe()))", FILE],
  [
    "interface A { void a(String s); } interface B extends A, Consumer<File> { default void a(String s) {} } void use(B b);",
    "use(f -> f.probe())",
    FILE,
  ],
  ["File dir;", "dir.list((parent, name) -> parent.probe())", FILE],
  ["List<String> names;", "names.stream().map(File::new).filter(f -> f.probe())", FILE],
])("given `%s`, the parameter in %s is %s", (declarations, call, expected) => {
  expect(typeIn(`${declarations} void m() { ${call}; }`)).toBe(expected);
});

test("a rule about a library's method spares the project's own overload, and not its override", async () => {
  const nodes = { x0: { label: ["skip"] }, x1: { type: { subtypeOf: ["java.io.InputStream"] } } };
  const pre = { nodes, edges: [{ from: "x1", label: "recv", to: "x0" }] };
  await expectVerdicts(
    { alternatives: [{ pre, posts: [] }] },
    `static class Records extends FilterInputStream { void skip(int records) {} }
    static class Counting extends Records { public long skip(long bytes) { return 0; } }
    void m(Records in, Counting counting) {
      in.skip(2);
      in.skip(2L); // !
      in.skip(unknown); // !
      counting.skip(2);
      counting.skip(2L); // !
    }`,
  );
});
