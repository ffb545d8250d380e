// What an action is: its name and the API that it belongs to, generalised as far as the examples vary.

import { type ActionNode, type DataNode, inputOf, isCall, isFieldRead, Label } from "../../graph/graph.js";
import { isCommonMethodName } from "../../java/types/facts.js";
import { idioms, startsWithWords } from "../../java/types/idioms.js";
import {
  ancestryOf,
  declaredMethods,
  factsOf,
  hasMethod,
  isEquivalent,
  isSubtype,
  type JavaType,
  named,
  nameOf,
  OBJECT,
  rootOf,
  STRING,
} from "../../java/types/types.js";
import type { Predicates, TypePattern } from "../../rule/formula.js";
import { joinIn } from "../../rule/predicates.js";
import { commonSupertypes, isMeaningful, joinTypes, libraryName, widenedFor } from "../../rule/type-patterns.js";
import { distinct } from "../../support/collections.js";

/** The most general type that declares a call's method, so that a list's `size` and a set's are one. */
export function ownerOf(action: ActionNode): JavaType | undefined {
  const written = action.declaringType ?? action.caught?.[0];
  if (written) return written;
  const types = inputOf(action, "recv")?.types.flatMap((type) => ancestryOf(type).types) ?? [];
  return (
    types.findLast((type) => declaredMethods(type, action.label).length > 0) ??
    types.find(({ source }) => !source) ??
    types[0]
  );
}

export function ownerName(action: ActionNode): string {
  return ownerOf(action)?.name ?? "";
}

export function headOf(actions: readonly ActionNode[]): Predicates {
  const [label = [], declaringType, operator] = [
    joinIn("label", actions),
    joinIn("declaringType", actions),
    joinIn("operator", actions),
  ];
  // Where every class brings a static method of one name, so will the next of their kind.
  const owners = actions.flatMap((action) =>
    isCall(action.label) && action.declaringType ? [[action.declaringType]] : [],
  );
  const [kind] = label.length === 1 && (declaringType?.subtypeOf?.length ?? 0) > 2 ? commonSupertypes(owners) : [];
  if (kind) return { label, declaringType: { subtypeOf: [kind.name] } };
  const isTypeTest = label.includes(Label.cast) || label.includes(Label.instanceOf);
  return {
    label,
    ...(declaringType && !isTypeTest && { declaringType }),
    ...(operator && { operator }),
  };
}

/** Which getter or setter the examples call on an object is chance; that they read or write it may not be. */
export function getterFamily(names: readonly string[]): string[] | undefined {
  const isOf = (prefix: string): boolean => names.every((name) => name !== prefix && startsWithWords(name, prefix));
  const prefix = names.length > 1 ? Object.values(idioms().setterPrefix).find(isOf) : undefined;
  return prefix ? [`${prefix}*`] : undefined;
}

/**
 * The type whose API the calls belong to: three lists that were asked their size stand for any collection.
 * A wider type must also have the `replacements`, which the fixes call instead.
 */
export function apiType(
  calls: readonly ActionNode[],
  receivers: readonly DataNode[],
  replacements: readonly string[],
): TypePattern | undefined {
  const typed = receivers.flatMap(({ types }, i) => (types.length > 0 ? [{ types, name: calls[i]?.label ?? "" }] : []));
  if (typed.length === 0 || !calls.every(({ label }) => isCall(label) || isFieldRead(label))) return undefined;
  const all = receivers.map(({ types }) => types);
  if (typed.every(({ types }) => types.some(({ name }) => name === "[]"))) return widenedFor(all, { suffix: "[]" });
  // A method of Object that none of them overrides belongs to no narrower type.
  const isInherited = typed.every(
    ({ types, name }) =>
      hasMethod(named(OBJECT), name) && types.every((type) => type.name === OBJECT || !hasMethod(type, name)),
  );
  if (isInherited) return { subtypeOf: [OBJECT], orUnknown: true };
  const common = commonSupertypes(typed.map(({ types }) => types));
  const names = distinct(calls.map(({ label }) => label));
  const shared = declarer(common, names, replacements) ?? undocumented(common);
  // A class of the example that overrides the language's own method stands for all that do.
  const overridden =
    shared &&
    isExamplesOwn(shared) &&
    !calls.some(({ callsNamesake }) => callsNamesake) &&
    ancestryOf(shared).types.findLast((type) => !type.source && names.every((name) => hasMethod(type, name)));
  if (shared) return widenedFor(all, { subtypeOf: [nameOf(overridden || shared)] });

  const declarers = typed.map(({ types, name }) => declarer(commonSupertypes([types]), [name], replacements));
  const byName = declarers.includes(undefined) ? joinTypes(all, () => false) : undefined;
  const listed = typed.map(({ types }, i) => declarers[i]?.name ?? libraryName(types)).sort();
  const subtypeOf = listed.filter((name, i) => !listed.slice(0, i).some((other) => isEquivalent(named(other), name)));
  return byName?.suffix ? byName : widenedFor(all, { subtypeOf });
}

export function isExamplesOwn({ source }: JavaType): boolean {
  return source !== undefined && !source.scope.file.isNeighbour;
}

/** Whether these names alone point to this type: they are rare, and no supertype that the rule is not about has them. */
export function isToldByName(
  { subtypeOf = [] }: TypePattern,
  names: readonly string[],
  isPartOfIdiom: boolean,
): boolean {
  const supertypes = subtypeOf.flatMap((name) => ancestryOf(named(name)).types.slice(1));
  const isIntroduced = !supertypes.some((type) => isMeaningful(type) && names.some((name) => hasMethod(type, name)));
  return isIntroduced && (isPartOfIdiom || names.every((name) => isCall(name) && !isCommonMethodName(name)));
}

/** The widest of these types, nearest first, that has the methods and is still part of the same library. */
function declarer(
  types: readonly JavaType[],
  names: readonly string[],
  replacements: readonly string[],
): JavaType | undefined {
  const having = types.filter((type) => names.every((name) => hasMethod(type, name)));
  const base = having.find((type) => !type.source && factsOf(type)) ?? having.at(-1);
  if (!base) return undefined;
  const needed = replacements.filter((name) => hasMethod(base, name));
  // What a class merely inherits from the language's own, such as from Throwable, is not its own.
  const isInherited = names.every((name) => declaredMethods(base, name).length === 0);
  const isPeer = (type: JavaType): boolean =>
    isSubtype(base, type.name) && [familyOf(base), isInherited && familyOf(STRING)].includes(familyOf(type));
  return having.findLast((type) => isPeer(type) && needed.every((name) => hasMethod(type, name))) ?? base;
}

/** For a method that the facts do not list: the nearest type that is neither the example's own nor the JDK's. */
function undocumented(types: readonly JavaType[]): JavaType | undefined {
  const candidates = types.filter((type) => rootOf(type.name) !== "java" || type === types[0]);
  return candidates.find(({ source }) => !source) ?? candidates.find((type) => !factsOf(type) || type.source);
}

/** Each package of the JDK is a library of its own: a concurrent map is not just any map. */
function familyOf({ name }: JavaType): string {
  return rootOf(name).startsWith("java") ? name.replace(/\.[A-Z].*/, "") : rootOf(name);
}
