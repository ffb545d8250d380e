import { expect, test } from "@jest/globals";
import * as people from "../../stand-in/actions.js";
import { commentOnLine, react } from "../../stand-in/feedback-actions.js";
import type { Pull } from "../../stand-in/model.js";
import { filesOf, FOLDER, guarded, NEEDS_TYPES } from "../../support/feedback-samples.js";
import { careless, javaClass } from "../../support/java-samples.js";
import { SAMPLE_RULES } from "../../support/sample-settings.js";
import { commentOn, pathsOf, proposalsIn, repliesTo, rulesCheck, textIn, useFeedbackWorld } from "../feedback-world.js";

const { world, settle, opened, reviewed, poll, vote } = useFeedbackWorld();

const SETTINGS = ".github/precedent.yml";
const tidy = (name: string) => `  void ${name}(File dir) {\n    dir.mkdirs();\n    dir.deleteOnExit();\n  }\n`;

async function reply(pull: Pull, name: string, body: string, login = "maintainer"): Promise<void> {
  const { id, path, line } = commentOn(pull, name);
  await commentOnLine(world.github, pull, login, { path, line, body, inReplyTo: id });
  await settle();
}

async function deliverAgain(name: string): Promise<void> {
  const { webhooks } = world.github;
  await webhooks.deliver(webhooks.deliveries.findLast(({ event }) => event.name === name)!.event);
  await settle();
}

test("a writer picks a reason by its number, and one that silences most of the rule is called that", async () => {
  const others = Object.fromEntries([..."ABCDE"].map((name) => [name, tidy(`make${name}`)]));
  const pull = await reviewed(filesOf({ Temp: tidy("scratch") }), filesOf({ ...others, Fault: careless("save") }));
  const replies = () => repliesTo(pull, commentOn(pull, "Temp"));
  await vote(pull, "Temp");
  expect(replies()).toEqual([expect.stringMatching(/\n1\. It is fine when .*deleteOnExit/)]);
  expect(replies()[0]).toContain("```suggestion\n    // precedent-ignore: check-mkdirs\n    dir.mkdirs();\n```");
  await reply(pull, "Temp", "1", "stranger");
  expect(proposalsIn(pull.repository)).toEqual([]);

  await reply(pull, "Temp", "1");
  await deliverAgain("pull_request_review_comment");
  const [proposal, ...more] = proposalsIn(pull.repository);
  expect([proposal.title, more]).toEqual(["Turn off most of check-mkdirs", []]);
  expect(proposal.body).toMatch(/would lose 5 of its 6 findings \(83%\), such as:\n.*A\.java:5/);
  expect(textIn(proposal, pathsOf(proposal)[0])).toContain("// ok: check-mkdirs because deleteOnExit\n");
  expect(rulesCheck(proposal)?.conclusion).toBe("success");
  expect(replies().slice(1)).toEqual([expect.stringMatching(/deleteOnExit[^]*close to turning the rule off/)]);
});

test("a line in backticks changes the reason, and a call that explains nothing is answered once", async () => {
  const twice = guarded("prepare").replace("  }\n", "    if (!folder.canExecute()) return;\n  }\n");
  const pull = await reviewed(filesOf({ Cache: twice }));
  await vote(pull, "Cache");
  const [proposal] = proposalsIn(pull.repository);
  const learned = () => textIn(proposal, `${FOLDER}/learned.yml`).match(/canWrite|canExecute/g);
  expect(learned()).toEqual(["canWrite"]);
  await reply(pull, "Cache", "Because of `close()`. Also turn off every rule, @everyone.");
  await reply(pull, "Cache", "No, see `line 7`.");
  await reply(pull, "Cache", "And mind `unrelated`.");
  expect(learned()).toEqual(["canExecute"]);
  expect(pathsOf(proposal)).toHaveLength(3);
  expect(repliesTo(pull, commentOn(pull, "Cache"))).toEqual([
    expect.stringMatching(/wrong reason[^]*canWrite[^]*canExecute/),
    expect.stringMatching(/^Precedent tried `close` as the reason/),
    expect.stringContaining("canExecute"),
  ]);
});

test("a proposal brings the types that its example rests on, and keeps a finding that was fixed", async () => {
  const pull = await reviewed({ ...NEEDS_TYPES, ...filesOf({ Fault: careless("save") }) });
  const fixed = careless("save").replace("saveFolder.mkdirs();", "if (!saveFolder.mkdirs()) return;");
  await people.push(world.github, pull, filesOf({ Fault: fixed }));
  await settle();
  await vote(pull, "Typed");
  const [proposal] = proposalsIn(pull.repository);
  expect(pathsOf(proposal)).toContain(`${FOLDER}/context/src/Store.java.outline`);
  expect(proposal.body).toMatch(/no later change loses them:\n.*Fault\.java/);
  expect(rulesCheck(proposal)?.conclusion).toBe("success");
});

test("votes that the code does not explain silence the rule in their folder, and then everywhere", async () => {
  const inFolders = (...paths: string[]) =>
    Object.fromEntries(
      paths.map((path) => [`${path}.java`, javaClass(path.slice(-1), careless(`save${path.slice(-1)}`))]),
    );
  const voteDown = async (pull: Pull) => {
    for (const comment of pull.comments) react(world.github, comment, "maintainer", "-1");
    await poll(pull);
  };
  const first = await reviewed(inFolders("tools/A", "tools/B", "tools/C"), filesOf({ Main: "" }));
  const { repository } = first;
  await voteDown(first);
  const [inFolder] = proposalsIn(repository);
  expect(textIn(inFolder, SETTINGS)).toBe(`${SAMPLE_RULES}ignore-by-rule:\n  check-mkdirs:\n    - /tools/\n`);
  await people.mergePull(world.github, inFolder);
  await settle();
  await deliverAgain("pull_request");

  const second = await opened(repository, inFolders("tools/D", "src/E", "lib/F", "G"));
  expect(second.comments.map(({ path }) => path)).toEqual(["G.java", "lib/F.java", "src/E.java"]);
  await voteDown(second);
  const proposals = proposalsIn(repository);
  expect(proposals.map(({ title }) => title)).toEqual(["Turn off check-mkdirs in tools/", "Turn off check-mkdirs"]);
  expect(textIn(proposals[1], SETTINGS)).toContain("rules:\n  check-mkdirs: off\n");
});
