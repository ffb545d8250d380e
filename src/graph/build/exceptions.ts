import { declaredBy } from "../../java/syntax/declarations.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import type { Builder } from "./builder.js";
import { closeImplicitly } from "./call-idioms.js";
import { valueOf } from "./expressions.js";
import { type Flow, narrowed } from "./flows.js";
import { type ActionNode, type Handlers, Label } from "../graph.js";
import { buildStatement, keywordOf } from "./statements.js";
import { addType, type Operand, type Value } from "./values.js";
import type { JavaVariable } from "./variables.js";

export function buildTry(builder: Builder, node: Syntax): void {
  const { flows } = builder;
  const start = flows.save();
  const firstAssignment = flows.assignments.length;
  /** An exception can come before or after any assignment since the `try` began. */
  const interrupted = (): Flow => {
    const assigned = new Map<JavaVariable, Operand[]>();
    for (const [variable, operand] of flows.assignments.slice(firstAssignment)) {
      const initial = start.values.get(variable) ?? variable.initial;
      if (!assigned.has(variable)) assigned.set(variable, initial ? [initial] : []);
      assigned.get(variable)?.push(operand);
    }
    const values = new Map(start.values);
    for (const [variable, operands] of assigned)
      if (variable.inScope) values.set(variable, flows.merge(operands, variable.type));
    return { ...start, values };
  };

  const clauses = node.children.filter(({ type }) => type === "catch_clause");
  const handlers: Handlers = { clauses: [], parent: builder.handlers };
  if (clauses.length > 0) builder.handlers = handlers;
  builder.variables.inScope(() => {
    buildProtected(builder, node, start);
  });
  builder.handlers = handlers.parent;

  const ends = [flows.save()];
  const thrown = clauses.length > 0 ? interrupted() : start;
  for (const clause of clauses) {
    flows.resume(thrown);
    handlers.clauses.push(buildCatch(builder, clause));
    ends.push(flows.save());
  }
  const end = flows.join(ends);

  const cleanup = node.child("finally_clause");
  if (!cleanup) {
    flows.resume(end);
    return;
  }
  flows.resume(interrupted());
  const firstCleanup = flows.assignments.length;
  builder.inRegion(builder.action(Label.finally, keywordOf(cleanup)).node, () => {
    buildStatement(builder, cleanup.child("block"));
  });
  const cleaned = flows.save();
  const values = new Map(end.values);
  for (const [variable, operand] of flows.assignments.slice(firstCleanup)) {
    values.set(variable, cleaned.values.get(variable) ?? operand);
  }
  flows.resume({ guard: end.guard, values, reachable: end.reachable && cleaned.reachable });
}

/** Resources are closed in a `finally` of their own, inside the `try`. */
function buildProtected(builder: Builder, node: Syntax, start: Flow): void {
  const resources = (node.field("resources")?.children ?? []).map((resource): [Value, Syntax] => {
    const [declared] = declaredBy(resource);
    const value = valueOf(builder, declared ? declared.value : resource.children[0]);
    if (declared) builder.variables.declare(declared.name, builder.scope.resolve(declared.type), value);
    return [value, resource.field("name") ?? resource];
  });
  buildStatement(builder, node.field("body"));
  if (resources.length === 0) return;

  const end = builder.flows.save();
  builder.flows.resume(start);
  builder.inRegion(builder.action(Label.finally, keywordOf(node)).node, () => {
    for (const [value, name] of resources.reverse()) closeImplicitly(builder, value, name);
  });
  builder.flows.resume(end);
}

function buildCatch(builder: Builder, clause: Syntax): ActionNode {
  const parameter = clause.child("catch_formal_parameter");
  const types = (parameter?.child("catch_type")?.children ?? []).flatMap((type) => builder.scope.resolve(type) ?? []);
  const step = builder.action(Label.catch, keywordOf(clause));
  const exception = builder.define(step, types[0]);
  for (const type of types) addType(exception.data, type);
  step.node.caught = types;
  // No share of the paths is expected to come through a handler.
  builder.flows.resume(narrowed(builder.flows.save(), { share: 0 }));
  builder.variables.inScope(() => {
    builder.variables.declare(parameter?.field("name")?.text ?? "_", types[0], exception);
    builder.inRegion(step.node, () => {
      buildStatement(builder, clause.field("body"));
    });
  });
  return step.node;
}
