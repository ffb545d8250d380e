import { shownDiff } from "../model.js";
import { paged, refuseSlowDiff, route } from "../route.js";
import { fileView, pullView } from "../views.js";

const MOST_FILES_LISTED = 3000;
const MOST_COMMITS_LISTED = 250;

export const pullRoutes = [
  route("GET /repos/{owner}/{repo}/pulls/{pull_number}", "pull_requests:read", ({ pull }) => ({
    body: pullView({ ...pull, ...pull.stale }),
  })),

  route("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", "pull_requests:read", (call) => {
    refuseSlowDiff(call.repository);
    const files = shownDiff(call.repository, call.pull.baseSha, call.pull.headSha);
    return paged(call, files.slice(0, MOST_FILES_LISTED).map(fileView));
  }),

  route("GET /repos/{owner}/{repo}/pulls/{pull_number}/commits", "pull_requests:read", (call) => {
    const { baseSha, headSha } = call.pull;
    const lines = call.repository.git
      .text(["rev-list", "--parents", "--reverse", `${baseSha}..${headSha}`])
      .split("\n");
    const commits = lines
      .map((line) => line.split(" "))
      .map(([sha, ...parents]) => ({ sha, parents: parents.map((parent) => ({ sha: parent })) }));
    return paged(call, commits.slice(0, MOST_COMMITS_LISTED));
  }),
];
