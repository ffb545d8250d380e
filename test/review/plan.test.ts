import type { Review } from "../../src/review/finding.js";
import { planReview } from "../../src/review/plan.js";
import { commentBody } from "../../src/wording/comment.js";
import { changeBetween, javaClass, review, reviewOfNew } from "./support.js";

/** A pull request that remembers the comments that were posted on it. */
function pullRequest(maxComments = 20) {
  const posted: { body: string; path: string; line: number }[] = [];
  const plan = (result: Review) => {
    const { comments, summaryOnly, fixed } = planReview(result, posted, { maxComments });
    posted.push(...comments.map((finding) => ({ ...finding, body: commentBody(finding) })));
    const lines = (entries: { line: number }[]) => entries.map(({ line }) => line);
    return { comments: lines(comments), summaryOnly: lines(summaryOnly), fixed: lines(fixed) };
  };
  return { posted, plan, push: async (members: string, path?: string) => plan(await reviewOfNew(members, path)) };
}

const NOTHING = { comments: [], summaryOnly: [], fixed: [] };
const SAVE = `
  void save(File dir) {
    log("saving");
    dir.mkdirs();
    write(dir);
  }`;

test.each<[string, string, string?]>([
  ["nothing", SAVE],
  ["shifted lines", `\n  int size;\n${SAVE}`],
  ["other neighbours", SAVE.replace("log(", "lock(); trace(").replace("write", "send")],
  ["a renamed variable", SAVE.replaceAll(/\bdir\b/g, "folder")],
  ["an edit of the call", SAVE.replace("dir.mkdirs", "dir.getParentFile().mkdirs")],
  ["another parameter", SAVE.replace("File dir", "File dir, int size").replace("write(dir)", "write(dir, size)")],
  ["a renamed method", SAVE.replace("save", "store")],
  ["a renamed file", SAVE, "Archive.java"],
])("a push that brings %s repeats no comment, and resolves none", async (_, ...next) => {
  const { push } = pullRequest();
  expect(await push(SAVE)).toEqual({ ...NOTHING, comments: [6] });
  expect(await push(...next)).toEqual(NOTHING);
});

test("a mended finding is fixed, and its twin in a new method gets its own comment", async () => {
  const { push } = pullRequest();
  await push(SAVE);
  const mended = SAVE.replace("dir.mkdirs();", "if (!dir.mkdirs()) return;");
  expect(await push(mended + SAVE.replace("save", "backUp"))).toEqual({ ...NOTHING, comments: [11], fixed: [6] });
});

describe("several findings of a rule in one method", () => {
  const TWICE = SAVE.replace('log("saving");', 'dir.mkdirs();\n    clean(dir);\n    log("saving");');
  const mend = (members: string): string => members.replace("    dir.mkdirs();", "    require(dir.mkdirs());");

  test("get one comment, which names the other lines and counts once against the cap", async () => {
    const { push, posted } = pullRequest(2);
    const members = TWICE.replace("write(dir);", "dir.getParentFile().mkdirs();") + SAVE.replace("save", "backUp");
    expect(await push(members)).toEqual({ ...NOTHING, comments: [5, 13] });
    expect(posted[0]?.body).toContain("The same goes for lines 8 and 9.");
    expect(posted[1]?.body).not.toContain("The same goes");
    expect(await push(members)).toEqual(NOTHING);
  });

  test("have their thread resolved when the last of them is mended", async () => {
    const { push } = pullRequest();
    await push(TWICE);
    expect(await push(mend(TWICE))).toEqual(NOTHING);
    expect(await push(mend(mend(TWICE)))).toEqual({ ...NOTHING, fixed: [5] });
  });

  test("one that comes later waits in the summary, and gets its comment once the first is mended", async () => {
    const { push } = pullRequest();
    await push(SAVE);
    const later = SAVE.replace("write(dir);", "write(dir);\n    clean();\n    new File(dir, name).mkdirs();");
    expect(await push(later)).toEqual({ ...NOTHING, summaryOnly: [9] });
    expect(await push(mend(later))).toEqual({ ...NOTHING, comments: [9], fixed: [6] });
  });

  test("that have a comment each, as release 0.1.0 posted them, are not said again and are resolved one by one", async () => {
    const { push, posted } = pullRequest();
    for (const { rule, identity, path, line } of (await reviewOfNew(TWICE)).findings) {
      const { fingerprint, code, place, method } = identity;
      posted.push({
        path,
        line,
        body: `<!-- precedent:v1 finding ${rule.id} ${fingerprint} ${code} ${place} ${method} -->`,
      });
    }
    expect(await push(TWICE)).toEqual(NOTHING);
    expect(await push(mend(TWICE))).toEqual({ ...NOTHING, fixed: [5] });
  });

  test("fit into a comment however many they are, and the rest is never posted", async () => {
    const { push, posted } = pullRequest();
    const members = SAVE.replace(
      "dir.mkdirs();",
      Array.from({ length: 300 }, (_, i) => `new File("${i}").mkdirs();`).join("\n"),
    );
    expect((await push(members)).summaryOnly).toHaveLength(249);
    expect((await push(members)).comments).toEqual([]);
    expect(posted.map(({ body }) => body.length < 10_000)).toEqual([true]);
  });
});

test("two rules on one statement share a comment, which stands until both are mended", async () => {
  const { push, posted } = pullRequest();
  const both = SAVE.replace("dir.mkdirs();", 'new File(dir,\n      "" + new Long(1)).mkdirs();');
  expect(await push(both)).toEqual({ ...NOTHING, comments: [7] });
  expect(posted[0]?.body).toMatch(/flags this statement too\. \S[^]*precedent-ignore: [\w-]+, [\w-]+`/);
  expect(await push(both.replace("new Long(1)", "1"))).toEqual(NOTHING);
  expect(await push(both.replace("mkdirs", "exists"))).toEqual(NOTHING);
  expect(await push(SAVE.replace("mkdirs", "exists"))).toEqual({ ...NOTHING, fixed: [7] });
});

test("the cap is shared among rules, holds when a push is reviewed again, and frees up with a fix", async () => {
  const methods = ["a", "b", "c"].map((name) => `\n  void ${name}(File dir) { dir.mkdirs(); }`).join("");
  const members = `${methods}\n  Long boxed() { return new Long(1); }`;
  const { push } = pullRequest(2);
  expect(await push(members)).toEqual({ comments: [4, 7], summaryOnly: [5, 6], fixed: [] });
  expect(await push(members)).toEqual({ comments: [], summaryOnly: [5, 6], fixed: [] });
  expect(await push(members.replace("dir.mkdirs();", ""))).toEqual({ comments: [5], summaryOnly: [6], fixed: [4] });
});

test("a finding that was not looked for is not fixed", async () => {
  const { push, plan } = pullRequest();
  await push(SAVE);
  expect(await push(SAVE.replace("write(dir);", "write(dir) );"))).toEqual(NOTHING);
  const change = changeBetween({}, { "Exports.java": javaClass(SAVE) });
  expect(plan(await review(change, { ".github/precedent.yml": "rules: { check-mkdirs: off }" }))).toEqual(NOTHING);
});
