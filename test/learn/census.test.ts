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

describe("places that already follow the rule", () => {
  const TRACER = `class Tracer { void fine(String s) {} void rough(String s) {} void loud(String s) {}
    boolean wantsFine() { return on; } boolean wantsRough() { return on; } boolean wantsLoud() { return on; } }`;
  const learnAmong = async (fixes: string[], classes: Record<string, string>) => {
    const files = Object.entries(classes).map(([name, text]) => ({ path: `${name}.java`, text }));
    const input = { id: "r", examples: exampleFiles(fixes) };
    const code = { files: filesInMemory(files), paths: files.map(({ path }) => path) };
    const { rule, context } = await learnInRepository(input, code, false);
    expect(await learnRule({ ...input, context })).toEqual(rule);
    return rule.formula;
  };
  const jobs = (count: number, members: string) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`Job${i}`, `class Job${i} { ${members} }`]));
  const guardFine = ["a", "b", "c"].map(
    (name) => `void ${name}(Tracer t, String s) { [[|if (t.wantsFine())]] t.fine(s); }`,
  );

  test("bring in the siblings that the team treats alike, and no others", async () => {
    const formula = await learnAmong(guardFine, {
      Tracer: TRACER,
      ...jobs(
        4,
        `void a(Tracer t, String s) { if (t.wantsFine()) t.fine(s); }
        void b(Tracer t, String s) { if (t.wantsRough()) t.rough(s); }
        void c(Tracer t, String s) { t.loud(s); }`,
      ),
    });
    await expectVerdicts(
      formula,
      `void bare(Tracer t, String s) { t.rough(s); } // !
      void mixed(Tracer t, String s) { if (t.wantsFine()) t.rough(s); } // !
      void guarded(Tracer t, String s) { if (t.wantsRough()) t.rough(s); }
      void other(Tracer t, String s) { t.loud(s); }`,
    );
  });

  test("bring in the siblings that the team passes as much to", async () => {
    const methods = ["fine", "rough", "loud"].map(
      (name) => `void ${name}(String s) {} void ${name}(String s, File f) {}`,
    );
    const fixes = ["a", "b", "c"].map((name) => `void ${name}(Tracer t, String s, File f) { t.fine(s[[|, f]]); }`);
    const formula = await learnAmong(fixes, {
      Tracer: `class Tracer { ${methods.join(" ")} }`,
      ...jobs(4, "void a(Tracer t, String s) { t.fine(s, null); t.rough(s, null); t.loud(s); }"),
    });
    await expectVerdicts(
      formula,
      "void a(Tracer t, String s) { t.rough(s); } // !\nvoid b(Tracer t, String s) { t.loud(s); }",
    );
  });

  test("show where a rule ends, if the team follows it only there", async () => {
    const fixes = ["a", "b", "c"].map(
      (name) => `void ${name}(Tracer t, int n) { [[|if (t.wantsFine())]] t.fine("${name}" + n); }`,
    );
    const costly = 'if (t.wantsFine()) t.fine("x" + n);';
    const formula = await learnAmong(fixes, {
      Tracer: TRACER,
      ...jobs(
        16,
        `void a(Tracer t, int n) { ${costly} } void b(Tracer t, int n) { ${costly} } void c(Tracer t, int n) { ${costly} } void d(Tracer t) { t.fine("y"); }`,
      ),
    });
    await expectVerdicts(
      formula,
      'void a(Tracer t, int n) { t.fine("z" + n); } // !\nvoid b(Tracer t) { t.fine("z"); }',
    );
  });

  test("leave a rule as it is where there are none", async () => {
    const formula = await learnAmong(guardFine, {
      Tracer: TRACER,
      ...jobs(4, "void b(Tracer t, String s) { t.rough(s); }"),
    });
    await expectVerdicts(
      formula,
      "void bare(Tracer t, String s) { t.rough(s); }\nvoid own(Tracer t, String s) { t.fine(s); } // !",
    );
  });

  test("tell whether a step is owed by a kind of method, or before a call", async () => {
    const fixes = ["Save", "Drop", "Move"].map(
      (name) => `void serve${name}(Site site) { [[|site.demandLogin();]] site.pageIndex().run${name}(); }`,
    );
    const probes = (ofMethod, ofCall) => `void serveList(Site site) { list(); }${ofMethod}
      void reindex(Site site) { site.pageIndex(); }${ofCall}`;
    await expectVerdicts(
      await learnAmong(fixes, jobs(8, "void serveAll(Site site) { site.demandLogin(); show(); }")),
      probes(" // !", ""),
    );
    await expectVerdicts(
      await learnAmong(fixes, jobs(8, "void tidy(Site site) { site.demandLogin(); site.pageIndex(); }")),
      probes("", " // !"),
    );
  });

  test("widen a step of the class's own to every call on that object", async () => {
    const command = (name, reply) => `void ${name}() { [[|ensureIdle();]] wire.${name}(); wire.${reply}(); }`;
    const fixes = ["push", "pull", "peek"].map(
      (name) => `Wire wire; void ensureIdle() {} ${command(name, "readCount")}`,
    );
    const others = ["a", "b", "c", "d", "e"]
      .map((name) => `void ${name}() { ensureIdle(); wire.sendRaw(); }`)
      .join("\n");
    const formula = await learnAmong(fixes, {
      Wire: "class Wire {}",
      Subject: `class Subject { Wire wire; void ensureIdle() {}\n${others} }`,
    });
    await expectVerdicts(
      formula,
      `Wire wire; void bare() { wire.sendRaw(); } // !
      void careful() { ensureIdle(); wire.sendRaw(); }`,
    );
  });
});
