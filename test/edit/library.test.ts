import { analyzeFile } from "../../src/analysis/analyze-file.js";
import { requestFor } from "../../src/analysis/analyzer.js";
import { libraryRules } from "../../src/rulebook/library.js";
import { libraryExamplesOf } from "../../src/rulebook/rule-folder.js";
import type { Rule } from "../../src/rulebook/rule.js";

async function mendsAnExample(rule: Rule): Promise<boolean> {
  for (const { name, text } of await libraryExamplesOf(rule)) {
    if (name.endsWith(".after.java")) continue;
    const request = requestFor(text, [rule]);
    const { sites } = await analyzeFile(request);
    if ((await analyzeFile({ ...request, toFix: sites })).sites.some(({ fix }) => fix)) return true;
  }
  return false;
}

test("at least 25 library rules have an edit that passes every check", async () => {
  const mending: string[] = [];
  for (const rule of await libraryRules()) if (rule.edits && (await mendsAnExample(rule))) mending.push(rule.id);
  expect(mending.length).toBeGreaterThanOrEqual(25);
  expect(mending).toEqual(
    expect.arrayContaining(["restore-interrupt", "close-io-resource", "log-omits-exception", "boxed-identity"]),
  );
});
