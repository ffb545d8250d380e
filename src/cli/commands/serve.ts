import { serve } from "../../app/lifecycle.js";
import type { ExitCode } from "../exit.js";
import { runService } from "../service.js";

export function run(options: { worker: boolean }): Promise<ExitCode> {
  return runService(serve({ withWorker: options.worker }));
}
