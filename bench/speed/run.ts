// Measures what docs/performance.md reports. Usage: npm run bench -- [--sources DIR] [PART...]
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { pullRequest, solverShare } from "./analysis.js";
import { startUp, wholeScan } from "./command.js";
import { type Figure, type Workload, unpackJavaBase } from "./workload.js";
import { scaling } from "./scaling.js";

const PARTS: Record<string, (workload: Workload) => Promise<Figure[]>> = {
  scan: wholeScan,
  start: startUp,
  "pull-request": pullRequest,
  solver: solverShare,
  scaling,
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { sources: { type: "string" } } });
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(", ")}.`);
if (values.sources && !existsSync(values.sources)) throw new Error(`There is no folder ${values.sources}.`);

const scratch = mkdtempSync(join(tmpdir(), "precedent-bench-"));
try {
  const workload = { scratch, sources: values.sources ? resolve(values.sources) : unpackJavaBase(scratch) };
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    for (const { what, result, target, isMet } of await PARTS[name](workload)) {
      console.log(`${what}: ${result}${target ? ` (${isMet ? "meets" : "MISSES"} the target of ${target})` : ""}`);
      if (target && !isMet) process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
