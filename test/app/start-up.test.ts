import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { StandIn } from "../stand-in/stand-in.js";
import { AppProcess, Command, freePort } from "../support/app-process.js";
import { emptyEmbedded } from "../support/databases.js";

let github: StandIn;
beforeAll(async () => void (github = await StandIn.start()));
afterAll(() => github.close());

test("without credentials, serve creates its database, shows the set-up page and saves what it is given", async () => {
  const port = await freePort();
  const { GHE_HOST, GHE_PROTOCOL } = github.appEnvironment;
  const serve = new Command(["serve"], { HOST: "127.0.0.1", PORT: String(port), GHE_HOST, GHE_PROTOCOL });
  try {
    await serve.printed(`Open http://127.0.0.1:${port}/probot`);
    expect(existsSync(join(serve.folder, ".precedent-data/database/PG_VERSION"))).toBe(true);
    const page = await (await fetch(`http://127.0.0.1:${port}/`)).text();
    expect(page).toContain("Register GitHub App");
    expect(page).toContain('"pull_requests":"write"');

    const body = JSON.stringify({ appId: "7", pem: github.access.privateKey, webhook_secret: "chosen" });
    await fetch(`http://127.0.0.1:${port}/probot/import`, { method: "POST", body });
    const saved = join(serve.folder, ".env");
    expect({ ...parseEnv(readFileSync(saved, "utf8")) }).toEqual({
      APP_ID: "7",
      PRIVATE_KEY: github.access.privateKey,
      WEBHOOK_SECRET: "chosen",
    });
    expect(statSync(saved).mode & 0o077).toBe(0);
  } finally {
    expect(await serve.stop()).toBe(0);
  }
});

test.each<[string[], Record<string, string>, string]>([
  [["serve"], { WEBHOOK_SECRET: "" }, "WEBHOOK_SECRET is not set"],
  [["serve"], { WEBHOOK_SECRET: "development" }, "anyone could forge a webhook"],
  [["serve"], { PRIVATE_KEY: "not a key" }, "The private key cannot be read"],
  [["serve"], { APP_ID: "my-app" }, "APP_ID must be a whole number"],
  [["serve"], { DATABASE_URL: "mysql://user:hunter2@127.0.0.1/db" }, "DATABASE_URL must look like"],
  [["serve"], { PRECEDENT_DATA_DIR: process.execPath }, "Set PRECEDENT_DATA_DIR to a writable folder"],
  [["serve", "--no-worker"], {}, "needs DATABASE_URL"],
  [["worker"], {}, "needs DATABASE_URL"],
])("%j refuses to start with %j", async (args, mistake, message) => {
  const command = new Command(args, { ...github.appEnvironment, ...mistake });
  expect(await command.exited).toBe(2);
  expect(command.output).toContain(message);
  expect(command.output).not.toMatch(/hunter2|\n +at /);
});

test("a second process is refused the data folder, and the port", async () => {
  const [store, otherStore] = [await emptyEmbedded(), await emptyEmbedded()];
  const first = await AppProcess.start(github, store.environment);
  try {
    const sameFolder = new Command(["serve"], { ...github.appEnvironment, ...store.environment });
    const samePort = new Command(["serve"], {
      ...github.appEnvironment,
      ...otherStore.environment,
      HOST: "127.0.0.1",
      PORT: new URL(first.url).port,
    });
    expect([await sameFolder.exited, await samePort.exited]).toEqual([2, 2]);
    expect(sameFolder.output).toContain("is in use by another Precedent process");
    expect(samePort.output).toContain("error: Cannot listen");
  } finally {
    await first.stop();
    await Promise.all([store.remove(), otherStore.remove()]);
  }
});
