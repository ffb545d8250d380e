import { idioms } from "./idioms.js";
import { type Callee, calleesOf, infer, overrides } from "./overloads.js";
import {
  ancestryOf,
  bindingsOf,
  declaredMethods,
  factsOf,
  type JavaType,
  known,
  named,
  OBJECT,
  UNKNOWN,
  withParts,
} from "./types.js";

/** The one abstract method of a functional interface. Given an arity, only if it takes that many arguments. */
export function functionalMethod(type: JavaType | undefined, arity?: number): Callee | undefined {
  if (!type) return undefined;
  for (const ancestor of ancestryOf(type).types) {
    for (const name of abstractNamesOf(ancestor)) {
      for (const method of declaredMethods(ancestor, name)) {
        const { parameters, isStatic, isAbstract = true } = method;
        if (isStatic || !isAbstract || parameters.length !== (arity ?? parameters.length)) continue;
        const callees = calleesOf(type, name, new Array<undefined>(parameters.length).fill(undefined));
        const callee = callees.find(({ facts }) => facts === method);
        // A subinterface may have given the method a body.
        if (callee && !callees.some((other) => other.facts.isAbstract === false && overrides(other, callee)))
          return callee;
      }
    }
  }
  return undefined;
}

/** For a library it is the only abstract method, or else one with a usual name. */
function abstractNamesOf(type: JavaType): string[] {
  const facts = factsOf(type);
  if (!facts || (facts.kind ?? "interface") !== "interface") return [];
  const names = (type.source?.abstractMethodNames() ?? facts.methodNames?.() ?? []).filter(
    (name) =>
      declaredMethods(named(OBJECT), name).length === 0 &&
      facts.methods(name).some(({ isStatic, isAbstract = true }) => !isStatic && isAbstract),
  );
  if (names.length === 1) return names;
  return type.source ? [] : idioms().functionalMethods.filter((name) => names.includes(name));
}

/** A functional interface, with the type arguments that were unknown filled in from a lambda's signature. */
export function implementedAs(
  type: JavaType,
  parameters: readonly (JavaType | undefined)[],
  result: JavaType | undefined,
): JavaType {
  const facts = factsOf(type);
  const open = facts?.parameters.filter((_, i) => !known(type.args[i]) || type.args[i]?.variable) ?? [];
  if (!facts || open.length === 0) return type;
  const generic = withParts(type, { args: facts.parameters.map((variable) => named(variable)) });
  const method = functionalMethod(generic, parameters.length);
  if (!method) return type;
  const bindings = bindingsOf(withParts(type, { args: [] }), facts);
  if (method.returns && result && result.name !== "void") infer(method.returns, result, open, bindings);
  method.parameters.forEach((formal, i) => {
    infer(formal, parameters[i] ?? UNKNOWN, open, bindings);
  });
  return withParts(type, {
    args: facts.parameters.map((name, i) => known(bindings.get(name)) ?? type.args[i] ?? UNKNOWN),
  });
}
