import { parseJava, parseJavaOnDemand } from "../../../src/java/file.js";
import { excerpt } from "../../../src/java/syntax/excerpt.js";
import { outlineOf } from "../../../src/java/syntax/outline.js";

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

test("an outline tells the kinds of member apart", () => {
  const { members, isWhole } = outlineOf(SHELF);
  expect(isWhole).toBe(true);
  expect(members.map(({ kind, name }) => (name ? `${kind} ${name}` : kind))).toEqual([
    ...["value", "method dust", "value", "value", "initializer", "constructor Shelf"],
    ...["method find", "method search", "method deepest", "method other", "method tidy", "method wanted", "value"],
  ]);
});

test.each(["class A { void f() {", "class A { } }", 'class A { void f() { g("); } }', "class A { } /*"])(
  "the outline of %s is not whole",
  (text) => {
    expect(outlineOf(text).isWhole).toBe(false);
  },
);

test.each([
  ["the reader", SHELF],
  ["the grammar", SHELF.replace("weights", "größen")],
])("with %s, a body counts as entered only once it is, and then is as in the whole file", (_, text) => {
  const file = parseJavaOnDemand(text);
  expect(file.methodOnLine(WANTED_LINE).syntax.descendants().length).toBeGreaterThan(10);
  expect(file.tree.enteredBodies().map((offset) => file.positionOf(offset).line)).toEqual([WANTED_LINE - 1]);
  const nodesOf = ({ root }) => root.descendants().map(({ type, role, start, end }) => [type, role, start, end]);
  expect(nodesOf(file)).toEqual(nodesOf(parseJava(text)));
});

test.each([
  [1, /search.*byReference/, /deepest|secret/],
  [2, /deepest/, /bottomOut|secret/],
  [Infinity, /bottomOut/, /secret|measure/],
])("the bodies of called methods stay, to a depth of %d", (helperDepth, kept, dropped) => {
  const file = parseJava(SHELF);
  const left = excerpt(file, [file.methodOnLine(WANTED_LINE)], { helperDepth });
  expect(left.replaceAll("\n", " ")).toMatch(kept);
  expect(left).not.toMatch(dropped);
});
