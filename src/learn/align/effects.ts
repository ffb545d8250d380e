// The account of what a fix did to each action. The learner picks anchors by it, and the miner groups fixes by it.

import { type ActionNode, type DataNode, inputOf, isCall, Label } from "../../graph/graph.js";
import { isOrdered } from "../../graph/order.js";
import { handlersOf } from "../../graph/relations.js";
import { enclosingRegions, isLocked, isRepeated } from "../../graph/surroundings.js";
import { consumersOf, possibleValues, subjectsOf } from "../../graph/values.js";
import { annotationsOf, overriddenIn } from "../../java/method-traits.js";
import { distinct, sortedBy } from "../../support/collections.js";
import type { COST } from "../costs.js";
import type { GraphChange } from "./change.js";

export type EffectKind = keyof typeof COST.effect;

/** Something about an action, or about its ties to another, that holds on only one side of a fix. */
export interface Effect {
  kind: EffectKind;
  /** Equal in fixes of one kind, such as the name of the call that now guards the action. */
  detail: string;
  isGained: boolean;
  link: keyof typeof COST.link;
  /** The other action: after the fix if the effect is a gain, and else before it. */
  witness?: ActionNode;
  /** For an argument. What was a call's whole message is something else beside a message. */
  isFirst?: boolean;
}

export type Trait = Omit<Effect, "isGained">;

/** These bound the work on a method that was rewritten from top to bottom. */
const MAX_NEIGHBOURS = 16;
const MAX_STRANGERS = 12;

export function keyOfEffect({ kind, detail, isGained }: Effect): string {
  return `${isGained ? "+" : "-"}${kind} ${kind === "constant" ? "" : detail}`;
}

export function effectsOn(action: ActionNode, change: GraphChange): Effect[] {
  const twin = change.counterparts.get(action);
  if (!twin) {
    const successors = [...change.added].filter((other) => !other.implicit && other.arity !== undefined);
    const likeness = (other: ActionNode): number =>
      looksOf(other).filter((look) => looksOf(action).includes(look)).length;
    const heirs = sortedBy(successors.filter(likeness), (other) => -likeness(other));
    // Any edit may delete one statement in passing.
    const around = [...subjectsOf(action).flatMap(({ definitions }) => definitions), ...handlersOf(action)];
    const isAlone = around.every((each) => change.counterparts.has(each));
    const isBare = heirs.length === 0 && isCall(action.label) && action.uses.size === 0 && isAlone;
    return [
      { kind: "removed", detail: "", isGained: false, link: isBare ? "none" : "own" },
      ...heirs.map(
        (witness) => ({ kind: "replaced", detail: witness.label, isGained: true, link: "own", witness }) as const,
      ),
    ];
  }
  const nearest = (to: ActionNode, others: Iterable<ActionNode>): ActionNode[] =>
    sortedBy(others, ({ id }) => Math.abs(id - to.id)).slice(0, MAX_STRANGERS);
  const [oldOnes, newOnes] = [neighboursOf(action), [...neighboursOf(twin), ...nearest(twin, change.added)]];
  const before = traitsOf(action, [...oldOnes, ...newOnes.flatMap((other) => change.origins.get(other) ?? [])]);
  const after = traitsOf(twin, [...newOnes, ...oldOnes.flatMap((other) => change.counterparts.get(other) ?? [])]);
  const without = (traits: Trait[], others: Trait[], twins: GraphChange["origins"]): Trait[] =>
    traits.filter(({ kind, detail, link, witness, isFirst }) => {
      const same = others.filter(
        (other) => other.kind === kind && other.detail === detail && other.link === link && other.isFirst === isFirst,
      );
      return !same.some((other) => kind !== "reordered" || (witness && other.witness === twins.get(witness)));
    });
  // Order is news where it is lost, and an action that surely runs first or follows where it is gained.
  const lost = without(before, after, change.counterparts).filter(
    ({ kind, witness }) => !witness || (kind === "reordered" && change.counterparts.has(witness)),
  );
  // A step that came too early, and now follows, was not missing.
  const cameEarly = (step: ActionNode | undefined): boolean =>
    lost.some(({ witness }) => witness && change.counterparts.get(witness) === step);
  // A call that only took one more argument has changed itself.
  const wasStranger = ({ witness, link }: Trait): boolean => {
    const old = witness && change.origins.get(witness);
    return old !== undefined && linkOf(action, old) !== link && action.label !== Label.method;
  };
  const gained = without(after, before, change.origins).filter(
    (trait) =>
      trait.kind !== "reordered" &&
      !(["followed", "taker"].includes(trait.kind) && (cameEarly(trait.witness) || wasStranger(trait))),
  );
  const bypassed = [...action.takers].filter((taker) => taker.arity !== undefined && !change.counterparts.has(taker));
  lost.push(...bypassed.map((witness) => ({ kind: "bypassed", detail: witness.label, link: "own", witness }) as const));
  return [
    ...gained.map((trait) => ({ ...trait, isGained: true })),
    ...lost.map((trait) => ({ ...trait, isGained: false })),
  ];
}

/** What an action is like, and how it stands to those others. */
export function traitsOf(action: ActionNode, others: readonly ActionNode[] = neighboursOf(action)): Trait[] {
  const own = (kind: EffectKind, ...details: (string | false | undefined)[]): Trait[] =>
    details.flatMap((detail) => (typeof detail === "string" ? [{ kind, detail, link: "own" }] : []));
  const { arity, uses, operator, label, inputs, graph } = action;
  return [
    ...own("result", arity !== undefined && uses.size > 0 && "used"),
    ...own("overload", arity?.toString()),
    ...own("operator", operator),
    ...own("annotation", ...(label === Label.method ? annotationsOf(graph.method) : [])),
    ...own("context", isLocked(action) && "locked", isRepeated(action) && "repeated"),
    ...own("constant", ...inputs.map(({ label: role, data }) => data.value && `${role} ${data.value}`)),
    ...inputs.flatMap(({ label: role, data }) =>
      own("argument", role !== "recv" && sourceOf(data)).map((trait) => ({ ...trait, isFirst: role === "para0" })),
    ),
    ...handlersOf(action).flatMap((witness) =>
      (witness.caught ?? []).map(({ name }): Trait => ({
        kind: "handled",
        detail: name,
        link: blameFor(name, action),
        witness,
      })),
    ),
    ...handlersOf(action).flatMap(({ result }) =>
      (result?.consumers ?? []).flatMap(({ label: role, action: witness }): Trait[] =>
        role === "recv" ? [{ kind: "handler", detail: witness.label, link: "none", witness }] : [],
      ),
    ),
    ...distinct(others).flatMap((other) => (other === action ? [] : tiesOf(action, other))),
  ];
}

/** What a method always calls. A test counts only if it is the class's own, in overrides of one method. */
function dutiesOf(method: ActionNode, witness: ActionNode): Trait[] {
  const { label, uses, graph } = witness;
  const isOwn = (inputOf(witness, "recv")?.origin ?? "this") === "this";
  const isDuty = uses.size === 0 || (uses.has("tested") && isOwn && overriddenIn(graph.method).length > 0);
  if (!isCall(label) || !isDuty || !isOrdered(method, "leads-to", witness)) return [];
  const detail = uses.size === 0 ? label : `${label} in ${graph.method.name}`;
  return [{ kind: "followed", detail, link: isOwn ? "own" : "shared", witness }];
}

function tiesOf(action: ActionNode, witness: ActionNode): Trait[] {
  if (action.label === Label.method) return dutiesOf(action, witness);
  const link = linkOf(action, witness);
  const tie = (kind: EffectKind, holds: boolean, detail = witness.label, by = link): Trait[] =>
    holds ? [{ kind, detail, link: by, witness }] : [];
  const outcome = (["if-true", "if-false"] as const).find((label) => isOrdered(witness, label, action));
  const isStep = isCall(witness.label) && witness.uses.size === 0;
  const takesResult = witness.inputs.some(({ data }) =>
    possibleValues([data]).some((value) => value === action.result),
  );
  const guardsReceiver = witness.label === Label.nullCheck && inputOf(witness, "para0") === inputOf(action, "recv");
  const inFinally = enclosingRegions(witness).some(({ label }) => label === Label.finally);
  return [
    ...tie(
      guardsReceiver ? "dereference" : "guarded",
      outcome !== undefined,
      `${witness.label} ${outcome ?? ""}`,
      guardsReceiver ? "own" : link,
    ),
    // A question about the receiver may be a null check by another name.
    ...tie(
      "dereference",
      outcome !== undefined &&
        isCall(witness.label) &&
        inputOf(witness, "para0") === inputOf(action, "recv") &&
        link === "shared",
    ),
    ...tie("prepared", isStep && isOrdered(witness, "precedes", action)),
    ...tie(
      "followed",
      isStep && link !== "none" && isOrdered(action, "leads-to", witness),
      witness.label + (inFinally ? " finally" : ""),
    ),
    ...tie(
      "verified",
      isCall(witness.label) &&
        witness.uses.has("tested") &&
        link === "shared" &&
        isOrdered(action, "leads-to", witness),
    ),
    ...tie("reordered", isStep && link === "shared" && isOrdered(witness, "reaches", action)),
    ...tie("handler", isStep && action.label === Label.catch && witness.region?.node === action, witness.label, "own"),
    ...tie("taker", takesResult && (isStep || witness.label === Label.nullCheck || witness.label === Label.instanceOf)),
  ];
}

/** A handler is there for the call that is known to throw what it catches, if there is one. */
function blameFor(exception: string, action: ActionNode): Effect["link"] {
  const isThrower = ({ callee }: ActionNode): boolean => callee?.throws.includes(exception) ?? false;
  if (isThrower(action)) return "own";
  return action.graph.actions.some((other) => other.handlers === action.handlers && isThrower(other))
    ? "none"
    : "shared";
}

function linkOf(action: ActionNode, other: ActionNode): Effect["link"] {
  // A comparison is about the object that its operand was asked of.
  const direct = subjectsOf(other);
  const asked = isCall(other.label)
    ? []
    : direct.flatMap(({ definitions }) => definitions.slice(0, 1).flatMap(subjectsOf));
  const theirs = possibleValues([...direct, ...asked]).filter(({ origin }) => origin !== "this");
  if (theirs.some((value) => value === action.result)) return "own";
  return possibleValues(subjectsOf(action)).some((value) => theirs.includes(value)) ? "shared" : "none";
}

/** The nearest actions that share a value with this one, or that lie in it. */
function neighboursOf(action: ActionNode): ActionNode[] {
  const values = possibleValues([...subjectsOf(action), ...(action.result ? [action.result] : [])]);
  const takersOf = (data: DataNode): ActionNode[] => consumersOf(data).map((input) => input.action);
  const sharing = values.filter(({ origin }) => origin !== "this").flatMap(takersOf);
  const nearest = sortedBy(distinct(sharing), ({ id }) => Math.abs(id - action.id)).slice(0, MAX_NEIGHBOURS);
  const tests = nearest
    .flatMap(({ result }) => (result ? takersOf(result) : []))
    .filter(({ label }) => label === Label.comparison);
  const inside =
    action.label === Label.catch ? action.graph.actions.filter(({ region }) => region?.node === action) : [];
  return [...nearest, ...tests.slice(0, MAX_NEIGHBOURS), ...inside.slice(0, MAX_NEIGHBOURS)];
}

function sourceOf({ origin, definitions }: DataNode): string | undefined {
  return origin === "literal" ? origin : definitions.find(({ implicit }) => !implicit)?.label;
}

/** Names for an action's values that hold across two versions of a method. */
export function looksOf({ inputs, result }: ActionNode): string[] {
  const lookOf = ({ name, value, definitions }: DataNode): string | undefined => name ?? value ?? definitions[0]?.label;
  const taker = result?.consumers[0];
  const given = [result?.name, taker && `${taker.label} of ${taker.action.label}`];
  return [...inputs.map(({ data }) => possibleValues([data]).map(lookOf).find(Boolean)), ...given].filter(
    (look) => look !== undefined,
  );
}
