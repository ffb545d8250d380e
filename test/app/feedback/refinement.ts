import { describe, expect, test } from "@jest/globals";
import * as people from "../../stand-in/actions.js";
import { react, withdrawReactions } from "../../stand-in/feedback-actions.js";
import type { Pull } from "../../stand-in/model.js";
import { filesOf, FOLDER, guarded } from "../../support/feedback-samples.js";
import { careless } from "../../support/java-samples.js";
import { SAMPLE_RULES } from "../../support/sample-settings.js";
import {
  answersIn,
  commentOn,
  examplesIn,
  pathsOf,
  proposalsIn,
  repliesTo,
  rulesCheck,
  textIn,
  useFeedbackWorld,
} from "../feedback-world.js";
import { lastCheck } from "../world.js";

const { world, settle, opened, reviewed, poll, vote } = useFeedbackWorld();

const TWO_KINDS = filesOf({ Cache: guarded("prepare"), Logs: guarded("rotate", "canExecute") });
const flaggedIn = (pull: Pull) => pull.comments.map(({ path }) => /(\w+)\.java/.exec(path)![1]);

async function proposed(): Promise<[Pull, Pull]> {
  const pull = await reviewed(TWO_KINDS);
  await vote(pull, "Cache");
  return [pull, proposalsIn(pull.repository)[0]];
}

test("a 👎 becomes a pull request, and once that is merged the same kind of code is spared and nothing else", async () => {
  const pull = await reviewed(filesOf({ Cache: guarded("prepare"), Twin: guarded("mirror"), Fault: careless("save") }));
  const { repository } = pull;
  const falseAlarm = commentOn(pull, "Cache");
  // The method is gone before anyone votes.
  await people.push(world.github, pull, filesOf({ Fault: careless("save") }), pull.baseSha);
  await vote(pull, "Fault", "+1");
  expect(proposalsIn(repository)).toEqual([]);
  await vote(pull, "Cache");

  const [proposal] = proposalsIn(repository);
  expect(pathsOf(proposal)).toEqual([
    expect.stringMatching(`^${FOLDER}/examples/Cache-prepare-`),
    expect.stringMatching(`^${FOLDER}/examples/Fault-save-`),
    `${FOLDER}/learned.yml`,
    `${FOLDER}/rule.yml`,
  ]);
  expect(textIn(proposal, pathsOf(proposal)[0])).toMatch(/\/\/ ok: check-mkdirs\n +folder\.mkdirs\(\);/);
  expect(proposal.body).toMatch(/no longer flags.*\n\n```java\n[^`]*canWrite[^]*```mermaid\n[^`]*canWrite/);
  expect(proposal.body).toContain(`/pull/1#discussion_r${falseAlarm.id}`);
  expect(proposal.body).toMatch(/3 findings.* 2 would disappear:\n.*Cache\.java.*\n.*Twin\.java/);
  expect(rulesCheck(proposal)?.conclusion).toBe("success");
  await poll(pull);
  expect(repliesTo(pull, falseAlarm)).toEqual([expect.stringContaining(`/pull/${proposal.number})`)]);

  const later = filesOf({
    Respelled:
      "  boolean open(File dir) {\n    dir.mkdirs();\n    boolean ok = dir.canWrite();\n    return ok && dir.list().length > 0;\n  }\n",
    OtherObject: "  void copy(File from, File to) {\n    to.mkdirs();\n    if (!from.canWrite()) return;\n  }\n",
  });
  expect(flaggedIn(await opened(repository, later))).toEqual(["OtherObject", "Respelled"]);
  await people.mergePull(world.github, proposal);
  expect(flaggedIn(await opened(repository, later))).toEqual(["OtherObject"]);
  expect(proposalsIn(repository)).toHaveLength(1);
});

describe("a proposal", () => {
  test("follows the votes, is closed when none is left, and comes back with them", async () => {
    const [pull, proposal] = await proposed();
    people.commitToBranch(pull.repository, { "README.md": "The default branch moves on.\n" });
    proposal.body += "\r\n\r\nSee our ticket.";
    await vote(pull, "Logs");
    expect(proposal.body).toMatch(/Logs\.java[^]*-->\n\r\nSee our ticket\.$/);
    expect(examplesIn(proposal)).toEqual(["Cache", "Logs"]);
    expect(pathsOf(proposal).filter((path) => !path.startsWith(FOLDER))).toEqual([]);

    await vote(pull, "Cache", "+1");
    expect(textIn(proposal, pathsOf(proposal)[0])).toMatch(/ruleid: check-mkdirs[^]*canWrite/);
    withdrawReactions(commentOn(pull, "Logs"), "maintainer");
    await poll(pull);
    expect(proposal).toMatchObject({ state: "closed", body: expect.stringContaining("withdrawn") });

    await vote(pull, "Logs");
    expect(proposalsIn(pull.repository).map(examplesIn)).toEqual([
      ["Cache", "Logs"],
      ["Cache", "Logs"],
    ]);
  });

  test("that was closed is not made again, nor are its examples part of the next", async () => {
    const [pull, proposal] = await proposed();
    await people.closePull(world.github, proposal);
    await vote(pull, "Cache", "-1", "colleague");
    expect(proposalsIn(pull.repository)).toHaveLength(1);
    await vote(pull, "Logs");
    expect(proposalsIn(pull.repository).map(examplesIn)).toEqual([["Cache"], ["Logs"]]);
    expect(repliesTo(pull, commentOn(pull, "Cache"))).toHaveLength(1);
  });

  test("keeps what a maintainer pushes, even during an update, and what they delete stays deleted", async () => {
    const [pull, proposal] = await proposed();
    const edits = { [`${FOLDER}/rule.yml`]: "id: check-mkdirs\nmessage: Ours.\n", [pathsOf(proposal)[0]]: null };
    let pushed = "";
    world.github.faults.add({
      on: /PATCH .*git\/refs/,
      meanwhile: () => people.push(world.github, proposal, edits).then(() => (pushed = proposal.headSha)),
    });
    await vote(pull, "Logs");
    expect(pull.repository.git.mergeBase(pushed, proposal.headSha)).toBe(pushed);
    expect(textIn(proposal, `${FOLDER}/rule.yml`)).toContain("Ours.");
    expect(examplesIn(proposal)).toEqual(["Logs"]);
    expect(rulesCheck(proposal)?.conclusion).toBe("success");

    await people.push(world.github, proposal, { [`${FOLDER}/examples/Unmarked.java`]: "class Unmarked {}\n" });
    const broken = proposal.headSha;
    await vote(pull, "Logs", "-1", "colleague");
    expect(proposal.headSha).toBe(broken);
    expect(answersIn(proposal)).toEqual([expect.stringMatching(/cannot update[^]*Unmarked\.java/)]);
  });

  test.each([
    ["its branch", /POST .*git\/refs$/, 422, "GitHub refused.*\n+.*Not here"],
    ["its pull request", /POST .*pulls$/, 403, "GitHub refused.*\n+.*Not here"],
    ["every attempt", /POST .*pulls$/, 500, "kept failing.*\n+.*Not here"],
  ])("tells the voter once if GitHub turns down %s, and is made later", async (_, on, status, told) => {
    const pull = await reviewed(TWO_KINDS);
    world.github.faults.add({ on, times: Infinity, answer: { status, message: "Not here" } });
    await vote(pull, "Cache");
    await vote(pull, "Cache", "-1", "colleague");
    expect(repliesTo(pull, commentOn(pull, "Cache"))).toEqual([expect.stringMatching(told)]);
    const waiting = "SELECT FROM pgboss.job WHERE singleton_key = $1";
    const key = `refine ${pull.repository.id} check-mkdirs`;
    expect(await world.read((sql) => sql.query(waiting, [key]))).toHaveLength(1);

    world.github.faults.clear();
    await vote(pull, "Logs");
    expect(proposalsIn(pull.repository).map(examplesIn)).toEqual([["Cache", "Logs"]]);
    expect(repliesTo(pull, commentOn(pull, "Cache")).at(-1)).toContain("/pull/2)");
  });
});

test("without a sound refinement the App says so once, shows how to suppress, and refines the rest", async () => {
  const pull = await reviewed({ ...TWO_KINDS, ...filesOf({ Plain: careless("save"), Liked: guarded("mirror") }) });
  react(world.github, commentOn(pull, "Liked"), "stranger", "+1");
  react(world.github, commentOn(pull, "Cache"), "maintainer", "-1");
  await vote(pull, "Plain");
  expect(proposalsIn(pull.repository)).toEqual([]);
  await vote(pull, "Logs");
  expect(proposalsIn(pull.repository).map(examplesIn)).toEqual([["Liked", "Logs"]]);
  expect(repliesTo(pull, commentOn(pull, "Plain"))).toEqual([
    expect.stringMatching(/no sound way.*sees nothing[^]*\/\/ precedent-ignore: check-mkdirs/),
  ]);
  expect(repliesTo(pull, commentOn(pull, "Cache"))).toEqual([
    expect.stringMatching(`voted Useful.*discussion_r${commentOn(pull, "Liked").id}`),
  ]);
});

test("anyone's pull request to a rule folder is checked against the examples", async () => {
  const [pull, proposal] = await proposed();
  const files = Object.fromEntries(pathsOf(proposal).map((path) => [path, textIn(proposal, path)]));
  const learned = `${FOLDER}/learned.yml`;
  const forged = await opened(
    pull.repository,
    { ...files, [learned]: files[learned].replace("canWrite", "canRead") },
    { fromFork: true },
  );
  expect(rulesCheck(forged)).toMatchObject({
    conclusion: "failure",
    summary: expect.stringContaining("precedent learn"),
  });
  await people.push(world.github, forged, files);
  await settle();
  const passed = rulesCheck(forged)!;
  expect(passed.conclusion).toBe("success");
  await people.rerunCheck(world.github, pull.repository, passed);
  await settle();
  expect(rulesCheck(forged)).not.toBe(passed);
  expect(rulesCheck(pull)).toBeUndefined();
});

test("after an upgrade the stored formula rules, and relearning is proposed once", async () => {
  const [, refined] = await proposed();
  const old = pathsOf(refined).map((path) => [path, textIn(refined, path).replace(/^learner: \d+/m, "learner: 0")]);
  const pull = await reviewed(TWO_KINDS, Object.fromEntries(old));
  expect(flaggedIn(pull)).toEqual(["Logs"]);
  expect(lastCheck(pull).summary).toContain("The learner has changed");
  const [proposal] = proposalsIn(pull.repository);
  expect(proposal).toMatchObject({
    title: "Learn check-mkdirs again",
    body: expect.stringContaining("same code as before"),
  });
  expect(pathsOf(proposal)).toEqual([`${FOLDER}/learned.yml`]);

  await people.closePull(world.github, proposal);
  const reworded = await opened(pull.repository, { [`${FOLDER}/rule.yml`]: "id: check-mkdirs\nmessage: Ours.\n" });
  expect(rulesCheck(reworded)?.conclusion).toBe("neutral");
  await people.mergePull(world.github, reworded);
  await settle();
  expect(proposalsIn(pull.repository)).toHaveLength(1);
});

describe("turning a rule off", () => {
  const SETTINGS = ".github/precedent.yml";
  const offProposals = (pull: Pull) => proposalsIn(pull.repository).filter(({ title }) => title.startsWith("Turn off"));

  async function withNineVotes(disliked: string): Promise<Pull> {
    const base = { [SETTINGS]: "# Ours.\nmax-comments: 5\nrules:\n  check-mkdirs: on\n" };
    const pull = await reviewed(filesOf({ Liked: careless("save"), Disliked: disliked }), base);
    for (let i = 0; i < 7; i++) react(world.github, commentOn(pull, "Liked"), `reader-${i}`, "+1");
    react(world.github, commentOn(pull, "Disliked"), "colleague", "-1");
    await vote(pull, "Disliked");
    expect(offProposals(pull)).toEqual([]);
    return pull;
  }

  test("is proposed at ten votes, takes effect at the merge, and is not proposed again for the same votes", async () => {
    const pull = await withNineVotes(careless("load"));
    await vote(pull, "Disliked", "-1", "reader-0");
    const [proposal] = offProposals(pull);
    expect(pathsOf(proposal)).toEqual([SETTINGS]);
    expect(textIn(proposal, SETTINGS)).toBe("# Ours.\nmax-comments: 5\nrules:\n  check-mkdirs: off\n");
    expect(proposal.body).toContain("3 of 10 votes");

    await people.closePull(world.github, proposal);
    await vote(pull, "Disliked", "-1", "reader-1");
    expect(offProposals(pull)).toHaveLength(1);
    expect(flaggedIn(await opened(pull.repository, TWO_KINDS))).toHaveLength(2);
    await people.mergePull(world.github, proposal);
    expect(flaggedIn(await opened(pull.repository, TWO_KINDS))).toEqual([]);
  });

  test("can still be merged after another rule was turned off", async () => {
    const pull = await reviewed(
      filesOf({ Folder: careless("save"), Empty: careless("load").replace("mkdirs", "createNewFile") }),
    );
    for (const name of ["Folder", "Empty"]) {
      for (let i = 0; i < 9; i++) react(world.github, commentOn(pull, name), `reader-${i}`, "-1");
      await vote(pull, name);
    }
    for (const proposal of offProposals(pull)) {
      await people.mergePull(world.github, proposal);
      await settle();
    }
    const [, last] = offProposals(pull);
    expect(textIn(last, SETTINGS)).toBe(SAMPLE_RULES.replace(/(mkdirs|createnewfile): on/g, "$1: off"));
    expect(rulesCheck(last)).toBeUndefined();
  });

  test("is taken back once a refinement spares what was voted down", async () => {
    const pull = await withNineVotes(guarded("load"));
    await vote(pull, "Disliked", "-1", "reader-0");
    await people.mergePull(world.github, proposalsIn(pull.repository)[0]);
    await settle();
    expect(offProposals(pull)).toMatchObject([{ state: "closed" }]);
  });
});
