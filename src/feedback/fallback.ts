// The narrowest change to the settings that does what the votes ask, where no refinement does.

import { distinct, sortedBy } from "../support/collections.js";
import { countOf, deservesTurningOff, sumOf, TURN_OFF, type Votes, type VoteTally } from "./votes.js";

export interface JudgedFinding extends Votes {
  path: string;
  /** A false alarm that no refinement spares. */
  isUnexplained: boolean;
}

export type Fallback<Finding> = { findings: Finding[] } & (
  { kind: "disliked" } | { kind: "unwanted" } | { kind: "folder"; folder: string }
);

export const FALLBACK = { leastInFolder: 3, leastFiles: 2, leastUnanswered: 3 };

/** Whether a rule has had enough votes for any such change. */
export function mayCallForSettings(votes: VoteTally): boolean {
  const leastDislikes = Math.min(FALLBACK.leastInFolder, FALLBACK.leastUnanswered);
  return votes.notUseful >= (countOf(votes) >= TURN_OFF.leastVotes ? 1 : leastDislikes);
}

/**
 * `findings` are those whose votes count. `liked` has the paths of all that anyone gave a 👍 or fixed, and
 * `paths` those of the repository's checked files.
 */
export function fallbackFor<Finding extends JudgedFinding>(
  findings: readonly Finding[],
  liked: readonly string[],
  paths: readonly string[],
): Fallback<Finding> | undefined {
  const unexplained = findings.filter(({ isUnexplained }) => isUnexplained);
  const folder = clusterOf(unexplained, liked, paths);
  const isOutside = ({ path }: Finding): boolean => folder === undefined || !path.startsWith(folder);
  // What ignoring a folder would settle is no reason to turn the rule off everywhere.
  if (deservesTurningOff(sumOf(findings.filter(isOutside)))) return { kind: "disliked", findings: [...findings] };
  if (liked.length === 0 && sumOf(unexplained.filter(isOutside)).writers.notUseful >= FALLBACK.leastUnanswered) {
    return { kind: "unwanted", findings: unexplained };
  }
  if (folder === undefined) return undefined;
  return { kind: "folder", folder, findings: unexplained.filter((finding) => !isOutside(finding)) };
}

/** The deepest of the folders that hold most of them. One with half of the repository's code is no folder apart. */
function clusterOf(
  findings: readonly JudgedFinding[],
  liked: readonly string[],
  paths: readonly string[],
): string | undefined {
  const alarms = findings.map(({ path }) => path);
  const within = (folder: string, all: readonly string[]): string[] => all.filter((path) => path.startsWith(folder));
  const folders = distinct(
    alarms.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))),
  );
  const clusters = folders.filter(
    (folder) =>
      within(folder, alarms).length >= FALLBACK.leastInFolder &&
      distinct(within(folder, alarms)).length >= FALLBACK.leastFiles &&
      within(folder, liked).length === 0 &&
      2 * within(folder, paths).length < paths.length,
  );
  return sortedBy(
    clusters,
    (folder) => -within(folder, alarms).length,
    (folder) => -folder.length,
  )[0];
}
