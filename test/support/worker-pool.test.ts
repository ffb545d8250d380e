import { resolve } from "node:path";
import { AnalyzerPool } from "../../src/analysis/analyzer-pool.js";
import { localAnalyzer, requestFor } from "../../src/analysis/analyzer.js";
import { libraryRules } from "../../src/rulebook/library.js";
import { LimitExceeded, type PoolLimits, WorkerPool } from "../../src/support/worker-pool.js";
import { javaClass } from "../review/support.js";

const open: { close(): Promise<void> }[] = [];
afterEach(() => Promise.all(open.splice(0).map((pool) => pool.close())));

function poolWith(limits: Partial<PoolLimits>): WorkerPool<string, unknown> {
  const pool = new WorkerPool<string, unknown>(resolve("test/support/unruly-worker.js"), {
    workers: 1,
    seconds: 60,
    memoryMb: 64,
    ...limits,
  });
  open.push(pool);
  return pool;
}

test("workers are reused, and no more are started than allowed", async () => {
  const pool = poolWith({ workers: 2 });
  const workers = await Promise.all(Array.from({ length: 8 }, () => pool.run("identify")));
  expect(new Set(workers).size).toBe(2);
});

test.each([
  ["parseForever", { seconds: 3 }, new LimitExceeded("more than 3 seconds")],
  ["hoard", {}, new LimitExceeded("more than 64 MB of memory")],
  ["exit", {}, "ended unexpectedly (3)"],
  ["fail", {}, "no luck"],
])("the task %s fails alone", async (task, limits, error) => {
  const pool = poolWith(limits);
  const [unruly, next] = [pool.run(task), pool.run("identify")];
  await expect(unruly).rejects.toThrow(error);
  await expect(next).resolves.toEqual(expect.any(Number));
});

test("closing rejects the tasks that run or wait", async () => {
  const pool = poolWith({});
  const outcomes = Promise.allSettled([pool.run("nap"), pool.run("nap")]);
  await pool.close();
  expect(await outcomes).toMatchObject([{ status: "rejected" }, { status: "rejected" }]);
});

test("a pool finds what the local analyzer does, and names a file that passes its limit", async () => {
  const request = requestFor(javaClass("void save(File dir) { dir.mkdirs(); }"), await libraryRules());
  const [patient, hasty] = [new AnalyzerPool(), new AnalyzerPool({ secondsPerFile: 0.001 })];
  open.push(patient, hasty);
  const expected = await localAnalyzer.analyze(request);
  expect(expected.sites).toHaveLength(1);
  expect(await patient.analyze(request)).toEqual(expected);
  expect(await hasty.analyze(request)).toEqual({
    sites: [],
    gaps: [{ reason: expect.stringContaining("more than 0.001 seconds") }],
  });
});
