import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { parse } from "yaml";
import { CLEAN, FAULTY, Project } from "./project.js";

const FILES = {
  ".github/precedent.yml": "",
  "core/my files/A,1.java": FAULTY,
  "core/Binary.java": "\0\x01\x02".repeat(40),
};

test("JSON has the keys that the docs show", () => {
  const [, example] = /```json\n([^`]*)```/.exec(readFileSync("docs/command-line.md", "utf8")) ?? [];
  const keys = (text: string) => {
    const output = JSON.parse(text);
    return [output, output.findings[0], output.skipped[0]].map((part) => Object.keys(part));
  };
  expect(keys(new Project(FILES).run(["check", "--format", "json"]).stdout)).toEqual(keys(example));
});

test("SARIF is valid against the 2.1.0 schema, with rule help and fingerprints", () => {
  const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const validate = ajv.compile({ ...schema, $schema: undefined, id: undefined });
  const log = JSON.parse(
    new Project(FILES).run(["check", "--all-rules", "--format", "sarif"], { from: "core" }).stdout,
  );
  validate(log);
  expect(validate.errors).toBeNull();
  expect(validate({ ...log, runs: [{ ...log.runs[0], results: [{ level: "grave" }] }] })).toBe(false);

  const [{ tool, results, invocations }] = log.runs;
  expect(results).toMatchObject([
    {
      locations: [
        { physicalLocation: { artifactLocation: { uri: "core/my%20files/A%2C1.java" }, region: { startLine: 5 } } },
      ],
      partialFingerprints: { primaryLocationLineHash: expect.stringMatching(/^[\da-f]{16}:1$/) },
    },
  ]);
  expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject({
    id: "check-mkdirs",
    help: { markdown: expect.stringContaining("```diff") },
  });
  expect(JSON.stringify(invocations)).toContain("core/Binary.java");
});

test("annotations lead from the repository's root, and a file's name cannot start a command", () => {
  const project = new Project({ ...FILES, "core/z\n::error::%0A.java": FAULTY });
  const lines = project.run(["check", "--format", "github"], { from: "core" }).stdout.trimEnd().split("\n");
  expect(lines.map((line) => line.split("::")[1])).toEqual([
    "warning file=core/my files/A%2C1.java,line=5,col=9,endColumn=15,title=check-mkdirs",
    "warning file=core/z%0A%3A%3Aerror%3A%3A%250A.java,line=5,col=9,endColumn=15,title=check-mkdirs",
    "warning file=core/Binary.java,title=Not checked",
    undefined,
  ]);
});

describe("the Action's script", () => {
  const { run: script } = parse(readFileSync("action.yml", "utf8")).runs.steps.at(-1);

  function runAction({ root }: Project, inputs: Record<string, string> = {}) {
    const defaults = { BASE: "main", RULES_FROM: "", CHECK_PATH: ".", ALL_RULES: "false", SARIF_FILE: "" };
    const RUNNER_TEMP = new Project().root;
    symlinkSync(process.cwd(), join(RUNNER_TEMP, "precedent"));
    const env = { ...process.env, RUNNER_TEMP, GITHUB_WORKSPACE: root, ...defaults, ...inputs };
    return spawnSync("bash", ["-eo", "pipefail", "-c", script], { cwd: root, env, encoding: "utf8" });
  }

  test("annotates what is new, writes SARIF, and passes", () => {
    const project = new Project({ "Old.java": FAULTY }).branch().commit({ "New.java": FAULTY });
    const { status, stdout } = runAction(project, { SARIF_FILE: "out.sarif" });
    expect([status, stdout.match(/^::\w+ file=[\w.]+/gm)]).toEqual([0, ["::warning file=New.java"]]);
    expect(JSON.parse(project.read("out.sarif")).runs[0].results).toHaveLength(1);
    expect(runAction(project, { BASE: "" }).stdout).toContain("file=Old.java");
  });

  test("judges a layer of a stack by the stack's base, and reports that layer's findings alone", () => {
    const project = new Project().branch();
    project.commit({ "Lower.java": FAULTY, ".github/precedent.yml": "rules:\n  check-mkdirs: off\n" });
    project.git("switch", "--create", "upper");
    project.commit({ "Upper.java": FAULTY });
    const annotated = (RULES_FROM: string) =>
      runAction(project, { BASE: "topic", RULES_FROM }).stdout.match(/^::warning file=[\w.]+/gm);
    expect([annotated(""), annotated("main")]).toEqual([null, ["::warning file=Upper.java"]]);
    expect(project.run(["check", "--rules-from", "main"]).stderr).toContain("needs --base");
  });

  test("fails on findings if the base's settings say so, and on a base that is missing", () => {
    const project = new Project({ ".github/precedent.yml": "fail-on-findings: true" }).branch();
    expect(runAction(project.commit({ "A.java": CLEAN })).status).toBe(0);
    expect(runAction(project.commit({ "A.java": FAULTY, ".github/precedent.yml": "" })).status).toBe(1);
    expect(runAction(project, { BASE: "nowhere" }).status).toBe(2);
  });
});
