// The explanations that a voter was offered, and what writers' replies have named. No reply's text is stored.

import type { ReasonChoice } from "../feedback/choices.js";
import type { Sql } from "./database.js";

export interface ExplainableComment {
  ruleId: string;
  choices: ReasonChoice[] | null;
  /** The file that it was made on. */
  text: string;
}

/** The words of the newest reply come first. */
export const STATED_REASONS = `(
  SELECT coalesce(json_agg(word ORDER BY reply.key::bigint DESC, position), '[]')
  FROM jsonb_each(stated_reasons) reply, jsonb_array_elements_text(reply.value) WITH ORDINALITY AS named (word, position)
)`;

/** The first offer stands, and is returned. */
export async function offerChoices(sql: Sql, commentId: number, choices: ReasonChoice[]): Promise<ReasonChoice[]> {
  const [row] = await sql.query<{ choices: ReasonChoice[] }>(
    "UPDATE comments SET choices = coalesce(choices, $2::text::jsonb) WHERE id = $1 RETURNING choices",
    [commentId, JSON.stringify(choices)],
  );
  return row?.choices ?? [];
}

/** Undefined if the comment is no finding, or its code has expired. */
export async function explainableComment(
  sql: Sql,
  repositoryId: number,
  commentId: number,
): Promise<ExplainableComment | undefined> {
  const [comment] = await sql.query<ExplainableComment>(
    `SELECT rule_id AS "ruleId", choices, text FROM comments JOIN sources USING (repository_id, commit_sha, path)
     WHERE repository_id = $1 AND id = $2`,
    [repositoryId, commentId],
  );
  return comment;
}

export async function stateReasons(sql: Sql, commentId: number, replyId: number, words: string[]): Promise<void> {
  await sql.query("UPDATE comments SET stated_reasons = stated_reasons || $2::text::jsonb WHERE id = $1", [
    commentId,
    JSON.stringify({ [replyId]: words }),
  ]);
}
