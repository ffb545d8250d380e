import { EventEmitter } from "node:events";
import PgBoss from "pg-boss";
import { storableText, type Database, type Sql } from "./database.js";
import { changeSchema } from "./migrate.js";

/*
 * pg-boss stores, hands out, retries and expires jobs. Version 10 has no heartbeat, no way to put
 * a job back without counting an attempt, and no fairness, so those few statements address its
 * table directly. That is why package.json pins its version.
 */

/** Each lane has workers of its own, so a slow kind of work never holds up another. */
export const LANES = ["reviews", "learning", "chores"] as const;
export type Lane = (typeof LANES)[number];

export interface Job {
  lane: Lane;
  kind: string;
  /** Of the jobs with one kind, repository and subject, one runs at a time, and a new one replaces one that waits. */
  subject: string;
  installationId?: number;
  repositoryId?: number;
  payload: unknown;
}

export interface TakenJob extends Job {
  id: string;
  /** From 1. A run that its worker did not survive counts. */
  attempt: number;
  /** Undefined also if the last run never reported back. */
  lastFailure: string | undefined;
  /** Tells this run from a later one, which starts if this worker stalls. */
  lease: string;
}

export interface QueueOptions {
  /** A job whose worker gives no sign of life for this long is handed out again. */
  leaseSeconds: number;
  /** The wait before the first retry. It doubles with each further one. */
  retrySeconds: number;
  /** How often a job is handed out at most. */
  runs: number;
}

export interface LaneSize {
  lane: Lane;
  due: number;
  running: number;
  later: number;
  oldestDueSeconds: number;
}

type StoredJob = Omit<Job, "lane"> & { version: typeof FORMAT_VERSION };

const FORMAT_VERSION = 1;
const HELD = "name = $1 AND id = $2 AND state = 'active' AND started_on::text = $3";
const TWIN_WAIT_SECONDS = 0.5;

export class Queue extends EventEmitter<{ added: [Lane] }> {
  private constructor(
    private readonly database: Database,
    private readonly boss: PgBoss,
    private readonly options: QueueOptions,
  ) {
    super();
  }

  static async open(database: Database, options: QueueOptions): Promise<Queue> {
    await installQueue(database);
    if (database.kind === "embedded") await releaseActiveJobs(database);
    return new Queue(database, await bossOn(database).start(), options);
  }

  /** Queues a job. If its twin waits already, that one gets the earlier of the two start times, and by default this payload. */
  async add(job: Job, delaySeconds = 0, { keepTwin = false } = {}): Promise<void> {
    const { lane, ...content } = job;
    const stored: StoredJob = { version: FORMAT_VERSION, ...content };
    // A twin can be added, or taken, between the two steps; then both do nothing and are tried again.
    while (!(await replaceWaitingTwin(this.database, lane, stored, delaySeconds, keepTwin))) {
      const id = await this.boss.send(lane, stored, {
        singletonKey: keyOf(job),
        priority: await fairPriority(this.database, job),
        startAfter: delaySeconds,
        expireInSeconds: this.options.leaseSeconds,
        retryLimit: this.options.runs - 1,
        retryDelay: this.options.retrySeconds,
        retryBackoff: true,
      });
      if (id) break;
    }
    if (delaySeconds === 0) this.emit("added", lane);
  }

  async take(lane: Lane): Promise<TakenJob | undefined> {
    for (;;) {
      const [fetched] = await this.boss.fetch<StoredJob>(lane, { includeMetadata: true });
      if (!fetched) return undefined;
      const [claim] = await this.database.query<{ lease: string; twinRuns: boolean }>(
        `UPDATE pgboss.job job SET expire_in = make_interval(secs => $3)
         WHERE name = $1 AND id = $2 AND state = 'active'
         RETURNING started_on::text AS lease, EXISTS (
           SELECT FROM pgboss.job twin
           WHERE twin.name = $1 AND twin.state = 'active' AND twin.singleton_key = job.singleton_key AND twin.id <> job.id
         ) AS "twinRuns"`,
        [lane, fetched.id, this.options.leaseSeconds],
      );
      if (!claim) continue;
      const lastFailure = (fetched.output as { reason?: string } | null)?.reason;
      const job = {
        ...fetched.data,
        lane,
        id: fetched.id,
        attempt: fetched.retryCount + 1,
        lastFailure,
        lease: claim.lease,
      };
      if (!claim.twinRuns) return job;
      await this.postpone(job, TWIN_WAIT_SECONDS * (1 + Math.random()));
    }
  }

  /** Extends the lease. False means that the job was handed out again or withdrawn: stop working on it. */
  async keepAlive(job: TakenJob): Promise<boolean> {
    const held = await this.database.query(
      `UPDATE pgboss.job SET expire_in = now() - started_on + make_interval(secs => $4) WHERE ${HELD} RETURNING id`,
      [...heldBy(job), this.options.leaseSeconds],
    );
    return held.length > 0;
  }

  async finish(job: TakenJob): Promise<void> {
    await this.database.query(`DELETE FROM pgboss.job WHERE ${HELD}`, heldBy(job));
  }

  async retry(job: TakenJob, reason: string): Promise<void> {
    await this.database.transaction(async (sql) => {
      const held = await sql.query(`SELECT id FROM pgboss.job WHERE ${HELD} FOR UPDATE`, heldBy(job));
      const output = { reason: storableText(reason) };
      if (held.length > 0) await this.boss.fail(job.lane, job.id, output, { db: adapter(sql) });
    });
  }

  /** Puts a job back without counting the attempt. */
  async postpone(job: TakenJob, seconds: number): Promise<void> {
    await this.database.query(
      `UPDATE pgboss.job SET state = 'retry', retry_count = retry_count - 1, start_after = now() + make_interval(secs => $4)
       WHERE ${HELD}`,
      [...heldBy(job), seconds],
    );
  }

  /** Hands out again the jobs whose lease has ended. */
  async recoverAbandoned(): Promise<void> {
    await this.boss.expire();
  }

  /** Deletes the jobs that used up their runs. */
  async dropSpent(): Promise<void> {
    await this.database.query("DELETE FROM pgboss.job WHERE state > 'active'");
  }

  async withdraw(owner: "installationId" | "repositoryId", id: number): Promise<void> {
    await this.database.query("DELETE FROM pgboss.job WHERE data->>$1 = $2", [owner, String(id)]);
  }

  sizes(): Promise<LaneSize[]> {
    return this.database.query<LaneSize>(
      `SELECT lane, count(*) FILTER (WHERE due) AS due, count(*) FILTER (WHERE state = 'active') AS running,
         count(*) FILTER (WHERE state < 'active' AND NOT due) AS later,
         coalesce(extract(epoch FROM now() - min(start_after) FILTER (WHERE due)), 0)::float8 AS "oldestDueSeconds"
       FROM unnest($1::text[]) lane
       LEFT JOIN (SELECT *, state < 'active' AND start_after <= now() AS due FROM pgboss.job) job ON name = lane
       GROUP BY lane ORDER BY lane`,
      [LANES],
    );
  }
}

/** Creates the queue's tables unless they exist. */
export async function installQueue(database: Database): Promise<void> {
  // pg-boss's own lock does not keep processes that start together from failing. Its script ends the transaction.
  await changeSchema(database, async (sql) => {
    await bossOn(sql).start();
  });
  await changeSchema(database, async (sql) => {
    for (const name of LANES) await bossOn(sql).createQueue(name, { name, policy: "short" });
    await indexTwins(sql);
  });
}

/** For when no process can hold a job: those that look active need not wait for their lease to end. */
export async function releaseActiveJobs(sql: Sql): Promise<void> {
  await sql.query("UPDATE pgboss.job SET state = 'retry' WHERE state = 'active'");
}

function bossOn(sql: Sql): PgBoss {
  return new PgBoss({ db: adapter(sql), supervise: false, schedule: false });
}

function adapter(sql: Sql): PgBoss.Db {
  return {
    async executeSql(text, values?: unknown[]) {
      return { rows: await (values ? sql.query<object>(text, values) : sql.script<object>(text)) };
    },
  };
}

/** Asked first, because even CREATE INDEX IF NOT EXISTS waits for the processes that use the table. */
async function indexTwins(sql: Sql): Promise<void> {
  const missing = await sql.query("SELECT WHERE to_regclass('pgboss.job_twins') IS NULL");
  if (missing.length > 0) await sql.query("CREATE INDEX job_twins ON pgboss.job (singleton_key)");
}

function keyOf(job: Pick<Job, "kind" | "repositoryId" | "subject">): string {
  return `${job.kind} ${job.repositoryId ?? ""} ${job.subject}`;
}

function heldBy(job: TakenJob): unknown[] {
  return [job.lane, job.id, job.lease];
}

async function replaceWaitingTwin(
  sql: Sql,
  lane: Lane,
  job: StoredJob,
  delaySeconds: number,
  keepData: boolean,
): Promise<boolean> {
  const replaced = await sql.query(
    `UPDATE pgboss.job
     SET data = CASE WHEN $5 THEN data ELSE $3::jsonb END,
       start_after = least(start_after, now() + make_interval(secs => $4)), retry_count = 0, started_on = NULL
     WHERE name = $1 AND singleton_key = $2 AND state < 'active' RETURNING id`,
    [lane, keyOf(job), job, delaySeconds, keepData],
  );
  return replaced.length > 0;
}

/**
 * Fair queueing: a job goes one turn behind the last of its own installation, or else into the
 * turn that is being served. So installations alternate, however many jobs one of them has queued.
 */
async function fairPriority(sql: Sql, job: Job): Promise<number> {
  const [turn] = await sql.query<{ priority: number | null }>(
    `SELECT least(max(priority), min(priority) FILTER (WHERE data->>'installationId' = $2) - 1) AS priority
     FROM pgboss.job WHERE name = $1 AND state < 'active' AND start_after <= now()`,
    [job.lane, String(job.installationId)],
  );
  return turn?.priority ?? 0;
}
