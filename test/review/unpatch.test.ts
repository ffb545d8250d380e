import { unpatch } from "../../src/review/unpatch.js";
import { patchBetween } from "./support.js";

test("any patch is undone", () => {
  let seed = 7;
  const random = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;
  const textOf = (lines: string[]): string => lines.map((line) => `${line}\n`).join("");
  for (let round = 0; round < 300; round++) {
    const base = Array.from({ length: random(40) }, () => ["", "a", "- b", "+c", "@@ d"][random(5)]);
    const head = base.flatMap((line) => [[], [line, "new"], ["other"]][random(24)] ?? [line]);
    const undone = unpatch(textOf(head), patchBetween(textOf(base), textOf(head)));
    expect(undone?.trimEnd()).toBe(textOf(base).trimEnd());
  }
});

test("Windows line ends in a patch fit a decoded text", () => {
  expect(unpatch("a\nc\n", patchBetween("a\r\nb\r\n", "a\r\nc\r\n"))).toBe("a\nb\n");
});

test.each([
  ["is for another text", "@@ -1,2 +1,2 @@\n x\n-b\n+c"],
  ["is cut short", "@@ -1,3 +1,2 @@\n a\n-b\n+c"],
  ["was in another encoding", "@@ -1,2 +1,2 @@\n a\n-\uFFFD\n+c"],
])("a patch that %s is not undone", (_, patch) => {
  expect(unpatch("a\nc\n", patch)).toBeUndefined();
});
