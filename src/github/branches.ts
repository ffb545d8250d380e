import type { RepositoryApi } from "./client.js";
import { unlessMissing } from "./errors.js";

export interface Commit {
  sha: string;
  treeSha: string;
  message: string;
}

export interface DefaultBranch {
  repositoryUrl: string;
  name: string;
  tip: Commit;
}

/** By path: the new text, or null to delete the file. */
export type FileChanges = Record<string, string | null>;

export async function defaultBranch(api: RepositoryApi, repositoryId: number): Promise<DefaultBranch> {
  const { data: repository } = await api.octokit.rest.repos.get(api.at);
  if (repository.id !== repositoryId) throw new Error("The repository's name now belongs to another one");
  const tip = await tipOf(api, repository.default_branch);
  if (!tip) throw new Error("The repository has no default branch");
  return { repositoryUrl: repository.html_url, name: repository.default_branch, tip };
}

export async function tipOf(api: RepositoryApi, branch: string): Promise<Commit | undefined> {
  const ref = await unlessMissing(api.octokit.rest.git.getRef({ ...api.at, ref: `heads/${branch}` }));
  return ref && readCommit(api, ref.data.object.sha);
}

export async function readCommit({ octokit, at }: RepositoryApi, sha: string): Promise<Commit> {
  const { data } = await octokit.rest.git.getCommit({ ...at, commit_sha: sha });
  return { sha: data.sha, treeSha: data.tree.sha, message: data.message };
}

/** Returns the id of the tree that results. */
export async function changeTree({ octokit, at }: RepositoryApi, treeSha: string, files: FileChanges): Promise<string> {
  const tree = Object.entries(files).map(([path, content]) => ({
    path,
    mode: "100644" as const,
    type: "blob" as const,
    ...(content === null ? { sha: null } : { content }),
  }));
  if (tree.length === 0) return treeSha;
  return (await octokit.rest.git.createTree({ ...at, base_tree: treeSha, tree })).data.sha;
}

/** Never by force: GitHub refuses it if someone else has pushed to the branch, or made it, meanwhile. */
export async function commitTo(
  { octokit, at }: RepositoryApi,
  branch: { name: string; exists: boolean },
  commit: { message: string; tree: string; parents: string[] },
): Promise<void> {
  const { sha } = (await octokit.rest.git.createCommit({ ...at, ...commit })).data;
  await (branch.exists
    ? octokit.rest.git.updateRef({ ...at, ref: `heads/${branch.name}`, sha, force: false })
    : octokit.rest.git.createRef({ ...at, ref: `refs/heads/${branch.name}`, sha }));
}

export async function deleteBranch({ octokit, at }: RepositoryApi, name: string): Promise<void> {
  await octokit.rest.git.deleteRef({ ...at, ref: `heads/${name}` });
}
