/**
 * The schema, step by step. A step's version is its position, from 1. Add steps at the end and
 * never change a released one. Every table cascades from `installations`, so that uninstalling
 * deletes all that was stored.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE installations (
    id bigint PRIMARY KEY,
    paused_until timestamptz
  );
  CREATE TABLE removed_installations (
    id bigint PRIMARY KEY,
    removed_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE TABLE repositories (
    id bigint PRIMARY KEY,
    installation_id bigint NOT NULL REFERENCES installations ON DELETE CASCADE,
    owner text NOT NULL,
    name text NOT NULL
  );
  CREATE INDEX ON repositories (installation_id);

  CREATE TABLE pull_requests (
    repository_id bigint REFERENCES repositories ON DELETE CASCADE,
    number integer,
    state text NOT NULL CHECK (state IN ('open', 'closed', 'merged')),
    closed_at timestamptz,
    active_at timestamptz NOT NULL DEFAULT now(),
    review_head text,
    review_base text,
    review_finished boolean NOT NULL DEFAULT false,
    check_run_id bigint,
    PRIMARY KEY (repository_id, number)
  );

  CREATE TABLE comments (
    repository_id bigint,
    pull_number integer,
    fingerprint text,
    id bigint UNIQUE,
    rule_id text NOT NULL,
    marker text NOT NULL,
    commit_sha text NOT NULL,
    path text NOT NULL,
    line integer NOT NULL,
    method_signature text NOT NULL,
    fixed boolean NOT NULL DEFAULT false,
    resolved_by_app boolean NOT NULL DEFAULT false,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (repository_id, pull_number, fingerprint),
    FOREIGN KEY (repository_id, pull_number) REFERENCES pull_requests ON DELETE CASCADE
  );
  CREATE TABLE sources (
    repository_id bigint REFERENCES repositories ON DELETE CASCADE,
    commit_sha text,
    path text,
    text text NOT NULL,
    stored_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (repository_id, commit_sha, path)
  );
  CREATE INDEX ON sources (stored_at);

  CREATE TABLE failed_jobs (
    id uuid PRIMARY KEY,
    kind text NOT NULL,
    subject text NOT NULL,
    repository_id bigint REFERENCES repositories ON DELETE CASCADE,
    reason text NOT NULL,
    failed_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE TABLE redeliveries (
    guid text PRIMARY KEY,
    requests integer NOT NULL,
    requested_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE TABLE checkpoints (
    name text PRIMARY KEY,
    reached_at timestamptz NOT NULL
  );
  `,
  `
  ALTER TABLE installations
    ADD poll_window bigint NOT NULL DEFAULT 0,
    ADD poll_requests integer NOT NULL DEFAULT 0;
  ALTER TABLE comments
    ADD reactions text NOT NULL DEFAULT '',
    ADD votes_read_at timestamptz,
    ADD votes_pending boolean NOT NULL DEFAULT false;
  CREATE INDEX ON comments (repository_id, rule_id);
  CREATE TABLE votes (
    comment_id bigint REFERENCES comments (id) ON DELETE CASCADE,
    user_id bigint,
    choice text NOT NULL CHECK (choice IN ('useful', 'notUseful', 'notSure')),
    can_write boolean NOT NULL,
    PRIMARY KEY (comment_id, user_id)
  );

  CREATE TABLE commands (
    repository_id bigint REFERENCES repositories ON DELETE CASCADE,
    anchor text,
    user_id bigint NOT NULL,
    ordinal integer NOT NULL,
    received_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (repository_id, anchor)
  );
  CREATE TABLE lessons (
    repository_id bigint REFERENCES repositories ON DELETE CASCADE,
    anchor text,
    rule_id text NOT NULL,
    lesson text NOT NULL,
    stored_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (repository_id, anchor)
  );
  CREATE TABLE deeds (
    repository_id bigint REFERENCES repositories ON DELETE CASCADE,
    name text,
    done_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (repository_id, name)
  );
  `,
  "ALTER TABLE pull_requests ADD polled_at timestamptz NOT NULL DEFAULT now()",
  `
  ALTER TABLE pull_requests ADD review_rules text;
  ALTER TABLE comments ADD thread_due boolean NOT NULL DEFAULT false;
  ALTER TABLE installations ADD suspended boolean NOT NULL DEFAULT false;
  CREATE TABLE parked_jobs (
    id uuid PRIMARY KEY,
    repository_id bigint NOT NULL REFERENCES repositories ON DELETE CASCADE,
    lane text NOT NULL,
    kind text NOT NULL,
    subject text NOT NULL,
    payload jsonb NOT NULL,
    parked_at timestamptz NOT NULL DEFAULT now()
  );
  `,
  "ALTER TABLE comments ADD choices jsonb, ADD stated_reasons jsonb NOT NULL DEFAULT '{}'",
  "ALTER TABLE comments ADD suggestion text, ADD applied boolean NOT NULL DEFAULT false",
];
