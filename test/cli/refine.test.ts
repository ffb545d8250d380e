import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { filesOf, FOLDER, guarded, NEEDS_TYPES, RULE } from "../support/feedback-samples.js";
import { careless, javaClass } from "../support/java-samples.js";
import { Project } from "./project.js";

const project = () =>
  new Project(filesOf({ Cache: guarded("prepare"), Twin: guarded("mirror"), Fault: careless("save") })).commit();

test("a false alarm silences its kind, and the folder gives the same rule again", () => {
  const refined = project();
  const { status, stdout } = refined.run(["refine", RULE, "--ok", "Cache.java:5"], { from: "src" });
  expect({ status, stdout }).toMatchObject({ status: 0, stdout: expect.stringMatching(/no longer flags[^]*canWrite/) });
  expect(refined.check()).toMatchObject({ found: ["src/Fault.java:5"], stderr: "" });
  expect(refined.run(["learn", "--check", FOLDER]).status).toBe(0);

  const again = refined.run(["refine", RULE, "--ok", "src/Twin.java:5"]);
  expect(again).toMatchObject({ status: 0, stdout: expect.stringContaining("already") });
  expect(readdirSync(join(refined.root, FOLDER, "examples"))).toHaveLength(1);
});

test("no rule is written if one false alarm admits no rule, or a useful finding would be lost", () => {
  const refused = project();
  const refine = (...args: string[]) => refused.run(["refine", RULE, "--ok", "src/Cache.java:5", ...args]);
  expect(refine("--ok", "src/Fault.java:5")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^src\/Fault\.java:5: no sound[^]*precedent-ignore: check-mkdirs/),
  });
  expect(refine("--useful", "src/Twin.java:5").status).toBe(1);
  // Only the vote that contradicts no Useful finding is kept.
  expect(readdirSync(join(refused.root, FOLDER), { recursive: true })).toEqual([
    "waiting",
    expect.stringContaining("Fault-save-"),
  ]);
});

const tidy = (name: string) =>
  `  void ${name}(File ${name}) {\n    ${name}.mkdirs();\n    ${name}.deleteOnExit();\n  }\n`;

test("a vote that teaches nothing alone is kept, and learned with the next of its kind", () => {
  const voted = new Project(filesOf({ One: tidy("first"), Two: tidy("second"), Fault: careless("save") })).commit();
  expect(voted.run(["refine", RULE, "--ok", "src/One.java:5"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/deleteOnExit: It is fine when[^]*--because[^]*kept .*waiting/),
  });
  expect(voted.run(["refine", RULE, "--ok", "src/Two.java:5"]).stdout).toContain("2 of its 3 findings (67%)");
  expect(voted.check()).toMatchObject({ found: ["src/Fault.java:5"], stderr: "" });
  expect(existsSync(join(voted.root, FOLDER, "waiting"))).toBe(false);
});

test("a stated reason is taken, but one that silences most of the rule only by force", () => {
  const methods = Object.fromEntries([..."ABCDE"].map((name) => [name, tidy(`make${name}`)]));
  const voted = new Project(filesOf({ ...methods, Fault: careless("save") })).commit();
  const refine = (...args: string[]) => voted.run(["refine", RULE, "--ok", "src/A.java:5", "--because", ...args]);
  expect(refine("close")).toMatchObject({ status: 1, stderr: expect.stringContaining("`close` does not set") });
  expect(refine("deleteOnExit")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/5 of its 6 findings[^]*src\/B\.java:5[^]*turning check-mkdirs off/),
  });
  expect(existsSync(join(voted.root, ".github/precedent"))).toBe(false);
  expect(refine("6", "--force").status).toBe(0);
  expect(voted.check().found).toEqual(["src/Fault.java:5"]);
});

test("a line that names no single finding is a mistake, with its remedy", () => {
  const methods = {
    Twice: "  void both(File a, File b) {\n    a.mkdirs();\n    b.mkdirs();\n  }\n",
    None: "  void no() {}\n",
  };
  const mistaken = new Project(filesOf(methods));
  const refine = (id: string, place: string) => mistaken.run(["refine", id, "--ok", place]);
  expect(refine(RULE, "src/Twice.java:4")).toMatchObject({ status: 2, stderr: expect.stringContaining("lines 5, 6") });
  expect(refine(RULE, "src/None.java:4")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("flags nothing"),
  });
  expect(refine("absent", "src/Twice.java:5")).toMatchObject({ status: 2, stderr: expect.stringContaining("no rule") });
});

test("a finding that rests on another file's types can be voted on, and the folder keeps their outline", () => {
  const typed = new Project(NEEDS_TYPES).commit();
  expect(typed.run(["refine", RULE, "--ok", "src/Typed.java:5"]).status).toBe(0);
  expect(typed.read(`${FOLDER}/context/src/Store.java.outline`)).toContain("File root()");
  expect(typed.run(["learn", "--check", FOLDER]).status).toBe(0);
});

test("the settings silence one rule in one folder", () => {
  const both = javaClass("Both", careless("save"), careless("load").replace("mkdirs", "createNewFile"));
  const settings = { ".github/precedent.yml": `ignore-by-rule:\n  ${RULE}: tools/\n` };
  const { found } = new Project({ "src/Both.java": both, "tools/Both.java": both, ...settings }).check();
  expect(found).toEqual(["src/Both.java:5", "src/Both.java:9", "tools/Both.java:9"]);
});
