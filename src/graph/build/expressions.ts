import { dimensionsOf } from "../../java/syntax/declarations.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { arrayOf, BOOLEAN, elementType, INT, type JavaType, named, STRING, UNKNOWN } from "../../java/types/types.js";
import { assign, readField, readName, thisValue } from "./access.js";
import type { Builder } from "./builder.js";
import { evaluateCallChain, evaluateNew } from "./calls.js";
import { evaluateJunction, evaluateTernary, isJunction } from "./conditions.js";
import { type DataNode, type Guard, inputOf, Label } from "../graph.js";
import { currentElement } from "./control/iteration.js";
import { evaluateFunction, isFunction } from "./lambdas.js";
import { applyBinary, integerOf, MAX_LITERAL_CHARACTERS } from "./operators.js";
import { bindPattern, buildSwitch } from "./control/switches.js";
import { narrow, negate, type Operand, type Value } from "./values.js";

const MAX_GUARDS_OF_CAST = 8;

/** Adds an expression to the graph. `expected` is the type that its context asks for, if that is known. */
export function evaluate(builder: Builder, node: Syntax | undefined, expected?: JavaType): Operand {
  builder.descend();
  const operand = node ? dispatch(builder, node, expected) : builder.value("result", undefined);
  builder.ascend();
  return operand;
}

export function valueOf(builder: Builder, node: Syntax | undefined, expected?: JavaType): Value {
  return builder.compute(evaluate(builder, node, expected));
}

function dispatch(builder: Builder, node: Syntax, expected: JavaType | undefined): Operand {
  if (isFunction(node)) return evaluateFunction(builder, node, expected ? [expected] : []);
  switch (node.type) {
    case "identifier":
      return readName(builder, node);
    case "this":
    case "super":
      return thisValue(builder);
    case "field_access":
      return readField(builder, node);
    case "method_invocation":
      return evaluateCallChain(builder, node, expected);
    case "object_creation_expression":
      return evaluateNew(builder, node);
    case "parenthesized_expression":
      return evaluate(builder, node.children[0], expected);
    case "binary_expression":
      return evaluateBinary(builder, node);
    case "unary_expression":
      return evaluateUnary(builder, node);
    case "ternary_expression":
      return evaluateTernary(builder, node);
    case "assignment_expression":
    case "update_expression":
      return evaluateAssignment(builder, node);
    case "cast_expression":
      return evaluateCast(builder, node);
    case "instanceof_expression":
      return evaluateInstanceOf(builder, node);
    case "array_access":
      return evaluateIndex(builder, node);
    case "array_creation_expression":
    case "array_initializer":
      return evaluateNewArray(builder, node, expected);
    case "switch_expression":
      return buildSwitch(builder, node, true);
    case "class_literal":
      return builder.constant(
        "constant",
        node.text,
        named("java.lang.Class", builder.scope.resolve(node.children[0]) ?? UNKNOWN),
      );
    case "template_expression":
      return builder.value("result", undefined);
    default:
      return evaluateLiteral(builder, node);
  }
}

function evaluateLiteral(builder: Builder, { type, text }: Syntax): Value {
  const literal = (value: string, of?: JavaType): Value => builder.constant("literal", value, of);
  if (type === "true" || type === "false") return literal(text, BOOLEAN);
  if (type === "string_literal") return literal(text.slice(0, MAX_LITERAL_CHARACTERS), STRING);
  if (type === "character_literal") return literal(text, named("char"));
  if (type.endsWith("floating_point_literal")) return literal(text, named(/f$/i.test(text) ? "float" : "double"));
  if (type.endsWith("integer_literal"))
    return literal(text.replace(/_|l$/gi, ""), /l$/i.test(text) ? named("long") : INT);
  return type === "null_literal" ? literal(text) : builder.value("result", undefined);
}

/** Walks down the left side in a loop, since a concatenation can have thousands of terms. */
function evaluateBinary(builder: Builder, node: Syntax): Operand {
  const symbol = node.field("operator")?.type;
  if (isJunction(symbol)) return evaluateJunction(builder, node, symbol);
  const chain: Syntax[] = [];
  let first: Syntax | undefined = node;
  for (; first?.type === node.type && !isJunction(first.field("operator")?.type); first = first.field("left")) {
    chain.push(first);
  }
  return chain.reduceRight<Operand>(
    (left, link) => {
      const operator = link.field("operator") ?? link;
      return applyBinary(builder, operator.type, left, evaluate(builder, link.field("right")), operator);
    },
    evaluate(builder, first),
  );
}

function evaluateUnary(builder: Builder, node: Syntax): Operand {
  const operator = node.field("operator") ?? node;
  const operand = evaluate(builder, node.field("operand"));
  if (operator.type === "!") return negate(operand, operator);
  if (operator.type === "+") return operand;
  const value = builder.compute(operand);
  const integer = operator.type === "-" ? integerOf(value.data) : undefined;
  if (integer !== undefined) return builder.constant("literal", String(-integer), value.type);
  const step = builder.action(operator.type, operator, value.sink);
  builder.connect(step, "para0", value, "read");
  return builder.definePure(step, value.type);
}

function evaluateAssignment(builder: Builder, node: Syntax): Operand {
  const isUpdate = node.type === "update_expression";
  const operator = (isUpdate ? (node.child("++") ?? node.child("--")) : node.field("operator")) ?? node;
  const target = (isUpdate ? node.children.find((child) => child !== operator) : node.field("left")) ?? operator;
  let previous: Operand | undefined;
  const assigned = assign(builder, target, operator, (read, type) => {
    if (operator.type === "=") return evaluate(builder, node.field("right"), type);
    previous = read();
    const right = isUpdate ? builder.constant("literal", "1", INT) : evaluate(builder, node.field("right"));
    return applyBinary(builder, operator.type.slice(0, -1), previous, right, operator);
  });
  return isUpdate && previous && operator.start > target.start ? previous : assigned;
}

/** A cast gives the very same value, now known to have one more type. */
function evaluateCast(builder: Builder, node: Syntax): Value {
  const type = builder.scope.resolve(node.field("type"));
  const value = valueOf(builder, node.field("value"), type);
  // After a test for that class it does nothing, and a pattern would say the same without it.
  if (type && isTestedFor(builder.flows.guard, value.data, type)) {
    narrow(value.data, type);
    return { ...value, type };
  }
  const step = builder.action(Label.cast, node.field("type") ?? node);
  if (type) step.node.declaringType = type;
  builder.connect(step, "para0", value, undefined);
  narrow(value.data, type);
  step.sink.standFor(value.sink);
  return { data: value.data, type, sink: step.sink };
}

function isTestedFor(innermost: Guard, data: DataNode, type: JavaType): boolean {
  let guard: Guard | undefined = innermost;
  for (let steps = 0; guard && steps < MAX_GUARDS_OF_CAST; steps++, guard = guard.parent) {
    const [test] = (guard.outcome && guard.test && inputOf(guard.test, "cond")?.definitions) || [];
    if (test?.label === Label.instanceOf && test.declaringType?.name === type.name && inputOf(test, "para0") === data)
      return true;
  }
  return false;
}

function evaluateInstanceOf(builder: Builder, node: Syntax): Value {
  const value = valueOf(builder, node.field("left"));
  const pattern = node.field("pattern");
  const written = node.field("right") ?? pattern?.children[0];
  const type = builder.scope.resolve(written);
  const step = builder.action(Label.instanceOf, written ?? node);
  if (type) step.node.declaringType = type;
  builder.connect(step, "para0", value, "tested");
  const name = node.field("name");
  if (name) {
    narrow(value.data, type);
    builder.variables.declare(name.text, type, value);
  }
  if (pattern) bindPattern(builder, pattern, value);
  return builder.definePure(step, BOOLEAN);
}

function evaluateIndex(builder: Builder, node: Syntax): Value {
  const [array, index] = [valueOf(builder, node.field("array")), valueOf(builder, node.field("index"))];
  const step = builder.action(Label.index, node.field("index") ?? node);
  builder.connect(step, "recv", array, "dereferenced");
  builder.connect(step, "para0", index, "read");
  const [type, element] = [elementType(array.type), currentElement(builder, step.node)];
  return element ? builder.define(step, type, element) : builder.definePure(step, type);
}

function evaluateNewArray(builder: Builder, node: Syntax, expected: JavaType | undefined): Value {
  const isBare = node.type === "array_initializer";
  const type = isBare ? expected : arrayOf(builder.scope.resolve(node.field("type")) ?? UNKNOWN, dimensionsOf(node));
  const sizes = node
    .fields("dimensions")
    .flatMap((size) => (size.type === "dimensions_expr" ? size.children.slice(-1) : []));
  const elements = (isBare ? node : node.field("value"))?.children ?? [];
  const values = [...sizes, ...elements].map((part) => valueOf(builder, part, elementType(type)));
  const step = builder.action(Label.newArray, node.field("type") ?? { start: node.start, end: node.start + 1 });
  values.forEach((value, i) => {
    builder.connect(step, `para${i}`, value, "read");
  });
  return builder.define(step, type);
}
