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

describe("identical calls in one method", () => {
  const TWICE = SAVE.replace('log("saving");', 'dir.mkdirs();\n    clean(dir);\n    log("saving");');

  test("the one that is inserted above gets the new comment, with a fingerprint of its own", async () => {
    const { push, posted } = pullRequest();
    await push(SAVE);
    expect(await push(TWICE)).toEqual({ ...NOTHING, comments: [5] });
    expect(await push(TWICE)).toEqual(NOTHING);
    expect(new Set(posted.map(({ body }) => /finding \S+ (\w+)/.exec(body)?.[1])).size).toBe(2);
  });

  test("the one that is mended has its thread resolved", async () => {
    const { push } = pullRequest();
    expect(await push(TWICE)).toEqual({ ...NOTHING, comments: [5, 8] });
    expect(await push(TWICE.replace("dir.mkdirs();", "require(dir.mkdirs());"))).toEqual({ ...NOTHING, fixed: [5] });
  });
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
