import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { GitHubApp } from "../../src/github/app.js";
import { REVIEW_CHECK, createCheckRun } from "../../src/github/check-runs.js";
import type { RepositoryApi } from "../../src/github/client.js";
import { missedDeliveries } from "../../src/github/deliveries.js";
import { RateLimited } from "../../src/github/errors.js";
import { getPullRequest } from "../../src/github/pulls.js";
import { ownReviewComments, postReview } from "../../src/github/review-comments.js";
import { reviewThreads } from "../../src/github/threads.js";
import { addComment, openPull, renameRepository } from "../stand-in/actions.js";
import type { Fault } from "../stand-in/faults.js";
import type { Pull } from "../stand-in/model.js";
import { StandIn } from "../stand-in/stand-in.js";
import { APP } from "../stand-in/views.js";

let github: StandIn;
let app: GitHubApp;
beforeAll(async () => {
  github = await StandIn.start();
  app = new GitHubApp({ appId: APP.id, privateKey: github.access.privateKey }, { apiUrl: github.apiUrl });
});
afterAll(() => github.close());

const lines = (last: string) => `${"line\n".repeat(19)}${last}\n`;

async function open(beforeWrite?: () => Promise<void>): Promise<{ pull: Pull; api: RepositoryApi }> {
  const repository = github.createRepository({ "a.txt": lines("old") });
  const pull = await openPull(github, repository, { "a.txt": lines("new") });
  return {
    pull,
    api: {
      octokit: app.asInstallation(repository.installation.id, beforeWrite),
      at: { owner: repository.owner, repo: repository.name },
    },
  };
}

const reviewOn = (pull: Pull, ...commentLines: number[]) => ({
  commitSha: pull.headSha,
  body: "Review",
  comments: commentLines.map((line) => ({ path: "a.txt", line, body: "Comment" })),
});

describe("the client", () => {
  test.each<[string, Fault["answer"], number]>([
    ["retry-after", { status: 403, headers: { "retry-after": "17" } }, 17],
    [
      "the reset, on GitHub's clock",
      {
        status: 403,
        headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1000", date: new Date(900_000).toUTCString() },
      },
      100,
    ],
    ["a bare 429", { status: 429 }, 60],
    ["a secondary limit without headers", { status: 403, message: "You have exceeded a secondary rate limit" }, 60],
    ["a review that came too quickly", { status: 422, errors: ["was submitted too quickly"] }, 60],
  ])("reads the wait from %s", async (_, answer, seconds) => {
    const { api } = await open();
    github.faults.add({ on: /pulls/, answer });
    const error = await getPullRequest(api, 1).catch((thrown) => thrown);
    expect([error instanceof RateLimited, error.seconds]).toEqual([true, seconds]);
  });

  test("sends a failed write once, and its error holds neither token nor body", async () => {
    const { api, pull } = await open();
    github.faults.add({ on: /reviews/, answer: { status: 502 }, afterEffect: true });
    const error = await postReview(api, 1, reviewOn(pull, 20)).catch((thrown) => thrown);
    expect({ ...error }).toEqual({ status: 502 });
    expect(pull.reviews).toHaveLength(1);
  });

  test("does not take a listing that breaks off for an empty one", async () => {
    const { api } = await open();
    github.faults.add({ on: /comments/, answer: "cut" });
    await expect(ownReviewComments(api, 1, github.bot.login)).rejects.toThrow("GitHub did not answer");
  });

  test("reads, but does not write, when its guard objects", async () => {
    const { api, pull } = await open(() => Promise.reject(new Error("lost")));
    await getPullRequest(api, 1);
    await expect(postReview(api, 1, reviewOn(pull, 20))).rejects.toThrow("lost");
    expect(pull.reviews).toEqual([]);
  });

  test("follows a rename with writes too", async () => {
    const { api, pull } = await open();
    await renameRepository(github, pull.repository, "moved");
    await createCheckRun(api, { name: REVIEW_CHECK, headSha: (await getPullRequest(api, 1)).headSha });
    expect(pull.repository.checkRuns).toHaveLength(1);
  });

  test("pages through comments and threads", async () => {
    const { api, pull } = await open();
    for (let count = 0; count < 130; count++)
      addComment(github, pull, github.bot.login, { path: "a.txt", line: 20, body: "" });
    expect(await ownReviewComments(api, 1, await app.login())).toHaveLength(130);
    expect([...(await reviewThreads(api, 1)).keys()]).toEqual(pull.comments.map(({ id }) => id));
  });

  test("finds the events that no delivery stored, by their exact ids", async () => {
    const { webhooks } = github;
    const log = (guid: string, status: number) => webhooks.log({ guid, name: "ping", action: null, body: "" }, status);
    webhooks.deliveries.length = 0;
    log("too old", 500);
    webhooks.deliveries[0].deliveredAt = "2020-01-01T00:00:00Z";
    log("failed", 500);
    log("still at work", 202);
    log("redelivered", 0);
    for (let count = 0; count < 120; count++) log(`fine ${count}`, 200);
    log("redelivered", 200);
    expect(await missedDeliveries(app.asApp, new Date("2021-01-01"))).toMatchObject([
      { guid: "failed", id: "2305843009213693954" },
      { guid: "still at work", id: "2305843009213693955" },
    ]);
  });
});

describe("the stand-in", () => {
  test("fails a whole review for one comment outside the diff", async () => {
    const { api, pull } = await open();
    await expect(postReview(api, 1, reviewOn(pull, 20, 16))).rejects.toMatchObject({ status: 422 });
    expect(pull.comments).toEqual([]);
    await postReview(api, 1, reviewOn(pull, 20, 17));
    expect(pull.comments).toHaveLength(2);
  });

  test("holds an installation to its permissions and its repositories", async () => {
    const [{ api, pull }, other] = [await open(), await open()];
    await expect(getPullRequest({ ...api, at: other.api.at }, 1)).rejects.toMatchObject({ status: 404 });
    delete pull.repository.installation.permissions.checks;
    await expect(createCheckRun(api, { name: REVIEW_CHECK, headSha: pull.headSha })).rejects.toMatchObject({
      status: 403,
    });
  });

  test("notices requests and replies that depart from GitHub's description", async () => {
    const { api, pull } = await open();
    await expect(
      api.octokit.request("POST /repos/{owner}/{repo}/check-runs", { ...api.at, name: "no head" } as never),
    ).rejects.toMatchObject({ status: 422 });
    Object.assign(pull, { title: 7 });
    await expect(getPullRequest(api, 1)).rejects.toMatchObject({ status: 500 });
    expect(github.violations.splice(0)).toEqual([
      expect.stringContaining("head_sha"),
      expect.stringContaining("title must be string"),
    ]);
  });
});
