import type { Sql } from "./database.js";

const BOOKKEEPING_DAYS = 30;

/** Deletes stored code after `codeDays`, and bookkeeping that no event can need any more. */
export async function deleteExpired(sql: Sql, codeDays: number): Promise<void> {
  const deleteOlder = (rows: string, days: number): Promise<unknown> =>
    sql.query(`DELETE FROM ${rows} < now() - make_interval(days => $1)`, [days]);

  await deleteOlder("sources WHERE stored_at", codeDays);
  // An empty one still counts as a suggestion that was made.
  await sql.query(
    "UPDATE comments SET suggestion = '' WHERE suggestion <> '' AND created_at < now() - make_interval(days => $1)",
    [codeDays],
  );
  await deleteOlder("lessons WHERE stored_at", codeDays);
  await deleteOlder("deeds WHERE done_at", Math.max(codeDays, BOOKKEEPING_DAYS));
  await deleteOlder("commands WHERE received_at", BOOKKEEPING_DAYS);
  await deleteOlder("comments WHERE id IS NULL AND created_at", BOOKKEEPING_DAYS);
  await deleteOlder("failed_jobs WHERE failed_at", BOOKKEEPING_DAYS);
  await deleteOlder("redeliveries WHERE requested_at", BOOKKEEPING_DAYS);
  // An event that raced the uninstall may have stored its installation again.
  await sql.query("DELETE FROM installations WHERE id IN (SELECT id FROM removed_installations)");
  await deleteOlder("removed_installations WHERE removed_at", BOOKKEEPING_DAYS);
  await deleteOlder(
    `pull_requests pull WHERE NOT EXISTS (
       SELECT FROM comments WHERE comments.repository_id = pull.repository_id AND pull_number = pull.number
     ) AND closed_at`,
    BOOKKEEPING_DAYS,
  );
}
