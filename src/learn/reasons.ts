import { type ActionNode, type DataNode, inputOf, isCall, Label, lineOf } from "../graph/graph.js";
import { controllingTests } from "../graph/guards.js";
import { handlersOf } from "../graph/relations.js";
import { enclosingRegions } from "../graph/surroundings.js";
import { consumersOf, possibleValues } from "../graph/values.js";
import { nameOf } from "../java/types/types.js";
import { libraryName } from "../rule/type-patterns.js";
import { type GraphChange, changesUse, newProtection, replacedConstants } from "./change.js";

/** One way in which an action is involved in a fix. Fixes of one kind give their anchors the same reason. */
export interface Reason {
  name: string;
  /** How far the action lies from the change: 0 when it was itself changed. */
  distance: number;
  /** Too vague to tell that two different calls play the same part. */
  isVague?: boolean;
}

export const MERELY_NEAR = 6;

export function reasonsFor(action: ActionNode, change: GraphChange): Reason[] {
  const twin = change.counterparts.get(action);
  const reasons = twin
    ? [...edits(action, twin), ...newNeighbours(twin, change), ...lostNeighbours(action, change)]
    : removal(action, change);
  return reasons.length > 0
    ? reasons
    : [{ name: "near", distance: MERELY_NEAR + linesToChange(twin ?? action, change) / 10, isVague: true }];
}

function removal(action: ActionNode, { tags, after }: GraphChange): Reason[] {
  const receiver = inputOf(action, "recv")?.types;
  const owner = action.declaringType
    ? nameOf(action.declaringType)
    : receiver?.length
      ? libraryName(receiver)
      : undefined;
  const replacements = after.actions.filter(
    (other) => tags.get(other) === "added" && isCall(other.label) && sharesInput(action, other),
  );
  return [
    { name: "removed", distance: 0, isVague: true },
    ...(owner ? [{ name: `removed from ${owner}`, distance: 0.5 }] : []),
    ...replacements.map(({ label }) => ({ name: `replaced by ${label}`, distance: 0 })),
  ];
}

/** Values of two versions of a method are taken to be the same when they look it. */
function sharesInput(old: ActionNode, added: ActionNode): boolean {
  const lookOf = ({ name, value, definitions }: DataNode): string | undefined => name ?? value ?? definitions[0]?.label;
  return old.inputs.some(({ data }) => added.inputs.some((input) => lookOf(input.data) === lookOf(data)));
}

function edits(action: ActionNode, twin: ActionNode): Reason[] {
  const reasons: Reason[] = [];
  if (changesUse(action, twin))
    reasons.push({ name: action.uses.size === 0 ? "result now used" : "result now ignored", distance: 0 });
  if (action.arity !== twin.arity) {
    const typesOf = ({ inputs }: ActionNode): string[] => inputs.map(({ data }) => libraryName(data.types));
    const added = typesOf(twin).filter((type) => !typesOf(action).includes(type));
    reasons.push({ name: `other overload, with ${added.join()}`, distance: 0 });
    if (passesException(twin) && !passesException(action))
      reasons.push({ name: "now given the exception", distance: 0 });
  }
  if (action.operator !== twin.operator) reasons.push({ name: "other operator", distance: 0 });
  if (replacedConstants(action, twin).length > 0) reasons.push({ name: "other constant", distance: 1, isVague: true });
  const protection = newProtection(action, twin);
  if (protection) reasons.push({ name: `moved into ${protection}`, distance: 1.5 });
  return reasons;
}

/** Whether an action is given the exception that the handler around it caught. */
export function passesException({ inputs }: ActionNode): boolean {
  return inputs.some(({ label, data }) => label !== "recv" && data.definitions[0]?.label === Label.catch);
}

function newNeighbours(twin: ActionNode, { tags, after }: GraphChange): Reason[] {
  const isNew = (other: ActionNode): boolean =>
    other !== twin && (tags.get(other) === "added" || tags.get(other) === "moved");
  const takers = (data: DataNode): ActionNode[] =>
    consumersOf(data)
      .map(({ action }) => action)
      .filter(isNew);
  const inside = (region: ActionNode): ActionNode[] =>
    after.actions.filter((other) => isNew(other) && isCall(other.label) && enclosingRegions(other).includes(region));
  const each = (actions: ActionNode[], role: string, distance: number): Reason[] =>
    actions.map(({ label }) => ({ name: `${role} ${label}`, distance }));

  const guards = controllingTests(twin.guard).filter(isNew);
  const operands = possibleValues(twin.inputs.map(({ data }) => data)).filter(({ value }) => value === undefined);
  const handlers = handlersOf(twin);
  return [
    ...each(twin.result ? takers(twin.result) : [], "result goes to", 1),
    ...each(twin.label === Label.catch ? inside(twin) : [], "handler calls", 1),
    ...operands.flatMap((data) =>
      each(takers(data), "operand goes to", (guards.length > 0 ? 1.5 : 2.5) + (data.origin === "this" ? 1 : 0)),
    ),
    ...handlers.filter(isNew).flatMap(({ caught = [] }) =>
      caught.map(({ name }) => ({
        name: `now in a try for ${name}`,
        distance: twin.callee?.throws.includes(name) ? 1 : 2.5,
      })),
    ),
    ...each(handlers.flatMap(inside), "its handler calls", 3),
    ...guards.map(() => ({ name: "now guarded", distance: 4, isVague: true })),
  ];
}

function lostNeighbours({ result, inputs }: ActionNode, { tags }: GraphChange): Reason[] {
  const neighbours = [
    ...(result ? consumersOf(result).map(({ action }) => action) : []),
    ...inputs.flatMap(({ data }) => data.definitions),
  ];
  return neighbours
    .filter((other) => tags.get(other) === "deleted")
    .map(({ label }) => ({ name: `lost ${label}`, distance: 2 }));
}

function linesToChange(twin: ActionNode, { tags, after }: GraphChange): number {
  const distances = after.actions
    .filter((other) => tags.has(other))
    .map((other) => Math.abs(lineOf(after, other) - lineOf(after, twin)));
  return distances.reduce((least, each) => Math.min(least, each), 50);
}
