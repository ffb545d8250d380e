import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { parseArgs } from "node:util";
import { buildGraph } from "../../src/graph/build/build.js";
import { parseJava } from "../../src/java/file.js";
import { filesInMemory } from "../../src/java/repository/repository-files.js";
import { Repository } from "../../src/java/repository/repository.js";
import type { Neighbours } from "../../src/java/types/neighbours.js";
import { NoRule } from "../../src/learn/errors.js";
import { learnRule } from "../../src/learn/learn-rule.js";
import { findViolations } from "../../src/match/violations.js";
import type { Formula } from "../../src/rule/formula.js";
import { groupBy } from "../../src/support/collections.js";
import { learnInRepository } from "../../src/survey/learn-in-repository.js";
import { fileAt, readTable } from "../labelled-data.js";

type Outcome = [isFault: boolean, isFlagged: boolean];

const text = { type: "string" } as const;
const { values: options } = parseArgs({ options: { marked: { ...text, multiple: true }, fixes: text, repos: text } });
const noRule = (error: unknown) => (error instanceof NoRule ? undefined : Promise.reject(error));

async function flaggedLines(
  formula: Formula | undefined,
  source: string,
  [first, last]: number[],
  neighbours?: Neighbours,
): Promise<number[]> {
  await setImmediate();
  const lines = [];
  for (const method of parseJava(source, neighbours).methods()) {
    if (!formula || method.syntaxErrorLine || method.endLine < first || method.startLine > last) continue;
    for (const { anchor } of await findViolations(formula, buildGraph(method))) lines.push(anchor.line);
  }
  return lines.filter((line) => first <= line && line <= last);
}

/** A folder with `examples`, and with a little repository in `src` whose faults are marked. */
async function scoreMarked(folder: string, id: string): Promise<Outcome[]> {
  const javaIn = (part: string) =>
    readdirSync(join(folder, id, part), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".java"))
      .map((name) => ({ name, path: name, text: readFileSync(join(folder, id, part, name), "utf8") }));
  const sources = javaIn("src");
  const code = { files: filesInMemory(sources), paths: sources.map(({ path }) => path) };
  const learned = await learnInRepository({ id, examples: javaIn("examples") }, code, false).catch(noRule);
  const [outcomes, repository]: [Outcome[], Repository] = [[], new Repository(code.files)];
  for (const { path, text: source } of sources) {
    const flagged = await flaggedLines(learned?.rule.formula, source, [1, Infinity], repository.neighboursOf(path));
    const faults = source.split("\n").flatMap((line, i) => (line.includes("// ruleid:") ? [i + 2] : []));
    for (const line of new Set([...faults, ...flagged])) outcomes.push([faults.includes(line), flagged.includes(line)]);
  }
  return outcomes;
}

/** Learns from a family's first three fixes, and checks both sides of the others. */
async function scoreFamily(rows: Record<string, string>[]): Promise<Outcome[]> {
  const sidesOf = ({ repo, commit, path, before_range, after_range }: Record<string, string>) =>
    [
      [`${commit}^`, before_range],
      [commit, after_range],
    ].map(([revision, range]) => ({
      source: fileAt(options.repos ?? ".", repo, revision, path),
      range: range.split("-").map(Number),
    }));
  const examples = rows.slice(0, 3).flatMap((row, i) => {
    const [before, after] = sidesOf(row).map(({ source }) => source);
    return [
      { name: `${i}.before.java`, text: before },
      { name: `${i}.after.java`, text: after },
    ];
  });
  const rule = await learnRule({ id: "family", examples }).catch(noRule);
  const outcomes: Outcome[] = [];
  for (const [i, { source, range }] of rows.slice(3).flatMap(sidesOf).entries()) {
    outcomes.push([i % 2 === 0, (await flaggedLines(rule?.formula, source, range)).length > 0]);
  }
  return outcomes;
}

async function report<Task>(name: string, tasks: Iterable<Task>, score: (task: Task) => Promise<Outcome[]>) {
  const rules: Outcome[][] = [];
  for (const task of tasks) rules.push(await score(task));
  const count = (test: (outcome: Outcome) => boolean) => rules.flat().filter(test).length;
  const hits = count(([isFault, isFlagged]) => isFault && isFlagged);
  const [precision, recall] = [1, 0].map((side) => ((100 * hits) / count((outcome) => outcome[side])).toFixed(1));
  const exact = rules.filter((outcomes) => outcomes.every(([isFault, isFlagged]) => isFault === isFlagged)).length;
  console.log(`  ${name}: precision ${precision}%, recall ${recall}%, ${exact} of ${rules.length} without a mistake`);
}

for (const folder of options.marked ?? []) await report(folder, readdirSync(folder), (id) => scoreMarked(folder, id));
if (options.fixes) {
  await report(options.fixes, groupBy(readTable(options.fixes), ({ family }) => family).values(), scoreFamily);
}
