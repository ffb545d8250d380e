import { type ActionNode, isCall, Label } from "../graph/graph.js";
import { enclosingRegions, possibleValues } from "../graph/relations.js";
import { isCommonMethodName } from "../java/facts.js";
import { nameOf } from "../java/types.js";
import { distinct, groupBy, sortedBy, sum } from "./collections.js";
import { listPlaces, NoRule, type Place } from "./errors.js";
import type { Examples, Fix, Marker } from "./examples.js";
import { MERELY_NEAR, type Reason, reasonsFor } from "./reasons.js";
import { type Site, siteOf } from "./sites.js";

/** One guess at which action each example is about. */
export interface Anchoring {
  violating: Site[];
  conforming: Site[];
  cost: number;
}

interface Candidate {
  site: Site;
  fix: Fix;
  name: string;
  reasons: Reason[];
  surroundings: string[];
}

/** The candidates that one name or one reason selects, the best of each fix first. */
interface Guess {
  chosen: Candidate[];
  others: Candidate[];
  cost: number;
}

const NEVER_ANCHORS = new Set<string>([
  Label.if,
  Label.finally,
  Label.lambda,
  Label.break,
  Label.store,
  Label.return,
  Label.constructorCall,
]);
const COST_OF_ANOTHER_NAME = 1.5;
const COST_OF_A_CONSTRUCT = 1.25;
const COST_OF_A_MISSED_MARKER = 20;
/** An anchor that is much worse than the best would give a rule about something else. */
const MARGIN = 2;

/** The ways to anchor the examples, best first: the action that they share and that lies nearest each change. */
export function anchorings({ fixes, markers }: Examples): Anchoring[] {
  const marked = markers.filter(({ isViolating }) => isViolating);
  if (fixes.length + marked.length === 0) {
    throw new NoRule(
      "No example shows the fault. Add a fix as NAME.before.java and NAME.after.java, or mark a faulty line with `// ruleid:`.",
    );
  }
  const isConstructionMarked =
    marked.length > 0 && marked.every(({ actions }) => actions.some(({ label }) => label === Label.new));
  const guesses = fixes.length > 0 ? guessFromFixes(fixes, isConstructionMarked) : [];
  const names =
    fixes.length > 0 ? [] : distinct(marked.flatMap(({ actions }) => actions.filter(canAnchor).map(anchorName)));
  const all = [
    ...guesses.map((guess) =>
      complete(
        guess,
        guess.chosen.map(({ name }) => name),
        markers,
      ),
    ),
    ...names.map((name) => complete({ chosen: [], others: [], cost: 0 }, [name], markers)),
  ].filter((anchoring) => anchoring !== undefined);
  if (all.length === 0) {
    throw new NoRule(
      `No call on the marked lines can stand for the fault: ${listPlaces(marked)}. Put each \`// ruleid:\` right above the faulty call.`,
      marked,
    );
  }
  // Of calls that changed together, the last one completes the fault.
  const least = Math.min(...all.map(({ cost }) => cost));
  const ordered = sortedBy(
    all.filter(({ cost }) => cost <= least + MARGIN),
    ({ cost }) => cost,
    ({ violating }) => -sum(violating.map(({ anchor }) => anchor.id)),
  );
  const sameAs = (a: Anchoring, b: Anchoring): boolean =>
    a.violating.every(({ anchor }, i) => anchor === b.violating[i]?.anchor);
  return ordered.filter((anchoring, i) => ordered.findIndex((other) => sameAs(anchoring, other)) === i);
}

export function anchorName({ label, declaringType }: ActionNode): string {
  return label === Label.new && declaringType ? `new ${nameOf(declaringType)}` : label;
}

function canAnchor({ label, implicit }: ActionNode): boolean {
  return !implicit && !NEVER_ANCHORS.has(label);
}

function constructCost({ label }: ActionNode): number {
  if (isCall(label) || label === Label.new || label === Label.catch) return 0;
  return COST_OF_A_CONSTRUCT * (label === Label.storeElement || label === Label.concat ? 0.5 : 1);
}

/** Constructions of different classes play one part only where markers say so. */
function guessFromFixes(fixes: readonly Fix[], isConstructionMarked: boolean): Guess[] {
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
  const involved = ({ chosen }: Guess): Candidate[] =>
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

function chooseAmong(candidates: Candidate[]): Guess {
  const fixes = distinct(candidates.map(({ fix }) => fix));
  const shareWith = (has: (other: Candidate) => boolean): number =>
    distinct(candidates.filter(has).map(({ fix }) => fix)).length / fixes.length;
  const shares = new Map<string, number>();
  const shareOf = (key: string, has: (other: Candidate) => boolean): number => {
    if (!shares.has(key)) shares.set(key, shareWith(has));
    return shares.get(key) ?? 0;
  };
  // A reason that the other fixes lack is likely an unrelated edit.
  const costOf = ({ site, reasons }: Candidate): number =>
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
  const isSameFix = ({ name, reasons }: Candidate, model: Candidate): boolean =>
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
function resemblance({ fix, surroundings }: Candidate, candidates: readonly Candidate[]): number {
  const rivals = groupBy(
    candidates.filter((other) => other.fix !== fix),
    (other) => other.fix,
  );
  const shared = (other: Candidate): number =>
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

function distanceOf({ reasons }: Candidate): number {
  return Math.min(...reasons.map(({ distance }) => distance));
}

/** Adds the marked examples, and the conforming side of each fix. */
function complete({ chosen, others, cost }: Guess, names: string[], markers: readonly Marker[]): Anchoring | undefined {
  const fixed = [...chosen, ...others];
  const violating = fixed.map(({ site }) => site);
  const labels = new Set(names.map((name) => (name.startsWith("new ") ? Label.new : name)));
  let total = cost;
  for (const { file, graph, actions } of markers.filter(({ isViolating }) => isViolating)) {
    const costOf = (action: ActionNode): number => {
      if (names.includes(anchorName(action))) return fixed.length > 0 ? 0 : constructCost(action) + commonness(action);
      return labels.has(action.label)
        ? COST_OF_ANOTHER_NAME
        : COST_OF_A_MISSED_MARKER + constructCost(action) + commonness(action);
    };
    const [anchor] = sortedBy(actions.filter(canAnchor), costOf, ({ id }) => -id);
    if (!anchor) return undefined;
    violating.push(siteOf(file, graph, anchor));
    total += costOf(anchor);
  }

  const isLikeAnchor = ({ label }: ActionNode): boolean => violating.some(({ anchor }) => anchor.label === label);
  const spared = markers.filter(({ isViolating }) => !isViolating);
  const conforming = [
    ...fixed.flatMap(fixedSites),
    ...spared.flatMap(({ file, graph, actions }) =>
      actions.filter(isLikeAnchor).map((action) => siteOf(file, graph, action)),
    ),
  ];
  // Without fixes, the conforming lines also tell which call is meant.
  if (fixed.length === 0) total += spared.filter(({ actions }) => !actions.some(isLikeAnchor)).length;
  return { violating, conforming, cost: total };
}

/** What an anchor became. The method's other calls of that name may be unfixed, and say nothing. */
function fixedSites({ site: { anchor, change }, fix }: Candidate): Site[] {
  if (!change) return [];
  const twin = change.counterparts.get(anchor);
  const isRewritten = (action: ActionNode): boolean =>
    change.tags.get(action) === "added" &&
    anchorName(action) === anchorName(anchor) &&
    (!twin || (twin.result !== undefined && twin.result === action.result));
  return change.after.actions
    .filter((action) => action === twin || isRewritten(action))
    .map((action) => siteOf(fix.after, change.after, action, change));
}

function commonness({ label }: ActionNode): number {
  return label === Label.new || isCommonMethodName(label) ? 0.1 : 0;
}

function disagreement(fixes: readonly Fix[], agreeing: Candidate[]): NoRule {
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
