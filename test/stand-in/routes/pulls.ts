import { shownDiff } from "../model.js";
import { paged, route } from "../route.js";
import { fileView, pullView } from "../views.js";

const MOST_FILES_LISTED = 3000;

export const pullRoutes = [
  route("GET /repos/{owner}/{repo}/pulls/{pull_number}", "pull_requests:read", ({ pull }) => ({
    body: pullView(pull),
  })),

  route("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", "pull_requests:read", (call) => {
    const files = shownDiff(call.repository, call.pull.baseSha, call.pull.headSha);
    return paged(call, files.slice(0, MOST_FILES_LISTED).map(fileView));
  }),
];
