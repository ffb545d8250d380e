import { learned } from "./support.js";

describe("learning templates", () => {
  it("makes holes of what survives, and names classes in full", () => {
    expect(
      learned(
        ["use(new ^Long(id));", "use(Long.valueOf(id));"],
        ["long n = new ^Long(s.trim());", "long n = Long.valueOf(s.trim());"],
      ),
    ).toEqual([{ before: "new java.lang.Long($1)", after: "java.lang.Long.valueOf($1)" }]);
  });

  it("passes over what else a commit changed", () => {
    expect(
      learned(
        ["one(); if (names.^size() == 0) stop();", "two(); if (names.isEmpty()) halt();"],
        ["use(a > 1 && list().^size() == 0);", "use(a > 2 && list().isEmpty());"],
      ),
    ).toEqual([{ before: "$1.size() == 0", after: "$1.isEmpty()" }]);
  });

  it("takes one example of another shape of the same remedy", () => {
    expect(
      learned(
        ["use(a ^== b);", "use(java.util.Objects.equals(a, b));"],
        ["use(b ^!= next());", "use(!java.util.Objects.equals(b, next()));"],
      ).map(({ after }) => after),
    ).toEqual(["java.util.Objects.equals($1, $2)", "!java.util.Objects.equals($1, $2)"]);
  });

  it("binds the caught exception, whatever its name and the number of arguments", () => {
    expect(
      learned(
        [
          'try { go(); } catch (Exception e) { log.^error("a"); }',
          'try { go(); } catch (Exception e) { log.error("a", e); }',
        ],
        [
          'try { go(); } catch (Exception x) { log.^error("{}", s); }',
          'try { go(); } catch (Exception x) { log.error("{}", s, x); }',
        ],
      ),
    ).toEqual([{ before: "$1.error($$2)", after: "$1.error($$2, $caught)" }]);
  });

  it.each<[string, [string, string][]]>([
    ["one example", [["use(new ^Long(id));", "use(Long.valueOf(id));"]]],
    [
      "remedies that differ",
      [
        ["use(new ^Long(id));", "use(Long.valueOf(id));"],
        ["use(new ^Long(s));", "use(Long.parseLong(s));"],
      ],
    ],
    [
      "a way out that two authors chose alike",
      [
        ["file.^mkdirs();", "if (!file.mkdirs()) return;"],
        ["home().^mkdirs();", "if (!home().mkdirs()) return;"],
      ],
    ],
    [
      "a logger of the examples' own",
      [
        ["e.^printStackTrace();", "log.error(s, e);"],
        ["x.^printStackTrace();", "log.error(s, x);"],
      ],
    ],
    [
      "half of a change to a variable's type",
      [
        ["Reader r = new ^InputStreamReader(in); r.read();", "InputStream r = in; r.skip(n);"],
        ["Reader q = new ^InputStreamReader(src); q.ready();", "InputStream q = src; q.available();"],
      ],
    ],
  ])("gives none for %s", (_, pairs) => {
    expect(learned(...pairs)).toEqual([]);
  });
});
