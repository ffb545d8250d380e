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
  changedFiles: number;
  reviewComments: number;
  updatedAt: Date;
  closedAt: Date | null;
}

export async function getPullRequest({ octokit, at }: RepositoryApi, number: number): Promise<PullRequest> {
  const { data: pull } = await octokit.rest.pulls.get({ ...at, pull_number: number });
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
    changedFiles: pull.changed_files,
    reviewComments: pull.review_comments,
    updatedAt: new Date(pull.updated_at),
    closedAt: pull.closed_at ? new Date(pull.closed_at) : null,
  };
}

/** The page that shows one line of the pull request's head. */
export function lineUrl(pull: Pick<PullRequest, "repositoryUrl" | "headSha">, path: string, line: number): string {
  const escape = (segment: string): string => encodeURIComponent(segment).replaceAll("(", "%28").replaceAll(")", "%29");
  return `${pull.repositoryUrl}/blob/${pull.headSha}/${path.split("/").map(escape).join("/")}#L${line}`;
}
