import { shownDiff } from "../model.js";
import { paged, refuseSlowDiff, route } from "../route.js";
import { fileView, pullView } from "../views.js";

const MOST_FILES_LISTED = 3000;

export const pullRoutes = [
  route("GET /repos/{owner}/{repo}/pulls/{pull_number}", "pull_requests:read", ({ pull }) => ({
    body: pullView({ ...pull, ...pull.stale }),
  })),

  route("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", "pull_requests:read", (call) => {
    refuseSlowDiff(call.repository);
    const files = shownDiff(call.repository, call.pull.baseSha, call.pull.headSha);
    return paged(call, files.slice(0, MOST_FILES_LISTED).map(fileView));
  }),
];
