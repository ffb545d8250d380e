import { execFileSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Project } from "./project.js";

const FAULTY = `package shop;

import java.util.List;
import java.util.stream.Collectors;

class Prices {
\t// Für alle
\tList<Long> copy(java.util.Map<String, Long> prices) {
\t\treturn prices.values().stream().collect(Collectors.toList());
\t}

\tLong twice(String text) {
\t\treturn new Long(new Long(text) * 2);
\t}
}
`;
const FIXED = FAULTY.replace("import java.util.stream.Collectors;\n", "")
  .replace("import java.util.List;", "import java.util.ArrayList;\n$&")
  .replace("prices.values().stream().collect(Collectors.toList())", "new ArrayList<>(prices.values())")
  .replaceAll("new Long(", "Long.valueOf(");
const PATH = "src/shop/Prices.java";
const CHECK = ["check", "--rule", "create-list-from-map", "--rule", "replace-long-constructor"];

describe("check --fix", () => {
  it("makes nested edits, mends the imports, keeps the mode, and then has nothing to do", () => {
    const project = new Project({ [PATH]: FAULTY });
    chmodSync(join(project.root, PATH), 0o764);
    expect(project.run([...CHECK, "--fix"])).toMatchObject({ status: 0, stderr: "Made 3 edits in 1 file.\n" });
    expect(project.read(PATH)).toBe(FIXED);
    expect(statSync(join(project.root, PATH)).mode & 0o777).toBe(0o764);
    expect(readdirSync(join(project.root, "src/shop"))).toEqual(["Prices.java"]);
    expect(project.run([...CHECK, "--fix"])).toMatchObject({ status: 0, stderr: "Made 0 edits in 0 files.\n" });
    expect(project.read(PATH)).toBe(FIXED);
  });

  it.each<[string, (text: string) => Buffer]>([
    ["CRLF and a byte-order mark", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["Latin-1, and no last line end", (text) => Buffer.from(text.trimEnd(), "latin1")],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("keeps %s", (_, encode) => {
    const project = new Project({ [PATH]: encode(FAULTY) });
    expect(project.run([...CHECK, "--fix"]).status).toBe(0);
    expect(readFileSync(join(project.root, PATH))).toEqual(encode(FIXED));
  });

  it("makes more edits in one method than it has rounds", () => {
    const table = (box: string): string =>
      `class Prices {\n  Object[] all() {\n    return new Object[] {\n${`      ${box}(1),\n`.repeat(110)}    };\n  }\n}\n`;
    const project = new Project({ [PATH]: table("new Long") });
    expect(project.run([...CHECK, "--fix"]).status).toBe(0);
    expect(project.read(PATH)).toBe(table("Long.valueOf"));
  });

  it("writes through a link", () => {
    const project = new Project({ [PATH]: FAULTY });
    symlinkSync(join(project.root, PATH), join(project.root, "Link.java"));
    expect(project.run([...CHECK, "--fix"]).status).toBe(0);
    expect(lstatSync(join(project.root, "Link.java")).isSymbolicLink()).toBe(true);
    expect(project.read(PATH)).toBe(FIXED);
  });

  it("reports what is left, at its new line", () => {
    const project = new Project({ [PATH]: FAULTY.replace("new Long(text)", "new /* cents */ Long(text)") });
    expect(project.check([...CHECK.slice(1), "--fix"])).toMatchObject({ status: 1, found: [`${PATH}:13`] });
  });

  it("makes no edit for a rule that is told not to offer any", () => {
    const folder = ".github/precedent/rules/replace-long-constructor";
    const project = new Project({
      [PATH]: FAULTY,
      [`${folder}/rule.yml`]: "id: replace-long-constructor\noffer-edits: false\n",
      [`${folder}/learned.yml`]: readFileSync("rules/replace-long-constructor/learned.yml"),
    });
    expect(project.run(["check", "--rule", "replace-long-constructor", "--fix"]).status).toBe(1);
    expect(project.read(PATH)).toBe(FAULTY);
  });

  it("uses nothing newer than the build file allows", () => {
    const pom = "<project><properties><maven.compiler.source>1.6</maven.compiler.source></properties></project>";
    const loop = `import java.util.*;
class Prices {
  void clean(List<Long> prices) {
    Iterator<Long> all = prices.iterator();
    while (all.hasNext()) {
      Long price = all.next();
      if (price < 0) all.remove();
    }
  }
}`;
    const project = new Project({ [PATH]: loop, "pom.xml": pom });
    const run = (): string => project.run(["check", "--rule", "use-remove-if", "--fix"]).stderr;
    expect(run()).toBe("Made 0 edits in 0 files.\n");
    project.write({ "pom.xml": pom.replace("1.6", "8") });
    expect(run()).toBe("Made 1 edit in 1 file.\n");
  });
});

describe("the edits of check", () => {
  it("are a patch with --diff, which writes nothing", () => {
    const project = new Project({ [PATH]: FAULTY.replaceAll("\n", "\r\n") }).commit();
    const { status, stdout } = project.run([...CHECK, "--diff"]);
    expect([status, project.git("status", "--short")]).toEqual([1, ""]);
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: project.root, input: stdout });
    expect(project.read(PATH)).toBe(FIXED.replaceAll("\n", "\r\n"));
  });

  it("mend every fault of their rule on a line", () => {
    const { stdout } = new Project({ [PATH]: FAULTY }).run([...CHECK, "--format", "json"]);
    expect(JSON.parse(stdout).findings.at(-1).fix.text).toBe("\t\treturn Long.valueOf(Long.valueOf(text) * 2);");
  });

  it("need no import in JSON and SARIF", () => {
    const project = new Project({ [PATH]: FAULTY });
    const output = (format: string) => JSON.parse(project.run([...CHECK, "--format", format]).stdout);
    const text = "\t\treturn new java.util.ArrayList<>(prices.values());";
    expect(output("json").findings[0].fix).toEqual({ startLine: 9, endLine: 9, text });
    expect(output("sarif").runs[0].results[0].fixes[0].artifactChanges[0]).toMatchObject({
      artifactLocation: { uri: PATH },
      replacements: [{ deletedRegion: { startLine: 9, endLine: 9 }, insertedContent: { text } }],
    });
  });
});
