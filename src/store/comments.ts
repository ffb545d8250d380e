import { storableText, type Sql } from "./database.js";
import type { PullKey } from "./pull-requests.js";

/** A review comment on one finding, as it was when it was posted. */
export interface CommentRecord {
  ruleId: string;
  fingerprint: string;
  /** The comment's hidden last line. It recognises the finding even after someone deletes the comment. */
  marker: string;
  commitSha: string;
  path: string;
  line: number;
  methodSignature: string;
}

export interface StoredComment extends CommentRecord {
  /** GitHub's id of the comment. */
  id: number;
  repositoryId: number;
  pullNumber: number;
  /** The finding was absent from the last commit reviewed. */
  fixed: boolean;
  resolvedByApp: boolean;
  createdAt: Date;
}

const COLUMNS = `id, repository_id AS "repositoryId", pull_number AS "pullNumber", rule_id AS "ruleId", fingerprint, marker,
  commit_sha AS "commitSha", path, line, method_signature AS "methodSignature", fixed, resolved_by_app AS "resolvedByApp",
  created_at AS "createdAt"`;

/**
 * Stores a comment before it is sent, with the text of its file, so that neither a crash nor a
 * force-push loses them. It counts as posted once `confirmComment` has given it an id.
 */
export async function draftComment(sql: Sql, pull: PullKey, comment: CommentRecord, fileText: string): Promise<void> {
  const { fingerprint, ruleId, marker, commitSha, path, line, methodSignature } = comment;
  await sql.query(
    "INSERT INTO sources (repository_id, commit_sha, path, text) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING",
    [pull.repositoryId, commitSha, path, storableText(fileText)],
  );
  await sql.query(
    `INSERT INTO comments (repository_id, pull_number, fingerprint, rule_id, marker, commit_sha, path, line, method_signature)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
     ON CONFLICT (repository_id, pull_number, fingerprint) DO UPDATE
     SET marker = $5, commit_sha = $6, path = $7, line = $8, method_signature = $9, created_at = now() WHERE comments.id IS NULL`,
    [pull.repositoryId, pull.number, fingerprint, ruleId, marker, commitSha, path, line, storableText(methodSignature)],
  );
}

export async function confirmComment(sql: Sql, pull: PullKey, fingerprint: string, id: number): Promise<void> {
  await sql.query(
    "UPDATE comments SET id = $4 WHERE repository_id = $1 AND pull_number = $2 AND fingerprint = $3 AND id IS NULL",
    [pull.repositoryId, pull.number, fingerprint, id],
  );
}

export function postedComments(sql: Sql, pull: PullKey): Promise<StoredComment[]> {
  return sql.query<StoredComment>(
    `SELECT ${COLUMNS} FROM comments WHERE repository_id = $1 AND pull_number = $2 AND id IS NOT NULL ORDER BY id`,
    [pull.repositoryId, pull.number],
  );
}

/** A change makes the comment's thread due to be moved. */
export async function setFixed(sql: Sql, commentIds: readonly number[], fixed: boolean): Promise<void> {
  await sql.query("UPDATE comments SET fixed = $2, thread_due = true WHERE id = ANY($1::bigint[]) AND fixed <> $2", [
    commentIds,
    fixed,
  ]);
}

export function commentsWithThreadDue(sql: Sql, pull: PullKey): Promise<StoredComment[]> {
  return sql.query<StoredComment>(
    `SELECT ${COLUMNS} FROM comments WHERE repository_id = $1 AND pull_number = $2 AND thread_due ORDER BY id`,
    [pull.repositoryId, pull.number],
  );
}

/** The thread is due again if a review has changed `fixed` since it was read. */
export async function markThreadMoved(sql: Sql, commentId: number, fixed: boolean): Promise<void> {
  await sql.query("UPDATE comments SET thread_due = fixed <> $2 WHERE id = $1", [commentId, fixed]);
}

export async function setResolvedByApp(sql: Sql, commentId: number, resolved: boolean): Promise<void> {
  await sql.query("UPDATE comments SET resolved_by_app = $2 WHERE id = $1", [commentId, resolved]);
}

/** The whole file that a comment was made on, as it was then; undefined once it has expired. */
export async function sourceOf(
  sql: Sql,
  comment: Pick<StoredComment, "repositoryId" | "commitSha" | "path">,
): Promise<string | undefined> {
  const [source] = await sql.query<{ text: string }>(
    "SELECT text FROM sources WHERE repository_id = $1 AND commit_sha = $2 AND path = $3",
    [comment.repositoryId, comment.commitSha, comment.path],
  );
  return source?.text;
}
