import { oneLine } from "../../support/plain-text.js";
import { EXIT, type ExitCode } from "../exit.js";
import { printNotices, unreadLines } from "../formats/text.js";
import { print } from "../print.js";
import type { Report } from "./report.js";

const FORMATS = {
  text: () => import("../formats/text.js"),
  short: () => import("../formats/short.js"),
  json: () => import("../formats/json.js"),
  sarif: () => import("../formats/sarif.js"),
  github: () => import("../formats/github.js"),
};

export type ReportFormat = keyof typeof FORMATS;

export async function printReport(report: Report, format: ReportFormat): Promise<ExitCode> {
  // Annotations carry these themselves, and the runner would read commands from standard error too.
  if (format !== "github") {
    if (report.notices.length > 0) process.stderr.write(printNotices(report.notices));
    for (const { message } of report.problems) console.error(`error: ${oneLine(message)}`);
  }
  if (format === "short") for (const line of unreadLines(report)) console.error(line);
  print((await FORMATS[format]()).format(report));
  if (report.problems.length > 0) return EXIT.badInput;
  return report.findings.length > 0 ? EXIT.negative : EXIT.done;
}
