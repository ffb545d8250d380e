import { openPull } from "../stand-in/actions.js";
import { react, remark } from "../stand-in/feedback-actions.js";
import type { Pull, Repository } from "../stand-in/model.js";
import type { StandIn } from "../stand-in/stand-in.js";
import { filesOf, guarded } from "../support/feedback-samples.js";

/** Provokes false alarms and votes them down. Each repository must end with one rule pull request, and one reply. */
export class Voters {
  readonly voted: Pull[] = [];
  private readonly waiting = new Set<Pull>();

  constructor(private readonly github: StandIn) {}

  async provoke(repository: Repository): Promise<void> {
    repository.writers = ["maintainer"];
    this.waiting.add(await openPull(this.github, repository, filesOf({ Cache: guarded("prepare") })));
  }

  /** Votes wherever the App has commented by now. */
  async vote(): Promise<void> {
    for (const pull of [...this.waiting].filter(({ comments }) => comments.length > 0)) {
      this.waiting.delete(pull);
      this.voted.push(pull);
      react(this.github, pull.comments[0], "maintainer", "-1");
      await remark(this.github, pull, "maintainer", "That one is fine.");
    }
  }

  audit(): string[] {
    const lost = [...this.waiting].map(({ repository }) => `${repository.name}: no comment to vote on`);
    const wrong = this.voted.flatMap(({ repository, comments }) => {
      const proposals = repository.pulls.filter(({ author }) => author === this.github.bot).length;
      const replies = comments.length - 1;
      return proposals === 1 && replies === 1
        ? []
        : `${repository.name}: ${proposals} rule pull requests, ${replies} replies`;
    });
    return [...lost, ...wrong];
  }
}
