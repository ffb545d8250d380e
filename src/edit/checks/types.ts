import { declaredBy, parametersOf } from "../../java/syntax/declarations.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { functionalMethod } from "../../java/types/functional.js";
import { parameterFor } from "../../java/types/overloads.js";
import {
  BOOLEAN,
  boxed,
  elementType,
  factsOf,
  isPrimitive,
  isSubtype,
  type JavaType,
  known,
  nameOf,
  OBJECT,
  THROWABLE,
} from "../../java/types/types.js";
import { caughtAround } from "../pattern.js";
import { Term } from "../term.js";
import { type Check, type EditTrial, surroundingsOf, type Version } from "./trial.js";
import { accepts, isCall, localNamed } from "./typing.js";

/** The calls that one side writes and the other does not, with the same receiver and arguments. */
export function ownCalls(side: Version, other: Version): Syntax[] {
  const keyOf = (call: Syntax, { file }: Version): string => Term.of(call, file).key;
  const shared = new Set(other.written.filter(isCall).map((call) => keyOf(call, other)));
  return side.written.filter((call) => isCall(call) && !shared.has(keyOf(call, side)));
}

export const callsResolve: Check = ({ old, edited }) => {
  for (const call of ownCalls(edited, old)) {
    const callee = edited.typing.provenCallee(call);
    const name = (call.field("name") ?? call.field("type"))?.text ?? "";
    if (!callee) return `${name} is not known to take these arguments`;
    // The helper that a rule asks for usually holds the very call that the rule flags.
    if (
      callee.facts.declaration?.()?.text === old.method.text ||
      (!callee.owner.source?.scope.file.isNeighbour && name === old.method.name && callee.owner.source)
    )
      return `${name} would call itself`;
    const isOwnClass = edited.file.scope.classesAround(call).some((around) => around.name === callee.owner.name);
    if (isOwnClass && callee.facts.isStatic) return `${name} may be built on this very code`;
    if (call.field("name") && !call.field("object") && !callee.facts.isStatic && isStaticContext(edited))
      return `${name} needs an instance`;
    const isRenamed = !old.written.some((node) => isCall(node) && node.field("name")?.text === name);
    const passed = call.field("arguments")?.children.filter((arg) => !edited.written.includes(arg)) ?? [];
    if (isRenamed && passed.some(mayReturnValue)) return `${name} may take another kind of function`;
    // A constructor that takes any object is likelier to format it than to keep it as the cause.
    const isCauseLost = (call.field("arguments")?.children ?? []).some((arg, i) => {
      const isCaught = arg.text === caughtAround(call)?.text && edited.written.includes(arg);
      return isCaught && !isSubtype(parameterFor(callee, i), THROWABLE);
    });
    if (!call.field("name") && isCauseLost) return `${name} is not known to take a cause`;
    if (!call.field("name") && factsOf(callee.owner)?.kind === "interface") return `${name} is an interface`;
  }
  const constant = edited.written.find(
    (node) => node.type === "field_access" && node.role !== "object" && !edited.typing.typeOf(node),
  );
  return constant && !old.written.some(({ text }) => text === constant.text)
    ? `${constant.text} is not known`
    : undefined;
};

/** Only a block that plainly runs to its end is sure to have been taken as a function without a result. */
function mayReturnValue(arg: Syntax): boolean {
  if (arg.type !== "lambda_expression") return arg.type === "method_reference";
  const body = arg.field("body");
  return (
    body?.type !== "block" || /\b(return\b\s*[^;\s]|(throw|while|do)\b|for\s*\([^;:]*;\s*(true\s*)?;)/.test(body.text)
  );
}

function isStaticContext({ method: { syntax } }: Version): boolean {
  return syntax.type !== "method_declaration" || syntax.hasModifier("static");
}

export const resultKeepsItsType: Check = ({ old, edited }) => {
  const [[before], [after]] = [old.roots, edited.roots];
  if (!Term.of(before, old.file).isExpression) return undefined;
  const isDropped = before.parent?.type === "expression_statement" || isBodyOfProcedure(before, old);
  if (isDropped && !edited.written.includes(after)) return "the statement would lose its effect";
  if (isDropped)
    return isCall(after) || after.type === "assignment_expression" ? undefined : "the result is no statement";
  const [was, is] = [old.typing.typeOf(before), edited.typing.typeOf(after)];
  if (was && is && nameOf(was) === nameOf(is) && isPrimitive(was) === isPrimitive(is)) return undefined;
  // Anywhere but in a typed variable or a result, another type could pick another overload or change an inference.
  const wanted = targetOf(before, old);
  if (!is || !wanted) return "the type of the result is not known to fit";
  const isAlike =
    !isPrimitive(is) && ((!!was && accepts(was, is)) || (wanted.name !== OBJECT && (!was || accepts(is, was))));
  return isAlike && accepts(wanted, is) ? undefined : `the result would be ${is.name}`;
};

/** Whether it is the body of a lambda from which no overload takes a result. */
function isBodyOfProcedure({ parent: lambda, role }: Syntax, { typing }: Version): boolean {
  const [list, call] = [lambda?.parent, lambda?.parent?.parent];
  if (role !== "body" || !lambda || list?.type !== "argument_list" || !call || !isCall(call)) return false;
  const taken = typing.calleesOf(call).map((callee) => parameterFor(callee, list.children.indexOf(lambda)));
  const arity = parametersOf(lambda).length;
  return taken.length > 0 && taken.every((type) => functionalMethod(type, arity)?.returns?.name === "void");
}

/** The type that the place of a value asks for, where nothing else can depend on the value's own. */
export function targetOf(value: Syntax, { file, typing }: Version): JavaType | undefined {
  const { parent, role } = value;
  const isTested = parent?.role === "condition" && parent.parent?.type !== "switch_expression";
  if (
    (isTested && parent.type === "parenthesized_expression") ||
    /^(!|&&|\|\|)$/.test(parent?.field("operator")?.type ?? "")
  )
    return BOOLEAN;
  if (parent?.type === "variable_declarator") return file.scope.resolve(parent.parent?.field("type"));
  if (parent?.type === "return_statement") return file.scope.resolve(surroundingsOf(value).at(-1)?.field("type"));
  return role === "right" && parent?.field("operator")?.type === "=" ? typing.typeOf(parent.field("left")) : undefined;
}

export const valuesFitTheirVariables: Check = (trial) => {
  const { typing, written, file } = trial.edited;
  for (const node of written.filter((each) => isNew(each, trial))) {
    const [target, value] = [node.field("name") ?? node.field("left"), node.field("value") ?? node.field("right")];
    if (node.type === "resource") {
      const type = typing.typeOf(target) ?? typing.typeOf(value);
      if (!type || !isSubtype(type, "java.lang.AutoCloseable")) return "the variable is not known to be closeable";
    } else if (node.type === "enhanced_for_statement") {
      if (!elementsFit(node, trial)) return "the elements may not fit the loop's variable";
    } else if (node.type === "type_arguments") {
      if (node.children.some(({ type }) => /^(integral|floating_point|boolean)_type$/.test(type)))
        return "a type argument would be primitive";
    } else if (node.type === "lambda_expression") {
      if (!keepsParameterTypes(node, trial)) return "a lambda's parameter could have another type";
    } else if (node.type === "variable_declarator" && value) {
      const wanted = known(file.scope.resolve(node.parent?.field("type")));
      if (!fits(wanted, typing.typeOf(value))) return "a value may not fit its variable";
    } else if (node.type === "assignment_expression") {
      if (!target || !localNamed(target) || !fits(typing.typeOf(target), typing.typeOf(value)))
        return "a value may not fit its variable";
    }
  }
  return undefined;
};

/** Type arguments must be the very same, and the types here do not tell a wildcard from its bound. */
function elementsFit(loop: Syntax, { old, edited }: EditTrial): boolean {
  const heading = (node: Syntax): string => node.text.slice(0, (node.field("body")?.start ?? 0) - node.start);
  if (old.written.some((node) => node.type === loop.type && heading(node) === heading(loop))) return true;
  const value = loop.field("value");
  const [wanted, given] = [edited.file.scope.resolve(loop.field("type")), elementType(edited.typing.typeOf(value))];
  if (!wanted || !given || wanted.args.length === 0) return fits(wanted, given);
  const source = edited.typing.declaredTypeOf(value?.field("object") ?? value);
  return !!source && !/\?/.test(source.text + (loop.field("type")?.text ?? "")) && isSame(wanted, given);
}

export function isSame(a: JavaType, b: JavaType | undefined): boolean {
  const isNamedAlike = a.variable ? a.variable === b?.variable : !!known(a) && a.name === b?.name && !b.variable;
  return isNamedAlike && a.args.length === b?.args.length && a.args.every((arg, i) => isSame(arg, b.args[i]));
}

/** A variable that becomes a lambda's parameter takes its type from the call, which a raw receiver does not give. */
function keepsParameterTypes(lambda: Syntax, { old, edited }: EditTrial): boolean {
  const call = lambda.parent?.parent;
  const offered = (call && isCall(call) && edited.typing.provenCallee(call)?.owner.args) || [];
  return parametersOf(lambda).every(({ name }) => {
    const declared = old.written.flatMap(declaredBy).find((local) => local.name === name);
    if (!declared || declared.type?.text === "var") return true;
    return offered.some((type) => type.name === old.file.scope.typeOf(declared)?.name);
  });
}

function fits(wanted: JavaType | undefined, given: JavaType | undefined): boolean {
  return !!wanted && !!given && (accepts(wanted, given) || boxed(wanted).name === given.name);
}

/** Whether the old code has no such node. */
export function isNew(node: Syntax, { old, edited }: EditTrial): boolean {
  const { key } = Term.of(node, edited.file);
  return !old.written.some((other) => other.type === node.type && Term.of(other, old.file).key === key);
}

/** A comparison allows null, and a call on its operand does not. */
export const nullStaysHarmless: Check = ({ old, edited }) => {
  const isCompared = (name: string): boolean =>
    old.holes.some(
      (hole) => hole.name === name && /^[=!]=$/.test(hole.nodes[0]?.parent?.field("operator")?.type ?? ""),
    );
  const isAtRisk = edited.holes.some(
    ({ name, nodes: [node] }) => node?.role === "object" && node.type !== "string_literal" && isCompared(name),
  );
  return isAtRisk ? "the receiver could be null" : undefined;
};
