export type Choice = "useful" | "notUseful" | "notSure";

export type VoteTally = Record<Choice, number>;

export interface Votes {
  everyone: VoteTally;
  /** Of those, the votes of people with write permission. */
  writers: VoteTally;
}

/** What the comments of one rule came to. */
export interface RuleFigures extends VoteTally {
  rule: string;
  comments: number;
  /** The comments on pull requests that were merged, and those of them whose finding was gone by then. */
  merged: number;
  fixed: number;
}

export const TURN_OFF = { leastVotes: 10, notUsefulPercent: 25 };

/** How many explanations a voter is offered. */
export const MOST_CHOICES = 3;

export const EMOJI: Record<Choice, string> = { useful: "👍", notUseful: "👎", notSure: "😕" };

/** Anyone's 👍 can defend a finding, but only a writer's 👎 can count against it. */
export function verdictOf({ everyone, writers }: Votes): "useful" | "false alarm" | undefined {
  if ([everyone, writers].some(({ useful, notUseful }) => useful > notUseful)) return "useful";
  return writers.notUseful > 0 ? "false alarm" : undefined;
}

export function deservesTurningOff({ everyone, writers }: Votes): boolean {
  const votes = countOf(everyone);
  const isDisliked = 100 * everyone.notUseful > TURN_OFF.notUsefulPercent * votes;
  return votes >= TURN_OFF.leastVotes && isDisliked && writers.notUseful > 0;
}

export function sumOf(all: readonly Votes[]): Votes {
  const tally = (who: keyof Votes): VoteTally => {
    const sum = (choice: Choice): number => all.reduce((total, votes) => total + votes[who][choice], 0);
    return { useful: sum("useful"), notUseful: sum("notUseful"), notSure: sum("notSure") };
  };
  return { everyone: tally("everyone"), writers: tally("writers") };
}

export function countOf({ useful, notUseful, notSure }: VoteTally): number {
  return useful + notUseful + notSure;
}

/** Each from 0 to 1, or null while there is nothing to divide by. */
export function ratesOf(figures: RuleFigures): { precision: number | null; fixRate: number | null } {
  const share = (part: number, whole: number): number | null => (whole === 0 ? null : part / whole);
  return { precision: share(figures.useful, countOf(figures)), fixRate: share(figures.fixed, figures.merged) };
}

/** The cells that follow a rule's id: comments, the three votes, precision and fix rate. */
export function figureCells(figures: RuleFigures): string[] {
  const { comments, useful, notUseful, notSure, fixed, merged } = figures;
  const { precision, fixRate } = ratesOf(figures);
  return [
    ...[comments, useful, notUseful, notSure].map(String),
    precision === null ? "-" : percent(precision),
    fixRate === null ? "-" : `${percent(fixRate)} (${fixed} of ${merged})`,
  ];
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}
