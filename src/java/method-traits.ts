// What a method's declaration says about it.

import type { JavaMethod } from "./method.js";
import { parametersOf } from "./syntax/declarations.js";
import type { Syntax } from "./syntax/syntax.js";
import { ancestryOf, declaredMethods, type JavaType, simpleName } from "./types/types.js";

export const METHOD_KINDS = ["method", "constructor", "initializer", "main"] as const;
export type MethodKind = (typeof METHOD_KINDS)[number];

export const MODIFIERS = ["final", "private", "protected", "public", "static", "volatile"] as const;
export type Modifier = (typeof MODIFIERS)[number];

export function modifiersOf(declaration: Syntax): Modifier[] {
  return MODIFIERS.filter((modifier) => declaration.hasModifier(modifier));
}

/** By their simple names. */
export function annotationsOn(declaration: Syntax | undefined): string[] {
  return (declaration?.child("modifiers")?.children ?? []).flatMap((modifier) =>
    modifier.type.endsWith("annotation") ? [simpleName(modifier.field("name")?.text ?? "")] : [],
  );
}

/** Those of the method and of its class. */
export function annotationsOf({ syntax }: JavaMethod): string[] {
  const body = syntax.parent?.type === "enum_body_declarations" ? syntax.parent.parent : syntax.parent;
  return [...new Set([...annotationsOn(syntax), ...annotationsOn(body?.parent)])].sort();
}

export function kindOf({ syntax, name }: JavaMethod): MethodKind {
  if (syntax.type.endsWith("constructor_declaration")) return "constructor";
  if (syntax.type !== "method_declaration") return "initializer";
  return name === "main" && (syntax.hasModifier("static") || parametersOf(syntax).length === 0) ? "main" : "method";
}

export function ownerOf({ file, syntax }: JavaMethod): JavaType | undefined {
  return file.scope.classesAround(syntax)[0]?.type;
}

export function returnTypeOf({ file, syntax }: JavaMethod): JavaType | undefined {
  return syntax.type === "method_declaration" ? file.scope.resolve(syntax.field("type")) : undefined;
}

/** The supertypes that declare the method too. With `@Override` and none in sight, those that nothing is known of. */
export function overriddenIn(method: JavaMethod): JavaType[] {
  const [owner, arity] = [ownerOf(method), parametersOf(method.syntax).length];
  if (!owner || kindOf(method) !== "method" || method.syntax.hasModifier("static")) return [];
  const supertypes = ancestryOf(owner).types.slice(1);
  const declaring = supertypes.filter((type) =>
    declaredMethods(type, method.name).some(({ parameters }) => parameters.length === arity),
  );
  if (declaring.length > 0 || !annotationsOn(method.syntax).includes("Override")) return declaring;
  return supertypes.filter((type) => ancestryOf(type).open);
}
