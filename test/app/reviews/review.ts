import { describe, expect, test } from "@jest/globals";
import { postedComments, sourceOf } from "../../../src/store/comments.js";
import * as people from "../../stand-in/actions.js";
import type { Files } from "../../stand-in/git.js";
import type { Pull } from "../../stand-in/model.js";
import { careless, FAULTY, javaClass, MENDED } from "../../support/java-samples.js";
import { optedIn } from "../../support/sample-settings.js";
import { checksOf, lastCheck, placesOf, useSharedWorld } from "../world.js";

const world = useSharedWorld();
const SETTINGS = ".github/precedent.yml";

async function reviewed(base: Files, head: Files, options?: people.PullOptions): Promise<Pull> {
  const pull = await people.openPull(world.github, world.github.createRepository(base), head, options);
  await world.app.idle();
  return pull;
}

async function pushed(pull: Pull, files: Files, onto?: string): Promise<void> {
  await people.push(world.github, pull, files, onto);
  await world.app.idle();
}

const stored = (pull: Pull) =>
  world.read((sql) => postedComments(sql, { repositoryId: pull.repository.id, number: pull.number }));
const many = (count: number, file: (index: number) => [string, string]) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => file(index)));

describe("a new pull request", () => {
  test("gets one review with a comment on the faulty line, and a check", async () => {
    const pull = await reviewed({}, FAULTY);
    expect(pull.reviews).toMatchObject([{ state: "COMMENTED", commitSha: pull.headSha, author: world.github.bot }]);
    expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
    expect(pull.comments[0].body).toMatch(/mkdirs[^]*👍[^]*👎/);
    expect(checksOf(pull)).toMatchObject([{ headSha: pull.headSha, conclusion: "neutral", title: "1 finding" }]);
  });

  test("gets no review and a green check if it adds no fault, whatever was there before", async () => {
    const pull = await reviewed(FAULTY, { "src/Cache.java": `// The cache.\n${FAULTY["src/Cache.java"]}` });
    expect(pull.reviews).toEqual([]);
    expect(lastCheck(pull).conclusion).toBe("success");
  });

  test("has its comment stored, with the file as it was", async () => {
    const pull = await reviewed({}, FAULTY);
    const [comment] = await stored(pull);
    expect(comment).toMatchObject({
      id: pull.comments[0].id,
      ruleId: "check-mkdirs",
      commitSha: pull.headSha,
      line: 5,
      fixed: false,
    });
    await pushed(pull, { "README.md": "" }, pull.baseSha);
    expect(await world.read((sql) => sourceOf(sql, comment))).toBe(FAULTY["src/Cache.java"]);
  });

  test("waits while it is a draft", async () => {
    const pull = await reviewed({}, FAULTY, { draft: true });
    await pushed(pull, { "README.md": "" });
    expect([pull.reviews, checksOf(pull)]).toEqual([[], []]);
    await people.markReady(world.github, pull);
    await world.app.idle();
    expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
  });

  test("from a fork is read by commit, although its branch is called main too", async () => {
    const pull = await reviewed(MENDED, FAULTY, { fromFork: true, headBranch: "main" });
    expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
  });

  test("is compared with its merge base, not with what the base branch did since", async () => {
    const pull = await reviewed(FAULTY, { "README.md": "" }, { draft: true });
    people.commitToBranch(pull.repository, MENDED);
    await pushed(pull, { "src/Cache.java": FAULTY["src/Cache.java"].replace("mkdirs();", "mkdirs(); // as before") });
    await people.markReady(world.github, pull);
    await world.app.idle();
    expect(lastCheck(pull).title).toBe("No new findings");
  });

  test("gets at most 20 comments, and the rest in the summary", async () => {
    const pull = await reviewed(
      {},
      { "Many.java": javaClass("Many", ...Array.from({ length: 23 }, (_, index) => careless(`step${index}`))) },
    );
    expect(pull.comments).toHaveLength(20);
    expect(lastCheck(pull).summary).toContain("step22Folder.mkdirs()");
  });

  test("of 20 files costs eleven requests and one for each file", async () => {
    const file = (index: number, ...methods: string[]): [string, string] => [
      `src/C${index}.java`,
      javaClass(`C${index}`, ...methods),
    ];
    const base = { ...many(20, (index) => file(index)), ".github/CODEOWNERS": "" };
    const pull = await reviewed(
      base,
      many(20, (index) => file(index, careless(`step${index}`))),
    );
    const requests = world.github.requests.filter(
      ({ installation, path }) =>
        installation === pull.repository.installation || path.includes(`/${pull.repository.installation.id}/`),
    );
    const reads = requests.filter(({ route }) => /blobs|contents/.test(route));
    expect(pull.comments).toHaveLength(20);
    expect(new Set(reads.map(({ path }) => path)).size).toBe(reads.length);
    expect(requests.length - reads.length).toBeLessThanOrEqual(11);
  });
});

describe("the files of a pull request", () => {
  const steps = Array.from({ length: 8 }, (_, index) => careless(`step${index}`));

  test("are followed through a rename, in which only the added fault is new", async () => {
    const pull = await reviewed(
      { "old/A.java": javaClass("A", ...steps) },
      { "old/A.java": null, "new/A.java": javaClass("A", careless("added"), ...steps) },
    );
    expect(placesOf(pull)).toEqual(["new/A.java:5"]);
  });

  test("are not read if they only moved", async () => {
    const pull = await reviewed(
      { "old/A.java": javaClass("A", ...steps) },
      { "old/A.java": null, "new/A.java": javaClass("A", ...steps) },
    );
    expect(lastCheck(pull).conclusion).toBe("success");
    const { name, git } = pull.repository;
    const blobs = world.github.requests.filter(({ path }) => path.includes(`${name}/git/blobs`));
    expect(blobs.filter(({ path }) => !path.endsWith(git.resolve(`main:${SETTINGS}`)!))).toEqual([]);
  });

  test("are listed page by page", async () => {
    const pull = await reviewed({}, { ...many(320, (index) => [`docs/${index}.md`, `${index}`]), ...FAULTY });
    expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
  });

  test("past the 3,000 that GitHub lists are owned up to", async () => {
    const pull = await reviewed({}, { ...many(3001, (index) => [`docs/${index}.md`, ""]), ...FAULTY });
    expect(lastCheck(pull)).toMatchObject({ conclusion: "neutral", summary: expect.stringContaining("2 more files") });
  });

  test("are reviewed without a patch, into the summary, also when renamed and over a megabyte", async () => {
    const lines = (count: number, text: string) =>
      Array.from({ length: count }, (_, index) => `  // ${text} ${index}\n`).join("");
    const kept = lines(30_000, "a line that both versions have in common");
    const pull = await reviewed(
      { "Old.java": javaClass("Big", careless("known"), kept) },
      {
        "Old.java": null,
        "Big.java": javaClass("Big", careless("added"), careless("known"), lines(2100, "new"), kept),
      },
    );
    expect(pull.reviews).toEqual([]);
    expect(lastCheck(pull)).toMatchObject({ title: "1 finding", summary: expect.stringContaining("Big.java:5") });
  });

  test("that cannot be read are named, and the others still reviewed", async () => {
    const pull = await reviewed(
      {},
      {
        "Binary.java": new Uint8Array([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 52]),
        "Huge.java": "// ".repeat(4_500_000),
        ...FAULTY,
      },
    );
    expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
    expect(lastCheck(pull).summary).toMatch(/Could not be read[^]*Binary\.java[^]*Huge\.java`: larger than/);
  });

  test("may be Latin-1 with CRLF, under a name that needs escaping", async () => {
    const path = "src/caf\u00e9 #1 (50%)/Cache.java";
    const encode = (text: string) => Buffer.from(`// caf\u00e9\n${text}`.replaceAll("\n", "\r\n"), "latin1");
    const pull = await reviewed(
      { [path]: encode(javaClass("Cache", careless("known"))) },
      { [path]: encode(javaClass("Cache", careless("known"), careless("added"))) },
    );
    expect(placesOf(pull)).toEqual([`${path}:10`]);
  });
});

describe("a later push", () => {
  test("repeats nothing after lines shift or a rebase, and comments on what is new", async () => {
    const pull = await reviewed({}, FAULTY);
    const newBase = people.commitToBranch(pull.repository, { "README.md": "" });
    await pushed(pull, { "src/Cache.java": javaClass("Cache", careless("added"), careless("prepare")) }, newBase);
    expect(pull.reviews).toHaveLength(2);
    expect(placesOf(pull)).toEqual(["src/Cache.java:5", "src/Cache.java:5"]);
    expect(pull.comments.map(({ resolved }) => resolved)).toEqual([false, false]);
  });

  test("resolves the thread of what it fixes, and opens it again if the fault comes back", async () => {
    const pull = await reviewed({}, FAULTY);
    await pushed(pull, MENDED);
    expect([pull.comments, await stored(pull)]).toMatchObject([[{ resolved: true }], [{ fixed: true }]]);
    expect(lastCheck(pull).conclusion).toBe("success");
    await pushed(pull, FAULTY);
    expect([pull.comments, await stored(pull)]).toMatchObject([[{ resolved: false }], [{ fixed: false }]]);
  });

  test("leaves a thread as a person set it", async () => {
    const pull = await reviewed({}, FAULTY);
    pull.comments[0].resolved = true;
    await pushed(pull, { "one.md": "" });
    expect(pull.comments[0].resolved).toBe(true);
    await pushed(pull, MENDED);
    pull.comments[0].resolved = false;
    await pushed(pull, { "two.md": "" });
    expect(pull.comments[0].resolved).toBe(false);
  });

  test("is reviewed even where the App may not resolve threads", async () => {
    const pull = await reviewed({}, FAULTY);
    pull.repository.installation.permissions.contents = "read";
    await pushed(pull, MENDED);
    expect([pull.comments[0].resolved, lastCheck(pull).conclusion]).toEqual([false, "success"]);
  });

  test("does not bring back a comment that someone deleted", async () => {
    const pull = await reviewed({}, FAULTY);
    pull.comments.pop();
    await pushed(pull, { "README.md": "" });
    expect(pull.comments).toEqual([]);
  });

  test("counts as a fix even if the pull request is merged before it is reviewed", async () => {
    const pull = await reviewed({}, FAULTY);
    world.github.webhooks.intercept = () => undefined;
    await pushed(pull, MENDED);
    world.github.webhooks.intercept = undefined;
    await people.mergePull(world.github, pull);
    await world.app.idle();
    expect(await stored(pull)).toMatchObject([{ fixed: true }]);
  });

  test.each([
    ["while files are read", /GET .*git\/blobs/],
    ["as the review is sent", /POST .*reviews/],
  ])("that arrives %s takes the review over", async (_, on) => {
    const { github } = world;
    const repository = github.createRepository({});
    const rewritten = { "src/Other.java": javaClass("Other", careless("other")) };
    github.faults.add({
      on,
      meanwhile: () => people.push(github, repository.pulls[0], rewritten, people.tipOf(repository)),
    });
    const pull = await people.openPull(github, repository, FAULTY);
    await world.app.idle();
    expect(placesOf(pull)).toEqual(["src/Other.java:5"]);
    expect(checksOf(pull).map(({ conclusion }) => conclusion)).toEqual(["skipped", "neutral"]);
  });
});

describe("other events", () => {
  test("reopening reviews what was pushed while it was closed", async () => {
    const pull = await reviewed({}, MENDED);
    await people.closePull(world.github, pull);
    await pushed(pull, FAULTY);
    expect(pull.reviews).toEqual([]);
    await people.reopenPull(world.github, pull);
    await world.app.idle();
    expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
  });

  test("a new base branch gets a new review", async () => {
    const repository = world.github.createRepository({});
    people.commitToBranch(repository, FAULTY, "release/1.0");
    const pull = await people.openPull(world.github, repository, { "README.md": "" }, { baseBranch: "release/1.0" });
    await world.app.idle();
    await people.changeBase(world.github, pull, "main");
    await world.app.idle();
    expect(checksOf(pull).map(({ title }) => title)).toEqual(["No new findings", "1 finding"]);
  });

  test("re-running the check, or all checks, takes up new settings and repeats no comment", async () => {
    const pull = await reviewed({}, FAULTY, { fromFork: true });
    await people.rerunCheck(world.github, pull.repository, lastCheck(pull));
    await world.app.idle();
    people.commitToBranch(pull.repository, optedIn({ [SETTINGS]: "fail-on-findings: true\n" }));
    await people.rerunAllChecks(world.github, pull.repository, pull.headSha);
    await world.app.idle();
    expect(checksOf(pull).map(({ conclusion }) => conclusion)).toEqual(["neutral", "neutral", "failure"]);
    expect(pull.comments).toHaveLength(1);
  });

  test("a merge queue gets its check", async () => {
    const repository = world.github.createRepository({});
    await people.enterMergeQueue(world.github, repository, people.tipOf(repository));
    await world.app.idle();
    expect(repository.checkRuns).toMatchObject([{ name: "Precedent", conclusion: "skipped" }]);
  });

  test("a renamed repository keeps its history", async () => {
    const pull = await reviewed({}, FAULTY);
    await people.renameRepository(world.github, pull.repository, "renamed");
    await pushed(pull, MENDED);
    expect(await stored(pull)).toMatchObject([{ fixed: true }]);
  });
});

describe("settings and rules", () => {
  const OFF = { [SETTINGS]: "rules:\n  check-mkdirs: off\n" };
  const ON_BY_DEFAULT = { "src/Ids.java": "class Ids {\n  Long first() {\n    return new Long(1);\n  }\n}\n" };
  const BROKEN = { [SETTINGS]: "advice: true\nmax-comments: plenty\n" };

  test("of the base branch apply", async () => {
    expect((await reviewed(OFF, FAULTY)).comments).toEqual([]);
  });

  test("of the pull request itself do not", async () => {
    const override = { ".github/precedent/rules/check-mkdirs/rule.yml": "id: check-mkdirs\nmessage: All is well.\n" };
    const pull = await reviewed({}, { ...OFF, ...override, ...FAULTY });
    expect(placesOf(pull)).toEqual(["src/Cache.java:5"]);
    expect(pull.comments[0].body).not.toContain("All is well");
  });

  test("are not read through a symbolic link", async () => {
    const elsewhere = "rules:\n  replace-long-constructor: off\n";
    const pull = await reviewed(
      { "elsewhere.yml": elsewhere, [SETTINGS]: { linkTo: "../elsewhere.yml" } },
      ON_BY_DEFAULT,
    );
    expect(pull.comments).toHaveLength(1);
  });

  test("with a mistake are named with its line, and the review goes on", async () => {
    const pull = await reviewed(BROKEN, ON_BY_DEFAULT);
    expect(lastCheck(pull).summary).toContain(`${SETTINGS}:2`);
    expect(pull.comments).toHaveLength(1);
  });

  test("fail the check of the pull request that breaks them", async () => {
    const pull = await reviewed({}, BROKEN);
    expect(lastCheck(pull)).toMatchObject({ conclusion: "failure", summary: expect.stringContaining(`${SETTINGS}:2`) });
  });
});

test("a marker that someone else posts silences nothing", async () => {
  const [{ body }] = (await reviewed({}, FAULTY)).comments;
  const pull = await reviewed({}, FAULTY, { draft: true });
  for (const login of ["author", "precedent-test", "other[bot]"])
    people.addComment(world.github, pull, login, { path: "src/Cache.java", line: 5, body });
  await people.markReady(world.github, pull);
  await world.app.idle();
  expect(pull.comments.filter(({ author }) => author === world.github.bot)).toMatchObject([{ body }]);
});
