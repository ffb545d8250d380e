import type { RepositoryApi } from "../client.js";
import { isFailedRequest } from "../errors.js";
import type { PullRequest } from "../pulls.js";

/** Of each side's history, at 100 commits a page. */
const MOST_PAGES = 50;

/** For when GitHub cannot make the diff that comes with a comparison. Undefined if the histories part too long ago. */
export async function mergeBaseWithoutDiff(api: RepositoryApi, pull: PullRequest): Promise<string | undefined> {
  const { octokit, at } = api;
  try {
    // Only the first page of a comparison has files.
    const page = { ...at, basehead: `${pull.baseSha}...${pull.headSha}`, per_page: 1, page: 2 };
    return (await octokit.rest.repos.compareCommitsWithBasehead(page)).data.merge_base_commit.sha;
  } catch (error) {
    if (!isFailedRequest(error)) throw error;
    return newestCommonCommit(api, pull);
  }
}

/** Reads both histories, newest first, until they meet. A pull request's own list of commits would end at 250. */
async function newestCommonCommit({ octokit, at }: RepositoryApi, pull: PullRequest): Promise<string | undefined> {
  const history = async (sha: string, page: number): Promise<string[]> =>
    (await octokit.rest.repos.listCommits({ ...at, sha, page, per_page: 100 })).data.map((commit) => commit.sha);
  const [ofHead, ofBase] = [new Set<string>(), new Set<string>()];
  for (let page = 1; page <= MOST_PAGES; page++) {
    const [heads, bases] = await Promise.all([history(pull.headSha, page), history(pull.baseSha, page)]);
    for (const sha of heads) ofHead.add(sha);
    for (const sha of bases) ofBase.add(sha);
    const common = [...ofHead].find((sha) => ofBase.has(sha));
    if (common !== undefined || heads.length + bases.length === 0) return common;
  }
  return undefined;
}
