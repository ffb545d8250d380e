import { existsSync } from "node:fs";
import { type Database, type Sql, StoreUnavailable } from "./database.js";
import { embeddedDatabaseFolder, openEmbedded } from "./embedded/embedded.js";
import { FolderInUse } from "./embedded/folder-lock.js";
import { applyMigrations, migrate } from "./migrate.js";
import { openPostgres } from "./postgres.js";
import { installQueue, releaseActiveJobs } from "./queue.js";

export interface CopiedTable {
  table: string;
  rows: number;
}

export const QUEUE_TABLE = "pgboss.job";

/** What an App writes merely by starting. The copy replaces it. */
const WRITTEN_AT_START = [QUEUE_TABLE, "checkpoints", "redeliveries"];
const BATCH = { rows: 1000, bytes: 16 * 1024 * 1024 };

/** Copies the embedded database of an App that is stopped into a PostgreSQL database that no App has used. */
export async function copyToPostgres(folder: string, url: string): Promise<CopiedTable[]> {
  if (!existsSync(embeddedDatabaseFolder(folder))) {
    throw new StoreUnavailable(
      `${folder} holds no database. Set PRECEDENT_DATA_DIR as it was for \`precedent serve\`.`,
    );
  }
  const source = await openEmbedded(folder).catch((error: unknown) => {
    if (!(error instanceof FolderInUse)) throw error;
    throw new StoreUnavailable(
      `${folder} is in use. Stop the App first, so that it writes nothing that the copy would lack.`,
    );
  });
  try {
    const target = await openPostgres(url);
    return await copyDatabase(source, target).finally(() => target.close());
  } finally {
    await source.close();
  }
}

/** The target gets all rows or none. The source stays as it is, so the version that wrote it can still open it. */
export async function copyDatabase(source: Database, target: Database): Promise<CopiedTable[]> {
  try {
    return await source.transaction(async (from) => {
      await applyMigrations(from);
      await migrate(target);
      await installQueue(target);
      const copied = await target.transaction((to) => copyTables(from, to));
      await from.query("ROLLBACK");
      return copied;
    });
  } catch (error) {
    if (error instanceof StoreUnavailable) throw error;
    throw new StoreUnavailable(
      `The copy failed: ${(error as Error).message}. The embedded database is unchanged. ` +
        "DATABASE_URL must name an empty database in UTF-8, in which its user may create tables and schemas.",
    );
  }
}

async function copyTables(from: Sql, to: Sql): Promise<CopiedTable[]> {
  const tables = await tablesOf(from);
  await to.query(`LOCK TABLE ${tables.join(", ")} IN EXCLUSIVE MODE`);
  for (const table of tables) {
    if (WRITTEN_AT_START.includes(table)) await to.query(`DELETE FROM ${table}`);
    else if ((await to.query(`SELECT FROM ${table} LIMIT 1`)).length > 0) {
      throw new StoreUnavailable(
        `The PostgreSQL database has rows in "${table}" already, so nothing was copied. Set DATABASE_URL to an empty database.`,
      );
    }
  }
  const copied: CopiedTable[] = [];
  for (const table of tables) copied.push({ table, rows: await copyRows(from, to, table) });
  await releaseActiveJobs(to);
  return copied;
}

/** From the catalogue, so that no new table is forgotten. In the order of their creation, each follows those that it refers to. */
async function tablesOf(sql: Sql): Promise<string[]> {
  const tables = await sql.query<{ name: string }>(
    `SELECT oid::regclass::text AS name FROM pg_class
     WHERE (relkind = 'r' AND relnamespace = 'public'::regnamespace AND relname <> 'migrations') OR oid = to_regclass($1)
     ORDER BY oid`,
    [QUEUE_TABLE],
  );
  return tables.map(({ name }) => name);
}

/** Rows travel as JSON that only the two databases read, so that no microsecond or digit is lost in JavaScript. */
async function copyRows(from: Sql, to: Sql, table: string): Promise<number> {
  const rows = `SELECT to_jsonb(record)::text AS json FROM ${table} record`;
  const [size] = await from.query<{ count: number; widest: number | null }>(
    `SELECT count(*) AS count, max(octet_length(json)) AS widest FROM (${rows}) rows`,
  );
  const batchSize = Math.min(BATCH.rows, Math.ceil(BATCH.bytes / (size?.widest ?? 1)));
  await from.query(`DECLARE copied NO SCROLL CURSOR FOR ${rows}`);
  for (let batch; (batch = await from.query<{ json: string }>(`FETCH ${batchSize} FROM copied`)).length > 0;) {
    await to.query(`INSERT INTO ${table} SELECT * FROM jsonb_populate_recordset(NULL::${table}, $1::text::jsonb)`, [
      `[${batch.map(({ json }) => json).join(",")}]`,
    ]);
  }
  await from.query("CLOSE copied");
  return size?.count ?? 0;
}
