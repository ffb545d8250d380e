import { shownDiff } from "../model.js";
import { found, paged, refuseSlowDiff, route } from "../route.js";
import { fileView } from "../views.js";

const LARGEST_INLINE_CONTENT = 1024 * 1024;
const MOST_FILES_COMPARED = 300;
const MOST_TREE_ENTRIES = 100_000;

const base64Lines = (bytes: Buffer) => bytes.toString("base64").replace(/.{1,60}/g, "$&\n");

export const contentRoutes = [
  route("GET /repos/{owner}/{repo}/git/blobs/{file_sha}", "contents:read", ({ repository: { git }, params }) => {
    const sha = found(git.resolve(params.file_sha));
    const bytes = git.blob(sha);
    return { body: { sha, size: bytes.length, encoding: "base64", content: base64Lines(bytes) } };
  }),

  route("GET /repos/{owner}/{repo}/git/trees/{tree_sha}", "contents:read", ({ repository, params, url }) => {
    const sha = found(repository.git.resolve(`${params.tree_sha}^{tree}`));
    const isRecursive = url.searchParams.has("recursive");
    const tree = repository.git.tree(sha, isRecursive);
    const most = (isRecursive ? repository.mostTreeEntries : undefined) ?? MOST_TREE_ENTRIES;
    return { body: { sha, truncated: tree.length > most, tree: tree.slice(0, most) } };
  }),

  route(
    "GET /repos/{owner}/{repo}/contents/{path}",
    "contents:read",
    ({ repository: { git }, params: { path }, url }) => {
      const sha = found(git.resolve(`${url.searchParams.get("ref") ?? "main"}:${path}`));
      const bytes = git.blob(sha);
      const content =
        bytes.length > LARGEST_INLINE_CONTENT
          ? { encoding: "none", content: "" }
          : { encoding: "base64", content: base64Lines(bytes) };
      return { body: { type: "file", path, name: path.split("/").at(-1), sha, size: bytes.length, ...content } };
    },
  ),

  route("GET /repos/{owner}/{repo}/commits", "contents:read", (call) => {
    const { git } = call.repository;
    const history = git.text(["rev-list", found(git.resolve(call.url.searchParams.get("sha") ?? "main"))]);
    return paged(
      call,
      history.split("\n").map((sha) => ({ sha })),
    );
  }),

  route("GET /repos/{owner}/{repo}/compare/{basehead}", "contents:read", ({ repository, params, url }) => {
    const [base, head] = params.basehead.split("...").map((name) => found(repository.git.resolve(name)));
    const hasFiles = (url.searchParams.get("page") ?? "1") === "1";
    if (hasFiles) refuseSlowDiff(repository);
    const files = hasFiles ? shownDiff(repository, base, head).slice(0, MOST_FILES_COMPARED).map(fileView) : undefined;
    return {
      body: { base_commit: { sha: base }, merge_base_commit: { sha: repository.git.mergeBase(base, head) }, files },
    };
  }),
];
