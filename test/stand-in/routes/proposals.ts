import { addPull, announcePull, closePull, tipOf } from "../actions.js";
import type { GitRepository } from "../git.js";
import { found, paged, permits, Refusal, route, validationFailed } from "../route.js";
import { pullSummaryView, pullView, repositoryView } from "../views.js";
import { withinLimit } from "./conversation.js";

/* What it takes to make a branch and a pull request. As on GitHub, the App hears of its own. */

const refView = (ref: string, sha: string) => ({ ref, object: { type: "commit", sha } });

function commitView(git: GitRepository, sha: string) {
  const [tree, parents, date, ...message] = git
    .text(["show", "--no-patch", "--format=%T%n%P%n%cI%n%B", sha])
    .split("\n");
  return {
    sha,
    tree: { sha: tree },
    committer: { date },
    parents: (parents.match(/\w+/g) ?? []).map((parent) => ({ sha: parent })),
    message: message.join("\n"),
  };
}

export const proposalRoutes = [
  route("GET /repos/{owner}/{repo}", "metadata:read", ({ repository }) => ({ body: repositoryView(repository) })),

  route("GET /repos/{owner}/{repo}/git/ref/{ref}", "contents:read", ({ repository: { git }, params }) => ({
    body: refView(`refs/${params.ref}`, found(git.resolve(`refs/${params.ref}`))),
  })),

  route("GET /repos/{owner}/{repo}/git/commits/{commit_sha}", "contents:read", ({ repository: { git }, params }) => ({
    body: commitView(git, found(git.resolve(params.commit_sha))),
  })),

  route("POST /repos/{owner}/{repo}/git/trees", "contents:write", ({ repository: { git }, body }) => {
    const entries: { path: string; content?: string }[] = body.tree;
    if (entries.some(({ path, content }) => content === undefined && !git.resolve(`${body.base_tree}:${path}`))) {
      throw new Refusal(422, "GitRPC::BadObjectState");
    }
    const parent = body.base_tree && git.text(["commit-tree", body.base_tree, "-m", "Base"]);
    const files = Object.fromEntries(entries.map(({ path, content }) => [path, content ?? null]));
    const sha = git.resolve(`${git.commit("refs/scratch", parent, files)}^{tree}`)!;
    return { status: 201, body: { sha, truncated: false, tree: git.tree(sha, false) } };
  }),

  route("POST /repos/{owner}/{repo}/git/commits", "contents:write", ({ repository: { git }, body }) => {
    const parents = (body.parents as string[]).flatMap((parent) => ["-p", parent]);
    return { status: 201, body: commitView(git, git.text(["commit-tree", body.tree, ...parents], body.message)) };
  }),

  route("POST /repos/{owner}/{repo}/git/refs", "contents:write", ({ repository: { git }, body }) => {
    if (git.resolve(body.ref)) throw new Refusal(422, "Reference already exists");
    git.setRef(body.ref, body.sha);
    return { status: 201, body: refView(body.ref, body.sha) };
  }),

  route(
    "PATCH /repos/{owner}/{repo}/git/refs/{ref}",
    "contents:write",
    ({ github, caller, repository, params, body }) => {
      const [ref, after] = [`refs/${params.ref}`, body.sha];
      const before = repository.git.resolve(ref);
      if (!before) throw new Refusal(422, "Reference does not exist");
      if (!body.force && repository.git.mergeBase(before, after) !== before) {
        throw new Refusal(422, "Update is not a fast forward");
      }
      // GitHub may allow this when another branch has the same files. The App must work if it does not.
      const [workflowsBefore, workflowsAfter] = [before, after].map((sha) =>
        repository.git.resolve(`${sha}:.github/workflows`),
      );
      if (workflowsBefore !== workflowsAfter && !permits(caller, "workflows:write")) {
        throw new Refusal(403, "Resource not accessible by integration");
      }
      repository.git.setRef(ref, after);
      for (const pull of repository.pulls) {
        if (pull.state !== "open" || `refs/heads/${pull.headBranch}` !== ref) continue;
        Object.assign(pull, { headSha: after, baseSha: tipOf(repository, pull.baseBranch) });
        void announcePull(github, pull, "synchronize", { before, after });
      }
      return { body: refView(ref, after) };
    },
  ),

  route("DELETE /repos/{owner}/{repo}/git/refs/{ref}", "contents:write", ({ repository: { git }, params }) => {
    if (!git.resolve(`refs/${params.ref}`)) throw new Refusal(422, "Reference does not exist");
    git.run(["update-ref", "-d", `refs/${params.ref}`]);
    return { status: 204 };
  }),

  route("GET /repos/{owner}/{repo}/pulls", "pull_requests:read", (call) => {
    const { state = "open", head } = Object.fromEntries(call.url.searchParams);
    const pulls = call.repository.pulls
      .filter((pull) => state === "all" || (pull.state === "open") === (state === "open"))
      .filter((pull) => !head || (!pull.fromFork && head === `${call.repository.owner}:${pull.headBranch}`));
    return paged(call, pulls.reverse().map(pullSummaryView));
  }),

  route("POST /repos/{owner}/{repo}/pulls", "pull_requests:write", ({ github, caller, repository, body }) => {
    const { head: headBranch, base: baseBranch, title } = body;
    const [head, base] = [tipOf(repository, headBranch), tipOf(repository, baseBranch)];
    if (!head || !base || repository.git.mergeBase(head, base) === head)
      throw validationFailed("PullRequest", "No commits between");
    if (repository.pulls.some((pull) => pull.state === "open" && pull.headBranch === headBranch)) {
      throw validationFailed("PullRequest", "A pull request already exists");
    }
    const options = { headBranch, baseBranch, title, body: withinLimit(body.body), author: caller.user };
    const pull = addPull(github, repository, head, options);
    void announcePull(github, pull, "opened");
    return { status: 201, body: pullView(pull) };
  }),

  route("PATCH /repos/{owner}/{repo}/pulls/{pull_number}", "pull_requests:write", ({ github, pull, body }) => {
    Object.assign(pull, { title: body.title ?? pull.title, body: withinLimit(body.body ?? pull.body) });
    if (body.state === "closed" && pull.state === "open") void closePull(github, pull);
    return { body: pullView(pull) };
  }),
];
