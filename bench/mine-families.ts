import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { parseArgs } from "node:util";
import { buildGraph } from "../src/graph/build/build.js";
import { decodeJava } from "../src/source/decode.js";
import { parseJava } from "../src/java/file.js";
import { groupBy, sortedBy } from "../src/support/collections.js";
import { findViolations } from "../src/match/violations.js";
import { parseLearned } from "../src/rule/learned-file.js";

// Which families of known fixes `precedent mine` rediscovered: npm run bench:mine-families -- OUT --fixes TSV --repos DIR
// The table has the columns family, repo, commit, path, before_line and after_line. DIR holds clones named owner+name.

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { fixes: { type: "string" }, repos: { type: "string" } },
});
const [out] = positionals;
if (!out || !values.fixes || !values.repos) throw new Error("Give the output folder of `mine`, --fixes and --repos.");
const WANTED_FAMILIES = 6;

const candidates = [...readFileSync(join(out, "report.md"), "utf8").matchAll(/^## (\d+)\. (.*)/gm)].map(
  ([, rank, id]) => {
    const path = join(out, id, "learned.yml");
    return { rank: Number(rank), id, formula: parseLearned(readFileSync(path, "utf8"), path).formula };
  },
);
const [header, ...lines] = readFileSync(values.fixes, "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));
const known = lines.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));

function graphAt({ repo, path }: Record<string, string>, revision: string, line: string) {
  const folder = join(values.repos, repo.replace("/", "+"));
  const clone = existsSync(join(folder, "repo")) ? join(folder, "repo") : folder;
  const text = decodeJava(
    execFileSync("git", ["-C", clone, "cat-file", "blob", `${revision}:${path}`], { stdio: "pipe" }),
  );
  return buildGraph(parseJava(text).methodOnLine(Number(line)));
}

const rows = [];
for (const [family, fixes] of groupBy(known, (fix) => fix.family)) {
  const scores = candidates.map((candidate) => ({ ...candidate, caught: 0 }));
  let readable = 0;
  for (const fix of fixes) {
    await nextTurn();
    let before, after;
    try {
      [before, after] = [graphAt(fix, `${fix.commit}^`, fix.before_line), graphAt(fix, fix.commit, fix.after_line)];
    } catch {
      console.error(`Cannot read ${fix.repo} ${fix.commit} ${fix.path}; it is left out.`);
      continue;
    }
    readable++;
    for (const score of scores) {
      const [faults, left] = [await findViolations(score.formula, before), await findViolations(score.formula, after)];
      if (left.length < faults.length) score.caught++;
    }
  }
  const [best] = sortedBy(scores, ({ caught }) => -caught);
  const rediscovered = readable > 0 && best?.caught >= readable / 2;
  rows.push({
    family,
    rediscovered,
    ...(best?.caught > 0 && { by: best.id, rank: best.rank }),
    caught: `${best?.caught ?? 0} of ${readable}`,
  });
}
console.table(rows);
process.exitCode = rows.filter(({ rediscovered }) => rediscovered).length >= WANTED_FAMILIES ? 0 : 1;
