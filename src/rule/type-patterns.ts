import { typeFacts } from "../java/types/facts.js";
import { startsWithWords } from "../java/types/idioms.js";
import {
  ancestryOf,
  BOX_NAMES,
  isBox,
  isNamed,
  isSubtype,
  type JavaType,
  named,
  nameOf,
  OBJECT,
  simpleName,
  THROWABLE,
} from "../java/types/types.js";
import type { TypePattern } from "./formula.js";
import { commonPrefix, commonSuffix, joinChoices, joinSets } from "./lattices.js";

/** So many unrelated types have these supertypes that sharing one means nothing. */
const MEANINGLESS =
  /^java\.(lang\.(Object|Comparable|Cloneable|CharSequence|constant\..*)|io\.Serializable|util\.(RandomAccess|EventListener))$/;

export function isMeaningful({ name }: JavaType): boolean {
  return !MEANINGLESS.test(name);
}

/** `types` is all that is known about one value. A known, different type never matches. */
export function matchesType(pattern: TypePattern, types: readonly JavaType[]): boolean {
  if (types.some((type) => isCertainly(pattern, type))) return true;
  if (!pattern.orUnknown) return false;
  // A value may be declared as a supertype, and cast to a class that nothing is known of.
  const isWider = (type: JavaType): boolean =>
    type.name === OBJECT || (pattern.subtypeOf ?? []).some((name) => isSubtype(named(name), type.name));
  const open = types.filter((type) => isPossibly(pattern, type));
  return types.length === 0 || (open.length > 0 && types.every((type) => open.includes(type) || isWider(type)));
}

function isCertainly({ subtypeOf, exactly, prefix, suffix }: TypePattern, type: JavaType): boolean {
  if (exactly && !exactly.some((name) => isNamed(type, name))) return false;
  if (subtypeOf && !subtypeOf.some((name) => name === OBJECT || isSubtype(type, name))) return false;
  if (prefix === undefined && suffix === undefined) return true;
  // A class of the file counts as the library class that it extends.
  const names = (type.source ? ancestryOf(type).types : [type]).map(nameOf);
  return names.some((name) => (!prefix || startsWithWords(name, prefix)) && name.endsWith(suffix ?? ""));
}

/** A class of the file with unknown supertypes may be anything; a `MainActivity` may be any kind of activity. */
function isPossibly({ subtypeOf = [], exactly }: TypePattern, type: JavaType): boolean {
  if (exactly) return false;
  if (type.source && !type.source.scope.file.isNeighbour) return ancestryOf(type).open;
  return ancestryOf(type).types.some(
    ({ presumed, source }) => presumed && !source && subtypeOf.some((name) => isSubtype(named(name), presumed)),
  );
}

/**
 * Joins the types of several values: by their nearest common supertype among those that `suits`,
 * or else by the words that their names begin and end with. An unknown type adds nothing.
 */
export function joinTypes(
  values: readonly (readonly JavaType[])[],
  suits: (type: JavaType) => boolean = () => true,
): TypePattern | undefined {
  const typed = values.filter((types) => types.length > 0);
  if (typed.length === 0) return undefined;
  const supertype = commonSupertypes(typed).find(suits);
  const pattern = supertype ? { subtypeOf: [nameOf(supertype)] } : joinTypeNames(typed.map(libraryName));
  return pattern && widenedFor(values, pattern);
}

/** Constructors are not inherited, so their classes are listed, unless they show a family. */
export function joinConstructed(types: readonly JavaType[]): TypePattern {
  const exactly = joinChoices(types.map(nameOf)) ?? [];
  if (exactly.length > 2 && types.every(isBox)) return { exactly: [...BOX_NAMES].sort() };
  const [supertype] = commonSupertypes(types.map((type) => [type]));
  if (exactly.length < 2 || !supertype) return { exactly };
  // Where every example brings a class of the project's own, so will the next.
  const isOpen = exactly.length > 2 && types.every(({ source }) => source?.scope.file.isNeighbour);
  if (isOpen) return { subtypeOf: [nameOf(supertype)] };
  // Exceptions are alike across libraries; other classes are a family only within one.
  const prefix = isSubtype(supertype, THROWABLE) ? "" : commonPrefix(exactly);
  const suffix = commonSuffix(exactly.map(simpleName));
  const isFamily =
    prefix === "" ? suffix !== "" : /\..+\./.test(prefix) && typeFacts(nameOf(supertype))?.kind !== "interface";
  return isFamily || (/\.[A-Z]/.test(prefix) && suffix)
    ? { subtypeOf: [nameOf(supertype)], ...(prefix && { prefix }), ...(suffix && { suffix }) }
    : { exactly };
}

/** Handlers that name one class are about just that class: one for `Throwable` is not one for any exception. */
export function joinCaught(handlers: readonly (readonly JavaType[])[]): TypePattern | undefined {
  if (handlers.some(({ length }) => length === 0)) return undefined;
  const exactly = joinSets(handlers.map((types) => types.map(nameOf))) ?? joinChoices(handlers.flat().map(nameOf));
  return exactly && { exactly };
}

/** Lets a pattern accept unknown types if one of these values needs that. */
export function widenedFor(values: readonly (readonly JavaType[])[], pattern: TypePattern): TypePattern | undefined {
  const covers = (candidate: TypePattern): boolean => values.every((types) => matchesType(candidate, types));
  return [pattern, { ...pattern, orUnknown: true } as const].find(covers);
}

/** Nearest first. */
export function commonSupertypes(values: readonly (readonly JavaType[])[]): JavaType[] {
  const common = values
    .flat()
    .flatMap((type) => ancestryOf(type).types)
    .filter((ancestor) => isMeaningful(ancestor) && !/(^|\.)\$?$/.test(ancestor.name))
    .filter((ancestor, i, all) => all.findIndex((other) => nameOf(other) === nameOf(ancestor)) === i)
    .filter((ancestor) => values.every((types) => types.some((type) => isSubtype(type, nameOf(ancestor)))));
  const depth = (type: JavaType): number => common.filter((other) => isSubtype(type, nameOf(other))).length;
  // Of two unrelated supertypes, the one that an example names is the one that its author thinks in.
  const isWritten = (type: JavaType): number => Number(values.flat().some((own) => nameOf(own) === nameOf(type)));
  return common.toSorted((a, b) => depth(b) - depth(a) || isWritten(b) - isWritten(a) || (a.name < b.name ? -1 : 1));
}

/** The name of the first type that is not the example's own. */
export function libraryName(types: readonly JavaType[]): string {
  const all = types.flatMap((type) => ancestryOf(type).types).filter(({ name }) => name !== OBJECT);
  const type = all.find(({ source }) => !source) ?? all[0];
  return type ? nameOf(type) : OBJECT;
}

function joinTypeNames(names: readonly string[]): TypePattern | undefined {
  const [prefix, suffix] = [commonPrefix(names), commonSuffix(names.map(simpleName))];
  // A top-level domain is no family, and neither is being an array.
  const hasPrefix = prefix !== "" && prefix !== OBJECT && !/^(com|org|net|io)\.$/.test(prefix);
  const hasSuffix = suffix !== "" && !OBJECT.endsWith(suffix);
  if (hasSuffix) return { suffix };
  return hasPrefix ? { prefix } : undefined;
}
