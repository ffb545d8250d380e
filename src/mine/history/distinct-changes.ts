import { groupBy } from "../../support/collections.js";
import type { PastChange } from "./history.js";
import type { PastCommit } from "./repository.js";

/** Leaves out reverts, what they reverted, and cherry-picks of commits that are here too. Commits come newest first. */
export function lastingCommits(commits: readonly PastCommit[]): PastCommit[] {
  const byPrefix = groupBy(commits, ({ id }) => id.slice(0, 7));
  const named = (ids: readonly string[]): PastCommit[] =>
    ids.flatMap((id) => byPrefix.get(id.slice(0, 7))?.filter((commit) => commit.id.startsWith(id)) ?? []);
  const dropped = new Set<PastCommit>();
  for (const commit of commits) {
    // A revert that was itself reverted has undone nothing.
    if (commit.reverts.length > 0 && !dropped.has(commit)) {
      for (const undone of [commit, ...named(commit.reverts)]) dropped.add(undone);
    }
  }
  return commits.filter((commit) => !dropped.has(commit) && named(commit.pickedFrom).every((it) => dropped.has(it)));
}

/**
 * Does the same by content, for commits whose messages do not tell: keeps the oldest of equal changes,
 * and none of a change that was taken back as often as it was made.
 */
export function distinctChanges(changes: readonly PastChange[]): PastChange[] {
  const byLines = groupBy(changes, ({ lines }) => `${lines.before} ${lines.after}`);
  const timesOf = (same: readonly PastChange[] = []): number => new Set(same.map(({ commit }) => commit.id)).size;
  const lasting = [...byLines.values()].flatMap((same) => {
    const oldest = same.reduce((best, change) => (change.commit.time <= best.commit.time ? change : best));
    const { before, after } = oldest.lines;
    if (timesOf(byLines.get(`${after} ${before}`)) >= timesOf(same)) return [];
    // One commit may make the same change in two overloads.
    return same.filter(({ commit }) => commit === oldest.commit);
  });
  return [...groupBy(lasting, ({ text }) => text).values()].flatMap((copies) => copies.slice(-1));
}
