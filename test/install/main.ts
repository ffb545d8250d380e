// Installs Precedent outside the checkout in each documented way, and uses it there. Arguments choose among the ways.
// It needs the npm registry, so it is no part of `npm test`. The ways that use git get the last commit.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "../../src/support/package-files.js";
import { openPull } from "../stand-in/actions.js";
import { StandIn } from "../stand-in/stand-in.js";
import { freePort, until } from "../support/app-process.js";
import { FAULTY } from "../support/java-samples.js";

const checkout = packageFile(".");
const scratch = mkdtempSync(join(tmpdir(), "precedent-install-"));
const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: checkout, encoding: "utf8" }).trim();
const gitUrl = `git+${pathToFileURL(checkout).href}#${commit}`;
/** Without what `npm run` passes on, which a user's shell does not have. */
const shellVariables = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package_|lifecycle_|config_(local_)?prefix$)/.test(name)),
);

function run(folder: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd: folder, env: shellVariables, encoding: "utf8" }).trim();
}

/** A package that does not support this Node is an error. */
function npm(folder: string, ...args: string[]): string {
  return run(
    folder,
    "npm",
    ...args,
    "--engine-strict",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
  );
}

/** Each installs into an empty folder, and returns the command. */
const WAYS: Record<string, (folder: string) => string> = {
  "global-git"(folder) {
    npm(folder, "install", "--global", "--prefix", folder, gitUrl);
    return join(folder, "bin/precedent");
  },
  "global-tarball"(folder) {
    const tarball = npm(checkout, "pack", "--pack-destination", folder).split("\n").at(-1) ?? "";
    npm(folder, "install", "--global", "--prefix", folder, `./${tarball}`);
    return join(folder, "bin/precedent");
  },
  dependency(folder) {
    writeFileSync(join(folder, "package.json"), "{}");
    npm(folder, "install", gitUrl);
    return join(folder, "node_modules/.bin/precedent");
  },
  "omit-dev"(folder) {
    run(checkout, "git", "clone", "--quiet", "--no-checkout", checkout, folder);
    run(folder, "git", "checkout", "--quiet", "--detach", commit);
    npm(folder, "ci", "--omit=dev");
    return join(folder, "dist/bin/precedent.js");
  },
  action(folder) {
    run(folder, process.execPath, packageFile("scripts/install-check.js"), folder);
    for (const name of ["probot", "typescript"]) assert(!existsSync(join(folder, "node_modules", name)), name);
    return join(folder, "dist/bin/precedent.js");
  },
};

function checks(command: string, folder: string): void {
  // A name beyond ASCII takes the native grammar, which must have been installed.
  writeFileSync(join(folder, "Cache.java"), `${FAULTY["src/Cache.java"]}\nclass Größe {}\n`);
  const args = ["check", "Cache.java", "--rule", "check-mkdirs"];
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: "utf8" });
  assert.equal(status, 1, stderr);
  assert.match(stdout, /^Cache\.java:5:\d+: check-mkdirs/);
}

function learns(command: string, folder: string): void {
  cpSync(packageFile("rules/check-mkdirs"), join(folder, "rule"), { recursive: true });
  run(folder, command, "learn", "--check", "rule");
}

async function serves(command: string, folder: string): Promise<void> {
  const [github, port] = [await StandIn.start(), await freePort()];
  github.webhooks.url = `http://127.0.0.1:${port}/api/github/webhooks`;
  const env = {
    PATH: process.env.PATH,
    NO_SMEE_SETUP: "true",
    HOST: "127.0.0.1",
    PORT: String(port),
    ...github.appEnvironment,
  };
  const app = spawn(command, ["serve"], { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(app, "close");
  let log = "";
  app.stdout.on("data", (text) => (log += text));
  try {
    await until("the App to start", () => log.includes("Precedent is ready"));
    const pull = await openPull(github, github.createRepository({}), FAULTY);
    assert.match((await until("a comment", () => pull.comments[0])).body, /mkdirs/);
  } catch (error) {
    console.error(log);
    throw error;
  } finally {
    app.kill();
    await exited;
    await github.close();
  }
}

try {
  const chosen = process.argv.slice(2);
  for (const name of chosen.length > 0 ? chosen : Object.keys(WAYS)) {
    assert(Object.hasOwn(WAYS, name), `The ways are ${Object.keys(WAYS).join(", ")}.`);
    const [installation, project] = [join(scratch, name), join(scratch, `${name}-project`)];
    for (const folder of [installation, project]) mkdirSync(folder);
    const command = WAYS[name](installation);
    checks(command, project);
    if (name !== "action") {
      learns(command, project);
      await serves(command, project);
    }
    console.log(`${name}: works.`);
    rmSync(installation, { recursive: true });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
