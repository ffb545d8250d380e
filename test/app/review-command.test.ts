import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { openPull } from "../stand-in/actions.js";
import type { Pull } from "../stand-in/model.js";
import { StandIn } from "../stand-in/stand-in.js";
import { Command } from "../support/app-process.js";
import { FAULTY, MENDED } from "../support/java-samples.js";
import { placesOf } from "./world.js";

let github: StandIn;
beforeAll(async () => void (github = await StandIn.start()));
afterAll(() => github.close());

const open = (files = FAULTY) => openPull(github, github.createRepository({}), files);
const nameOf = ({ repository, number }: Pull) => `example/${repository.name}#${number}`;
const workflowToken = ({ repository }: Pull) =>
  github.access.installationToken(repository.installation, github.user("github-actions[bot]")).token;

async function review(args: string[], token = github.access.personalToken(github.user("maintainer"))) {
  const command = new Command(["review", ...args], { GITHUB_API_URL: github.apiUrl, GITHUB_TOKEN: token });
  return { code: await command.exited, output: command.output, stdout: command.stdout };
}

test("prints the findings and posts nothing", async () => {
  const pull = await open();
  expect(await review([nameOf(pull)])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/src\/Cache\.java:5:\d+: check-mkdirs/),
  });
  expect(pull.reviews).toEqual([]);
});

test("takes the pull request's address too, and prints JSON", async () => {
  const pull = await open(MENDED);
  const { code, stdout } = await review([
    `https://github.example/example/${pull.repository.name}/pull/1/files`,
    "--format",
    "json",
  ]);
  expect([code, JSON.parse(stdout).findings]).toEqual([0, []]);
});

test.each(["person", "workflow"])("--post with the token of a %s says each thing once", async (kind) => {
  const pull = await open();
  const token = kind === "workflow" ? workflowToken(pull) : undefined;
  expect((await review([nameOf(pull), "--post"], token)).output).toContain("Posted 1 comment.");
  expect((await review([nameOf(pull), "--post"], token)).output).toContain("Posted 0 comments (1 posted before).");
  expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
});

test("--post with a read-only token still prints the findings, and says what is missing", async () => {
  const pull = await open();
  pull.repository.installation.permissions.pull_requests = "read";
  const { code, output } = await review([nameOf(pull), "--post"], workflowToken(pull));
  expect(code).toBe(2);
  expect(output).toContain("check-mkdirs");
  expect(output).toContain("pull-requests: write");
});

test.each([
  ["example/project", undefined, "Write OWNER/REPO#NUMBER"],
  ["example/absent#1", undefined, "Check the name and the number"],
  ["example/absent#1", "", "GITHUB_TOKEN is not set"],
  ["example/absent#1", "ghp_wrong", "GITHUB_TOKEN is wrong"],
])("%s with token %j is explained", async (reference, token, message) => {
  expect(await review([reference], token)).toMatchObject({ code: 2, output: expect.stringContaining(message) });
});
