import { oneLine } from "../../support/plain-text.js";
import { EXIT, type ExitCode } from "../exit.js";
import { printNotices } from "../formats/text.js";
import { configurationAt, currentRoot, optionsFromFlags, type RuleFlags } from "../workspace.js";

export async function run(flags: RuleFlags & { format: "text" | "json" }): Promise<ExitCode> {
  const { knownRules, rules, notices } = await configurationAt(currentRoot(), await optionsFromFlags(flags));
  process.stderr.write(printNotices(notices));
  const entries = knownRules.map((rule) => {
    const { id, tier, origin, message, links } = rule;
    return { id, enabled: rules.includes(rule), tier, origin, message, links };
  });
  if (flags.format === "json") {
    console.log(JSON.stringify({ rules: entries }, undefined, 2));
    return EXIT.done;
  }
  const idWidth = Math.max(0, ...entries.map(({ id }) => id.length));
  const width = (process.stdout.isTTY && process.stdout.columns) || Infinity;
  for (const { id, enabled, tier, origin, message } of entries) {
    const row = [id.padEnd(idWidth), enabled ? "on " : "off", tier.padEnd(7), origin.padEnd(10), oneLine(message)].join(
      "  ",
    );
    console.log(row.length > width ? `${row.slice(0, width - 1)}…` : row);
  }
  return EXIT.done;
}
