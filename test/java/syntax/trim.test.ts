import { parseJava, parseJavaWithout } from "../../../src/java/file.js";
import { excerpt } from "../../../src/java/syntax/excerpt.js";
import { outlineOf } from "../../../src/java/syntax/outline.js";
import { membersOnLines, trim } from "../../../src/java/syntax/trim.js";

const SHELF = `package p;
import java.io.File;
enum Shelf {
  TOP(1) { void dust() { sweep("}"); } }, bottom(2);
  /* a { comment */
  private File folder;
  @Names({"a"}) private int[] sizes = {1, 2}, weights;
  static { warmUp(); }
  Shelf(int height) { measure(); }
  private File find(int n) { return search('{'); }
  private File search(char c) { return find(deepest()); }
  private int deepest() { return bottomOut(); }
  private void other() { secret(); }
  private void tidy(File file) { byReference(); }
  void wanted() {
    find(1).renameTo(folder); // Unlike other().
    files.forEach(this::tidy);
  }
  @interface Names { String[] value() default {}; }
}`;
const WANTED_LINE = 16;

function whatIsLeft(helperDepth?: number): string {
  const outline = outlineOf(SHELF);
  const omitted = trim(SHELF, outline, membersOnLines(SHELF, outline, [[WANTED_LINE, WANTED_LINE]]), { helperDepth });
  const file = parseJavaWithout(SHELF, omitted);
  expect(file.methodOnLine(WANTED_LINE)?.name).toBe("wanted");
  return file.root
    .descendants()
    .flatMap(({ type, text }) => (type === "identifier" ? text : []))
    .join(" ");
}

test("an outline tells the kinds of member apart", () => {
  const { members, isWhole } = outlineOf(SHELF);
  expect(isWhole).toBe(true);
  expect(members.map(({ kind, name }) => (name ? `${kind} ${name}` : kind))).toEqual([
    ...["value", "method dust", "value", "value", "initializer", "constructor Shelf"],
    ...["method find", "method search", "method deepest", "method other", "method tidy", "method wanted", "value"],
  ]);
});

test.each(["class A { void f() {", "class A { } }", 'class A { void f() { g("); } }', "class A { } /*"])(
  "nothing is trimmed from %s",
  (text) => {
    expect(trim(text, outlineOf(text), [])).toEqual([]);
  },
);

test("a trimmed file keeps its fields, and the headers of the methods that are named", () => {
  const left = whatIsLeft();
  expect(left).toMatch(/folder.*sizes.*Shelf height find n tidy file wanted/);
  expect(left).not.toMatch(/dust|warmUp|measure|search|other|secret|byReference/);
});

test.each([
  [1, /search.*byReference/, /deepest|secret/],
  [2, /deepest/, /bottomOut|secret/],
  [Infinity, /bottomOut/, /secret|measure/],
])("the bodies of called methods stay, to a depth of %d", (helperDepth, kept, dropped) => {
  const file = parseJava(SHELF);
  for (const left of [whatIsLeft(helperDepth), excerpt(file, [file.methodOnLine(WANTED_LINE)], { helperDepth })]) {
    expect(left.replaceAll("\n", " ")).toMatch(kept);
    expect(left).not.toMatch(dropped);
  }
});
