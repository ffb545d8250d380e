import { spawn, type ChildProcess } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { packageFile } from "../../src/support/package-files.js";
import { readDatabase } from "../../src/store/open.js";
import type { StandIn } from "../stand-in/stand-in.js";
import { BRIEF_PROCESS } from "./brief.js";
import type { TestStore } from "./databases.js";

const PATIENCE_SECONDS = 90;
const LOOK_AGAIN_MS = 500;
/** Hears from every process that was started here. */
const logs = new EventEmitter().setMaxListeners(0);

/** Waits until `probe` gives something truthy, and returns that. */
export async function until<Value>(
  what: string,
  probe: () => Value | Promise<Value>,
  seconds = PATIENCE_SECONDS,
): Promise<NonNullable<Value>> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(40)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Waited in vain for ${what}`);
}

/** As `until`, for a question to the App's queue. Asking often would cost the App more than its jobs do. */
async function untilJobsEnd(what: string, probe: () => Promise<boolean>, seconds: number): Promise<void> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline;) {
    const jobEnded = once(logs, "job ended", { signal: AbortSignal.timeout(LOOK_AGAIN_MS) }).catch(() => undefined);
    if (await probe()) return;
    await jobEnded;
  }
  throw new Error(`Waited in vain for ${what}`);
}

/** Waits until no job of any lane is due, runs or awaits a retry. The App's own pull requests send webhooks too. */
export async function atRest({ webhooks }: StandIn, store: TestStore, seconds = PATIENCE_SECONDS): Promise<void> {
  const unfinished = `SELECT FROM pgboss.job WHERE state IN ('retry', 'active')
    OR (state = 'created' AND start_after < now() + interval '1 second')`;
  await readDatabase(store.location, (sql) => {
    const isAtRest = async () => {
      const {
        deliveries: { length: delivered },
        sending,
      } = webhooks;
      const jobs = await sql.query(unfinished);
      return sending + jobs.length + webhooks.sending === 0 && webhooks.deliveries.length === delivered;
    };
    return untilJobsEnd("the App to come to rest", isAtRest, seconds);
  });
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** The built `precedent` command as a process. It has an empty working folder, and only the variables that it is given. */
export class Command {
  stdout = "";
  /** Standard output and standard error together. */
  output = "";
  readonly exited: Promise<number | null>;
  readonly child: ChildProcess;
  readonly folder = mkdtempSync(join(tmpdir(), "precedent-cwd-"));

  constructor(args: string[], environment: Record<string, string>) {
    const env = { PATH: process.env.PATH, NO_SMEE_SETUP: "true", ...BRIEF_PROCESS, ...environment };
    this.child = spawn(process.execPath, [packageFile("dist/cli/main.js"), ...args], { env, cwd: this.folder });
    this.child.stdout!.setEncoding("utf8").on("data", (text) => {
      this.stdout += text;
      if (text.includes("Job ended")) logs.emit("job ended");
    });
    for (const stream of [this.child.stdout!, this.child.stderr!]) stream.on("data", (text) => (this.output += text));
    this.exited = once(this.child, "close").then(([code]) => {
      rmSync(this.folder, { recursive: true, force: true });
      return code;
    });
  }

  async printed(text: string): Promise<void> {
    let hasExited = false;
    void this.exited.then(() => (hasExited = true));
    await until(`"${text}"`, () => hasExited || this.output.includes(text));
    if (!this.output.includes(text)) throw new Error(`It ended without printing "${text}":\n${this.output}`);
  }

  stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }
}

/** The real App, pointed at the stand-in. */
export class AppProcess extends Command {
  readonly url: string;

  private constructor(args: string[], environment: Record<string, string>, port: number) {
    super(args[0] === "worker" ? [...args, "--port", String(port)] : args, {
      ...environment,
      HOST: "127.0.0.1",
      PORT: String(port),
    });
    this.url = `http://127.0.0.1:${port}`;
  }

  static async start(github: StandIn, environment: Record<string, string>, args = ["serve"]): Promise<AppProcess> {
    const quickRetries = { PRECEDENT_RETRY_SECONDS: "1" };
    const app = new AppProcess(args, { ...github.appEnvironment, ...quickRetries, ...environment }, await freePort());
    if (args[0] === "serve") github.webhooks.url = `${app.url}/api/github/webhooks`;
    await app.printed("Precedent is ready");
    return app;
  }

  async metrics(): Promise<string> {
    // On a busy machine, a connection that is kept open may be closed just as it is used again.
    return (await fetch(`${this.url}/metrics`, { headers: { connection: "close" } })).text();
  }

  /** Waits until no job is due or running, and no review waits for a retry. */
  async idle(seconds = PATIENCE_SECONDS): Promise<void> {
    const isIdle = async () => {
      const counts = [...(await this.metrics()).matchAll(/precedent_jobs\{lane="(\w+)",state="(\w+)"\} (\d+)/g)];
      return (
        counts.length > 0 &&
        counts.every(([, lane, state, count]) => count === "0" || (state === "later" && lane !== "reviews"))
      );
    };
    await untilJobsEnd("the App to finish its jobs", isIdle, seconds).catch((error) => {
      throw new Error(`${error.message}. Its log ends:\n${this.output.slice(-4000)}`);
    });
  }
}
