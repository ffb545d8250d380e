import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { copyDatabase, copyToPostgres } from "../../src/store/copy.js";
import type { Database, Sql } from "../../src/store/database.js";
import { openEmbedded } from "../../src/store/embedded/embedded.js";
import { migrate } from "../../src/store/migrate.js";
import { MIGRATIONS } from "../../src/store/migrations.js";
import { openDatabase } from "../../src/store/open.js";
import { Queue } from "../../src/store/queue.js";
import { Command } from "../support/app-process.js";
import { emptyEmbedded, emptyPostgres, emptyStore, POSTGRES_URL, type TestStore } from "../support/databases.js";

/* Without a server, the target is a second embedded database. */

const FIRST_RELEASE = MIGRATIONS.slice(0, 3);
const OPTIONS = { leaseSeconds: 60, retrySeconds: 1, runs: 5 };
const ROWS = `
  INSERT INTO installations (id, paused_until) VALUES (5000000001, '2030-01-02 03:04:05.678901+00');
  INSERT INTO removed_installations (id) VALUES (2);
  INSERT INTO repositories VALUES (3, 5000000001, 'example', 'it''s; $1');
  INSERT INTO pull_requests (repository_id, number, state) SELECT 3, n, 'open' FROM generate_series(1, 1100) n;
  INSERT INTO comments (repository_id, pull_number, fingerprint, id, rule_id, marker, commit_sha, path, line, method_signature)
    VALUES (3, 1, 'f', 9007199254740993, 'rule', '', 'c', 'A.java', 1, 'null');
  INSERT INTO sources (repository_id, commit_sha, path, text) VALUES (3, 'c', 'A.java', E'"\\\\u0000" \\x1b 😀\\r\\n');
  INSERT INTO votes VALUES (9007199254740993, 4, 'useful', true);
  INSERT INTO commands (repository_id, anchor, user_id, ordinal) VALUES (3, 'a', 4, 1);
  INSERT INTO lessons (repository_id, anchor, rule_id, lesson) VALUES (3, 'a', 'rule', '{"fixes": []}');
  INSERT INTO deeds (repository_id, name) VALUES (3, 'say a');
  INSERT INTO failed_jobs (id, kind, subject, reason) VALUES (gen_random_uuid(), 'review', '#1', 'why');
  INSERT INTO redeliveries (guid, requests) VALUES ('g', 2);
  INSERT INTO checkpoints VALUES ('deliveries', now());`;

let from: Awaited<ReturnType<typeof emptyEmbedded>>;
let to: TestStore;
let source: Database;
let target: Database;
let isSourceOpen = true;

beforeAll(async () => {
  [from, to] = [await emptyEmbedded(), await emptyStore()];
  [source, target] = [await openEmbedded(from.location.folder), await openDatabase(to.location)];
  await migrate(source, FIRST_RELEASE);
  await source.script(ROWS);
  const queue = await Queue.open(source, OPTIONS);
  const job = { lane: "reviews", kind: "review", repositoryId: 3, installationId: 5000000001 } as const;
  await queue.add({ ...job, subject: "#1", payload: { number: 1 } });
  await queue.take("reviews");
  await queue.add({ ...job, subject: "#2", payload: { number: 2 } }, 3600);
});
afterAll(async () => {
  if (isSourceOpen) await source.close();
  await target.close();
  await Promise.all([from.remove(), to.remove()]);
});

/** Every column that the source has, as text. */
async function contentOf(sql: Sql): Promise<Record<string, unknown[]>> {
  const tables = await source.query<{ name: string; columns: string }>(
    `SELECT table_name AS name, string_agg(column_name, ',') AS columns FROM information_schema.columns
     WHERE table_schema = 'public' AND table_name <> 'migrations' GROUP BY 1`,
  );
  const content: Record<string, unknown[]> = {};
  for (const { name, columns } of tables) {
    const query = `SET LOCAL TimeZone = 'UTC'; SELECT ROW(${columns})::text COLLATE "C" FROM ${name} ORDER BY 1`;
    content[name] = await sql.script(query);
  }
  return content;
}

test("a copy that fails halfway leaves no row", async () => {
  await target.script("ALTER TABLE votes ADD CONSTRAINT in_the_way CHECK (false)");
  await expect(copyDatabase(source, target)).rejects.toThrow(/in_the_way.*embedded database is unchanged/);
  expect(await target.query("SELECT FROM installations")).toEqual([]);
  await target.script("ALTER TABLE votes DROP CONSTRAINT in_the_way");
});

test("every row and job of the first release's schema arrives, once, and the source keeps its version", async () => {
  // As an App leaves it that has only been started.
  const queue = await Queue.open(target, OPTIONS);
  await queue.add({ lane: "chores", kind: "housekeeping", subject: "", payload: null });
  await target.query("INSERT INTO checkpoints VALUES ('deliveries', now())");

  await copyDatabase(source, target);
  await expect(copyDatabase(source, target)).rejects.toThrow("has rows in");
  const content = await contentOf(source);
  expect(Object.values(content).filter((rows) => rows.length === 0)).toEqual([]);
  expect(await contentOf(target)).toEqual(content);
  expect(await queue.take("reviews")).toMatchObject({ subject: "#1", attempt: 2, payload: { number: 1 } });
  expect((await queue.sizes()).map(({ due, later }) => [due, later])).toEqual([
    [0, 0],
    [0, 0],
    [0, 1],
  ]);
  await migrate(source, FIRST_RELEASE);
});

test("a folder without a database is refused, and so is one that an App holds", async () => {
  await expect(copyToPostgres(`${from.location.folder}/absent`, "")).rejects.toThrow("holds no database");
  await expect(copyToPostgres(from.location.folder, "")).rejects.toThrow("Stop the App first");
});

(POSTGRES_URL ? test : test.skip)("the command copies into a database that has no table yet", async () => {
  await source.close();
  isSourceOpen = false;
  const empty = await emptyPostgres();
  const command = new Command(["copy-database"], { ...from.environment, ...empty.environment });
  const code = await command.exited.finally(() => empty.remove());
  expect([code, command.output]).toEqual([0, expect.stringContaining("Copied 1112 rows and 2 queued jobs")]);
});
