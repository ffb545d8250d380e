import { checkPaths } from "../checking/check-paths.js";
import type { ExitCode } from "../exit.js";
import { type Format, printReport } from "../checking/print-report.js";
import type { RuleFlags } from "../workspace.js";

export async function run(given: string[], flags: RuleFlags & { base?: string; format: Format }): Promise<ExitCode> {
  const paths = given.length > 0 ? given : ["."];
  if (flags.base === undefined) return printReport(await checkPaths(paths, flags), flags.format);
  const { checkChange } = await import("../checking/check-change.js");
  return printReport(await checkChange(paths, flags.base, flags), flags.format);
}
