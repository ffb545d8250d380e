import type { Choice } from "../feedback/votes.js";
import type { RepositoryApi } from "./client.js";
import { unlessMissing } from "./errors.js";

export interface Ballot {
  userId: number;
  login: string;
  choice: Choice;
}

const CHOICES = new Map<string, Choice>([
  ["+1", "useful"],
  ["-1", "notUseful"],
  ["confused", "notSure"],
]);

/** By review comment: the counts of the reactions that are votes, as text to compare; empty if it has none. */
export async function reactionCounts({ octokit, at }: RepositoryApi, number: number): Promise<Map<number, string>> {
  // A reaction leaves `updated_at` alone, so `since` would miss it.
  const comments = await octokit.paginate(octokit.rest.pulls.listReviewComments, {
    ...at,
    pull_number: number,
    per_page: 100,
  });
  return new Map(
    comments.map(({ id, reactions }) => {
      const counts = [reactions?.["+1"], reactions?.["-1"], reactions?.confused];
      return [id, counts.some(Boolean) ? counts.join(" ") : ""];
    }),
  );
}

/** One for each person, whose latest reaction counts. Bots and deleted accounts have none. */
export async function ballotsOn({ octokit, at }: RepositoryApi, commentId: number): Promise<Ballot[]> {
  const reactions = await octokit.paginate(octokit.rest.reactions.listForPullRequestReviewComment, {
    ...at,
    comment_id: commentId,
    per_page: 100,
  });
  const ballots = new Map<number, Ballot>();
  for (const { user, content } of reactions.sort((a, b) => a.id - b.id)) {
    const choice = CHOICES.get(content);
    if (user && choice && !isBot(user)) ballots.set(user.id, { userId: user.id, login: user.login, choice });
  }
  return [...ballots.values()];
}

/** The name is tested too, so that nothing rests on every listing giving a bot's type. */
export function isBot({ type, login }: { type?: string; login: string }): boolean {
  return type === "Bot" || login.endsWith("[bot]");
}

/** `author_association` cannot tell: it says nothing of what a member may do. */
export async function canWrite({ octokit, at }: RepositoryApi, login: string): Promise<boolean> {
  const answer = await unlessMissing(octokit.rest.repos.getCollaboratorPermissionLevel({ ...at, username: login }));
  return answer?.data.permission === "write" || answer?.data.permission === "admin";
}
