import {
  completeCheckRun,
  createCheckRun,
  findUnfinishedCheckRun,
  REVIEW_CHECK,
  type CheckResult,
  type CheckRun,
} from "../github/check-runs.js";
import { hasStatus, isFailedRequest, isRefusal } from "../github/errors.js";
import { saveReview, type PullKey, type ReviewRecord } from "../store/pull-requests.js";
import type { RepositoryJobContext } from "./job-type.js";

/** The check run of one review, kept in step with its record so that no crash leaves a run spinning. */
export class ReviewCheck {
  constructor(
    private readonly context: RepositoryJobContext,
    private readonly pull: PullKey,
    private record: ReviewRecord,
  ) {}

  static async begin(
    context: RepositoryJobContext,
    pull: PullKey,
    { headSha, baseBranch, rulesBranch }: Pick<ReviewRecord, "headSha" | "baseBranch" | "rulesBranch">,
  ): Promise<ReviewCheck> {
    const check = new ReviewCheck(context, pull, {
      headSha,
      baseBranch,
      rulesBranch,
      finished: false,
      checkRunId: null,
    });
    await check.save({});
    await check.unlessHopeless(async () => check.save({ checkRunId: await createCheckRun(context.api, check.run) }));
    return check;
  }

  /** Takes up the run of an attempt that broke off. */
  async resume(): Promise<this> {
    await this.unlessHopeless(async () =>
      this.save({ checkRunId: (await this.findRun()) ?? (await createCheckRun(this.context.api, this.run)) }),
    );
    return this;
  }

  async finish(result: CheckResult): Promise<void> {
    const id = await this.findRun();
    const isCompleted = id !== undefined && (await this.complete(id, result));
    if (!isCompleted && result.conclusion !== "skipped") await createCheckRun(this.context.api, this.run, result);
    await this.save({ finished: true });
  }

  /** Ends the run of an earlier head, which must not stand in the way of the next. */
  async abandon(result: CheckResult): Promise<void> {
    await this.unlessHopeless(() => this.finish(result));
    await this.save({ finished: true });
  }

  /** False if GitHub has no such run. */
  private async complete(id: number, result: CheckResult): Promise<boolean> {
    try {
      await completeCheckRun(this.context.api, id, result);
      return true;
    } catch (error) {
      // A run that was just created may not have reached all of GitHub yet.
      if (hasStatus(error, 404) && this.context.isLastAttempt) return false;
      throw error;
    }
  }

  /** Comments are worth posting even where a check run cannot be had. */
  private async unlessHopeless(step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (!(this.context.isLastAttempt ? isFailedRequest(error) : isRefusal(error))) throw error;
      this.context.log.warn({ err: error }, "A check run could not be written");
    }
  }

  private get run(): CheckRun {
    return { name: REVIEW_CHECK, headSha: this.record.headSha, pullNumber: this.pull.number };
  }

  private async findRun(): Promise<number | undefined> {
    return this.record.checkRunId ?? findUnfinishedCheckRun(this.context.api, this.context.github.id, this.run);
  }

  private async save(changes: Partial<ReviewRecord>): Promise<void> {
    this.record = { ...this.record, ...changes };
    await saveReview(this.context.database, this.pull, this.record);
  }
}
