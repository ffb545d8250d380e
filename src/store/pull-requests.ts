import type { Sql } from "./database.js";

export interface PullKey {
  repositoryId: number;
  number: number;
}

/** The latest review of a pull request. It is stored before anything is sent to GitHub. */
export interface ReviewRecord {
  headSha: string;
  baseBranch: string;
  rulesBranch: string;
  finished: boolean;
  /** Null until GitHub has confirmed the check run, which may exist nonetheless. */
  checkRunId: number | null;
}

const THIS_PULL = "repository_id = $1 AND number = $2";

export async function savePullRequest(
  sql: Sql,
  pull: PullKey,
  { state, closedAt }: { state: "open" | "closed" | "merged"; closedAt: Date | null },
): Promise<void> {
  await sql.query(
    `INSERT INTO pull_requests (repository_id, number, state, closed_at) VALUES ($1, $2, $3, $4)
     ON CONFLICT (repository_id, number) DO UPDATE SET state = $3, closed_at = $4, active_at = now()`,
    [pull.repositoryId, pull.number, state, closedAt],
  );
}

export async function latestReview(sql: Sql, pull: PullKey): Promise<ReviewRecord | undefined> {
  const [review] = await sql.query<ReviewRecord>(
    `SELECT review_head AS "headSha", review_base AS "baseBranch", coalesce(review_rules, review_base) AS "rulesBranch",
       review_finished AS finished, check_run_id AS "checkRunId"
     FROM pull_requests WHERE ${THIS_PULL} AND review_base IS NOT NULL`,
    [pull.repositoryId, pull.number],
  );
  return review;
}

export async function saveReview(sql: Sql, pull: PullKey, review: ReviewRecord): Promise<void> {
  await sql.query(
    `UPDATE pull_requests SET review_head = $3, review_base = $4, review_rules = $5, review_finished = $6, check_run_id = $7
     WHERE ${THIS_PULL}`,
    [
      pull.repositoryId,
      pull.number,
      review.headSha,
      review.baseBranch,
      review.rulesBranch,
      review.finished,
      review.checkRunId,
    ],
  );
}

/**
 * After this, the next event starts a review even if the head is the same. A review in progress is
 * left alone. The head stays, since a request to re-run all checks names nothing else.
 */
export async function forgetReview(sql: Sql, pull: PullKey): Promise<void> {
  await sql.query(`UPDATE pull_requests SET review_base = NULL WHERE ${THIS_PULL} AND review_finished`, [
    pull.repositoryId,
    pull.number,
  ]);
}

/** The numbers of the open pull requests whose latest review is of this commit. */
export async function pullsReviewedAt(sql: Sql, repositoryId: number, headSha: string): Promise<number[]> {
  const pulls = await sql.query<{ number: number }>(
    "SELECT number FROM pull_requests WHERE repository_id = $1 AND review_head = $2 AND state = 'open'",
    [repositoryId, headSha],
  );
  return pulls.map((pull) => pull.number);
}

export interface KnownPull {
  number: number;
  isOpen: boolean;
  /** Null unless its latest review is finished. */
  reviewedHead: string | null;
}

/** In order of number. */
export function knownPulls(sql: Sql, repositoryId: number): Promise<KnownPull[]> {
  return sql.query<KnownPull>(
    `SELECT number, state = 'open' AS "isOpen", CASE WHEN review_finished THEN review_head END AS "reviewedHead"
     FROM pull_requests WHERE repository_id = $1 ORDER BY number`,
    [repositoryId],
  );
}
