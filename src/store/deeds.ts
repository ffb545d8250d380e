import type { Sql } from "./database.js";

/* A deed is something that is done once in a repository, such as a reply. Its name holds ids, never code. */

export async function isDone(sql: Sql, repositoryId: number, deed: string): Promise<boolean> {
  const done = await sql.query("SELECT FROM deeds WHERE repository_id = $1 AND name = $2", [repositoryId, deed]);
  return done.length > 0;
}

export async function markDone(sql: Sql, repositoryId: number, deed: string): Promise<void> {
  await sql.query(
    "INSERT INTO deeds (repository_id, name) VALUES ($1, $2) ON CONFLICT (repository_id, name) DO UPDATE SET done_at = now()",
    [repositoryId, deed],
  );
}
