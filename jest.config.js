import { availableParallelism } from "node:os";

export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testEnvironment: "<rootDir>/test/support/environment.js",
  setupFiles: ["<rootDir>/test/support/shared-modules.js"],
  // One more than there are cores, since the App's tests spend much of their time waiting for retries.
  maxWorkers: Math.min(availableParallelism() + 1, 8),
  // Starting a process costs more, the larger its parent has grown.
  workerIdleMemoryLimit: "800MB",
  testTimeout: 120_000,
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.ts", "$1.js"] },
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2023", parser: { syntax: "typescript" } } }] },
};
