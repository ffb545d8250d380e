import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { PGlite, type Transaction } from "@electric-sql/pglite";
import { packageFile } from "../../support/package-files.js";
import { StoreUnavailable, type Database, type Sql } from "../database.js";
import { lockFolder, type FolderLock } from "./folder-lock.js";
import { answerVisitor } from "./visitors.js";

/** The operating system caches the files anyway; the default of 128 MB would hold them twice. */
const START_PARAMETERS = [...PGlite.defaultStartParams, "-c", "shared_buffers=32MB"];

export function embeddedDatabaseFolder(dataFolder: string): string {
  return resolve(dataFolder, "database");
}

/** Opens the database in `dataFolder`, creating both on first use, and keeps other processes out of it. */
export function openEmbedded(dataFolder: string): Promise<Database> {
  const opening: Promise<Database> = (async () => {
    try {
      await mkdir(dataFolder, { recursive: true, mode: 0o700 });
      const lock = await lockFolder(dataFolder, (socket) => {
        answerVisitor(socket, opening).catch(() => socket.destroy());
      });
      return await openLocked(embeddedDatabaseFolder(dataFolder), lock);
    } catch (error) {
      if (error instanceof StoreUnavailable) throw error;
      throw new StoreUnavailable(
        `Cannot open the embedded database in ${dataFolder}: ${(error as Error).message}. ` +
          "Set PRECEDENT_DATA_DIR to a writable folder on a local disk, or restore this one from a backup.",
      );
    }
  })();
  return opening;
}

async function openLocked(folder: string, lock: FolderLock): Promise<Database> {
  try {
    if (!existsSync(folder)) await create(folder);
    return databaseOn(await PGlite.create(folder, { startParams: START_PARAMETERS }), lock);
  } catch (error) {
    await lock.release();
    throw error;
  }
}

/** The folder appears whole or not at all, so an interrupted first start leaves nothing to repair. */
async function create(folder: string): Promise<void> {
  const unfinished = join(folder, "..", "new", String(Date.now()));
  await rm(join(unfinished, ".."), { recursive: true, force: true });
  await mkdir(unfinished, { recursive: true });
  await promisify(execFile)(process.execPath, [packageFile("dist/store/create-embedded-worker.js"), unfinished]);
  await rename(unfinished, folder);
  await rm(join(unfinished, ".."), { recursive: true });
}

function databaseOn(pglite: PGlite, lock: FolderLock): Database {
  const transaction: Database["transaction"] = (work) => pglite.transaction((connection) => work(sqlOn(connection)));
  return {
    ...sqlOn(pglite),
    kind: "embedded",
    transaction,
    // A script that fails after a BEGIN of its own would leave the only connection in a failed transaction.
    script: (text) => transaction((sql) => sql.script(text)),
    async compact() {
      // PGlite runs no background process, so nothing else vacuums, or recycles the write-ahead log.
      await pglite.exec("VACUUM ANALYZE");
      await pglite.exec("CHECKPOINT");
    },
    async close() {
      await pglite.close();
      await lock.release();
    },
  };
}

function sqlOn(connection: PGlite | Transaction): Sql {
  return {
    async query<Row>(text: string, parameters: readonly unknown[] = []) {
      return (await connection.query<Row>(text, [...parameters])).rows;
    },
    async script<Row>(text: string) {
      return ((await connection.exec(text)).at(-1)?.rows ?? []) as Row[];
    },
  };
}
