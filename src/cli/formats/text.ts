import type { Finding } from "../../review/finding.js";
import { groupBy, sortedBy } from "../../support/collections.js";
import { oneLine, printable } from "../../support/plain-text.js";
import { plural } from "../../wording/markdown.js";
import type { Notice } from "../../rulebook/rule.js";
import { countSkipped } from "../../rulebook/skipped.js";
import type { Report } from "../checking/report.js";
import { Terminal } from "../terminal.js";

const INDENT = "    ";
const MAX_CODE = 160;
const INCLUDING_FLAGS = { test: "--include-tests", generated: "--include-generated", sample: "--include-samples" };

/** Each rule's findings and then its message, and at the end a count for each rule. */
export function format(report: Report, terminal = Terminal.of("stdout")): string {
  const groups = sortedBy(
    groupBy(report.findings, ({ rule }) => `${rule.id} ${rule.message}`).values(),
    (findings) => -findings.length,
  );
  const counts = countsByRule(report.findings, terminal);
  const lines = [
    ...groups.flatMap((findings) => [...ruleSection(findings, terminal), ""]),
    ...unreadLines(report).map((line) => terminal.fit(line)),
    ...counts,
    terminal.paint("bold", terminal.fit(totals(report))),
    ...adviceIfNothingChecked(report).map((line) => terminal.fit(line)),
  ];
  return `${lines.join("\n")}\n`;
}

export function printNotices(notices: readonly Notice[], terminal = Terminal.of("stderr")): string {
  return notices
    .map(({ path, line, text }) => terminal.fit(`warning: ${placeOf(path, line)}: ${text}`))
    .map((line) => `${line.replace("warning:", (word) => terminal.paint("yellow", word))}\n`)
    .join("");
}

export function unreadLines({ skipped }: Report): string[] {
  return skipped
    .filter(({ kind }) => kind === "unreadable")
    .map(({ path, line, reason }) => oneLine(`${placeOf(path, line)}: not checked: ${reason}`));
}

export function totals({ findings, skipped, checkedFiles, rules }: Report): string {
  const count = findings.length === 0 ? "No findings" : plural(findings.length, "finding");
  const outcome = `${count} in ${plural(checkedFiles, "file")}, with ${plural(rules.length, "rule")}.`;
  return skipped.length === 0 ? outcome : `${outcome} Skipped ${countSkipped(skipped)}.`;
}

export function placeOf(path: string, line: number | undefined): string {
  return line === undefined ? path : `${path}:${line}`;
}

function ruleSection(findings: Finding[], terminal: Terminal): string[] {
  const { id, message, links } = (findings[0] as Finding).rule;
  const sites = findings.flatMap((finding) => {
    const place = `${oneLine(finding.path)}:${finding.line}:${finding.column}:`;
    const gap = place.length + id.length < terminal.width ? " " : "\n  ";
    return [terminal.paint("cyan", place) + gap + terminal.paint("yellow", id), INDENT + excerpt(finding, terminal)];
  });
  return [
    ...sites,
    "",
    ...terminal.wrap(message, "  "),
    ...links.map((link) => `  ${terminal.paint("dim", oneLine(link))}`),
  ];
}

/** As much of the line as fits, around the flagged name. */
function excerpt({ code, column, endColumn }: Finding, terminal: Terminal): string {
  const flat = (start: number, end?: number): string => printable(code.slice(start, end)).replaceAll("\t", " ");
  const width = Math.min(terminal.width - INDENT.length, MAX_CODE);
  const [before, after] = [flat(0, column - 1).trimStart(), flat(endColumn - 1).trimEnd()];
  const name = flat(column - 1, endColumn - 1).slice(0, width - 2);
  const room = width - name.length;
  const roomBefore = Math.max(room - after.length, Math.ceil(room / 2));
  const head = before.length > roomBefore ? `…${before.slice(before.length - roomBefore + 1)}` : before;
  const tail = after.length > room - head.length ? `${after.slice(0, room - head.length - 1)}…` : after;
  return head + terminal.paint(["bold", "red"], name) + tail;
}

function countsByRule(findings: Finding[], terminal: Terminal): string[] {
  const groups = sortedBy(
    groupBy(findings, ({ rule }) => rule.id),
    ([, members]) => -members.length,
  );
  const digits = String(groups[0]?.[1].length).length;
  return groups.map(([id, { length }]) => `  ${String(length).padStart(digits)}  ${terminal.paint("yellow", id)}`);
}

function adviceIfNothingChecked({ checkedFiles, skipped }: Report): string[] {
  const flags = Object.entries(INCLUDING_FLAGS).filter(([kind]) => skipped.some((entry) => entry.kind === kind));
  if (checkedFiles > 0 || flags.length === 0) return [];
  return [`To check them, add ${flags.map(([, flag]) => flag).join(" and ")}.`];
}
