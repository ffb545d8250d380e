import { distinct, groupBy, sortedBy } from "../../support/collections.js";
import { joinApis, splitApi, UNKNOWN_OWNER } from "./apis.js";
import { type CallEdit, keyOf, type Theme } from "./edits.js";
import type { PastChange } from "../history/history.js";
import { clusterByJaccard } from "./jaccard.js";

export interface PastFix {
  change: PastChange;
  edit: CallEdit;
}

/** Fixes that did the same to the same call, in like surroundings. */
export interface Cluster {
  theme: Theme;
  /** The plainest fix of each commit comes first, taking turns among repositories. */
  fixes: PastFix[];
  /** The changes that went the other way. */
  opposed: PastChange[];
}

const MIN_FIXES = 3;
const MIN_COMMITS = 2;
const MAX_DISTANCE = 0.65;

export function findClusters(changes: readonly PastChange[], minRepositories: number): Cluster[] {
  const isSupported = (fixes: readonly PastFix[]): boolean =>
    fixes.length >= MIN_FIXES && commitsOf(fixes) >= MIN_COMMITS && repositoriesOf(fixes).length >= minRepositories;
  const all = changes.flatMap((change) => change.edits.map((edit) => ({ change, edit })));
  const undoings = groupBy(
    changes.flatMap((change) => change.undone.map((key) => ({ change, key }))),
    ({ key }) => key,
  );
  const alike = [...groupBy(all, ({ edit }) => keyOf(edit)).values()].filter(isSupported);
  const related = [...groupBy(all, ({ edit }) => siblingKeyOf(edit))].flatMap(([key, group]) =>
    key && isSupported(group) ? [group] : [],
  );
  const split = (group: PastFix[]): PastFix[][] =>
    clusterByJaccard(group, ({ edit }) => edit.features, MAX_DISTANCE).filter(isSupported);
  const keysOf = (fixes: readonly PastFix[]): string[] => distinct(fixes.map(({ edit }) => keyOf(edit)));
  return [...related.flatMap(split).filter((fixes) => keysOf(fixes).length > 1), ...alike.flatMap(split)].map(
    (fixes) => {
      const { kind, detail } = (fixes[0] as PastFix).edit;
      const theme = {
        api: joinApis(fixes.map(({ edit }) => edit.api)),
        kind,
        detail: kind === "replaced" ? joinApis(fixes.map(({ edit }) => edit.detail)) : detail,
      };
      const opposed = keysOf(fixes)
        .flatMap((key) => undoings.get(key) ?? [])
        .map(({ change }) => change);
      return { theme, fixes: plainestFirst(fixes), opposed };
    },
  );
}

/** Equal for fixes that did the same to any methods of one type. Empty where that would not make them one convention. */
function siblingKeyOf({ api, kind, detail }: Theme): string {
  const [[owner, [name]], [otherOwner, [otherName]]] = [splitApi(api), splitApi(detail)];
  if (!owner || owner === UNKNOWN_OWNER) return "";
  if (kind === "replaced") return name === otherName ? `${owner} ${otherOwner}` : "";
  return kind === "argument" ? `${owner} ${kind} ${detail}` : "";
}

export function commitsOf(fixes: readonly PastFix[]): number {
  return distinct(fixes.map(({ change }) => change.commit.id)).length;
}

export function repositoriesOf(fixes: readonly PastFix[]): string[] {
  return distinct(fixes.map(({ change }) => change.repository.name));
}

/** Examples from different places share the fault and few accidents. */
function plainestFirst(fixes: readonly PastFix[]): PastFix[] {
  const oddities = odditiesOf(fixes);
  const plain = sortedBy(
    fixes,
    (fix) => oddities.get(fix) ?? 0,
    ({ change }) => change.text,
  );
  const turnsBy = (ordered: readonly PastFix[], sourceOf: (fix: PastFix) => unknown): Map<PastFix, number> =>
    new Map([...groupBy(ordered, sourceOf).values()].flatMap((same) => same.map((fix, i) => [fix, i] as const)));
  const inCommit = turnsBy(plain, ({ change }) => change.commit.id);
  const inFile = turnsBy(plain, ({ change }) => change.path.split("/").at(-1));
  const spread = sortedBy(plain, (fix) => (inCommit.get(fix) ?? 0) + (inFile.get(fix) ?? 0));
  const inRepository = turnsBy(spread, ({ change }) => change.repository);
  const turns = spread.map((fix, place) => ({ fix, turn: place + 3 * (inRepository.get(fix) ?? 0) }));
  const ordered = sortedBy(turns, ({ turn }) => turn).map(({ fix }) => fix);
  // The learner takes in sibling methods only where its examples vary.
  const ofApi = turnsBy(ordered, ({ edit }) => edit.api);
  return sortedBy(ordered, (fix) => Math.min(1, ofApi.get(fix) ?? 0));
}

/** The shortest fix may lack what makes the others faults, and would widen the rule. So a plain fix is typical first, then small. */
function odditiesOf(fixes: readonly PastFix[]): Map<PastFix, number> {
  const factsOf = ({ edit, change }: PastFix): string[] => [...edit.features, ...change.edits.map(keyOf)];
  const typical = [...groupBy(fixes.flatMap(factsOf), (fact) => fact)]
    .filter(([, times]) => times.length > fixes.length / 2)
    .map(([fact]) => fact);
  return new Map(
    fixes.map((fix) => {
      const { edit, change } = fix;
      const facts = factsOf(fix);
      const lacking = typical.filter((fact) => !facts.includes(fact)).length;
      const otherEdits = change.edits.filter((other) => !typical.includes(keyOf(other))).length;
      return [fix, 6 * lacking + edit.size + 2 * edit.rivals + otherEdits + change.places.before.lines.count / 20];
    }),
  );
}
