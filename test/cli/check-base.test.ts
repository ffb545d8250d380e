import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { CLEAN, FAULTY, Project } from "./project.js";

const BASE = ["--base", "main"];

test("committed, edited and untracked changes count, and old faults do not", () => {
  const project = new Project({ "Old.java": FAULTY, "Edited.java": CLEAN }).branch();
  project
    .commit({ "Committed.java": FAULTY, "Old.java": `// Exports.\n${FAULTY}` })
    .write({ "Edited.java": FAULTY, "Untracked.java": FAULTY });
  expect(project.check(BASE)).toMatchObject({
    status: 1,
    found: ["Committed.java:5", "Edited.java:5", "Untracked.java:5"],
  });
});

test("what the base branch mended since the fork is not held against the change", () => {
  const project = new Project({ "A.java": FAULTY }).branch();
  project.git("switch", "main");
  project.commit({ "A.java": CLEAN }).git("switch", "topic");
  expect(project.check(BASE)).toMatchObject({ status: 0, found: [] });
});

test("a renamed file is not new, whatever the user's git configuration", () => {
  const project = new Project({ "A.java": FAULTY, "B.java": CLEAN }).branch();
  for (const setting of ["diff.renames false", "diff.noprefix true", "color.ui always", "diff.external false"]) {
    project.git("config", ...setting.split(" "));
  }
  project.git("mv", "A.java", "Renamed.java");
  expect(project.commit({ "B.java": FAULTY }).check(BASE).found).toEqual(["B.java:5"]);
});

test("odd names and encodings are followed", () => {
  const names = ["-dash.java", ":colon[1].java", 'a "quote".java', "with space.java", "größe.java"].sort();
  const files = (text: string) => ({
    ...Object.fromEntries(names.map((name) => [name, text])),
    "ü16.java": Buffer.from(`\ufeff${text}`, "utf16le"),
  });
  const twice = FAULTY.replace("dir.mkdirs();", "dir.mkdirs();\n    dir.getParentFile().mkdirs();");
  const project = new Project(files(FAULTY)).branch().commit(files(twice));
  expect(project.check(BASE).found).toEqual([...names, "ü16.java"].map((name) => `${name}:6`));
});

test("paths narrow the report, and lead from the working folder", () => {
  const project = new Project().branch().commit({ "core/A.java": FAULTY, "app/B.java": FAULTY });
  expect(project.check(BASE, "core").found).toEqual(["A.java:5"]);
  expect(project.check([...BASE, "../app"], "core").found).toEqual(["../app/B.java:5"]);
});

test("a change cannot turn off the rule that judges it", () => {
  const project = new Project({ ".github/precedent.yml": "ignore: [lib]" }).branch();
  project.commit({ ".github/precedent.yml": "rules: { check-mkdirs: off }", "A.java": FAULTY, "lib/B.java": FAULTY });
  expect(project.check(BASE)).toMatchObject({
    found: ["A.java:5"],
    skipped: ["lib/B.java ignored"],
    stderr: expect.stringContaining("applies once it is merged"),
  });
});

test("a mistake in the settings fails the change that brings it, not the one that mends it", () => {
  const [broken, sound] = [{ ".github/precedent.yml": "advice: maybe" }, { ".github/precedent.yml": "advice: on" }];
  expect(new Project(sound).branch().commit(broken).check(BASE)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("precedent.yml:1:"),
  });
  expect(new Project(broken).branch().commit(sound).check(BASE).status).toBe(0);
});

test("a link is named, not followed", () => {
  const project = new Project({ "notes.txt": FAULTY }).branch();
  symlinkSync("notes.txt", join(project.root, "A.java"));
  expect(project.commit().check(BASE)).toMatchObject({ found: [], skipped: ["A.java unreadable"] });
});

test("an unknown revision, and one without common history, come with a remedy", () => {
  const project = new Project().commit();
  expect(project.check(["--base=--output=x"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("fetch it"),
  });
  project.git("switch", "--orphan", "stranger");
  expect(project.commit({ "A.java": CLEAN }).check(BASE)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--unshallow"),
  });
});
