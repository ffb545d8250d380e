// How a precondition names its actions, and whether it names enough.

import { isCall, Label } from "../../graph/graph.js";
import { isCommonMethodName } from "../../java/types/facts.js";
import { declaredMethods, named, OBJECT, STRING } from "../../java/types/types.js";
import { ANCHOR, ANY_ACTION, type Pattern, type Predicates } from "../../rule/formula.js";
import { joinIn } from "../../rule/predicates.js";
import { distinct } from "../../support/collections.js";
import type { Faults } from "./faults.js";
import { apiType, getterFamily, headOf, isToldByName, ownerName } from "./heads.js";
import { isPlainValue, literalsOf, predicatesIn } from "./literals.js";
import type { Part } from "./parts.js";
import { withSiblings } from "./siblings.js";

/** An action's names, with the API that they belong to. Among other actions, a name is less likely a namesake's. */
export function nameOfAction(faults: Faults, node: number, isAmongOthers: boolean): Part[] {
  const [actions, isAnchor] = [faults.actionsAt(node), node === faults.anchor];
  const receiver = faults.operandsOf(node).find(({ label }) => label === "recv")?.from;
  if (isAnchor && faults.isAny) {
    return [{ node, predicates: { label: [ANY_ACTION] } }, ...(receiver ? [{ node: receiver, predicates: {} }] : [])];
  }
  const label = faults.labelOf(node);
  const isCentral =
    isAnchor || faults.isRemoved(node) || faults.edgesFrom(node, "into").some(({ to }) => to === faults.anchor);
  const family = isCentral ? undefined : getterFamily(distinct(actions.map((action) => action.label)));
  // The constant of an operator is what the operator does.
  const operands = isCall(label) || label === Label.new || label === Label.concat ? [] : faults.operandsOf(node);
  return [
    { node, predicates: { ...headOf(actions), label: family ?? withSiblings(faults, node) } },
    ...(isAnchor && !actions[0]?.arity ? identityOfAnchor(faults) : []),
    ...((isAnchor ? sharedResult(faults) : undefined) ??
      (receiver ? apiOf(faults, node, receiver, isAmongOthers) : [])),
    ...operands.flatMap(({ from }) => faults.constantAt(from)),
    // An array's type is to its creation what the class is to `new`.
    ...(label === Label.newArray ? faults.edgesFrom(node, "def").flatMap(({ to }) => faults.typeAt(to)) : []),
  ];
}

/** What a handler catches, what a method is called, or which class is tested for. */
function identityOfAnchor(faults: Faults): Part[] {
  const { sketch, anchor } = faults;
  const classes = faults.labelOf(anchor) === Label.instanceOf ? literalsOf(sketch, anchor, ["declaringType"]) : [];
  const exact = classes.filter((each) => predicatesIn(each).declaringType?.exactly);
  return [...literalsOf(sketch, anchor, ["caught", "name", "overrides"]), ...exact].flatMap(({ parts }) => parts);
}

/** Calls that share no API may share what they give. */
function sharedResult(faults: Faults): Part[] | undefined {
  const [actions, [result]] = [faults.actionsAt(faults.anchor), faults.edgesFrom(faults.anchor, "def")];
  const areStrangers =
    distinct(actions.map(({ label }) => label)).length > 1 && distinct(actions.map(ownerName)).length > 1;
  if (!result || !areStrangers || isPlainValue(faults.dataAt(result.to)[0])) return undefined;
  return literalsOf(faults.sketch, result.to, ["type"]).find((each) => predicatesIn(each).type?.subtypeOf?.length === 1)
    ?.parts;
}

function apiOf(faults: Faults, node: number, receiver: number, isAmongOthers: boolean): Part[] {
  const added = faults.fixesOf(faults.anchor).map(({ change }) => [...change.added].map(({ label }) => label));
  const replacements = distinct(added.flat()).filter((name) => added.every((labels) => labels.includes(name)));
  const type = apiType(faults.actionsAt(node), faults.dataAt(receiver), replacements);
  if (!type) return [];
  const names = distinct(faults.actionsAt(node).map(({ label }) => label));
  const isBesideCall =
    node !== faults.anchor && !faults.isAny && faults.actionsAt(faults.anchor)[0]?.arity !== undefined;
  const isTold =
    isBesideCall || isToldByName(type, names, node === faults.anchor ? isAmongOthers : faults.isRemoved(node));
  // Any class may overload what every object has.
  const isOfAll =
    type.subtypeOf?.join() === OBJECT && names.every((name) => declaredMethods(named(OBJECT), name).length === 1);
  const arity = isOfAll ? joinIn("arity", faults.actionsAt(node)) : undefined;
  return [
    ...(arity ? [{ node, predicates: { arity } }] : []),
    { node: receiver, predicates: { type: isTold && !type.suffix ? { ...type, orUnknown: true } : type } },
  ];
}

/** Whether a pattern names anything that would keep it from flagging unrelated code everywhere. */
export function isSpecific({ nodes, edges }: Pattern): boolean {
  const anchor = nodes[ANCHOR] ?? {};
  if (anchor.label?.includes(Label.method))
    return (anchor.name ?? anchor.overrides ?? anchor.annotated?.find((name) => name !== "Override")) !== undefined;
  if (anchor.label?.includes(Label.synchronized)) return true;
  // Whatever is joined is a string, and the type of what an operator gives follows from the operator.
  const isOperator = anchor.label?.every((label) => !isCall(label) && label !== Label.new && label !== Label.catch);
  const given = edges.find(({ from, label }) => isOperator && from === ANCHOR && label === "def")?.to;
  const isJoined = ({ type }: Predicates): boolean =>
    anchor.label?.[0] === Label.concat && type?.subtypeOf?.join() === STRING.name;
  const all = Object.entries(nodes).flatMap(([variable, node]) => (variable === given || isJoined(node) ? [] : [node]));
  const isNamed = ({ label, declaringType, caught, reflexive }: Predicates): boolean =>
    (declaringType ?? caught ?? reflexive) !== undefined ||
    (label?.every((name) => isCall(name) && !isCommonMethodName(name)) ?? false);
  const calls = all.filter(({ label }) => label?.every(isCall));
  if (anchor.label?.includes(ANY_ACTION))
    return all.some(isNamed) || (calls.length > 0 && edges.some(({ label, to }) => label === "recv" && to !== ANCHOR));
  const isTelling = ({ type, value, text, contains }: Predicates): boolean =>
    (type ?? contains ?? [...(value ?? []), ...(text ?? [])].find((each) => !/^-?\d+$/.test(each))) !== undefined;
  return (
    all.some((each) => isNamed(each) || isTelling(each)) ||
    calls.length > 1 ||
    edges.some(({ label }) => label === "unrelated") ||
    edges.length >= Object.keys(nodes).length
  );
}
