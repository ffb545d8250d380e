import { firstSentence, oneLine } from "../../support/plain-text.js";
import type { Report } from "../checking/report.js";

/** One line a finding and nothing else, as editors and `grep` expect. */
export function format({ findings }: Report): string {
  return findings
    .map(
      ({ path, line, column, rule }) =>
        `${oneLine(path)}:${line}:${column}: ${rule.id} ${firstSentence(rule.message)}\n`,
    )
    .join("");
}
