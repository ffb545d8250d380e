import type { DataNode } from "../graph/graph.js";
import { typesNamedLike } from "../java/types/facts.js";
import { wordsOf } from "../java/types/idioms.js";
import {
  ancestryOf,
  factsOf,
  hasMethod,
  isEquivalent,
  isSubtype,
  type JavaType,
  named,
  nameOf,
  OBJECT,
  rootOf,
  simpleName,
} from "../java/types/types.js";
import type { TypePattern } from "../rule/formula.js";
import { commonSupertypes, isMeaningful, joinTypes, libraryName, widenedFor } from "../rule/type-patterns.js";
import { distinct } from "../support/collections.js";

/** The receivers of one call in every example. */
export interface Receivers {
  values: readonly DataNode[];
  /** The name of the call in each example. */
  names: readonly string[];
  /** The methods that the fixes call on them instead, which a wider type must have too. */
  replacements: readonly string[];
}

/** The type whose API the call belongs to: three lists that were asked their size stand for any collection. */
export function apiType({ values, names, replacements }: Receivers): TypePattern | undefined {
  const typed = values.flatMap(({ types }, i) => (types.length > 0 ? [{ types, name: names[i] ?? "" }] : []));
  if (typed.length === 0) return undefined;
  // A method of Object that none of them overrides belongs to no narrower type.
  const isInherited = typed.every(
    ({ types, name }) =>
      hasMethod(named(OBJECT), name) && types.every((type) => type.name === OBJECT || !hasMethod(type, name)),
  );
  if (isInherited) return { subtypeOf: [OBJECT], orUnknown: true };
  const all = values.map(({ types }) => types);
  const common = commonSupertypes(typed.map(({ types }) => types));
  const shared = declarer(common, distinct(names), replacements) ?? undocumented(common);
  if (shared) return widenedFor(all, { subtypeOf: [nameOf(shared)] });

  const declarers = typed.map(({ types, name }) => declarer(commonSupertypes([types]), [name], replacements));
  const byName = declarers.includes(undefined) ? joinTypes(all, () => false) : undefined;
  const listed = typed.map(({ types }, i) => declarers[i]?.name ?? libraryName(types));
  const subtypeOf = listed
    .sort()
    .filter((name, i) => !listed.slice(0, i).some((other) => isEquivalent(named(other), name)));
  return byName?.suffix ? byName : widenedFor(all, { subtypeOf });
}

/** Whether the call's name alone points to this type, and not to a supertype that the rule is not about. */
export function introduces({ subtypeOf = [] }: TypePattern, names: readonly string[]): boolean {
  const supertypes = subtypeOf.flatMap((name) => ancestryOf(named(name)).types.slice(1));
  return !supertypes.some((type) => isMeaningful(type) && names.some((name) => hasMethod(type, name)));
}

/** The widest of these types, nearest first, that has the methods and is still part of the same library. */
function declarer(
  types: readonly JavaType[],
  names: readonly string[],
  replacements: readonly string[],
): JavaType | undefined {
  const having = types.filter((type) => names.every((name) => hasMethod(type, name)));
  const base = having.find((type) => !type.source && factsOf(type)) ?? having.at(-1);
  const needed = replacements.filter((name) => base && hasMethod(base, name));
  return (
    having.findLast(
      (type) =>
        base &&
        isSubtype(base, type.name) &&
        familyOf(type) === familyOf(base) &&
        needed.every((name) => hasMethod(type, name)),
    ) ?? base
  );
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

/** A library names the variants of one resource alike: whoever must close a `FileReader` must close a `FileWriter`. */
export function withSiblings(classes: readonly string[], releases: readonly string[]): string[] {
  const siblings = classes.flatMap((name) =>
    typesNamedLike(name.slice(0, -simpleName(name).length) + (wordsOf(simpleName(name))[0] ?? "")),
  );
  return distinct([
    ...classes,
    ...siblings.filter((name) => releases.some((release) => hasMethod(named(name), release))),
  ]).sort();
}
