import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { buildGraph } from "../src/graph/build/build.js";
import { decodeJava } from "../src/source/decode.js";
import { parseJava } from "../src/java/file.js";

// Builds the graph of every method under a folder, and fails if any cannot be built.
// Usage: npm run bench:graphs -- DIR

const [folder = "."] = process.argv.slice(2);
const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".java"));
const totals = { files: paths.length, methods: 0, nodes: 0, failures: 0 };

function fail(place: string, reason: unknown): void {
  totals.failures++;
  console.error(`${place}: ${String(reason)}`);
}

for (const path of paths) {
  const file = parseJava(decodeJava(readFileSync(join(folder, path))));
  for (const { line } of file.syntaxErrors()) fail(`${path}:${line}`, "syntax error");
  for (const method of file.methods()) {
    try {
      totals.nodes += buildGraph(method).nodes.length;
      totals.methods++;
    } catch (error) {
      fail(`${path}:${method.startLine}`, error);
    }
  }
  await setImmediate();
}
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log({
  ...totals,
  cpuSeconds: Math.round((userCPUTime + systemCPUTime) / 1e5) / 10,
  peakMegabytes: Math.round(maxRSS / 1024),
});
process.exitCode = totals.failures > 0 || totals.methods === 0 ? 1 : 0;
