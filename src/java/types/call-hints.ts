import type { Syntax } from "../syntax/syntax.js";
import type { FileScope } from "./file-scope.js";
import { type Callee, parameterFor } from "./overloads.js";
import { type JavaType, UNKNOWN } from "./types.js";

/** What a call says of a generic method's type arguments, besides its arguments. */
export interface CallHints {
  /** Those that are written out. */
  explicit?: readonly JavaType[];
  /** What its result is wanted as. */
  expected?: JavaType;
}

export function hintsOf(scope: FileScope, call: Syntax, expected?: JavaType): CallHints {
  return { explicit: call.field("type_arguments")?.children.map((type) => scope.resolve(type) ?? UNKNOWN), expected };
}

/** The type of a parameter, if all the overloads have the same there. */
export function agreedParameter(callees: readonly Callee[], position: number): JavaType | undefined {
  const [first, ...others] = callees.map((callee) => parameterFor(callee, position));
  return others.every(({ name }) => name === first?.name) ? first : undefined;
}
