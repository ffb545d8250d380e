import { work } from "../../app/lifecycle.js";
import { UsageError, type ExitCode } from "../exit.js";
import { runService } from "../service.js";

export function run({ port }: { port?: string }): Promise<ExitCode> {
  const statusPort = port === undefined ? undefined : Number(port);
  if (statusPort !== undefined && !(Number.isInteger(statusPort) && statusPort >= 1 && statusPort <= 65_535)) {
    throw new UsageError("--port must be a whole number from 1 to 65535.");
  }
  return runService(work({ statusPort }));
}
