import { filesInMemory } from "../../src/java/repository/repository-files.js";
import { learnInRepository } from "../../src/survey/learn-in-repository.js";
import { learnRule } from "../../src/learn/learn-rule.js";
import { printLearned } from "../../src/rule/learned-file.js";
import { exampleFiles, expectVerdicts, inClass } from "../support/engine.js";

/** All three faults happen in a loop. Only other code can tell whether that is the point. */
const examples = exampleFiles(
  ["for (File f : all)", "while (more())", "for (int n = 0; n < 9; n++)"].map(
    (loop, i) => `void m${i}(Mailer out, List<File> all) { ${loop} out.[[dispatch|enqueue]](next${i}()); }`,
  ),
);

function repositoryOf(bodies: string[]) {
  const files = [
    {
      path: "Mailer.java",
      text: "class Mailer { void dispatch(Object mail) { send(mail); } void enqueue(Object mail) {} }",
    },
    ...bodies.map((body, i) => ({ path: `Job${i}.java`, text: inClass(`void run(Mailer out) {\n${body} }`) })),
  ];
  return { files: filesInMemory(files), paths: files.map(({ path }) => path) };
}

const [ONCE, LOOPING] = ["out.dispatch(mail());", "while (more()) out.dispatch(mail());"];
const probes = (mark) => `void looping(Mailer m) { do m.dispatch(mail()); while (more()); } // !
  void once(Mailer m) { m.dispatch(mail()); }${mark}`;

test("what the faults share is a reason where it is rare", async () => {
  const code = repositoryOf([...Array(60).fill(ONCE), LOOPING]);
  const { rule, trial } = await learnInRepository({ id: "r", examples }, code, false);
  await expectVerdicts(rule.formula, probes(""));
  expect(trial.flagged).toMatchObject([{ file: "Job60.java", line: 2, code: `${LOOPING} }`.concat(" }") }]);
  expect(trial.spared).toHaveLength(60);
});

test("what the faults share is chance where it is common", async () => {
  const code = repositoryOf([...Array(20).fill(ONCE), ...Array(15).fill(LOOPING)]);
  await expectVerdicts((await learnInRepository({ id: "r", examples }, code, false)).rule.formula, probes(" // !"));
});

test("the folder alone gives the same rule, and keeps it when the repository changes", async () => {
  const { rule, context } = await learnInRepository({ id: "r", examples }, repositoryOf(Array(60).fill(ONCE)), false);
  expect(context.map(({ name }) => name)).toEqual(["census.yml", "Mailer.java.outline"]);
  expect(printLearned(await learnRule({ id: "r", examples, context }))).toBe(printLearned(rule));

  const later = repositoryOf(Array(20).fill(LOOPING));
  expect((await learnInRepository({ id: "r", examples, context }, later, false)).rule).toEqual(rule);
  expect((await learnInRepository({ id: "r", examples, context }, later, true)).rule).not.toEqual(rule);
});

test("a damaged census is named", async () => {
  const context = [{ name: "census.yml", text: "format: 7\nexamples: x\ncounts: {}\n" }];
  await expect(learnRule({ id: "r", examples, context })).rejects.toThrow(/census.yml.*Upgrade Precedent/);
});
