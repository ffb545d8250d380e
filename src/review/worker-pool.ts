import { pathToFileURL } from "node:url";
import { Piscina } from "piscina";

export interface PoolLimits {
  threads: number;
  /** For one task, counted from when a thread takes it up. */
  seconds: number;
  /** For one thread's JavaScript heap. */
  memoryMb: number;
}

/** A task ran past its time or memory. The message completes "It took…". */
export class LimitExceeded extends Error {
  override readonly name = "LimitExceeded";
}

const IDLE_MILLISECONDS = 5 * 60_000;

/** Runs the default export of `workerFile` on other threads. A thread that passes a limit is replaced. */
export class WorkerPool<Task, Result> {
  private readonly piscina: Piscina<Task, Result>;
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  constructor(
    workerFile: string,
    private readonly limits: PoolLimits,
  ) {
    this.piscina = new Piscina({
      filename: pathToFileURL(workerFile).href,
      minThreads: 0,
      maxThreads: limits.threads,
      idleTimeout: IDLE_MILLISECONDS,
      // An idle thread must keep turning its event loop, or its syntax trees are never freed.
      atomics: "disabled",
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: limits.memoryMb, stackSizeMb: 8 },
    });
  }

  async run(task: Task): Promise<Result> {
    await this.takeThread();
    const timeout = new AbortController();
    const timer = setTimeout(() => {
      timeout.abort();
    }, this.limits.seconds * 1000);
    try {
      return await this.piscina.run(task, { signal: timeout.signal });
    } catch (error) {
      if (timeout.signal.aborted) throw new LimitExceeded(`more than ${this.limits.seconds} seconds`);
      if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      throw new LimitExceeded(`more than ${this.limits.memoryMb} MB of memory`);
    } finally {
      clearTimeout(timer);
      this.releaseThread();
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }

  /** Tasks queue here and not in Piscina, so that waiting does not count against their time. */
  private async takeThread(): Promise<void> {
    if (this.running < this.limits.threads) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  private releaseThread(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.running--;
  }
}
