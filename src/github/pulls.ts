import type { RepositoryApi } from "./client.js";

export interface PullRequest {
  repositoryId: number;
  repositoryUrl: string;
  defaultBranch: string;
  number: number;
  state: "open" | "closed" | "merged";
  draft: boolean;
  /** Readable through the base repository, even if the head is in a fork that was deleted since. */
  headSha: string;
  baseBranch: string;
  /** Where the base branch was when GitHub last compared it with the head; it may have moved on. */
  baseSha: string;
  /** Whose rules and settings judge it: the base branch, or for a layer of a stack the base of the whole stack. */
  rulesBranch: string;
  /** Stands for that branch once the pull request is closed. */
  rulesSha: string;
  changedFiles: number;
  reviewComments: number;
  updatedAt: Date;
  closedAt: Date | null;
}

export async function getPullRequest({ octokit, at }: RepositoryApi, number: number): Promise<PullRequest> {
  const { data: pull } = await octokit.rest.pulls.get({ ...at, pull_number: number });
  // Octokit's types do not have this field yet.
  const { stack } = pull as { stack?: { base: { ref: string; sha: string | null } } | null };
  return {
    repositoryId: pull.base.repo.id,
    repositoryUrl: pull.base.repo.html_url,
    defaultBranch: pull.base.repo.default_branch,
    number,
    state: pull.merged ? "merged" : pull.state,
    draft: pull.draft ?? false,
    headSha: pull.head.sha,
    baseBranch: pull.base.ref,
    baseSha: pull.base.sha,
    rulesBranch: stack?.base.ref ?? pull.base.ref,
    rulesSha: stack?.base.sha ?? pull.base.sha,
    changedFiles: pull.changed_files,
    reviewComments: pull.review_comments,
    updatedAt: new Date(pull.updated_at),
    closedAt: pull.closed_at ? new Date(pull.closed_at) : null,
  };
}

/** The open pull requests that are no drafts: their heads by number. */
export async function openPullHeads({ octokit, at }: RepositoryApi): Promise<Map<number, string>> {
  const pulls = await octokit.paginate(octokit.rest.pulls.list, { ...at, state: "open", per_page: 100 });
  return new Map(pulls.filter(({ draft }) => !draft).map(({ number, head }) => [number, head.sha]));
}

/** The page that shows one line of the pull request's head. */
export function lineUrl(pull: Pick<PullRequest, "repositoryUrl" | "headSha">, path: string, line: number): string {
  const escape = (segment: string): string => encodeURIComponent(segment).replaceAll("(", "%28").replaceAll(")", "%29");
  return `${pull.repositoryUrl}/blob/${pull.headSha}/${path.split("/").map(escape).join("/")}#L${line}`;
}
