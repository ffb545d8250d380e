import { UnreadableSource } from "../../src/source/errors.js";
import { changeBetween, javaClass, places, review, reviewOfNew, unmarked } from "./support.js";

const FAULTY = javaClass(`\n  void save(File dir) {\n    dir.mkdirs();\n  }`);
const CLEAN = javaClass(`\n  void save(File dir) {\n    write(dir);\n  }`);

describe("cost", () => {
  test("a file without findings is read once, and a skipped one never", async () => {
    const head = { "A.java": CLEAN.replace("write", "send"), "src/test/B.java": FAULTY, "README.md": "mkdirs" };
    const change = changeBetween({ "A.java": CLEAN, "Gone.java": FAULTY }, head);
    await review(change);
    expect(change.reads).toEqual(["head A.java"]);
  });

  test("a pure renaming is not read", async () => {
    const change = changeBetween({ "A.java": FAULTY }, { "B.java": FAULTY }, { renames: { "B.java": "A.java" } });
    expect((await review(change)).findings).toEqual([]);
    expect(change.reads).toEqual([]);
  });

  test("a base is rebuilt from its patch, and read only without one", async () => {
    for (const withPatches of [true, false]) {
      const change = changeBetween({ "A.java": CLEAN }, { "A.java": FAULTY }, { withPatches });
      expect(places(await review(change))).toEqual(["A.java:5"]);
      expect(change.reads).toEqual(withPatches ? ["head A.java"] : ["head A.java", "base A.java"]);
    }
  });

  test("a skipped file's base is read only if its patch removes the call's name", async () => {
    const base = { "A.java": CLEAN, "test/B.java": CLEAN, "test/C.java": FAULTY };
    const head = { "A.java": FAULTY, "test/B.java": CLEAN.replace("write", "send"), "test/C.java": CLEAN };
    const change = changeBetween(base, head);
    await review(change);
    expect(change.reads.filter((read) => read.startsWith("base"))).toEqual(["base test/C.java"]);
  });
});

describe("where a comment can go", () => {
  const touch = (distance: number, guard: string) =>
    javaClass(
      `\n  void touch(File file) throws Exception {\n    file.createNewFile();\n${"    step();\n".repeat(distance)}${guard}  }`,
    );
  const unguarded = async (distance: number) =>
    (
      await review(
        changeBetween({ "A.java": touch(distance, "    check(file.exists());\n") }, { "A.java": touch(distance, "") }),
      )
    ).findings;

  test("on a context line, but not beyond the hunk", async () => {
    expect(await unguarded(2)).toMatchObject([{ line: 5, commentable: true }]);
    expect(await unguarded(3)).toMatchObject([{ line: 5, commentable: false }]);
  });

  test("nowhere without a patch", async () => {
    const { findings } = await review(changeBetween({}, { "A.java": FAULTY }, { withPatches: false }));
    expect(findings).toMatchObject([{ line: 5, commentable: false }]);
  });

  test("nowhere if git counts the lines differently", async () => {
    const { findings } = await review(changeBetween({}, { "A.java": FAULTY.replaceAll("\n", "\r") }));
    expect(findings).toMatchObject([{ line: 5, commentable: false }]);
  });
});

describe("what is not read", () => {
  test("is named with its reason, and the rest is reviewed", async () => {
    const head = {
      "A.java": FAULTY,
      "Binary.java": new Uint8Array(200).map((_, i) => i % 7),
      "Huge.java": new Uint8Array(9 * 2 ** 20).fill(32),
      "src/test/java/ATest.java": FAULTY,
      "vendor/V.java": FAULTY,
    };
    const result = await review(changeBetween({}, head), { ".github/precedent.yml": "ignore: [vendor/]" });
    expect(places(result)).toEqual(["A.java:5"]);
    expect(result.checkedFiles).toBe(1);
    expect(result.skipped).toEqual([
      { path: "Binary.java", kind: "unreadable", reason: expect.stringContaining("binary") },
      { path: "Huge.java", kind: "unreadable", reason: expect.stringContaining("8 MB") },
      { path: "src/test/java/ATest.java", kind: "test", reason: "test source" },
      { path: "vendor/V.java", kind: "ignored", reason: "ignored in .github/precedent.yml" },
    ]);
  });

  test("a source may refuse a file, but its other errors end the review", async () => {
    const failingWith = (error: Error) => ({
      ...changeBetween({}, { "A.java": FAULTY }),
      read: () => Promise.reject(error),
    });
    expect((await review(failingWith(new UnreadableSource("a link")))).skipped).toMatchObject([{ reason: "a link" }]);
    await expect(review(failingWith(new Error("502")))).rejects.toThrow("502");
  });
});

test("a comment or an annotation silences one rule in one place", async () => {
  const { files, marks } = unmarked({
    "Exports.java": javaClass(`
  void comments(File dir) {
    dir.mkdirs(); // precedent-ignore: check-mkdirs
    dir.mkdirs(); // flagged
    // precedent-ignore: other-rule, check-mkdirs because the write below fails anyway
    dir.mkdirs();
    // precedent-ignore: check-mkdirs.
    // The write below fails anyway.
    dir.getParentFile()
        .mkdirs();
    /* precedent-ignore: check-mkdirs */
    dir.mkdirs();
    // precedent-ignore: check-mkdirs-too
    dir.mkdirs(); // flagged
    // precedent-ignore: check-mkdirs

    dir.mkdirs(); // flagged
    log("// precedent-ignore: check-mkdirs"); dir.mkdirs(); // flagged
  }
  @SuppressWarnings({"unused", "precedent:check-mkdirs"})
  void annotated(File dir) {
    dir.mkdirs();
    use(new Long(1)); // flagged
  }
  @SuppressWarnings("precedent:check-mkdirs")
  class Inner {
    void save(File dir) { dir.mkdirs(); }
  }`),
  });
  expect(places(await review(changeBetween({}, files)))).toEqual(marks);
});

test("a fingerprint outlasts layout and other edits, and tells identical calls apart", async () => {
  const fingerprints = async (members: string) =>
    (await reviewOfNew(members)).findings.map(({ identity }) => identity.fingerprint);
  const plain = await fingerprints("void save(File dir) { dir.mkdirs(); dir.mkdirs(); }");
  expect(new Set(plain).size).toBe(2);
  const edited = "\n\nint size;\nvoid save(File dir) {\n\tlog();\n\tdir // the target\n.mkdirs();\n\tdir.mkdirs();\n}";
  expect(await fingerprints(edited)).toEqual(plain);
});
