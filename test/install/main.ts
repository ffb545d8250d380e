// Installs Precedent outside the checkout, from a tarball and from a git URL, and uses it there.
// It needs the npm registry, so it is no part of `npm test`. The git URL gives the last commit.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "../../src/support/package-files.js";
import { openPull } from "../stand-in/actions.js";
import { StandIn } from "../stand-in/stand-in.js";
import { freePort, until } from "../support/app-process.js";
import { FAULTY } from "../support/java-samples.js";

const COMMAND = "node_modules/.bin/precedent";
const checkout = packageFile(".");
const scratch = mkdtempSync(join(tmpdir(), "precedent-install-"));

function npm(folder: string, ...args: string[]): string {
  return execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd: folder,
    encoding: "utf8",
  });
}

function install(name: string, specifier: string): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  npm(folder, "install", "--prefer-offline", specifier);
  return folder;
}

function checks(folder: string): void {
  writeFileSync(join(folder, "Cache.java"), FAULTY["src/Cache.java"]);
  const run = spawnSync(COMMAND, ["check", "Cache.java"], { cwd: folder, encoding: "utf8" });
  assert.equal(run.status, 1, run.stderr);
  assert.match(run.stdout, /^Cache\.java:5:\d+: check-mkdirs/);
}

function learns(folder: string): void {
  cpSync(join(folder, "node_modules/precedent/rules/check-mkdirs"), join(folder, "rule"), { recursive: true });
  execFileSync(COMMAND, ["learn", "--check", "rule"], { cwd: folder });
}

async function serves(folder: string): Promise<void> {
  const [github, port] = [await StandIn.start(), await freePort()];
  github.webhooks.url = `http://127.0.0.1:${port}/api/github/webhooks`;
  const env = {
    PATH: process.env.PATH,
    NO_SMEE_SETUP: "true",
    HOST: "127.0.0.1",
    PORT: String(port),
    ...github.appEnvironment,
  };
  const app = spawn(COMMAND, ["serve"], { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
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
  const tarball = npm(checkout, "pack", "--pack-destination", scratch).trim().split("\n").at(-1)!;
  const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: checkout, encoding: "utf8" }).trim();
  const origins = { tarball: join(scratch, tarball), git: `git+${pathToFileURL(checkout).href}#${commit}` };
  for (const [name, specifier] of Object.entries(origins)) {
    const folder = install(name, specifier);
    checks(folder);
    learns(folder);
    await serves(folder);
    console.log(`Installed from ${name}: check, learn and serve work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
