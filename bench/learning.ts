import { parseArgs } from "node:util";
import { groupBy } from "../src/support/collections.js";
import { NoRule } from "../src/learn/errors.js";
import { learnRule } from "../src/learn/learn-rule.js";
import { libraryRules } from "../src/rulebook/library.js";
import { libraryExamplesOf } from "../src/rulebook/rule-folder.js";
import type { ExampleFile } from "../src/rule/learned-file.js";
import { fileAt, readTable } from "./labelled-data.js";

// Times the learner on the library, or on the first three fixes of each family in a table of real ones.
// Usage: npm run bench:learning [-- --fixes TABLE.tsv --repos DIR]

const text = { type: "string" } as const;
const { values: options } = parseArgs({ options: { fixes: text, repos: text } });

function realFixes(table: string, clones: string): [string, ExampleFile[]][] {
  return [...groupBy(readTable(table), ({ family }) => family)].map(([family, rows]) => [
    family,
    rows.slice(0, 3).flatMap(({ repo, commit, path }, i) => [
      { name: `${i}.before.java`, text: fileAt(clones, repo, `${commit}^`, path) },
      { name: `${i}.after.java`, text: fileAt(clones, repo, commit, path) },
    ]),
  ]);
}

const library = await Promise.all(
  (await libraryRules()).map(async (rule) => [rule.id, await libraryExamplesOf(rule)] as const),
);
const tasks = options.fixes ? realFixes(options.fixes, options.repos ?? ".") : library;

// Start-up is left out: the first rule loads the parser and the solver.
await learnRule({ id: library[0][0], examples: library[0][1] });
const times: number[] = [];
for (const [id, examples] of tasks) {
  const start = performance.now();
  const outcome = await learnRule({ id, examples }).then(
    () => "",
    (error: unknown) => (error instanceof NoRule ? " (no rule)" : Promise.reject(error)),
  );
  times.push(performance.now() - start);
  console.log(`${times.at(-1)?.toFixed(0).padStart(6)} ms  ${id}${outcome}`);
}
const mean = times.reduce((sum, time) => sum + time) / times.length;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(
  `mean ${mean.toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms, peak memory ${megabytes.toFixed(0)} MB`,
);
