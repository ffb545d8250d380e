import type { Sql } from "./database.js";

export interface StoredRepository {
  id: number;
  installationId: number;
  owner: string;
  name: string;
}

/** Stores where a repository is now. Returns false, storing nothing, for a late event of a removed installation. */
export async function rememberRepository(sql: Sql, repository: StoredRepository): Promise<boolean> {
  const { id, installationId, owner, name } = repository;
  const known = await findRepository(sql, id);
  if (known?.installationId === installationId && known.owner === owner && known.name === name) return true;
  const removed = await sql.query("SELECT id FROM removed_installations WHERE id = $1", [installationId]);
  if (removed.length > 0) return false;
  await sql.query("INSERT INTO installations (id) VALUES ($1) ON CONFLICT DO NOTHING", [installationId]);
  await sql.query(
    `INSERT INTO repositories (id, installation_id, owner, name) VALUES ($1, $2, $3, $4)
     ON CONFLICT (id) DO UPDATE SET installation_id = $2, owner = $3, name = $4`,
    [id, installationId, owner, name],
  );
  return true;
}

export async function findRepository(sql: Sql, id: number): Promise<StoredRepository | undefined> {
  const [repository] = await sql.query<StoredRepository>(
    `SELECT id, installation_id AS "installationId", owner, name FROM repositories WHERE id = $1`,
    [id],
  );
  return repository;
}

export function repositoriesOf(sql: Sql, installationId: number): Promise<StoredRepository[]> {
  return sql.query<StoredRepository>(
    `SELECT id, installation_id AS "installationId", owner, name FROM repositories WHERE installation_id = $1`,
    [installationId],
  );
}

/** GitHub's names ignore case. */
export async function repositoryIdOf(sql: Sql, fullName: string): Promise<number | undefined> {
  const [found] = await sql.query<{ id: number }>(
    "SELECT id FROM repositories WHERE lower(owner || '/' || name) = lower($1) ORDER BY id DESC",
    [fullName],
  );
  return found?.id;
}

/** Deletes all that is stored about a repository, unless it has moved to another installation. */
export async function forgetRepository(sql: Sql, id: number, installationId: number): Promise<boolean> {
  const deleted = await sql.query("DELETE FROM repositories WHERE id = $1 AND installation_id = $2 RETURNING id", [
    id,
    installationId,
  ]);
  return deleted.length > 0;
}

/** Deletes all that is stored about an installation. Its id stays for a while, to recognise late events. */
export async function forgetInstallation(sql: Sql, id: number): Promise<void> {
  await sql.query("INSERT INTO removed_installations (id) VALUES ($1) ON CONFLICT DO NOTHING", [id]);
  await sql.query("DELETE FROM installations WHERE id = $1", [id]);
}

/** Tells every worker to leave an installation alone until its rate limit is lifted. */
export async function pauseInstallation(sql: Sql, id: number, seconds: number): Promise<void> {
  await sql.query(
    "UPDATE installations SET paused_until = greatest(paused_until, now() + make_interval(secs => $2)) WHERE id = $1",
    [id, seconds],
  );
}

export async function secondsPaused(sql: Sql, installationId: number): Promise<number> {
  const [pause] = await sql.query<{ seconds: number }>(
    `SELECT extract(epoch FROM paused_until - now())::float8 AS seconds FROM installations
     WHERE id = $1 AND paused_until > now()`,
    [installationId],
  );
  return pause?.seconds ?? 0;
}
