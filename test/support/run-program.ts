import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/*
 * Node starts a program by copying itself, which takes a test process with its solvers several times as long as git
 * takes to answer. So programs are started by one small shell, which ends with this process.
 */

export interface ProgramOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
}

let shell: { folder: string; commands: number; statuses: number } | undefined;

const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

function startShell(): NonNullable<typeof shell> {
  const folder = mkdtempSync(join(tmpdir(), "precedent-shell-"));
  execFileSync("mkfifo", ["commands", "statuses"], { cwd: folder });
  const script = 'trap : INT; /bin/sh <commands >statuses; rm -r "$0"';
  spawn("/bin/sh", ["-c", script, folder], { cwd: folder, env: {}, stdio: "ignore" }).unref();
  return {
    folder,
    commands: openSync(join(folder, "commands"), "w"),
    statuses: openSync(join(folder, "statuses"), "r"),
  };
}

/** As `spawnSync`. A program that a signal ends has a status above 128. */
export function runProgram(
  program: string,
  args: string[],
  { cwd = process.cwd(), env = process.env, input }: ProgramOptions = {},
): { status: number; stdout: Buffer; stderr: Buffer } {
  const { folder, commands, statuses } = (shell ??= startShell());
  if (input !== undefined) writeFileSync(join(folder, "in"), input);
  const variables = Object.entries(env).flatMap(([name, value]) =>
    value !== undefined && /^[a-z_]\w*$/i.test(name) ? `${name}=${quoted(value)}` : [],
  );
  const command = [...variables, "exec", ...[program, ...args].map(quoted)].join(" ");
  const streams = `<${input === undefined ? "/dev/null" : "in"} >out 2>err`;
  writeFileSync(commands, `(set -a; cd -- ${quoted(cwd)} && ${command}) ${streams}; echo $?\n`);
  const status = Buffer.alloc(8);
  const length = readSync(statuses, status);
  if (length === 0) throw new Error(`The shell ended while it ran ${program}`);
  const [stdout, stderr] = ["out", "err"].map((name) => readFileSync(join(folder, name)));
  return { status: Number(status.toString("ascii", 0, length)), stdout, stderr };
}

/** As `execFileSync`. */
export function outputOfProgram(program: string, args: string[], options?: ProgramOptions): Buffer {
  const { status, stdout, stderr } = runProgram(program, args, options);
  if (status !== 0) throw Object.assign(new Error(`${program} ${args.join(" ")} failed: ${stderr}`), { status });
  return stdout;
}
