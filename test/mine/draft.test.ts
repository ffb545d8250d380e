import { draftOf, themeOf } from "../../src/mine/rank/draft.js";

const grouped = { api: "catch IOException", kind: "handler", detail: "error" } as const;
const ruleOn = (label) => ({ alternatives: [{ pre: { nodes: { x0: { label: [label] } }, edges: [] }, posts: [] }] });

test("a draft names what its rule flags, where that is not what the fixes were grouped by", () => {
  expect(draftOf(themeOf(ruleOn("printStackTrace"), grouped))).toMatchObject({
    id: "remove-printstacktrace",
    message: expect.stringContaining("Remove this use of `printStackTrace()`."),
  });
  expect(draftOf(themeOf(ruleOn("<catch>"), grouped)).id).toBe("error-in-catch-ioexception");
});
