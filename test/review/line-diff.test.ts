import fc from "fast-check";
import { LineDiff } from "../../src/review/line-diff.js";
import { patchBetween } from "./support.js";

const lines = fc.array(fc.constantFrom("a", "b", "c", "-d", "+e", "@@ -1 +1 @@", "\\f"), { maxLength: 40 });
const text = (content: string[], end: string) => content.join("\n") + (content.length > 0 ? end : "");

test.each([
  ["a patch", (base: string, head: string) => LineDiff.fromPatch(patchBetween(base, head) ?? "")],
  ["two texts", (base: string, head: string) => LineDiff.between(base, head)],
])("from %s, the lines that are not added are the lines that are not removed", (_, compare) => {
  const property = fc.property(lines, lines, fc.constantFrom("\n", ""), (base, head, end) => {
    const diff = compare(text(base, end), text(head, end));
    const kept = head.flatMap((line, i) => (diff.editAt("head", i + 1) ? [] : [[diff.baseLineOf(i + 1), line]]));
    expect(kept).toEqual(base.flatMap((line, i) => (diff.editAt("base", i + 1) ? [] : [[i + 1, line]])));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("comments go on the added and context lines of a hunk", () => {
  const diff = LineDiff.fromPatch("@@ -4,2 +4,3 @@ class A {\n a\n+b\n c\n@@ -20 +20,0 @@\n-d");
  expect([3, 4, 5, 6, 7, 20, 21].filter((line) => diff.takesComment(line))).toEqual([4, 5, 6]);
  expect(diff.changedLines("head")).toEqual([
    [5, 5],
    [20, 21],
  ]);
});

test("two texts with too many differences changed throughout, but for their common ends", () => {
  const file = (word: string) =>
    ["first", ...Array.from({ length: 5000 }, (_, i) => `${word} ${i}`), "last"].join("\n");
  expect(LineDiff.between(file("old"), file("new")).changedLines("head")).toEqual([[2, 5001]]);
});
