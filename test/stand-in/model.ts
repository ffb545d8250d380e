import type { FileDiff, GitRepository } from "./git.js";

/* What the stand-in knows. Tests read these objects to see what the App did. */

export interface User {
  id: number;
  login: string;
  type: "User" | "Bot";
}

export interface Installation {
  id: number;
  state: "active" | "suspended" | "deleted";
  permissions: Record<string, string>;
  /** The primary rate limit: so many requests in each window. */
  quota: { limit: number; seconds: number; used: number; resetsAt: number };
}

export interface Repository {
  id: number;
  owner: string;
  name: string;
  /** As OWNER/NAME. Requests for them are redirected. */
  formerNames: string[];
  installation: Installation;
  git: GitRepository;
  pulls: Pull[];
  checkRuns: CheckRun[];
  /** The logins with write permission. Anyone else may read. */
  writers?: string[];
  /** GitHub then lists no changed files, though it still takes comments. */
  diffTakesTooLong?: boolean;
  /** How many entries a recursive listing of a tree holds at most. Default: GitHub's 100,000. */
  mostTreeEntries?: number;
}

export interface Pull {
  repository: Repository;
  id: number;
  number: number;
  title: string;
  body: string;
  author: User;
  state: "open" | "closed" | "merged";
  draft: boolean;
  /** The branch of a fork is no ref of the repository: only `refs/pull/N/head` is. */
  fromFork: boolean;
  headBranch: string;
  headSha: string;
  baseBranch: string;
  /** As on GitHub, this follows the base branch only when the pull request changes. */
  baseSha: string;
  /** The branch that its whole stack targets, if it is a layer of one. */
  stackBase?: string;
  /** What a request for it still shows, while the API is behind the webhooks. */
  stale?: Partial<Pull>;
  updatedAt: string;
  closedAt: string | null;
  reviews: Review[];
  comments: Comment[];
  /** The comments that are on no line. */
  conversation: Remark[];
}

export interface Remark {
  id: number;
  author: User;
  body: string;
}

export interface Reaction {
  id: number;
  /** Null once the account is deleted. */
  user: User | null;
  content: "+1" | "-1" | "confused" | "heart";
}

export interface Review {
  id: number;
  author: User;
  body: string;
  commitSha: string;
  state: "COMMENTED" | "PENDING";
}

export interface Comment {
  id: number;
  reviewId: number | null;
  inReplyTo?: number;
  author: User;
  body: string;
  path: string;
  startLine?: number;
  line: number;
  commitSha: string;
  createdAt: string;
  /** Of the thread that this comment starts. */
  resolved: boolean;
  reactions?: Reaction[];
}

export interface CheckRun {
  id: number;
  name: string;
  headSha: string;
  externalId: string;
  status: "queued" | "in_progress" | "completed";
  conclusion: string | null;
  title: string | null;
  summary: string | null;
  annotations: Record<string, unknown>[];
}

const LONGEST_PATCH_LINES = 2000;

export function timestamp(): string {
  return new Date().toISOString().replace(/\.\d+/, "");
}

export function fullName(repository: Repository): string {
  return `${repository.owner}/${repository.name}`;
}

/** The three-dot diff that GitHub shows, in which a large file has no patch. */
export function shownDiff({ git }: Repository, baseSha: string, headSha: string): FileDiff[] {
  return git.diff(git.mergeBase(baseSha, headSha), headSha).map((file) => {
    const isTooLarge = (file.patch?.split("\n").length ?? 0) > LONGEST_PATCH_LINES;
    return isTooLarge ? { ...file, patch: undefined } : file;
  });
}
