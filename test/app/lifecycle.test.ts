import { describe, expect, test } from "@jest/globals";
import { postedComments } from "../../src/store/comments.js";
import * as people from "../stand-in/actions.js";
import { react } from "../stand-in/feedback-actions.js";
import type { Pull } from "../stand-in/model.js";
import { until } from "../support/app-process.js";
import { emptyStore } from "../support/databases.js";
import { filesOf, guarded } from "../support/feedback-samples.js";
import { FAULTY } from "../support/java-samples.js";
import { commentOn, proposalsIn, repliesTo, useFeedbackWorld } from "./feedback-world.js";
import { checksOf, lastCheck, placesOf } from "./world.js";

const { world, reviewed, settle, vote } = useFeedbackWorld({
  PRECEDENT_LEASE_SECONDS: "8",
  PRECEDENT_ATTEMPTS: "8",
  LOG_LEVEL: "trace",
});

const open = (): Promise<Pull> => people.openPull(world.github, world.github.createRepository({}), FAULTY);
const reviewDone = (pull: Pull) => until("the check to end", () => lastCheck(pull)?.conclusion);

/** How many rows of all tables, the queue's included, mention an id. */
function rowsMentioning(id: number): Promise<number> {
  return world.read(async (sql) => {
    const tables = await sql.query<{ name: string }>(
      `SELECT schemaname || '.' || tablename AS name FROM pg_tables
       WHERE schemaname IN ('public', 'pgboss') AND tablename <> 'removed_installations'`,
    );
    let count = 0;
    for (const { name } of tables)
      count += (await sql.query(`SELECT 1 FROM ${name} t WHERE t::text LIKE $1`, [`%${id}%`])).length;
    return count;
  });
}

test("a webhook with a wrong signature is refused and starts nothing", async () => {
  const statuses: Promise<number>[] = [];
  world.github.webhooks.intercept = (event) => statuses.push(world.github.webhooks.deliver(event, "development"));
  const pull = await open();
  expect(await Promise.all(statuses)).toEqual([400]);
  expect(await rowsMentioning(pull.repository.id)).toBe(0);
  world.github.webhooks.deliveries.pop();
});

test("a body larger than any webhook is cut off", async () => {
  const event = { guid: "1", name: "ping", action: null, body: " ".repeat(30 * 1024 * 1024) };
  const sending = fetch(world.github.webhooks.url!, {
    method: "POST",
    headers: world.github.webhooks.headers(event),
    body: event.body,
  });
  await expect(sending).rejects.toThrow("fetch failed");
});

test("webhooks are also taken at /, which the set-up page registers", async () => {
  const { webhooks } = world.github;
  const usual = webhooks.url;
  webhooks.url = `${world.app.url}/`;
  const pull = await open();
  webhooks.url = usual;
  await reviewDone(pull);
  expect(lastCheck(pull).title).toBe("1 finding");
});

test("/healthz and /metrics answer, and name no repository", async () => {
  const pull = await open();
  await world.app.idle();
  const health = await fetch(`${world.app.url}/healthz`);
  expect([health.status, await health.text()]).toEqual([200, '{"status":"ok"}']);
  const metrics = await world.app.metrics();
  expect(metrics).toMatch(/precedent_comments_total [1-9]/);
  expect(metrics).toMatch(/precedent_job_seconds_count\{kind="review",outcome="done"\} [1-9]/);
  expect(metrics).not.toMatch(new RegExp(`${pull.repository.name}|${pull.repository.id}|example`));
});

test("the log is JSON lines without secrets or code, even at its most talkative and when things fail", async () => {
  const { github } = world;
  github.faults.add({ on: /POST .*reviews/, answer: { status: 500 } });
  const pull = await people.openPull(github, github.createRepository({}), FAULTY, {
    body: "prepareFolder, in the description",
  });
  await reviewDone(pull);
  await github.webhooks.deliver(github.webhooks.deliveries.at(-1)!.event, "a wrong secret");
  await world.app.idle();
  const lines = world.app.output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({
      job: "review",
      err: expect.objectContaining({ message: expect.stringContaining("500") }),
    }),
  );
  for (const secret of [github.webhooks.secret, "ghs_", "eyJ", "PRIVATE KEY", "sha256=", "prepareFolder", "mkdirs"]) {
    expect(world.app.output).not.toContain(secret);
  }
});

test("uninstalling deletes what was stored, and a late event stores nothing again", async () => {
  const [pull, other] = [await open(), await open()];
  const lateEvent = world.github.webhooks.deliveries.at(-2)!.event;
  await world.app.idle();
  expect(await rowsMentioning(pull.repository.id)).toBeGreaterThanOrEqual(4);
  await people.uninstall(world.github, pull.repository.installation);
  await world.github.webhooks.deliver(lateEvent);
  expect([await rowsMentioning(pull.repository.id), await rowsMentioning(pull.repository.installation.id)]).toEqual([
    0, 0,
  ]);

  expect(await rowsMentioning(other.repository.id)).toBeGreaterThanOrEqual(4);
  await people.withdrawRepository(world.github, other.repository);
  expect(await rowsMentioning(other.repository.id)).toBe(0);
});

test("a review survives kill -9 just after it was posted", async () => {
  world.github.faults.add({ on: /POST .*reviews/, meanwhile: () => world.app.stop("SIGKILL") });
  const pull = await open();
  await until("the review", () => pull.reviews.length);
  await world.restart();
  await reviewDone(pull);
  expect([pull.reviews.length, checksOf(pull).length, placesOf(pull)]).toEqual([1, 1, ["src/Cache.java:5"]]);
});

test("an event survives kill -9 just after it was acknowledged", async () => {
  world.github.faults.add({ on: /GET .*pull_number}$/, meanwhile: () => world.app.exited });
  const pull = await open();
  await world.app.stop("SIGKILL");
  world.github.faults.clear();
  await world.restart();
  await reviewDone(pull);
  expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
});

test("SIGTERM lets the review in progress finish", async () => {
  const { app } = world;
  world.github.faults.add({ on: /git\/blobs/, meanwhile: () => (void app.stop(), app.printed("Finishing the work")) });
  const pull = await open();
  expect(await app.exited).toBe(0);
  expect(lastCheck(pull).title).toBe("1 finding");
});

test("the App starts while GitHub is down, and then asks for the deliveries that it missed", async () => {
  const { github } = world;
  await world.app.stop();
  const pull = await open();
  const missed = github.webhooks.deliveries.at(-1)!;
  github.faults.add({ on: /./, answer: { status: 503 }, times: Infinity });
  await world.restart();
  await until("a request to fail", () => github.requests.at(-1)?.status === 503);
  expect((await fetch(`${world.app.url}/healthz`)).status).toBe(200);
  github.faults.clear();
  await reviewDone(pull);
  expect(github.requests.filter(({ route }) => route.endsWith("/attempts"))).toMatchObject([
    { path: `/app/hook/deliveries/${missed.id}/attempts` },
  ]);
});

test("with a new database, the App repeats no comment, and stores the old ones again", async () => {
  const pull = await open();
  await reviewDone(pull);
  await world.app.stop();
  await world.store.remove();
  world.store = await emptyStore();
  await world.restart();
  await people.push(world.github, pull, { "README.md": "" });
  await world.app.idle();
  expect([checksOf(pull).length, pull.comments.length]).toEqual([2, 1]);
  const stored = await world.read((sql) => postedComments(sql, { repositoryId: pull.repository.id, number: 1 }));
  expect(stored).toMatchObject([{ id: pull.comments[0].id }]);
});

describe("a proposal", () => {
  test("is made once, and told of once, when each write takes effect and then fails", async () => {
    const pull = await reviewed(filesOf({ Cache: guarded("prepare") }));
    for (const on of [/POST .*git\/refs$/, /POST .*pulls$/, /POST .*replies$/]) {
      world.github.faults.add({ on, answer: { status: 502 }, afterEffect: true });
    }
    await vote(pull, "Cache");
    const [proposal, ...others] = proposalsIn(pull.repository);
    expect(others).toEqual([]);
    expect(pull.repository.git.text(["rev-list", "--count", `main..${proposal.headSha}`])).toBe("1");
    expect(repliesTo(pull, commentOn(pull, "Cache"))).toHaveLength(1);
  });

  test("is made once if the App is killed while it opens it", async () => {
    const pull = await reviewed(filesOf({ Cache: guarded("prepare") }));
    const { app } = world;
    world.github.faults.add({ on: /POST .*pulls$/, meanwhile: () => app.stop("SIGKILL") });
    react(world.github, commentOn(pull, "Cache"), "maintainer", "-1");
    await people.announcePull(world.github, pull, "reopened");
    await app.exited;
    await world.restart();
    await settle();
    expect(proposalsIn(pull.repository)).toHaveLength(1);
    expect(repliesTo(pull, commentOn(pull, "Cache"))).toHaveLength(1);
  });
});
