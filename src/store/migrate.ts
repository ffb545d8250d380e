import { StoreUnavailable, type Database, type Sql } from "./database.js";
import { MIGRATIONS } from "./migrations.js";

/** Runs `work` while no other process changes the schema. */
export function changeSchema(database: Database, work: (sql: Sql) => Promise<void>): Promise<void> {
  return database.transaction(async (sql) => {
    await sql.query("SELECT pg_advisory_xact_lock(hashtext('precedent schema'))");
    await work(sql);
  });
}

/** Brings the schema up to date, all steps or none. */
export function migrate(database: Database, migrations = MIGRATIONS): Promise<void> {
  return changeSchema(database, (sql) => applyMigrations(sql, migrations));
}

/** For a transaction that the caller has begun. */
export async function applyMigrations(sql: Sql, migrations = MIGRATIONS): Promise<void> {
  await sql.query(
    "CREATE TABLE IF NOT EXISTS migrations (version integer PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())",
  );
  const [applied] = await sql.query<{ version: number | null }>("SELECT max(version) AS version FROM migrations");
  const version = applied?.version ?? 0;
  if (version > migrations.length) {
    throw new StoreUnavailable(
      `The database has schema version ${version}, but this Precedent knows only ${migrations.length}. ` +
        "Upgrade Precedent, or restore a backup from before the upgrade.",
    );
  }
  for (const [position, step] of migrations.slice(version).entries()) {
    await sql.script(step);
    await sql.query("INSERT INTO migrations (version) VALUES ($1)", [version + position + 1]);
  }
}
