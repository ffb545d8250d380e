import { declaredBy } from "../../../java/syntax/declarations.js";
import { functionalMethod } from "../../../java/types/functional.js";
import { type Syntax, withoutParentheses } from "../../../java/syntax/syntax.js";
import { elementType } from "../../../java/types/types.js";
import { variableNamedBy } from "../access.js";
import type { Builder, Step } from "../builder.js";
import { resolve } from "../calls.js";
import { branch } from "../conditions.js";
import { valueOf } from "../expressions.js";
import type { Flow } from "./flows.js";
import { type DataNode, Label, type Region } from "../../graph.js";
import { isPipeline, type Loop, recogniseIteration } from "./iteration.js";
import { type Jumps, withJumps } from "./jumps.js";
import { applyFunction, parametersFor } from "../lambdas.js";
import { integerOf } from "../operators.js";
import { buildStatement, keywordOf } from "./statements.js";
import { addMember, type Value } from "../values.js";
import type { JavaVariable } from "../variables.js";

/** Builds one pass, and returns the path on which the loop ends by itself. */
type Pass = (loop: Loop, region: Region, jumps: Jumps) => Flow;

export function buildLoop(builder: Builder, node: Syntax, labels: readonly string[]): void {
  builder.variables.inScope(() => {
    for (const init of node.fields("init")) buildStatement(builder, init);
    const source = node.type === "enhanced_for_statement" ? valueOf(builder, node.field("value")) : undefined;
    const step = builder.action(Label.loop, keywordOf(node));
    const pass = source ? elementPass(builder, node, source) : conditionalPass(builder, node);
    repeat(builder, step, node, labels, pass);
  });
}

/** `source.forEach(…)` is one more way to write a loop. */
export function buildForEachCall(builder: Builder, source: Value, name: Syntax, body: Syntax): Value {
  const consumer = resolve({ receiver: source }, name.text, [undefined])[0]?.parameters[0];
  const step = builder.action(Label.loop, name);
  builder.connect(step, "recv", source, "dereferenced");
  repeat(builder, step, body, [], (_, region) => {
    const [first, ...others] =
      parametersFor(builder, functionalMethod(consumer, 1) ?? functionalMethod(consumer, 2)) ?? [];
    const start = builder.flows.save();
    region.entry = start.guard;
    const element = isPipeline(source.data)
      ? builder.value("parameter", first?.type)
      : builder.define(step, first?.type);
    applyFunction(builder, body, [element, ...others], true);
    return start;
  });
  return builder.value("result", undefined);
}

function repeat(builder: Builder, step: Step, node: Syntax, labels: readonly string[], pass: Pass): void {
  const { flows } = builder;
  const { guard } = flows;
  const loop: Loop = { step, carried: [] };
  const carried = assignedVariables(builder, node).map((variable): [JavaVariable, Value] => {
    const [merged, initial] = [builder.value("merge", variable.type), flows.read(variable)];
    merged.data.mergedAt = step.node.block;
    if (initial) addMember(merged, builder.compute(initial));
    builder.variables.assign(variable, merged);
    if (!variable.isField && !steersLoop(node, variable)) loop.carried.push(merged);
    return [variable, merged];
  });

  builder.loops.push(loop);
  const exits: Flow[] = [];
  const { breaks } = withJumps(builder, { kind: "loop", labels }, (jumps) => {
    builder.inRegion(step.node, (region) => {
      step.node.body = region;
      exits.push(pass(loop, region, jumps));
    });
  });
  builder.loops.pop();
  builder.finishedLoops.push(loop);
  for (const [variable, merged] of carried) {
    const last = flows.read(variable);
    if (last) addMember(merged, builder.compute(last));
  }
  flows.leaveFor(step.node.block);
  flows.resume({ ...flows.join([...exits, ...breaks]), guard });
}

function elementPass(builder: Builder, node: Syntax, source: Value): Pass {
  return ({ step }, region, jumps) => {
    builder.connect(step, "recv", source, "dereferenced");
    const start = builder.flows.save();
    for (const declared of declaredBy(node)) {
      const type = builder.scope.typeOf(declared) ?? elementType(source.type);
      builder.variables.declare(declared.name, type, builder.define(step, type));
    }
    buildBody(builder, node, region, jumps);
    return start;
  };
}

function conditionalPass(builder: Builder, node: Syntax): Pass {
  const { flows } = builder;
  const condition = node.field("condition");
  return (loop, region, jumps) => {
    const test = (): Flow => {
      if (!condition || withoutParentheses(condition).type === "true") return { ...flows.save(), reachable: false };
      const firstNode = builder.nodes.length;
      const { whenTrue, whenFalse } = branch(builder, condition);
      flows.resume(whenTrue);
      if (node.type !== "do_statement") loop.step.node.entered = whenTrue.block;
      const actions = builder.nodes.slice(firstNode).filter((added) => added.kind === "action");
      recogniseIteration(builder, loop, actions, countersOf(builder, node));
      return whenFalse;
    };
    const exit = node.type === "do_statement" ? undefined : test();
    if (exit?.reachable === false) jumps.endless = region;
    buildBody(builder, node, region, jumps);
    for (const update of node.fields("update")) buildStatement(builder, update);
    return exit ?? test();
  };
}

function buildBody(builder: Builder, node: Syntax, region: Region, jumps: Jumps): void {
  const { flows } = builder;
  const guard = (region.entry = flows.guard);
  buildStatement(builder, node.field("body"));
  flows.resume({ ...flows.join([flows.save(), ...jumps.continues]), guard });
}

/** The variables that go up by one from zero. */
function countersOf(builder: Builder, node: Syntax): DataNode[] {
  const increments = node.type === "for_statement" ? node.fields("update") : (node.field("body")?.children ?? []);
  return increments.flatMap(({ text }) => {
    const [, before, after] = /^(?:(\w+)\s*(?:\+\+|\+=\s*1)|\+\+(\w+));?$/.exec(text) ?? [];
    const variable = builder.variables.local(before ?? after ?? "");
    const counter = variable && builder.compute(builder.variables.read(variable)).data;
    return counter?.merges[0] && integerOf(counter.merges[0]) === 0 ? [counter] : [];
  });
}

function assignedVariables(builder: Builder, loop: Syntax): JavaVariable[] {
  const nodes = loop.descendants(({ type, role }) => type !== "class_body" && role !== "init");
  const ownNames = new Set(
    nodes.flatMap((node) => (node.role === "init" ? [] : declaredBy(node))).map(({ name }) => name),
  );
  const variables = nodes.flatMap((node) => {
    const isUpdate = node.type === "update_expression";
    if (!isUpdate && node.type !== "assignment_expression") return [];
    const target = isUpdate ? node.children.find(({ type }) => type !== "++" && type !== "--") : node.field("left");
    return target && !ownNames.has(target.text) ? (variableNamedBy(builder, target) ?? []) : [];
  });
  return [...new Set(variables)];
}

/** Changing a variable of the loop's own header is no effect of the loop. */
function steersLoop(loop: Syntax, { name }: JavaVariable): boolean {
  return [...loop.fields("condition"), ...loop.fields("update")].some(({ text }) =>
    text.split(/[^\w$]+/).includes(name),
  );
}
