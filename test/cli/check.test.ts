import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Progress } from "../../src/cli/progress.js";
import { CLEAN, COMMAND, FAULTY, Project } from "./project.js";

const LEARNED = readFileSync("rules/check-mkdirs/learned.yml", "utf8");

test("text shows the rule, the code and the advice, and counts what was skipped", () => {
  const project = new Project({
    "A.java": FAULTY,
    "src/test/B.java": FAULTY,
    "generated/C.java": FAULTY,
    "D.java": "\0\x01\x02".repeat(40),
  });
  const { status, stdout } = project.run(["check"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^A\.java:5:9: check-mkdirs\n {4}dir\.mkdirs\(\);\n {8}\^{6}\n {4}\S/);
  expect(stdout).toContain("D.java: not checked: the file is binary");
  expect(stdout).toMatch(
    /1 finding in 1 file, .* Skipped 1 test file, 1 generated file, 1 file or method that could not be read\.\n$/,
  );
});

test("a run that skipped every file names the flag that would check them", () => {
  const { stdout } = new Project({ "src/test/B.java": FAULTY }).run(["check", "src/test"]);
  expect(stdout).toMatch(/Skipped 1 test file\.\nTo check them, add --include-tests\.\n$/);
});

test("clean code exits with 0", () => {
  expect(new Project({ "A.java": CLEAN }).check()).toEqual({ status: 0, found: [], skipped: [], stderr: "" });
});

test("paths lead from the working folder, and the repository's settings apply from anywhere", () => {
  const project = new Project({
    "repo/.github/precedent.yml": "ignore: [/core/old]",
    "repo/core/old/A.java": FAULTY,
    "repo/core/B.java": FAULTY,
  });
  expect(project.check([], "repo/core")).toMatchObject({ found: ["B.java:5"], skipped: ["old/A.java ignored"] });
  expect(project.check(["repo/core", "repo", "repo/core/B.java"]).found).toEqual(["repo/core/B.java:5"]);
});

test("a test source is checked when it is named or asked for", () => {
  const project = new Project({ "src/test/A.java": FAULTY });
  expect(project.check()).toMatchObject({ status: 0, skipped: ["src/test/A.java test"] });
  expect(project.check(["src/test/A.java"]).found).toEqual(["src/test/A.java:5"]);
  expect(project.check(["--include-tests"]).found).toEqual(["src/test/A.java:5"]);
});

test("a folder named test above the target hides nothing", () => {
  const project = new Project({ "test/shop/A.java": FAULTY, "elsewhere/notes.txt": "" });
  expect(project.check(["../test/shop"], "elsewhere").found).toEqual(["../test/shop/A.java:5"]);
});

test(".gitignore is honoured at every level, unless the ignored folder is named", () => {
  const project = new Project({
    ".gitignore": "build/\r\nOld*.java\r\n",
    "core/.gitignore": "!OldButOurs.java\n/Local.java",
    ...Object.fromEntries(
      ["core/build/A", "core/OldA", "core/OldButOurs", "core/Local", "core/sub/Local"].map((name) => [
        `${name}.java`,
        FAULTY,
      ]),
    ),
  });
  const expected = {
    found: ["core/OldButOurs.java:5", "core/sub/Local.java:5"],
    skipped: ["core/Local.java ignored", "core/OldA.java ignored", "core/build ignored"],
  };
  expect(project.check()).toMatchObject(expected);
  expect(project.check(["core"])).toMatchObject(expected);
  expect(project.check(["core/build"]).found).toEqual(["core/build/A.java:5"]);
});

test("a link that loops or leads nowhere is named", () => {
  const project = new Project({ "A.java": FAULTY });
  symlinkSync(".", join(project.root, "loop"));
  symlinkSync("Missing.java", join(project.root, "B.java"));
  expect(project.check()).toMatchObject({ found: ["A.java:5"], skipped: ["B.java unreadable", "loop ignored"] });
});

test("many files give the same findings, in order", () => {
  const names = Array.from({ length: 2500 }, (_, i) => `F${String(i).padStart(4, "0")}.java`);
  const project = new Project(Object.fromEntries(names.map((name, i) => [name, i % 50 ? CLEAN : FAULTY])));
  expect(project.check().found).toEqual(names.filter((_, i) => i % 50 === 0).map((name) => `${name}:5`));
});

describe("--rules", () => {
  const files = {
    ".github/precedent.yml": "rules: { check-mkdirs: off }",
    "A.java": FAULTY,
    "mined/report.md": "# Candidates",
    "mined/ours/rule.yml": "id: ours\nmessage: Test the result.\ntier: advice",
    "mined/ours/learned.yml": LEARNED,
    "mined/draft/rule.yml": "id: draft\nmessage: To do.",
  };

  test("adds the learned rules of a folder, and warns of the others", () => {
    const project = new Project(files);
    expect(project.check(["--rules", "mined"]).found).toEqual([]);
    expect(project.check(["--rules", "mined/", "--all-rules"])).toMatchObject({
      status: 1,
      found: ["A.java:5"],
      stderr: expect.stringMatching(/^warning: mined\/draft: .*precedent learn mined\/draft/),
    });
  });

  test("takes a single rule folder, skips its examples, and notices that they have changed", () => {
    const project = new Project({ ...files, "mined/ours/examples/marked.java": FAULTY });
    expect(project.check(["--rules", "mined/ours", "--all-rules"])).toMatchObject({
      found: ["A.java:5"],
      skipped: ["mined/ours/examples/marked.java example"],
      stderr: expect.stringContaining("The examples have changed"),
    });
  });
});

describe("--rule", () => {
  const files = {
    ".github/precedent.yml": "rules: { check-mkdirs: off }",
    "A.java": FAULTY.replace(
      "dir.mkdirs();",
      "dir.mkdirs();\n    new Long(1);\n    new android.widget.TextView(null);",
    ),
  };

  test("applies only the named rules, whatever their tier and the settings", () => {
    const project = new Project(files);
    expect(project.check(["--rule", "check-mkdirs"]).found).toEqual(["A.java:5"]);
    expect(project.check(["--rule", "layout-inflater", "--rule", "check-mkdirs"]).found).toEqual([
      "A.java:5",
      "A.java:7",
    ]);
  });

  test("narrows the check of a change too", () => {
    const project = new Project().branch().commit(files);
    expect(project.check(["--base", "main", "--rule", "layout-inflater"]).found).toEqual(["A.java:7"]);
    expect(project.check(["--base", "main", "--rule", "layout"]).status).toBe(2);
  });

  test("takes a rule that only one of the repositories has", () => {
    const project = new Project({
      "a/.github/precedent/rules/ours/rule.yml": "id: ours\nmessage: Test the result.",
      "a/.github/precedent/rules/ours/learned.yml": LEARNED,
      "a/A.java": FAULTY,
      "b/B.java": FAULTY,
    });
    expect(project.check(["b", "a", "--rule", "ours"]).found).toEqual(["a/A.java:5"]);
  });
});

test.each([
  [["check", "--rule", "chek-mkdir"], {}, "no rule `chek-mkdir`. The nearest is `check-mkdirs`."],
  [["check", "--rule", "mkdirs"], {}, "The nearest is `check-mkdirs`."],
  [["check", "Missing.java"], {}, "Missing.java: no such file or folder"],
  [["check", "notes.txt"], { "notes.txt": "" }, "notes.txt: not a Java file"],
  [["check", "--rules", "nowhere"], {}, "nowhere: no such folder"],
  [["check", "--format", "xml"], {}, "text, json, sarif, github"],
  [["check"], { ".github/precedent.yml": "\nadvice: maybe" }, ".github/precedent.yml:2: `advice` must be on or off"],
  [["check", "--rules", "r"], { "r/a/rule.yml": "id: a\nmessage: m", "r/a/learned.yml": "[" }, "r/a/learned.yml:1:"],
  [["check", "--base", "main"], {}, "--base needs a git repository"],
  [["chekc"], {}, "Did you mean check?"],
  [[], {}, "Usage: precedent"],
])("%j exits with 2 and says why", (args, files, message) => {
  expect(new Project(files).run(args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("code and file names cannot send escape sequences to a terminal", () => {
  const { stdout } = new Project({ "\x1b[2JA.java": FAULTY.replace("mkdirs();", "mkdirs(); // \x1b[2J") }).run([
    "check",
  ]);
  expect(stdout).toContain("check-mkdirs");
  expect(stdout).not.toContain("\x1b");
});

test("a long report reaches a slow reader whole, and a reader may stop early", () => {
  const project = new Project(Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`F${i}.java`, FAULTY])));
  const piped = (reader: string) =>
    spawnSync("sh", ["-c", `"$0" "$1" check | ${reader}`, process.execPath, COMMAND], {
      cwd: project.root,
      encoding: "utf8",
    });
  expect(piped("(sleep 1; tail -1)").stdout).toMatch(/^300 findings/);
  expect(piped("head -1")).toMatchObject({ stdout: "F0.java:5:9: check-mkdirs\n", stderr: "" });
});

test("checking a file loads no solver, database or server", () => {
  const listModules = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));';
  const project = new Project({ "A.java": FAULTY, "list.cjs": listModules });
  const { stdout, stderr } = project.run(["check", "A.java"], { nodeFlags: ["--require", "./list.cjs"] });
  expect(stdout).toContain("1 finding");
  expect(new Set(stderr.match(/(?<=node_modules\/)[^/]+/g))).toEqual(
    new Set(["tree-sitter", "tree-sitter-java", "node-gyp-build"]),
  );
});

test("progress is drawn only on a terminal, and only once a run is long", async () => {
  const screens = [true, false].map((isTTY) => ({
    isTTY,
    text: "",
    write(text: string) {
      this.text += text;
    },
  }));
  const bars = screens.map((screen) => new Progress(Infinity, screen));
  bars.forEach((bar) => bar.show("early"));
  await new Promise((resolve) => setTimeout(resolve, 600));
  bars.forEach((bar) => (bar.show("late"), bar.clear()));
  expect(screens.map(({ text }) => text)).toEqual(["\rlate\x1b[K\r\x1b[K", ""]);
});
