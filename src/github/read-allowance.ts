import { setTimeout as sleep } from "node:timers/promises";
import { UnreadableSource } from "../source/errors.js";

/** GitHub allows an installation 5,000 requests an hour, and 900 a minute to one endpoint. */
const LIMITS = { total: 4000, perWindow: 800, windowMs: 60_000 };

/** Keeps one job's reads within the rate limits. A job that ran into them would start over, perhaps forever. */
export class ReadAllowance {
  private readonly startTimes: number[] = [];

  constructor(private readonly limits = LIMITS) {}

  /** Waits until the next read may start. */
  async take(): Promise<void> {
    const { total, perWindow, windowMs } = this.limits;
    if (this.startTimes.length >= total) {
      throw new UnreadableSource(`one review fetches at most ${total} files; run \`precedent check --base\``);
    }
    const now = Date.now();
    const start = Math.max(now, (this.startTimes.at(-perWindow) ?? -Infinity) + windowMs);
    this.startTimes.push(start);
    if (start > now) await sleep(start - now);
  }
}
