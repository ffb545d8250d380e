import { buildGraph } from "../../src/graph/build/build.js";
import { parseJava } from "../../src/java/file.js";
import { learnRule } from "../../src/learn/learn-rule.js";
import { findViolations } from "../../src/match/violations.js";

const IMPORTS = ["android.database", "java.io", "java.util", "java.util.concurrent", "java.util.concurrent.locks"];

/** Puts members into a class, on lines that keep their numbers. */
export function inClass(members: string) {
  return `${IMPORTS.map((name) => `import ${name}.*;`).join(" ")} class Subject { ${members} }\n`;
}

export function graphOf(members: string, name?: string) {
  const methods = parseJava(inClass(members)).methods();
  return buildGraph(name ? methods.find((method) => method.name === name) : methods.at(-1));
}

export async function flaggedLines(formula, text: string) {
  const lines = [];
  for (const method of parseJava(text).methods()) {
    for (const { anchor } of await findViolations(formula, buildGraph(method))) lines.push(anchor.line);
  }
  return lines.sort((a, b) => a - b);
}

export async function flags(formula, members: string) {
  return (await flaggedLines(formula, inClass(members))).length > 0;
}

/** Checks that exactly the lines that end in `// !` are flagged. */
export async function expectVerdicts(formula, members: string) {
  const lines = members.split("\n");
  const flagged = await flaggedLines(formula, inClass(members));
  expect(flagged.map((line) => lines[line - 1].trim())).toEqual(
    lines.filter((line) => line.endsWith("// !")).map((line) => line.trim()),
  );
}

/** Each fix is written once, with `[[before|after]]` where the two sides differ. */
export function exampleFiles(fixes: string[], marked: string[] = []) {
  const side = (fix: string, group: string) =>
    inClass(fix.replace(/\[\[([^]*?)(?<!\|)\|(?!\|)([^]*?)\]\](?!\])/g, group));
  return [
    ...fixes.flatMap((fix, i) => [
      { name: `fix${i + 1}.before.java`, text: side(fix, "$1") },
      { name: `fix${i + 1}.after.java`, text: side(fix, "$2") },
    ]),
    ...marked.map((members, i) => ({ name: `marked${i + 1}.java`, text: inClass(members) })),
  ];
}

export async function learn(fixes: string[], marked: string[] = []) {
  return (await learnRule({ id: "r", examples: exampleFiles(fixes, marked) })).formula;
}
