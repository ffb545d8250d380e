import { packageFile } from "../support/package-files.js";
import type { LearningTasks } from "./learning-worker.js";
import { LimitExceeded, WorkerPool } from "../support/worker-pool.js";

/** Learns in a process of its own, which reviews never wait for. */
export class Learner {
  private readonly pool: WorkerPool<unknown, unknown>;

  constructor({ seconds = 300, memoryMb = 1024 } = {}) {
    this.pool = new WorkerPool(packageFile("dist/feedback/learning-worker.js"), { workers: 1, seconds, memoryMb });
  }

  /** A task that passes a limit is a failure like any other: trying it again would not help. */
  async run<Name extends keyof LearningTasks>(
    name: Name,
    input: Parameters<LearningTasks[Name]>[0],
  ): Promise<Awaited<ReturnType<LearningTasks[Name]>> | { failure: string }> {
    try {
      return (await this.pool.run({ name, input })) as Awaited<ReturnType<LearningTasks[Name]>>;
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      return { failure: `Learning took ${error.message}. Use fewer examples, or shorter methods.` };
    }
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
