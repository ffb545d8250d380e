import { buildGraph } from "../../../src/graph/build/build.js";
import { graphToText } from "../../../src/graph/print.js";
import { parseJava } from "../../../src/java/file.js";
import { respell } from "../../../src/java/syntax/respell/respell.js";

function graphText(statements: string) {
  const file = parseJava(`import java.io.File; import geo.Shape; import geo.Shape.Box; import geo.Shape.Pair;
    class A { A(Object o, File dir) { ${statements} } }`);
  expect(file.syntaxErrors().map(({ start }) => file.text.slice(start))).toEqual([]);
  return graphToText(buildGraph(file.methods()[0]));
}

test.each([
  "if (o instanceof «Shape.»Box(File f, int n)) f.mkdirs();",
  "if (o instanceof «geo.Shape.»Pair(«Shape.»Box(«final »java.io.File f, var n), _)) Files.Make(f);",
  "switch (o) { case «Shape.»Box(File f, int n) when Rules.Allow(f) -> f.mkdirs(); default -> {} }",
  "switch (o) { case Box _«, Map<File, File> _, Shape.Pair(_, _)» -> dir.mkdirs(); default -> {} }",
  "switch (o) { case Box _«, Pair _» when dir.exists(): dir.mkdirs(); }",
  "switch (o) { case «final »File f -> f.mkdirs(); case null, default -> {} }",
  "switch (o) { case «@Deprecated »File f -> f.mkdirs(); default -> {} }",
  'if (o instanceof «Shape .»Box(«@a.B(c = ")") final »File f, «@C »int n)) f.mkdirs();',
  "try { use(o); } catch (One | «@Rare @Odd(1) »Other e) { dir.mkdirs(); }",
  "«((»dir«))» = new File(o); «(»sizes[0]«)» >>= 1; if ((dir) == o || (1) <= 2) dir.mkdirs();",
  "use((Runnable« & Serializable») (Task) dir::mkdirs);",
  "use(0«_»755, 0x1«__»F, 0b1«__»0, 5«___»2L);",
  "use(new Log() { void write(Object «@a.Size(max = 2) @B»... values) { dir.mkdirs(); } });",
  "use(new Log() { void write(Object «@Nullable »... values) { dir.mkdirs(); } });",
])("reads %s as it does without the marked parts", (code) => {
  expect(graphText(code.replace(/[«»]/g, ""))).toBe(graphText(code.replace(/«.*?»/g, "")));
});

test.each(["super", "this"])("reads statements before %s(…)", (keyword) => {
  expect(graphText(`if (o == null) {} ${keyword}(dir);`)).toContain("<constructor>");
  expect(graphText(`dir.mkdirs(); ${keyword}(dir);`)).toContain("mkdirs");
});

test.each([
  "switch (n) { case Kind.A, Kind.B -> Log.Write(n); case 1: case Codes.X: a.b(); }",
  "use(o instanceof a.B, Log.Write(o)); if (o instanceof a.B b) Log.Write(b);",
  "A() { outer(() -> { a(); }).super(); }",
  "use(o instanceof a.B ? Log.Write(o) : c.d());",
  'log("case A _, B _ -> ; super("); /* instanceof a.B(int c) */',
])("leaves alone %s", (code) => {
  expect(respell(code)).toBe(code);
});

test("a label may have the name of a keyword", () => {
  const loop = (label: string) => graphText(`${label}: while (a()) { while (b()) { if (c()) break ${label}; } d(); }`);
  expect(loop("open")).toBe(loop("outer"));
});

const NAMES = "open module with record sealed yield when permits var to uses provides requires transitive".split(" ");
const USES_OF_A_NAME = [
  "void f() { N: for (;;) { if (a) continue N; break N; } }",
  "void f(int N) { N++; N = N + 1; N += (N) - non-N; g((non-N), N < 1, N instanceof A, a ? N : N); }",
  "void f() { N.a.B b = new N.a.B(); N.a.N.B<N.C> c = (N.a.B) N.N; N.g(); N[0] = 1; g(N::g, a::N, N.a.B.class); }",
  "void f() { try (N) {} try (A N = a; N) {} catch (E N) {} for (A N : N) {} g(N -> N, (N, a) -> a.N(N)); }",
  "void f() { switch (a) { case N: case a.N, N: g(); } switch (a) { case N -> g(); } }",
  "void f() { switch (a) { case A N -> g(); case B N when N > 0 -> g(); case C(int N) when N > 0 -> g(); } }",
  "N.a.B N; @N.A(N = N) N.a.B N(N.a.B... N) throws N.E { return a instanceof B N ? N : this.N(); }",
  "enum E { N, M; } enum F { N(1) {} } record R(int N) {} @interface I { int N() default N; }",
];

const VALID_MEMBERS = [
  ...NAMES.flatMap((name) => USES_OF_A_NAME.map((use) => use.replace(/\bN\b/g, name))),
  ...["open", "module", "with", "when"].map((N) => `class ${N}<T> { ${N}() {} ${N} f(${N} a) { ${N} b = (${N}) a; } }`),
  "double[] a = {0_0, 0_7L, 09.5, 09e1, 012f, 0_0d, 00D, 1__0.0__1e-0__1, .0__1, 1e09, 0x1.A__Bp01, 0x.8p-0_1f, 1.e1};",
  String.raw`void f() { int \u0061b = 1, a\uuu0030, €, a£, 𝑥, नाम; \u0069f (ab > \u0031) \u007b g()\u003b \u007d }`,
  String.raw`void f() { g('\u005c'', "\u005c"", "\u005c\u005c", '\u005cn', '\u005c\', "\uuu00e9", '\u0022', "\\uu", "\u0027"); }`,
  "void f() { int a\u00adb, c\u0001d; }",
  'void f() { g("""\n /*\n * a */ // "b" ""\\"\n""", """\n /* "\\\n \\\\"""); }',
  "void f() { try (this) {} try (a; this; A.this; this.b;) {} }",
  "A() { int a = 1; <T>this(a); } A(B b) { g(); b.super(); } A(C c) { g(); c.d().<T>super(); }",
  "@ interface I { String[] a()[] default {}; }",
  "@interface I { int a() default 1; record R(int a) { void f() {} } }",
  "void f() { g((A & B) switch (a) { default -> b; }, (A & B) !a, (A<C> & B) (C) () -> {}); if (a & b) (c).d(); }",
  "void f(@A B<@A C>.@A D this, @A int @A [] @A ... a) throws @A E { g(new @A B.@A C<@A ? extends @A D>[1] @A []); }",
  "<@A T extends @A B & @A C> @A T f() { g((@A B & @A C) a, @A B::<@A C>new, a instanceof @A final B b); }",
  "void f() { int _ = 1; for (var _ : a) {} try (var _ = a) {} catch (E _) {} g(_ -> 1, (_, _) -> 1, (var _) -> 1); }",
  "void f() { switch (a) { case int[] b when b.length > 0 -> {} case byte b -> {} case R<?>(var b, S()) -> {} } }",
  "void f() { switch (a) { case B b when c == d -> {} case C c when (d) -> {} case D d when !e -> {} case null -> {} } }",
  "int f() { return switch (a) { case 1: yield -1; case 2: yield (1); case 3: yield ++a; default: yield .5; }; }",
  "sealed interface I permits J {} non-sealed interface J extends I {} sealed @A class K {}",
  "void f() { g(int[]::new, A.super::f, new int[] {1}[0], int[].class, a.new <T>B<>() {}); enum E {,} interface I {} }",
];

test.each(VALID_MEMBERS)("no method is lost to %s", (member) => {
  // The second has been respelled for another reason.
  for (const other of ["", "int mode = 0_7;"]) {
    const file = parseJava(`class A { ${member} ${other} void last() {} }`);
    expect(file.syntaxErrors().map(({ start }) => file.text.slice(start))).toEqual([]);
    expect(() => file.methods().map((method) => buildGraph(method))).not.toThrow();
    expect(file.methods().at(-1).signature).toBe("A.last()");
  }
});

test.each([
  "import module java.base; import module.a.B; import\n module a.b; void main() {}",
  "package open.record; import with.sealed.*; class A { int mode = 0_7; }\u001a",
  "open module a.b { provides c.D with e.F; requires transitive g; }",
])("reads the file %j", (text) => {
  expect(parseJava(text).syntaxErrors()).toEqual([]);
  expect(parseJava(respell(text)).syntaxErrors()).toEqual([]);
});
