import { parametersOf } from "../../java/syntax/declarations.js";
import { type Callee, functionalMethod } from "../../java/types/overloads.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { ancestryOf, declaredMethods, type JavaType, known } from "../../java/types/types.js";
import type { Builder } from "./builder.js";
import { construct, invoke, targetOf } from "./calls.js";
import { evaluate } from "./expressions.js";
import { Label } from "../graph.js";
import { withJumps } from "./jumps.js";
import { buildStatement, returnValue } from "./statements.js";
import type { Operand, Value } from "./values.js";

const REFERENCE_ARITIES = [1, 0, 2];

export function isFunction({ type }: Syntax): boolean {
  return type === "lambda_expression" || type === "method_reference";
}

/**
 * A lambda or method reference sees its method's values and guards, but may run later, outside
 * its `try`. `expected` holds the interfaces that it may implement, one for each overload.
 */
export function evaluateFunction(builder: Builder, node: Syntax, expected: readonly JavaType[]): Value {
  const arities = node.type === "lambda_expression" ? [parametersOf(node).length] : REFERENCE_ARITIES;
  const methods = expected.map((type) => arities.flatMap((arity) => functionalMethod(type, arity) ?? [])[0]);
  const discardsResult = methods.length > 0 && methods.every((method) => method?.returns?.name === "void");

  const step = builder.action(Label.lambda, { start: node.start, end: node.start + 1 });
  const [before, handlers] = [builder.flows.save(), builder.handlers];
  builder.handlers = undefined;
  builder.inRegion(step.node, () => {
    const result = applyFunction(builder, node, parametersFor(builder, methods.find(Boolean)), false);
    if (result && !discardsResult) returnValue(builder, result, node);
  });
  builder.handlers = handlers;
  builder.flows.resume(before);
  return builder.define(step, expected.length === 1 ? expected[0] : undefined);
}

/** Builds the body of a lambda or the call of a method reference. `args` is undefined when their number is unknown. */
export function applyFunction(
  builder: Builder,
  node: Syntax,
  args: Value[] | undefined,
  isLoopBody: boolean,
): Operand | undefined {
  if (node.type === "method_reference") return applyReference(builder, node, args);
  return builder.variables.inScope(() => {
    parametersOf(node).forEach((parameter, i) => {
      const arg = args?.[i];
      if (arg) builder.variables.declare(parameter.name, builder.scope.typeOf(parameter), arg);
      else builder.variables.declareParameter(parameter);
    });
    const body = node.field("body");
    if (body?.type !== "block") return evaluate(builder, body);
    withJumps(builder, { kind: "lambda", labels: [], isLoopBody }, () => {
      buildStatement(builder, body);
    });
    return undefined;
  });
}

export function parametersFor(builder: Builder, method: Callee | undefined): Value[] | undefined {
  return method?.parameters.map((type) => builder.value("parameter", known(type)));
}

function applyReference(builder: Builder, node: Syntax, args: Value[] | undefined): Value {
  const [object = node, name = node] = [node.children[0], node.children.at(-1)];
  let target = targetOf(builder, object);
  let rest = args ?? [];
  if ("owner" in target && name.type === "new") {
    const step = construct(builder, target.owner, rest, name);
    if (!args) delete step.node.arity;
    return builder.define(step, target.owner);
  }
  if ("owner" in target && isInstanceMethod(target.owner, name.text)) {
    const receiver = rest[0] ?? builder.value("parameter", target.owner);
    if (receiver.data.types.length === 0) receiver.data.types.push(target.owner);
    [target, rest] = [{ receiver: { ...receiver, type: target.owner } }, rest.slice(1)];
  }
  const { step, result } = invoke(builder, target, name, rest);
  if (!args) delete step.node.arity;
  return result;
}

function isInstanceMethod(type: JavaType, name: string): boolean {
  return ancestryOf(type).types.some((ancestor) => declaredMethods(ancestor, name).some(({ isStatic }) => !isStatic));
}
