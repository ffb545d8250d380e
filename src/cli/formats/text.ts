import type { Finding } from "../../review/finding.js";
import { oneLine, printable } from "../../support/plain-text.js";
import { plural } from "../../wording/markdown.js";
import type { Notice } from "../../rulebook/rule.js";
import { countSkipped } from "../../rulebook/skipped.js";
import type { Report } from "../checking/report.js";

const WIDTH = 100;
const MAX_CODE = 160;
const INCLUDING_FLAGS = { test: "--include-tests", generated: "--include-generated" };

export function format(report: Report): string {
  const { findings, skipped } = report;
  const unread = skipped
    .filter(({ kind }) => kind === "unreadable")
    .map(({ path, line, reason }) => `${oneLine(`${path}${line ? `:${line}` : ""}: not checked: ${reason}`)}\n`);
  return `${printFindings(findings)}${unread.join("")}${totals(report)}\n${adviceIfNothingChecked(report)}`;
}

function adviceIfNothingChecked({ checkedFiles, skipped }: Report): string {
  const flags = Object.entries(INCLUDING_FLAGS).filter(([kind]) => skipped.some((entry) => entry.kind === kind));
  if (checkedFiles > 0 || flags.length === 0) return "";
  return `To check them, add ${flags.map(([, flag]) => flag).join(" and ")}.\n`;
}

export function printFindings(findings: readonly Finding[]): string {
  return findings.map(printFinding).join("");
}

export function printNotices(notices: readonly Notice[]): string {
  return notices.map(({ path, text }) => `${oneLine(`warning: ${path}: ${text}`)}\n`).join("");
}

export function totals({ findings, skipped, checkedFiles, rules }: Report): string {
  const count = findings.length === 0 ? "No findings" : plural(findings.length, "finding");
  const outcome = `${count} in ${plural(checkedFiles, "file")}, with ${plural(rules.length, "rule")}.`;
  return skipped.length === 0 ? outcome : `${outcome} Skipped ${countSkipped(skipped)}.`;
}

function printFinding({ rule, path, line, column, endColumn, code }: Finding): string {
  const indent = code.length - code.trimStart().length;
  const start = endColumn - indent > MAX_CODE ? column - 40 : indent;
  const flat = (text: string): string => printable(text).replaceAll("\t", " ");
  const underline = " ".repeat(flat(code.slice(start, column - 1)).length) + "^".repeat(endColumn - column);
  const lines = [
    flat(code.slice(start, start + MAX_CODE)).trimEnd(),
    underline,
    ...wrap(rule.message),
    ...rule.links.map(oneLine),
  ];
  return `${oneLine(path)}:${line}:${column}: ${rule.id}\n${lines.map((text) => `    ${text}\n`).join("")}\n`;
}

export function wrap(text: string): string[] {
  return oneLine(text).match(new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)|\\S+`, "g")) ?? [];
}
