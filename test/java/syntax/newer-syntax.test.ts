import { buildGraph } from "../../../src/graph/build/build.js";
import { graphToText } from "../../../src/graph/print.js";
import { parseJava } from "../../../src/java/file.js";
import { respell } from "../../../src/java/syntax/newer-syntax.js";

function graphText(statements: string) {
  const file = parseJava(`import java.io.File; import geo.Shape; import geo.Shape.Box; import geo.Shape.Pair;
    class A { A(Object o, File dir) { ${statements} } }`);
  expect(file.syntaxErrors()).toEqual([]);
  return graphToText(buildGraph(file.methods()[0]));
}

test.each([
  "if (o instanceof «Shape.»Box(File f, int n)) f.mkdirs();",
  "if (o instanceof «geo.Shape.»Pair(«Shape.»Box(«final »java.io.File f, var n), _)) Files.Make(f);",
  "switch (o) { case «Shape.»Box(File f, int n) when Rules.Allow(f) -> f.mkdirs(); default -> {} }",
  "switch (o) { case Box _«, Map<File, File> _, Shape.Pair(_, _)» -> dir.mkdirs(); default -> {} }",
  "switch (o) { case Box _«, Pair _» when dir.exists(): dir.mkdirs(); }",
  "switch (o) { case «final »File f -> f.mkdirs(); case null, default -> {} }",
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
  "use(o instanceof a.B ? Log.Write(o) : c.d());",
  'log("case A _, B _ -> ; super("); /* instanceof a.B(int c) */',
])("leaves alone %s", (code) => {
  expect(respell(code)).toBe(code);
});
