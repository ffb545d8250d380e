import {
  completeCheckRun,
  createCheckRun,
  findUnfinishedCheckRun,
  REVIEW_CHECK,
  type CheckResult,
  type CheckRun,
} from "../github/check-runs.js";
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
    { headSha, baseBranch }: Pick<ReviewRecord, "headSha" | "baseBranch">,
  ): Promise<ReviewCheck> {
    const check = new ReviewCheck(context, pull, { headSha, baseBranch, finished: false, checkRunId: null });
    await check.save({});
    await check.save({ checkRunId: await createCheckRun(context.api, check.run) });
    return check;
  }

  /** Takes up the run of an attempt that broke off. */
  async resume(): Promise<this> {
    await this.save({ checkRunId: (await this.findRun()) ?? (await createCheckRun(this.context.api, this.run)) });
    return this;
  }

  async finish(result: CheckResult): Promise<void> {
    const id = await this.findRun();
    if (id !== undefined) await completeCheckRun(this.context.api, id, result);
    else if (result.conclusion !== "skipped") await createCheckRun(this.context.api, this.run, result);
    await this.save({ finished: true });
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
