import * as people from "../stand-in/actions.js";
import { react, remark } from "../stand-in/feedback-actions.js";
import type { Files } from "../stand-in/git.js";
import { type Comment, type Pull, type Reaction, type Repository, shownDiff } from "../stand-in/model.js";
import { atRest } from "../support/app-process.js";
import { useSharedWorld } from "./world.js";

/** A world in which "maintainer" and "colleague" may write, and only activity makes the App poll. */
export function useFeedbackWorld(environment: Record<string, string> = {}) {
  const world = useSharedWorld({ PRECEDENT_POLL_SECONDS: "3600", ...environment });

  const settle = (): Promise<void> => atRest(world.github, world.store);

  async function opened(repository: Repository, files: Files, options?: people.PullOptions): Promise<Pull> {
    const pull = await people.openPull(world.github, repository, files, options);
    await settle();
    return pull;
  }

  async function poll(pull: Pull): Promise<void> {
    await remark(world.github, pull, "author", "Thanks.");
    await settle();
  }

  return {
    world,
    settle,
    opened,
    poll,
    reviewed(head: Files, base: Files = {}): Promise<Pull> {
      const repository = world.github.createRepository({ "README.md": "A project.\n", ...base });
      repository.writers = ["maintainer", "colleague"];
      return opened(repository, head);
    },
    /** Reacts to the comment on a class, and waits for all that follows. */
    async vote(pull: Pull, name: string, content: Reaction["content"] = "-1", login = "maintainer"): Promise<void> {
      react(world.github, commentOn(pull, name), login, content);
      await poll(pull);
    },
  };
}

export const commentOn = (pull: Pull, name: string): Comment =>
  pull.comments.find(({ path, inReplyTo }) => path === `src/${name}.java` && !inReplyTo)!;

export const repliesTo = (pull: Pull, { id }: Comment): string[] =>
  pull.comments.filter(({ inReplyTo, author }) => inReplyTo === id && author.type === "Bot").map(({ body }) => body);

export const answersIn = (pull: Pull): string[] =>
  pull.conversation.filter(({ author }) => author.type === "Bot").map(({ body }) => body);

export const proposalsIn = ({ pulls }: Repository): Pull[] => pulls.filter(({ author }) => author.type === "Bot");

export const pathsOf = (pull: Pull): string[] =>
  shownDiff(pull.repository, pull.baseSha, pull.headSha).map(({ path }) => path);

/** The classes that a pull request's new examples come from. */
export const examplesIn = (pull: Pull): string[] =>
  pathsOf(pull).flatMap((path) => /examples\/(\w+)/.exec(path)?.[1] ?? []);

export const textIn = ({ repository: { git }, headSha }: Pull, path: string): string =>
  git.blob(git.resolve(`${headSha}:${path}`)!).toString();

export const rulesCheck = (pull: Pull) =>
  pull.repository.checkRuns.findLast(({ name, headSha }) => name === "Precedent rules" && headSha === pull.headSha);
