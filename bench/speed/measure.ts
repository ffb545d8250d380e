import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";

export interface Usage {
  wallMs: number;
  /** User and system time of the command and of every process that it started. */
  cpuMs: number;
  /** The largest sum of their resident sizes. */
  peakMb: number;
}

const SAMPLE_EVERY_MS = 25;
/** Extra certificates or options would slow every start of Node, and flatter a comparison with it. */
const ENVIRONMENT = { PATH: process.env.PATH, LC_ALL: "C" };

/** Runs a command to its end. Needs Linux, for bash's `times` and for /proc. */
export async function measure(command: string[], okStatus = 0): Promise<Usage> {
  const script = `"$@" >/dev/null; status=$?; times; [ $status -le ${okStatus} ]`;
  const started = performance.now();
  // Without --norc, bash takes the socket on its input for a remote login, and runs the profile.
  const shell = spawn("bash", ["--norc", "-c", script, "bash", ...command], { env: ENVIRONMENT });
  let [times, errors, peakMb] = ["", "", 0];
  shell.stdout.on("data", (chunk) => (times += chunk));
  shell.stderr.on("data", (chunk) => (errors += chunk));
  const sampler = setInterval(() => (peakMb = Math.max(peakMb, residentMb(shell.pid!))), SAMPLE_EVERY_MS);
  const [status] = await once(shell, "close");
  const wallMs = performance.now() - started;
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${errors}`);
  const ofChildren = [...times.matchAll(/(\d+)m([\d.]+)s/g)].slice(2);
  const cpuMs = ofChildren.reduce(
    (sum, [, minutes, seconds]) => sum + 1000 * (60 * Number(minutes) + Number(seconds)),
    0,
  );
  return { wallMs, cpuMs, peakMb };
}

function residentMb(pid: number): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return children.reduce((sum: number, child) => sum + residentMb(Number(child)), own);
  } catch {
    // It ended in between.
    return 0;
  }
}

/** Takes turns among the commands, so that other load on the machine meets them alike. */
export async function sideBySide(rounds: number, ...runs: (() => Promise<Usage>)[]): Promise<Usage[]> {
  const samples: Usage[][] = runs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, run] of runs.entries()) samples[i].push(await run());
  }
  return samples.map((usages) => ({
    wallMs: median(usages.map(({ wallMs }) => wallMs)),
    cpuMs: median(usages.map(({ cpuMs }) => cpuMs)),
    peakMb: Math.max(...usages.map(({ peakMb }) => peakMb)),
  }));
}

/** The median CPU time of work in this process, once it has run a few times. */
export async function warmCpuMs(work: () => Promise<unknown>, rounds = 7): Promise<number> {
  const samples: number[] = [];
  for (let round = -3; round < rounds; round++) {
    const before = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(before);
    if (round >= 0) samples.push((user + system) / 1000);
  }
  return median(samples);
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
