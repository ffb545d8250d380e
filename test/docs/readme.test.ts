import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { FAULTY, Project } from "../cli/project.js";
import { StandIn } from "../stand-in/stand-in.js";
import { freePort, until } from "../support/app-process.js";
import { BRIEF_PROCESS } from "../support/brief.js";
import { emptyEmbedded } from "../support/databases.js";
import { codeBlocksOf, commandsIn } from "./markdown.js";

const app = new Project().branch().commit({ "src/Exports.java": FAULTY.replace("dir.mkdirs();", "use(new Long(1));") });
app.git("switch", "main");
app.commit({ ".github/precedent.yml": "advice: on" }).git("switch", "topic");
app.git("rebase", "main");

const env = { ...process.env, ...BRIEF_PROCESS };

async function outputOf(command: string): Promise<string> {
  const run = promisify(execFile)("sh", ["-c", command.replace("../app", '"$0"'), app.root], { env });
  // Findings end `check` with 1.
  return (
    await run.catch((error: { code: number; stdout: string }) => (error.code === 1 ? error : Promise.reject(error)))
  ).stdout;
}

async function startsTheApp(command: string): Promise<void> {
  const [github, store, port] = await Promise.all([StandIn.start(), emptyEmbedded(), freePort()]);
  const local = {
    NO_SMEE_SETUP: "true",
    WEBHOOK_PROXY_URL: "",
    DATABASE_URL: "",
    HOST: "127.0.0.1",
    PORT: String(port),
  };
  const env = { PATH: process.env.PATH, ...BRIEF_PROCESS, ...local, ...github.appEnvironment, ...store.environment };
  // In a process group of its own, to be stopped as Ctrl-C would.
  const shell = spawn("sh", ["-c", command], { env, detached: true, stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(shell, "close");
  let log = "";
  shell.stdout.on("data", (text) => (log += text));
  try {
    await until("the App to start", () => log.includes("Precedent is ready"));
    expect((await fetch(`http://127.0.0.1:${port}/healthz`)).ok).toBe(true);
  } finally {
    if (shell.pid && shell.exitCode === null) process.kill(-shell.pid, "SIGINT");
    await closed;
    await Promise.all([github.close(), store.remove()]);
  }
}

async function playsTheStory(command: string): Promise<void> {
  const [, opened, fixed, voted, next, status, reason, folder, off, suggested] = (await outputOf(command)).split("━━");
  expect(opened).toMatch(/> +\d+ +note\.moveToFirst\(\);[^]*check-movetofirst[^]*> +\d+ +edits\.moveToFirst/);
  expect(fixed).toMatch(/is resolved[^]*is open/);
  expect(voted).toMatch(
    /\[#2\] proposes[^]*Refine check-movetofirst[^]*no longer flags[^]*Spared:[^]*isFirst[^]*"Precedent rules": success/,
  );
  expect(next.match(/> +\d+ .*/g)).toEqual([expect.stringContaining("colour.moveToFirst();")]);
  expect(status).toContain("| `check-movetofirst` | 3 | 1 | 1 | 0 | 50% | 50% (1 of 2) |");
  expect(reason).toMatch(/1\. It is fine when[^]*2\. It is fine when[^]*> It is fine when .*canExecute[^]*proposes/);
  expect(folder).toMatch(/```suggestion[^]*Turn off check-createnewfile in tools\/\n/);
  expect(off).toMatch(/Turn off check-createnewfile\n[^]*3 👎/);
  expect(suggested).toMatch(/```suggestion\n.*Long\.valueOf[^]*is resolved/);
}

async function reviewsTheChange(command: string): Promise<void> {
  expect(await outputOf(command)).toMatch(/> +5 +use\(new Long\(1\)\);[^]*replace-long-constructor/);
  await expect(outputOf(command.replace("topic", "absent"))).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining("has no revision absent"),
  });
}

/** A command that is not here fails the test. */
const TRIALS: [RegExp, (command: string) => Promise<void> | void][] = [
  // These two cannot run inside the tests, and run around them.
  [/^npm (ci|test)$/, (command) => expect(readFileSync(".ci/run", "utf8")).toMatch(new RegExp(`^${command}\\b`, "m"))],
  [/^npm run demo$/, playsTheStory],
  [/^npm run demo -- /, reviewsTheChange],
  [/\.\.\/app/, async (command) => expect(await outputOf(command)).toContain("replace-long-constructor")],
  [/^npm start$/, startsTheApp],
];

test.each(codeBlocksOf("README.md").flatMap(commandsIn))(
  "%s",
  async (command) => {
    expect.hasAssertions();
    await TRIALS.find(([pattern]) => pattern.test(command))?.[1](command);
  },
  300_000,
);
