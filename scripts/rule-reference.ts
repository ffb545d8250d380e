import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { format, resolveConfig } from "prettier";
import { packageFile } from "../src/support/package-files.js";
import { libraryRules } from "../src/rulebook/library.js";
import type { Rule } from "../src/rulebook/rule.js";
import { describeInWords, formulaToMermaid } from "../src/rule/describe.js";

export const REFERENCE = packageFile("docs/rules.md");

const INTRODUCTION = `# Rule reference

<!-- Written by \`npm run docs:rules\` from the folders in rules/. -->

Rules of the \`default\` tier are on without configuration. Those of the \`advice\` tier are matters of taste, or often fire on deliberate code; [settings](settings.md) turn them on. A result is _ignored_ when nothing reads it, a subtype counts as its supertype, and a guard counts only on the same object.

The choice of rules follows Garg and Sengamedu (see [the method](method.md)).`;

export async function ruleReference(): Promise<string> {
  const rules = await libraryRules();
  const rows = rules.map(
    ({ id, tier, meaning = "" }) => `| [${id}](#${id}) | ${tier} | ${meaning.split(/(?<=\.) /)[0]} |`,
  );
  const text = [
    INTRODUCTION,
    ["| rule | tier | meaning |", "|---|---|---|", ...rows].join("\n"),
    ...rules.map(entry),
  ].join("\n\n");
  return format(text, { ...(await resolveConfig(REFERENCE)), parser: "markdown" });
}

function entry({ id, meaning, message, links, fix, formula, whenToDisable }: Rule): string {
  const fenced = (language: string, code: string): string => `\`\`\`${language}\n${code.trimEnd()}\n\`\`\``;
  return [
    `## ${id}`,
    meaning,
    `> ${message}`,
    fenced("java", `// Before\n${fix?.before}\n\n// After\n${fix?.after}`),
    `**When to turn it off.** ${whenToDisable}`,
    `Documentation: ${links.map((link) => `[${new URL(link).hostname}](<${link}>)`).join(", ")}`,
    "<details><summary>The learned rule</summary>",
    describeInWords(formula),
    fenced("mermaid", formulaToMermaid(formula)),
    "</details>",
  ].join("\n\n");
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) writeFileSync(REFERENCE, await ruleReference());
