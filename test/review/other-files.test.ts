import { MAX_TYPE_FILES, MAX_TYPE_ROUNDS } from "../../src/source/limits.js";
import { changeBetween, type Files, places, review } from "./support.js";

const EXPORT = "src/main/java/app/Export.java";
const classAt = (name: string, rest: string): Files => ({
  [`src/main/java/app/${name}.java`]: `package app;\nimport java.io.InputStream;\nclass ${name} ${rest}\n`,
});
const exporting = (code: string): Files => classAt("Export", `extends Job {\n  void run() {\n    ${code}\n  }\n}`);
const PROJECT = {
  ...classAt("Job", "{ Settings settings; Unused unused; }"),
  ...classAt("Settings", "{ InputStream log() { return null; } Mailbox mail() { return null; } }"),
  ...classAt("Mailbox", "{ long read(byte[] n) { return 0; } }"),
  ...classAt("Unused", "{}"),
  ...exporting(""),
};
const othersRead = ({ reads }) => reads.flatMap((read) => /^other .*\/(\w+)\.java/.exec(read)?.[1] ?? []);

test("a finding may rest on several unchanged files, and only those are read", async () => {
  const change = changeBetween(PROJECT, { ...PROJECT, ...exporting("settings.log().read(new byte[1]);") });
  expect(places(await review(change))).toEqual([`${EXPORT}:5`]);
  expect(othersRead(change)).toEqual(["Job", "Settings"]);
});

test("they also clear a call that only looks like a fault", async () => {
  const change = changeBetween(PROJECT, { ...PROJECT, ...exporting("settings.mail().read(new byte[1]);") });
  expect(places(await review(change))).toEqual([]);
});

test("no file is listed or read where no answer could make a finding", async () => {
  const change = changeBetween(PROJECT, {
    ...PROJECT,
    ...exporting("if (settings.log().read(new byte[1]) > 0) go();"),
  });
  change.surroundings.list = () => Promise.reject(new Error("listed"));
  expect(places(await review(change))).toEqual([]);
});

test("the base is judged by the base's version of another changed file", async () => {
  const code = "settings.mail().read(new byte[1]);";
  const head = { ...PROJECT, ...exporting(`${code} // Again.`), ...classAt("Settings", "{ InputStream mail() {} }") };
  expect(places(await review(changeBetween({ ...PROJECT, ...exporting(code) }, head)))).toEqual([`${EXPORT}:5`]);
  expect(places(await review(changeBetween({ ...head, ...exporting(code) }, head)))).toEqual([]);
});

test("a neighbour that cannot be read leaves its types unknown", async () => {
  const broken = { ...PROJECT, "src/main/java/app/Job.java": new Uint8Array(100).fill(1).fill(0, 0, 10) };
  const result = await review(changeBetween(broken, { ...broken, ...exporting("settings.log().read(new byte[1]);") }));
  expect([result.skipped, result.notices, result.checkedFiles]).toEqual([[], [], 1]);
});

describe("a limit is named", () => {
  const numbered = (count: number, rest: (i: number) => string): Files =>
    Object.assign({}, ...Array.from({ length: count }, (_, i) => classAt(`C${i}`, rest(i))));
  const noticesOf = async (base: Files, code: string) =>
    (await review(changeBetween(base, { ...base, ...exporting(code) }))).notices;
  const cutShort = [{ path: EXPORT, text: expect.stringContaining("Some types were not looked up") }];

  test("for steps", async () => {
    const chain = (length: number): Files => ({
      ...numbered(length, (i) => (i + 1 < length ? `extends C${i + 1} {}` : "{ InputStream log; }")),
      ...classAt("Job", "extends C0 {}"),
    });
    expect(await noticesOf(chain(MAX_TYPE_ROUNDS - 1), "log.read(new byte[1]);")).toEqual([]);
    expect(await noticesOf(chain(MAX_TYPE_ROUNDS), "log.read(new byte[1]);")).toEqual(cutShort);
  });

  test("for files", async () => {
    const calls = Array.from({ length: MAX_TYPE_FILES + 1 }, (_, i) => `C${i}.log().read(new byte[1]);`);
    expect(await noticesOf({ ...PROJECT, ...numbered(calls.length, () => "{}") }, calls.join(" "))).toEqual(cutShort);
  });

  test("for a listing that is cut short", async () => {
    const change = changeBetween(PROJECT, { ...PROJECT, ...exporting("settings.log().read(new byte[1]);") });
    change.surroundings.list = () => Promise.resolve({ paths: [], isWhole: false });
    expect((await review(change)).notices).toEqual([{ path: EXPORT, text: expect.stringContaining("be listed") }]);
  });
});

describe("an untouched method", () => {
  const GAP = "\n".repeat(8);
  const file = (top: string): Files =>
    classAt(
      "Export",
      `{\n${top}${GAP}  void run(InputStream old) {\n    target().read(new byte[1]);\n    out.read(new byte[1]);\n    old.read(new byte[1]);\n  }\n}`,
    );
  const BEFORE = "  Mailbox out;\n\n  Mailbox target() { return null; }";

  test.each([
    ["field", BEFORE.replace("Mailbox out", "InputStream out"), 16],
    ["helper", BEFORE.replace("Mailbox target", "InputStream target"), 15],
  ])("has the finding that a changed %s gives it, outside the diff, and not its old one", async (_, top, line) => {
    const { findings } = await review(changeBetween({ ...PROJECT, ...file(BEFORE) }, { ...PROJECT, ...file(top) }));
    expect(findings).toMatchObject([{ line, commentable: false }]);
  });

  test("has the finding that a swapped import gives it", async () => {
    const importing = (name: string): Files => ({
      [EXPORT]: `import ${name};\nclass Export {${GAP}  void run(InputStream in) { in.read(new byte[1]); }\n}\n`,
    });
    const change = changeBetween(importing("mail.InputStream"), importing("java.io.InputStream"));
    expect(places(await review(change))).toEqual([`${EXPORT}:10`]);
  });

  test("is not named for a syntax error that it had before", async () => {
    const broken = (field: string): Files => classAt("Export", `{\n  ${field};${GAP}  void run() { out.read(; }\n}`);
    expect((await review(changeBetween(broken("int a"), broken("int b")))).skipped).toEqual([]);
  });
});
