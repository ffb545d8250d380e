import { learnInFull } from "../../src/learn/learn-rule.js";
import { exampleFiles, expectVerdicts, learn } from "../support/engine.js";

test("methods for which the same fix can be written", async () => {
  const page =
    "class Page { Page copy() {} Page view() {} Page crop() {} Page flip() {} Page sharedCopy() {} Page sharedView() {} Page sharedCrop() {} Page markShared() {} }";
  const fix = (name, twin) => `${page} Page m(Page p) { return p.[[${name}().markShared|${twin}]](); }`;
  await expectVerdicts(
    await learn([fix("copy", "sharedCopy"), fix("view", "sharedView")]),
    `${page}
    Page twin(Page p) { return p.crop().markShared(); } // !
    Page none(Page p) { return p.flip().markShared(); }`,
  );
});

test("a call that moves to another class takes along those that both have", async () => {
  const classes = `static class Old { static void low(String s) {} static void high(String s) {} static void flush(String s) {} }
    static class Fresh { static void low(String s) {} static void high(String s) {} }`;
  await expectVerdicts(
    await learn(["a", "b"].map((text) => `${classes} void m() { [[Old|Fresh]].low("${text}"); }`)),
    `${classes}
    void both() { Old.high("c"); } // !
    void onlyOld() { Old.flush("c"); }`,
  );
});

test("three boxes stand for all", async () => {
  const fix = (box) => `Object m(String s) { return [[new ${box}|${box}.valueOf]](s); }`;
  await expectVerdicts(
    await learn(["Long", "Short", "Float"].map(fix)),
    `Object box(String s) { return new Integer(s); } // !
    Object other(String s) { return new java.math.BigDecimal(s); }`,
  );
});

test("an array's type is part of what the fixes remove", async () => {
  const fix = (list) =>
    `Object m(List<String> ${list}) { return [[${list}.toArray(new String[0])|Texts.arrayOf(${list})]]; }`;
  await expectVerdicts(
    await learn(["a", "b"].map(fix)),
    `Object texts(Set<String> s) { return s.toArray(new String[0]); } // !
    Object files(Set<File> s) { return s.toArray(new File[0]); }`,
  );
});

test("a question about a value may stand in for its null check", async () => {
  const fix = (guard, use) => `void m(Roster r) { Seat s = r.findSeat(1); [[|if (${guard}) return;]] s.${use}(); }`;
  await expectVerdicts(
    await learn([fix("s == null", "book"), fix("s == null", "free"), fix("!isUsable(s)", "clean")]),
    `void bare(Roster r) { r.findSeat(2).paint(); } // !
    void asked(Roster r) { Seat s = r.findSeat(2); if (isUsable(s)) s.paint(); }`,
  );
});

test("one step before unrelated code is no rule", async () => {
  const fixes = ["return 1;", "return new Vector().size();", "return rows.length;"].map(
    (body, i) => `int ${"abc"[i]}() { [[|ensureOpen();]] ${body} }`,
  );
  await expect(learn(fixes)).rejects.toThrow(/comes down to a method/);
});

test("a vote whose reason is that the next call fails loudly", async () => {
  const fixes = ["a", "b"].map(
    (dir) => `void ${dir}(File ${dir}) { [[${dir}.mkdirs();|if (!${dir}.mkdirs()) throw new Error();]] }`,
  );
  const vote =
    "void save(File dir) throws IOException {\n// ok: r\ndir.mkdirs();\nnew FileWriter(new File(dir, name)).close(); }";
  await expectVerdicts(
    await learn(fixes, [vote]),
    `void parent(File f) throws IOException { f.getParentFile().mkdirs(); f.createNewFile(); }
    void path(String p) throws IOException { new File(p).mkdirs(); new FileOutputStream(p + "/x"); }
    void elsewhere(File d, File f) throws IOException { d.mkdirs(); f.createNewFile(); } // !
    void earlier(File d) throws IOException { d.getCanonicalPath(); d.mkdirs(); } // !
    void quiet(File d) { d.mkdirs(); d.setWritable(true); } // !`,
  );
});

test("a marked fault that shares nothing with the others is named", async () => {
  const line = (kind, code) => `void m(File f) {\n// ${kind}: r\n${code}; }`;
  const marked = [
    line("ruleid", "while (more()) f.setReadable(true)"),
    line("ruleid", "for (;;) f.setReadable(true)"),
    line("ruleid", "f.setReadable(false)"),
    line("ok", "f.setReadable(true)"),
  ];
  const { notes } = await learnInFull({ id: "r", examples: exampleFiles([], marked) });
  expect(notes).toMatchObject([{ path: "marked3.java", problem: expect.stringContaining("shares no pattern") }]);
});
