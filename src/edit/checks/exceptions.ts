import type { Syntax } from "../../java/syntax/syntax.js";
import { idioms } from "../../java/types/idioms.js";
import { calleesOf } from "../../java/types/overloads.js";
import { ancestryOf, isSubtype, isUnchecked, type JavaType, THROWABLE } from "../../java/types/types.js";
import { type Check, holds, surroundingsOf, type Version } from "./trial.js";
import { isNew, ownCalls } from "./types.js";
import { isCall } from "./typing.js";

/** The compiler lets these be caught where nothing throws them. */
const ALWAYS_CATCHABLE = new Set(["java.lang.Exception", THROWABLE]);

export const exceptionsAreHandled: Check = (trial) => {
  const { old, edited } = trial;
  const deferred = edited.holes
    .filter(({ nodes }) => nodes.some((node) => edited.within(node).some(({ type }) => type === "lambda_expression")))
    .flatMap(({ name }) => old.holes.find((hole) => hole.name === name)?.nodes ?? [])
    .flatMap((node) => node.descendants().filter((each) => isCall(each) || each.type === "throw_statement"));
  if (deferred.some((node) => checkedExceptionsOf(node, old)?.length !== 0))
    return "a lambda could throw a checked exception";
  const added = edited.written.filter((node) => /^(resource|throw_statement)$/.test(node.type) && isNew(node, trial));
  for (const node of [...ownCalls(edited, old), ...added]) {
    const thrown = checkedExceptionsOf(node, edited);
    if (!thrown) return "it is not known what the code throws";
    const loose = thrown.find((exception) => !isHandled(exception, node, edited));
    if (loose) return `${loose.name} is neither caught nor declared`;
  }
  return undefined;
};

/** A handler of a checked exception that nothing throws any more does not compile. */
export const handlersStayReachable: Check = ({ old, edited }) => {
  const gone = ownCalls(old, edited);
  if (gone.length === 0) return undefined;
  const lost = gone.map((call) => checkedExceptionsOf(call, old));
  // A call like one that goes may have an edit of its own, and the two can be applied together.
  const nameOfCall = (call: Syntax): string | undefined => (call.field("name") ?? call.field("type"))?.text;
  const isEdited = (node: Syntax): boolean => edited.written.includes(node);
  const isRelated = (a: JavaType, b: JavaType): boolean => isSubtype(a, b.name) || isSubtype(b, a.name);
  for (const statement of triesAround(edited.roots[0])) {
    for (const caught of caughtBy(statement, edited)) {
      if (isUnchecked(caught) || ALWAYS_CATCHABLE.has(caught.name)) continue;
      if (lost.every((thrown) => thrown?.every((exception) => !isRelated(exception, caught)))) continue;
      const isStillThrown = [...statement.fields("resources"), ...statement.fields("body")]
        .flatMap((part) => part.descendants(({ type }) => !/^(lambda_expression|class_body)$/.test(type)))
        .filter((node) => (isCall(node) || node.type === "resource") && triesAround(node)[0] === statement)
        .filter((node) => !gone.some((call) => nameOfCall(call) === nameOfCall(node)) || isEdited(node))
        .some((node) => checkedExceptionsOf(node, edited)?.some((exception) => isRelated(exception, caught)));
      if (!isStillThrown) return `nothing may be left that throws ${caught.name}`;
    }
  }
  return undefined;
};

/** Of a call, a `throw`, or the closing of a resource. Undefined if they are not known. */
export function checkedExceptionsOf(node: Syntax, { typing, file }: Version): JavaType[] | undefined {
  const isChecked = (type: JavaType): boolean => !isUnchecked(type);
  if (node.type === "throw_statement") {
    const type = typing.typeOf(node.children[0]);
    return type && isSubtype(type, THROWABLE) ? [type].filter(isChecked) : undefined;
  }
  const resource =
    node.type === "resource" && (typing.typeOf(node.field("name")) ?? typing.typeOf(node.field("value")));
  const callees = resource ? calleesOf(resource, idioms().close, []) : isCall(node) ? typing.calleesOf(node) : [];
  const [first] = callees;
  if (!first) return undefined;
  const proven = resource ? first : typing.provenCallee(node);
  return (proven ? [proven] : callees.filter((callee) => callee === first || callee.isContender))
    .flatMap(({ facts }) => facts.throws)
    .map((name) => file.scope.imports.qualified(name))
    .filter(isChecked);
}

/** What is caught or declared at a node. */
export function handlersAround(node: Syntax, version: Version): JavaType[] {
  const declared = surroundingsOf(node).at(-1)?.child("throws")?.children ?? [];
  return [
    ...triesAround(node).flatMap((statement) => caughtBy(statement, version)),
    ...declared.flatMap((type) => version.file.scope.resolve(type) ?? []),
  ];
}

function isHandled(exception: JavaType, node: Syntax, version: Version): boolean {
  const handlers = handlersAround(node, version);
  return ancestryOf(exception).types.some(({ name }) => handlers.some((type) => type.name === name && !type.variable));
}

/** Those whose handlers cover the node, innermost first. */
function triesAround(node: Syntax): Syntax[] {
  return surroundingsOf(node).filter(
    (outer) =>
      outer.child("catch_clause") && (holds(outer.field("body"), node) || holds(outer.field("resources"), node)),
  );
}

function caughtBy(statement: Syntax, { file }: Version): JavaType[] {
  return statement.children
    .flatMap((clause) => clause.child("catch_formal_parameter")?.child("catch_type")?.children ?? [])
    .flatMap((type) => file.scope.resolve(type) ?? []);
}
