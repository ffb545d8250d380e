import { readdirSync, readFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { tokensIn } from "../../../../src/java/syntax/lexer.js";
import { disagreement } from "./support.js";

const ORDINARY = String.raw`@Deprecated package a.b;
import static java.util.Map.*;
import java.util.List;
@Meta(kind = int[].class, tags = {"}", @Inner, }) public sealed class A<T extends B<T> & C, U> extends D.E<T>.F implements G, H permits I {
  static final long X = 0xFF_FFL, Y[] = {017, 0b1, 1_000L}, Z = (long) -1.5e3f + 'c' >>> 2;
  non-sealed interface I extends J<? super K[], @Nullable ?> { int N = 1; default <V> @Nullable V m() throws L, M { return null; } }
  enum Kind implements G { @Old SMALL(1) { void m() {} }, LARGE, ; Kind(int... sizes) { this(1, 2); } }
  record Pair<V>(V left, final String @Nullable ... rest) { Pair { assert left != null : "left"; } }
  @interface Meta { String[] tags() default {}; }
  static { ; } { synchronized (this) { A.this.n++; } }
  abstract int old(byte b[])[];
  void m(Map<String, List<int[]>> rows) {
    outer: for (int i = 0, j = 9; i < j && j > i; i++, --j) for (final var row : rows.<T>get(i)[j]) continue outer;
    for (;;) if (a) ; else if (!(b instanceof String s)) break; else do n >>= 1; while (n >= 0);
    try (var in = open(); this.out) { throw new IOException() { }; } catch (final X | Y e) { } finally { }
    switch (n) { case 1: case 2, 3: { } default: return; }
    n = switch (kind) { case SMALL -> 1; case LARGE -> { yield 2; } default -> throw e; };
    run(() -> {}, x -> x, (x, y) -> x < y ? x : y, (int x) -> (Runnable & Serializable) () -> {});
    run(List<String>::size, int[]::new, super::m, Map.Entry::getKey, a.new B<>(), A.super.m(), (a) - b, (A) ~b);
    List<? extends T>[] lists = new List[2][], more = new List[] { null }; /* done */ // done
    class Local { String text = """
        a "block" \
        """; }
  }
}`;

test("the reader takes every ordinary construct, and gives the grammar's tree", () => {
  expect(disagreement(ORDINARY)).toBeUndefined();
});

test("it gives the grammar's tree for the library's examples, and declines hardly any", async () => {
  const paths = readdirSync("rules", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".java"));
  const outcomes = paths.map((path) => [path, disagreement(readFileSync(`rules/${path}`, "utf8"))]);
  await nextTurn();
  expect(outcomes.filter(([, outcome]) => outcome && outcome !== "declined")).toEqual([]);
  expect(outcomes.filter(([, outcome]) => outcome).length).toBeLessThan(paths.length / 10);
});

test("whatever token is dropped, doubled or replaced, it declines or agrees with the grammar", async () => {
  const tokens = tokensIn(ORDINARY);
  const token = fc.constantFrom(...tokens);
  await fc.assert(
    fc.asyncProperty(token, fc.option(token), fc.boolean(), async ({ start, text }, other, isKept) => {
      const changed = `${ORDINARY.slice(0, start)} ${other?.text ?? ""} ${ORDINARY.slice(isKept ? start : start + text.length)}`;
      expect(disagreement(changed) ?? "declined").toBe("declined");
      await nextTurn();
    }),
    { seed: 13, numRuns: 1500 },
  );
});

test.each([
  ["a pattern in a case", "class A { void m() { switch (o) { case String s -> {} } } }"],
  ["a name beyond ASCII", "class A { int größe; }"],
  ["statements without a class", "int n = 1;"],
  ["code that nests too deep for the stack", `class A { int n = ${"(".repeat(50_000)}1${")".repeat(50_000)}; }`],
])("it leaves %s to the grammar", (_, text) => {
  expect(disagreement(text)).toBe("declined");
});
