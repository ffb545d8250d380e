import { checkPaths } from "../checking/check-paths.js";
import { type ExitCode, UsageError } from "../exit.js";
import { type ReportFormat, printReport } from "../checking/print-report.js";
import type { RuleFlags } from "../workspace.js";

interface CheckFlags extends RuleFlags {
  base?: string;
  rulesFrom?: string;
  staged?: boolean;
  fix?: boolean;
  diff?: boolean;
  format: ReportFormat;
}

export async function run(given: string[], flags: CheckFlags): Promise<ExitCode> {
  const paths = given.length > 0 ? given : ["."];
  const { base, staged, format } = flags;
  if (flags.rulesFrom !== undefined && base === undefined) throw new UsageError("--rules-from needs --base.");
  if (flags.fix || flags.diff) {
    const { printDiff, saveFixes } = await import("../checking/write-fixes.js");
    const report = await checkPaths(paths, flags, "apply");
    return flags.diff ? printDiff(report) : printReport(saveFixes(report), format);
  }
  const showsEdits = format === "json" || format === "sarif";
  if (base === undefined && !staged)
    return printReport(await checkPaths(paths, flags, showsEdits ? "offer" : undefined), format);
  const { checkChange, checkStaged } = await import("../checking/check-change.js");
  return printReport(await (base === undefined ? checkStaged(paths, flags) : checkChange(paths, base, flags)), format);
}
