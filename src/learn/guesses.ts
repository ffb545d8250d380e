import { type ActionNode, isCall, isFieldRead, Label } from "../graph/graph.js";
import { enclosingRegions } from "../graph/surroundings.js";
import { possibleValues } from "../graph/values.js";
import { nameOf } from "../java/types/types.js";
import { distinct, groupBy, sortedBy, sum } from "../support/collections.js";
import { listPlaces, NoRule, type Place } from "./errors.js";
import type { Fix } from "./examples.js";
import { MERELY_NEAR, type Reason, reasonsFor } from "./reasons.js";
import { type ExampleSite, siteOf } from "./sites.js";

/** An action that a fix may be about. */
export interface AnchorCandidate {
  site: ExampleSite;
  fix: Fix;
  name: string;
  reasons: Reason[];
  surroundings: string[];
}

/** The candidates that one name or one reason selects, the best of each fix first. */
export interface Guess {
  chosen: AnchorCandidate[];
  others: AnchorCandidate[];
  cost: number;
}

const NEVER_ANCHORS = new Set<string>([
  Label.if,
  Label.method,
  Label.try,
  Label.finally,
  Label.lambda,
  Label.break,
  Label.store,
  Label.return,
  Label.constructorCall,
]);
export const COST_OF_ANOTHER_NAME = 1.5;
const COST_OF_A_CONSTRUCT = 1.25;

export function anchorName({ label, declaringType }: ActionNode): string {
  return label === Label.new && declaringType ? `new ${nameOf(declaringType)}` : label;
}

export function canAnchor({ label, implicit }: ActionNode): boolean {
  return !implicit && !NEVER_ANCHORS.has(label);
}

export function constructCost({ label }: ActionNode): number {
  if (isCall(label) || label === Label.new || label === Label.catch) return 0;
  const isTelling =
    isFieldRead(label) || [Label.storeElement, Label.concat, Label.instanceOf].some((each) => each === label);
  return COST_OF_A_CONSTRUCT * (isTelling ? 0.5 : 1);
}

/**
 * The ways in which all the fixes may be about one action. Throws NoRule when there is none.
 * Constructions of different classes play one part only where markers say so.
 */
export function guessFromFixes(fixes: readonly Fix[], isConstructionMarked: boolean): Guess[] {
  const candidates = fixes.flatMap((fix) =>
    fix.changes.flatMap((change) =>
      change.before.actions.filter(canAnchor).map((action) => ({
        site: siteOf(fix.before, change.before, action, change),
        fix,
        name: anchorName(action),
        reasons: reasonsFor(action, change),
        surroundings: surroundingsOf(action),
      })),
    ),
  );
  const byName = distinct(candidates.map(({ name }) => name)).map((name) =>
    candidates.filter((candidate) => candidate.name === name),
  );
  const telling = distinct(
    candidates.flatMap(({ reasons }) => reasons.flatMap(({ name, isVague }) => (isVague ? [] : [name]))),
  );
  const byReason = telling.map((name) =>
    candidates.flatMap((candidate) => {
      const reasons = candidate.reasons.filter((reason) => reason.name === name);
      return reasons.length > 0 ? [{ ...candidate, reasons }] : [];
    }),
  );
  const constructions = candidates.filter(({ site }) => site.anchor.label === Label.new);
  const guesses = [...byName, ...byReason, ...(isConstructionMarked ? [constructions] : [])].map(chooseAmong);

  // An action that most fixes changed says more than one that merely occurs in all of them.
  const involved = ({ chosen }: Guess): AnchorCandidate[] =>
    chosen.filter((candidate) => distanceOf(candidate) < MERELY_NEAR);
  const [best] = sortedBy(
    guesses,
    (guess) => -involved(guess).length,
    ({ cost }) => cost,
  );
  const agreeing = best ? involved(best) : [];
  const whole = guesses.filter(({ chosen }) => chosen.length === fixes.length);
  if (agreeing.length === fixes.length || (agreeing.length === 0 && whole.length > 0)) return whole;
  throw disagreement(fixes, agreeing);
}

function chooseAmong(candidates: AnchorCandidate[]): Guess {
  const fixes = distinct(candidates.map(({ fix }) => fix));
  const shareWith = (has: (other: AnchorCandidate) => boolean): number =>
    distinct(candidates.filter(has).map(({ fix }) => fix)).length / fixes.length;
  const shares = new Map<string, number>();
  const shareOf = (key: string, has: (other: AnchorCandidate) => boolean): number => {
    if (!shares.has(key)) shares.set(key, shareWith(has));
    return shares.get(key) ?? 0;
  };
  // A reason that the other fixes lack is likely an unrelated edit.
  const costOf = ({ site, reasons }: AnchorCandidate): number =>
    constructCost(site.anchor) +
    Math.min(
      ...reasons.map(
        ({ name, distance }) =>
          distance + 2 * (1 - shareOf(name, (other) => other.reasons.some((reason) => reason.name === name))),
      ),
    );
  const ranked = sortedBy(
    candidates,
    costOf,
    ({ name }) => -shareOf(`name ${name}`, (other) => other.name === name),
    (candidate) => -resemblance(candidate, candidates),
    ({ reasons }) => -reasons.length,
    // An operator stands for its whole expression.
    ({ site: { anchor } }) => Number([...anchor.takers].some(({ label }) => label === anchor.label)),
  );
  const chosen = fixes.flatMap((fix) => ranked.find((candidate) => candidate.fix === fix) ?? []);

  // A pair may hold the same fix in several methods.
  const isSameFix = ({ name, reasons }: AnchorCandidate, model: AnchorCandidate): boolean =>
    name === model.name &&
    reasons.every((reason) => reason.distance < MERELY_NEAR) &&
    model.reasons.every((wanted) => reasons.some((reason) => reason.name === wanted.name));
  const others = ranked.filter(
    (candidate, i) =>
      chosen.some(
        (model) =>
          model.fix === candidate.fix && model.site.graph !== candidate.site.graph && isSameFix(candidate, model),
      ) && ranked.findIndex(({ site }) => site.graph === candidate.site.graph) === i,
  );
  const names = distinct(chosen.map(({ name }) => name));
  return { chosen, others, cost: sum(chosen.map(costOf)) + (names.length - 1) * COST_OF_ANOTHER_NAME };
}

/** How much a candidate's place in its graph looks like that of some candidate in each other fix. */
function resemblance({ fix, surroundings }: AnchorCandidate, candidates: readonly AnchorCandidate[]): number {
  const rivals = groupBy(
    candidates.filter((other) => other.fix !== fix),
    (other) => other.fix,
  );
  const shared = (other: AnchorCandidate): number =>
    surroundings.filter((feature) => other.surroundings.includes(feature)).length;
  return sum([...rivals.values()].map((others) => Math.max(...others.map(shared))));
}

function surroundingsOf(action: ActionNode): string[] {
  const sources = action.inputs.flatMap(({ label, data }) =>
    possibleValues([data]).flatMap(({ definitions }) =>
      definitions.map((source) => `${label} from ${source === action ? "itself" : source.label}`),
    ),
  );
  return distinct([...sources, ...[...action.takers, ...enclosingRegions(action)].map(({ label }) => label)]);
}

function distanceOf({ reasons }: AnchorCandidate): number {
  return Math.min(...reasons.map(({ distance }) => distance));
}

function disagreement(fixes: readonly Fix[], agreeing: AnchorCandidate[]): NoRule {
  const placeOf = ({ before, changes: [change] }: Fix): Place => ({
    file: before,
    line: change?.before.method.startLine ?? 1,
  });
  const odd = fixes.filter((fix) => !agreeing.some((candidate) => candidate.fix === fix)).map(placeOf);
  if (agreeing.length < 2) {
    const all = fixes.map(placeOf);
    const problem =
      fixes.length === 1 ? "changes no call that a rule could be about" : "change no call in the same way";
    return new NoRule(
      `${listPlaces(all)} ${problem}. A rule needs fixes of one kind: keep one kind here, and give the others rules of their own.`,
      all,
    );
  }
  const names = distinct(agreeing.map(({ name }) => `\`${name}\``)).join(" or ");
  return new NoRule(
    `${listPlaces(odd)} ${odd.length === 1 ? "is a different fix" : "are different fixes"}: ${listPlaces(agreeing.map(({ site }) => site))} ` +
      `change how ${names} is used, and ${odd.length === 1 ? "it does" : "they do"} not. Remove ${odd.length === 1 ? "that pair" : "those pairs"}, or start another rule.`,
    odd,
  );
}
