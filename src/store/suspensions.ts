import type { Sql } from "./database.js";
import type { Job, TakenJob } from "./queue.js";

/* A suspension can last for months, so the jobs that it stops wait outside the queue. */

export type ParkedJob = Job & { id: string };

/** The mark stays until the work that the suspension held up has been queued again. */
export async function markSuspended(sql: Sql, installationId: number): Promise<void> {
  await sql.query("UPDATE installations SET suspended = true WHERE id = $1", [installationId]);
}

export async function clearSuspended(sql: Sql, installationId: number): Promise<void> {
  await sql.query("UPDATE installations SET suspended = false WHERE id = $1", [installationId]);
}

/** Those that are marked, or have a parked job. */
export async function suspendedInstallations(sql: Sql): Promise<number[]> {
  const installations = await sql.query<{ id: number }>(
    `SELECT id FROM installations WHERE suspended
     UNION SELECT installation_id FROM parked_jobs JOIN repositories ON repositories.id = repository_id`,
  );
  return installations.map(({ id }) => id);
}

export async function parkJob(sql: Sql, { id, repositoryId, lane, kind, subject, payload }: TakenJob): Promise<void> {
  await sql.query(
    `INSERT INTO parked_jobs (id, repository_id, lane, kind, subject, payload)
     SELECT $1, id, $3, $4, $5, $6::text::jsonb FROM repositories WHERE id = $2 ON CONFLICT DO NOTHING`,
    [id, repositoryId, lane, kind, subject, JSON.stringify(payload ?? null)],
  );
}

/** Newest first. */
export function parkedJobs(sql: Sql, installationId: number): Promise<ParkedJob[]> {
  return sql.query<ParkedJob>(
    `SELECT job.id, lane, kind, subject, payload, repository_id AS "repositoryId", installation_id AS "installationId"
     FROM parked_jobs job JOIN repositories ON repositories.id = repository_id
     WHERE installation_id = $1 ORDER BY parked_at DESC`,
    [installationId],
  );
}

export async function forgetParkedJob(sql: Sql, id: string): Promise<void> {
  await sql.query("DELETE FROM parked_jobs WHERE id = $1", [id]);
}
