import { createHash } from "node:crypto";
import {
  changeTree,
  type Commit,
  commitTo,
  type DefaultBranch,
  deleteBranch,
  type FileChanges,
  readCommit,
  tipOf,
} from "../../github/branches.js";
import { isRefusal } from "../../github/errors.js";
import { GitObjects } from "../../github/git-objects.js";
import { editPull, type ListedPull, openPull, pullsFrom, type PullText } from "../../github/own-pulls.js";
import { marker, readMarker } from "../../review/marker.js";
import { ruleFolderOf } from "../../rulebook/layout.js";
import type { PullLink } from "../../wording/replies.js";
import type { RepositoryJobContext } from "../job-type.js";

/*
 * All that is known about a proposal is on GitHub, so no crash or lost database can double one.
 * The proposals for a rule take the branches precedent/ID/KIND-1, -2 and so on in turn. A marker in
 * a pull request's body lists its items, and a trailer on a commit tells that only the App has
 * written to the branch.
 */

export interface OwnPull extends ListedPull, PullLink {
  /** What it proposes, such as the names of examples. */
  items: string[];
}

export interface Submission {
  pull?: PullLink;
  /** What GitHub said, if it refused the branch or the pull request. Trying again at once would not help. */
  refusal?: string;
}

const WORKFLOWS = ".github/workflows";
const TRAILER = /^Precedent-State: v1 (\w+) (\w+) (\w+)$/m;

/** The pull request of one kind that is open for a rule, or else the next one. */
export class Proposal {
  private constructor(
    private readonly context: RepositoryJobContext,
    private readonly base: DefaultBranch,
    private readonly subject: { ruleId: string; kind: "rule" | "off" },
    private readonly branch: string,
    private readonly tip: Commit | undefined,
    readonly open: OwnPull | undefined,
    /** Those that were merged or closed. */
    readonly decided: OwnPull[],
  ) {}

  static async find(
    context: RepositoryJobContext,
    base: DefaultBranch,
    ruleId: string,
    kind: "rule" | "off",
  ): Promise<Proposal> {
    const { api, github } = context;
    const login = await github.login();
    const own: (OwnPull & { branch: string })[] = [];
    for (let serial = 1; ; serial++) {
      const branch = `precedent/${ruleId}/${kind}-${serial}`;
      const pulls = await pullsFrom(api, branch);
      for (const pull of pulls.filter(({ author }) => author === login)) {
        const url = `${base.repositoryUrl}/pull/${pull.number}`;
        own.push({ ...pull, url, branch, items: itemsOf(pull.body) });
      }
      if (pulls.length > 0) continue;
      const open = own.findLast(({ state }) => state === "open");
      const tip = await tipOf(api, open?.branch ?? branch);
      // Without a pull request, the branch is either left from a crash or someone else's.
      if (!open && tip && !stateOf(tip)) continue;
      const decided = own.filter(({ state }) => state !== "open");
      return new Proposal(context, base, { ruleId, kind }, open?.branch ?? branch, tip, open, decided);
    }
  }

  /** Whether a person has pushed to the branch. */
  get isEdited(): boolean {
    return this.tip !== undefined && !stateOf(this.tip);
  }

  /** What to build on: the work of that person, or else the default branch as it is now. */
  get start(): Commit {
    return this.tip && this.isEdited ? this.tip : this.base.tip;
  }

  /** Makes the pull request hold `start` with these changes. */
  async submit(text: PullText, items: readonly string[], changes: FileChanges): Promise<Submission> {
    const { api, log } = this.context;
    let isCommitted = false;
    try {
      if (!this.holds(changes)) {
        const footing = await this.footingFor(changes);
        if (!footing) return await (await this.successor()).submit(text, items, changes);
        await this.commit(text.title, footing, changes);
      }
      isCommitted = true;
      return { pull: await this.describe(text.title, this.bodyOf(text.body, items)) };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      // GitHub also refuses a write that another has overtaken. That one is tried again.
      const isOvertaken = isCommitted
        ? !this.open && (await pullsFrom(api, this.branch)).length > 0
        : (await tipOf(api, this.branch))?.sha !== this.tip?.sha;
      if (isOvertaken) throw error;
      log.warn({ err: error }, "A proposal was refused");
      return { refusal: error.message };
    }
  }

  /** Closes the pull request unless a person has pushed to it. Its items may be proposed again. */
  async withdraw(reason: string): Promise<void> {
    if (!this.open || this.isEdited) return;
    const body = this.bodyOf(`Precedent has withdrawn this. ${reason}`, []);
    await editPull(this.context.api, this.open.number, { body, state: "closed" });
  }

  /** What others have added below the marker stays. */
  private bodyOf(text: string, items: readonly string[]): string {
    const lines = this.open?.body.split("\n") ?? [];
    const end = lines.findLastIndex((line) => readMarker(line, "proposal"));
    return [text, "", marker("proposal", ...items), ...(end < 0 ? [] : lines.slice(end + 1))].join("\n");
  }

  private async describe(title: string, body: string): Promise<PullLink> {
    const { api } = this.context;
    const { open } = this;
    if (!open) {
      const number = await openPull(api, this.branch, this.base.name, { title, body });
      return { number, url: `${this.base.repositoryUrl}/pull/${number}` };
    }
    if (open.body !== body && !(await editPull(api, open.number, { title, body }))) {
      // Nobody has decided on the new items, so the next run must not find them here.
      await editPull(api, open.number, { title: open.title, body: open.body });
      throw new Error("The pull request was closed while it was being updated");
    }
    return open;
  }

  private holds(changes: FileChanges): boolean {
    if (this.isEdited) return Object.keys(changes).length === 0;
    return this.tip !== undefined && stateOf(this.tip)?.digest === digestOf(changes);
  }

  /**
   * The commit to apply the changes to: `start`, unless that would bring a change to the workflows
   * onto the branch, for which GitHub may demand a permission that the App does not ask for. Then it
   * is the commit that the branch stands on, or none if the changes would conflict from there.
   */
  private async footingFor(changes: FileChanges): Promise<Commit | undefined> {
    const { api, repository } = this.context;
    const baseSha = this.tip && stateOf(this.tip)?.baseSha;
    if (!baseSha || baseSha === this.start.sha) return this.start;
    const objects = new GitObjects(api, repository.id);
    const [then, now] = await Promise.all([idsInDotGitHub(objects, baseSha), idsInDotGitHub(objects, this.start.sha)]);
    const isSame = (path: string): boolean => then.get(path) === now.get(path);
    if (isSame(WORKFLOWS)) return this.start;
    return Object.keys(changes).every((path) => isSame(ruleFolderOf(path) ?? path))
      ? readCommit(api, baseSha)
      : undefined;
  }

  /** Gives this branch up for the next, which starts from the default branch as it is now. */
  private async successor(): Promise<Proposal> {
    // A branch that a crash left without a pull request would be found again.
    if (this.open)
      await this.withdraw("Its branch cannot be brought up to date, so a new pull request takes its place.");
    else await deleteBranch(this.context.api, this.branch);
    const next = await Proposal.find(this.context, this.base, this.subject.ruleId, this.subject.kind);
    if (next.tip?.sha === this.tip?.sha) throw new Error("GitHub still shows the proposal that was given up");
    return next;
  }

  private async commit(subject: string, footing: Commit, changes: FileChanges): Promise<void> {
    const { api } = this.context;
    const { tip } = this;
    const state = tip && stateOf(tip);
    const tree = await changeTree(api, footing.treeSha, changes);
    // If the default branch has moved, this is a merge with it, so that the branch only ever goes forward.
    const parents = tip && state ? [tip.sha, ...(state.baseSha === footing.sha ? [] : [footing.sha])] : [footing.sha];
    const trailer = this.isEdited ? "" : `\n\nPrecedent-State: v1 ${tree} ${footing.sha} ${digestOf(changes)}`;
    await commitTo(
      api,
      { name: this.branch, exists: tip !== undefined },
      { message: subject + trailer, tree, parents },
    );
  }
}

function digestOf(changes: FileChanges): string {
  return createHash("sha256").update(JSON.stringify(changes)).digest("hex").slice(0, 16);
}

/** By path: the id of each file and folder under `.github`. */
async function idsInDotGitHub(objects: GitObjects, commitSha: string): Promise<Map<string, string>> {
  const folder = (await objects.root(commitSha)).entries.find(
    ({ path, kind }) => path === ".github" && kind === "folder",
  );
  const entries = folder ? (await objects.below(folder.sha)).entries : [];
  return new Map(entries.map(({ path, sha }) => [`.github/${path}`, sha]));
}

/** An amended commit keeps its trailer, but not the tree that the trailer names. */
function stateOf({ message, treeSha }: Commit): { baseSha: string; digest: string } | undefined {
  const [, tree, baseSha = "", digest = ""] = TRAILER.exec(message) ?? [];
  return tree === treeSha ? { baseSha, digest } : undefined;
}

/** People and other bots append to a description, so the marker need not be its last line. */
function itemsOf(body: string): string[] {
  return body.split("\n").flatMap((line) => readMarker(line, "proposal") ?? []);
}
