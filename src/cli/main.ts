#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander";
import { InputError } from "../support/input-error.js";
import { EXIT, type ExitCode, UsageError } from "./exit.js";
import { manifest } from "./manifest.js";
import { ignoreClosedPipe } from "./print.js";

/** Loads a command's module only when it runs, so that `check` never pays for the solver or the server. */
function lazily<Arguments extends unknown[]>(
  load: () => Promise<{ run: (...args: Arguments) => ExitCode | Promise<ExitCode> }>,
): (...args: Arguments) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load()).run(...args);
  };
}

function formatOption(...formats: string[]): Option {
  return new Option("--format <format>", "how to print the result").choices(formats).default("text");
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function rulesOption(): Option {
  return new Option("--rules <dir>", "add a folder of rule folders (repeatable)").argParser(collect);
}

const program = new Command("precedent")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError("Run with --help for usage.")
  .exitOverride();

program
  .command("check")
  .description("check Java files and folders")
  .argument("[path...]", "files and folders (default: the working folder)")
  .option("--base <rev>", "only what changed since the merge base with this revision, as the App would comment")
  .option("--rules-from <rev>", "with --base: take the settings and rules from this revision instead")
  .addOption(
    new Option("--staged", "only what the index introduces over HEAD, for a pre-commit hook").conflicts("base"),
  )
  .addOption(
    new Option("--fix", "make the edits that pass every check, and report what is left").conflicts(["base", "staged"]),
  )
  .addOption(
    new Option("--diff", "print those edits as a patch, and write nothing").conflicts([
      "base",
      "staged",
      "fix",
      "format",
    ]),
  )
  .option("--rule <id>", "only this rule, whatever its tier and the settings (repeatable)", collect)
  .addOption(rulesOption())
  .option("--all-rules", "include the advice tier")
  .option("--include-tests", "check test sources too")
  .option("--include-generated", "check generated code too")
  .option("--include-samples", "check samples and benchmarks too")
  .addOption(formatOption("text", "json", "sarif", "github", "short"))
  .action(lazily(() => import("./commands/check.js")));

program
  .command("learn")
  .description("learn rules from their examples, and write each learned.yml")
  .argument("<rule-dir...>", "rule folders, or folders of them")
  .option("--check", "write nothing, and fail if a learned.yml would change")
  .addOption(new Option("--refresh", "take the census and the outlines from the repository again").conflicts("check"))
  .addOption(
    new Option("--from-commit <rev...>", "first add the methods that these commits changed").conflicts("check"),
  )
  .option("--method <name...>", "with --from-commit: only these methods")
  .option("--repo <dir>", "with --from-commit: the repository (default: the working folder's)")
  .option("--message <text>", "with --from-commit: the message of a new rule")
  .action(lazily(() => import("./commands/learn.js")));

program
  .command("new")
  .description("start a rule folder")
  .argument("<rule-dir>", "such as .github/precedent/rules/close-cursor")
  .option("--message <text>", "what goes wrong, and what to do")
  .action(lazily(() => import("./commands/new.js")));

program
  .command("refine")
  .description("add a false alarm to the repository's copy of a rule, and learn the rule again")
  .argument("<rule-id>")
  .requiredOption("--ok <file:line>", "a finding that is a false alarm (repeatable)", collect)
  .option("--useful <file:line>", "a finding that must still be flagged (repeatable)", collect)
  .option("--because <reason>", "what makes the code safe: a call, a line's number, or a word that refine offers")
  .option("--dry-run", "show the change and the reasons to choose from, and write nothing")
  .option("--force", "write a refinement even if it silences most of the rule's findings")
  .addOption(rulesOption())
  .action(lazily(() => import("./commands/refine.js")));

program
  .command("rules")
  .description("list the rules, and whether each is turned on")
  .addOption(rulesOption())
  .addOption(formatOption("text", "json"))
  .action(lazily(() => import("./commands/rules.js")));

program
  .command("explain")
  .description("show a rule, or why it does or does not fire on a line")
  .argument("<rule-id>")
  .argument("[file:line]")
  .addOption(rulesOption())
  .action(lazily(() => import("./commands/explain.js")));

program
  .command("graph")
  .description("show the dependence graph of the method on a line")
  .argument("<file:line>")
  .addOption(formatOption("text", "mermaid"))
  .action(lazily(() => import("./commands/graph.js")));

program
  .command("mine")
  .description("find recurring fixes in git history, and write them as candidate rules")
  .argument("<repo...>", "the folders of clones")
  .requiredOption("--out <dir>", "where to write the candidates and the report; a later run resumes from it")
  .option("--since <date>", 'only commits after this, such as 2024-01-31 or "2 years ago"')
  .option("--max-commits <n>", "only the newest commits of each repository")
  .option("--min-repos <n>", "only fixes that were made in this many repositories", "1")
  .option("--max-candidates <n>", "how many candidates to write", "40")
  .option("--include-tests", "mine test sources too")
  .option("--jobs <n>", "how many processes to use (default: one for each core)")
  .action(lazily(() => import("./commands/mine.js")));

// Commands of the App.

program
  .command("review")
  .description("review a pull request with GITHUB_TOKEN, without a server")
  .argument("<owner/repo#n>", "the pull request, or its address")
  .option("--post", "post the findings as a review")
  .addOption(formatOption("text", "json", "sarif", "github", "short"))
  .action(lazily(() => import("./commands/review.js")));

program
  .command("serve")
  .description("run the GitHub App")
  .option("--no-worker", "only receive webhooks, and leave the jobs to `precedent worker`")
  .action(lazily(() => import("./commands/serve.js")));

program
  .command("worker")
  .description("run the App's jobs, from the PostgreSQL database in DATABASE_URL")
  .option("--port <port>", "serve /healthz and /metrics on this port")
  .action(lazily(() => import("./commands/worker.js")));

program
  .command("stats")
  .description("show each rule's comments, votes, precision and fix rate, and the jobs that failed")
  .option("--repo <owner/name>", "only this repository")
  .addOption(formatOption("text", "json"))
  .action(lazily(() => import("./commands/stats.js")));

program
  .command("copy-database")
  .description("copy the App's embedded database, with its queue, to the PostgreSQL database in DATABASE_URL")
  .action(lazily(() => import("./commands/copy-database.js")));

program.hook("preAction", (_, command) => {
  // `check` opens the stream only if it has to.
  if (command.name() !== "check") process.stdout.on("error", ignoreClosedPipe);
});

program.parseAsync(process.argv).catch((error: unknown) => {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError || error instanceof UsageError) console.error(`error: ${error.message}`);
  else if (!(error instanceof CommanderError))
    console.error("Precedent failed unexpectedly. Please report this:", error);
});
