import { availableParallelism } from "node:os";
import { packageFile } from "../support/package-files.js";
import type { AnalysisRequest, Analyzer, FileAnalysis } from "./analyzer.js";
import { LimitExceeded, WorkerPool } from "../support/worker-pool.js";

export interface AnalyzerLimits {
  workers?: number;
  secondsPerFile?: number;
  memoryMb?: number;
}

/** Analyses in worker processes. A file that passes a limit comes back as a gap. */
export class AnalyzerPool implements Analyzer {
  private readonly pool: WorkerPool<AnalysisRequest, FileAnalysis>;

  constructor({
    workers = Math.min(availableParallelism(), 4),
    secondsPerFile = 60,
    memoryMb = 512,
  }: AnalyzerLimits = {}) {
    const workerFile = packageFile("dist/analysis/analysis-worker.js");
    this.pool = new WorkerPool(workerFile, { workers, seconds: secondsPerFile, memoryMb });
  }

  async analyze(request: AnalysisRequest): Promise<FileAnalysis> {
    try {
      return await this.pool.run(request);
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      return { sites: [], gaps: [{ reason: `its analysis took ${error.message}; split it, or ignore its path` }] };
    }
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
