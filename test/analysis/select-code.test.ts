import { readdirSync, readFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { buildGraph } from "../../src/graph/build/build.js";
import { graphToText } from "../../src/graph/print.js";
import { parseJava, parseJavaWithout } from "../../src/java/file.js";
import { RuleIndex } from "../../src/match/rule-index.js";
import { findViolations } from "../../src/match/violations.js";
import { libraryRules } from "../../src/rulebook/library.js";
import { selectCode } from "../../src/analysis/select-code.js";
import { changeBetween, places, review, unmarked } from "../review/support.js";

test("parsing only the selected code changes no graph and loses no finding, in any of the library's examples", async () => {
  const rules = await libraryRules();
  const library = new RuleIndex(rules);
  let violations = 0;
  for (const path of readdirSync("rules", { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".java"),
  )) {
    const text = readFileSync(`rules/${path}`, "utf8");
    const index = new RuleIndex(library.rulesForFile(text));
    const { anchors, omitted } = selectCode(text, index);
    const part = parseJavaWithout(text, omitted);
    const selected = anchors.flatMap((offset) => part.methodAt(offset) ?? []);
    for (const method of parseJava(text).methods()) {
      const graph = buildGraph(method);
      const twin = selected.find(({ start }) => start === method.start);
      if (twin) expect(graphToText(buildGraph(twin))).toBe(graphToText(graph));
      for (const rule of rules) {
        if ((await findViolations(rule.formula, graph)).length === 0) continue;
        violations++;
        expect([path, twin ? index.rulesFor(twin.text).map(({ id }) => id) : []]).toEqual([
          path,
          expect.arrayContaining([rule.id]),
        ]);
      }
    }
    await nextTurn();
  }
  expect(violations).toBeGreaterThan(90);
});

const AWKWARD = `import java.io.File;
/** A brace { in a comment, and dir.mkdirs(). */
@Meta(kind = Outer.class, tags = {"}", "("})
class Outer<T extends Comparable<T>> {
  static final char OPEN = '{', QUOTE = '\\'';
  static final String TEXT = """
      } \\""" {""", URL = "http://a/*";
  final Long boxed = new Long(4 / 2); // flagged
  final Runnable task = () -> { home().mkdirs(); }; // flagged
  static { new File("a").mkdirs(); } // flagged
  { home()./* twice */mkdirs /* over */ (); } // flagged
  File/* glued */home() { return null; }
  void unused(int[] a) throws Exception { if (a[0] > 1) { log("}"); } }
  void record(File dir) throws Exception { dir.mkdirs(); } // flagged
  void silenced(File dir) { dir.mkdirs(); } // precedent-ignore: check-mkdirs
  void alsoUnused() {}
  void größe(java.util.List<File> dirs) { dirs.forEach(File::mkdirs); } // flagged
  enum Kind {
    SMALL(new Long(1)), // flagged
    large(null) { void prepare(File dir) { dir.mkdirs(); } }, // flagged
    HUGE(null) { void prepare(File dir) {} };
    Kind(Long size) {}
    void prepare(File dir) {}
  }
  record Place(File dir) {
    Place { dir.mkdirs(); } // flagged
  }
  @interface Meta { String[] tags() default {}; Class<?> kind() default Object.class; }
  interface Store {
    File root();
    default void open() { root().mkdirs(); } // flagged
  }
}
// The end.`;

test("no member is overlooked, however it is written", async () => {
  const { files, marks } = unmarked({ "Outer.java": AWKWARD });
  const result = await review(changeBetween({}, files));
  expect(places(result)).toEqual(marks);
  expect(result.skipped).toEqual([]);
});

test("other bodies and comments are left out, and so is all of a file whose calls are only talked about", async () => {
  const index = new RuleIndex(await libraryRules());
  const left = selectCode(AWKWARD, index).omitted.map(({ start, end }) => AWKWARD.slice(start, end));
  expect(left).toEqual(
    expect.arrayContaining([expect.stringContaining("A brace"), expect.stringContaining("a[0] > 1")]),
  );
  expect(selectCode("class A { /** Like dir.mkdirs(). */ boolean mkdirs() { return false; } }", index).anchors).toEqual(
    [],
  );
});

test("a rule about a library's type is tried only on files that could come by that type, if only through another file", async () => {
  const index = new RuleIndex(await libraryRules());
  const isTried = (text: string) => index.rulesForFile(text).some(({ id }) => id === "check-resultset-next");
  const reading = (source: string) => `class Report {\n  void read(${source} source) throws Exception {
    var rows = source.getConnection().createStatement().executeQuery(SQL);
    rows.next(); // flagged
    use(rows.getString(1));\n  }\n}`;
  expect(isTried(reading("Mailbox"))).toBe(true);
  expect(isTried("import java.util.Iterator;\nclass A { void m(Iterator<Row> rows) { rows.next(); } }")).toBe(false);

  const { files, marks } = unmarked({
    "Imported.java": `import javax.sql.*;\n${reading("DataSource")}`,
    "Qualified.java": reading("javax.sql.DataSource"),
  });
  const settings = { ".github/precedent.yml": "rules: { check-resultset-next: on, close-jdbc: off }" };
  expect(places(await review(changeBetween({}, files), settings))).toEqual(marks);
});
