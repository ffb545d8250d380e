import { type ActionNode, Label } from "../graph/graph.js";
import { isCommonMethodName } from "../java/types/facts.js";
import { distinct, sortedBy, sum } from "../support/collections.js";
import { listPlaces, NoRule } from "./errors.js";
import type { Examples, Marker } from "./examples.js";
import {
  anchorName,
  canAnchor,
  type AnchorCandidate,
  constructCost,
  COST_OF_ANOTHER_NAME,
  type Guess,
  guessFromFixes,
} from "./guesses.js";
import { type ExampleSite, siteOf } from "./sites.js";

/** One guess at which action each example is about. */
export interface Anchoring {
  violating: ExampleSite[];
  conforming: ExampleSite[];
  cost: number;
}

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
  const least = Math.min(...all.map(({ cost }) => cost));
  // Of calls that changed together, the last one completes the fault.
  const ordered = sortedBy(
    all.filter(({ cost }) => cost <= least + MARGIN),
    ({ cost }) => cost,
    ({ violating }) => -sum(violating.map(({ anchor }) => anchor.id)),
  );
  const sameAs = (a: Anchoring, b: Anchoring): boolean =>
    a.violating.every(({ anchor }, i) => anchor === b.violating[i]?.anchor);
  return ordered.filter((anchoring, i) => ordered.findIndex((other) => sameAs(anchoring, other)) === i);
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
function fixedSites({ site: { anchor, change }, fix }: AnchorCandidate): ExampleSite[] {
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
