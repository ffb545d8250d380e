import { printable } from "../../support/plain-text.js";
import type { Report } from "../checking/report.js";
import { currentRoot, pathFrom } from "../workspace.js";
import { totals } from "./text.js";

type Properties = Record<string, string | number | undefined>;

/** Workflow commands, which GitHub Actions shows as annotations. Users' text appears only inside them, escaped. */
export function format(report: Report): string {
  const root = currentRoot();
  const annotation = (level: string, path: string, properties: Properties, message: string): string =>
    command(level, { file: pathFrom(root, path), ...properties }, message);
  const level = report.failOnFindings ? "error" : "warning";
  const lines = [
    ...report.problems.map(({ path, line, problem }) => annotation("error", path, { line }, problem)),
    ...report.findings.map(({ rule, path, line, column, endColumn }) => {
      // The log shows only the message, and is all there is past GitHub's ten annotations.
      const message = [rule.message, ...rule.links, `${pathFrom(root, path)}:${line}`].join("\n");
      return annotation(level, path, { line, col: column, endColumn, title: rule.id }, message);
    }),
    ...report.skipped
      .filter(({ kind }) => kind === "unreadable")
      .map(({ path, line, reason }) =>
        annotation("warning", path, { line, title: "Not checked" }, `${path}: ${reason}`),
      ),
    ...report.notices.map(({ path, line, text }) =>
      line === undefined
        ? command("notice", { title: "Precedent" }, `${path}: ${text}`)
        : annotation("notice", path, { line, title: "Precedent" }, `${path}:${line}: ${text}`),
    ),
    totals(report),
  ];
  return `${lines.join("\n")}\n`;
}

function command(name: string, properties: Properties, message: string): string {
  const escape = (text: string, special: RegExp): string => printable(text).replace(special, encodeURIComponent);
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escape(String(value), /[%\n:,]/g)}`,
  );
  return `::${name} ${pairs.join(",")}::${escape(message, /[%\n]/g)}`;
}
