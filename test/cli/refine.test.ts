import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { filesOf, FOLDER, guarded, RULE } from "../support/feedback-samples.js";
import { careless } from "../support/java-samples.js";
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

test("nothing is written if one false alarm admits no rule, or a useful finding would be lost", () => {
  const refused = project();
  const refine = (...args: string[]) => refused.run(["refine", RULE, "--ok", "src/Cache.java:5", ...args]);
  expect(refine("--ok", "src/Fault.java:5")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^src\/Fault\.java:5: no sound[^]*precedent-ignore: check-mkdirs/),
  });
  expect(refine("--useful", "src/Twin.java:5").status).toBe(1);
  expect(existsSync(join(refused.root, ".github"))).toBe(false);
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
