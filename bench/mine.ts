import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

// Time and memory of `precedent mine` from an empty cache, on Linux: npm run bench:mine -- REPO [--commits 1000,2000]

const { values, positionals } = parseArgs({ allowPositionals: true, options: { commits: { type: "string" } } });
if (positionals.length === 0) throw new Error("Name a clone, such as one of AntennaPod/AntennaPod.");
const LIMITS = { seconds: 300, megabytes: 1024 };
const TICKS_PER_SECOND = 100;

function proc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    // The process has ended.
    return "";
  }
}

/** Of a process and all below it. Pages that they share count once. */
function megabytesOf(pid: string): number {
  const own = Number(/^Pss:\s+(\d+)/m.exec(proc(`${pid}/smaps_rollup`))?.[1] ?? 0) / 1024;
  const children = proc(`${pid}/task/${pid}/children`).split(" ").filter(Boolean);
  return children.reduce((total, child) => total + megabytesOf(child), own);
}

function cpuSecondsOfChildren(): number {
  const [user, system] = proc("self/stat").split(") ")[1].split(" ").slice(13, 15);
  return (Number(user) + Number(system)) / TICKS_PER_SECOND;
}

async function measure(bound: string[]) {
  const out = mkdtempSync(join(tmpdir(), "precedent-mine-"));
  const [started, cpuBefore] = [performance.now(), cpuSecondsOfChildren()];
  const args = ["dist/cli/main.js", "mine", ...positionals, "--out", out, "--jobs", "2", ...bound];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  let [peak, output] = [0, ""];
  child.stdout.on("data", (chunk) => (output += chunk));
  const sampler = setInterval(() => (peak = Math.max(peak, megabytesOf(String(child.pid)))), 1000);
  const [status] = await once(child, "close");
  clearInterval(sampler);
  rmSync(out, { recursive: true });
  if (status !== 0) throw new Error(`precedent mine ended with ${status}.`);
  return {
    commits: Number(/Read (\d+)/.exec(output)[1]),
    changes: Number(/with (\d+)/.exec(output)[1]),
    seconds: Math.round((performance.now() - started) / 1000),
    cpuSeconds: Math.round(cpuSecondsOfChildren() - cpuBefore),
    megabytes: Math.round(peak),
  };
}

const rows = [];
for (const count of values.commits?.split(",") ?? []) rows.push(await measure(["--max-commits", count]));
rows.push(await measure([]));
console.table(rows);
process.exitCode = rows.every((row) => row.seconds < LIMITS.seconds && row.megabytes < LIMITS.megabytes) ? 0 : 1;
