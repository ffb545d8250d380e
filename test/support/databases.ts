import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { packageFile } from "../../src/support/package-files.js";
import type { StoreLocation } from "../../src/store/open.js";
import { BRIEF_PROCESS } from "./brief.js";

/** With this variable, which .ci/run sets for its second pass, the tests use that PostgreSQL server. */
export const POSTGRES_URL = process.env.TEST_DATABASE_URL;

export interface TestStore {
  location: StoreLocation;
  /** The variables that point the App at it. */
  environment: Record<string, string>;
  remove(): Promise<void>;
}

export function emptyStore(): Promise<TestStore> {
  return POSTGRES_URL ? emptyPostgres() : emptyEmbedded();
}

export async function emptyEmbedded(): Promise<TestStore & { location: { folder: string } }> {
  const folder = mkdtempSync(join(tmpdir(), "precedent-data-"));
  cpSync(template(), join(folder, "database"), { recursive: true });
  return {
    location: { folder },
    environment: { PRECEDENT_DATA_DIR: folder },
    remove: async () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** Runs a statement on the test server, outside any test's database. */
export async function administer(statement: string): Promise<void> {
  const client = new pg.Client(POSTGRES_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

export async function emptyPostgres(): Promise<TestStore & { name: string }> {
  const name = `precedent_test_${randomBytes(6).toString("hex")}`;
  await administer(`CREATE DATABASE ${name}`);
  const url = new URL(POSTGRES_URL!);
  url.pathname = name;
  return {
    name,
    location: { url: url.href },
    environment: { DATABASE_URL: url.href },
    remove: () => administer(`DROP DATABASE ${name} WITH (FORCE)`),
  };
}

/** Creating a database takes seconds and copying one does not, so an empty one is kept for each version of PGlite. */
function template(): string {
  const { version } = JSON.parse(readFileSync(packageFile("node_modules/@electric-sql/pglite/package.json"), "utf8"));
  const folder = join(tmpdir(), `precedent-empty-pglite-${version}-${process.getuid?.() ?? 0}`);
  if (existsSync(folder)) return folder;
  const unfinished = mkdtempSync(`${folder}-`);
  execFileSync(process.execPath, [packageFile("dist/store/create-embedded-worker.js"), unfinished], {
    env: { ...process.env, ...BRIEF_PROCESS },
  });
  try {
    renameSync(unfinished, folder);
  } catch {
    // Another test file was quicker.
    rmSync(unfinished, { recursive: true });
  }
  return folder;
}
