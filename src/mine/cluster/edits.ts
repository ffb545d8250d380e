import { type ActionNode, type DataNode, type Graph, Label, lineOf } from "../../graph/graph.js";
import { enclosingRegions } from "../../graph/surroundings.js";
import { consumersOf } from "../../graph/values.js";
import { ancestryOf, nameOf, simpleName } from "../../java/types/types.js";
import { type GraphChange, replacedConstants } from "../../learn/change.js";
import { distinct, groupBy, sortedBy } from "../../support/collections.js";
import { apiOf, hasTrait, isLibraryCall, type TraitKind, traitsOf, type WitnessedTrait } from "./traits.js";

/** What a fix did to one call. Fixes with equal themes form a group. */
export interface Theme {
  api: string;
  kind: TraitKind | "replaced by" | "removed";
  detail: string;
}

export interface CallEdit extends Theme {
  /** Of the call, before the fix. */
  line: number;
  /** Whether the call goes to a known library, and whether the one in its place does. */
  isLibrary: boolean;
  staysInLibrary: boolean;
  /** The actions that the method's change touched, for each time that it made this edit. */
  size: number;
  /** How many other calls could be taken for the reason of the same new code. */
  rivals: number;
  /** Facts about the call's place in the graph, and about what changed around it. */
  features: string[];
}

interface Found {
  theme: Theme;
  action: ActionNode;
  /** What stands in its place after the fix. */
  successor?: ActionNode;
  witness?: ActionNode;
}

const MAX_SIZE = 24;
/** Any edit adds or removes some call. That is taken for its point only when little else changed. */
const MAX_SIZE_OF_LOOSE_EDIT = 4;
const LOOSE_KINDS: Theme["kind"][] = ["removed", "followed by"];
const MAX_RIVALS = 6;
const MAX_NEIGHBOURS = 8;

export function keyOf({ api, kind, detail }: Theme): string {
  return `${api}: ${kind} ${detail}`.trimEnd();
}

/** The edits of a change, and the keys of the themes that it goes against. */
export function editsOf(change: GraphChange): { edits: CallEdit[]; undone: string[] } {
  const found: Found[] = [];
  const undone: Theme[] = [];
  const replacements = replacementsIn(change);
  for (const action of change.before.actions) {
    const api = action.implicit ? undefined : apiOf(action);
    if (!api) continue;
    const twin = change.counterparts.get(action);
    const successor = replacements.get(action);
    if (twin) {
      const [old, now] = [traitsOf(action, change.before), traitsOf(twin, change.after)];
      for (const { kind, detail, witness } of now.filter((trait) => !hasTrait(old, trait))) {
        if (isDeliberate({ kind, detail, witness }, action, twin, change))
          found.push({ theme: { api, kind, detail }, action, successor: twin, witness });
      }
      for (const { kind, detail } of old.filter((trait) => !hasTrait(now, trait))) undone.push({ api, kind, detail });
    } else if (successor) {
      const detail = apiOf(successor) ?? "";
      found.push({ theme: { api, kind: "replaced by", detail }, action, successor });
      undone.push({ api: detail, kind: "replaced by", detail: api });
    } else if (isStatement(action, change)) found.push({ theme: { api, kind: "removed", detail: "" }, action });
  }

  const edits = [...groupBy(found, ({ theme }) => keyOf(theme)).values()].flatMap((same) => {
    const [first] = same as [Found];
    const size = Math.round(change.tags.size / distinct(same.map(({ witness, action }) => witness ?? action)).length);
    if (size > (LOOSE_KINDS.includes(first.theme.kind) ? MAX_SIZE_OF_LOOSE_EDIT : MAX_SIZE)) return [];
    const sharing = found.filter(({ witness }) => witness !== undefined && witness === first.witness);
    const rivals = distinct([first, ...sharing].map(({ theme }) => theme.api)).length - 1;
    if (rivals > MAX_RIVALS) return [];
    return {
      ...first.theme,
      line: lineOf(change.before, first.action),
      isLibrary: isLibraryCall(first.action),
      staysInLibrary: first.successor !== undefined && isLibraryCall(first.successor),
      size,
      rivals,
      features: featuresOf(first, change),
    };
  });
  return { edits, undone: distinct(undone.map(keyOf)) };
}

/** Whether a deleted call went for its own sake, and not along with what took its result. */
function isStatement({ label, result }: ActionNode, { tags }: GraphChange): boolean {
  return label !== Label.catch && !result?.consumers.some(({ action }) => tags.get(action) === "deleted");
}

/** A call also gains traits by accident, when the code around it is rearranged. */
function isDeliberate(
  { kind, detail, witness }: WitnessedTrait,
  action: ActionNode,
  twin: ActionNode,
  { tags }: GraphChange,
): boolean {
  if (kind === "constant") {
    // A constant that only moved to another class is the same argument.
    const replaced = replacedConstants(action, twin).map(({ value = "" }) => simpleName(value));
    return replaced.length > 0 && !replaced.includes(simpleName(detail));
  }
  return !witness || tags.get(witness) === "added";
}

/** Pairs each deleted call with the added one that takes the most of its values, or gives the same. */
function replacementsIn({ before, after, tags }: GraphChange): Map<ActionNode, ActionNode> {
  const tagged = ({ actions }: Graph, tag: string): ActionNode[] =>
    actions.filter((action) => tags.get(action) === tag && action.label !== Label.catch && apiOf(action));
  const added = tagged(after, "added").filter(({ implicit }) => !implicit);
  const pairs = tagged(before, "deleted").flatMap((old) => {
    const looks = looksOf(old);
    return added.map((now) => ({ old, now, shared: looksOf(now).filter((look) => looks.includes(look)).length }));
  });
  const replacements = new Map<ActionNode, ActionNode>();
  const taken = new Set<ActionNode>();
  for (const { old, now, shared } of sortedBy(
    pairs,
    (pair) => -pair.shared,
    (pair) => Math.abs(pair.old.id - pair.now.id),
  )) {
    if (shared === 0 || replacements.has(old) || taken.has(now) || apiOf(old) === apiOf(now)) continue;
    replacements.set(old, now);
    taken.add(now);
  }
  return replacements;
}

/** Names for a call's values that hold across two versions of a method. */
function looksOf({ inputs, result }: ActionNode): string[] {
  const lookOf = ({ name, value, definitions }: DataNode): string | undefined => name ?? value ?? definitions[0]?.label;
  const taken = inputs.flatMap(({ label, data }) => {
    const look = lookOf(data);
    return look === undefined ? [] : [look, `${label} ${look}`];
  });
  const given = result?.consumers.map(({ label, action }) => `${label} of ${action.label}`) ?? [];
  return distinct([...taken, ...given.slice(0, 1), ...(result?.name ? [`result ${result.name}`] : [])]);
}

function featuresOf({ theme, action, successor, witness }: Found, { tags }: GraphChange): string[] {
  const changed = (around: ActionNode | undefined, tag: string): string[] =>
    (around ? neighboursOf(around) : [])
      .filter((other) => tags.get(other) === tag)
      .map(({ label }) => `${tag} ${label}`);
  const inputs = action.inputs.flatMap(({ label, data: { types, value } }) => {
    const [type] = types.flatMap((each) => ancestryOf(each).types).filter(({ source }) => !source);
    return [...(type ? [`${label} ${simpleName(nameOf(type))}`] : []), ...(value ? [`${label} constant`] : [])];
  });
  return distinct([
    `arguments ${action.arity ?? 0}`,
    `arguments after ${successor?.arity ?? 0}`,
    action.uses.size > 0 ? "used" : "ignored",
    ...inputs,
    ...(theme.kind === "constant" && successor ? replacedConstants(action, successor) : []).map(
      ({ value = "" }) => `was ${value.slice(0, 60)}`,
    ),
    ...changed(action, "deleted"),
    ...changed(successor, "added"),
    ...(witness
      ? enclosingRegions(witness)
          .slice(0, 1)
          .map(({ label }) => `new code in ${label}`)
      : []),
  ]).sort();
}

function neighboursOf(action: ActionNode): ActionNode[] {
  const takers = action.result ? consumersOf(action.result).map((input) => input.action) : [];
  const givers = action.inputs.flatMap(({ data }) => data.definitions.slice(0, 1));
  return [...enclosingRegions(action).slice(0, 1), ...givers, ...takers.slice(0, MAX_NEIGHBOURS)];
}
