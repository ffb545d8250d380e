import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RuleIndex } from "../../src/match/rule-index.js";
import { localAnalyzer, requestFor } from "../../src/analysis/analyzer.js";
import { libraryRules } from "../../src/rulebook/library.js";
import type { Rule } from "../../src/rulebook/rule.js";
import { check } from "./command.js";
import { sideBySide, warmCpuMs } from "./measure.js";
import { exportsClass, type Figure, javaFilesIn, type Workload } from "./workload.js";

/** "About ten times", with room for noise. */
const MAX_GROWTH = 12;

export async function scaling({ sources, scratch }: Workload): Promise<Figure[]> {
  const rules = await libraryRules();
  const sample = javaFilesIn(sources).flatMap(({ text }, i) => (i % 10 === 0 ? text : []));

  const copies = (count: number) => {
    const folder = join(scratch, `copies-${count}`);
    mkdirSync(folder);
    for (let copy = 0; copy < count; copy++)
      sample.forEach((text, i) => writeFileSync(join(folder, `F${copy}_${i}.java`), text));
    return () => check(folder);
  };
  const [few, many] = await sideBySide(3, copies(1), copies(10));
  const ofLength = (blocks: number) => warmCpuMs(() => analyze([exportsClass(blocks)], rules));
  const withRules = (times: number) => {
    const multiplied = rules.flatMap((rule) =>
      Array.from({ length: times }, (_, i) => ({ ...structuredClone(rule), id: `${rule.id}-${i}` })),
    );
    return warmCpuMs(() => analyze(sample, multiplied), 3);
  };
  // The first measurement would otherwise pay for compiling the engine.
  await withRules(1);
  return [
    growth(`${sample.length} files`, few.cpuMs, many.cpuMs),
    growth("a method of 100 lines", await ofLength(25), await ofLength(250)),
    growth(`${rules.length} rules`, await withRules(1), await withRules(10)),
  ];
}

export async function analyze(texts: string[], rules: Rule[]): Promise<void> {
  const index = new RuleIndex(rules);
  for (const text of texts) {
    const candidates = index.rulesFor(text);
    if (candidates.length === 0) continue;
    const { gaps } = await localAnalyzer.analyze(requestFor(text, candidates));
    if (gaps.length > 0) throw new Error(`The workload was not analysed whole: ${gaps[0].reason}`);
  }
}

function growth(what: string, smallMs: number, largeMs: number): Figure {
  const times = largeMs / smallMs;
  const result = `${times.toFixed(1)} times the CPU time, from ${smallMs.toFixed(0)} to ${largeMs.toFixed(0)} ms`;
  return { what: `Ten times ${what}`, result, target: "about 10", isMet: times <= MAX_GROWTH };
}
