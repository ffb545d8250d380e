import type { ExampleSet } from "../rulebook/example-sets.js";
import type { CommentRef } from "../feedback/comment-ref.js";
import type { Sql } from "./database.js";

/** What a `/precedent learn` command taught. */
export interface StoredLesson {
  command: CommentRef;
  message: string;
  /** The first of the files that the fixes are in. */
  path: string;
  fixes: ExampleSet[];
}

const LESSON_FORMAT = 1;

/** Returns how many commands the person had given in the hour up to this one. A repeated delivery gets the same number. */
export async function countCommand(sql: Sql, repositoryId: number, anchor: string, userId: number): Promise<number> {
  const [counted] = await sql.query<{ ordinal: number }>(
    `INSERT INTO commands (repository_id, anchor, user_id, ordinal)
     SELECT $1, $2, $3, count(*) + 1 FROM commands
     WHERE repository_id = $1 AND user_id = $3 AND received_at > now() - interval '1 hour'
     ON CONFLICT (repository_id, anchor) DO UPDATE SET ordinal = commands.ordinal RETURNING ordinal`,
    [repositoryId, anchor, userId],
  );
  return counted?.ordinal ?? 1;
}

export async function saveLesson(
  sql: Sql,
  key: { repositoryId: number; anchor: string; ruleId: string },
  lesson: StoredLesson,
): Promise<void> {
  await sql.query(
    "INSERT INTO lessons (repository_id, anchor, rule_id, lesson) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING",
    [key.repositoryId, key.anchor, key.ruleId, JSON.stringify({ format: LESSON_FORMAT, ...lesson })],
  );
}

/** Oldest first. */
export async function lessonsOf(sql: Sql, repositoryId: number, ruleId: string): Promise<StoredLesson[]> {
  const rows = await sql.query<{ lesson: string }>(
    "SELECT lesson FROM lessons WHERE repository_id = $1 AND rule_id = $2 ORDER BY stored_at, anchor",
    [repositoryId, ruleId],
  );
  return rows.map(({ lesson }) => JSON.parse(lesson) as StoredLesson);
}

export async function forgetLesson(sql: Sql, repositoryId: number, anchor: string): Promise<void> {
  await sql.query("DELETE FROM lessons WHERE repository_id = $1 AND anchor = $2", [repositoryId, anchor]);
}
