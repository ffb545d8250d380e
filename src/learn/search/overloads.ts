import { type ActionNode, inputOf, Label } from "../../graph/graph.js";
import type { MethodFacts } from "../../java/types/facts-file.js";
import { CONSTRUCTOR } from "../../java/types/overloads.js";
import { declaredMethods, isPrimitive, isSubtype, named, nameOf, OBJECT } from "../../java/types/types.js";
import type { GraphChange } from "../align/change.js";

/**
 * The types that an argument may have, if the call that a fix makes instead is to take it.
 * Undefined if that rules out none of the old call's overloads, or the facts do not tell.
 */
export function typesAccepted(
  old: ActionNode,
  role: string,
  { counterparts, effects }: GraphChange,
): string[] | undefined {
  const twin = counterparts.get(old);
  const heirs = twin
    ? [twin].filter(({ arity }) => arity !== old.arity)
    : (effects.get(old) ?? []).flatMap(({ witness }) => witness ?? []);
  const argument = old.inputs.find(({ label }) => label === role)?.data;
  const position = Number(role.slice("para".length));
  const heir = heirs.find((each) => inputOf(each, `para${position}`)?.types[0]?.name === argument?.types[0]?.name);
  if (!heir || !/^para\d/.test(role)) return undefined;
  const fitsOthers = ({ parameters }: MethodFacts): boolean =>
    parameters.every(
      ({ name }, i) =>
        i === position ||
        (inputOf(heir, `para${i}`)?.types.every((type) => isSubtype(type, name) || isPrimitive(type)) ?? true),
    );
  const typesOf = (overloads: readonly MethodFacts[]): string[] =>
    overloads.flatMap(({ parameters }) => parameters.slice(position, position + 1).map(nameOf));
  const [offered, accepted] = [typesOf(overloadsOf(old)), typesOf(overloadsOf(heir).filter(fitsOthers))];
  const isTelling = accepted.length > 0 && accepted.every((name) => name !== OBJECT && /[.[]/.test(name));
  return isTelling && offered.some((name) => !accepted.some((other) => name === other || isSubtype(named(name), other)))
    ? accepted
    : undefined;
}

function overloadsOf({ label, callee, arity }: ActionNode): MethodFacts[] {
  const all = callee ? declaredMethods(callee.owner, label === Label.new ? CONSTRUCTOR : label) : [];
  return all.filter(({ parameters }) => parameters.length === arity);
}
