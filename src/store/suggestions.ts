import { type Sql, storableText } from "./database.js";

export async function recordSuggestion(sql: Sql, commentId: number, code: string): Promise<void> {
  await sql.query("UPDATE comments SET suggestion = $2 WHERE id = $1 AND suggestion IS NULL", [
    commentId,
    storableText(code),
  ]);
}

/** For a comment whose finding is gone. Its suggestion was applied if the file holds that code more often than it did. */
export async function noteIfApplied(sql: Sql, commentId: number, fileText: string): Promise<void> {
  const share = (text: string): string => `length(${text}) - length(replace(${text}, suggestion, ''))`;
  await sql.query(
    `UPDATE comments SET applied = true FROM sources
     WHERE id = $1 AND suggestion IS NOT NULL AND NOT applied
       AND (sources.repository_id, sources.commit_sha, sources.path) = (comments.repository_id, comments.commit_sha, comments.path)
       AND ${share("$2::text")} > ${share("sources.text")}`,
    [commentId, storableText(fileText)],
  );
}

export interface SuggestionFigures {
  rule: string;
  suggested: number;
  applied: number;
}

/** Of one repository, or of all: the rules that have made suggestions. */
export function suggestionFigures(sql: Sql, repositoryId?: number): Promise<SuggestionFigures[]> {
  return sql.query<SuggestionFigures>(
    `SELECT rule_id AS rule, count(*) AS suggested, count(*) FILTER (WHERE applied) AS applied FROM comments
     WHERE suggestion IS NOT NULL AND ($1::bigint IS NULL OR repository_id = $1) GROUP BY rule_id ORDER BY rule_id`,
    [repositoryId ?? null],
  );
}
