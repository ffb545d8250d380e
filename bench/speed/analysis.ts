// The analysis, measured inside a process that has warmed up, as a worker of the App has.
import { packageFile } from "../../src/support/package-files.js";
import { RuleIndex } from "../../src/match/rule-index.js";
import { queryCounts } from "../../src/match/violations.js";
import { localAnalyzer } from "../../src/analysis/analyzer.js";
import type { Change } from "../../src/review/change.js";
import { libraryRules } from "../../src/rulebook/library.js";
import { reviewChange } from "../../src/review/review-change.js";
import { DEFAULT_SETTINGS } from "../../src/rulebook/settings.js";
import { warmCpuMs } from "./measure.js";
import { analyze } from "./scaling.js";
import { type Figure, javaFilesIn, type Workload } from "./workload.js";

const FILES = 20;
const ADDED = ["void prepare(java.io.File dir) {", "  dir.mkdirs();", "}"];

/** Each file gains a faulty method, so that both of its versions have to be read and compared. */
export async function pullRequest({ sources }: Workload): Promise<Figure[]> {
  const rules = await libraryRules();
  const index = new RuleIndex(rules);
  const candidates = javaFilesIn(sources).filter(
    ({ text }) => text.endsWith("\n}\n") && index.rulesFor(text).length > 0,
  );
  const files = Array.from({ length: FILES }, (_, i) => {
    const { path, text } = candidates[Math.floor((i * candidates.length) / FILES)];
    const lines = text.split("\n").length - 1;
    const patch = [`@@ -${lines},1 +${lines},4 @@`, ...ADDED.map((line) => `+${line}`), " }"].join("\n");
    const head = Buffer.from(`${text.slice(0, -2)}${ADDED.join("\n")}\n}\n`);
    return { path, status: "modified" as const, patch, lines, base: Buffer.from(text), head };
  });
  const change: Change = { files, read: async (side, path) => files.find((file) => file.path === path)?.[side] };
  const settings = { ...DEFAULT_SETTINGS, includeTests: true, includeGenerated: true };
  const ms = await warmCpuMs(async () => {
    const { findings } = await reviewChange(change, { rules, settings }, localAnalyzer);
    if (findings.length !== FILES) throw new Error(`Expected ${FILES} findings, not ${findings.length}.`);
  });
  const lines = files.reduce((sum, file) => sum + file.lines, 0);
  return [
    {
      what: `A change to ${FILES} files of ${lines} lines in all`,
      result: `${ms.toFixed(0)} ms CPU`,
      target: "300 ms",
      isMet: ms < 300,
    },
  ];
}

/** A query asks whether one rule holds at one call. The library's examples add calls that the JDK lacks. */
export async function solverShare({ sources }: Workload): Promise<Figure[]> {
  const texts = [sources, packageFile("rules")].flatMap(javaFilesIn).map(({ text }) => text);
  const before = { ...queryCounts };
  await analyze(texts, await libraryRules());
  const [all, solved] = [queryCounts.all - before.all, queryCounts.solver - before.solver];
  const share = 1 - solved / all;
  const result = `${all - solved} of ${all}, or ${(100 * share).toFixed(2)}%`;
  return [{ what: "Queries that finish without Z3", result, target: "99.9%", isMet: share > 0.999 }];
}
