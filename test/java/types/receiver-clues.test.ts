import { mayCallOnClass, mayCallOnType } from "../../../src/java/types/receiver-clues.js";

const inFile = (code: string): string =>
  `package app;\nimport java.util.*;\nimport other.Scanner;\nclass A { ${code} }`;

test.each([
  ["Iterator<Map<A, B>> rows; { rows.next(); this.rows.next(); }", false],
  ["void m(java.util.ListIterator rows) { return rows\n  .next(); }", false],
  ["public Row next() { return next; }", false],
  ["{ rows.next(); }", true],
  ["{ var rows = open(); rows.next(); }", true],
  ["Rows rows; { rows.next(); }", true],
  ["Scanner rows; { rows.next(); }", true],
  ["Iterator rows; void m(Rows rows) { rows.next(); }", true],
  ["Iterator rows; { query((rows, n) -> rows.next()); }", true],
  ["Iterator rows; { holder.rows.next(); }", true],
  ["Iterator rows; { holder\n  .rows.next(); }", true],
  ["Iterator rows; { ((Rows) rows).next(); }", true],
  ["{ open().next(); }", true],
  ["{ all.forEach(Rows::next); }", true],
  ["{ if (more) next(); }", true],
])("in `%s`, another file could make the receiver a ResultSet: %s", (code, expected) => {
  expect(mayCallOnType(inFile(code), "next", ["java.sql.ResultSet"])).toBe(expected);
});

test("a variable of a wider type may hold the wanted one", () => {
  const text = inFile("Map<A, B> all = Maps.shared(); { all.put(a, b); }");
  expect(mayCallOnType(text, "put", ["java.util.concurrent.ConcurrentMap"])).toBe(true);
});

test.each([
  ["codec.encode(a); codecs().encode(a);", false],
  ["Codecs.encode(a);", true],
  ["my.app.Codecs.encode(a);", true],
  ["encode(a);", true],
])("in `%s`, the call may be a static one: %s", (code, expected) => {
  expect(mayCallOnClass(inFile(`{ ${code} }`), "encode")).toBe(expected);
});
