import { describe, expect, test } from "@jest/globals";
import { postedComments } from "../../src/store/comments.js";
import { failedJobs } from "../../src/store/failed-jobs.js";
import * as people from "../stand-in/actions.js";
import { secondaryLimit, type Fault } from "../stand-in/faults.js";
import type { Pull } from "../stand-in/model.js";
import type { WebhookEvent } from "../stand-in/webhooks.js";
import { until } from "../support/app-process.js";
import { careless, FAULTY, javaClass } from "../support/java-samples.js";
import { checksOf, lastCheck, placesOf, useWorld } from "./world.js";

const world = useWorld({ PRECEDENT_ATTEMPTS: "2", PRECEDENT_CONCURRENCY: "1" });
const BAD_GATEWAY = { status: 502 };

async function reviewedDespite(...faults: Fault[]): Promise<Pull> {
  for (const fault of faults) world.github.faults.add(fault);
  const pull = await people.openPull(world.github, world.github.createRepository({}), FAULTY);
  await world.app.idle();
  return pull;
}

async function expectOneReview(pull: Pull): Promise<void> {
  expect(pull.reviews).toHaveLength(1);
  expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
  expect(checksOf(pull)).toMatchObject([{ status: "completed", title: "1 finding" }]);
  const stored = await world.read((sql) =>
    postedComments(sql, { repositoryId: pull.repository.id, number: pull.number }),
  );
  expect(stored).toMatchObject([{ id: pull.comments[0].id }]);
}

/** Occupies the only worker until the returned function is called. */
async function occupyWorker(): Promise<() => void> {
  let release: (() => void) | undefined;
  world.github.faults.add({
    on: /GET .*pull_number}$/,
    meanwhile: () => new Promise<void>((resolve) => (release = resolve)),
  });
  await people.openPull(world.github, world.github.createRepository({}), { "README.md": "" });
  return until("the worker to be busy", () => release);
}

describe("nothing is lost or doubled", () => {
  test.each<[string, Fault]>([
    ["posting the review fails", { on: /POST .*reviews/, answer: BAD_GATEWAY }],
    ["posting the review fails after it took effect", { on: /POST .*reviews/, answer: BAD_GATEWAY, afterEffect: true }],
    [
      "creating the check run fails after it took effect",
      { on: /POST .*check-runs/, answer: BAD_GATEWAY, afterEffect: true },
    ],
    ["completing the check run fails", { on: /PATCH .*check-runs/, answer: BAD_GATEWAY }],
    ["the list of the review's comments breaks off", { on: /review_id}\/comments/, answer: "cut" }],
    ["a file cannot be fetched", { on: /git\/blobs/, answer: { status: 500 } }],
    [
      "a secondary limit strikes more often than a job has attempts",
      { on: /POST .*reviews/, answer: secondaryLimit(1), times: 3 },
    ],
  ])("when %s", async (_, fault) => {
    await expectOneReview(await reviewedDespite(fault));
  });

  test("when the token ends early", async () => {
    const pull = await reviewedDespite({
      on: /git\/blobs/,
      meanwhile: () => world.github.access.expireInstallationTokens(),
    });
    await expectOneReview(pull);
    expect(
      world.github.requests.filter(({ path }) => path.includes(`${pull.repository.installation.id}/access_tokens`)),
    ).toHaveLength(2);
  });

  test("when deliveries come twice and in reverse", async () => {
    const { github } = world;
    const events: WebhookEvent[] = [];
    github.webhooks.intercept = (event) => events.unshift(event);
    const pull = await people.openPull(github, github.createRepository({}), {
      "Gone.java": javaClass("Gone", careless("gone")),
    });
    await people.push(github, pull, { "Gone.java": null, ...FAULTY });
    for (const event of [...events, ...events]) {
      await github.webhooks.deliver(event);
      await world.app.idle();
    }
    await expectOneReview(pull);
  });

  test("when GitHub still shows the commit before the push", async () => {
    const { github } = world;
    const pull = await people.openPull(github, github.createRepository({}), { "README.md": "" }, { draft: true });
    const stale = { headSha: pull.headSha, updatedAt: "2020-01-01T00:00:00Z" };
    let fresh = {};
    github.faults.add({
      on: /GET .*pull_number}$/,
      meanwhile: () => ((fresh = { ...pull }), Object.assign(pull, stale)),
    });
    github.faults.add({ on: /GET .*pull_number}$/, meanwhile: () => Object.assign(pull, fresh) });
    pull.draft = false;
    await people.push(github, pull, FAULTY);
    await world.app.idle();
    await expectOneReview(pull);
  });
});

test("comments that GitHub refuses go into the summary", async () => {
  const pull = await reviewedDespite({ on: /POST .*reviews/, answer: { status: 422 } });
  expect(pull.reviews).toEqual([]);
  expect(lastCheck(pull).summary).toMatch(/Findings without a comment[^]*Cache\.java:5/);
});

test.each([
  ["midway", /git\/blobs/],
  ["from the start", /GET .*pull_number}$/],
])("a job that keeps failing %s ends its check with the reason, and can be re-run", async (_, on) => {
  const pull = await reviewedDespite({ on, answer: { status: 500, message: "Out of order" }, times: 2 });
  expect(checksOf(pull)).toMatchObject([
    {
      conclusion: "neutral",
      title: "The review could not be done",
      summary: expect.stringContaining("500 Out of order"),
    },
  ]);
  const [failure] = await world.read(failedJobs);
  expect(failure).toMatchObject({ kind: "review", repository: `example/${pull.repository.name}`, subject: "#1" });

  await people.rerunCheck(world.github, pull.repository, lastCheck(pull));
  await world.app.idle();
  expect([placesOf(pull), lastCheck(pull).title]).toEqual([["src/Cache.java:5"], "1 finding"]);
});

test("pushes that wait in the queue become one review", async () => {
  const release = await occupyWorker();
  const pull = await people.openPull(world.github, world.github.createRepository({}), { "one.md": "" });
  await people.push(world.github, pull, { "two.md": "" });
  await people.push(world.github, pull, FAULTY);
  expect(await world.app.metrics()).toContain('precedent_jobs{lane="reviews",state="due"} 1');
  release();
  await world.app.idle();
  await expectOneReview(pull);
});

test("one installation's flood does not keep another waiting", async () => {
  const { github } = world;
  const release = await occupyWorker();
  const [busy, quiet] = [github.createRepository({}), github.createRepository({})];
  for (let count = 0; count < 8; count++) await people.openPull(github, busy, { "README.md": "" });
  await people.openPull(github, quiet, { "README.md": "" });
  release();
  await world.app.idle();
  expect(busy.checkRuns).toHaveLength(8);
  expect(busy.checkRuns.filter(({ id }) => id < quiet.checkRuns[0].id)).toHaveLength(1);
});

test("an installation that is out of quota is left alone until the reset, while others are served", async () => {
  const { github } = world;
  const limited = github.createRepository({});
  const release = await occupyWorker();
  const waiting = [await people.openPull(github, limited, FAULTY), await people.openPull(github, limited, FAULTY)];
  const other = await people.openPull(github, github.createRepository({}), FAULTY);
  Object.assign(limited.installation.quota, { used: 5000, resetsAt: Math.ceil(Date.now() / 1000) + 5 });
  release();
  await world.app.idle();
  for (const pull of [...waiting, other]) await expectOneReview(pull);
  expect(other.reviews[0].id).toBeLessThan(limited.checkRuns[0].id);
  expect(
    github.requests.filter(({ installation, status }) => installation === limited.installation && status === 403),
  ).toHaveLength(1);
});

test("the jobs of a suspended installation are dropped, and are no failure", async () => {
  const release = await occupyWorker();
  const pull = await people.openPull(world.github, world.github.createRepository({}), FAULTY);
  pull.repository.installation.state = "suspended";
  release();
  await world.app.idle();
  expect(checksOf(pull)).toEqual([]);
  expect((await world.read(failedJobs)).map(({ repository }) => repository)).not.toContain(
    `example/${pull.repository.name}`,
  );
});
