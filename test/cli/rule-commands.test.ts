import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CLEAN, FAULTY, Project } from "./project.js";

const RULE = ".github/precedent/rules/check-reserve";

function shop(name: string, statement: string): string {
  return `import com.shop.Inventory;\n\nclass Shop {\n  void ${name}(Inventory stock, String item) {\n    ${statement}\n  }\n}\n`;
}

const EXAMPLES = {
  [`${RULE}/rule.yml`]: "id: check-reserve\nmessage: A reservation can fail. Test its result.\n",
  [`${RULE}/examples/order.before.java`]: shop("order", "stock.reserveUnits(item, 1);"),
  [`${RULE}/examples/order.after.java`]: shop(
    "order",
    "if (!stock.reserveUnits(item, 1)) throw new IllegalStateException();",
  ),
  [`${RULE}/examples/gift.before.java`]: shop("gift", "stock.reserveUnits(item.trim(), 2); wrap(item);"),
  [`${RULE}/examples/gift.after.java`]: shop("gift", "if (stock.reserveUnits(item.trim(), 2)) wrap(item);"),
};

describe("learn", () => {
  test("writes a rule that `check` then applies, and that `--check` confirms", () => {
    const project = new Project({ ...EXAMPLES, "Shop.java": shop("restock", "stock.reserveUnits(item, 9);") });
    expect(project.run(["learn", "--check", RULE])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("is missing"),
    });
    expect(readdirSync(join(project.root, RULE)).sort()).toEqual(["examples", "rule.yml"]);

    expect(project.run(["learn", RULE])).toMatchObject({ status: 0, stdout: expect.stringContaining("reserveUnits") });
    expect(project.check()).toMatchObject({ found: ["Shop.java:5"], stderr: "" });
    expect(project.run(["learn", "--check", ".github/precedent/rules"]).status).toBe(0);
    expect(project.run(["learn", "--check", "."], { from: RULE }).status).toBe(0);

    project.write({ [`${RULE}/learned.yml`]: "<<<<<<< HEAD" });
    expect(project.run(["learn", "--check", RULE]).status).toBe(1);
    expect(project.run(["learn", RULE]).status).toBe(0);
  });

  test("extends a library rule from a folder of examples alone", () => {
    const folder = ".github/precedent/rules/check-mkdirs";
    const guarded = FAULTY.replace(
      "dir.mkdirs();",
      "dir.mkdirs();\n    if (!dir.canWrite()) throw new IllegalStateException();",
    );
    const example = guarded.replace("    dir.mkdirs", "    // ok: check-mkdirs\n    dir.mkdirs");
    const project = new Project({ [`${folder}/examples/writable.java`]: example, "A.java": FAULTY, "B.java": guarded });
    expect(project.check().found).toEqual(["A.java:5", "B.java:5"]);
    expect(project.run(["learn", folder]).status).toBe(0);
    expect(project.check()).toMatchObject({ found: ["A.java:5"], stderr: "" });
  });

  test("exits with 1 and writes nothing if the examples conflict", () => {
    const marked = (mark: string) => shop("order", `// ${mark}: clash\n    stock.reserveUnits(item, 1);`);
    const project = new Project({
      "clash/rule.yml": "id: clash\nmessage: m",
      "clash/examples/a.java": marked("ruleid"),
      "clash/examples/b.java": marked("ok"),
    });
    expect(project.run(["learn", "clash"])).toMatchObject({ status: 1, stderr: expect.stringContaining("b.java") });
    expect(readdirSync(join(project.root, "clash")).sort()).toEqual(["examples", "rule.yml"]);
  });

  test.each([
    [{ "r/notes.txt": "" }, "r/rule.yml: not found"],
    [{ "r/rule.yml": "id: r\nmessage: m" }, "r/examples: holds no Java files"],
    [{ "r/rule.yml": "id: r\nmessage: m", "r/examples/a.before.java": FAULTY }, "r/examples/a.before.java"],
  ])("exits with 2 for %j, and still learns the other folders", (files, message) => {
    const project = new Project({ ...EXAMPLES, ...files });
    expect(project.run(["learn", "r", RULE])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`error: ${message}`),
    });
    expect(project.read(`${RULE}/learned.yml`)).toContain("reserveUnits");
  });
});

test("rules lists each rule with its state", () => {
  const project = new Project({ ".github/precedent.yml": "rules: { check-mkdirs: off }" });
  expect(project.run(["rules"]).stdout).toMatch(/^check-mkdirs +off +advice +library +\S/m);
  expect(JSON.parse(project.run(["rules", "--format", "json"]).stdout).rules).toContainEqual(
    expect.objectContaining({ id: "replace-long-constructor", enabled: true }),
  );
});

describe("explain and graph", () => {
  const silenced = FAULTY.replace("mkdirs();", "mkdirs(); // precedent-ignore: check-mkdirs");
  const project = new Project({ "A.java": FAULTY, "B.java": CLEAN, "src/test/C.java": silenced });
  const explain = (...args: string[]) => project.run(["explain", "check-mkdirs", ...args]).stdout;

  test("explain shows a rule as code, as a formula and as a graph", () => {
    expect(explain()).toMatch(/As code:\n.*Flagged:[^]*file\.mkdirs[^]*As a formula:\n[^]*```mermaid\n/);
  });

  test("explain tells a line that is flagged from one that is not, and says why it goes unreported", () => {
    const verdict = (where: string) => explain(where).split("Exports.save(File):")[1];
    expect(verdict("A.java:5")).not.toEqual(verdict("B.java:5"));
    expect(verdict("A.java:5:9")).not.toContain("not reported");
    expect(verdict("src/test/C.java:5")).toMatch(/not reported: a suppression[^]*skip this file: test source/);
  });

  test("graph prints text or Mermaid", () => {
    expect(project.run(["graph", "A.java:4"]).stdout).toContain("mkdirs");
    expect(project.run(["graph", "A.java:4", "--format", "mermaid"]).stdout).toMatch(/^(flowchart|graph) /);
  });

  test.each([
    [["explain", "check-mkdir"], "there is no rule `check-mkdir`"],
    [["graph", "A.java"], "Write FILE:LINE"],
    [["graph", "A.java:1"], "A.java:1: this line is in no method"],
    [["graph", "A.java:99"], "lines 1 to 7"],
    [["graph", "Missing.java:1"], "not found"],
  ])("%j exits with 2", (args, message) => {
    expect(project.run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
