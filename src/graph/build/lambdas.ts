import { parametersOf } from "../../java/syntax/declarations.js";
import { functionalMethod, implementedAs } from "../../java/types/functional.js";
import type { Callee, FunctionArgument } from "../../java/types/overloads.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { ancestryOf, BOOLEAN, declaredMethods, type JavaType, known } from "../../java/types/types.js";
import type { Builder } from "./builder.js";
import { construct, invoke, targetOf } from "./calls.js";
import { evaluate } from "./expressions.js";
import { type ActionNode, Label, type Region } from "../graph.js";
import { withJumps } from "./control/jumps.js";
import { buildStatement, returnValue } from "./control/statements.js";
import { isLogic, type Operand, type Value } from "./values.js";

export function isFunction({ type }: Syntax): boolean {
  return type === "lambda_expression" || type === "method_reference";
}

export function shapeOfFunction(node: Syntax): FunctionArgument {
  return { arity: node.type === "lambda_expression" ? parametersOf(node).length : undefined };
}

/**
 * A lambda or method reference sees its method's values and guards. Unless it is known to run in place, it runs
 * later, outside any `try`, loop or lock. `expected` holds the interfaces that it may implement, one for each overload.
 */
export function evaluateFunction(
  builder: Builder,
  node: Syntax,
  expected: readonly JavaType[],
  runs: Region["runs"] = "later",
): Value {
  const methods = expected.map((type) => functionalMethod(type, shapeOfFunction(node).arity));
  const args = agreedParameters(builder, methods);
  let returned: JavaType | undefined;
  const discardsResult = methods.length > 0 && methods.every((method) => method?.returns?.name === "void");

  const step = builder.action(Label.lambda, { start: node.start, end: node.start + 1 });
  inPlaceOrLater(builder, step.node, runs, () => {
    const result = applyFunction(builder, node, args, false);
    returned = result ? typeOfOperand(result) : returnedType(builder, step.node);
    if (result && !discardsResult) returnValue(builder, result, node);
  });
  const [only] = new Set(expected.map(({ name }) => name)).size === 1 ? expected : [];
  const parameters = args?.map(({ data }) => data.types[0]) ?? [];
  return builder.define(step, only && implementedAs(only, parameters, returned));
}

function inPlaceOrLater(builder: Builder, lambda: ActionNode, runs: Region["runs"], build: () => void): void {
  const { flows, paths, handlers } = builder;
  const before = flows.save();
  const buildBody = (): void => {
    builder.inRegion(lambda, (region) => {
      region.runs = runs;
      build();
    });
  };
  if (runs === "later") {
    builder.handlers = undefined;
    paths.inRoutine(buildBody);
    builder.handlers = handlers;
    flows.resume(before);
    return;
  }
  buildBody();
  const after = paths.block(lambda.block);
  flows.leaveFor(runs === "repeatedly" ? lambda.block : after);
  flows.resume({ ...before, block: after });
}

/** Where the overloads that may take a lambda differ on a parameter, its type is unknown. */
function agreedParameters(builder: Builder, methods: (Callee | undefined)[]): Value[] | undefined {
  const [first, ...others] = methods.filter((method) => method !== undefined);
  return first?.parameters.map((type, i) => {
    const isAgreed = others.every(({ parameters }) => parameters[i]?.name === type.name);
    return builder.value("parameter", isAgreed ? known(type) : undefined);
  });
}

function typeOfOperand(operand: Operand): JavaType | undefined {
  return isLogic(operand) ? BOOLEAN : operand.type;
}

/** The type that all the `return` statements of a lambda agree on. */
function returnedType({ nodes }: Builder, lambda: ActionNode): JavaType | undefined {
  const types = nodes.slice(lambda.id).flatMap((node) => {
    if (node.kind !== "action" || node.label !== Label.return) return [];
    let { region } = node;
    while (region && region.node.label !== Label.lambda) region = region.parent;
    const data = region?.node === lambda ? node.inputs[0]?.data : undefined;
    return data && data.value !== "null" ? [data.types.at(-1)] : [];
  });
  return types.every((type) => type?.name === types[0]?.name) ? types[0] : undefined;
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
    const { continues } = withJumps(builder, { kind: "lambda", labels: [], isLoopBody }, () => {
      buildStatement(builder, body);
    });
    builder.flows.resume(builder.flows.join([builder.flows.save(), ...continues]));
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
    if (!args) step.node.arity = undefined;
    return builder.define(step, target.owner);
  }
  if ("owner" in target && isInstanceMethod(target.owner, name.text)) {
    const receiver = rest[0] ?? builder.value("parameter", target.owner);
    if (receiver.data.types.length === 0) receiver.data.types.push(target.owner);
    [target, rest] = [{ receiver: { ...receiver, type: target.owner } }, rest.slice(1)];
  }
  const { step, result } = invoke(builder, target, name, rest);
  if (!args) step.node.arity = undefined;
  return result;
}

function isInstanceMethod(type: JavaType, name: string): boolean {
  return ancestryOf(type).types.some((ancestor) => declaredMethods(ancestor, name).some(({ isStatic }) => !isStatic));
}
