import { attachments } from "../../support/attachments.js";
import { type MethodFacts, type TypeFacts, typeFacts } from "./facts.js";
import { entryFor, idioms } from "./idioms.js";
import type { SourceClass } from "./source-class.js";
import type { TypeRef } from "./type-ref.js";

/** A type as far as the repository and the library facts tell. */
export interface JavaType extends TypeRef {
  args: readonly JavaType[];
  /** Its declaration, when that is in the repository. Asking for it may read and parse another file. */
  readonly source?: SourceClass | undefined;
  /** What stands behind `source`, for a class of another file. */
  readSource?: () => SourceClass | undefined;
  /** The type variable that it stands for. The rest describes the variable's bound. */
  variable?: string;
  /** Other qualified names that it may have, when wildcard imports leave that open. */
  aliases?: readonly string[];
  /** For a type that nothing is known of: the library type that it is named after. */
  presumed?: string;
  /** Set where its unknown supertypes are known not to matter. */
  closed?: boolean;
}

export interface Ancestry {
  /** The type and its known supertypes, nearest first, without Object. */
  types: readonly JavaType[];
  /** Whether nothing is known about one of them, so that there may be more. */
  open: boolean;
}

export const OBJECT = "java.lang.Object";
export const THROWABLE = "java.lang.Throwable";
export const UNKNOWN: JavaType = { name: "?", args: [] };
export const [BOOLEAN, INT, STRING] = [named("boolean"), named("int"), named("java.lang.String")];

const BOXES = new Map([
  ["boolean", "java.lang.Boolean"],
  ["byte", "java.lang.Byte"],
  ["char", "java.lang.Character"],
  ["double", "java.lang.Double"],
  ["float", "java.lang.Float"],
  ["int", "java.lang.Integer"],
  ["long", "java.lang.Long"],
  ["short", "java.lang.Short"],
]);
export const BOX_NAMES = new Set(BOXES.values());
/** Bounds the walk up a hierarchy, which may be cyclic in code that does not compile. */
const MAX_ANCESTORS = 64;
const DOT = ".".charCodeAt(0);

const ancestries = attachments<JavaType, Ancestry>();
/** Only the library's types are kept by name, since reviewed code brings names without end. */
const libraryAncestries = new Map<string, Ancestry>();

export function named(name: string, ...args: JavaType[]): JavaType {
  return { name, args };
}

/** A type whose file is read only if more than its name is asked for. */
export function declaredElsewhere(type: JavaType, readSource: () => SourceClass | undefined): JavaType {
  return new TypeElsewhere(type.name, type.args, type.presumed, type.variable, readSource);
}

class TypeElsewhere implements JavaType {
  constructor(
    readonly name: string,
    readonly args: readonly JavaType[],
    readonly presumed: string | undefined,
    readonly variable: string | undefined,
    readonly readSource: () => SourceClass | undefined,
  ) {}

  get source(): SourceClass | undefined {
    return this.readSource();
  }
}

/** Spreading a type would lose the way to its file. */
export function withParts(type: JavaType, parts: Partial<Pick<JavaType, "args" | "variable">>): JavaType {
  const { name, args, presumed, variable, readSource } = type;
  return readSource
    ? declaredElsewhere({ name, args, presumed, variable, ...parts }, readSource)
    : { ...type, ...parts };
}

/** A class with its own type variables for arguments. */
export function ownType({ type, parameters }: Pick<SourceClass, "type" | "parameters">): JavaType {
  return parameters.length === 0
    ? type
    : withParts(type, { args: parameters.map((variable) => ({ ...UNKNOWN, variable })) });
}

export function arrayOf(element: JavaType, dimensions = 1): JavaType {
  return dimensions === 0 ? element : arrayOf(named("[]", element), dimensions - 1);
}

export function known(type: JavaType | undefined): JavaType | undefined {
  return type?.name === UNKNOWN.name ? undefined : type;
}

export function isPrimitive(type: JavaType): boolean {
  return BOXES.has(type.name);
}

export function isBox({ name }: JavaType): boolean {
  return BOX_NAMES.has(name);
}

export function unboxed(type: JavaType): JavaType {
  const primitive = [...BOXES].find(([, box]) => box === type.name)?.[0];
  return primitive ? named(primitive) : type;
}

export function boxed(type: JavaType): JavaType {
  return isPrimitive(type) ? named(nameOf(type)) : type;
}

/** The name that rules know a type by: boxed, without type arguments, and with brackets for an array. */
export function nameOf(type: JavaType): string {
  if (type.name !== "[]") return BOXES.get(type.name) ?? type.name;
  const element = type.args[0] ?? UNKNOWN;
  return `${isPrimitive(element) ? element.name : nameOf(element)}[]`;
}

export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The first segment of a qualified name, under which a library may have moved its types about. */
export function rootOf(name: string): string {
  const root = name.slice(0, Math.max(0, name.indexOf(".")));
  return entryFor(idioms().renamedRoots, root) ?? root;
}

/** Whether a type is the named one. A snippet without imports is matched by simple names. */
export function isNamed(type: JavaType, name: string): boolean {
  const own = nameOf(type);
  if (own === name || type.aliases?.includes(name)) return true;
  return haveOneSimpleName(own, name) && (!own.includes(".") || !name.includes("."));
}

/** From the end, where names differ most, and without copying. */
function haveOneSimpleName(a: string, b: string): boolean {
  for (let back = 1; ; back++) {
    const own = back > a.length ? DOT : a.charCodeAt(a.length - back);
    if (own !== (back > b.length ? DOT : b.charCodeAt(b.length - back))) return false;
    if (own === DOT) return true;
  }
}

/** As `isNamed`, but a library's older and newer homes for a type count as one. */
export function isEquivalent(type: JavaType, name: string): boolean {
  if (isNamed(type, name)) return true;
  if (!haveOneSimpleName(type.name, name)) return false;
  return rootOf(name) === rootOf(type.name) && Object.values(idioms().renamedRoots).includes(rootOf(name));
}

export function factsOf(type: JavaType): TypeFacts | undefined {
  return type.source ?? typeFacts(nameOf(type));
}

export function ancestryOf(type: JavaType): Ancestry {
  const isPlain = type.args.length === 0 && !type.source && !type.closed;
  let ancestry = (isPlain ? libraryAncestries.get(type.name) : undefined) ?? ancestries.get(type);
  if (!ancestry) {
    ancestry = traceAncestry(type);
    if (isPlain && factsOf(type)) libraryAncestries.set(type.name, ancestry);
    else ancestries.set(type, ancestry);
  }
  return ancestry;
}

function traceAncestry(type: JavaType): Ancestry {
  const types = [type];
  let open = false;
  for (const member of types) {
    const facts = factsOf(member);
    open ||= !facts && member.name !== "[]";
    const parents = facts?.supertypes.map((parent) => substitute(parent, bindingsOf(member, facts)));
    for (const parent of parents ?? (member.presumed ? [named(member.presumed)] : [])) {
      const isNew = parent.name !== OBJECT && !types.some(({ name }) => name === parent.name);
      if (isNew && types.length < MAX_ANCESTORS) types.push(parent);
    }
  }
  return { types, open: open && !type.closed };
}

export function isSubtype(type: JavaType, name: string): boolean {
  if (isEquivalent(type, name)) return true;
  for (const ancestor of rawAncestryOf(type).types) if (isEquivalent(ancestor, name)) return true;
  return false;
}

/** As `ancestryOf`, where type arguments do not matter. All uses of a class share it. */
export function rawAncestryOf(type: JavaType): Ancestry {
  if (type.args.length === 0 || type.closed || type.name === "[]") return ancestryOf(type);
  const { source } = type;
  if (source) return ancestryOf(source.type);
  return libraryAncestries.get(type.name) ?? ancestryOf(factsOf(type) ? named(type.name) : type);
}

export type Bindings = Map<string, JavaType>;

export function bindingsOf(type: JavaType, facts: TypeFacts): Bindings {
  return new Map(facts.parameters.map((parameter, i) => [parameter, type.args[i] ?? UNKNOWN]));
}

export function substitute(type: JavaType, bindings: Bindings): JavaType {
  if (bindings.size === 0) return type;
  if (type.variable) return known(bindings.get(type.variable)) ?? type;
  if (type.args.length === 0) return bindings.get(type.name) ?? type;
  return withParts(type, { args: type.args.map((arg) => substitute(arg, bindings)) });
}

/** The methods of this name that the type itself declares. */
export function declaredMethods(type: JavaType, name: string): readonly MethodFacts[] {
  return factsOf(type)?.methods(name) ?? [];
}

/** Whether the type declares or inherits a method of this name. */
export function hasMethod(type: JavaType, name: string): boolean {
  if (declaredMethods(type, name).length > 0) return true;
  return rawAncestryOf(type).types.some((ancestor) =>
    declaredMethods(ancestor, name).some(({ isPrivate }) => !isPrivate),
  );
}

/** The type itself or the nearest ancestor that declares a field, unless it keeps the field private. */
export function fieldOwner(type: JavaType, name: string): JavaType | undefined {
  if (factsOf(type)?.field(name)) return type;
  const declares = (ancestor: JavaType): unknown => factsOf(ancestor)?.field(name);
  const owner = rawAncestryOf(type).types.some(declares) ? ancestryOf(type).types.find(declares) : undefined;
  return owner?.source?.hasPrivateField(name) ? undefined : owner;
}

/** A member class that the type declares or inherits. */
export function memberTypeOf(owner: JavaType, name: string): JavaType | undefined {
  // Not by `ancestryOf`, whose type arguments may be the very members that are being looked up.
  const owners = [owner];
  for (const type of owners) {
    const { source } = type;
    const member = source?.memberType(name, type !== owner);
    if (member) return member;
    if (!source && typeFacts(`${type.name}.${name}`)) return named(`${type.name}.${name}`);
    for (const parent of source ? source.rawSupertypes : ancestryOf(type).types) {
      if (owners.length < MAX_ANCESTORS && !owners.some((other) => other.name === parent.name)) owners.push(parent);
    }
  }
  return undefined;
}

export function fieldType(owner: JavaType, name: string): JavaType | undefined {
  const declaring = fieldOwner(owner, name);
  const facts = declaring && factsOf(declaring);
  const type = facts?.field(name);
  return declaring && facts && type && substitute(type, bindingsOf(declaring, facts));
}

/** What a for-each loop over this type yields. */
export function elementType(type: JavaType | undefined): JavaType | undefined {
  if (!type || type.name === "[]") return known(type?.args[0]);
  return known(ancestryOf(type).types.find(({ name }) => name === "java.lang.Iterable")?.args[0]);
}

/** Whether a `catch` of one type takes an exception of another. */
export function catches(caught: JavaType, exception: JavaType): boolean {
  if (caught.name === THROWABLE || isNamed(caught, exception.name)) return true;
  if (factsOf(exception) && isSubtype(exception, caught.name)) return true;
  const mayBeAny = !factsOf(exception) || ancestryOf(exception).open;
  return mayBeAny && caught.name === "java.lang.Exception" && !exception.name.endsWith("Error");
}

/** Whether the compiler lets this exception go unhandled. */
export function isUnchecked(type: JavaType): boolean {
  return isSubtype(type, "java.lang.RuntimeException") || isSubtype(type, "java.lang.Error");
}
