import { type GitHubError, isFailedRequest } from "../github/errors.js";
import type { Change, Side, Surroundings } from "../review/change.js";
import { UnreadableSource } from "../source/errors.js";
import { baseUnfetchedNote, surroundingsUnfetchedNote } from "../wording/trouble.js";

/** Lets a review go on without the files that GitHub keeps failing to deliver. */
export class FailedReads {
  private readonly failures: Record<Side, Map<string, GitHubError>> = { base: new Map(), head: new Map() };
  private failureAround: GitHubError | undefined;
  private hasReadHead = false;

  /** The same change, in which such a file is one that could not be read. */
  tolerating<Given extends Change>(change: Given): Given {
    const read: Change["read"] = async (side, path) => {
      try {
        const bytes = await change.read(side, path);
        this.hasReadHead ||= side === "head";
        return bytes;
      } catch (error) {
        if (!isFailedRequest(error)) throw error;
        this.failures[side].set(path, error);
        throw new UnreadableSource(error.message);
      }
    };
    return { ...change, read, surroundings: change.surroundings && this.toleratingAround(change.surroundings) };
  }

  /** Returns what the list of unread files does not tell. Throws if not one file arrived: that was no review. */
  conclude(): string[] {
    const { base, head } = this.failures;
    const [[ofBase], [ofHead]] = [base.values(), head.values()];
    if (ofHead && !this.hasReadHead) throw ofHead;
    return [
      ...(ofBase ? [baseUnfetchedNote(base.size, ofBase.message)] : []),
      ...(this.failureAround ? [surroundingsUnfetchedNote(this.failureAround.message)] : []),
    ];
  }

  private toleratingAround(surroundings: Surroundings): Surroundings {
    const orElse =
      <Value>(value: Value) =>
      (error: unknown): Value => {
        if (!isFailedRequest(error)) throw error;
        this.failureAround ??= error;
        return value;
      };
    return {
      list: () => surroundings.list().catch(orElse({ paths: [], isWhole: false })),
      read: (paths) => surroundings.read(paths).catch(orElse(paths.map(() => undefined))),
    };
  }
}
