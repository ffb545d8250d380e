import { type ActionNode, type Graph, inputOf, isCall, Label } from "../../graph/graph.js";
import { controllingTests } from "../../graph/guards.js";
import { handlersOf } from "../../graph/relations.js";
import { enclosingRegions } from "../../graph/surroundings.js";
import { consumersOf } from "../../graph/values.js";
import { typeFacts } from "../../java/types/facts.js";
import { ancestryOf, declaredMethods, type JavaType, nameOf, simpleName } from "../../java/types/types.js";

/** How code can treat a call. A fix gives the call a trait that it lacked. */
export type TraitKind =
  | "result used"
  | "result checked by"
  | "result gets"
  | "result passed to"
  | "arguments"
  | "constant"
  | "inside"
  | "guarded by"
  | "caught as"
  | "handler calls"
  | "followed by";

export interface Trait {
  kind: TraitKind;
  detail: string;
}

/** A trait, with the other action that gives it, if there is one. */
export type WitnessedTrait = Trait & { witness?: ActionNode };

export const UNKNOWN_OWNER = "?";
const PROTECTIONS: string[] = [Label.finally, Label.synchronized];
const CHECKS: string[] = [Label.nullCheck, Label.instanceOf];

/** Such as `File.delete`, `new Integer` or `catch IOException`. Simple names, since packages move over the years. */
export function apiOf(action: ActionNode): string | undefined {
  const owner = ownerOf(action);
  const ownerName = owner ? simpleName(nameOf(owner)) : UNKNOWN_OWNER;
  if (action.label === Label.new) return `new ${ownerName}`;
  if (action.label === Label.catch) return `catch ${ownerName}`;
  return isCall(action.label) ? `${ownerName}.${action.label}` : undefined;
}

/** Whether a call goes to a library that the facts describe, which no commit of the project can have changed. */
export function isLibraryCall(action: ActionNode): boolean {
  const owner = ownerOf(action);
  return owner !== undefined && !owner.source && typeFacts(nameOf(owner)) !== undefined;
}

/** The most general type that declares the method, so that a list's `size` and a set's are one. */
function ownerOf(action: ActionNode): JavaType | undefined {
  const named = action.declaringType ?? action.caught?.[0];
  if (named) return named;
  const types = inputOf(action, "recv")?.types.flatMap((type) => ancestryOf(type).types) ?? [];
  const declaring = types.findLast((type) => declaredMethods(type, action.label).length > 0);
  return declaring ?? types.find(({ source }) => !source) ?? types[0];
}

export function traitsOf(action: ActionNode, graph: Graph): WitnessedTrait[] {
  const calls = (actions: readonly ActionNode[]): ActionNode[] => actions.filter(({ label }) => isCall(label));
  const each = (kind: TraitKind, witnesses: readonly ActionNode[]): WitnessedTrait[] =>
    witnesses.map((witness) => ({ kind, detail: witness.label, witness }));
  if (action.label === Label.catch) {
    return each(
      "handler calls",
      calls(graph.actions.filter((other) => other.region?.node === action)).filter(isEffect),
    );
  }

  const inputs = action.result ? consumersOf(action.result) : [];
  const takers = (isReceiver: boolean): ActionNode[] =>
    inputs.filter(({ label }) => (label === "recv") === isReceiver).map((input) => input.action);
  const receiver = inputOf(action, "recv");
  const later = (receiver && receiver.origin !== "this" ? consumersOf(receiver) : [])
    .filter((input) => input.label === "recv" && input.action.id > action.id && input.action.label !== action.label)
    .map((input) => input.action);
  const tests = controllingTests(action.guard).flatMap((test) => inputOf(test, "cond")?.definitions.slice(0, 1) ?? []);
  return [
    ...(action.uses.size > 0 ? [{ kind: "result used", detail: "" } as const] : []),
    { kind: "arguments", detail: String(action.arity ?? 0) },
    ...action.inputs.flatMap(({ label, data: { value } }) =>
      label !== "recv" && value && !/^["'\d-]/.test(value) ? [{ kind: "constant", detail: value } as const] : [],
    ),
    ...each(
      "result checked by",
      inputs.map((input) => input.action).filter(({ label }) => CHECKS.includes(label)),
    ),
    ...each("result gets", calls(takers(true)).filter(isEffect)),
    ...each("result passed to", calls(takers(false)).filter(isEffect)),
    ...each("followed by", calls(later).filter(isEffect)),
    ...each("guarded by", calls(tests)),
    ...enclosingRegions(action).flatMap(({ label }) =>
      PROTECTIONS.includes(label) ? [{ kind: "inside", detail: label } as const] : [],
    ),
    ...handlersOf(action).flatMap((witness) =>
      (witness.caught ?? []).map(({ name }) => ({ kind: "caught as", detail: simpleName(name), witness }) as const),
    ),
  ];
}

export function hasTrait(traits: readonly Trait[], { kind, detail }: { kind: string; detail: string }): boolean {
  return traits.some((trait) => trait.kind === kind && trait.detail === detail);
}

function isEffect({ uses }: ActionNode): boolean {
  return uses.size === 0;
}
