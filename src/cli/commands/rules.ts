import { oneLine } from "../../support/plain-text.js";
import { EXIT, type ExitCode } from "../exit.js";
import { printNotices } from "../formats/text.js";
import { Terminal } from "../terminal.js";
import { configurationAt, currentRoot, optionsFromFlags, type RuleFlags } from "../workspace.js";

export async function run(flags: RuleFlags & { format: "text" | "json" }): Promise<ExitCode> {
  const { knownRules, rules, notices } = await configurationAt(currentRoot(), await optionsFromFlags(flags));
  process.stderr.write(printNotices(notices));
  const entries = knownRules.map((rule) => {
    const { id, tier, category, origin, message, links } = rule;
    return { id, enabled: rules.includes(rule), tier, category, origin, message, links };
  });
  if (flags.format === "json") {
    console.log(JSON.stringify({ rules: entries }, undefined, 2));
    return EXIT.done;
  }
  const rows = entries.map(({ id, enabled, tier, category = "-", origin, message }) => [
    ...[id, enabled ? "on" : "off", tier, origin, category],
    oneLine(message),
  ]);
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const { width } = Terminal.of("stdout");
  for (const cells of rows) {
    const row = cells
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join("  ")
      .trimEnd();
    console.log(row.length > width ? `${row.slice(0, width - 1)}…` : row);
  }
  return EXIT.done;
}
