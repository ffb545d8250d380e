import pg from "pg";
import { StoreUnavailable, type Database, type Sql } from "./database.js";

const CONNECTIONS = 10;
const CONNECT_TIMEOUT_MS = 5_000;
const QUERY_TIMEOUT_MS = 120_000;

export async function openPostgres(url: string): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new StoreUnavailable("DATABASE_URL must look like postgres://USER:PASSWORD@HOST:5432/DATABASE.");
  }
  const pool = createPool(url);
  try {
    await pool.query("SELECT 1");
  } catch (error) {
    await pool.end();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StoreUnavailable(
      `Cannot connect to PostgreSQL: ${message || (code ?? "no answer")}. Check DATABASE_URL, and that the server is running.`,
    );
  }
  return {
    ...sqlOn(pool),
    kind: "postgres",
    transaction: (work) => inTransaction(pool, work),
    compact: () => Promise.resolve(),
    close: () => pool.end(),
  };
}

function createPool(url: string): pg.Pool {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    application_name: "precedent",
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
    types,
  });
  // A lost connection also fails its query. Without listeners, these events would end the process.
  const ignore = (): void => undefined;
  pool.on("error", ignore);
  pool.on("connect", (client) => client.on("error", ignore));
  return pool;
}

function sqlOn(connection: pg.Pool | pg.PoolClient): Sql {
  return {
    async query<Row>(text: string, parameters: readonly unknown[] = []) {
      return (await connection.query(text, [...parameters])).rows as Row[];
    },
    async script<Row>(text: string) {
      const results = [await connection.query(text)].flat();
      return (results.at(-1)?.rows ?? []) as Row[];
    },
  };
}

async function inTransaction<Result>(pool: pg.Pool, work: (sql: Sql) => Promise<Result>): Promise<Result> {
  const client = await pool.connect();
  try {
    await client.query("BEGIN");
    const result = await work(sqlOn(client));
    await client.query("COMMIT");
    client.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back, also when the connection is what failed.
    client.release(true);
    throw error;
  }
}
