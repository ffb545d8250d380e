import { EnvironmentError } from "../app/environment.js";
import { StoreUnavailable } from "../store/database.js";
import { EXIT, UsageError, type ExitCode } from "./exit.js";

/** Time for the last log lines to be written. */
const EXIT_DELAY_MS = 200;

/** Awaits work that reads the App's variables or database. What the operator must mend becomes a usage error. */
export async function withServiceErrors<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof EnvironmentError || error instanceof StoreUnavailable
      ? new UsageError(error.message)
      : error;
  }
}

/** Ends the process after a service, even if a job that was handed back still waits for GitHub. */
export async function runService(service: Promise<void>): Promise<ExitCode> {
  try {
    await withServiceErrors(service);
    return EXIT.done;
  } finally {
    setTimeout(() => process.exit(), EXIT_DELAY_MS).unref();
  }
}
