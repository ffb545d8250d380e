import { changeBetween, javaClass, places, review, unmarked } from "./support.js";

type Classes = string | Record<string, string>;

function sources(classes: Classes): Record<string, string> {
  const members = typeof classes === "string" ? { Exports: classes } : classes;
  return Object.fromEntries(Object.entries(members).map(([name, text]) => [`${name}.java`, javaClass(text, name)]));
}

/** Exactly the head's lines that end in `// flagged` are reported, with GitHub's patch and without it. */
function change(title: string, base: Classes, head: Classes, renames: Record<string, string> = {}): void {
  const { files, marks } = unmarked(sources(head));
  test.each(["with a patch", "without one"])(`${title}, %s`, async (variant) => {
    const options = { renames, withPatches: variant === "with a patch" };
    expect(places(await review(changeBetween(sources(base), files, options)))).toEqual(marks);
  });
}

const SAVE = `
  void save(File dir) {
    log("saving");
    dir.mkdirs();
    write(dir);
  }`;
const LOAD = `
  String load(String name) {
    String text = read(name);
    count(text);
    trace(name);
    return text.trim();
  }`;
const flagged = (members: string) => members.replace("mkdirs();", "mkdirs(); // flagged");

describe("new", () => {
  change("a call on an added line", SAVE.replace("    dir.mkdirs();\n", ""), flagged(SAVE));
  change("a new method beside an old fault", SAVE, SAVE + flagged(SAVE.replace("save", "backUp")));
  change("a copy above its original", SAVE, flagged(SAVE.replace("save", "backUp")) + SAVE);
  change("a copy in another file", { Exports: SAVE }, { Exports: SAVE + LOAD, Copy: flagged(SAVE) });
  change(
    "a result that is no longer tested",
    SAVE.replace("dir.mkdirs();", "if (!dir.mkdirs()) return;"),
    flagged(SAVE),
  );
  change("a suppression that is removed", `\n  @SuppressWarnings("precedent:check-mkdirs")${SAVE}`, flagged(SAVE));

  change(
    "a guard that is removed",
    `
  void touch(File file) throws Exception {
    file.createNewFile();
    if (!file.exists()) throw new IllegalStateException();
  }`,
    `
  void touch(File file) throws Exception {
    file.createNewFile(); // flagged
  }`,
  );

  change(
    "a guard that is removed, while a faulty twin is deleted elsewhere",
    `
  void touch(File file) throws Exception {
    file.createNewFile();
    if (!file.exists()) throw new IllegalStateException();
  }${LOAD}
  void unused(File file) throws Exception {
    file.createNewFile();
  }`,
    `
  void touch(File file) throws Exception {
    file.createNewFile(); // flagged
  }${LOAD}`,
  );

  change(
    "the first of two identical calls",
    SAVE,
    `
  void save(File dir) {
    dir.mkdirs(); // flagged
    clean(dir);
    log("saving");
    dir.mkdirs();
    write(dir);
  }`,
  );

  change(
    "the second of two identical calls, in re-indented code",
    SAVE,
    `
  void save(File dir) {
    synchronized (this) {
      log("saving");
      dir.mkdirs();
      write(dir);
      dir.mkdirs(); // flagged
    }
  }`,
  );

  change(
    "the same call in another statement, above the re-indented one",
    `
  void show(int size) {
    draw(new Long(size));
  }`,
    `
  void show(int size) {
    log(new Long(size)); // flagged
    if (isVisible()) {
      draw(new Long(size));
    }
  }`,
  );

  change(
    "one call mended and another added in the same method",
    `
  void save(File dir, File cache) {
    dir.mkdirs();
  }`,
    `
  void save(File dir, File cache) {
    if (!dir.mkdirs()) return;
    cache.mkdirs(); // flagged
  }`,
  );

  change(
    "a call on another receiver",
    `
  void save(File dir, File cache) {
    dir.mkdirs();
  }`,
    `
  void save(File dir, File cache) {
    cache.mkdirs(); // flagged
  }`,
  );

  change(
    "one call mended, and the same text added in another method",
    SAVE + LOAD,
    SAVE.replace("dir.mkdirs();", "if (!dir.mkdirs()) return;") + LOAD + flagged(SAVE.replace("save", "backUp")),
  );

  change(
    "one call replaced by a better one, and the same text added in the next method",
    `
  void save(File dir) throws Exception {
    dir.mkdirs();
  }`,
    `
  void save(File dir) throws Exception {
    java.nio.file.Files.createDirectories(dir.toPath());
  }
  void backUp(File dir) {
    dir.mkdirs(); // flagged
  }`,
  );

  change(
    "one method deleted, and an unrelated one added",
    SAVE + LOAD,
    `${LOAD}
  void warmUp(File cache, int size) {
    if (size == 0) return;
    cache.mkdirs(); // flagged
    fill(cache, size);
  }`,
  );

  change(
    "a moved method, and a copy of it",
    { Exports: SAVE + LOAD },
    { Exports: LOAD, First: SAVE, Second: flagged(SAVE) },
  );
});

describe("said once", () => {
  const bar = (...calls: string[]) =>
    `\n  void show(androidx.appcompat.app.AppCompatDelegate host) {${calls.map((call) => `\n    host.getSupportActionBar().${call}`).join("")}\n  }`;
  change("several uses of one value", "", bar("show(); // flagged", "setTitle(title);"));
  change(
    "another use of a value that was misused before",
    bar("show();"),
    bar("show();", "setTitle(title); // flagged"),
  );
});

describe("not new", () => {
  change("lines that shift", SAVE, LOAD + SAVE);
  change("an edit elsewhere in the method", SAVE, SAVE.replace("write(dir)", "write(dir, true)"));
  change("a comment on the line", SAVE, SAVE.replace("mkdirs();", "mkdirs(); // may exist"));
  change("other indentation", SAVE, SAVE.replaceAll("  ", "\t"));
  change("other line ends", SAVE, SAVE.replaceAll("\n", "\r\n"));
  change("other wrapping", SAVE, SAVE.replace("dir.mkdirs()", "dir\n        .mkdirs( )"));
  change("a condition around the call", SAVE, SAVE.replace("dir.mkdirs();", "if (enabled) dir.mkdirs();"));
  change("a renamed variable", SAVE, SAVE.replaceAll(/\bdir\b/g, "folder"));
  change("a renamed method", SAVE, SAVE.replace("save", "store"));
  change("a renamed method and variable", SAVE, SAVE.replace("save", "store").replaceAll(/\bdir\b/g, "folder"));
  change(
    "another parameter, and other indentation",
    SAVE,
    SAVE.replace("File dir", "File dir, int size").replaceAll("  ", "\t"),
  );
  change(
    "a renamed file",
    { Exports: SAVE },
    { Archive: SAVE.replaceAll("  ", "\t") },
    { "Archive.java": "Exports.java" },
  );
  change("a renaming that git did not detect", { Exports: SAVE }, { Archive: SAVE });
  change("a method moved down", SAVE + LOAD, LOAD + SAVE);
  change("a method moved to another file", { Exports: SAVE + LOAD, Disk: "" }, { Exports: LOAD, Disk: SAVE });
  change(
    "a method moved to a nested class",
    SAVE + LOAD,
    `${LOAD}\n  static class Disk {${SAVE.replaceAll("\n", "\n  ")}\n  }`,
  );
  change("a deleted fault", SAVE + LOAD, LOAD);

  change(
    "a renamed method of one line",
    `\n  void save(File dir) { dir.mkdirs(); }`,
    `\n  void store(File folder) { folder.mkdirs(); }`,
  );

  change(
    "a method moved to another file, with a delegate left behind",
    { Exports: SAVE },
    { Exports: `\n  void save(File dir) {\n    new Disk().save(dir);\n  }`, Disk: SAVE },
  );

  change(
    "a call moved within its method",
    SAVE,
    `
  void save(File dir) {
    log("saving");
    write(dir);
    close();
    dir.mkdirs();
  }`,
  );

  change(
    "a call moved to another method",
    `${SAVE}${LOAD}
  void open(File dir) {
    lock();
  }`,
    `${SAVE.replace("    dir.mkdirs();\n", "")}${LOAD}
  void open(File dir) {
    lock();
    dir.mkdirs();
  }`,
  );

  change(
    "an extracted method",
    SAVE,
    `${SAVE.replace("dir.mkdirs()", "prepare(dir)")}
  void prepare(File folder) {
    folder.mkdirs();
  }`,
  );

  change(
    "a method that is split in two",
    SAVE,
    `
  void save(File dir) {
    log("saving");
    store(dir);
  }
  void store(File dir) {
    dir.mkdirs();
    write(dir);
  }`,
  );

  change(
    "an inlined method",
    `${SAVE.replace("dir.mkdirs()", "prepare(dir)")}${LOAD}
  void prepare(File dir) {
    dir.mkdirs();
  }`,
    SAVE + LOAD,
  );

  change(
    "an anonymous class that becomes a lambda",
    `
  void later(File dir) {
    post(new Runnable() {
      public void run() {
        dir.mkdirs();
      }
    });
  }`,
    `
  void later(File dir) {
    post(() -> {
      dir.mkdirs();
    });
  }`,
  );

  change(
    "a field that gains `this`",
    `\n  File dir;${SAVE.replace("File dir", "")}`,
    `\n  File dir;${SAVE.replace("File dir", "").replace("dir.mkdirs", "this.dir.mkdirs")}`,
  );

  change("a mended syntax error beside the call", SAVE.replace("write(dir);", "write(dir) );"), SAVE);
});
