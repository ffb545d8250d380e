import { fullName } from "../model.js";
import { permits, route, type Call } from "../route.js";

/* Not a GraphQL server: it recognises each operation that Precedent sends by its field. */

const THREADS_PER_PAGE = 100;
const LONGEST_BLOB_TEXT = 512_000;

const refusal = (type: string, message: string) => ({ data: null, errors: [{ type, message }] });

function visibleRepositories({ github, caller }: Call) {
  return github.repositories.filter(({ installation }) => installation === (caller.installation ?? installation));
}

function repositoryNamed(call: Call, owner: string, repo: string) {
  return visibleRepositories(call).find((known) =>
    [fullName(known), ...known.formerNames].includes(`${owner}/${repo}`),
  );
}

function reviewThreads(call: Call) {
  const { owner, repo, number, after } = call.body.variables;
  const repository = repositoryNamed(call, owner, repo);
  const starts = repository?.pulls[number - 1]?.comments.filter((comment) => !comment.inReplyTo);
  if (!starts) return refusal("NOT_FOUND", "Could not resolve to a PullRequest");
  const end = Number(after ?? 0) + THREADS_PER_PAGE;
  const nodes = starts.slice(end - THREADS_PER_PAGE, end).map(({ id, resolved }) => ({
    id: `PRRT_${id}`,
    isResolved: resolved,
    comments: { nodes: [{ fullDatabaseId: String(id) }] },
  }));
  const pageInfo = { hasNextPage: end < starts.length, endCursor: String(end) };
  return { data: { repository: { pullRequest: { reviewThreads: { nodes, pageInfo } } } } };
}

function setResolved(call: Call, field: string, resolved: boolean) {
  if (!permits(call.caller, "contents:write")) return refusal("FORBIDDEN", "Resource not accessible by integration");
  const { threadId } = call.body.variables;
  const comments = visibleRepositories(call).flatMap(({ pulls }) => pulls.flatMap((pull) => pull.comments));
  const start = comments.find(({ id }) => `PRRT_${id}` === threadId);
  if (!start) return refusal("NOT_FOUND", "Could not resolve to a node");
  start.resolved = resolved;
  return { data: { [field]: { thread: { id: threadId } } } };
}

/** As on GitHub, the text is decoded as UTF-8, and cut short. */
function blobs(call: Call) {
  const { owner, repo, ...ids } = call.body.variables as Record<string, string>;
  const repository = repositoryNamed(call, owner, repo);
  if (!repository) return refusal("NOT_FOUND", "Could not resolve to a Repository");
  if (!permits(call.caller, "contents:read")) return refusal("FORBIDDEN", "Resource not accessible by integration");
  const objects = Object.entries(ids).map(([alias, id]) => {
    const bytes = repository.git.blob(id);
    return [alias, { text: bytes.includes(0) ? null : bytes.toString("utf8", 0, LONGEST_BLOB_TEXT) }];
  });
  return { data: { repository: Object.fromEntries(objects) } };
}

const OPERATIONS: Record<string, (call: Call) => unknown> = {
  Blob: blobs,
  reviewThreads,
  resolveReviewThread: (call) => setResolved(call, "resolveReviewThread", true),
  unresolveReviewThread: (call) => setResolved(call, "unresolveReviewThread", false),
  viewer: ({ caller }) => ({ data: { viewer: { login: caller.user.login } } }),
};

export const graphqlRoutes = [
  route("POST /graphql", "token", (call) => {
    const field = (call.body.query as string).match(/\w+/g)?.find((word) => Object.hasOwn(OPERATIONS, word));
    if (!field) throw new Error("the stand-in does not know this GraphQL operation");
    return { body: OPERATIONS[field](call) };
  }),
];
