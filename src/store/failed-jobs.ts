import { storableText, type Sql } from "./database.js";
import type { TakenJob } from "./queue.js";

export interface FailedJob {
  kind: string;
  subject: string;
  /** OWNER/NAME, or null for a job of no repository. */
  repository: string | null;
  reason: string;
  failedAt: Date;
}

/** Records that a job was given up. Returns the reason that was recorded first. */
export async function recordFailedJob(sql: Sql, job: TakenJob, reason: string): Promise<string> {
  const [recorded] = await sql.query<{ reason: string }>(
    `INSERT INTO failed_jobs (id, kind, subject, repository_id, reason) VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT (id) DO UPDATE SET failed_at = now() RETURNING reason`,
    [job.id, job.kind, job.subject, job.repositoryId ?? null, storableText(reason)],
  );
  return recorded?.reason ?? reason;
}

/** Newest first. */
export function failedJobs(sql: Sql): Promise<FailedJob[]> {
  return sql.query<FailedJob>(
    `SELECT kind, subject, owner || '/' || name AS repository, reason, failed_at AS "failedAt"
     FROM failed_jobs LEFT JOIN repositories ON repositories.id = repository_id ORDER BY failed_at DESC`,
  );
}
