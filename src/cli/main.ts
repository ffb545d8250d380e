#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { InputError } from "../rule/input-error.js";
import { EXIT, type ExitCode, UsageError } from "./exit.js";

/** Loads a command's module only when it runs, so that `check` never pays for the solver or the server. */
export function lazily<Arguments extends unknown[]>(
  load: () => Promise<{ run: (...args: Arguments) => Promise<ExitCode> }>,
): (...args: Arguments) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load()).run(...args);
  };
}

const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as {
  version: string;
  description: string;
};

const program = new Command("precedent")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError("Run with --help for usage.")
  .exitOverride();

// Commands of the App.

// A reader that stops early, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError || error instanceof UsageError) console.error(`error: ${error.message}`);
  else if (!(error instanceof CommanderError))
    console.error("Precedent failed unexpectedly. Please report this:", error);
}
