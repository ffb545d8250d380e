import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "@jest/globals";
import { FolderInUse, lockFolder } from "../../src/store/embedded/folder-lock.js";
import { openDatabase, readDatabase } from "../../src/store/open.js";
import { emptyEmbedded } from "../support/databases.js";

const scratch = mkdtempSync(join(tmpdir(), "lock-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const lock = (folder: string) => lockFolder(folder, (visitor: Socket) => visitor.destroy());

function folderNamed(name: string): string {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

test.each(["short", "long-".repeat(40)])("a folder has one holder at a time: %s", async (name) => {
  const folder = folderNamed(name);
  const first = await lock(folder);
  await expect(lock(folder)).rejects.toThrow(FolderInUse);
  await expect(lock(folder)).rejects.toThrow(FolderInUse);
  await first.release();
  await (await lock(folder)).release();
  expect(readdirSync(folder)).toEqual([]);
});

test("of many that start together, at most one gets the folder", async () => {
  const folder = folderNamed("race");
  const results = await Promise.allSettled(Array.from({ length: 8 }, () => lock(folder)));
  const holders = results.filter((result) => result.status === "fulfilled");
  for (const { value } of holders) await value.release();
  expect(holders.length).toBeLessThanOrEqual(1);
});

test("the lock of a killed process is no obstacle", async () => {
  const folder = folderNamed("killed");
  const holder = spawn(
    process.execPath,
    ["-e", "net.createServer().listen('lock-00.sock', () => console.log('held'))"],
    { cwd: folder },
  );
  await once(holder.stdout, "data");
  await expect(lock(folder)).rejects.toThrow(FolderInUse);
  holder.kill("SIGKILL");
  await once(holder, "exit");
  await (await lock(folder)).release();
  expect(readdirSync(folder)).toEqual([]);
});

test("a database in use can be read, but not changed, through its holder", async () => {
  const store = await emptyEmbedded();
  const database = await openDatabase(store.location);
  try {
    await database.query("INSERT INTO installations VALUES (7, '2030-01-01T00:00:00Z')");
    const rows = await readDatabase(store.location, (sql) =>
      sql.query<any>("SELECT * FROM installations WHERE id = $1", [7]),
    );
    expect(rows.map((row) => [row.id, row.paused_until.getUTCFullYear()])).toEqual([[7, 2030]]);
    await expect(readDatabase(store.location, (sql) => sql.query("DELETE FROM installations"))).rejects.toThrow(
      "read-only",
    );
  } finally {
    await database.close();
    await store.remove();
  }
});

test("reading a folder without a database creates none", async () => {
  const folder = folderNamed("empty");
  await expect(readDatabase({ folder }, async () => undefined)).rejects.toThrow("holds no database");
  expect(readdirSync(folder)).toEqual([]);
});
