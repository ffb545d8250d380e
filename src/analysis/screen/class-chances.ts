// Whether a class that is written out could be the one that a rule asks for.

import type { Syntax } from "../../java/syntax/syntax.js";
import { type JavaType, rawAncestryOf, simpleName } from "../../java/types/types.js";
import type { TypePattern } from "../../rule/formula.js";
import { matchesType } from "../../rule/type-patterns.js";
import { best, Chance, realIf } from "./chance.js";
import type { Screen } from "./screen.js";
import { mayBeShadowed } from "./value-chances.js";

export function chanceToCatch({ method }: Screen, clause: Syntax, pattern: TypePattern): Chance {
  const written = clause.child("catch_formal_parameter")?.child("catch_type")?.children ?? [];
  return best(written, (type) => chanceToBe(method.file.scope.resolve(type), pattern));
}

export function chanceOfClass({ method, glimpses }: Screen, place: Syntax, pattern: TypePattern): Chance {
  const { scope } = method.file;
  if (place.type === "object_creation_expression" || place.type === "cast_expression")
    return chanceToBe(scope.resolve(place.field("type")), pattern);
  const referred = place.type === "new" ? place.parent?.children[0] : undefined;
  if (referred) return chanceToBe(glimpses.classNamedBy(referred), pattern);
  if (place.type !== "method_invocation") return Chance.real;
  const object = place.field("object");
  if (!object) {
    const name = place.field("name")?.text ?? "";
    if (scope.classesAround(place).some(({ members }) => members.methods.has(name))) return Chance.none;
    return realIf(scope.imports.imported(name) !== undefined || scope.imports.staticWildcards.length > 0);
  }
  const owner = glimpses.classNamedBy(object);
  if (owner) return chanceToBe(owner, pattern);
  // What passes for a constant may still turn out to be a class.
  return /(?:^|\.)[A-Z][\w$]*$/.test(object.text) ? Chance.remote : Chance.none;
}

function chanceToBe(type: JavaType | undefined, pattern: TypePattern): Chance {
  if (matchesType(pattern, type ? [type] : [])) return Chance.real;
  if (!type) return Chance.none;
  if (pattern.exactly?.every((name) => simpleName(name) !== simpleName(type.name))) return Chance.none;
  return rawAncestryOf(type).open || mayBeShadowed(type, pattern) ? Chance.remote : Chance.none;
}
