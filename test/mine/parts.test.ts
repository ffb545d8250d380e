import { parseJava } from "../../src/java/file.js";
import { changeBetween } from "../../src/mine/history/excerpt-fix.js";
import { editsOf, keyOf } from "../../src/mine/cluster/edits.js";
import { mayHoldFix, redeclaredIn } from "../../src/mine/history/hunk-filter.js";
import { clusterByJaccard } from "../../src/mine/cluster/jaccard.js";
import { exampleFiles } from "../support/engine.js";

describe("the group of a change", () => {
  async function groupsOf(body: string) {
    const member = `void f(Lock lock, Queue<String> jobs, Process child, String s) { ${body} }`;
    const [before, after] = exampleFiles([member]).map(({ text }) => parseJava(text).methods()[0]);
    return editsOf(await changeBetween(before, after)).edits.map(keyOf);
  }

  test.each([
    ["[[jobs.offer(s);|if (!jobs.offer(s)) return;]]", "Queue.offer: result used"],
    ["String j = jobs.poll(); [[|if (j == null) return;]] j.trim();", "Queue.poll: taker <null-check>"],
    ["use(s.[[trim|strip]]());", "String.trim: replaced String.strip"],
    ["use([[new StringBuffer|new StringBuilder]](s));", "new StringBuffer: replaced new StringBuilder"],
    ["use(s.split(s[[|, -1]]));", "String.split: overload 2"],
    ["lock.lock(); [[|try {]] use(s); [[|} finally {]] lock.unlock(); [[|}]]", "Lock.lock: followed unlock finally"],
    ["[[|if (child.isAlive())]] child.destroy();", "Process.destroy: guarded isAlive if-true"],
    ["[[|try {]] Long.parseLong(s); [[|} catch (RuntimeException e) {}]]", "Long.parseLong: handled RuntimeException"],
    ["try { use(s); } catch (IOException e) { [[|child.destroy();]] }", "catch IOException: handler destroy"],
    ["child.destroy(); [[|child.waitFor();]]", "Process.destroy: followed waitFor"],
    ['Log.warn([["Lost " + s|"Lost {}", s]]);', "Log.warn: argument <concat>"],
    ["use(s); [[System.gc();|]]", "System.gc: removed"],
  ])("%s", async (body, group) => {
    expect(await groupsOf(body)).toContain(group);
  });

  test("a constant that moved to another class is no edit", async () => {
    expect(await groupsOf("s.concat([[Old|New]].SUFFIX);")).toEqual([]);
  });
});

describe("judging a hunk by its text", () => {
  const range = { start: 1, count: 1 };
  const hunk = (removed: string[], added: string[]) => ({ before: range, after: range, removed, added });

  test.each([
    [true, ["a.post(b);"], ["ok = a.post(b);"]],
    [true, [], ["if (a == null) return;"]],
    [true, [], ["} finally {"]],
    [false, ["a.post(b);"], ["ledger.post(amount); // renamed"]],
    [false, ['log("a(), b");'], ['log("c");']],
    [false, ["import a.B;"], ["import a.C;", " * Calls post()."]],
    [false, [], ["private void added() {", "post();", "}"]],
    [false, [], Array(20).fill("post();")],
  ])("%s: %j to %j", (verdict, removed, added) => {
    expect(mayHoldFix(hunk(removed, added))).toBe(verdict);
  });

  test("declarations are told from calls", () => {
    const lines = ["public List<X> all(int n) {", "Ledger open() {", "Ledger l = find(1);", "return post(1);"];
    expect(redeclaredIn([hunk(lines, [])])).toEqual(["all", "open"]);
  });
});

describe("clustering", () => {
  const clusters = (items: string[], distance: number) =>
    clusterByJaccard(items, (item) => item.split(" "), distance).map((cluster) => cluster.sort());

  test("averages distances, so that a chain of near neighbours does not join far ones", () => {
    expect(clusters(["a b c", "a b c", "b c d", "c d e", "x y"], 0.5)).toEqual([
      ["a b c", "a b c", "b c d"],
      ["c d e"],
      ["x y"],
    ]);
  });

  test("places every item of a very large group", () => {
    const items = Array.from({ length: 1000 }, (_, i) => `${i % 2 ? "a b c" : "x y z"} ${i}`);
    expect(clusters(items, 0.5).map(({ length }) => length)).toEqual([500, 500]);
  });
});
