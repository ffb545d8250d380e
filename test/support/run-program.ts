import { execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "../../src/support/package-files.js";
import { BRIEF_PROCESS, IS_TEST } from "./brief.js";

export interface ProgramOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
}

export interface Outcome {
  status: number;
  stdout: Buffer;
  stderr: Buffer;
}

const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/** A process that takes requests, and answers each with a status and the files `out` and `err`. It ends with this one. */
class Servant {
  private connection: { folder: string; requests: number; statuses: number } | undefined;

  constructor(
    private readonly script: string,
    private readonly env: ProgramOptions["env"],
  ) {}

  ask(request: string, input: string | Uint8Array): Outcome {
    const { folder, requests, statuses } = (this.connection ??= this.start());
    for (const [name, content] of Object.entries({ in: input, out: "", err: "" }))
      writeFileSync(join(folder, name), content);
    writeFileSync(requests, request);
    const status = Buffer.alloc(8);
    const length = readSync(statuses, status);
    const [stdout, stderr] = ["out", "err"].map((name) => readFileSync(join(folder, name)));
    if (length > 0) return { status: Number(status.toString("ascii", 0, length)), stdout, stderr };
    this.connection = undefined;
    throw new Error(`\`${this.script}\` has ended:\n${stderr}`);
  }

  private start(): NonNullable<Servant["connection"]> {
    const folder = mkdtempSync(join(tmpdir(), "precedent-servant-"));
    execFileSync("mkfifo", ["requests", "statuses"], { cwd: folder });
    // After a crash, `err` must outlast the servant until it has been read.
    const script = `trap : INT; ${this.script}; sleep 5; rm -r "$0"`;
    spawn("/bin/sh", ["-c", script, folder], { cwd: folder, env: this.env, stdio: "ignore" }).unref();
    const requests = openSync(join(folder, "requests"), "w");
    return { folder, requests, statuses: openSync(join(folder, "statuses"), "r") };
  }
}

/** Node starts a program by copying itself, which takes a large test process several times as long as git's work. */
const shell = new Servant("/bin/sh <requests >statuses", {});

/** As `spawnSync`. A program that a signal ends has a status above 128. */
export function runProgram(program: string, args: string[], options: ProgramOptions = {}): Outcome {
  const { cwd = process.cwd(), env = process.env, input = "" } = options;
  if (!IS_TEST) {
    // The demo must also run where there is no such shell.
    const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, input, maxBuffer: Infinity });
    if (error) throw error;
    return { status: status ?? 128, stdout, stderr };
  }
  const variables = Object.entries(env).flatMap(([name, value]) =>
    value !== undefined && /^[a-z_]\w*$/i.test(name) ? `${name}=${quoted(value)}` : [],
  );
  const command = [...variables, "exec", ...[program, ...args].map(quoted)].join(" ");
  return shell.ask(`(set -a; cd -- ${quoted(cwd)} && ${command}) <in >out 2>err; echo $?\n`, input);
}

/** As `execFileSync`. */
export function outputOfProgram(program: string, args: string[], options?: ProgramOptions): Buffer {
  const { status, stdout, stderr } = runProgram(program, args, options);
  if (status !== 0) throw Object.assign(new Error(`${program} ${args.join(" ")} failed: ${stderr}`), { status });
  return stdout;
}

const SERVER = [
  process.execPath,
  packageFile("test/harness/command-server.js"),
  pathToFileURL(packageFile("dist/cli/main.js")).href,
];
const commands = new Servant(`${SERVER.map(quoted).join(" ")} 3<requests 4>statuses >>out 2>>err`, {
  ...process.env,
  ...BRIEF_PROCESS,
});

/** Runs a built `precedent` command in a process that has the learner and its solver loaded already. */
export function runWarmCommand(args: string[], cwd: string): Outcome {
  return commands.ask("\n", JSON.stringify({ args, cwd }));
}
