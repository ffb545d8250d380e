import { isDeliberate } from "../../src/analysis/deliberate.js";
import { parseJava } from "../../src/java/file.js";
import { changeBetween, javaClass, places, review, unmarked } from "../review/support.js";

async function expectFlagged(members: string, imports = ""): Promise<void> {
  const { files, marks } = unmarked({ "Exports.java": imports + javaClass(members) });
  const settings = { ".github/precedent.yml": "rules: { check-mkdirs: on, replace-long-constructor: on }" };
  expect(places(await review(changeBetween({}, files), settings))).toEqual(marks);
}

test("letter case does not matter", () =>
  expectFlagged(`
  void a(File dir) { dir.mkdirs(); } // Precedent-Ignore: Check-Mkdirs
  @SuppressWarnings("PRECEDENT: CHECK-MKDIRS") void b(File dir) { dir.mkdirs(); }
  @SuppressWarnings("check-mkdirs") void c(File dir) { dir.mkdirs(); }
  void d(File dir) { dir.mkdirs(); } // Precedent-Ignore: Check-Mkdir // flagged`));

test("another tool's key silences the rules for the same fault, and no other", () =>
  expectFlagged(`
  @SuppressWarnings({"unchecked", "java:S899"})
  void sonar(File dir) {
    dir.mkdirs();
    use(new Long(1)); // flagged
  }
  @SuppressWarnings("squid:S899") void older(File dir) { dir.mkdirs(); }
  @SuppressWarnings("java:S89") void shorter(File dir) { dir.mkdirs(); } // flagged
  @SuppressWarnings("PMD") void wholeTool(File dir) { dir.mkdirs(); }
  @SuppressWarnings("PMD.ShortVariable") void otherCheck(File dir) { dir.mkdirs(); } // flagged
  @SuppressWarnings("all") void everything(File dir) { dir.mkdirs(); use(new Long(1)); }
  @SuppressWarnings("") void empty(File dir) { dir.mkdirs(); } // flagged
  @edu.umd.cs.findbugs.annotations.SuppressFBWarnings(value = "RV_RETURN_VALUE_IGNORED", justification = "Checked below")
  void family(File dir) { dir.mkdirs(); }
  @SuppressFBWarnings(value = "DM_EXIT", justification = "all")
  void justified(File dir) { dir.mkdirs(); } // flagged
  @SuppressLint("UseValueOf") Long lint() { return new Long(1); }
  @Named("all") void other(File dir) { dir.mkdirs(); } // flagged`));

test("//noinspection counts for its statement, and @noinspection for its declaration", () =>
  expectFlagged(`
  void save(File dir) {
    //noinspection unused, ResultOfMethodCallIgnored
    dir.mkdirs();
    dir.getParentFile().mkdirs(); // flagged
    //noinspection unchecked
    new File("a").mkdirs(); // flagged
    log("//noinspection ALL"); new File("b").mkdirs(); // flagged
  }
  /**
   * Best effort.
   * @noinspection ResultOfMethodCallIgnored
   */
  void prepare(File dir) {
    dir.mkdirs();
  }`));

test("a mark counts for its own line", () =>
  expectFlagged(`
  Long field = new Long(1); // NOSONAR
  void save(File dir) {
    dir.mkdirs(); //NOSONAR the write below reports it
    new File("a").mkdirs(); // flagged
    // NOSONAR
    new File("b").mkdirs(); // flagged
    new File("NOSONAR").mkdirs(); // flagged
    new File("c").mkdirs(); // NOPMD
  }`));

test("a name that discards a result silences only the rules about an ignored result", () =>
  expectFlagged(`
  void save(File dir) {
    boolean ignored = dir.mkdirs();
    var _ = new File("a").mkdirs();
    boolean unused2 = (new File("b").mkdirs());
    boolean ignoredResult = new File("c").mkdirs();
    ignored = new File("d").mkdirs();
    boolean made = new File("e").mkdirs(); // flagged
    boolean ignoreCase = new File("f").mkdirs(); // flagged
    Long unused = new Long(1); // flagged
  }`));

test("a discarded exception's name speaks for its handler, not for the code inside", () => {
  const text = javaClass("void a() { try { b(); } catch (Error ignored) { c(); } catch (Exception e) { } }");
  const offsets = ["catch (Error", "c()", "catch (Exception"].map((code) => text.indexOf(code));
  const file = parseJava(text);
  const rule = { id: "r", formula: { alternatives: [] } };
  expect(offsets.map((offset) => isDeliberate(file, rule, offset))).toEqual([true, false, false]);
  expect(isDeliberate(file, { ...rule, origin: "repository" }, offsets[0])).toBe(false);
});

describe("a call on a mock", () => {
  const members = (mark: string): string => `
  static <T> T verify(T mock) { return mock; }
  void expect(File dir) {
    verify(dir).mkdirs();${mark}
    dir.getParentFile().mkdirs(); // flagged
  }`;

  test("is not flagged", () => expectFlagged(members(""), "import org.mockito.Mockito;\n"));
  test("needs a mocking library in the file", () => expectFlagged(members(" // flagged")));
});

test("a discarded exception's name also silences the rules about what becomes of it", () =>
  expectFlagged(`
  void a(File f) { try { f.getCanonicalFile(); } catch (Exception ignored) { throw new RuntimeException("no"); } }
  void b(File f) { try { f.getCanonicalFile(); } catch (Exception e) { throw new RuntimeException("no"); } } // flagged`));

test("a field's declaration speaks for its uses, where the fault lies in how it is declared", () =>
  expectFlagged(
    `
  static DateFormat day; // NOSONAR
  @SuppressWarnings("java:S2885") static DateFormat hour;
  static DateFormat year;
  File dir; // NOSONAR
  public void a() { day.format(0L); Exports.hour.format(0L); }
  public void b() { year.format(0L); } // flagged
  public void c() { dir.mkdirs(); } // flagged`,
    "import java.text.DateFormat;",
  ));
