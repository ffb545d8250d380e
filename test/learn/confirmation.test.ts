import { learnRule } from "../../src/learn/learn-rule.js";
import { queryCounts } from "../../src/match/violations.js";
import { releaseSolver } from "../../src/match/z3.js";
import { exampleFiles } from "../support/engine.js";

afterAll(releaseSolver);

test("the finished rule is put to Z3 at each fault, if that is asked for", async () => {
  const fixes = ["a", "b"].map((name) => `void ${name}(File f) { [[f.delete();|if (!f.delete()) ${name}();]] }`);
  const queriesWith = async (confirmWithSolver: boolean) => {
    const before = queryCounts.solver;
    await learnRule({ id: "r", examples: exampleFiles(fixes), confirmWithSolver });
    return queryCounts.solver - before;
  };
  expect(await queriesWith(false)).toBe(0);
  expect(await queriesWith(true)).toBeGreaterThanOrEqual(fixes.length);
});
