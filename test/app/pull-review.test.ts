import { afterAll, afterEach, beforeAll, describe, expect, test } from "@jest/globals";
import { localAnalyzer } from "../../src/analysis/analyzer.js";
import { postComments } from "../../src/app/post-comments.js";
import { examinePull } from "../../src/app/pull-review.js";
import { createClient, type RepositoryApi } from "../../src/github/client.js";
import { isRefusal } from "../../src/github/errors.js";
import { getPullRequest } from "../../src/github/pulls.js";
import { planReview } from "../../src/review/plan.js";
import { checkSummary } from "../../src/wording/summary.js";
import { addPull, commitToBranch, openPull, tipOf } from "../stand-in/actions.js";
import { type Fault, INTERNAL_ERROR } from "../stand-in/faults.js";
import type { Files } from "../stand-in/git.js";
import type { Pull } from "../stand-in/model.js";
import { StandIn } from "../stand-in/stand-in.js";
import { Command } from "../support/app-process.js";
import { filesOf } from "../support/feedback-samples.js";
import { careless, FAULTY, javaClass } from "../support/java-samples.js";
import { placesOf } from "./world.js";

let github: StandIn;
let token: string;
beforeAll(async () => {
  github = await StandIn.start();
  token = github.access.personalToken(github.user("maintainer"));
});
afterEach(() => github.faults.clear());
afterAll(() => github.close());

const open = (head: Files, base: Files = {}) => openPull(github, github.createRepository(base), head);

function apiOf({ repository: { owner, name: repo } }: Pull): RepositoryApi {
  return { octokit: createClient({ apiUrl: github.apiUrl }, { auth: token }), at: { owner, repo } };
}

async function examine(given: Pull, options = {}) {
  const api = apiOf(given);
  const pull = await getPullRequest(api, given.number);
  const examination = await examinePull(api, pull, localAnalyzer, options);
  const { review, configuration } = examination;
  const places = review.findings.map(({ path, line }) => `${path}:${line}`);
  return { ...examination, api, pull, places, plan: planReview(review, [], configuration.settings) };
}

test.each<[Fault["answer"], string, boolean]>([
  [
    { status: 422, errors: ["Line could not be resolved"] },
    "422 Unprocessable Entity: Line could not be resolved",
    true,
  ],
  [
    {
      status: 422,
      message: "Validation Failed",
      errors: [
        { resource: "PullRequest", code: "custom", message: "No commits between" },
        { resource: "PullRequest", field: "base", code: "invalid", value: "code of the repository" },
      ],
    },
    "422 Validation Failed: No commits between; PullRequest base invalid",
    true,
  ],
  [INTERNAL_ERROR, "An internal error occurred, please try again.", false],
])("the error for %j gives GitHub's reason", async (answer, ending, isFinal) => {
  const pull = await open({ "README.md": "" });
  github.faults.add({ on: /pulls/, answer });
  const error = await getPullRequest(apiOf(pull), 1).catch((thrown) => thrown);
  expect([error.message.slice(-ending.length), isRefusal(error)]).toEqual([ending, isFinal]);
});

describe("without GitHub's diff", () => {
  const BASE = {
    "old/Moved.java": javaClass("Moved", careless("moved")),
    "old/Edited.java": javaClass("Edited", careless("known")),
    "same/Same.java": javaClass("Same", careless("same")),
    "Gone.java": javaClass("Gone"),
  };
  const HEAD = {
    ...FAULTY,
    "old/Moved.java": null,
    "old/Edited.java": null,
    "Gone.java": null,
    "new/Moved.java": BASE["old/Moved.java"],
    "new/Edited.java": javaClass("Edited", careless("known"), careless("added")),
    "lib/x.java": { submodule: "1".repeat(40) },
  };
  const NEW = ["new/Edited.java:9", "src/Cache.java:5"];

  test.each([undefined, 2])("the trees are compared (entries listed: %s), and comments are placed", async (most) => {
    const given = await open(HEAD, BASE);
    given.baseSha = commitToBranch(given.repository, { "Later.java": javaClass("Later") });
    Object.assign(given.repository, { diffTakesTooLong: true, mostTreeEntries: most });
    const { api, pull, plan, changedPaths, troubles } = await examine(given);
    expect(changedPaths.sort()).toEqual(
      Object.keys(HEAD)
        .filter((path) => path !== "lib/x.java")
        .sort(),
    );
    expect(troubles).toEqual([expect.stringContaining("taking too long")]);
    await postComments(api, pull, plan);
    expect(placesOf(given).sort()).toEqual(NEW);
  });

  test("and without any comparison, the last attempt finds the merge base, even past 250 commits", async () => {
    const repository = github.createRepository(BASE);
    const { git } = repository;
    const topic = commitToBranch(repository, FAULTY, "topic");
    const merged = commitToBranch(repository, filesOf({ Theirs: careless("theirs") }));
    const tree = git.text(["merge-tree", "--write-tree", merged, topic]);
    commitToBranch(repository, filesOf({ Later: careless("later") }));
    const merge = git.text(["commit-tree", tree, "-p", topic, "-p", merged, "-m", "Merge"]);
    const another = "commit refs/heads/long\ncommitter a <a@example.com> 4000000000 +0000\ndata 0\n";
    git.run(["fast-import", "--quiet"], `${another}from ${merge}\n${another.repeat(260)}`);
    const pull = addPull(github, repository, git.resolve("long")!);
    github.faults.add({ on: /compare|files$/, answer: { status: 502 }, times: Infinity });
    await expect(examine(pull)).rejects.toThrow("502");
    expect(pull.baseSha).toBe(tipOf(repository));
    expect((await examine(pull, { isLastAttempt: true })).changedPaths).toEqual(["src/Cache.java"]);
  });
});

test("a submodule named like a Java file is passed over, whether it is added, moved on or replaces one", async () => {
  const at = (digit: string) => ({ submodule: digit.repeat(40) });
  const base = { "Bumped.java": at("1"), "Replaced.java": javaClass("Replaced"), "Dropped.java": at("2") };
  const head = { "Added.java": at("3"), "Bumped.java": at("4"), "Replaced.java": at("5"), "Dropped.java": null };
  const { places, review } = await examine(await open({ ...head, ...FAULTY }, base));
  expect([places, review.skipped, review.checkedFiles]).toEqual([["src/Cache.java:5"], [], 1]);
});

test("the last attempt does without the files around the change, and says so", async () => {
  const child = javaClass("Child extends Parent", careless("save"), "  void load() { inherited.mkdirs(); }\n");
  const pull = await open({ "Child.java": child }, { "Parent.java": "class Parent { java.io.File inherited; }" });
  const sha = pull.repository.git.resolve("main:Parent.java")!;
  github.faults.add({ on: ({ path }) => path.endsWith(sha), answer: { status: 500 }, times: Infinity });
  await expect(examine(pull)).rejects.toThrow("500");
  expect(await examine(pull, { isLastAttempt: true })).toMatchObject({
    places: expect.arrayContaining(["Child.java:5"]),
    troubles: [expect.stringMatching(/other files.*500/)],
  });
});

test("an old fault fails no check because the earlier version of its file did not arrive", async () => {
  const base = { ...FAULTY, ".github/precedent.yml": "fail-on-findings: true\n" };
  const pull = await open({ "src/Cache.java": `// The cache.\n${FAULTY["src/Cache.java"]}` }, base);
  pull.repository.diffTakesTooLong = true;
  const sha = pull.repository.git.resolve("main:src/Cache.java")!;
  github.faults.add({ on: ({ path }) => path.endsWith(sha), answer: { status: 500 }, times: Infinity });
  const summary = expect.stringContaining("may be older than this change");
  expect(checkSummary(await examine(pull, { isLastAttempt: true }))).toMatchObject({ conclusion: "neutral", summary });
});

test("the last attempt reviews the 3,000 files that are listed if the others cannot be found", async () => {
  const others = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`z/${index}.md`, ""]));
  const pull = await open({ ...FAULTY, ...others });
  github.faults.add({
    on: ({ path }) => path.endsWith(`trees/${pull.headSha}`),
    answer: { status: 502 },
    times: Infinity,
  });
  expect(await examine(pull, { isLastAttempt: true })).toMatchObject({
    places: ["src/Cache.java:5"],
    troubles: expect.arrayContaining([expect.stringMatching(/were not reviewed.*502/)]),
    isPartial: true,
  });
});

test("the last attempt posts even if GitHub does not say whether the pull request has changed", async () => {
  const given = await open(FAULTY);
  const { api, pull, plan } = await examine(given);
  github.faults.add({ on: /GET .*pull_number}$/, answer: { status: 502 }, times: Infinity });
  await expect(postComments(api, pull, plan)).rejects.toThrow("502");
  await postComments(api, pull, plan, { isLastAttempt: true });
  expect(placesOf(given)).toEqual(["src/Cache.java:5"]);
});

test("one comment that GitHub will not place costs no other", async () => {
  const given = await open(filesOf({ A: careless("a"), B: careless("b"), C: careless("c"), D: careless("d") }));
  const { api, pull, plan } = await examine(given);
  plan.comments[1].line = 99;
  const { unposted, failure } = await postComments(api, pull, plan);
  expect(placesOf(given)).toEqual(["src/A.java:5", "src/C.java:5", "src/D.java:5"]);
  expect([unposted, failure?.explanation]).toEqual([[plan.comments[1]], expect.stringContaining("Line could not")]);
});

test("review --post tells of a person's pending review and leaves it, and outlasts passing faults", async () => {
  const pull = await open(FAULTY);
  const post = async () => {
    const environment = { GITHUB_API_URL: github.apiUrl, GITHUB_TOKEN: token };
    const command = new Command(["review", `example/${pull.repository.name}#1`, "--post"], environment);
    await command.exited;
    return command.output;
  };
  const author = github.user("maintainer");
  pull.reviews.push({ id: github.nextId(), author, body: "A draft", commitSha: pull.headSha, state: "PENDING" });
  expect(await post()).toMatch(/one pending review.*Submit or discard your pending review/);
  expect(pull.reviews.pop()?.body).toBe("A draft");
  github.faults.add({ on: /POST .*reviews/, answer: INTERNAL_ERROR });
  github.faults.add({ on: /blobs/, answer: { status: 502 } });
  expect(await post()).toContain("Posted 1 comment.");
});
