import { declaredBy, TYPE_DECLARATIONS } from "../../../java/syntax/declarations.js";
import type { Span } from "../../../java/syntax/parse.js";
import type { Syntax } from "../../../java/syntax/syntax.js";
import { idioms } from "../../../java/types/idioms.js";
import { arrayOf } from "../../../java/types/types.js";
import type { Builder } from "../builder.js";
import { capture, evaluateConstructorCall } from "../calls.js";
import { branch } from "../conditions.js";
import { buildTry, closingAfter } from "./exceptions.js";
import { evaluate, valueOf } from "../expressions.js";
import type { Flow } from "./flows.js";
import { Label } from "../../graph.js";
import { findJumps, jumpTo, withJumps } from "./jumps.js";
import { buildLoop } from "./loops.js";
import { buildSwitch } from "./switches.js";
import type { Operand, Value } from "../values.js";

const LOOPS = new Set(["for_statement", "enhanced_for_statement", "while_statement", "do_statement"]);

const STATEMENTS: Record<string, (builder: Builder, node: Syntax) => void> = {
  block: buildBlock,
  constructor_body: buildBlock,
  local_variable_declaration: declareLocals,
  expression_statement: (builder, node) => {
    buildStatement(builder, node.children[0]);
  },
  explicit_constructor_invocation: evaluateConstructorCall,
  method_invocation: (builder, node) => {
    // After other statements, `super(…)` is parsed as a method's call.
    if (["this", "super"].includes(node.field("name")?.text ?? "")) evaluateConstructorCall(builder, node);
    else evaluate(builder, node);
  },
  if_statement: buildIf,
  switch_expression: (builder, node) => buildSwitch(builder, node, false),
  try_statement: buildTry,
  try_with_resources_statement: buildTry,
  synchronized_statement: (builder, node) => {
    buildSynchronized(builder, keywordOf(node), valueOf(builder, node.children[0]), node.field("body"));
  },
  assert_statement: buildAssert,
  labeled_statement: buildLabeled,
  return_statement: buildReturn,
  throw_statement: buildThrow,
  break_statement: buildBreak,
  continue_statement: buildContinue,
  yield_statement: buildYield,
};

export function buildStatement(builder: Builder, node: Syntax | undefined): void {
  if (!node) return;
  builder.descend();
  const build = STATEMENTS[node.type];
  if (build) build(builder, node);
  else if (LOOPS.has(node.type)) buildLoop(builder, node, []);
  else if (TYPE_DECLARATIONS.has(node.type)) capture(builder, builder.action(Label.lambda, keywordOf(node)), node);
  else evaluate(builder, node);
  builder.ascend();
}

export function keywordOf({ start, text }: Syntax): Span {
  return { start, end: start + Math.max(1, text.search(/\W|$/)) };
}

export function buildSynchronized(builder: Builder, at: Span, lock: Value, body: Syntax | undefined): void {
  const step = builder.action(Label.synchronized, at);
  builder.connect(step, "recv", lock, "dereferenced");
  builder.inRegion(step.node, () => {
    buildStatement(builder, body);
  });
}

export function returnValue(builder: Builder, operand: Operand | undefined, at: Syntax): void {
  const value = operand && builder.compute(operand);
  const step = builder.action(Label.return, keywordOf(at));
  if (value) builder.connect(step, "para0", value, "escapes");
}

function buildBlock(builder: Builder, node: Syntax): void {
  builder.variables.inScope(() => {
    buildSequence(builder, node.children);
  });
}

/** Lombok's `@Cleanup` puts the rest of the block into a `try`. */
function buildSequence(builder: Builder, statements: readonly Syntax[]): void {
  for (const [i, statement] of statements.entries()) {
    buildStatement(builder, statement);
    const annotation =
      statement.type === "local_variable_declaration" && lombokAnnotation(statement, idioms().lombok.cleanup);
    if (!annotation) continue;
    const method = annotation.field("arguments")?.text.match(/"(\w+)"/)?.[1];
    const resources = declaredBy(statement).flatMap(({ name }) => builder.variables.local(name) ?? []);
    const values = resources.map((variable) => builder.compute(builder.variables.read(variable)));
    builder.descend();
    closingAfter(builder, annotation, method, () => {
      buildSequence(builder, statements.slice(i + 1));
      return values.map((value) => [value, annotation]);
    });
    builder.ascend();
    return;
  }
}

/** Other libraries have annotations of the same names, so the file must mention Lombok. */
export function lombokAnnotation(declaration: Syntax, names: readonly string[]): Syntax | undefined {
  const annotation = declaration
    .child("modifiers")
    ?.children.find((modifier) => names.some((name) => modifier.field("name")?.text.replace(/^lombok\./, "") === name));
  let root = annotation;
  while (root?.parent) root = root.parent;
  return root?.text.includes("lombok.") ? annotation : undefined;
}

function declareLocals(builder: Builder, node: Syntax): void {
  for (const { name, type, dimensions, value } of declaredBy(node)) {
    const element = builder.scope.resolve(type);
    const declared = element && arrayOf(element, dimensions);
    builder.variables.declare(name, declared, value && evaluate(builder, value, declared));
  }
}

/** Follows `else if` in a loop, since such chains can be thousands long. */
function buildIf(builder: Builder, node: Syntax): void {
  const { flows } = builder;
  const ends: Flow[] = [];
  let rest: Syntax | undefined = node;
  for (; rest?.type === "if_statement"; rest = rest.field("alternative")) {
    const { whenTrue, whenFalse } = branch(builder, rest.field("condition"));
    flows.resume(whenTrue);
    buildStatement(builder, rest.field("consequence"));
    ends.push(flows.save());
    flows.resume(whenFalse);
  }
  buildStatement(builder, rest);
  flows.resume(flows.join([...ends, flows.save()]));
}

function buildAssert(builder: Builder, node: Syntax): void {
  const [condition, message] = node.children;
  const { whenTrue, whenFalse } = branch(builder, condition);
  builder.flows.resume(whenFalse);
  if (message) valueOf(builder, message).sink.record("read");
  builder.flows.resume(whenTrue);
}

function buildLabeled(builder: Builder, node: Syntax): void {
  const [label, body] = node.children;
  const labels = [label?.text ?? ""];
  if (body && LOOPS.has(body.type)) {
    buildLoop(builder, body, labels);
    return;
  }
  const { breaks } = withJumps(builder, { kind: "label", labels }, () => {
    buildStatement(builder, body);
  });
  builder.flows.resume(builder.flows.join([builder.flows.save(), ...breaks]));
}

function buildReturn(builder: Builder, node: Syntax): void {
  const [result] = node.children;
  const lambda = findJumps(builder, ({ kind }) => kind === "lambda");
  const expected = lambda ? undefined : builder.scope.resolve(builder.method.syntax.field("type"));
  if (!lambda?.isLoopBody) returnValue(builder, result && evaluate(builder, result, expected), node);
  const flow = jumpTo(builder, lambda);
  if (lambda) lambda.continues.push(flow);
  else if (flow.reachable) flow.block.next.push(builder.paths.routine.exit);
}

function buildThrow(builder: Builder, node: Syntax): void {
  const exception = valueOf(builder, node.children[0]);
  const step = builder.action(Label.throw, keywordOf(node));
  builder.connect(step, "para0", exception, "escapes");
  step.node.block.thrownTo = builder.paths.catcher;
  builder.flows.leave();
}

function buildBreak(builder: Builder, node: Syntax): void {
  const label = node.children[0]?.text;
  const target = findJumps(builder, ({ kind, labels }) => (label ? labels.includes(label) : kind !== "label"));
  const { guard } = builder.flows;
  const endless = target?.breaks.length === 0 ? target.endless : undefined;
  // The first way out of `while (true)` is that loop's condition.
  if (endless && guard.test && guard.parent === endless.entry) endless.exitTest = guard.test;
  else if (target?.kind === "loop") builder.action(Label.break, keywordOf(node));
  const flow = jumpTo(builder, target);
  target?.breaks.push(flow);
}

function buildContinue(builder: Builder, node: Syntax): void {
  const label = node.children[0]?.text;
  const target = findJumps(builder, ({ kind, labels }) => kind === "loop" && (!label || labels.includes(label)));
  const flow = jumpTo(builder, target);
  target?.continues.push(flow);
}

function buildYield(builder: Builder, node: Syntax): void {
  const result = evaluate(builder, node.children[0]);
  const target = findJumps(builder, ({ results }) => results !== undefined);
  const flow = jumpTo(builder, target);
  target?.results?.push(result);
  target?.breaks.push(flow);
}
