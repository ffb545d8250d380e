import { RuleIndex } from "../../src/match/rule-index.js";
import type { Formula } from "../../src/rule/formula.js";
import { expectVerdicts, flags, inClass } from "../support/engine.js";

/** Flags a call of `anchor` on a value that gets a call of `other` too. */
function callsOnOneValue(anchor: string, other?: string): Formula {
  const nodes = { x0: { label: [anchor] }, x1: {}, ...(other && { x2: { label: [other] } }) };
  const edges = ["x0", ...(other ? ["x2"] : [])].map((to) => ({ from: "x1", label: "recv" as const, to }));
  return { alternatives: [{ pre: { nodes, edges }, posts: [] }] };
}

test("only a call that is written is reported", async () => {
  await expectVerdicts(
    callsOnOneValue("close"),
    `void written(Reader in) { in.close(); } // !
     void implied() { try (Reader in = open()) { in.read(); } }`,
  );
});

test("a file that closes a resource without the word is not ruled out", async () => {
  const formula = callsOnOneValue("flush", "close");
  const method = "void save() { try (Writer out = open()) { out.flush(); } }";
  expect(await flags(formula, method)).toBe(true);

  const index = new RuleIndex([{ formula }, { formula: callsOnOneValue("flush", "append") }]);
  expect(index.rulesFor(inClass(method))).toEqual([{ formula }]);
});
