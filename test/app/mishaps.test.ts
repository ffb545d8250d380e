import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import type { Sql } from "../../src/store/database.js";
import { failedJobs } from "../../src/store/failed-jobs.js";
import { openDatabase, readDatabase } from "../../src/store/open.js";
import { Queue } from "../../src/store/queue.js";
import { rememberRepository } from "../../src/store/repositories.js";
import * as people from "../stand-in/actions.js";
import { type Fault, INTERNAL_ERROR } from "../stand-in/faults.js";
import { react, remark } from "../stand-in/feedback-actions.js";
import type { Files } from "../stand-in/git.js";
import type { Pull, Repository } from "../stand-in/model.js";
import { RelayStandIn } from "../stand-in/relay.js";
import { StandIn } from "../stand-in/stand-in.js";
import { AppProcess, until } from "../support/app-process.js";
import { emptyStore, type TestStore } from "../support/databases.js";
import { filesOf, FOLDER, guarded } from "../support/feedback-samples.js";
import { careful, careless, FAULTY, MENDED } from "../support/java-samples.js";
import { answersIn, commentOn, examplesIn, pathsOf, proposalsIn } from "./feedback-world.js";
import { checksOf, lastCheck, placesOf } from "./world.js";

/* These tests mostly wait for retries, so they run together, each in a repository and with faults of its own. */

/** Slower than usual, since several tests ask at once. */
const POLL_MS = 200;

let github: StandIn;
let relay: RelayStandIn;
let store: TestStore;
let app: AppProcess;
/** Has jobs queued that this version cannot read. */
let outdated: Repository;

beforeAll(async () => {
  [github, relay, store] = [await StandIn.start(), await RelayStandIn.start(), await emptyStore()];
  outdated = github.createRepository({});
  await queueJobs(outdated, [
    { kind: "review", subject: "#7", payload: { number: "seven" } },
    { kind: "review", subject: "#1", payload: { number: 1, seen: { headSha: null } } },
    { kind: "from-the-future", subject: "#8", payload: {} },
  ]);
  people.addPull(github, outdated, people.commitToBranch(outdated, FAULTY, "topic"));
  const settings = { PRECEDENT_ATTEMPTS: "2", PRECEDENT_POLL_SECONDS: "3600", WEBHOOK_PROXY_URL: relay.url };
  app = await AppProcess.start(github, { ...store.environment, ...settings });
});
afterAll(async () => {
  await app?.stop("SIGKILL");
  relay.close();
  await store.remove();
  await github.close();
});

async function queueJobs(repository: Repository, jobs: { kind: string; subject: string; payload: object }[]) {
  const { id, owner, name, installation } = repository;
  const database = await openDatabase(store.location);
  await rememberRepository(database, { id, owner, name, installationId: installation.id });
  const queue = await Queue.open(database, { leaseSeconds: 60, retrySeconds: 1, runs: 7 });
  for (const job of jobs)
    await queue.add({ ...job, lane: "reviews", repositoryId: id, installationId: installation.id });
  await database.close();
}

const read = <Result>(query: (sql: Sql) => Promise<Result>) => readDatabase(store.location, query);

/** Waits until a repository has no job left but the next poll for votes. */
async function settled({ id, installation }: Repository): Promise<void> {
  // On a busy machine a delivery can time out. The App would ask for it only after minutes.
  const failed = github.webhooks
    .undelivered()
    .filter(({ body }) => JSON.parse(body).installation.id === installation.id);
  for (const event of failed) expect(await github.webhooks.deliver(event)).toBe(200);
  const jobs = `SELECT FROM pgboss.job WHERE data->>'repositoryId' = $1 AND start_after < now() + interval '1 minute'`;
  await read(async (sql) => {
    const hasEnded = async () => (await sql.query(jobs, [String(id)])).length === 0;
    await until("the jobs to end", () => sleep(POLL_MS).then(hasEnded));
  });
}

function strike(repository: Repository, fault: Fault & { on: RegExp }, path = ""): void {
  github.faults.add({
    ...fault,
    on: (request) =>
      request.installation === repository.installation && fault.on.test(request.route) && request.path.includes(path),
  });
}

async function reviewed(files: Files, repository = github.createRepository({}), options?: people.PullOptions) {
  const pull = await people.openPull(github, repository, files, options);
  await settled(repository);
  return pull;
}

async function reviewedDespite(fault: Fault & { on: RegExp }, files: Files = FAULTY): Promise<Pull> {
  const repository = github.createRepository({});
  strike(repository, fault);
  return reviewed(files, repository);
}

async function pushed(pull: Pull, files: Files): Promise<void> {
  await people.push(github, pull, files);
  await settled(pull.repository);
}

const failuresOf = async ({ name }: Repository) =>
  (await read(failedJobs)).filter(({ repository }) => repository === `example/${name}`);

const POSTING = /POST .*reviews$/;
const ONE_FINDING = { conclusion: "neutral", title: "1 finding" };

describe("posting", () => {
  test.concurrent.each([false, true])("goes through after a passing 422 (it took effect: %s)", async (afterEffect) => {
    const pull = await reviewedDespite({ on: POSTING, answer: INTERNAL_ERROR, afterEffect });
    expect([placesOf(pull), checksOf(pull)]).toMatchObject([["src/Cache.java:5"], [ONE_FINDING]]);
  });

  test.concurrent.each<[Fault["answer"], string]>([
    [INTERNAL_ERROR, "An internal error occurred"],
    [{ status: 422, errors: ["lock prevents review"] }, "lock prevents review"],
    [{ status: 403, message: "Resource not accessible by integration" }, "not accessible"],
  ])("that keeps failing with %j leaves the findings and the reason in the summary", async (answer, reason) => {
    const pull = await reviewedDespite({ on: POSTING, answer, times: Infinity });
    const summary = expect.stringMatching(`1 comment could not be posted.*${reason}[^]*Cache.java:5`);
    expect(checksOf(pull)).toMatchObject([{ ...ONE_FINDING, summary }]);
    expect(app.output).toContain(reason);
  });

  test.concurrent("is not blocked by a pending review that a failure left", async () => {
    const pull = await reviewed({ "README.md": "" });
    pull.reviews.push({ id: github.nextId(), author: github.bot, body: "", commitSha: pull.headSha, state: "PENDING" });
    await pushed(pull, FAULTY);
    expect([placesOf(pull), pull.reviews]).toMatchObject([["src/Cache.java:5"], [{ state: "COMMENTED" }]]);
  });

  test.concurrent("does not wait for a check run that cannot be had", async () => {
    const pull = await reviewedDespite({ on: /POST .*check-runs/, answer: { status: 403 } });
    expect([placesOf(pull), checksOf(pull)]).toMatchObject([["src/Cache.java:5"], [ONE_FINDING]]);
  });

  test.concurrent(
    "an answer to a command goes through after a passing 422, and a comment that shows late",
    async () => {
      const [first, second] = [await reviewed(MENDED), await reviewed(MENDED)];
      strike(first.repository, { on: /POST .*comments$/, answer: INTERNAL_ERROR });
      strike(second.repository, { on: /GET .*issues\/comments/, answer: { status: 404 } });
      for (const pull of [first, second]) await remark(github, pull, "author", "/precedent help");
      for (const pull of [first, second]) await settled(pull.repository);
      expect([answersIn(first).length, answersIn(second).length]).toEqual([1, 1]);
    },
  );
});

describe("a clean push stays green", () => {
  const GRAPHQL_FAULT = { on: /graphql/, graphqlError: { message: "Something went wrong" } };

  test.concurrent("if its thread is resolved only later", async () => {
    const pull = await reviewed(FAULTY);
    strike(pull.repository, { ...GRAPHQL_FAULT, times: 2 });
    await pushed(pull, MENDED);
    expect([lastCheck(pull).conclusion, pull.comments[0].resolved]).toEqual(["success", true]);
  });

  test.concurrent("if its thread is never resolved, and says why", async () => {
    const pull = await reviewed(FAULTY);
    strike(pull.repository, { ...GRAPHQL_FAULT, times: 3 });
    await pushed(pull, MENDED);
    const summary = expect.stringMatching(/Threads could not be resolved.*Something went wrong/);
    expect(lastCheck(pull)).toMatchObject({ conclusion: "success", summary });
    expect(await failuresOf(pull.repository)).toMatchObject([{ kind: "move-threads" }]);
    await pushed(pull, { "README.md": "" });
    expect(pull.comments[0].resolved).toBe(true);
  });

  test.concurrent("if the earlier comments cannot be listed", async () => {
    const pull = await reviewed(FAULTY);
    strike(pull.repository, { on: /GET .*pull_number}\/comments/, answer: { status: 500 }, times: Infinity });
    await pushed(pull, MENDED);
    expect([lastCheck(pull).conclusion, pull.comments[0].resolved]).toEqual(["success", true]);
  });
});

test.concurrent("one file that GitHub keeps failing to deliver is named, and the others are reviewed", async () => {
  const repository = github.createRepository({});
  const lost = filesOf({ Lost: careful("lose") });
  const sha = repository.git.text(["hash-object", "--stdin"], lost["src/Lost.java"]);
  strike(repository, { on: /blobs/, answer: { status: 500 }, times: Infinity }, sha);
  const pull = await reviewed({ ...FAULTY, ...lost }, repository);
  expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
  const summary = expect.stringMatching(/Could not be read[^]*Lost\.java.*500/);
  expect(checksOf(pull)).toMatchObject([{ conclusion: "neutral", summary }]);
});

test.concurrent(
  "a pull request of which no file arrives is not red, even where findings would make it so",
  async () => {
    const repository = github.createRepository({ ".github/precedent.yml": "fail-on-findings: true\n" });
    const sha = repository.git.text(["hash-object", "--stdin"], MENDED["src/Cache.java"]);
    strike(repository, { on: /blobs/, answer: { status: 500 }, times: Infinity }, sha);
    const undone = {
      conclusion: "neutral",
      title: "The review could not be done",
      summary: expect.stringMatching("500"),
    };
    expect(checksOf(await reviewed(MENDED, repository))).toMatchObject([undone]);
    expect(await failuresOf(repository)).toMatchObject([{ kind: "review" }]);
  },
);

test.concurrent("rules that cannot be fetched turn neither check red, and cost no comment", async () => {
  const repository = github.createRepository({});
  const rule = "id: check-mkdirs\nmessage: Ours.\n";
  const sha = repository.git.text(["hash-object", "--stdin"], rule);
  strike(repository, { on: /blobs/, answer: { status: 500 }, times: Infinity }, sha);
  const pull = await reviewed({ ...FAULTY, [`${FOLDER}/rule.yml`]: rule }, repository);
  expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
  expect(repository.checkRuns).toMatchObject([
    { conclusion: "neutral", title: "1 finding; not all was reviewed", summary: expect.stringMatching(/missed.*500/) },
    { conclusion: "neutral", title: "The rules could not be checked" },
  ]);
});

describe("while the API is behind its webhooks", () => {
  /** The next request for the pull request shows it as it is now, with the time of the change that follows. */
  function lag(pull: Pull, stale: Partial<Pull>): void {
    strike(pull.repository, { on: /GET .*pull_number}$/, meanwhile: () => (pull.stale = stale) });
    strike(pull.repository, { on: /GET .*pull_number}$/, meanwhile: () => delete pull.stale });
  }

  test.concurrent("a push gets its check, though the time is the same", async () => {
    const pull = await reviewed({ "README.md": "" });
    lag(pull, { headSha: pull.headSha });
    await pushed(pull, FAULTY);
    expect(checksOf(pull)).toMatchObject([{ conclusion: "success" }, { ...ONE_FINDING, headSha: pull.headSha }]);
  });

  test.concurrent("a draft that was marked ready is reviewed", async () => {
    const pull = await reviewed(FAULTY, undefined, { draft: true });
    lag(pull, { draft: true });
    await people.markReady(github, pull);
    await settled(pull.repository);
    expect(checksOf(pull)).toMatchObject([ONE_FINDING]);
  });
});

test.concurrent("a layer of a stack is judged by the stack's base, not by the layer below", async () => {
  const repository = github.createRepository({});
  people.commitToBranch(repository, { ".github/precedent.yml": "rules:\n  check-mkdirs: off\n" }, "lower");
  const pull = await reviewed(FAULTY, repository, { baseBranch: "lower" });
  await people.addToStack(github, pull);
  await settled(repository);
  expect(checksOf(pull)).toMatchObject([{ conclusion: "success" }, ONE_FINDING]);
});

test.concurrent(
  "after a suspension, the review that it broke off is finished, and what was missed is reviewed",
  async () => {
    const repository = github.createRepository({});
    const quiet = await reviewed({ "README.md": "" }, repository);
    strike(repository, { on: /blobs/, meanwhile: () => people.setSuspended(github, repository.installation, true) });
    const broken = await reviewed(FAULTY, repository);
    expect(checksOf(broken)).toMatchObject([{ status: "in_progress" }]);
    await people.push(github, quiet, FAULTY);
    const unheard = await people.openPull(github, repository, FAULTY);

    await people.setSuspended(github, repository.installation, false);
    await settled(repository);
    await until("the reviews", () => [broken, quiet, unheard].every((pull) => lastCheck(pull)?.title === "1 finding"));
    expect([checksOf(broken).length, broken.comments.length, await failuresOf(repository)]).toEqual([1, 1, []]);
  },
);

test.concurrent(
  "jobs that cannot be read show among the failures, and a review does without a malformed event",
  async () => {
    await settled(outdated);
    expect(checksOf(outdated.pulls[0])).toMatchObject([ONE_FINDING]);
    expect((await failuresOf(outdated)).map(({ subject, reason }) => `${subject} ${reason}`).sort()).toEqual([
      expect.stringMatching(/^#7 .*not valid \(number/),
      expect.stringMatching(/^#8 .*knows no job/),
    ]);
  },
);

test.concurrent("a proposal never brings a change to the workflows onto its branch", async () => {
  const repository = Object.assign(github.createRepository({}), { writers: ["maintainer"] });
  const files = filesOf({ Cache: guarded("prepare"), Logs: guarded("rotate", "canExecute"), Fault: careless("save") });
  const pull = await reviewed(files, repository);
  const vote = async (name: string, content: "+1" | "-1") => {
    react(github, commentOn(pull, name), "maintainer", content);
    await remark(github, pull, "author", "Thanks.");
    await settled(repository);
  };
  await vote("Cache", "-1");
  people.commitToBranch(repository, { ".github/workflows/ci.yml": "on: push\n" });
  await vote("Logs", "-1");
  expect(proposalsIn(repository).map(examplesIn)).toEqual([["Cache", "Logs"]]);
  expect(pathsOf(proposalsIn(repository)[0]).filter((path) => !path.startsWith(FOLDER))).toEqual([]);

  // Now it would conflict without the merge.
  people.commitToBranch(repository, { [`${FOLDER}/rule.yml`]: "id: check-mkdirs\nmessage: Ours.\n" });
  await vote("Cache", "+1");
  const [first, second] = proposalsIn(repository);
  // The finding that is now Useful joins the examples as a fault.
  expect([first.state, second.state, examplesIn(second)]).toEqual(["closed", "open", ["Cache", "Logs"]]);
});

test("webhooks arrive through a relay, also after it was away, and only if they are signed", async () => {
  relay.refusals = 1;
  relay.dropListeners();
  await app.printed("The relay is back");
  github.webhooks.url = relay.url;
  for (const junk of ["not JSON", "{}"]) relay.emit(junk);
  github.webhooks.intercept = (event) => void github.webhooks.deliver(event, "another secret");
  const forged = await people.openPull(github, github.createRepository({}), FAULTY);
  await app.printed("signature does not match");
  github.webhooks.intercept = undefined;

  const pull = await people.openPull(github, github.createRepository({}), FAULTY, { title: "Caché <ü> 😀" });
  await until("the review", () => lastCheck(pull)?.conclusion);
  expect([placesOf(pull), checksOf(forged)]).toEqual([["src/Cache.java:5"], []]);
  expect(app.output).not.toContain("secret-channel");
  expect(await app.stop()).toBe(0);
});
