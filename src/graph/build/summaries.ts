// What a helper does on every path, and what all callers of a private method have done, entered as implicit actions.

import { attachments } from "../../support/attachments.js";
import { kindOf } from "../../java/method-traits.js";
import type { JavaMethod } from "../../java/method.js";
import { parametersOf } from "../../java/syntax/declarations.js";
import type { Span } from "../../java/syntax/parse.js";
import { idioms } from "../../java/types/idioms.js";
import type { Callee } from "../../java/types/overloads.js";
import { BOOLEAN, isSubtype } from "../../java/types/types.js";
import { UnreadableSource } from "../../source/errors.js";
import { type ActionNode, type DataNode, type Graph, isCall, Label } from "../graph.js";
import { holdsIn, isOrdered, isReachable } from "../order.js";
import { isLocked } from "../surroundings.js";
import { thisValue } from "./access.js";
import { buildGraph } from "./build.js";
import type { Builder } from "./builder.js";
import { closeWrapped } from "./call-idioms.js";
import { assume } from "./conditions.js";
import { negate, type Operand, UseSink, type Value } from "./values.js";

/** An action of another method that has certainly run, and for a test, with which outcome. */
interface Fact {
  action: ActionNode;
  outcome: boolean | undefined;
}

/** These keep a graph linear in its method's size. */
const MAX_FACTS = 12;
export const MAX_HELPER_CHARACTERS = 2500;
const MAX_CALLER_CHARACTERS = 20_000;
const MAX_CALLS = 8;

const TESTS = new Set<string>([Label.nullCheck, Label.comparison, Label.instanceOf]);
const graphs = attachments<JavaMethod, (Graph | null | undefined)[]>();
const summaries = attachments<Graph, Fact[]>();

/** Returns whether the body of the helper was in sight. */
export function enterHelper(builder: Builder, call: ActionNode, callee: Callee, args: Operand[]): boolean {
  if (!callee.owner.source || callee.facts.varargs || !builder.mayLookDeeper()) return false;
  const isOwn = builder.variables.classes.some(({ type }) => isSubtype(type, callee.owner.name));
  const helper = isOwn || callee.owner.source.scope === builder.scope ? callee.facts.declaration?.() : undefined;
  const graph = helper && helper.text.length <= MAX_HELPER_CHARACTERS && graphOf(helper, builder.depth - 1);
  if (!graph) return false;

  const parameters = parametersOf(helper.syntax).map(({ name }) => name);
  const argumentFor = ({ origin, name = "" }: DataNode): Operand | undefined =>
    origin === "parameter" ? args[parameters.indexOf(name)] : undefined;
  replay(builder, summaryOf(graph), argumentFor, call, "helper");
  // A helper that only throws is a `throw`, unless a subclass is meant to replace it.
  const isFinal = ["private", "static", "final"].some((modifier) => helper.syntax.hasModifier(modifier));
  if (isFinal && !isReachable(graph, graph.routine.exit)) builder.flows.leave();
  return true;
}

export function enterFromCallers(builder: Builder): void {
  const { method } = builder;
  const calls = callsOf(method);
  const [first, ...others] = calls;
  if (!first) return;
  builder.graph.isCalledUnderLock = calls.every(isLocked);

  const elsewhere = others.map((call) => new Set(factsBefore(call).map((fact) => keyOf(fact, call))));
  const shared = factsBefore(first).filter((fact) => elsewhere.every((keys) => keys.has(keyOf(fact, first))));
  const parameters = parametersOf(method.syntax).map(({ name }) => builder.variables.local(name));
  const parameterFor = (data: DataNode): Operand | undefined => {
    const variable = parameters[positionOf(data, first)];
    return variable && builder.variables.read(variable);
  };
  replay(builder, shared.slice(-MAX_FACTS), parameterFor, method.syntax.field("name") ?? method.syntax, "caller");
}

export function graphOf(method: JavaMethod, depth: number): Graph | undefined {
  const byDepth = graphs.get(method) ?? [];
  graphs.set(method, byDepth);
  try {
    // Most helpers call no others, and so have the same graph at every depth.
    if (byDepth[depth] === undefined) byDepth[depth] = byDepth.find((graph) => graph?.isSelfContained);
    if (byDepth[depth] === undefined) byDepth[depth] = method.syntaxErrorLine ? null : buildGraph(method, depth);
  } catch (error) {
    if (!(error instanceof UnreadableSource)) throw error;
    byDepth[depth] = null;
  }
  return byDepth[depth] ?? undefined;
}

function summaryOf(graph: Graph): Fact[] {
  let facts = summaries.get(graph);
  if (!facts) {
    const [entry] = graph.actions;
    const ran = (action: ActionNode): boolean => entry !== undefined && isOrdered(entry, "leads-to", action);
    facts = factsAmong(graph, ran, (test, outcome) => holdsIn(test, outcome, graph.routine.exit));
    // What it does with its arguments comes first in importance.
    const isOnParameter = ({ action }: Fact): boolean => action.inputs.some(({ data }) => data.origin === "parameter");
    const kept = new Set([...facts.filter(isOnParameter), ...facts].slice(0, MAX_FACTS));
    summaries.set(graph, (facts = facts.filter((fact) => kept.has(fact))));
  }
  return facts;
}

/** Only what is about the arguments or the fields can matter to the method that is called. */
function factsBefore(call: ActionNode): Fact[] {
  const holds = (test: ActionNode, outcome: boolean): boolean =>
    isOrdered(test, outcome ? "if-true" : "if-false", call);
  return factsAmong(call.graph, (action) => action.id < call.id && isOrdered(action, "precedes", call), holds).filter(
    ({ action }) => action.inputs.length === 0 || action.inputs.some(({ data }) => nameFor(data, call) !== undefined),
  );
}

function factsAmong(
  { actions, routine }: Graph,
  ran: (action: ActionNode) => boolean,
  holds: (test: ActionNode, outcome: boolean) => boolean,
): Fact[] {
  return actions.flatMap((action) => {
    const isTest = TESTS.has(action.label);
    if (action.routine !== routine || !(isTest || isCall(action.label))) return [];
    const outcome = [true, false].find((each) => holds(action, each));
    return outcome !== undefined || (!isTest && ran(action)) ? [{ action, outcome }] : [];
  });
}

/** Every call of a private method, or none if one of them is out of sight. */
export function callsOf(method: JavaMethod): ActionNode[] {
  const { file, name, syntax } = method;
  const calls: ActionNode[] = [];
  for (const offset of mentionsOf(method)) {
    const caller = file.methodAt(offset);
    if (!caller || caller.file.commentAt(offset) !== undefined) continue;
    const graph = caller.text.length <= MAX_CALLER_CHARACTERS ? graphOf(caller, 1) : undefined;
    if (!graph) return [];
    const call = graph.actionsByLabel.get(name)?.find(({ start, implicit }) => start === offset && !implicit);
    if (call?.arity !== parametersOf(syntax).length) continue;
    if (call.inputs.some(({ label, data }) => label === "recv" && data.origin !== "this")) return [];
    calls.push(call);
  }
  return calls;
}

const CALLED = /(?<=::\s*)[\w\xa1-\uffff]+|\b[\w\xa1-\uffff]+(?=\s*\()/y;

/** Where the rest of its file may call or refer to a private method. None, if there are too many to follow. */
export function mentionsOf(method: JavaMethod): number[] {
  const { file, name, syntax, start, end } = method;
  if (!syntax.hasModifier("private") || kindOf(method) !== "method" || name.includes("$")) return [];
  const offsets: number[] = [];
  for (let at = file.text.indexOf(name); at >= 0; at = file.text.indexOf(name, at + 1)) {
    CALLED.lastIndex = at;
    if ((at < start || at >= end) && CALLED.exec(file.text)?.[0] === name && offsets.push(at) > MAX_CALLS) return [];
  }
  return offsets;
}

function positionOf(data: DataNode, call: ActionNode): number {
  const input = call.inputs.find(({ label, data: arg }) => arg === data && label.startsWith("para"));
  return input && data.value === undefined ? Number(input.label.slice("para".length)) : -1;
}

/** What a caller's value is called, as the method that it calls can know it. */
function nameFor(data: DataNode, call: ActionNode): string | undefined {
  if (positionOf(data, call) >= 0) return `#${positionOf(data, call)}`;
  if (data.origin === "field" || data.origin === "this") return data.origin === "this" ? "this" : data.name;
  const [definition] = data.definitions;
  const source = definition?.arity === 0 ? definition.inputs[0]?.data : undefined;
  const owner = source && source.id < data.id && source.definitions.length === 0 ? nameFor(source, call) : undefined;
  return owner && `${owner}.${definition?.label ?? ""}`;
}

function keyOf({ action, outcome }: Fact, call: ActionNode): string {
  const inputs = action.inputs.map(({ label, data }) => `${label}=${nameFor(data, call) ?? data.value ?? ""}`);
  return [action.label, action.operator, action.declaringType?.name, outcome, ...inputs].join(" ");
}

/** `given` has the values that the two methods pass between them. Fields and constants are the same in both. */
function replay(
  builder: Builder,
  facts: readonly Fact[],
  given: (data: DataNode) => Operand | undefined,
  at: Span,
  implicit: "helper" | "caller",
): void {
  const values = new Map<DataNode, Value>();
  const translate = (data: DataNode): Value => {
    const [operand, type] = [given(data), data.types[0]];
    if (operand) return builder.compute(operand);
    if (data.origin === "this") return thisValue(builder);
    if (data.origin === "field" && data.name)
      return builder.compute(builder.variables.read(builder.variables.field(data.name)));
    const isConstant = data.origin === "literal" || data.origin === "constant";
    return isConstant
      ? builder.constant(data.origin as "literal", data.value ?? "", type)
      : builder.value("result", type);
  };
  for (const { action, outcome } of facts) {
    const inputs = action.inputs.map(({ label, data }) => {
      if (!values.has(data)) values.set(data, translate(data));
      return [label, values.get(data) ?? translate(data)] as const;
    });
    const step = builder.action(action.label, at);
    const { arity, operator, declaringType, callee, viaSuper, result } = action;
    Object.assign(step.node, { implicit, arity, operator, declaringType, callee, viaSuper });
    for (const [label, value] of inputs) builder.connect(step, label, { ...value, sink: new UseSink() }, undefined);
    for (const use of action.uses) step.sink.record(use);
    if (arity === 0 && action.label === idioms().close) closeWrapped(builder, step);
    if (!result && outcome === undefined) continue;

    const value = builder.define(step, result?.types[0] ?? BOOLEAN);
    if (result) values.set(result, value);
    if (outcome !== undefined) assume(builder, outcome ? value : negate(value, builder.method.syntax), at);
  }
}
