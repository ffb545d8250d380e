import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { learnRule } from "../src/learn/learn-rule.js";
import { releaseSolver } from "../src/match/z3.js";
import { analyzeFile } from "../src/analysis/analyze-file.js";
import { libraryRules } from "../src/rulebook/library.js";
import { refine } from "../src/feedback/refine.js";
import { libraryExamplesOf } from "../src/rulebook/rule-folder.js";
import type { Formula } from "../src/rule/formula.js";
import { type ExampleFile, printLearned } from "../src/rule/learned-file.js";
import { fileAt, readTable } from "./labelled-data.js";

// Learns a rule from its fixes alone, votes down its false alarms one at a time, and scores it on other code.

const USAGE = `Usage: npm run bench:refinement -- --labels DIR --repos DIR [--only ID,…] [--keep DIR]
  --labels  holds real-sites.tsv and cases/ID.java
  --repos   holds a clone of each repository in that table, in a folder named owner+name
  --keep    writes each refined rule's folder there, and lists what it gets wrong`;

/** The rules that the paper refines. */
const RULES = [
  "check-actionbar",
  "check-await-termination",
  "check-createnewfile",
  "check-movetofirst",
  "countdownlatch-await",
  "exception-invoke",
  "executor-graceful-shutdown",
  "start-activity",
];
const MOST_VOTES = 9;
const [LEAST_PRECISION, MOST_RECALL_LOST] = [97, 2];

interface Labelled {
  name: string;
  text: string;
  /** By line: whether it is a fault. */
  labels: Map<number, boolean>;
  /** Whether a finding on any other line is a false alarm. */
  isComplete: boolean;
}

const text = { type: "string" } as const;
const { values: options } = parseArgs({ options: { labels: text, repos: text, only: text, keep: text } });
if (!options.labels || !options.repos) stop(USAGE);

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

function markedLines(source: string): Map<number, boolean> {
  const markers = source.split("\n").map((line) => /^\s*\/\/ (ruleid|ok): /.exec(line)?.[1]);
  return new Map(markers.flatMap((kind, i) => (kind ? [[i + 2, kind === "ruleid"] as const] : [])));
}

function labelledCode(id: string): Labelled[] {
  const sites = readTable(join(options.labels!, "real-sites.tsv"))
    .filter(({ rule }) => rule === id)
    .map(({ repo, commit, path, line, label }) => ({
      name: `${repo} ${path}`,
      text: fileAt(options.repos!, repo, commit, path),
      labels: new Map([[Number(line), label === "finding"]]),
      isComplete: false,
    }));
  const cases = readFileSync(join(options.labels!, "cases", `${id}.java`), "utf8");
  return [...sites, { name: `cases/${id}.java`, text: cases, labels: markedLines(cases), isComplete: true }];
}

async function score(id: string, formula: Formula, code: Labelled[]) {
  const [hits, falseAlarms, misses]: string[][] = [[], [], []];
  for (const { name, text, labels, isComplete } of code) {
    const flagged = new Set((await analyzeFile({ text, rules: [{ id, formula }] })).sites.map(({ line }) => line));
    for (const line of new Set([...labels.keys(), ...(isComplete ? flagged : [])])) {
      if (flagged.has(line)) (labels.get(line) ? hits : falseAlarms).push(`${name}:${line}`);
      else if (labels.get(line)) misses.push(`${name}:${line}`);
    }
  }
  const share = (others: string[]) => (100 * hits.length) / (hits.length + others.length || 1);
  return { precision: share(falseAlarms), recall: share(misses), falseAlarms, misses };
}

function keep(id: string, files: ExampleFile[], learned: string): void {
  const folder = join(options.keep!, id);
  mkdirSync(join(folder, "examples"), { recursive: true });
  for (const { name, text } of files) writeFileSync(join(folder, "examples", name), text);
  writeFileSync(join(folder, "rule.yml"), `id: ${id}\nmessage: Learned by the refinement benchmark.\n`);
  writeFileSync(join(folder, "learned.yml"), learned);
}

/** Votes come from the library's conforming examples. Each refinement is merged before the next vote. */
async function experiment(id: string) {
  const library = await libraryExamplesOf((await libraryRules()).find((rule) => rule.id === id) ?? stop(USAGE));
  const examples = library.filter(({ name }) => /\.(before|after)\.java$/.test(name));
  const conforming = library.flatMap(({ text }) =>
    [...markedLines(text)].filter(([, isFault]) => !isFault).map(([line]) => ({ text, line })),
  );
  const code = labelledCode(id);
  let rule = await learnRule({ id, examples });
  const before = await score(id, rule.formula, code);
  let votes = 0;
  const refused: typeof conforming = [];
  for (const site of conforming) {
    if (votes === MOST_VOTES) break;
    const findings = [...refused, site].map((each, key) => ({
      ...each,
      key: String(key),
      verdict: "false alarm" as const,
    }));
    const refinement = await refine({ id, examples, formula: rule.formula, findings });
    if (!refinement.flagged.includes(String(refused.length))) continue;
    votes++;
    if (!refinement.taken.includes(String(refused.length))) refused.push(site);
    examples.push(...refinement.added.flatMap(({ files }) => files));
    rule = refinement.rule ?? rule;
  }
  const after = await score(id, rule.formula, code);
  if (options.keep) {
    keep(id, examples, printLearned(rule));
    for (const { line } of refused) console.error(`${id}: refused the vote on line ${line}`);
    for (const place of after.falseAlarms) console.error(`${id}: false alarm at ${place}`);
    for (const place of after.misses)
      console.error(`${id}: ${before.misses.includes(place) ? "never flagged" : "lost"} ${place}`);
  }
  const places = code.reduce((sum, { labels }) => sum + labels.size, 0);
  return [places, votes, before.precision, after.precision, before.recall, after.recall];
}

const rows = new Map<string, number[]>();
for (const id of options.only?.split(",") ?? RULES) rows.set(id, await experiment(id));
await releaseSolver();
const all = [...rows.values()];
const mean = all[0].map((_, column) => all.reduce((sum, row) => sum + row[column], 0) / all.length);
console.log("| rule | places scored | votes | precision before | after | recall before | after |");
console.log("|---|--:|--:|--:|--:|--:|--:|");
for (const [name, row] of rows.set("mean", mean)) {
  const cells = row.map((value, column) => (column < 2 ? Number(value.toFixed(1)) : `${value.toFixed(1)}%`));
  console.log(`| ${[name, ...cells].join(" | ")} |`);
}
const [, , , precision, recallBefore, recall] = mean;
process.exitCode = precision >= LEAST_PRECISION && recallBefore - recall <= MOST_RECALL_LOST ? 0 : 1;
