/**
 * SQL that means the same on the embedded database and on PostgreSQL. On both, `bigint` arrives
 * as a number, `timestamptz` as a Date, and an array parameter becomes an SQL array.
 */
export interface Sql {
  query<Row = never>(text: string, parameters?: readonly unknown[]): Promise<Row[]>;
  /** Runs several statements, which take no parameters, and returns the rows of the last. */
  script<Row = never>(text: string): Promise<Row[]>;
}

export interface Database extends Sql {
  readonly kind: "embedded" | "postgres";
  /** `work` must use only the `Sql` that it is given: the embedded database has one connection, and would wait forever. */
  transaction<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** Reclaims the space of deleted rows, where no server does that in the background. */
  compact(): Promise<void>;
  close(): Promise<void>;
}

/** The database cannot be used, for a reason that the operator must remove. The message says how. */
export class StoreUnavailable extends Error {}

/** PostgreSQL's `text` cannot hold the character U+0000. */
export function storableText(text: string): string {
  return text.replaceAll("\0", "\uFFFD");
}
