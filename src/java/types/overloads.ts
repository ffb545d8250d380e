import type { MethodFacts } from "./facts.js";
import { idioms } from "./idioms.js";
import {
  ancestryOf,
  type Bindings,
  bindingsOf,
  factsOf,
  isPrimitive,
  isSubtype,
  type JavaType,
  known,
  named,
  nameOf,
  OBJECT,
  substitute,
  UNKNOWN,
} from "./types.js";

/** A method, with the type arguments of its receiver and of the call filled in. */
export interface Callee {
  owner: JavaType;
  facts: MethodFacts;
  parameters: JavaType[];
  returns: JavaType | undefined;
}

type Arguments = readonly (JavaType | undefined)[];

export const CONSTRUCTOR = "new";

/** The methods that a call may mean, likeliest first. Arguments of unknown type fit any parameter. */
export function calleesOf(receiver: JavaType, name: string, args: Arguments): Callee[] {
  const owners = name === CONSTRUCTOR ? [receiver] : [...ancestryOf(receiver).types, named(OBJECT)];
  const ranked: [Callee, number][] = [];
  for (const owner of owners) {
    const facts = factsOf(owner);
    for (const method of facts?.methods(name) ?? []) {
      const count = method.parameters.length;
      if (!facts || (method.varargs ? args.length < count - 1 : args.length !== count)) continue;
      const callee = instantiate(owner, method, bindingsOf(owner, facts), args);
      const misfits = args.filter((arg, i) => !fits(arg, parameterFor(callee, i, arg))).length;
      ranked.push([callee, misfits * 100 + (method.varargs ? count : 0)]);
    }
  }
  return ranked.sort((a, b) => a[1] - b[1]).map(([callee]) => callee);
}

/** The one abstract method of a functional interface, if it takes this many arguments. */
export function functionalMethod(type: JavaType | undefined, arity: number): Callee | undefined {
  if (!type) return undefined;
  const args = new Array<undefined>(arity).fill(undefined);
  return idioms().functionalMethods.flatMap((name) => calleesOf(type, name, args))[0];
}

function parameterFor({ facts, parameters }: Callee, position: number, arg: JavaType | undefined): JavaType {
  if (!facts.varargs || position < parameters.length - 1) return parameters[position] ?? UNKNOWN;
  const rest = parameters.at(-1) ?? UNKNOWN;
  return rest.name === "[]" && arg?.name !== "[]" ? (rest.args[0] ?? UNKNOWN) : rest;
}

function instantiate(owner: JavaType, facts: MethodFacts, bindings: Bindings, args: Arguments): Callee {
  if (facts.typeParameters.length > 0) {
    for (const variable of facts.typeParameters) bindings.set(variable, UNKNOWN);
    const formal = { owner, facts, parameters: [...facts.parameters], returns: undefined };
    args.forEach((arg, i) => {
      if (arg) infer(parameterFor(formal, i, arg), arg, facts.typeParameters, bindings);
    });
  }
  const parameters = facts.parameters.map((parameter) => substitute(parameter, bindings));
  return { owner, facts, parameters, returns: known(substitute(facts.returns, bindings)) };
}

function infer(formal: JavaType, actual: JavaType, variables: readonly string[], bindings: Bindings): void {
  if (variables.includes(formal.name)) {
    if (!known(bindings.get(formal.name))) bindings.set(formal.name, actual);
  } else if (formal.args.length > 0) {
    const seenAsFormal = ancestryOf(actual).types.find(({ name }) => name === formal.name);
    formal.args.forEach((arg, i) => {
      infer(arg, seenAsFormal?.args[i] ?? UNKNOWN, variables, bindings);
    });
  }
}

function fits(arg: JavaType | undefined, parameter: JavaType): boolean {
  if (!arg || !known(parameter) || parameter.name === OBJECT) return true;
  if (isPrimitive(arg) && isPrimitive(parameter)) return (arg.name === "boolean") === (parameter.name === "boolean");
  if (arg.name === "[]" && parameter.name === "[]") return fits(known(arg.args[0]), parameter.args[0] ?? UNKNOWN);
  return (
    isSubtype(arg, nameOf(parameter)) || (ancestryOf(arg).open && !isPrimitive(parameter) && parameter.name !== "[]")
  );
}
