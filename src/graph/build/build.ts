import { declaredBy, parametersOf } from "../../java/syntax/declarations.js";
import { idioms } from "../../java/types/idioms.js";
import type { JavaMethod } from "../../java/method.js";
import { groupBy } from "../../support/collections.js";
import { store, thisValue } from "./access.js";
import { Builder, pureKey } from "./builder.js";
import { evaluateConstructorCall } from "./calls.js";
import { valueOf } from "./expressions.js";
import { type ActionNode, type DataNode, type Graph, isCall, Label } from "../graph.js";
import { buildStatement, buildSynchronized, keywordOf, lombokAnnotation } from "./control/statements.js";
import { enterFromCallers } from "./summaries.js";

const EFFECTS = new Set<string>([Label.store, Label.storeElement, Label.return, Label.throw, Label.break]);

/** Through how many levels of helpers a graph looks. */
export const HELPER_DEPTH = 3;

/**
 * Throws UnreadableSource when the method is past the limits on nesting and size. With a `depth` of 0, the graph
 * rests on no other method's body.
 */
export function buildGraph(method: JavaMethod, depth = HELPER_DEPTH): Graph {
  const builder = new Builder(method, depth);
  buildUnit(builder, depth === HELPER_DEPTH);
  builder.flows.leaveFor(builder.graph.routine.exit);

  const live = liveData(builder);
  const nodes = builder.nodes.filter((node) => node.kind === "action" || live.has(node));
  const actions = nodes.filter((node) => node.kind === "action");
  nodes.forEach((node, id) => {
    node.id = id;
    if (node.kind === "data") node.mergedInto = node.mergedInto.filter((merged) => live.has(merged));
    else if (node.result && !live.has(node.result)) node.result = undefined;
  });
  recordEffects(builder, actions, live);
  return Object.assign(builder.graph, { nodes, actions, actionsByLabel: groupBy(actions, ({ label }) => label) });
}

function buildUnit(builder: Builder, knowsCallers: boolean): void {
  const { syntax } = builder.method;
  builder.action(Label.method, syntax.field("name") ?? keywordOf(syntax));
  if (syntax.type === "enum_constant") {
    evaluateConstructorCall(builder, syntax);
  } else if (syntax.type === "variable_declarator") {
    const declared = syntax.parent && declaredBy(syntax.parent).find(({ value }) => value?.parent === syntax);
    store(
      builder,
      syntax.field("name") ?? syntax,
      valueOf(builder, declared?.value, declared && builder.scope.typeOf(declared)),
    );
  } else {
    for (const parameter of parametersOf(syntax)) {
      const { data, sink } = builder.variables.declareParameter(parameter);
      builder.graph.parameters.push({ data, uses: sink.uses });
    }
    if (knowsCallers) enterFromCallers(builder);
    const body = syntax.type === "block" ? syntax : (syntax.field("body") ?? syntax.child("block"));
    const keyword = syntax.child("modifiers")?.child("synchronized") ?? lombokAnnotation(syntax, idioms().lombok.locks);
    if (keyword) buildSynchronized(builder, keyword, thisValue(builder), body);
    else buildStatement(builder, body);
  }
}

/** The values that some action takes, and the exceptions that handlers receive. */
function liveData({ nodes }: Builder): Set<DataNode> {
  const isLive = (data: DataNode): boolean => data.consumers.length > 0 || data.definitions[0]?.label === Label.catch;
  const live = new Set(nodes.filter((node) => node.kind === "data").filter(isLive));
  for (const data of live) for (const member of data.merges) live.add(member);
  return live;
}

function recordEffects(builder: Builder, actions: readonly ActionNode[], live: Set<DataNode>): void {
  for (const action of actions) {
    const effect = action.region && effectOf(action);
    for (let region = action.region; region && effect; region = region.parent) region.effects.add(effect);
  }
  for (const { step, carried } of builder.finishedLoops) {
    for (const { data } of carried) if (live.has(data)) step.node.body?.effects.add(`local ${data.id}`);
  }
}

/** A call whose result is ignored is made for its effect. The same call again, or a chain on one builder, is one effect. */
function effectOf(action: ActionNode): string | undefined {
  const { label, id, uses } = action;
  if (EFFECTS.has(label)) return `${label} ${id}`;
  if (
    !isCall(label) ||
    action.implicit === "helper" ||
    action.opposes ||
    uses.size > 0 ||
    idioms().iteratorSteps.includes(label)
  )
    return undefined;
  return pureKey(label, action.callee?.isFluent ? action.inputs.slice(0, 1) : action.inputs);
}
