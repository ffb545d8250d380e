import { type ChildProcess, fork } from "node:child_process";
import type { Socket } from "node:net";
import { pathToFileURL } from "node:url";
import { packageFile } from "./package-files.js";
import type { Reply } from "./pool-worker.js";

export interface PoolLimits {
  workers: number;
  /** For one task, counted from when a worker takes it up. */
  seconds: number;
  /** For one worker's JavaScript heap. */
  memoryMb: number;
}

/** A task ran past its time or memory. The message completes "It took…". */
export class LimitExceeded extends Error {
  override readonly name = "LimitExceeded";
}

/** A worker ended for no reason that is known, as when native code crashes. */
export class WorkerCrashed extends Error {
  override readonly name = "WorkerCrashed";
}

const IDLE_MILLISECONDS = 5 * 60_000;

/**
 * Runs the default export of `workerFile` off the event loop. The workers are processes, because
 * stopping a thread while it is inside tree-sitter aborts the whole program.
 */
export class WorkerPool<Task, Result> {
  private readonly workers = new Set<Worker>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private isClosed = false;

  constructor(
    private readonly workerFile: string,
    private readonly limits: PoolLimits,
  ) {}

  async run(task: Task): Promise<Result> {
    if (this.running < this.limits.workers) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      if (this.isClosed) throw new Error("The worker pool is closed.");
      return (await this.idleWorker().run(task)) as Result;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  /** Tasks that have not finished are rejected. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.workers].map((worker) => worker.stop(new Error("The worker pool is closed."))));
  }

  private idleWorker(): Worker {
    const idle = [...this.workers].find((worker) => worker.isIdle());
    if (idle) return idle;
    const worker = new Worker(this.workerFile, this.limits);
    this.workers.add(worker);
    void worker.ended.then(() => this.workers.delete(worker));
    return worker;
  }
}

class Worker {
  readonly ended: Promise<void>;
  private readonly child: ChildProcess;
  private settle: ((reply: Reply) => void) | undefined;
  private timer: NodeJS.Timeout | undefined;
  private stopReason: Error | undefined;
  private lastWords = "";

  constructor(
    workerFile: string,
    private readonly limits: PoolLimits,
  ) {
    this.child = fork(packageFile("dist/support/pool-worker.js"), [pathToFileURL(workerFile).href], {
      execArgv: [`--max-old-space-size=${limits.memoryMb}`],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.child.stderr?.on(
      "data",
      (chunk: Buffer) => (this.lastWords = (this.lastWords + chunk.toString()).slice(-8000)),
    );
    this.child.on("message", (reply: Reply) => {
      if (!this.stopReason) this.settle?.(reply);
    });
    this.child.on("error", (error) => (this.stopReason ??= error));
    this.ended = new Promise((resolve) => {
      this.child.on("close", (code, signal) => {
        this.stopReason ??= this.lastWords.includes("out of memory")
          ? new LimitExceeded(`more than ${limits.memoryMb} MB of memory`)
          : new WorkerCrashed(`A worker ended unexpectedly (${signal ?? String(code)}). ${this.lastWords.slice(-500)}`);
        this.settle?.({ error: this.stopReason });
        clearTimeout(this.timer);
        resolve();
      });
    });
  }

  isIdle(): boolean {
    return !this.settle && !this.stopReason && this.child.connected;
  }

  async run(task: unknown): Promise<unknown> {
    const { seconds } = this.limits;
    // A failure to send means that the worker is ending, which is reported when it has.
    this.child.send({ task }, () => undefined);
    this.keepProgramAlive(true);
    this.stopAfter(seconds * 1000, () => new LimitExceeded(`more than ${seconds} seconds`));
    const reply = await new Promise<Reply>((resolve) => (this.settle = resolve));
    this.settle = undefined;
    if (!this.stopReason) {
      this.keepProgramAlive(false);
      this.stopAfter(IDLE_MILLISECONDS, () => new Error("The worker was idle."));
    }
    if ("error" in reply) throw reply.error;
    return reply.result;
  }

  stop(reason: Error): Promise<void> {
    this.stopReason ??= reason;
    this.keepProgramAlive(true);
    this.child.kill("SIGKILL");
    return this.ended;
  }

  private stopAfter(milliseconds: number, reason: () => Error): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.stop(reason()), milliseconds).unref();
  }

  private keepProgramAlive(isNeeded: boolean): void {
    for (const handle of [this.child, this.child.channel, this.child.stderr as Socket | null]) {
      if (isNeeded) handle?.ref();
      else handle?.unref();
    }
  }
}
