import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Project } from "./project.js";

const EXPORT = "web/src/main/java/app/Export.java";
const JOB = "core/src/main/java/jobs/Job.java";
const exporting = (code: string) => ({
  [EXPORT]: `package app;\nclass Export extends jobs.Job {\n  void run() { ${code} }\n}\n`,
});
const job = (type: string) => `package jobs; import java.io.*; @lombok.Getter public class Job { ${type} input; }`;
const BASE = { [JOB]: job("InputStream"), "lombok.config": "lombok.accessors.fluent = true\n", ...exporting("") };
const FAULTY = exporting("input().read(new byte[1]);");
const FOUND = [`${EXPORT}:3`];

test("a file, a folder, --base and --staged all take types from another module", () => {
  const project = new Project(BASE).branch().write(FAULTY);
  project.git("add", "--all");
  for (const args of [[EXPORT], ["web"], ["--base", "main"], ["--staged"]]) {
    expect([args, project.check(args).found]).toEqual([args, FOUND]);
  }
});

test("--staged takes them from the index", () => {
  const project = new Project(BASE).commit().write(FAULTY);
  project.git("add", "--all");
  project.write({ [JOB]: job("Object") });
  expect([project.check(["--staged"]).found, project.check([EXPORT]).found]).toEqual([FOUND, []]);
});

test("each path has those of its own repository", () => {
  const inFolder = (folder: string, files) =>
    Object.fromEntries(
      Object.entries({ ...files, ".git/HEAD": "" }).map(([path, text]) => [`${folder}/${path}`, text]),
    );
  const project = new Project({ ...inFolder("a", { ...BASE, ...FAULTY }), ...inFolder("b", FAULTY) });
  expect(project.check([`a/${EXPORT}`, `b/${EXPORT}`]).found).toEqual([`a/${EXPORT}:3`]);
});

test("an ignored copy is no rival, and a link is no source", () => {
  const files = { ...BASE, ...FAULTY, ".gitignore": "out/\n", "out/jobs/Job.java": job("InputStream") };
  const project = new Project(files).commit();
  expect(project.check([EXPORT]).found).toEqual(FOUND);
  rmSync(join(project.root, JOB));
  symlinkSync(join(project.root, "out/jobs/Job.java"), join(project.root, JOB));
  expect(project.check([EXPORT]).found).toEqual([]);
});

test("outside a repository, a file has those of its source root", () => {
  const project = new Project({
    "web/src/main/java/jobs/Job.java": job("protected InputStream"),
    ...exporting("input.read(new byte[1]);"),
  });
  expect(project.check([EXPORT]).found).toEqual(FOUND);
});

test("`graph` sees the same types", () => {
  const project = new Project({ ...BASE, ...FAULTY }).commit();
  expect(project.run(["graph", `${EXPORT}:3`]).stdout).toContain("InputStream");
});
