import { affectedMembers } from "../../src/analysis/affected-members.js";
import { outlineOf } from "../../src/java/syntax/outline.js";

const TEXT = `import a.B;
@Service
class Store {
  static B plain;

  // A remark.
  Store() { prepare(); }
  void prepare() {}
  void top() { middle(); }
  void middle() { inner(); shared(); }
  private void inner() { innermost(); }
  private void innermost() {}
  void shared() {}
  void apart() { middleman(); }
}`;
const ALL = "Store prepare top middle inner innermost shared apart";

test.each([
  ["import", ALL],
  ["@Service", ALL],
  ["plain", ALL],
  ["Store()", ALL],
  ["void prepare", ALL],
  ["remark", ""],
  ["void apart", "apart"],
  ["void top", "top"],
  ["void middle", "top middle inner innermost"],
  ["void innermost", "top middle inner innermost"],
])("a change to the line with `%s` affects: %s", (clue, expected) => {
  const line = TEXT.split("\n").findIndex((each) => each.includes(clue)) + 1;
  const members = affectedMembers(TEXT, outlineOf(TEXT), [[line, line]]);
  expect(members.map(({ name }) => name).join(" ")).toBe(expected);
});
