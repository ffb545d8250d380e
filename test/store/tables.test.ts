import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { confirmComment, draftComment, postedComments, sourceOf } from "../../src/store/comments.js";
import type { Database } from "../../src/store/database.js";
import { deleteExpired } from "../../src/store/expiry.js";
import { migrate } from "../../src/store/migrate.js";
import { MIGRATIONS } from "../../src/store/migrations.js";
import { openDatabase } from "../../src/store/open.js";
import { savePullRequest, type PullKey } from "../../src/store/pull-requests.js";
import { findRepository, forgetRepository, rememberRepository } from "../../src/store/repositories.js";
import { recordSuggestion, suggestionFigures } from "../../src/store/suggestions.js";
import { emptyStore, type TestStore } from "../support/databases.js";

let store: TestStore;
let database: Database;
beforeAll(async () => {
  store = await emptyStore();
  database = await openDatabase(store.location);
});
afterAll(async () => {
  await database.close();
  await store.remove();
});

const COMMENT = {
  ruleId: "rule",
  fingerprint: "f1",
  marker: "<!-- -->",
  commitSha: "c1",
  path: "it's; $1.java",
  line: 3,
  methodSignature: "A.b()",
};

async function pullIn(repositoryId: number): Promise<PullKey> {
  const pull = { repositoryId, number: 1 };
  await rememberRepository(database, { id: repositoryId, installationId: 1, owner: "example", name: "project" });
  await savePullRequest(database, pull, { state: "open", closedAt: null });
  return pull;
}

test("a comment counts once GitHub has confirmed it, and then stays as it was", async () => {
  const pull = await pullIn(2 ** 40);
  await draftComment(database, pull, COMMENT, "class A {} // \0 😀");
  expect(await postedComments(database, pull)).toEqual([]);
  await confirmComment(database, pull, "f1", 2 ** 41);
  await draftComment(database, pull, { ...COMMENT, commitSha: "c2", line: 9 }, "later");
  const [comment] = await postedComments(database, pull);
  expect(comment).toMatchObject({ ...COMMENT, id: 2 ** 41, repositoryId: 2 ** 40 });
  expect(await sourceOf(database, comment)).toBe("class A {} // \uFFFD 😀");
});

test("stored code expires, and its comment stays", async () => {
  const pull = await pullIn(2);
  await draftComment(database, pull, COMMENT, "class A {}");
  await confirmComment(database, pull, "f1", 20);
  await recordSuggestion(database, 20, "class B {}");
  await database.query("UPDATE comments SET created_at = now() - interval '10 days' WHERE id = 20");
  await database.query("UPDATE sources SET stored_at = now() - interval '10 days' WHERE repository_id = 2");
  await database.query(
    "UPDATE pull_requests SET state = 'merged', closed_at = now() - interval '1 year' WHERE repository_id = 2",
  );
  const source = () => sourceOf(database, { ...COMMENT, repositoryId: 2 });
  await deleteExpired(database, 11);
  const suggestion = () => database.query("SELECT suggestion FROM comments WHERE id = 20");
  expect([await source(), await suggestion()]).toEqual(["class A {}", [{ suggestion: "class B {}" }]]);
  await deleteExpired(database, 9);
  await database.compact();
  expect([await source(), await suggestion()]).toEqual([undefined, [{ suggestion: "" }]]);
  expect(await suggestionFigures(database, 2)).toMatchObject([{ suggested: 1 }]);
  expect(await postedComments(database, pull)).toHaveLength(1);
});

test("a repository that was transferred is not deleted by its former installation", async () => {
  await pullIn(3);
  await rememberRepository(database, { id: 3, installationId: 2, owner: "new-owner", name: "project" });
  expect(await forgetRepository(database, 3, 1)).toBe(false);
  expect(await findRepository(database, 3)).toMatchObject({ installationId: 2, owner: "new-owner" });
});

test("every table with a repository's data is emptied when the repository goes", async () => {
  const unlinked = await database.query(
    `SELECT table_name FROM information_schema.columns
     WHERE table_schema = 'public' AND column_name IN ('repository_id', 'installation_id', 'comment_id') AND NOT EXISTS (
       SELECT FROM pg_constraint WHERE conrelid = to_regclass(table_name) AND contype = 'f' AND confdeltype = 'c'
     )`,
  );
  expect(unlinked).toEqual([]);
});

test("a script that fails inside its own transaction leaves the database usable", async () => {
  await expect(database.script("BEGIN; SELECT 1 / 0; COMMIT")).rejects.toThrow("division by zero");
  expect(await database.query("SELECT 1 AS one")).toEqual([{ one: 1 }]);
});

test("migrations apply once, all or none, and an older version refuses the result", async () => {
  const newer = [...MIGRATIONS, "CREATE TABLE added (id integer)"];
  await expect(migrate(database, [...newer, "SELECT 1 / 0"])).rejects.toThrow("division by zero");
  expect(await database.query("SELECT to_regclass('added') AS name")).toEqual([{ name: null }]);
  await Promise.all([migrate(database, newer), migrate(database, newer)]);
  expect(await database.query("SELECT * FROM added")).toEqual([]);
  await expect(migrate(database)).rejects.toThrow(`has schema version ${newer.length}`);
});
