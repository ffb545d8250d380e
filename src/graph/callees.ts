// What the names and the signatures of the called methods tell.

import { idioms, isGetterName, startsWithWords } from "../java/types/idioms.js";
import { CONSTRUCTOR } from "../java/types/overloads.js";
import { declaredMethods, isPrimitive, isSubtype, type JavaType, nameOf } from "../java/types/types.js";
import { type ActionNode, Label } from "./graph.js";

/** Whether a handler's `try` only turns text into a value. It may fetch the text, and do one thing with the value. */
export function onlyConverts(handler: ActionNode): boolean {
  const { verbs, constructors } = idioms().conversions;
  const isConversion = ({ label, declaringType }: ActionNode): boolean =>
    label === Label.new
      ? constructors.includes(declaringType?.name ?? "")
      : verbs.some((verb) => startsWithWords(label, verb));
  const calls = handler.graph.actions.filter(
    (action) => action.arity !== undefined && !action.implicit && isHandledBy(action, handler),
  );
  return (
    calls.some(isConversion) && calls.filter((call) => !isConversion(call) && !isGetterName(call.label)).length < 2
  );
}

function isHandledBy({ handlers }: ActionNode, handler: ActionNode): boolean {
  for (let each = handlers; each; each = each.parent) if (each.clauses.includes(handler)) return true;
  return false;
}

/** The types of object that some overload of a call takes, and of which the call passes none. A copy does not count. */
export function omittedTypes({ label, callee, inputs }: ActionNode): JavaType[] {
  const overloads = callee ? declaredMethods(callee.owner, label === Label.new ? CONSTRUCTOR : label) : [];
  const passed = inputs.flatMap(({ label: role, data }) => (role === "recv" ? [] : data.types));
  return overloads
    .flatMap(({ parameters, isPrivate }) => (isPrivate ? [] : parameters))
    .filter((type) => !isPrimitive(type) && type.name.includes(".") && type.name !== callee?.owner.name)
    .filter((type) => !passed.some((own) => isSubtype(own, nameOf(type))));
}
