import type { ReasonChoice } from "../feedback/choices.js";
import type { Choice, RuleFigures, Votes } from "../feedback/votes.js";
import type { Database, Sql } from "./database.js";
import type { PullKey } from "./pull-requests.js";
import { STATED_REASONS } from "./reasons.js";

export interface Vote {
  userId: number;
  choice: Choice;
  /** As it was when the vote was first seen. */
  canWrite: boolean;
}

export interface PolledComment {
  id: number;
  /** The counts of its reactions when its voters were last read; empty if it had none. */
  reactions: string;
  /** Equal counts can hide other voters, so they are read again after activity, and now and then. */
  isStale: boolean;
  votes: Vote[];
}

interface PendingComment {
  id: number;
  ruleId: string;
  readAt: string;
  /** By someone with write permission. */
  isDisliked: boolean;
}

/** A finding that was commented on, with its votes and its file as it was. */
export interface RecordedFinding extends Votes {
  id: number;
  pullNumber: number;
  path: string;
  line: number;
  methodSignature: string;
  commitSha: string;
  text: string;
  /** The last commit reviewed, if the finding was gone from it. */
  fixedAt: string | null;
  /** The explanations that its voter was offered, and the reasons that writers gave. */
  choices: ReasonChoice[] | null;
  reasons: string[];
}

export interface Activity {
  isOpen: boolean;
  /** Since the pull request's last event. */
  quietSeconds: number;
  /** Since its votes were last read to the end. */
  unpolledSeconds: number;
}

const STALE_HOURS = 6;
const MOST_FINDINGS = 1000;
const MOST_FINDING_BYTES = 64 * 2 ** 20;

const countOf = (choice: Choice, also = "true"): string => `count(*) FILTER (WHERE choice = '${choice}' AND ${also})`;
const tallyOf = (voters: string): string =>
  `json_build_object('useful', ${countOf("useful", voters)}, 'notUseful', ${countOf("notUseful", voters)},
     'notSure', ${countOf("notSure", voters)})`;

export function polledComments(sql: Sql, pull: PullKey): Promise<PolledComment[]> {
  return sql.query<PolledComment>(
    `SELECT id, reactions, coalesce(votes_read_at < greatest(active_at, now() - make_interval(hours => $3)), false) AS "isStale",
       (SELECT coalesce(json_agg(json_build_object('userId', user_id, 'choice', choice, 'canWrite', can_write)), '[]')
        FROM votes WHERE comment_id = id) AS votes
     FROM comments JOIN pull_requests pull ON (pull.repository_id, number) = (comments.repository_id, pull_number)
     WHERE comments.repository_id = $1 AND pull_number = $2 AND id IS NOT NULL ORDER BY votes_read_at NULLS FIRST, id`,
    [pull.repositoryId, pull.number, STALE_HOURS],
  );
}

/** Replaces a comment's votes. If they have changed, its rule counts as pending until `clearPending`. */
export async function saveVotes(
  database: Database,
  comment: PolledComment,
  reactions: string,
  votes: readonly Vote[],
): Promise<void> {
  const textOf = (all: readonly Vote[]): string =>
    String(all.map(({ userId, choice }) => `${userId} ${choice}`).sort());
  const hasChanged = textOf(votes) !== textOf(comment.votes);
  await database.transaction(async (sql) => {
    const locked = await sql.query(
      "UPDATE comments SET reactions = $2, votes_read_at = now(), votes_pending = votes_pending OR $3 WHERE id = $1 RETURNING id",
      [comment.id, reactions, hasChanged],
    );
    if (locked.length === 0 || !hasChanged) return;
    await sql.query("DELETE FROM votes WHERE comment_id = $1", [comment.id]);
    await sql.query(
      `INSERT INTO votes SELECT $1, "userId", choice, "canWrite"
       FROM json_to_recordset($2::text::json) AS vote ("userId" bigint, choice text, "canWrite" boolean)`,
      [comment.id, JSON.stringify(votes)],
    );
  });
}

/** The comments whose votes have changed since their rule was last looked at. */
export function pendingComments(sql: Sql, pull: PullKey): Promise<PendingComment[]> {
  return sql.query<PendingComment>(
    `SELECT id, rule_id AS "ruleId", votes_read_at::text AS "readAt", EXISTS (
       SELECT FROM votes WHERE comment_id = id AND choice = 'notUseful' AND can_write
     ) AS "isDisliked" FROM comments WHERE repository_id = $1 AND pull_number = $2 AND votes_pending`,
    [pull.repositoryId, pull.number],
  );
}

/** Votes that were saved meanwhile stay pending. */
export async function clearPending(sql: Sql, { id, readAt }: PendingComment): Promise<void> {
  await sql.query("UPDATE comments SET votes_pending = false WHERE id = $1 AND votes_read_at::text = $2", [id, readAt]);
}

/** Notes activity on a pull request. Returns whether it has comments that could be voted on. */
export async function markActive(sql: Sql, pull: PullKey): Promise<boolean> {
  const marked = await sql.query(
    `UPDATE pull_requests SET active_at = now() WHERE repository_id = $1 AND number = $2
       AND EXISTS (SELECT FROM comments WHERE repository_id = $1 AND pull_number = $2 AND id IS NOT NULL) RETURNING number`,
    [pull.repositoryId, pull.number],
  );
  return marked.length > 0;
}

export async function markPolled(sql: Sql, pull: PullKey): Promise<void> {
  await sql.query("UPDATE pull_requests SET polled_at = now() WHERE repository_id = $1 AND number = $2", [
    pull.repositoryId,
    pull.number,
  ]);
}

export async function activityOf(sql: Sql, pull: PullKey): Promise<Activity | undefined> {
  const [activity] = await sql.query<Activity>(
    `SELECT extract(epoch FROM now() - active_at)::float8 AS "quietSeconds", state = 'open' AS "isOpen",
       extract(epoch FROM now() - polled_at)::float8 AS "unpolledSeconds"
     FROM pull_requests WHERE repository_id = $1 AND number = $2`,
    [pull.repositoryId, pull.number],
  );
  return activity;
}

/** Counts one request against an installation's allowance for polls. Returns 0, or the seconds until it is renewed. */
export async function spendPollRequest(
  sql: Sql,
  installationId: number,
  allowance: { requests: number; seconds: number },
): Promise<number> {
  const [spent] = await sql.query<{ requests: number; secondsLeft: number }>(
    `UPDATE installations
     SET poll_requests = CASE WHEN poll_window >= current THEN poll_requests + 1 ELSE 1 END, poll_window = greatest(poll_window, current)
     FROM (SELECT floor(extract(epoch FROM now()) / $2::integer) AS current) clock WHERE id = $1
     RETURNING poll_requests AS requests, ((poll_window + 1) * $2::integer - extract(epoch FROM now()))::float8 AS "secondsLeft"`,
    [installationId, allowance.seconds],
  );
  return spent && spent.requests > allowance.requests ? spent.secondsLeft : 0;
}

/** Those whose code has not expired, oldest first. Past the limits, findings with votes and newer ones win. */
export function recordedFindings(sql: Sql, repositoryId: number, ruleId: string): Promise<RecordedFinding[]> {
  return sql.query<RecordedFinding>(
    `SELECT id, "pullNumber", path, line, "methodSignature", "commitSha", text, everyone, writers, "fixedAt", choices, reasons FROM (
       SELECT id, pull_number AS "pullNumber", path, line, method_signature AS "methodSignature", text, everyone, writers,
         commit_sha AS "commitSha", choices, ${STATED_REASONS} AS reasons, (
           SELECT review_head FROM pull_requests pull
           WHERE fixed AND (pull.repository_id, number) = (comments.repository_id, pull_number)
         ) AS "fixedAt",
         row_number() OVER wanted AS position, sum(octet_length(text)) OVER wanted AS bytes
       FROM comments JOIN sources USING (repository_id, commit_sha, path), LATERAL (
         SELECT ${tallyOf("true")} AS everyone, ${tallyOf("can_write")} AS writers, count(*) > 0 AS is_voted
         FROM votes WHERE comment_id = id
       ) tally
       WHERE repository_id = $1 AND rule_id = $2 AND id IS NOT NULL WINDOW wanted AS (ORDER BY is_voted DESC, id DESC)
     ) finding WHERE position <= $3 AND bytes <= $4 ORDER BY id`,
    [repositoryId, ruleId, MOST_FINDINGS, MOST_FINDING_BYTES],
  );
}

/** Of one repository, or of all. The rule with most comments comes first. */
export function ruleFigures(sql: Sql, repositoryId?: number): Promise<RuleFigures[]> {
  return sql.query<RuleFigures>(
    `SELECT rule_id AS rule, count(DISTINCT id) AS comments,
       ${countOf("useful")} AS useful, ${countOf("notUseful")} AS "notUseful", ${countOf("notSure")} AS "notSure",
       count(DISTINCT id) FILTER (WHERE state = 'merged') AS merged,
       count(DISTINCT id) FILTER (WHERE state = 'merged' AND fixed) AS fixed
     FROM comments JOIN pull_requests pull ON (pull.repository_id, number) = (comments.repository_id, pull_number)
     LEFT JOIN votes ON comment_id = id
     WHERE id IS NOT NULL AND ($1::bigint IS NULL OR comments.repository_id = $1)
     GROUP BY rule_id ORDER BY comments DESC, rule_id`,
    [repositoryId ?? null],
  );
}
