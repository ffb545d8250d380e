import { chmodSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { CLEAN, COMMAND, FAULTY, Project } from "./project.js";

const STAGED = ["--staged"];

function stage(project: Project, files: Record<string, string>): Project {
  project.write(files).git("add", "--", ...Object.keys(files));
  return project;
}

test("the index is judged, whatever the work tree holds", () => {
  const project = new Project({ "Old.java": FAULTY, "A.java": CLEAN, "B.java": CLEAN }).commit();
  stage(project, { "A.java": FAULTY, "Gone.java": FAULTY, "Old.java": `// Exports.\n${FAULTY}` });
  project.write({ "A.java": CLEAN, "B.java": FAULTY, "Untracked.java": FAULTY });
  rmSync(join(project.root, "Gone.java"));
  const before = project.git("status", "--porcelain");
  expect(project.check(STAGED)).toMatchObject({ status: 1, found: ["A.java:5", "Gone.java:5"] });
  expect(project.git("status", "--porcelain")).toBe(before);
});

test("the first commit can be checked, and paths narrow the report", () => {
  const project = new Project();
  project.git("init");
  project.git("add", ".github");
  stage(project, { "core/A.java": FAULTY, "app/B.java": FAULTY });
  expect(project.check(STAGED, "core").found).toEqual(["A.java:5"]);
});

test("the staged settings apply, and a mistake in them stops the commit", () => {
  const project = stage(new Project().commit(), { "lib/A.java": FAULTY });
  project.write({ ".github/precedent.yml": "ignore: [lib]" });
  expect(project.check(STAGED).status).toBe(1);
  expect(stage(project, { ".github/precedent.yml": "ignore: [lib]" }).check(STAGED).status).toBe(0);
  expect(stage(project, { ".github/precedent.yml": "advice: maybe" }).check(STAGED)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("precedent.yml:1:"),
  });
});

test("a merge must be resolved first, and answers only for what neither side had", () => {
  const project = new Project({ "A.java": CLEAN }).branch();
  project.commit({ "A.java": `// Topic.\n${CLEAN}`, "Theirs.java": FAULTY }).git("switch", "main");
  project.commit({ "A.java": `// Main.\n${CLEAN}` });
  expect(() => project.git("merge", "topic")).toThrow();
  expect(project.check(STAGED)).toMatchObject({ status: 2, stderr: expect.stringContaining("unresolved conflicts") });
  expect(stage(project, { "A.java": FAULTY }).check(STAGED).found).toEqual(["A.java:5"]);
});

test("the hook's command stops a commit, also one that stages its own files", () => {
  const [{ entry }] = parse(readFileSync(".pre-commit-hooks.yaml", "utf8")) as [{ entry: string }];
  const project = new Project({ "A.java": CLEAN, "notes.txt": "" }).commit();
  const hook = `#!/bin/sh\nexec ${entry.replace(/^precedent/, `"${process.execPath}" "${COMMAND}"`)}\n`;
  project.write({ ".git/hooks/pre-commit": hook, "A.java": FAULTY, "notes.txt": "Done." });
  chmodSync(join(project.root, ".git/hooks/pre-commit"), 0o755);
  expect(() => project.git("commit", "--all", "--message=Both")).toThrow(/A\.java:5:9: check-mkdirs/);
  project.git("add", "A.java");
  expect(project.git("commit", "--message=Notes", "notes.txt")).toContain("Notes");
});

test.each([
  [["--staged"], "--staged needs a git repository"],
  [["--staged", "--base", "main"], "cannot be used with"],
])("%j exits with 2 and says why", (args, message) => {
  expect(new Project().check(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
