import { reasonsFor } from "../../src/learn/reasons.js";
import { exampleFiles, expectVerdicts, learn } from "../support/engine.js";

const FIXES = [
  `String title(Cursor song) {
    [[song.moveToFirst();|if (!song.moveToFirst()) { song.close(); return null; }]]
    return song.getString(1);
  }`,
  `Cursor queue;
  void skipTo(long id) {
    [[queue.moveToFirst();|if (!queue.moveToFirst()) return;]]
    do { if (queue.getLong(0) == id) break; } while (queue.moveToNext());
  }`,
];
const AFTER_LAST = `void list(Cursor albums, List<String> names) {
    // ok: r
    albums.moveToFirst();
    while (!albums.isAfterLast()) { names.add(albums.getString(2)); albums.moveToNext(); }
    albums.close();
  }`;
const COUNT = `void only(Cursor artists) {
    if (artists != null && artists.getCount() == 1) {
      // ok: r
      artists.moveToFirst();
      show(artists.getBlob(0));
    }
    artists.close();
  }`;

const callsIn = (post) => Object.values<any>(post.nodes).flatMap(({ label }) => label ?? []);

describe("section 2.2 of the paper", () => {
  test("fixes alone give a rule with no postcondition", async () => {
    expect((await learn(FIXES)).alternatives).toEqual([
      {
        pre: {
          nodes: {
            x0: { label: ["moveToFirst"], outputIgnored: true },
            x1: { type: { subtypeOf: ["android.database.Cursor"], orUnknown: true } },
          },
          edges: [{ from: "x1", label: "recv", to: "x0" }],
        },
        posts: [],
      },
    ]);
  });

  test("two kinds of false alarm give two disjuncts", async () => {
    const { alternatives } = await learn(FIXES, [AFTER_LAST, COUNT]);
    expect(alternatives.map(({ posts }) => posts.map(callsIn))).toEqual([[["getCount"], ["isAfterLast"]]]);
  });
});

test("one false alarm silences its whole kind, and nothing else", async () => {
  await expectVerdicts(
    await learn(FIXES, [COUNT]),
    `void exits(Cursor c) { if (0 >= c.getCount()) return; c.moveToFirst(); }
    void throughLocal(Cursor c) { int rows = c.getCount(); c.moveToFirst(); show(rows > 0 ? c.getInt(0) : 0); }
    void otherCursor(Cursor c, Cursor d) { if (d.getCount() > 0) c.moveToFirst(); } // !
    void reassigned(Cursor c) { if (c.getCount() > 0) { c = requery(); c.moveToFirst(); } } // !
    void onlyLogged(Cursor c) { log(c.getCount()); c.moveToFirst(); } // !
    void incidental(Cursor c) { if (c != null) { c.moveToFirst(); show(c.getBlob(0)); } c.close(); } // !`,
  );
});

test("a handler that a false alarm chose silences every handler that takes the same exception", async () => {
  const handled = `void m(Cursor c) { try {
    // ok: r
    c.moveToFirst(); show(c.getInt(0)); } catch (IndexOutOfBoundsException e) { log(e); } }`;
  await expectVerdicts(
    await learn(FIXES, [handled]),
    `void wider(Cursor c) { try { c.moveToFirst(); } catch (RuntimeException e) {} }
    void other(Cursor c) { try { c.moveToFirst(); } catch (IllegalStateException e) {} } // !`,
  );
});

test("a finding that was voted useful keeps its kind flagged", async () => {
  const both = `void m(Cursor c) { if (c.getCount() > 0 && !c.isClosed()) {
    // ok: r
    c.moveToFirst(); } }`;
  const useful = `void m(Cursor c) { if (c.isClosed()) return;
    // ruleid: r
    c.moveToFirst(); }`;
  expect((await learn(FIXES, [both, useful])).alternatives[0].posts.map(callsIn)).toEqual([["getCount"]]);
});

test("a false alarm on another type narrows the precondition", async () => {
  const fixes = ["ArrayList", "LinkedList"].map(
    (type) => `boolean m(${type}<String> all) { return [[all.size() == 0|all.isEmpty()]]; }`,
  );
  const formula = await learn(fixes, ["boolean m(Set<String> all) {\n// ok: r\nreturn all.size() == 0; }"]);
  expect(formula.alternatives[0].posts).toEqual([]);
  await expectVerdicts(
    formula,
    `boolean vector(Vector<File> all) { return all.size() < 1; } // !
    boolean set(TreeSet<File> all) { return all.size() < 1; }`,
  );
});

test.each([
  ["a call before it", "void m(Cursor c) { c.requery();\n// ok: r\nc.moveToFirst(); show(c.getInt(0)); }"],
  [
    "a handler for everything",
    "void m(Cursor c) { try {\n// ok: r\nc.moveToFirst(); show(c.getInt(0)); } catch (Exception e) {} }",
  ],
  ["a receiver of unknown type", "void m() {\n// ok: r\nrows.moveToFirst(); show(rows.getInt(0)); }"],
])("%s is no reason to ignore a result", async (_, example) => {
  await expect(learn(FIXES, [example])).rejects.toThrow("marked1.java:3 is meant to be fine");
});

test("what a lone fix left unchanged is no reason to narrow its rule", async () => {
  const fix = "void m(Ledger l, Order o) { [[|if (l.isOpen())]] l.post(o.reversal()); }";
  await expect(learn([fix], ["void m(Ledger l) {\n// ok: r\nl.post(1); }"])).rejects.toThrow("is meant to be fine");
});

test("a false alarm with only incidental calls admits no rule", async () => {
  const plain =
    "void plain(Cursor c) { if (c == null) return;\n// ok: r\nc.moveToFirst();\nif (c.getInt(0) == 1) c.close(); }";
  await expect(learn(FIXES, [COUNT, plain])).rejects.toMatchObject({
    message: expect.stringMatching(/^marked2.java:3 is meant to be fine.* fix1.before.java:2, fix2.before.java:3/),
    culprits: [{ file: "marked2.java", line: 3 }],
  });
});

describe("a stated reason", () => {
  const example = (marker) => `void m(Cursor c) { if (c.getCount() > 0) { c.requery();
    // ${marker}
    c.moveToFirst(); } }`;

  test("is taken, however unlikely, and no other", async () => {
    await expectVerdicts(
      await learn(FIXES, [example("ok: r because requery")]),
      `void again(Cursor c) { c.requery(); c.moveToFirst(); }
      void counted(Cursor c) { if (c.getCount() > 0) c.moveToFirst(); } // !`,
    );
  });

  test("is refused if it is not there", async () => {
    await expect(learn(FIXES, [example("ok: r because close")])).rejects.toThrow("`close` does not set marked1.java:3");
  });

  test("can be chosen from a list", async () => {
    const input = { id: "r", examples: exampleFiles(FIXES, [example("ok: r")]) };
    const reasons = await reasonsFor(input, { file: "marked1.java", line: 3 });
    expect(reasons[0]).toMatchObject({ reason: "getCount", isBelieved: true });
    const { formula } = reasons.find(({ reason }) => reason === "requery");
    expect(formula.alternatives[0].posts.map(callsIn)).toEqual([["requery"]]);
  });
});

test("of two tests in a false alarm, the one that guards the call is its reason", async () => {
  const both = `void m(Cursor c) { if (c.isClosed()) log(c); if (c.isLast()) {
    // ok: r
    c.moveToFirst(); } }`;
  await expectVerdicts(
    await learn(FIXES, [both]),
    `void guarded(Cursor c) { if (c.isLast()) c.moveToFirst(); }
    void beside(Cursor c) { if (c.isLast()) log(c); c.moveToFirst(); } // !
    void other(Cursor c) { if (c.isClosed()) log(c); c.moveToFirst(); } // !`,
  );
});

test("a rule is refused if a review would not flag a marked line", async () => {
  const fix = (use) => `void m(Registry r) { Entry e = r.lookUp(); [[|if (e != null)]] e.${use}(); }`;
  // Only the first use of a value is reported.
  const second = "void m(Registry r) { Entry e = r.lookUp(); e.open();\n// ruleid: r\ne.touch(); }";
  await expect(learn(["open", "touch", "drop"].map(fix), [second])).rejects.toThrow("is wrong about marked1.java:3");
});
