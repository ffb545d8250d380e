import type { CallHints } from "./call-hints.js";
import type { MethodFacts } from "./facts.js";
import { functionalMethod } from "./functional.js";
import {
  ancestryOf,
  type Bindings,
  bindingsOf,
  boxed,
  declaredMethods,
  factsOf,
  isPrimitive,
  isSubtype,
  type JavaType,
  known,
  named,
  nameOf,
  OBJECT,
  rawAncestryOf,
  substitute,
  UNKNOWN,
} from "./types.js";

/** A method, with the type arguments of its receiver and of the call filled in. */
export interface Callee {
  owner: JavaType;
  facts: MethodFacts;
  parameters: JavaType[];
  returns: JavaType | undefined;
  /** How badly the arguments fit. Callees of the least cost are those that Java could choose. */
  cost: number;
  /** The arguments' types do not tell it from the likeliest. */
  isContender?: boolean;
}

/** A lambda or method reference whose body is still to be looked at. A reference does not show its arity. */
export interface FunctionArgument {
  arity: number | undefined;
}

export type Argument = JavaType | FunctionArgument | undefined;

export const CONSTRUCTOR = "new";

/** Java tries subtyping first, then boxing, then a variable number of arguments. */
const Cost = { boxing: 1, varargs: 2, doubt: 4, misfit: 100 };
/** A type variable that is given unrelated types. It is unknown, and stays so. */
const DISPUTED: JavaType = { name: "?", args: [] };
const ROOT = named(OBJECT);
const WIDENING = ["byte", "short", "int", "long", "float", "double"];

/**
 * The methods that a call may mean, likeliest first. Arguments of unknown type fit any parameter.
 * If that leaves overloads with different results, the result is unknown.
 */
export function calleesOf(
  receiver: JavaType,
  name: string,
  args: readonly Argument[],
  hints: CallHints = {},
): Callee[] {
  const candidates = candidatesOf(receiver, name, args.length);
  const callees = candidates.map(([owner, method]) => instantiate(owner, method, args, hints));
  // Judging the fit may read other files, so a method without a rival is taken as it is.
  if (callees.length < 2) return callees;
  const rivals = callees.filter((callee, i) => !callees.slice(0, i).some((nearer) => overrides(nearer, callee)));
  if (rivals.length > 1) for (const callee of callees) callee.cost = costOf(callee, args);
  const least = Math.min(...rivals.map(({ cost }) => cost));
  const best = mostSpecific(
    rivals.filter(({ cost }) => cost === least),
    args,
  );
  const [first] = best;
  if (!first) return callees;
  for (const callee of best) callee.isContender = true;
  const others = callees.filter((callee) => callee !== first).sort((a, b) => a.cost - b.cost);
  const isSure = best.every(({ returns }) => returns?.name === first.returns?.name);
  return [{ ...first, returns: isSure ? narrowestResult(first, others) : undefined }, ...others];
}

function candidatesOf(receiver: JavaType, name: string, count: number): [JavaType, MethodFacts][] {
  const candidates: [JavaType, MethodFacts][] = [];
  const isDeclaredBy = (owner: JavaType): boolean => declaredMethods(owner, name).length > 0;
  // Filling in the type arguments of all ancestors is worth it only if one of them declares the method.
  const inherits =
    name !== CONSTRUCTOR && rawAncestryOf(receiver).types.some((owner, i) => i > 0 && isDeclaredBy(owner));
  for (const owner of [
    ...(inherits ? ancestryOf(receiver).types : [receiver]),
    ...(name === CONSTRUCTOR ? [] : [ROOT]),
  ]) {
    for (const method of declaredMethods(owner, name)) {
      const { varargs, parameters } = method;
      if (varargs ? count >= parameters.length - 1 : count === parameters.length) candidates.push([owner, method]);
    }
  }
  // Only through `super` can a nested class call a private method of its superclass.
  const inherited = candidates.filter(([owner, { isPrivate }]) => !isPrivate || owner.name === receiver.name);
  return inherited.length > 0 ? inherited : candidates;
}

export function overrides(nearer: Callee, farther: Callee): boolean {
  const isSame = (own: JavaType, i: number): boolean => {
    const other = farther.parameters[i] ?? UNKNOWN;
    return erased(own) === erased(other) || (farther.facts.parameters[i] !== other && !known(other));
  };
  return (
    nearer.owner !== farther.owner &&
    nearer.parameters.length === farther.parameters.length &&
    nearer.parameters.every(isSame)
  );
}

/** Whether the likeliest callee is surely the repository's own, and overloads a library's method without overriding it. */
export function isNamesake([callee, ...others]: readonly Callee[], name: string): boolean {
  if (!callee?.owner.source) return false;
  const isOfLibrary = (type: JavaType): boolean => !type.source && declaredMethods(type, name).length > 0;
  if (!ancestryOf(callee.owner).types.some(isOfLibrary)) return false;
  return !others.some((other) => isOfLibrary(other.owner) && (other.isContender || overrides(callee, other)));
}

function erased(type: JavaType): string {
  if (type.name === "[]") return `${erased(type.args[0] ?? UNKNOWN)}[]`;
  return known(type)?.name ?? OBJECT;
}

/** Ancestors come by distance, so an override with a narrower result may come after the method that it overrides. */
function narrowestResult(first: Callee, others: Callee[]): JavaType | undefined {
  let result = first.returns;
  for (const other of others) {
    const { returns } = other;
    if (!returns || returns.name === result?.name || !overrides(first, other)) continue;
    if (result ? result.name === OBJECT || isSubtype(returns, result.name) : returns.name !== OBJECT) result = returns;
  }
  return result;
}

/** Drops each overload that another one is sure to beat. An argument of unknown type decides nothing. */
function mostSpecific(callees: Callee[], args: readonly Argument[]): Callee[] {
  const beats = (a: Callee, b: Callee): boolean =>
    args.every((arg, i) => {
      const [own, other] = [declaredParameter(a, i, arg), declaredParameter(b, i, arg)];
      if (erased(own) === erased(other)) return true;
      return isType(arg) && fit(known(own) ?? named(OBJECT), other) === 0;
    }) && a.parameters.length >= b.parameters.length;
  return callees.filter((callee) => !callees.some((other) => beats(other, callee) && !beats(callee, other)));
}

/** Specificity goes by what is declared, not by what the call makes of the method's own type variables. */
function declaredParameter({ owner, facts }: Callee, position: number, arg: Argument): JavaType {
  return parameterFor(instantiate(owner, facts, [], {}), position, arg);
}

function costOf(callee: Callee, args: readonly Argument[]): number {
  const fits = args.map((arg, i) => fit(arg, parameterFor(callee, i, arg)));
  const sum = (cost: number): number => fits.filter((each) => each === cost).length * cost;
  const last = args.at(-1);
  const isSpread =
    callee.facts.varargs && !(args.length === callee.parameters.length && isType(last) && last.name === "[]");
  return sum(Cost.misfit) + sum(Cost.doubt) + (isSpread ? Cost.varargs : Math.min(Cost.boxing, sum(Cost.boxing)));
}

export function parameterFor(
  { facts, parameters }: Pick<Callee, "facts" | "parameters">,
  position: number,
  arg?: Argument,
): JavaType {
  if (!facts.varargs || position < parameters.length - 1) return parameters[position] ?? UNKNOWN;
  const rest = parameters.at(-1) ?? UNKNOWN;
  const isWhole = isType(arg) && arg.name === "[]" && rest.args[0]?.name !== "[]" && position === parameters.length - 1;
  return rest.name === "[]" && !isWhole ? (rest.args[0] ?? UNKNOWN) : rest;
}

function instantiate(
  owner: JavaType,
  facts: MethodFacts,
  args: readonly Argument[],
  { explicit = [], expected }: CallHints,
): Callee {
  const ownerFacts = factsOf(owner);
  if (facts.typeParameters.length === 0 && !ownerFacts?.parameters.length)
    return { owner, facts, parameters: [...facts.parameters], returns: known(facts.returns), cost: 0 };
  const bindings: Bindings = ownerFacts ? bindingsOf(owner, ownerFacts) : new Map<string, JavaType>();
  if (facts.typeParameters.length > 0) {
    facts.typeParameters.forEach((variable, i) => bindings.set(variable, explicit[i] ?? UNKNOWN));
    const formal = { facts, parameters: [...facts.parameters] };
    const open = facts.typeParameters.filter((_, i) => !explicit[i]);
    args.forEach((arg, i) => {
      if (isType(arg)) infer(parameterFor(formal, i, arg), arg, open, bindings);
    });
    const left = open.filter((variable) => !known(bindings.get(variable)));
    if (expected?.name === facts.returns.name) infer(facts.returns, expected, left, bindings);
  }
  const parameters = facts.parameters.map((parameter) => substitute(parameter, bindings));
  return { owner, facts, parameters, returns: known(substitute(facts.returns, bindings)), cost: 0 };
}

/** Binds those of the `variables` in `formal` that `actual` tells. Of two types for one, the wider counts. */
export function infer(formal: JavaType, actual: JavaType, variables: readonly string[], bindings: Bindings): void {
  if (!known(actual)) return;
  const variable = formal.variable ?? formal.name;
  if (variables.includes(variable)) {
    const earlier = bindings.get(variable);
    if (earlier !== DISPUTED) bindings.set(variable, wider(known(earlier), boxed(actual)));
  } else if (formal.args.length > 0 && !formal.variable) {
    const seen =
      actual.name === formal.name ? actual : ancestryOf(actual).types.find(({ name }) => name === formal.name);
    formal.args.forEach((arg, i) => {
      infer(arg, seen?.args[i] ?? UNKNOWN, variables, bindings);
    });
  }
}

function wider(a: JavaType | undefined, b: JavaType): JavaType {
  if (!a) return b;
  if (b.name === OBJECT && a.name !== OBJECT) return DISPUTED;
  return isSubtype(b, a.name) ? a : isSubtype(a, b.name) ? b : DISPUTED;
}

function isType(arg: Argument): arg is JavaType {
  return arg !== undefined && "name" in arg;
}

/** What it costs to pass an argument for a parameter. */
function fit(arg: Argument, parameter: JavaType): number {
  if (!arg) return 0;
  if (!isType(arg)) return fitFunction(arg, parameter);
  if (isPrimitive(parameter)) {
    if (isPrimitive(arg)) return widens(arg.name, parameter.name) ? 0 : Cost.misfit;
    const unboxed = [...WIDENING, "char", "boolean"].find((name) => nameOf(named(name)) === arg.name);
    return unboxed && widens(unboxed, parameter.name) ? Cost.boxing : Cost.misfit;
  }
  const match = isPrimitive(arg) ? Cost.boxing : 0;
  if (!known(parameter) || parameter.name === OBJECT) return match;
  if (arg.name === "[]" && parameter.name === "[]") {
    const [element, wanted] = [known(arg.args[0]), parameter.args[0] ?? UNKNOWN];
    if (element && (isPrimitive(element) || isPrimitive(wanted))) return element.name === wanted.name ? 0 : Cost.misfit;
    return fit(element, wanted);
  }
  if (isSubtype(arg, parameter.name)) return match;
  const isPossible = parameter.name !== "[]" && ancestryOf(arg).open && factsOf(parameter)?.kind !== "final";
  return isPossible ? 0 : Cost.misfit;
}

function fitFunction({ arity }: FunctionArgument, parameter: JavaType): number {
  if (!known(parameter)) return Cost.doubt;
  if (isPrimitive(parameter) || parameter.name === "[]") return Cost.misfit;
  const facts = factsOf(parameter);
  if (!facts || functionalMethod(parameter, arity)) return 0;
  return facts.kind === "class" || facts.kind === "final" ? Cost.misfit : Cost.doubt;
}

function widens(from: string, to: string): boolean {
  if (from === to) return true;
  const [start, end] = [WIDENING.indexOf(from === "char" ? "short" : from), WIDENING.indexOf(to)];
  return start >= 0 && start < end;
}
