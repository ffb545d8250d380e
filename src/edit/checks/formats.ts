import type { Syntax } from "../../java/syntax/syntax.js";
import { typeFacts } from "../../java/types/facts.js";
import { isSubtype, type JavaType, THROWABLE } from "../../java/types/types.js";
import type { Check, Version } from "./trial.js";

/**
 * A logger prints the elements of an array, and takes a last argument that is an exception for the cause. Only a
 * well-known library is trusted to still do so after a format's own arguments.
 */
export const formatsPrintAlike: Check = ({ edited: { holes, typing } }) => {
  const operands = holes.flatMap(({ name, nodes }) => (name.includes(".") ? nodes : []));
  const [last, call] = [operands.at(-1), operands[0]?.parent?.parent];
  if (!last || !call) return undefined;
  const [cause, ...others] = last.parent?.children.filter(({ start }) => start > last.start) ?? [];
  const type = typing.typeOf(cause ?? last);
  const isWellKnown = typeFacts(typing.provenCallee(call)?.owner.name ?? "") !== undefined;
  const endsWell = type && (cause ? isException(type) && others.length === 0 && isWellKnown : !isException(type));
  const hasArray = operands.some((operand) => /^(\[\]|null)$/.test(typing.typeOf(operand)?.name ?? ""));
  return endsWell && !hasArray ? undefined : "a value may be printed differently";
};

/** An array that was a call's variable arguments becomes one of them if another is added. */
export const arraysStaySpread: Check = ({ old, edited }) => {
  const isSpread = (node: Syntax | undefined, { typing }: Version): boolean => {
    const call = node?.parent?.children.at(-1) === node && node?.parent?.type === "argument_list" && node.parent.parent;
    return !!call && typing.typeOf(node)?.name === "[]" && typing.calleesOf(call)[0]?.facts.varargs === true;
  };
  const isLost = old.holes.some(
    ({ name, nodes }) =>
      isSpread(nodes.at(-1), old) &&
      edited.holes.some((hole) => {
        const node = hole.nodes.at(-1);
        return hole.name === name && node?.parent?.type === "argument_list" && node.parent.children.at(-1) !== node;
      }),
  );
  return isLost ? "an array would become one argument" : undefined;
};

function isException(type: JavaType): boolean {
  return isSubtype(type, THROWABLE) || /(Exception|Error)$/.test(type.name);
}
