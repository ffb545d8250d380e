import { RuleIndex } from "../../src/match/rule-index.js";
import { libraryRules } from "../../src/rulebook/library.js";
import { changeBetween, places, review, unmarked } from "../review/support.js";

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

test("calls that are only talked about count for nothing", async () => {
  const index = new RuleIndex((await libraryRules()).filter(({ id }) => id === "check-mkdirs"));
  const counts = ['/** Like dir.mkdirs(). */ String s = "mkdirs()";', "{ dir.mkdirs(); }"].map(
    (code) => index.rulesFor(`class A { ${code} }`).length,
  );
  expect(counts).toEqual([0, 1]);
});

test("a rule about a library's type applies where that type is never named", async () => {
  const reading = (source: string) => `class Report {\n  void read(${source} source) throws Exception {
    var rows = source.getConnection().createStatement().executeQuery(SQL);
    rows.next(); // flagged
    use(rows.getString(1));\n  }\n}`;
  const { files, marks } = unmarked({
    "Imported.java": `import javax.sql.*;\n${reading("DataSource")}`,
    "Qualified.java": reading("javax.sql.DataSource"),
  });
  const settings = { ".github/precedent.yml": "rules: { check-resultset-next: on, close-jdbc: off }" };
  expect(places(await review(changeBetween({}, files), settings))).toEqual(marks);
});
