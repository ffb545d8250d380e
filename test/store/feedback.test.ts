import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { countCommand, lessonsOf, saveLesson } from "../../src/store/commands.js";
import type { Database } from "../../src/store/database.js";
import { isDone, markDone } from "../../src/store/deeds.js";
import { deleteExpired } from "../../src/store/expiry.js";
import { openDatabase } from "../../src/store/open.js";
import { forgetInstallation, rememberRepository } from "../../src/store/repositories.js";
import { spendPollRequest } from "../../src/store/votes.js";
import { emptyStore, type TestStore } from "../support/databases.js";

let store: TestStore, database: Database;

beforeAll(async () => {
  store = await emptyStore();
  database = await openDatabase(store.location);
});
afterAll(async () => {
  await database.close();
  await store.remove();
});

/** A repository in an installation of the same id, with a command that taught a lesson and was answered. */
async function taughtRepository(id: number): Promise<void> {
  await rememberRepository(database, { id, installationId: id, owner: "example", name: `project-${id}` });
  const lesson = { command: { pullNumber: 1, id: 2 }, message: "With \0 in it.", path: "A.java", fixes: [] };
  await countCommand(database, id, "first", 7);
  await saveLesson(database, { repositoryId: id, anchor: "first", ruleId: "r" }, lesson);
  await markDone(database, id, "answer");
}

const rowsOf = async (id: number) => ({
  lessons: (await lessonsOf(database, id, "r")).length,
  deed: await isDone(database, id, "answer"),
  commands: (await database.query("SELECT FROM commands WHERE repository_id = $1", [id])).length,
});

const age = (id: number, interval: string) =>
  database.script(`UPDATE lessons SET stored_at = now() - interval '${interval}' WHERE repository_id = ${id};
    UPDATE deeds SET done_at = now() - interval '${interval}' WHERE repository_id = ${id};
    UPDATE commands SET received_at = now() - interval '${interval}' WHERE repository_id = ${id}`);

test("lessons, commands and deeds expire, and go with their installation", async () => {
  for (const id of [1, 2, 3]) await taughtRepository(id);
  await age(1, "91 days");
  await forgetInstallation(database, 2);
  await deleteExpired(database, 90);
  const none = { lessons: 0, deed: false, commands: 0 };
  expect([await rowsOf(1), await rowsOf(2), await rowsOf(3)]).toEqual([
    none,
    none,
    { lessons: 1, deed: true, commands: 1 },
  ]);
});

test("a person's commands are counted for an hour, and a repeated delivery is not", async () => {
  await taughtRepository(4);
  const count = (anchor: string, userId = 7) => countCommand(database, 4, anchor, userId);
  expect([await count("second"), await count("first"), await count("another's", 8)]).toEqual([2, 1, 1]);
  await age(4, "61 minutes");
  expect(await count("third")).toBe(1);
});

test("each installation has an allowance for polls, which the next window renews", async () => {
  for (const id of [5, 6]) await taughtRepository(id);
  const isAllowed = async (id: number) =>
    (await spendPollRequest(database, id, { requests: 1, seconds: 10 ** 9 })) === 0;
  expect([await isAllowed(5), await isAllowed(5), await isAllowed(6)]).toEqual([true, false, true]);
  await database.query("UPDATE installations SET poll_window = poll_window - 1");
  expect(await isAllowed(5)).toBe(true);
});
