import { type ActionNode, inputOf, Label, lineOf } from "../../graph/graph.js";
import { enclosingRegions } from "../../graph/surroundings.js";
import { consumersOf } from "../../graph/values.js";
import { ancestryOf, nameOf, simpleName } from "../../java/types/types.js";
import type { GraphChange } from "../../learn/align/change.js";
import { type Effect, type EffectKind, looksOf, type Trait, traitsOf } from "../../learn/align/effects.js";
import { distinct, groupBy, sortedBy } from "../../support/collections.js";
import { apiOf, isLibraryCall } from "./apis.js";

/** What a fix did to one call. Fixes with equal themes form a group. */
export interface Theme {
  /** One call, or several of one type, as `Logger.error/warn`. */
  api: string;
  kind: Exclude<EffectKind, "operator" | "annotation" | "dereference" | "reordered" | "bypassed" | "verified">;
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
const LOOSE_KINDS: Theme["kind"][] = ["removed", "followed", "prepared"];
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
  for (const [action, effects] of change.effects) {
    const [api, twin, successor] = [apiOf(action), change.counterparts.get(action), replacements.get(action)];
    if (!api) continue;
    if (successor) {
      const detail = apiOf(successor) ?? "";
      found.push({ theme: { api, kind: "replaced", detail }, action, successor });
      undone.push({ api: detail, kind: "replaced", detail: api });
    } else if (!twin && isStatement(action, change))
      found.push({ theme: { api, kind: "removed", detail: "" }, action });
    // An added argument tells less about a fix than where that argument was before, or where it comes from.
    const isUnjoined = effects.some(
      ({ kind, detail, isGained }) => kind === "argument" && detail === Label.concat && !isGained,
    );
    const isExplained = isUnjoined || effects.some(({ kind, detail }) => kind === "argument" && detail === Label.catch);
    for (const effect of twin ? effects : []) {
      const theme = themeOf(api, effect);
      if (!theme) continue;
      if (effect.kind === "overload" && isExplained) {
        const isSplit = isUnjoined && effect.isGained && (twin?.arity ?? 0) > (action.arity ?? 0);
        if (isSplit) found.push({ theme: { api, kind: "argument", detail: Label.concat }, action, successor: twin });
      } else if (!effect.isGained) undone.push(theme);
      else if (isDeliberate(effect, effects, change))
        found.push({ theme, action, successor: twin, witness: effect.witness });
    }
  }

  const touched =
    change.added.size +
    [...change.effects.values()].filter(
      ([first]) => first?.kind === "removed" || (first?.link === "own" && !first.witness),
    ).length;
  const edits = [...groupBy(found, ({ theme }) => keyOf(theme)).values()].flatMap((same) => {
    const [first] = same as [Found];
    const size = Math.max(
      1,
      Math.round(touched / distinct(same.map(({ witness, action }) => witness ?? action)).length),
    );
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

/** Whether a call looks as the fixes of a theme left theirs. */
export function follows(call: ActionNode, theme: Theme): boolean {
  if (theme.kind === "argument" && theme.detail === Label.concat)
    return (call.arity ?? 0) > 1 && inputOf(call, "para0")?.origin === "literal";
  return traitsOf(call).some((trait) => {
    const own = themeOf(theme.api, trait);
    return own?.kind === theme.kind && own.detail === theme.detail;
  });
}

function themeOf(api: string, { kind, detail, link }: Trait): Theme | undefined {
  if (
    kind === "operator" ||
    kind === "annotation" ||
    kind === "dereference" ||
    kind === "reordered" ||
    kind === "bypassed" ||
    kind === "verified" ||
    link === "none"
  )
    return undefined;
  if (kind === "argument" && detail !== Label.catch) return undefined;
  if (kind !== "constant") return { api, kind, detail: kind === "handled" ? simpleName(detail) : detail };
  const value = detail.slice(detail.indexOf(" ") + 1);
  return /^["'\d-]/.test(value) || detail.startsWith("recv") ? undefined : { api, kind, detail: value };
}

/** Whether a deleted call went for its own sake, and not along with what took its result. */
function isStatement({ label, result }: ActionNode, { counterparts }: GraphChange): boolean {
  return label !== Label.catch && !result?.consumers.some(({ action }) => !counterparts.has(action));
}

/** A call also gains traits by accident, when the code around it is rearranged. */
function isDeliberate({ kind, detail, witness }: Effect, all: readonly Effect[], { added }: GraphChange): boolean {
  if (kind !== "constant") return !witness || added.has(witness) || detail.endsWith(" finally");
  // A constant that only moved to another class is the same argument.
  const replaced = all
    .filter((other) => other.kind === kind && !other.isGained)
    .map((other) => simpleName(other.detail));
  return (
    replaced.length > 0 && !replaced.includes(simpleName(detail)) && !all.some((other) => other.kind === "overload")
  );
}

/** Pairs each removed call with the heir that takes the most of its values. */
function replacementsIn({ effects }: GraphChange): Map<ActionNode, ActionNode> {
  const pairs = [...effects].flatMap(([old, own]) =>
    own.flatMap(({ kind, witness: now }) =>
      kind === "replaced" && now && apiOf(now) && apiOf(old) !== apiOf(now)
        ? [{ old, now, shared: looksOf(now).filter((look) => looksOf(old).includes(look)).length }]
        : [],
    ),
  );
  const replacements = new Map<ActionNode, ActionNode>();
  const taken = new Set<ActionNode>();
  for (const { old, now } of sortedBy(
    pairs,
    (pair) => -pair.shared,
    (pair) => Math.abs(pair.old.id - pair.now.id),
  )) {
    if (!apiOf(old) || replacements.has(old) || taken.has(now)) continue;
    replacements.set(old, now);
    taken.add(now);
  }
  return replacements;
}

function featuresOf(
  { theme, action, successor, witness }: Found,
  { counterparts, added, effects }: GraphChange,
): string[] {
  const inputs = action.inputs.flatMap(({ label, data: { types, value } }) => {
    const [type] = types.flatMap((each) => ancestryOf(each).types).filter(({ source }) => !source);
    return [...(type ? [`${label} ${simpleName(nameOf(type))}`] : []), ...(value ? [`${label} constant`] : [])];
  });
  const replaced =
    theme.kind === "constant"
      ? effects.get(action)?.filter(({ kind, isGained }) => kind === "constant" && !isGained)
      : [];
  return distinct([
    `arguments ${action.arity ?? 0}`,
    `arguments after ${successor?.arity ?? 0}`,
    action.uses.size > 0 ? "used" : "ignored",
    ...inputs,
    ...(replaced ?? []).map(({ detail }) => `was ${detail.slice(0, 60)}`),
    ...neighboursOf(action).flatMap((other) => (counterparts.has(other) ? [] : [`deleted ${other.label}`])),
    ...(successor ? neighboursOf(successor) : []).flatMap((other) =>
      added.has(other) ? [`added ${other.label}`] : [],
    ),
    ...(witness ? enclosingRegions(witness).slice(0, 1) : []).map(({ label }) => `new code in ${label}`),
  ]).sort();
}

function neighboursOf(action: ActionNode): ActionNode[] {
  const takers = action.result ? consumersOf(action.result).map((input) => input.action) : [];
  const givers = action.inputs.flatMap(({ data }) => data.definitions.slice(0, 1));
  return [...enclosingRegions(action).slice(0, 1), ...givers, ...takers.slice(0, MAX_NEIGHBOURS)];
}
