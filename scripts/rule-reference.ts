import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { format, resolveConfig } from "prettier";
import { describeAsCode, formulaToMermaid } from "../src/rule/describe.js";
import { libraryRules } from "../src/rulebook/library.js";
import type { Rule } from "../src/rulebook/rule.js";
import { groupBy, sortedBy } from "../src/support/collections.js";
import { packageFile } from "../src/support/package-files.js";
import { firstSentence } from "../src/support/plain-text.js";
import { editsAsDiff } from "../src/wording/comment.js";
import { codeBlock, inlineCode } from "../src/wording/markdown.js";

const INDEX = "docs/rules.md";
export const PAGES = "docs/rules";

const INTRODUCTION = `# Rule reference

<!-- Written by \`npm run docs:rules\` from the folders in rules/. -->

Rules of the \`default\` tier are on without configuration. Those of the \`advice\` tier are matters of taste, or often fire on deliberate code. [Settings](settings.md) turn a rule, the advice tier or a category, as the headings below name them, on or off. A result is _ignored_ when nothing reads it, a subtype counts as its supertype, and a guard counts only on the same object. [The rule language](rule-language.md#how-a-rule-is-shown) says how to read a learned rule.

The choice of 31 of the rules follows Garg and Sengamedu (see [the method](method.md)).`;

/** The text of the index and of each rule's page, by path. */
export async function ruleReference(): Promise<Map<string, string>> {
  const rules = await libraryRules();
  const options = { ...(await resolveConfig(packageFile(INDEX))), parser: "markdown" };
  const files = new Map([[INDEX, await format(index(rules), options)]]);
  for (const rule of rules) files.set(`${PAGES}/${rule.id}.md`, await format(page(rule), options));
  return files;
}

function index(rules: Rule[]): string {
  const row = ({ id, tier, meaning = "" }: Rule): string =>
    `| [${id}](rules/${id}.md) | ${tier} | ${firstSentence(meaning).replaceAll("|", "\\|")} |`;
  const sections = sortedBy(
    groupBy(rules, ({ category = "" }) => category),
    ([category]) => category,
  ).map(([category, members]) => {
    const rows = sortedBy(members, ({ tier }) => Number(tier === "advice")).map(row);
    return [`## ${category}\n`, "| Rule | Tier | Meaning |", "|---|---|---|", ...rows].join("\n");
  });
  return [INTRODUCTION, ...sections].join("\n\n");
}

function page({
  id,
  tier,
  category,
  meaning,
  message,
  links,
  fix,
  edits,
  formula,
  suppressedBy,
  whenToDisable,
}: Rule): string {
  const keys = suppressedBy?.map(inlineCode).join(", ");
  return [
    `# ${id}`,
    `<!-- Written by \`npm run docs:rules\` from rules/${id}. -->`,
    `Tier \`${tier}\`, category [\`${category}\`](../rules.md#${category}).`,
    meaning,
    `> ${message}`,
    `Documentation: ${links.map((link) => `[${new URL(link).hostname}](<${link}>)`).join(", ")}`,
    ...(fix ? ["## A fix", codeBlock(`// Before\n${fix.before}\n\n// After\n${fix.after}`, "java")] : []),
    ...(edits
      ? [
          "## Its edit",
          "Offered where it passes [the checks](../fixes.md#what-is-checked):",
          codeBlock(editsAsDiff({ edits }) ?? "", "diff"),
        ]
      : []),
    "## When to turn it off",
    whenToDisable,
    `To [silence one finding](../settings.md#silencing-one-finding), write \`// precedent-ignore: ${id}\` above it.` +
      (keys ? ` These keys of other tools silence it too: ${keys}.` : ""),
    "## The learned rule",
    `From [its examples](../../rules/${id}/examples):`,
    codeBlock(describeAsCode(formula), "java"),
    codeBlock(formulaToMermaid(formula), "mermaid"),
  ].join("\n\n");
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const files = await ruleReference();
  rmSync(packageFile(PAGES), { recursive: true, force: true });
  mkdirSync(packageFile(PAGES));
  for (const [path, text] of files) writeFileSync(packageFile(path), text);
}
