import { distinct, groupBy, sortedBy, sum } from "../../support/collections.js";
import { type Cluster, type PastFix, repositoriesOf } from "../cluster/clusters.js";
import { splitApi } from "../cluster/apis.js";
import { keyOf, type Theme } from "../cluster/edits.js";
import type { PastChange } from "../history/history.js";
import type { CandidateCensus } from "./survey.js";
import type { Learned } from "./trial.js";

export interface MinedRule extends Cluster {
  learned: Learned;
  /** By the repository's name. */
  today: Map<string, CandidateCensus>;
}

/** The score comes from the product of the others. All but support lie between 0 and 1. */
export interface Rating {
  score: number;
  support: number;
  test: number;
  conformance: number;
}

export type RatedCandidate = MinedRule & { rating: Rating };

const SECONDS_PER_WEEK = 7 * 24 * 3600;
/** A fix that touches this many actions or fewer is about one thing. */
const PLAIN_SIZE = 6;
/** Every common call is removed now and then, along with the feature that made it. */
const REMOVAL = 0.25;
/** When this share of today's code conforms, the team has the habit. More is no further proof. */
const HABIT = 0.9;
const FINDINGS_PER_FIX = 3;
/** With nothing left to flag, the change may have been a migration that is over. */
const FINISHED = 0.7;
const GONE = 0.1;
/** The same fix as a better candidate's, in other surroundings, is little news. */
const VARIANT = 0.5;
const MIN_SCORE = 0.1;
const MAX_STRAY_FINDINGS = 20;

/** What history alone says for a cluster. */
export function supportOf({ theme, fixes, opposed }: Cluster): number {
  // A refactoring is over within days, however many calls it touches. A mistake is made and mended again and again.
  const occasionOf = ({ repository, commit }: PastChange): string =>
    `${repository.name} ${Math.floor(commit.time / SECONDS_PER_WEEK)}`;
  const occasions = [...groupBy(fixes, ({ change }) => occasionOf(change)).values()];
  const weight = sum(
    occasions.map((same) => Math.max(...same.slice(0, 100).map(plainnessOf)) * (1 + Math.log10(same.length))),
  );
  const homes = repositoriesOf(fixes);
  const against = opposed.filter(({ repository }) => homes.includes(repository.name));
  const agreement = occasions.length / (occasions.length + distinct(against.map(occasionOf)).length);
  return Math.log2(1 + weight) * Math.sqrt(homes.length) * agreement ** 2 * (theme.kind === "removed" ? REMOVAL : 1);
}

function plainnessOf({ edit }: PastFix): number {
  return Math.min(1, PLAIN_SIZE / edit.size) / (1 + edit.rivals);
}

/** The sum over the repositories that made the fixes. Others never took up the habit. */
export function censusAtHome({ fixes, today }: MinedRule): Omit<CandidateCensus, "findings"> {
  const homes = repositoriesOf(fixes).flatMap((name) => today.get(name) ?? []);
  const total = (key: "calls" | "conforming" | "flagged"): number => sum(homes.map((census) => census[key]));
  return { calls: total("calls"), conforming: total("conforming"), flagged: total("flagged") };
}

export function rate(candidate: MinedRule): Rating {
  const support = supportOf(candidate);
  const test = (candidate.learned.passed + 0.5) / (candidate.learned.tested + 1);
  const conformance = conformanceOf(candidate);
  return { score: support * test * conformance, support, test, conformance };
}

function conformanceOf(candidate: MinedRule): number {
  const { calls, conforming: counted, flagged } = censusAtHome(candidate);
  // Most uses of a common replacement were never a choice against the old call.
  const most = candidate.theme.kind === "replaced" ? FINDINGS_PER_FIX * candidate.fixes.length : counted;
  const conforming = Math.min(counted, most);
  const share = Math.min(1, (conforming + 0.5) / (conforming + flagged + 1) / HABIT) ** 2;
  // A rule that flags far more than was ever fixed has missed what set the fixed code apart.
  if (flagged > 0) return share * Math.sqrt(Math.min(1, (FINDINGS_PER_FIX * candidate.fixes.length) / flagged));
  // Nobody can call a method that has been renamed or deleted, so a rule against it would never fire.
  const isGone = calls === 0 && !candidate.fixes.some(({ edit }) => edit.isLibrary);
  return share * (isGone ? GONE : FINISHED);
}

/** Why a rule is not worth a maintainer's reading, if it is not. */
export function objectionTo(candidate: MinedRule): string | undefined {
  const [{ conforming, flagged }, { score, test }] = [censusAtHome(candidate), rate(candidate)];
  if (flagged > MAX_STRAY_FINDINGS + conforming + FINDINGS_PER_FIX * candidate.fixes.length) {
    return `Its rule would flag ${flagged} places, where ${conforming} follow it. It has missed what set the fixed code apart.`;
  }
  if (score >= MIN_SCORE) return undefined;
  return test < 0.5 ? "Its rule misses most of the other fixes." : "Too little of today's code follows its rule.";
}

/** Best first, without those that repeat a better one. */
export function ranked(candidates: readonly MinedRule[]): RatedCandidate[] {
  const bestFirst = (rated: readonly RatedCandidate[]): RatedCandidate[] =>
    sortedBy(rated, ({ rating }) => -rating.score);
  const kept: RatedCandidate[] = [];
  for (const candidate of bestFirst(candidates.map((each) => ({ ...each, rating: rate(each) })))) {
    if (kept.some((better) => repeats(candidate, better))) continue;
    if (kept.some(({ theme }) => keyOf(theme) === keyOf(candidate.theme))) candidate.rating.score *= VARIANT;
    kept.push(candidate);
  }
  return bestFirst(kept);
}

function repeats(candidate: MinedRule, better: MinedRule): boolean {
  const formulaOf = ({ learned }: MinedRule): string => JSON.stringify(learned.rule.formula);
  const placesOf = ({ today }: MinedRule): string[] =>
    [...today].flatMap(([name, { findings }]) => findings.map(({ path, line }) => `${name} ${path} ${line}`));
  const changesOf = ({ fixes }: MinedRule): PastChange[] => fixes.map(({ change }) => change);
  return (
    formulaOf(candidate) === formulaOf(better) ||
    (candidate.theme.kind === "argument" && isSameConvention(candidate.theme, better.theme)) ||
    isMostlyIn(changesOf(candidate), changesOf(better)) ||
    isMostlyIn(placesOf(candidate), placesOf(better))
  );
}

function isSameConvention(a: Theme, b: Theme): boolean {
  return a.kind === b.kind && a.detail === b.detail && splitApi(a.api)[0] === splitApi(b.api)[0];
}

function isMostlyIn<T>(items: readonly T[], others: readonly T[]): boolean {
  const known = new Set(others);
  return items.filter((item) => known.has(item)).length > items.length / 2;
}
