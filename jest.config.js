import { availableParallelism } from "node:os";
import { SWC_OPTIONS } from "./test/harness/compile.js";

/** These keep their state from one test file to the next, and cannot use Jest's globals. */
const SHARED_FILES = "src/.*|test/stand-in/.*|test/support/(app-process|databases|run-program)";
const SHARED = `^${import.meta.dirname.replace(/\W/g, "\\$&")}/(${SHARED_FILES})\\.ts$`;

export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testEnvironment: "<rootDir>/test/harness/environment.js",
  testSequencer: "<rootDir>/test/harness/sequencer.js",
  // One more than there are cores, since the App's tests spend much of their time waiting for retries.
  maxWorkers: Math.min(availableParallelism() + 1, 8),
  // Starting a process costs more, the larger its parent has grown.
  workerIdleMemoryLimit: "800MB",
  // A process that has held a database and the solvers needs more than Jest's half second to end.
  workerGracefulExitTimeout: 5000,
  testTimeout: 120_000,
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.ts", "$1.js"] },
  transform: { [SHARED]: "<rootDir>/test/harness/shared-modules.js", "\\.ts$": ["@swc/jest", SWC_OPTIONS] },
};
