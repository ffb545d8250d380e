import { execFileSync } from "node:child_process";
import { existsSync, copyFileSync } from "node:fs";
import { join } from "node:path";
import { addPull, announcePull } from "../stand-in/actions.js";
import type { StandIn } from "../stand-in/stand-in.js";
import type { AppProcess } from "../support/app-process.js";
import { printReview, step } from "./print.js";

export interface LocalChange {
  gitFolder: string;
  base: string;
  head: string;
  subject: string;
}

const PATIENCE_SECONDS = 1800;

export function findLocalChange(folder: string, baseRevision: string, headRevision: string): LocalChange {
  const git = (args: string[], problem: string) => {
    try {
      return execFileSync("git", ["-C", folder, ...args], { encoding: "utf8", stdio: "pipe" }).trim();
    } catch {
      throw new Error(problem);
    }
  };
  const gitFolder = git(
    ["rev-parse", "--path-format=absolute", "--git-common-dir"],
    `${folder} is not a git repository.`,
  );
  const [base, head] = [baseRevision, headRevision].map((revision) =>
    git(
      ["rev-parse", "--verify", "--end-of-options", `${revision}^{commit}`],
      `${folder} has no revision ${revision}.`,
    ),
  );
  git(
    ["merge-base", base, head],
    `${baseRevision} and ${headRevision} share no history. If the clone is shallow, fetch more of it.`,
  );
  return {
    gitFolder,
    base,
    head,
    subject: git(["log", "-1", "--format=%h %s", head], `${headRevision} cannot be read.`),
  };
}

/** Opens the change as a pull request. The local repository is only read. */
export async function reviewLocalChange(github: StandIn, app: AppProcess, change: LocalChange): Promise<void> {
  const repository = github.createRepository({}, { borrowFrom: join(change.gitFolder, "objects") });
  const shallow = join(change.gitFolder, "shallow");
  if (existsSync(shallow)) copyFileSync(shallow, join(repository.git.folder, "shallow"));
  repository.git.setRef("refs/heads/main", change.base);
  const pull = addPull(github, repository, change.head);
  step(`A pull request is opened: ${change.subject}`);
  await announcePull(github, pull, "opened");
  await app.idle(PATIENCE_SECONDS);
  printReview(pull);
}
