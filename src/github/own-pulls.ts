import type { RepositoryApi } from "./client.js";

export interface PullText {
  title: string;
  body: string;
}

export interface ListedPull extends PullText {
  number: number;
  state: "open" | "closed" | "merged";
  author: string | undefined;
}

/** Closed ones too, even after their branch is deleted. */
export async function pullsFrom({ octokit, at }: RepositoryApi, branch: string): Promise<ListedPull[]> {
  const head = `${at.owner}:${branch}`;
  const { data } = await octokit.rest.pulls.list({ ...at, head, state: "all", per_page: 100 });
  // Whatever the filter made of the name, no other branch's pull request may pass for this one's.
  return data
    .filter((pull) => pull.head.ref === branch)
    .map(({ number, title, body, state, merged_at, user }) => ({
      number,
      title,
      body: body ?? "",
      state: merged_at ? "merged" : state === "open" ? "open" : "closed",
      author: user?.login,
    }));
}

/** Returns its number. GitHub refuses a second open pull request between the same two branches. */
export async function openPull(api: RepositoryApi, head: string, base: string, text: PullText): Promise<number> {
  return (await api.octokit.rest.pulls.create({ ...api.at, head, base, ...text })).data.number;
}

/** Returns whether it is open afterwards. */
export async function editPull(
  { octokit, at }: RepositoryApi,
  number: number,
  changes: Partial<PullText> & { state?: "closed" },
): Promise<boolean> {
  return (await octokit.rest.pulls.update({ ...at, pull_number: number, ...changes })).data.state === "open";
}
