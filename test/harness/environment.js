import process from "node:process";
import { setFlagsFromString } from "node:v8";
import { TestEnvironment } from "jest-environment-node";
import { importShared, withSourceLines } from "./shared-modules.js";

// Optimising the WebAssembly of the database and the solvers would cost more than it saves.
setFlagsFromString("--liftoff-only --wasm-lazy-validation");

// Tests reach no server with TLS, and reading certificates would add half to the start of each of their processes.
delete process.env.NODE_EXTRA_CA_CERTS;

export default class extends TestEnvironment {
  constructor(...settings) {
    super(...settings);
    this.global.importShared = importShared;
    // The shared modules see the real variables, so a test must set those, and not a copy.
    this.global.process.env = process.env;
  }

  handleTestEvent({ name, error }) {
    if (name !== "test_fn_failure" && name !== "hook_failure") return;
    if (typeof error?.stack === "string") error.stack = withSourceLines(error.stack);
  }
}
