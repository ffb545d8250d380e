import { parseJava } from "../../src/java/file.js";

test("lists every unit of code", () => {
  const file = parseJava(`package p;
    class Outer<T> {
      static int a = 1, unset;
      static { a++; }
      { a--; }
      Outer(int[] x, String... rest) {}
      abstract void declared();
      void run() { new Runnable() { public void run() {} }; class Local { void m() {} } }
      enum Kind { PLAIN, SIZED(3) { int size() { return 3; } } }
      record Point(int x) { Point { check(x); } }
      interface Api { int LIMIT = 3; default void call() {} }
    }`);
  expect(file.methods().map(({ signature }) => signature)).toEqual([
    "Outer.a",
    "Outer.<clinit>",
    "Outer.<init>",
    "Outer.Outer(int[],String[])",
    "Outer.run()",
    "Outer.Runnable.run()",
    "Outer.Local.m()",
    "Outer.Kind.SIZED",
    "Outer.Kind.SIZED.size()",
    "Outer.Point.Point",
    "Outer.Api.LIMIT",
    "Outer.Api.call()",
  ]);
});

test("finds the innermost method at an offset or on a line", () => {
  const text = "class A {\n  void outer() {\n    new B() {\n      void inner() { go(); }\n    };\n  }\n}";
  const file = parseJava(text);
  expect(file.methodAt(text.indexOf("go"))?.name).toBe("inner");
  expect([1, 3, 6, 7].map((line) => file.methodOnLine(line)?.name)).toEqual([undefined, "outer", "outer", undefined]);
});

test.each([
  "A(int x) { check(x) super(x); }",
  "AB(int x) { go(; }",
  'void broken() { log("never closed); }',
  "static { go(; }",
  "void broken(Object o) { switch (o) { case B _ C _ -> use(o); default -> {} } }",
  'void broken() { if (x "}" ) ) else }',
])("keeps the neighbours of %s", (broken) => {
  const file = parseJava(`class A {\n  void first() { go(); }\n  ${broken}\n  void last() { go(); }\n}`);
  expect(file.methods().map(({ syntaxErrorLine }) => syntaxErrorLine)).toEqual([undefined, 3, undefined]);
  expect(file.methods().at(-1).signature).toBe("A.last()");
});

test("a rejected body does not cost the body of an enum constant", () => {
  const file = parseJava("enum E { small(1) { void a() {} }, X(2) { void b() {} }; void broken() { go( } }");
  expect(file.syntaxErrors().map(({ method }) => method?.name)).toEqual(["broken"]);
  expect(file.methods().map(({ name }) => name)).toEqual(["small", "a", "X", "b", "broken"]);
});

test("reads a module import, and the methods of a file without a class", () => {
  const file = parseJava('import module java.base;\nvoid main() { new File("a"); }');
  expect(file.syntaxErrors()).toEqual([]);
  expect(file.scope.resolveName("File", file.methods()[0].syntax)?.name).toBe("java.io.File");
});

test("tells comments from strings", () => {
  const text = 'class A { void m() { f("// no"); /* yes */ } }';
  const file = parseJava(text);
  expect([file.commentAt(text.indexOf("no")), file.commentAt(text.indexOf("yes"))]).toEqual([undefined, "/* yes */"]);
});
