import { readFileSync } from "node:fs";
import { Label } from "../../src/graph/graph.js";
import { describeAsCode } from "../../src/rule/describe.js";
import { parseLearned } from "../../src/rule/learned-file.js";
import { PREDICATE_NAMES } from "../../src/rule/predicates.js";
import { packageFile } from "../../src/support/package-files.js";
import { EDGE_LABELS } from "../support/formulas.js";

const read = (path: string) => readFileSync(packageFile(path), "utf8");
const page = read("docs/rule-language.md");

function missingFromTables(text: string, names: string[]) {
  const firstCells = text.match(/^\|[^|]+/gm).join();
  return names.filter((name) => !firstCells.includes(`\`${name}\``));
}

test("the page has a row for every label, predicate and edge", () => {
  const edges = EDGE_LABELS.map((label) => label.replace(/:.+/, ":TYPE"));
  expect(missingFromTables(page, [...Object.values(Label), ...PREDICATE_NAMES, ...edges])).toEqual([]);
});

test("its sample rule is shown as it says", () => {
  const [code, yaml] = ["java", "yaml"].map((language) => page.split(`\`\`\`${language}\n`)[1].split("\n```")[0]);
  expect(describeAsCode(parseLearned(yaml, "learned.yml").formula)).toBe(code);
});

test("every idiom is described", () => {
  expect(missingFromTables(read("facts/README.md"), Object.keys(JSON.parse(read("facts/idioms.json"))))).toEqual([]);
});
