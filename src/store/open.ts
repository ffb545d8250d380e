import { existsSync } from "node:fs";
import { StoreUnavailable, type Database, type Sql } from "./database.js";
import { embeddedDatabaseFolder, openEmbedded } from "./embedded/embedded.js";
import { visitHolder } from "./embedded/folder-lock.js";
import { migrate } from "./migrate.js";
import { openPostgres } from "./postgres.js";
import { askHolder } from "./embedded/visitors.js";

export type StoreLocation = { url: string } | { folder: string };

/** Opens the database and brings its schema up to date. */
export async function openDatabase(location: StoreLocation): Promise<Database> {
  const database = await ("url" in location ? openPostgres(location.url) : openEmbedded(location.folder));
  try {
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Reads an existing database, also an embedded one that a running App holds. */
export async function readDatabase<Result>(
  location: StoreLocation,
  read: (sql: Sql) => Promise<Result>,
): Promise<Result> {
  if ("folder" in location) {
    if (!existsSync(embeddedDatabaseFolder(location.folder))) {
      throw new StoreUnavailable(
        `${location.folder} holds no database. Set PRECEDENT_DATA_DIR or DATABASE_URL as for \`precedent serve\`.`,
      );
    }
    const holder = await visitHolder(location.folder);
    if (holder) return read(askHolder(holder)).finally(() => holder.destroy());
  }
  const database = await openDatabase(location);
  return read(database).finally(() => database.close());
}
