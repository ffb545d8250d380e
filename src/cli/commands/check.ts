import { checkPaths } from "../checking/check-paths.js";
import type { ExitCode } from "../exit.js";
import { type Format, printReport } from "../checking/print-report.js";
import type { RuleFlags } from "../workspace.js";

interface CheckFlags extends RuleFlags {
  base?: string;
  staged?: boolean;
  format: Format;
}

export async function run(given: string[], flags: CheckFlags): Promise<ExitCode> {
  const paths = given.length > 0 ? given : ["."];
  const { base, staged, format } = flags;
  if (base === undefined && !staged) return printReport(await checkPaths(paths, flags), format);
  const { checkChange, checkStaged } = await import("../checking/check-change.js");
  return printReport(await (base === undefined ? checkStaged(paths, flags) : checkChange(paths, base, flags)), format);
}
