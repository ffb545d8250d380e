import { careful, careless, javaClass } from "../support/java-samples.js";
import { openPull, push } from "../stand-in/actions.js";
import type { Comment, Pull, Repository } from "../stand-in/model.js";
import type { StandIn } from "../stand-in/stand-in.js";

export type Random = () => number;

export const pick = <Item>(random: Random, items: readonly Item[]): Item => items[Math.floor(random() * items.length)];

const PATH = "src/Work.java";

/** Opens pull requests and pushes to them, and knows which of their methods are faulty now. */
export class Authors {
  private readonly methods = new Map<Pull, { name: string; isFaulty: boolean }[]>();
  private names = 0;

  constructor(
    private readonly github: StandIn,
    private readonly random: Random,
  ) {}

  get pulls(): Pull[] {
    return [...this.methods.keys()];
  }

  /** Causes one event in the repository: a new pull request, a new fault, or a fix. */
  async act(repository: Repository): Promise<void> {
    const own = this.pulls.filter((pull) => pull.repository === repository);
    const pull = this.random() < 0.25 ? undefined : pick(this.random, own);
    const methods = (pull && this.methods.get(pull)) ?? [];
    const toFix = this.random() < 0.4 && methods.find(({ isFaulty }) => isFaulty);
    if (toFix) toFix.isFaulty = false;
    else methods.unshift({ name: `step${++this.names}`, isFaulty: true });

    const files = {
      [PATH]: javaClass("Work", ...methods.map(({ name, isFaulty }) => (isFaulty ? careless : careful)(name))),
    };
    if (pull) await push(this.github, pull, files);
    else this.methods.set(await openPull(this.github, repository, files), methods);
  }

  faultyMethods(pull: Pull): string[] {
    return this.methods.get(pull)!.flatMap(({ name, isFaulty }) => (isFaulty ? name : []));
  }

  methodOf({ repository: { git } }: Pull, { commitSha, line }: Comment): string {
    const text = git.blob(git.resolve(`${commitSha}:${PATH}`)!).toString();
    return /step\d+/.exec(text.split("\n")[line - 1])![0];
  }
}
