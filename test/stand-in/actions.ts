import type { Files } from "./git.js";
import {
  type Comment,
  fullName,
  timestamp,
  type CheckRun,
  type Comment,
  type Installation,
  type Pull,
  type Repository,
} from "./model.js";
import type { StandIn } from "./stand-in.js";
import { APP, checkRunView, pullView, stackView, userView } from "./views.js";

/* What people do on GitHub. Each action changes the model, sends its webhook, and waits for the App's answer. */

export type PullOptions = Partial<
  Pick<Pull, "title" | "body" | "author" | "draft" | "fromFork" | "baseBranch" | "headBranch">
>;

export function tipOf(repository: Repository, branch = "main"): string {
  return repository.git.resolve(`refs/heads/${branch}`)!;
}

export function commitToBranch(repository: Repository, files: Files, branch = "main"): string {
  return repository.git.commit(`refs/heads/${branch}`, tipOf(repository, branch) ?? tipOf(repository), files);
}

/** Adds a pull request for an existing commit, without a webhook. */
export function addPull(github: StandIn, repository: Repository, headSha: string, options: PullOptions = {}): Pull {
  const number = repository.pulls.length + 1;
  const pull: Pull = {
    repository,
    id: github.nextId(),
    number,
    title: `Change ${number}`,
    body: "",
    author: github.user("author"),
    state: "open",
    draft: false,
    fromFork: false,
    headBranch: `change-${number}`,
    headSha,
    baseBranch: "main",
    baseSha: tipOf(repository, options.baseBranch),
    updatedAt: timestamp(),
    closedAt: null,
    reviews: [],
    comments: [],
    conversation: [],
    ...options,
  };
  repository.git.setRef(headRef(pull), headSha);
  repository.pulls.push(pull);
  return pull;
}

export async function openPull(
  github: StandIn,
  repository: Repository,
  files: Files,
  options: PullOptions = {},
): Promise<Pull> {
  const ref = `refs/pull/${repository.pulls.length + 1}/head`;
  const pull = addPull(
    github,
    repository,
    repository.git.commit(ref, tipOf(repository, options.baseBranch), files),
    options,
  );
  await announcePull(github, pull, "opened");
  return pull;
}

/** Pushes a commit. With `onto`, it is a force-push: of that commit plus `files`. */
export async function push(github: StandIn, pull: Pull, files: Files, onto = pull.headSha): Promise<void> {
  const before = pull.headSha;
  pull.headSha = pull.repository.git.commit(headRef(pull), onto, files);
  pull.baseSha = tipOf(pull.repository, pull.baseBranch);
  await announcePull(github, pull, "synchronize", { before, after: pull.headSha });
}

/** The "Commit suggestion" button. */
export async function applySuggestion(
  github: StandIn,
  pull: Pull,
  { path, startLine, line, body }: Comment,
): Promise<void> {
  const code = /^(`{3,})suggestion\n([^]*?)\n\1$/m.exec(body)?.[2];
  if (code === undefined) throw new Error("The comment suggests nothing");
  const { git } = pull.repository;
  const lines = git
    .blob(git.resolve(`${pull.headSha}:${path}`)!)
    .toString()
    .split("\n");
  await push(github, pull, {
    [path]: [...lines.slice(0, (startLine ?? line) - 1), code, ...lines.slice(line)].join("\n"),
  });
}

export async function markReady(github: StandIn, pull: Pull): Promise<void> {
  pull.draft = false;
  await announcePull(github, pull, "ready_for_review");
}

export async function changeBase(github: StandIn, pull: Pull, branch: string): Promise<void> {
  const changes = { base: { ref: { from: pull.baseBranch }, sha: { from: pull.baseSha } } };
  Object.assign(pull, { baseBranch: branch, baseSha: tipOf(pull.repository, branch) });
  await announcePull(github, pull, "edited", { changes });
}

export async function addToStack(github: StandIn, pull: Pull, stackBase = "main"): Promise<void> {
  pull.stackBase = stackBase;
  await announcePull(github, pull, "stacked", { stack: stackView(pull) });
}

export async function closePull(github: StandIn, pull: Pull): Promise<void> {
  Object.assign(pull, { state: "closed", closedAt: timestamp() });
  await announcePull(github, pull, "closed");
}

export async function reopenPull(github: StandIn, pull: Pull): Promise<void> {
  Object.assign(pull, { state: "open", closedAt: null });
  await announcePull(github, pull, "reopened");
}

export async function mergePull(github: StandIn, pull: Pull): Promise<void> {
  const { git } = pull.repository;
  const base = tipOf(pull.repository, pull.baseBranch);
  const tree = git.text(["merge-tree", "--write-tree", base, pull.headSha]);
  git.setRef(
    `refs/heads/${pull.baseBranch}`,
    git.text(["commit-tree", tree, "-p", base, "-p", pull.headSha, "-m", pull.title]),
  );
  Object.assign(pull, { state: "merged", closedAt: timestamp() });
  await announcePull(github, pull, "closed");
}

export async function announcePull(github: StandIn, pull: Pull, action: string, more: object = {}): Promise<void> {
  pull.updatedAt = timestamp();
  await github.announce(
    pull.repository,
    "pull_request",
    { action, number: pull.number, pull_request: pullView(pull), ...more },
    pull.author,
  );
}

/** Adds a person's comment on a line, without a webhook. */
export function addComment(
  github: StandIn,
  pull: Pull,
  login: string,
  content: Pick<Comment, "path" | "line" | "body" | "inReplyTo">,
): Comment {
  const comment = {
    ...content,
    id: github.nextId(),
    reviewId: null,
    author: github.user(login),
    commitSha: pull.headSha,
    createdAt: timestamp(),
    resolved: false,
  };
  pull.comments.push(comment);
  return comment;
}

/** These events name no pull request, as GitHub's do not for a fork. */
export async function rerunCheck(github: StandIn, repository: Repository, run: CheckRun): Promise<void> {
  await github.announce(repository, "check_run", { action: "rerequested", check_run: checkRunView(run) });
}

export async function rerunAllChecks(github: StandIn, repository: Repository, headSha: string): Promise<void> {
  await github.announce(repository, "check_suite", {
    action: "rerequested",
    check_suite: { head_sha: headSha, app: APP },
  });
}

export async function enterMergeQueue(github: StandIn, repository: Repository, headSha: string): Promise<void> {
  await github.announce(repository, "merge_group", { action: "checks_requested", merge_group: { head_sha: headSha } });
}

export async function renameRepository(github: StandIn, repository: Repository, name: string): Promise<void> {
  const changes = { repository: { name: { from: repository.name } } };
  repository.formerNames.push(fullName(repository));
  repository.name = name;
  await github.announce(repository, "repository", { action: "renamed", changes });
}

export async function uninstall(github: StandIn, installation: Installation): Promise<void> {
  installation.state = "deleted";
  const sender = userView(github.user("owner"));
  await github.webhooks.send("installation", { action: "deleted", installation: { id: installation.id }, sender });
}

export async function setSuspended(github: StandIn, installation: Installation, isSuspended: boolean): Promise<void> {
  installation.state = isSuspended ? "suspended" : "active";
  const [action, sender] = [isSuspended ? "suspend" : "unsuspend", userView(github.user("owner"))];
  await github.webhooks.send("installation", { action, installation: { id: installation.id }, sender });
}

export async function withdrawRepository(github: StandIn, repository: Repository): Promise<void> {
  github.repositories.splice(github.repositories.indexOf(repository), 1);
  await github.webhooks.send("installation_repositories", {
    action: "removed",
    installation: { id: repository.installation.id },
    repositories_removed: [{ id: repository.id, name: repository.name, full_name: fullName(repository) }],
    sender: userView(github.user("owner")),
  });
}

function headRef(pull: Pull): string {
  return pull.fromFork ? `refs/pull/${pull.number}/head` : `refs/heads/${pull.headBranch}`;
}
