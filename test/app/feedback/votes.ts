import { expect, test } from "@jest/globals";
import { activityOf, ruleFigures } from "../../../src/store/votes.js";
import * as people from "../../stand-in/actions.js";
import { react, remark, withdrawReactions } from "../../stand-in/feedback-actions.js";
import type { Pull } from "../../stand-in/model.js";
import { Command, until } from "../../support/app-process.js";
import { filesOf, guarded } from "../../support/feedback-samples.js";
import { careful, careless, FAULTY } from "../../support/java-samples.js";
import { answersIn, commentOn, proposalsIn, useFeedbackWorld } from "../feedback-world.js";

const { world, settle, opened, reviewed, poll, vote } = useFeedbackWorld();

const figures = async (pull: Pull) => (await world.read((sql) => ruleFigures(sql, pull.repository.id)))[0];

async function stats(...args: string[]) {
  const command = new Command(["stats", ...args], world.store.environment);
  return { code: await command.exited, output: command.output };
}

test("a person has one vote, the latest; bots, deleted accounts and other reactions have none", async () => {
  const pull = await reviewed(FAULTY);
  const comment = commentOn(pull, "Cache");
  react(world.github, comment, "fickle", "-1");
  react(world.github, comment, "fickle", "+1");
  react(world.github, comment, "fickle", "heart");
  react(world.github, comment, "helper[bot]", "-1");
  comment.reactions!.push({ id: world.github.nextId(), user: null, content: "-1" });
  await vote(pull, "Cache", "confused", "unsure");
  expect(await figures(pull)).toMatchObject({ comments: 1, useful: 1, notUseful: 0, notSure: 1 });

  withdrawReactions(comment, "fickle");
  await poll(pull);
  expect(await figures(pull)).toMatchObject({ useful: 0, notSure: 1 });
  const activity = await world.read((sql) => activityOf(sql, { repositoryId: pull.repository.id, number: 1 }));
  expect(activity!.unpolledSeconds).toBeLessThan(activity!.quietSeconds);
});

test("only a writer's 👎 starts a refinement, even one that takes the place of a stranger's", async () => {
  const pull = await reviewed(filesOf({ Cache: guarded("prepare"), Logs: guarded("rotate", "canExecute") }));
  for (const login of ["author", "colleague"]) react(world.github, commentOn(pull, "Logs"), login, "+1");
  react(world.github, commentOn(pull, "Logs"), "maintainer", "-1");
  await vote(pull, "Cache", "-1", "stranger");
  expect(await figures(pull)).toMatchObject({ useful: 2, notUseful: 2 });
  expect(proposalsIn(pull.repository)).toEqual([]);
  expect(pull.comments).toHaveLength(2);

  withdrawReactions(commentOn(pull, "Cache"), "stranger");
  await vote(pull, "Cache");
  expect(proposalsIn(pull.repository)).toHaveLength(1);
});

test("`stats` and `/precedent status` show comments, votes, precision and fix rate", async () => {
  const pull = await reviewed(filesOf({ Fixed: careless("save"), Left: careless("load") }));
  await people.push(world.github, pull, filesOf({ Fixed: careful("save") }));
  await people.mergePull(world.github, pull);
  const unmerged = await opened(pull.repository, FAULTY);
  for (const login of ["author", "colleague", "maintainer"]) react(world.github, commentOn(pull, "Fixed"), login, "+1");
  await poll(pull);
  react(world.github, commentOn(unmerged, "Cache"), "author", "confused");
  await remark(world.github, unmerged, "maintainer", "/precedent status");
  await settle();
  expect(answersIn(unmerged)).toEqual([
    expect.stringContaining("| `check-mkdirs` | 3 | 3 | 0 | 1 | 75% | 50% (1 of 2) |"),
  ]);

  const repo = `Example/${pull.repository.name}`;
  expect((await stats("--repo", repo)).output).toMatch(/^check-mkdirs +3 +3 +0 +1 +75% +50% \(1 of 2\)$/m);
  expect(JSON.parse((await stats("--repo", repo, "--format", "json")).output)).toMatchObject({
    rules: [{ rule: "check-mkdirs", precision: 0.75, fixRate: 0.5 }],
    failedJobs: [],
  });
  expect(await stats("--repo", "no/such")).toMatchObject({ code: 2, output: expect.stringContaining("OWNER/NAME") });
});

test("a poll that keeps failing shows in `stats`, and polling goes on", async () => {
  const pull = await reviewed(FAULTY);
  world.github.faults.add({ on: /GET .*pulls.*comments$/, times: 3, answer: { status: 500 } });
  await vote(pull, "Cache", "+1");
  expect((await stats()).output).toMatch(/kept failing:\n.* poll-votes example\/project-\d+ #1: .*500/);
  const waiting = "SELECT FROM pgboss.job WHERE singleton_key = $1";
  expect(await world.read((sql) => sql.query(waiting, [`poll-votes ${pull.repository.id} #1`]))).toHaveLength(1);
});

test("polls stop at the installation's allowance, however much there is to read, and reviews go on", async () => {
  const pull = await reviewed(FAULTY);
  const { installation } = pull.repository;
  for (let i = 0; i < 300; i++) react(world.github, commentOn(pull, "Cache"), `reader-${i}`, "+1");
  const before = installation.quota.used;
  for (let i = 0; i < 3; i++) await poll(pull);
  // The test may straddle two windows of 70.
  expect(installation.quota.used - before).toBeLessThanOrEqual(140);
  expect((await figures(pull)).useful).toBeGreaterThan(60);
  // A poll that was cut short does not cost the pull request its place in the line.
  const activity = await world.read((sql) => activityOf(sql, { repositoryId: pull.repository.id, number: 1 }));
  expect(activity!.unpolledSeconds).toBeGreaterThan(activity!.quietSeconds);
  expect((await opened(pull.repository, FAULTY)).comments).toHaveLength(1);
});

test("a vote is found without any event, also after the pull request is closed", async () => {
  await world.restart({ PRECEDENT_POLL_SECONDS: "1" });
  const pull = await people.openPull(world.github, world.github.createRepository({}), FAULTY);
  await world.app.idle();
  await people.closePull(world.github, pull);
  await world.app.idle();
  react(world.github, commentOn(pull, "Cache"), "author", "+1");
  await until("the vote", async () => (await figures(pull)).useful === 1);

  await people.uninstall(world.github, pull.repository.installation);
  const left = await world.read((sql) => sql.query("SELECT FROM votes WHERE comment_id = $1", [pull.comments[0].id]));
  expect(left).toEqual([]);
});
