import { expect, test } from "@jest/globals";
import { COMMANDS_PER_HOUR } from "../../../src/feedback/commands.js";
import * as people from "../../stand-in/actions.js";
import { commentOnLine, remark } from "../../stand-in/feedback-actions.js";
import type { Pull } from "../../stand-in/model.js";
import { filesOf, guarded } from "../../support/feedback-samples.js";
import { careful, careless, FAULTY, javaClass, MENDED } from "../../support/java-samples.js";
import {
  answersIn,
  examplesIn,
  pathsOf,
  proposalsIn,
  repliesTo,
  rulesCheck,
  textIn,
  useFeedbackWorld,
} from "../feedback-world.js";
import { placesOf } from "../world.js";

const { world, settle, opened, reviewed, vote } = useFeedbackWorld();

const FOLDER = ".github/precedent/rules/check-charge";
const LEARN = "/precedent learn check-charge A declined charge returns `false`: test it, @everyone.";

const shop = (name: string, ...methods: string[]) => ({
  [`src/${name}.java`]: `import com.example.pay.Wallet;\n\nclass ${name} {\n${methods.join("")}}\n`,
});
const unchecked = (name: string) => `  void ${name}(Wallet wallet, long cents) {\n    wallet.tryCharge(cents);\n  }\n`;
const checked = (name: string) =>
  `  void ${name}(Wallet wallet, long cents) {\n    if (!wallet.tryCharge(cents)) throw new IllegalStateException();\n  }\n`;
const greeting = (call: string) => `  void greet(Wallet wallet) {\n    wallet.${call}();\n  }\n`;

const BASE = { ...shop("Till", unchecked("sell")), ...shop("Renewals", unchecked("renew")) };
const FIX = shop("Till", checked("sell"));

async function command(pull: Pull, text: string, login = "maintainer"): Promise<string | undefined> {
  const before = answersIn(pull).length;
  await remark(world.github, pull, login, text);
  await settle();
  return answersIn(pull)[before];
}

test("a fix teaches a new rule, which reviews use once it is merged", async () => {
  const pull = await reviewed(FIX, BASE);
  const { repository } = pull;
  await people.mergePull(world.github, pull);
  const answer = await command(pull, LEARN);
  const [proposal] = proposalsIn(repository);
  expect(answer).toContain(`/pull/${proposal.number})`);
  expect(proposal.title).toBe("Add the rule check-charge");
  expect(pathsOf(proposal).map((path) => path.replace(/-\w{8}\./, "."))).toEqual(
    ["examples/Till-sell.after.java", "examples/Till-sell.before.java", "learned.yml", "rule.yml"].map(
      (name) => `${FOLDER}/${name}`,
    ),
  );
  expect(textIn(proposal, `${FOLDER}/rule.yml`)).toContain("A declined charge returns `false`: test it");
  expect(proposal.body).toMatch(
    /Flagged:[^`]*tryCharge[^]*What it would flag[^]*flags \d+ places? and spares \d+[^]*Renewals\.java:5/,
  );
  expect(proposal.body).not.toContain("@everyone");
  expect(rulesCheck(proposal)?.conclusion).toBe("success");

  await world.github.webhooks.deliver(
    world.github.webhooks.deliveries.findLast(({ event }) => event.name === "issue_comment")!.event,
  );
  const second = await opened(repository, shop("Renewals", checked("renew")));
  await command(second, "/precedent learn check-charge");
  expect(proposalsIn(repository).map(examplesIn)).toEqual([["Renewals", "Renewals", "Till", "Till"]]);
  expect(answersIn(pull)).toHaveLength(1);

  await people.mergePull(world.github, proposal);
  const next = await opened(repository, shop("Tips", unchecked("tip"), checked("donate")));
  expect(placesOf(next)).toEqual(["src/Tips.java:5"]);
  expect(await command(second, "/precedent learn check-charge")).toContain("already");
  expect(proposalsIn(repository)).toHaveLength(1);
});

test("a comment on a line teaches that method alone, and a closed proposal is not made again", async () => {
  const pull = await reviewed(
    shop("Till", checked("sell"), greeting("wave")),
    shop("Till", unchecked("sell"), greeting("nod")),
  );
  const onLine = async (line: number) => {
    const comment = await commentOnLine(world.github, pull, "maintainer", { path: "src/Till.java", line, body: LEARN });
    await settle();
    return repliesTo(pull, comment);
  };
  expect(await onLine(1)).toEqual([expect.stringContaining("in no Java method")]);
  expect(await onLine(5)).toEqual([expect.stringContaining("from the changed method")]);
  const [proposal] = proposalsIn(pull.repository);
  expect(textIn(proposal, pathsOf(proposal)[0])).not.toContain("greet");

  await people.closePull(world.github, proposal);
  expect(await onLine(5)).toEqual([expect.stringMatching(/#2.*not proposed again/)]);
  expect(proposalsIn(pull.repository)).toHaveLength(1);
});

test("a fix extends a library rule, which keeps its message", async () => {
  const pull = await reviewed(MENDED, FAULTY);
  expect(await command(pull, "/precedent learn check-mkdirs Another message.")).toContain("keeps the message");
  const [proposal] = proposalsIn(pull.repository);
  expect(proposal.title).toBe("Teach check-mkdirs 1 fix");
  expect(textIn(proposal, pathsOf(proposal).at(-1)!)).not.toContain("Another");
  expect(rulesCheck(proposal)?.conclusion).toBe("success");
});

test("a taught proposal gives way to a later 👍 on a finding that it would lose", async () => {
  const tested = guarded("prepare");
  const pull = await reviewed(filesOf({ Cache: tested }), filesOf({ Cache: tested.replace(/.*canWrite.*\n/, "") }));
  const other = await opened(pull.repository, filesOf({ Twin: guarded("mirror") }));
  await command(pull, "/precedent learn check-mkdirs");
  const [proposal] = proposalsIn(pull.repository);
  expect(proposal.body).toMatch(/would disappear:[^]*Twin\.java/);
  await vote(other, "Twin", "+1");
  expect(proposal).toMatchObject({ state: "closed", body: expect.stringContaining("withdrawn") });
});

test("what cannot be learned gets the reason and what to add, and changes nothing", async () => {
  const vague = (body: string) => ({ "src/Vague.java": `class Vague {\n  void run() {\n    ${body}\n  }\n}\n` });
  const pull = await reviewed(vague("if (!source().next()) return;"), vague("source().next();"));
  expect(await command(pull, "/precedent learn check-next")).toContain("add the message");
  expect(await command(pull, "/precedent learn ../../workflows Text.")).toContain("the rule's id");
  expect(await command(pull, "/precedent learn check-next Test it.")).toMatch(/could not learn[^]*receiver's type/);
  const addition = await opened(pull.repository, { "src/New.java": javaClass("New", careful("a"), careless("b")) });
  expect(await command(addition, LEARN)).toContain("no fix to learn from");
  expect(proposalsIn(pull.repository)).toEqual([]);
  const lessons = "SELECT FROM lessons WHERE repository_id = $1";
  expect(await world.read((sql) => sql.query(lessons, [pull.repository.id]))).toEqual([]);
});

test("a fix that cannot be learned leaves an open proposal as it is, message and all", async () => {
  const pull = await reviewed(FIX, { ...BASE, ...shop("Tips", checked("tip")) });
  await command(pull, LEARN);
  const [proposal] = proposalsIn(pull.repository);
  const { headSha, body } = proposal;
  const contrary = await opened(pull.repository, shop("Tips", unchecked("tip")));
  expect(await command(contrary, "/precedent learn check-charge Another message.")).toContain("has changed nothing");
  expect(proposal).toMatchObject({ headSha, body });
});

test("if GitHub refuses the branch, the answer says what to allow, and the command can be given again", async () => {
  const pull = await reviewed(FIX, BASE);
  world.github.faults.add({ on: /POST .*git\/refs$/, answer: { status: 422, message: "Repository rule violations" } });
  expect(await command(pull, LEARN)).toMatch(/rule violations[^]*`precedent\/`[^]*give the command again/);
  expect(proposalsIn(pull.repository)).toEqual([]);
  expect(await command(pull, LEARN)).toContain("/pull/2)");
});

test("anyone else's command changes nothing, and strangers get one answer between them", async () => {
  const pull = await reviewed(FIX, BASE);
  expect(await command(pull, LEARN, "stranger")).toContain("write permission");
  expect(await command(pull, LEARN, "other-stranger")).toBeUndefined();
  expect(await command(pull, `> ${LEARN}`)).toBeUndefined();
  await command(pull, LEARN, "helper[bot]");
  expect(proposalsIn(pull.repository)).toEqual([]);
  expect(pull.repository.git.text(["branch", "--list", "precedent/*"])).toBe("");
  expect(await command(pull, "/precedent help", "stranger")).toMatch(/precedent learn[^]*precedent status/);
});

test("past the hourly limit a person is told once, and others are still served", async () => {
  const pull = await reviewed(FIX, BASE);
  for (let i = 0; i < COMMANDS_PER_HOUR; i++) await remark(world.github, pull, "maintainer", "/precedent help");
  await settle();
  expect(answersIn(pull)).toHaveLength(COMMANDS_PER_HOUR);
  expect(await command(pull, LEARN)).toContain("commands an hour");
  expect(await command(pull, LEARN)).toBeUndefined();
  expect(proposalsIn(pull.repository)).toEqual([]);
  expect(await command(pull, "/precedent unlearn", "colleague")).toContain("no command `unlearn`");
});

test("a fix of another kind is refused, and not added to a rule that ignores it", async () => {
  const pull = await reviewed(FIX, BASE);
  expect(await command(pull, "/precedent learn check-mkdirs")).toContain("different fix");
  expect(proposalsIn(pull.repository)).toEqual([]);
});
