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
