import { afterAll, beforeAll, beforeEach, expect, test } from "@jest/globals";
import type { Database } from "../../src/store/database.js";
import { openDatabase } from "../../src/store/open.js";
import { Queue, type Job, type Lane, type TakenJob } from "../../src/store/queue.js";
import { emptyPostgres, emptyStore, POSTGRES_URL, type TestStore } from "../support/databases.js";

const OPTIONS = { leaseSeconds: 60, retrySeconds: 30, runs: 3 };
let store: TestStore;
let database: Database;
let queue: Queue;

beforeAll(async () => {
  store = await emptyStore();
  database = await openDatabase(store.location);
  queue = await Queue.open(database, OPTIONS);
});
beforeEach(() => database.query("DELETE FROM pgboss.job"));
afterAll(async () => {
  await database.close();
  await store.remove();
});

const job = (subject: string, more: Partial<Job> = {}): Job => ({
  lane: "reviews",
  kind: "review",
  subject,
  installationId: 1,
  repositoryId: 1,
  payload: null,
  ...more,
});

/** Lets time pass for the jobs that wait. */
const wait = (seconds: number) =>
  database.query("UPDATE pgboss.job SET start_after = start_after - make_interval(secs => $1)", [seconds]);
/** Lets time pass for the leases. */
const stall = (seconds: number) =>
  database.query("UPDATE pgboss.job SET expire_in = expire_in - make_interval(secs => $1)", [seconds]);

async function take(lane: Lane = "reviews"): Promise<TakenJob> {
  await wait(0.01);
  return (await queue.take(lane))!;
}

async function drain(): Promise<string[]> {
  const subjects = [];
  for (let taken; (taken = await take()); await queue.finish(taken)) subjects.push(taken.subject);
  return subjects;
}

test("a job replaces its waiting twin, but not one of another repository", async () => {
  await queue.add(job("#1", { payload: "old" }));
  await queue.add(job("#1", { payload: "new" }));
  await queue.add(job("#1", { payload: "other", repositoryId: 2 }));
  expect([await take(), await take(), await take()].map((taken) => taken?.payload)).toEqual([
    "new",
    "other",
    undefined,
  ]);
});

test("twins that are added at the same moment become one", async () => {
  await Promise.all(Array.from({ length: 12 }, () => queue.add(job("#1"))));
  expect(await drain()).toEqual(["#1"]);
});

test("of twins, the earlier start counts", async () => {
  await queue.add(job("#1"), 600);
  expect(await drain()).toEqual([]);
  await queue.add(job("#1"));
  await queue.add(job("#1"), 600);
  expect(await drain()).toEqual(["#1"]);
});

test("a job waits for its running twin, without holding up others or using an attempt", async () => {
  await queue.add(job("#1"));
  const first = await take();
  await queue.add(job("#1"));
  await queue.add(job("#2"));
  expect(await drain()).toEqual(["#2"]);
  await queue.finish(first);
  await wait(2);
  expect(await take()).toMatchObject({ subject: "#1", attempt: 1 });
});

test("installations take turns", async () => {
  for (const subject of ["a1", "a2", "a3", "a4"]) await queue.add(job(subject));
  for (const subject of ["b1", "b2"]) await queue.add(job(subject, { installationId: 2 }));
  expect(await drain()).toEqual(["a1", "b1", "a2", "b2", "a3", "a4"]);
});

test("a steady trickle does not starve a backlog", async () => {
  for (const subject of ["a1", "a2", "a3"]) await queue.add(job(subject));
  const served = [];
  for (let turn = 0; turn < 6; turn++) {
    await queue.add(job(`b${turn}`, { installationId: 2 }));
    const taken = await take();
    served.push(taken.subject);
    await queue.finish(taken);
  }
  expect(served).toEqual(expect.arrayContaining(["a1", "a2", "a3"]));
});

test("lanes are apart", async () => {
  await queue.add(job("rule", { lane: "learning" }));
  expect([await take("reviews"), (await take("learning")).subject]).toEqual([undefined, "rule"]);
});

test("a failed job returns after a growing wait, with its reason, until its runs are spent", async () => {
  await queue.add(job("#1"));
  await queue.retry(await take(), "first reason");
  await wait(20);
  expect(await take()).toBeUndefined();
  await wait(41);
  const second = await take();
  expect(second).toMatchObject({ attempt: 2, lastFailure: "first reason" });
  await queue.retry(second, "second reason");
  await wait(50);
  expect(await take()).toBeUndefined();
  await wait(71);
  await queue.retry(await take(), "third reason");
  await wait(9999);
  expect(await take()).toBeUndefined();
});

test("a job whose worker shows signs of life is kept", async () => {
  await queue.add(job("#1"));
  const taken = await take();
  await stall(45);
  await queue.keepAlive(taken);
  await stall(45);
  await queue.recoverAbandoned();
  expect(await queue.keepAlive(taken)).toBe(true);
});

test("a stalled worker loses its job, and can no longer touch it", async () => {
  await queue.add(job("#1"));
  const stalled = await take();
  await stall(61);
  await queue.recoverAbandoned();
  await wait(61);
  const successor = await take();
  expect(successor).toMatchObject({ id: stalled.id, attempt: 2, lastFailure: undefined });
  expect(await queue.keepAlive(stalled)).toBe(false);
  await queue.retry(stalled, "late");
  await queue.finish(stalled);
  expect(await queue.keepAlive(successor)).toBe(true);
});

test("withdrawing an installation removes its waiting and running jobs only", async () => {
  await queue.add(job("#1"));
  const running = await take();
  await queue.add(job("#2"));
  await queue.add(job("#3", { installationId: 2 }));
  await queue.withdraw("installationId", 1);
  expect([await queue.keepAlive(running), await drain()]).toEqual([false, ["#3"]]);
});

(POSTGRES_URL ? test : test.skip)(
  "processes that start together on an empty PostgreSQL share its jobs, each once",
  async () => {
    const shared = await emptyPostgres();
    const databases = await Promise.all([1, 2, 3, 4].map(() => openDatabase(shared.location)));
    try {
      const queues = await Promise.all(databases.map((each) => Queue.open(each, OPTIONS)));
      const subjects = Array.from({ length: 40 }, (_, index) => `#${index}`);
      for (const subject of subjects) await queues[0].add(job(subject));
      const taken: string[] = [];
      await Promise.all(
        queues.map(async (each) => {
          for (let next; (next = await each.take("reviews"));) taken.push(next.subject);
        }),
      );
      expect(taken.sort()).toEqual(subjects.sort());
    } finally {
      await Promise.all(databases.map((each) => each.close()));
      await shared.remove();
    }
  },
);
