import { packageFile } from "../../src/support/package-files.js";

/** The demo, the soak and the benchmarks start the App as its users do. */
export const IS_TEST = process.env.JEST_WORKER_ID !== undefined;

/** Variables for a process that a test starts, and for its workers. */
export const BRIEF_PROCESS = IS_TEST
  ? { NODE_OPTIONS: `--require ${JSON.stringify(packageFile("test/harness/brief-process.cjs"))}` }
  : {};
