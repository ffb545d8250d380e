import { type ActionNode, inputOf, Label } from "../../graph/graph.js";
import { isCommonMethodName } from "../../java/types/facts.js";
import { ANY_ACTION } from "../../rule/formula.js";
import { distinct, groupBy, sortedBy, sum } from "../../support/collections.js";
import { type Effect, keyOfEffect } from "../align/effects.js";
import { COST } from "../costs.js";
import { listPlaces, NoRule, type Place } from "../errors.js";
import type { Examples, Fix } from "../examples/examples.js";
import type { Marker } from "../examples/markers.js";
import { type ExampleSite, siteOf } from "../examples/sites.js";
import { ownerName } from "./heads.js";
import {
  type Suspect,
  namesOf,
  usesOf,
  suspectsIn,
  narrowedTo,
  constructCost,
  isOperandOfChangedCall,
  ownerOf,
  resemblance,
  fixedSites,
} from "./suspects.js";

/** One guess at which action each example is about. */
export interface Anchoring {
  violating: ExampleSite[];
  conforming: ExampleSite[];
  /** For a fixed site: what the fix added to make it safe. */
  witnesses: [ExampleSite, ActionNode][];
  /** Whether the anchor is any use of a value. */
  isAny: boolean;
  leftOut: Fix[];
  cost: number;
}
const MAX_FURTHER_SITES = 3;

/** The ways to anchor the examples, cheapest first. Throws NoRule when there is none. */
export function anchorings({ fixes, markers }: Examples): Anchoring[] {
  const marked = markers.filter(({ isViolating }) => isViolating);
  if (fixes.length + marked.length === 0) {
    throw new NoRule(
      "No example shows the fault. Add a fix as NAME.before.java and NAME.after.java, or mark a faulty line with `// ruleid:`.",
    );
  }
  const suspects = fixes.flatMap(suspectsIn);
  const keys = distinct(suspects.flatMap(({ effects }) => effects.map(keyOfEffect)));
  const groups = [
    ...groupBy(suspects, ({ name }) => name).values(),
    suspects.filter(({ site }) => site.anchor.label === Label.new),
    ...keys.map((key) => suspects.flatMap((suspect) => narrowedTo(key, suspect))),
  ];
  const all =
    fixes.length > 0
      ? groups.map((group) => fromFixes(group, fixes, markers))
      : distinct(marked.flatMap(({ actions }) => actions.flatMap(namesOf))).map((name) =>
          withMarkers(NOTHING, [name], markers),
        );
  // A step is put next to what it is for. Of actions that changed together, the last one completes the fault.
  const ordered = sortedBy(
    all.filter((anchoring) => anchoring !== undefined),
    ({ cost }) => cost,
    ({ witnesses }) => sum(witnesses.map(([{ anchor }, { id }]) => Math.max(0, anchor.id - id))),
    ({ violating }) => -sum(violating.map(({ anchor }) => anchor.id)),
  );
  const keyOf = ({ violating, isAny }: Anchoring): string =>
    [isAny, ...violating.map(({ file, anchor }) => `${file} ${anchor.start} ${anchor.label}`)].join();
  const supported = ordered.filter(({ leftOut }) => mayLeaveOut(leftOut.length, fixes.length));
  if (supported.length > 0) return [...groupBy(supported, keyOf).values()].flatMap((same) => same.slice(0, 1));
  if (fixes.length > 0) throw disagreement(fixes, ordered[0]);
  throw new NoRule(
    `Nothing on the marked lines can stand for the fault: ${listPlaces(marked)}. Put each \`// ruleid:\` right above the faulty code.`,
    marked,
  );
}

export function mayLeaveOut(count: number, total: number): boolean {
  return count === 0 || (total - count >= 2 && 2 * count <= total);
}

export function placeOf({ before, changes: [change] }: Fix): Place {
  return { file: before, line: change?.before.method.startLine ?? 1 };
}

const NOTHING: Anchoring = { violating: [], conforming: [], witnesses: [], isAny: false, leftOut: [], cost: 0 };

function fromFixes(group: Suspect[], all: readonly Fix[], markers: readonly Marker[]): Anchoring | undefined {
  const fixes = distinct(group.map(({ fix }) => fix));
  if (fixes.length === 0) return undefined;
  const sharesOf = (keysOf: (suspect: Suspect) => string[]): ((key: string) => number) => {
    const having = groupBy(
      group.flatMap((suspect) => keysOf(suspect).map((key) => ({ key, fix: suspect.fix }))),
      ({ key }) => key,
    );
    return (key) => distinct(having.get(key)?.map(({ fix }) => fix) ?? []).length / fixes.length;
  };
  const [effectShare, nameShare, ownerShare] = [
    sharesOf(({ effects }) => effects.map(keyOfEffect)),
    sharesOf(({ name }) => [name]),
    sharesOf((each) => [ownerOf(each)]),
  ];
  // An effect that the other fixes lack is likely an unrelated edit.
  const priceOf = (effect: Effect): number =>
    COST.effect[effect.kind] +
    COST.link[effect.link] +
    COST.anchor.disagreement * (1 - effectShare(keyOfEffect(effect)));
  const costOf = (suspect: Suspect): number => {
    const { site, name, effects } = suspect;
    const oddity =
      COST.anchor.otherName * (1 - nameShare(name)) * (2 - ownerShare(ownerOf(suspect))) +
      COST.anchor.otherOwner * (1 - ownerShare(ownerOf(suspect)));
    return (
      Math.min(...effects.map(priceOf)) +
      (name.startsWith(ANY_ACTION) ? 0 : constructCost(site.anchor) * (isOperandOfChangedCall(site) ? 2 : 1)) +
      oddity
    );
  };
  const ranked = sortedBy(
    group,
    costOf,
    ({ site }) => -resemblance(site, group),
    ({ site }) => (site.anchor.takers.has(site.anchor) ? 1 : 0),
  );
  const chosen = fixes.flatMap((fix) => ranked.find((suspect) => suspect.fix === fix) ?? []);
  const isAny = chosen.every(({ name }) => name.startsWith(ANY_ACTION));
  // That unrelated calls were each removed, given another constant or put behind one step does not make them one fault.
  const isOneFault =
    isAny ||
    chosen.every(
      (each) =>
        each.name === chosen[0]?.name ||
        (ownerOf(each) === ownerOf(chosen[0] ?? each) &&
          (ownerOf(each) !== "" || each.effects.some(({ link }) => link !== "none"))) ||
        each.effects.some(({ witness, link }) => witness && link !== "none"),
    );
  if (!isOneFault || (!isAny && chosen.some(({ name }) => name.startsWith(ANY_ACTION)))) return undefined;

  // A pair may hold the same fix in several methods.
  const further = chosen.flatMap((model) => {
    const same = ranked.filter(
      (other) => other.fix === model.fix && other.name === model.name && costOf(other) <= costOf(model),
    );
    const firsts = [...groupBy(same, ({ site }) => site.graph).values()].flatMap((inMethod) => inMethod.slice(0, 1));
    return firsts.filter(({ site }) => site.graph !== model.site.graph).slice(0, MAX_FURTHER_SITES);
  });
  const taken = [...chosen, ...further];
  const fixed = taken.map((suspect) => ({ suspect, sites: fixedSites(suspect) }));
  const witnesses = fixed.flatMap(({ suspect: { effects }, sites: [site] }) => {
    const least = Math.min(...effects.map(priceOf));
    const telling = effects.filter(
      (effect) => effect.isGained && effect.kind !== "replaced" && priceOf(effect) <= least + COST.link.shared,
    );
    return distinct(telling.flatMap(({ witness }) => witness ?? [])).flatMap((witness): Anchoring["witnesses"] =>
      site ? [[site, witness]] : [],
    );
  });
  const leftOut = all.filter((fix) => !fixes.includes(fix));
  const cost = sum(chosen.map(costOf)) / chosen.length + (COST.anchor.leftOut * leftOut.length) / all.length;
  const start = {
    violating: taken.map(({ site }) => site),
    conforming: fixed.flatMap(({ sites }) => sites),
    witnesses,
    isAny,
    leftOut,
    cost,
  };
  return withMarkers(
    start,
    chosen.map(({ name }) => name),
    markers,
  );
}

function withMarkers(start: Anchoring, names: readonly string[], markers: readonly Marker[]): Anchoring | undefined {
  const namesAt = start.isAny ? usesOf : namesOf;
  const [marked, spared] = [
    markers.filter(({ isViolating }) => isViolating),
    markers.filter(({ isViolating }) => !isViolating),
  ];
  const shareOf = (has: (action: ActionNode) => boolean): number =>
    marked.filter(({ actions }) => actions.some(has)).length / marked.length;
  const named = marked.flatMap(({ actions }) =>
    actions.filter((action) => namesAt(action).some((name) => names.includes(name))),
  );
  const owners = [
    ...start.violating.map(({ anchor }) => anchor),
    ...named.filter((action) => inputOf(action, "recv")?.origin !== "this"),
  ]
    .map(ownerName)
    .filter(Boolean);
  const costOf = (action: ActionNode): number => {
    const own =
      start.violating.length > 0 ? 0 : constructCost(action) + (isCommonMethodName(action.label) ? COST.height : 0);
    if (namesAt(action).some((name) => names.includes(name))) return own;
    const isKin =
      owners.includes(ownerName(action)) ||
      (action.label === Label.new && names.some((name) => name.startsWith("new ")));
    const rarity = 1 - shareOf((other) => other.label === action.label);
    return (
      constructCost(action) + (isKin ? COST.height : COST.anchor.otherName * (1 + rarity) + COST.anchor.otherOwner)
    );
  };
  const anchors = marked.flatMap(({ file, actions }) =>
    sortedBy(
      actions.filter((action) => namesAt(action).length > 0),
      costOf,
      ({ id }) => -id,
    )
      .slice(0, 1)
      .map((anchor) => siteOf(file, anchor)),
  );
  if (anchors.length < marked.length) return undefined;

  const violating = [...start.violating, ...anchors];
  const isAlike = (action: ActionNode): boolean =>
    start.isAny
      ? usesOf(action).some((name) => names.includes(name))
      : violating.some(({ anchor }) => anchor.label === action.label);
  // A conforming line on which the anchor does not stand was written about something else.
  const idle = spared.filter(({ actions }) => !actions.some(isAlike)).length;
  const conforming = spared.flatMap(({ file, actions, reason }) =>
    actions.map((action) => ({ ...siteOf(file, action), reason })),
  );
  const cost =
    sum(anchors.map(({ anchor }) => costOf(anchor))) / (start.violating.length > 0 ? 1 : anchors.length) +
    COST.anchor.idleMarker * idle;
  return { ...start, violating, conforming: [...start.conforming, ...conforming], cost: start.cost + cost };
}

function disagreement(fixes: readonly Fix[], best: Anchoring | undefined): NoRule {
  const agreeing = best?.violating.filter(({ change }) => change) ?? [];
  if (!best || fixes.length - best.leftOut.length < 2) {
    const all = fixes.map(placeOf);
    const problem =
      fixes.length === 1 ? "changes no call that a rule could be about" : "change no call in the same way";
    return new NoRule(
      `${listPlaces(all)} ${problem}. A rule needs fixes of one kind: keep one kind here, and give the others rules of their own.`,
      all,
    );
  }
  const [odd, names] = [
    best.leftOut.map(placeOf),
    distinct(agreeing.map(({ anchor }) => `\`${anchor.label}\``)).join(" or "),
  ];
  return new NoRule(
    `${listPlaces(odd)} are different fixes: ${listPlaces(agreeing)} change how ${names} is used, and they do not. Remove those pairs, or start another rule.`,
    odd,
  );
}
