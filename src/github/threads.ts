import { graphql, type RepositoryApi } from "./client.js";

export interface ReviewThread {
  id: string;
  isResolved: boolean;
}

interface ThreadsPage {
  repository: {
    pullRequest: {
      reviewThreads: {
        nodes: (ReviewThread & { comments: { nodes: { fullDatabaseId: string }[] } })[];
        pageInfo: { hasNextPage: boolean; endCursor: string | null };
      };
    };
  };
}

const THREADS = `
  query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) {
      pullRequest(number: $number) {
        reviewThreads(first: 100, after: $after) {
          nodes { id isResolved comments(first: 1) { nodes { fullDatabaseId } } }
          pageInfo { hasNextPage endCursor }
        }
      }
    }
  }`;

/** The threads of a pull request, by the id of the comment that starts each. */
export async function reviewThreads(
  { octokit, at }: RepositoryApi,
  number: number,
): Promise<Map<number, ReviewThread>> {
  const threads = new Map<number, ReviewThread>();
  let after: string | null = null;
  do {
    const page: ThreadsPage = await graphql(octokit, THREADS, { ...at, number, after });
    const { nodes, pageInfo } = page.repository.pullRequest.reviewThreads;
    for (const { id, isResolved, comments } of nodes) {
      threads.set(Number(comments.nodes[0]?.fullDatabaseId), { id, isResolved });
    }
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after);
  return threads;
}

export async function setThreadResolved(
  { octokit }: RepositoryApi,
  threadId: string,
  resolved: boolean,
): Promise<void> {
  const mutation = resolved ? "resolveReviewThread" : "unresolveReviewThread";
  await graphql(
    octokit,
    `mutation ($threadId: ID!) { ${mutation}(input: { threadId: $threadId }) { thread { id } } }`,
    {
      threadId,
    },
  );
}
