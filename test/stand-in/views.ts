import type { FileDiff } from "./git.js";
import {
  fullName,
  shownDiff,
  type CheckRun,
  type Comment,
  type Pull,
  type Remark,
  type Repository,
  type Review,
  type User,
} from "./model.js";

/* The model as GitHub's JSON. Required fields that are left out here are filled in from GitHub's description. */

export const APP = { id: 4242, slug: "precedent-test" };
const WEB = "https://github.example";

export const userView = ({ id, login, type }: User) => ({ id, login, type });

export const repositoryView = (repository: Repository) => ({
  id: repository.id,
  name: repository.name,
  full_name: fullName(repository),
  owner: { id: repository.installation.id, login: repository.owner },
  html_url: `${WEB}/${fullName(repository)}`,
  default_branch: "main",
});

export const pullUrl = (pull: Pull) => `${WEB}/${fullName(pull.repository)}/pull/${pull.number}`;

export const stackView = ({ repository, stackBase }: Pull) =>
  stackBase && { base: { ref: stackBase, sha: repository.git.resolve(stackBase) } };

/** A pull request as listings show it. */
export function pullSummaryView(pull: Pull) {
  const repo = repositoryView(pull.repository);
  const fork = {
    ...repo,
    id: repo.id + 1,
    full_name: `${pull.author.login}/${repo.name}`,
    owner: userView(pull.author),
    fork: true,
  };
  return {
    id: pull.id,
    number: pull.number,
    html_url: pullUrl(pull),
    title: pull.title,
    body: pull.body,
    user: userView(pull.author),
    state: pull.state === "open" ? "open" : "closed",
    draft: pull.draft,
    head: { ref: pull.headBranch, sha: pull.headSha, repo: pull.fromFork ? fork : repo },
    base: { ref: pull.baseBranch, sha: pull.baseSha, repo },
    stack: stackView(pull),
    updated_at: pull.updatedAt,
    closed_at: pull.closedAt,
    merged_at: pull.state === "merged" ? pull.closedAt : null,
  };
}

export const pullView = (pull: Pull) => ({
  ...pullSummaryView(pull),
  merged: pull.state === "merged",
  changed_files: shownDiff(pull.repository, pull.baseSha, pull.headSha).length,
  review_comments: pull.comments.length,
});

export function fileView({ status, path, previousPath, sha, patch }: FileDiff) {
  const count = (sign: string) => patch?.split("\n").filter((line) => line.startsWith(sign)).length ?? 0;
  const [additions, deletions] = [count("+"), count("-")];
  return {
    status,
    filename: path,
    previous_filename: previousPath,
    sha,
    patch,
    additions,
    deletions,
    changes: additions + deletions,
  };
}

export const reviewView = (review: Review) => ({
  id: review.id,
  user: userView(review.author),
  body: review.body,
  commit_id: review.commitSha,
  state: review.state,
});

/** A comment as the listing of one review shows it: without its line. */
export const commentOfReviewView = (pull: Pull, comment: Comment) => ({
  id: comment.id,
  pull_request_review_id: comment.reviewId,
  in_reply_to_id: comment.inReplyTo,
  html_url: `${pullUrl(pull)}#discussion_r${comment.id}`,
  user: userView(comment.author),
  body: comment.body,
  path: comment.path,
  commit_id: pull.headSha,
  original_commit_id: comment.commitSha,
  created_at: comment.createdAt,
  updated_at: comment.createdAt,
});

/** After any push the comment counts as outdated here, and has only its original line. */
export const commentView = (pull: Pull, comment: Comment) => ({
  ...commentOfReviewView(pull, comment),
  side: "RIGHT",
  line: comment.commitSha === pull.headSha ? comment.line : undefined,
  original_line: comment.line,
  reactions: {
    total_count: comment.reactions?.length ?? 0,
    ...Object.fromEntries(
      ["+1", "-1", "confused", "heart"].map((kind) => [
        kind,
        comment.reactions?.filter(({ content }) => content === kind).length ?? 0,
      ]),
    ),
  },
});

export const remarkView = ({ id, author, body }: Remark) => ({ id, user: userView(author), body });

export const checkRunView = (run: CheckRun) => ({
  id: run.id,
  name: run.name,
  head_sha: run.headSha,
  external_id: run.externalId,
  status: run.status,
  conclusion: run.conclusion,
  output: { title: run.title, summary: run.summary, annotations_count: run.annotations.length },
  app: APP,
});
