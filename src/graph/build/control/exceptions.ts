import { declaredBy } from "../../../java/syntax/declarations.js";
import type { Span } from "../../../java/syntax/parse.js";
import { THROWABLE } from "../../../java/types/types.js";
import type { Syntax } from "../../../java/syntax/syntax.js";
import type { Builder } from "../builder.js";
import { releaseImplicitly } from "../call-idioms.js";
import { valueOf } from "../expressions.js";
import { type Flow, narrowed } from "./flows.js";
import { type ActionNode, type Handlers, Label } from "../../graph.js";
import { buildStatement, keywordOf } from "./statements.js";
import { addType, type Operand, type Value } from "../values.js";
import type { JavaVariable } from "../variables.js";

/** No code is expected to go on after an `Error`. */
const CATCH_ALL = [THROWABLE, "java.lang.Exception"];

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

  const statement = builder.action(Label.try, keywordOf(node)).node;
  const cleanup = node.child("finally_clause");
  if (!cleanup) {
    buildHandled(builder, node, statement, interrupted);
    return;
  }
  let [end, cleaned, firstCleanup] = [start, start, 0];
  const block = builder.paths.withCleanup(
    () => {
      buildHandled(builder, node, statement, interrupted);
      end = flows.save();
    },
    (entry) => {
      flows.resume({ ...interrupted(), block: entry });
      firstCleanup = flows.assignments.length;
      const step = builder.action(Label.finally, keywordOf(cleanup));
      step.node.clauseOf = statement;
      builder.inRegion(step.node, () => {
        buildStatement(builder, cleanup.child("block"));
      });
      cleaned = flows.save();
    },
  );
  const values = new Map(end.values);
  for (const [variable, operand] of flows.assignments.slice(firstCleanup)) {
    values.set(variable, cleaned.values.get(variable) ?? operand);
  }
  flows.resume({ guard: end.guard, values, reachable: end.reachable && cleaned.reachable, block });
}

/** Builds some code, and then a `finally` block that closes the resources which that code returns. */
export function closingAfter(
  builder: Builder,
  at: Span,
  method: string | undefined,
  build: () => [resource: Value, name: Span][],
): void {
  const { flows } = builder;
  const start = flows.save();
  let [resources, end]: [[Value, Span][], Flow] = [[], start];
  const block = builder.paths.withCleanup(
    () => {
      resources = build();
      end = flows.save();
    },
    (entry) => {
      flows.resume({ ...start, block: entry });
      builder.inRegion(builder.action(Label.finally, at).node, () => {
        for (const [value, name] of resources.reverse()) releaseImplicitly(builder, value, name, "resource", method);
      });
    },
  );
  flows.resume({ ...end, block });
}

/** The `try` block and its `catch` clauses. */
function buildHandled(builder: Builder, node: Syntax, statement: ActionNode, interrupted: () => Flow): void {
  const { flows, paths } = builder;
  const clauses = node.children.filter(({ type }) => type === "catch_clause");
  if (clauses.length === 0) {
    buildProtected(builder, node);
    return;
  }
  const handlers: Handlers = { clauses: [], parent: builder.handlers };
  const [catcher, dispatch, firstNode] = [paths.catcher, paths.block(), builder.nodes.length];
  [builder.handlers, paths.catcher] = [handlers, dispatch];
  buildProtected(builder, node);
  [builder.handlers, paths.catcher] = [handlers.parent, catcher];
  // Code without a call can throw too, as by dividing by zero.
  if (!throwsSince(builder, firstNode)) Object.assign(statement.block, { thrownTo: dispatch, mayThrow: "anything" });

  const ends = [flows.save()];
  const thrown = { ...interrupted(), block: dispatch };
  for (const clause of clauses) {
    flows.resume(thrown);
    const handler = buildCatch(builder, clause);
    handler.clauseOf = statement;
    handlers.clauses.push(handler);
    ends.push(flows.save());
  }
  const takesAll = handlers.clauses.some(({ caught }) => caught?.some(({ name }) => CATCH_ALL.includes(name)));
  if (!takesAll) dispatch.thrownTo = catcher;
  flows.resume(flows.join(ends));
}

function throwsSince({ nodes }: Builder, firstNode: number): boolean {
  for (let i = firstNode; i < nodes.length; i++) {
    const node = nodes[i];
    if (node?.kind === "action" && node.block.thrownTo) return true;
  }
  return false;
}

/** Resources are closed in a `finally` of their own, inside the `try`. */
function buildProtected(builder: Builder, node: Syntax): void {
  const written = node.field("resources")?.children ?? [];
  const build = (): [Value, Span][] => {
    const resources = written.map((resource): [Value, Span] => {
      const [declared] = declaredBy(resource);
      const value = valueOf(builder, declared ? declared.value : resource.children[0]);
      if (declared) builder.variables.declare(declared.name, builder.scope.resolve(declared.type), value);
      return [value, resource.field("name") ?? resource];
    });
    buildStatement(builder, node.field("body"));
    return resources;
  };
  builder.variables.inScope(() => {
    if (written.length > 0) closingAfter(builder, keywordOf(node), undefined, build);
    else build();
  });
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
