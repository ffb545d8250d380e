import { attachments } from "../../support/attachments.js";
import { getterOf, idioms, isGetterName } from "../../java/types/idioms.js";
import {
  type Argument,
  type Callee,
  calleesOf,
  CONSTRUCTOR,
  isNamesake,
  parameterFor,
} from "../../java/types/overloads.js";
import type { Span } from "../../java/syntax/parse.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { agreedParameter, type CallHints, hintsOf } from "../../java/types/call-hints.js";
import {
  ancestryOf,
  BOOLEAN,
  hasMethod,
  isSubtype,
  type JavaType,
  named,
  nameOf,
  OBJECT,
  UNKNOWN,
} from "../../java/types/types.js";
import { thisValue, typeNamedBy } from "./access.js";
import { type Builder, pureKey, type Step } from "./builder.js";
import { borrows } from "./borrowing.js";
import { applyCallIdioms, closeWrapped, isCloseable, opposeTest, releaseByName } from "./call-idioms.js";
import { evaluate, valueOf } from "./expressions.js";
import { hasAccessorName, isPlainGetter } from "./getters.js";
import { enterHelper } from "./summaries.js";
import { Label, type Region } from "../graph.js";
import { currentElement, isStream } from "./control/iteration.js";
import { evaluateFunction, isFunction, shapeOfFunction } from "./lambdas.js";
import { buildForEachCall } from "./control/loops.js";
import { isLogic, type Operand, type Value } from "./values.js";

/** What a method is called on: an object, or a class. */
export type Target = ({ receiver: Value } | { owner: JavaType }) & CallHints;

/** Walks the chain in a loop, since a builder can have thousands of links. */
export function evaluateCallChain(builder: Builder, node: Syntax, expected?: JavaType): Operand {
  const chain: Syntax[] = [];
  let first: Syntax | undefined = node;
  for (; first?.type === "method_invocation"; first = first.field("object")) chain.push(first);
  let target = first ? targetOf(builder, first) : implicitTarget(builder, chain.at(-1)?.field("name")?.text ?? "");
  for (const link of chain.slice(1).reverse())
    target = {
      receiver: builder.compute(evaluateCall(builder, link, withHints(target, hintsOf(builder.scope, link)))),
    };
  return evaluateCall(builder, node, withHints(target, hintsOf(builder.scope, node, expected)));
}

function withHints(target: Target, { explicit, expected }: CallHints): Target {
  return "owner" in target
    ? { owner: target.owner, explicit, expected }
    : { receiver: target.receiver, explicit, expected };
}

export function targetOf(builder: Builder, object: Syntax): Target {
  const owner = typeNamedBy(builder, object);
  return owner ? { owner } : { receiver: valueOf(builder, object) };
}

export function evaluateNew(builder: Builder, node: Syntax): Value {
  const written = node.field("type") ?? node;
  const outer = node.children.find(
    (child) => child.end <= written.start && !child.type.includes("annotation") && !child.role,
  );
  if (outer) valueOf(builder, outer).sink.record("dereferenced");
  const type = builder.scope.resolve(written);
  const args = evaluateArguments(builder, node, { owner: type ?? UNKNOWN }, CONSTRUCTOR).map((arg) =>
    builder.compute(arg),
  );
  const name = written.type === "generic_type" ? (written.children[0] ?? written) : written;
  const step = construct(builder, type, args, name.children.at(-1) ?? name);
  const body = node.child("class_body");
  if (body) capture(builder, step, body);
  return builder.define(step, type);
}

export function construct(builder: Builder, type: JavaType | undefined, args: Value[], at: Span): Step {
  const step = builder.action(Label.new, at);
  if (type) step.node.declaringType = type;
  builder.paths.mayThrow(step.node.block);
  pass(builder, step, args, resolve({ owner: type ?? UNKNOWN }, CONSTRUCTOR, args));
  for (const { data, sink } of args)
    if (["result", "parameter", "merge"].includes(data.origin) && isCloseable(data)) step.sink.wrapped.push(sink);
  return step;
}

/** `this(…)`, `super(…)`, or the arguments of an enum constant. */
export function evaluateConstructorCall(builder: Builder, node: Syntax): void {
  const parts = [...node.fields("object"), ...(node.field("arguments")?.children ?? [])];
  const args = parts.map((part) => valueOf(builder, part));
  const step = builder.action(Label.constructorCall, node.field("constructor") ?? node.field("name") ?? node);
  pass(builder, step, args, []);
  for (const { sink } of args) sink.record("escapes");
}

/** Links a class declared in the method to the locals that it reads. */
export function capture(builder: Builder, step: Step, body: Syntax): void {
  const names = body
    .descendants()
    .filter(({ type, role }) => type === "identifier" && role !== "name" && role !== "field");
  for (const name of new Set(names.map(({ text }) => text))) {
    const variable = builder.variables.local(name);
    if (variable) builder.connect(step, "capture", builder.compute(builder.variables.read(variable)), "escapes");
  }
}

export function invoke(
  builder: Builder,
  target: Target,
  name: Syntax,
  args: Value[],
): { step: Step; result: Value; callee?: Callee } {
  const label = name.text;
  const receiver = "receiver" in target ? target.receiver : undefined;
  const callees = resolve(target, label, args);
  const [callee] = callees;
  const mayBeGetter = isGetterName(label) || (args.length === 0 && receiver && hasAccessorName(label, callee));
  const step = builder.action(label, name, mayBeGetter ? receiver?.sink : undefined);
  builder.paths.mayThrow(step.node.block, isFallible(label, callee));
  if (receiver) builder.connect(step, "recv", receiver, "dereferenced");
  else if ("owner" in target) step.node.declaringType = target.owner;
  pass(builder, step, args, callees);
  if (args.length === 0 && label === idioms().close) closeWrapped(builder, step);

  const stale = getterOf(label);
  if (stale && receiver) {
    builder.overwrite(pureKey(stale, [{ label: "recv", data: receiver.data }]), builder.value("result", undefined));
  }
  if (receiver && callee?.facts.fluent) {
    step.sink.standFor(receiver.sink);
    return { step, result: { ...receiver, sink: step.sink }, callee };
  }
  const type = step.node.callee?.returnsVoid ? undefined : callee?.returns;
  const element = currentElement(builder, step.node);
  const result =
    mayBeGetter && !element
      ? builder.definePure(step, type, () => isPlainGetter(label, callee))
      : builder.define(step, type, element);
  if (receiver && args.length === 0) opposeTest(builder, step.node, receiver, result);
  return { step, result, callee };
}

/** It declares an exception, or is the project's own and does more than to get or set a value. */
function isFallible(name: string, callee: Callee | undefined): boolean {
  if (!callee) return false;
  const isOwn = callee.facts.declaration !== undefined;
  return callee.facts.throws.length > 0 || (isOwn && !isGetterName(name) && !getterOf(name));
}

function evaluateCall(builder: Builder, node: Syntax, target: Target): Operand {
  const name = node.field("name") ?? node;
  const [only, ...others] = node.field("arguments")?.children ?? [];
  if ("receiver" in target && only && others.length === 0 && isFunction(only) && idioms().forEach.includes(name.text)) {
    return buildForEachCall(builder, target.receiver, name, only);
  }
  const operands = evaluateArguments(builder, node, target, name.text);
  const { step, result, callee } = invoke(
    builder,
    target,
    name,
    operands.map((operand) => builder.compute(operand)),
  );
  if (node.field("object")?.type === "super" || node.child("super")) step.node.viaSuper = true;
  const isHelper = "owner" in target || target.receiver.data.origin === "this";
  const isSeen = isHelper && callee !== undefined && enterHelper(builder, step.node, callee, operands);
  if (!isSeen) releaseByName(builder, name, operands);
  return (isHelper ? applyCallIdioms(builder, step, name, operands) : undefined) ?? result;
}

/** Lambdas come last, since the other arguments help to find their types. */
function evaluateArguments(builder: Builder, node: Syntax, target: Target, name: string): Operand[] {
  const written = node.field("arguments")?.children ?? [];
  // As in `collect(toMap(each -> …))`, whose lambda has its type from the outer call.
  const expectedOf = (arg: Syntax, i: number): JavaType | undefined =>
    arg.field("arguments")?.children.some(isFunction)
      ? agreedParameter(
          resolve(
            target,
            name,
            written.map(() => undefined),
          ),
          i,
        )
      : undefined;
  const plain = written.map((arg, i) => (isFunction(arg) ? undefined : evaluate(builder, arg, expectedOf(arg, i))));
  if (!plain.includes(undefined)) return plain as Operand[];
  const types = written.map((arg, i): Argument => {
    const operand = plain[i];
    return operand ? (isLogic(operand) ? BOOLEAN : operand.type) : shapeOfFunction(arg);
  });
  return written.map((arg, i) => {
    const operand = plain[i];
    if (operand) return operand;
    const callees = resolveTypes(target, name, types);
    const likeliest = callees.filter(({ cost }) => cost === callees[0]?.cost);
    const value = evaluateFunction(
      builder,
      arg,
      likeliest.map((callee) => parameterFor(callee, i)),
      timingOf(target, name),
    );
    types[i] = value.type ?? types[i];
    return value;
  });
}

export function resolve(target: Target, name: string, args: readonly (Value | undefined)[]): Callee[] {
  return resolveTypes(
    target,
    name,
    args.map((arg) => arg?.type),
  );
}

function resolveTypes(target: Target, name: string, argumentTypes: readonly Argument[]): Callee[] {
  const types =
    "owner" in target ? [target.owner] : [target.receiver.type, ...target.receiver.data.types, named(OBJECT)];
  for (const type of types) {
    const callees = type ? calleesOf(type, name, argumentTypes, target) : [];
    if (callees.length > 0) return callees;
  }
  return [];
}

function pass(builder: Builder, step: Step, args: Value[], callees: Callee[]): void {
  const [callee] = callees;
  const arity = callee?.facts.varargs ? callee.parameters.length : args.length;
  step.node.arity = arity;
  args.forEach((arg, i) => {
    builder.connect(
      step,
      `para${Math.min(i, arity - 1)}`,
      arg,
      step.node.label === Label.new && isCloseable(arg.data) ? "read" : "passed",
    );
    if (!borrows(builder, step.node, callee, i, arg.data)) arg.sink.record("surrendered");
  });
  if (!callee) return;
  if (isNamesake(callees, step.node.label)) step.node.callsNamesake = true;
  const overloads = new Set(callees.map(({ parameters }) => parameters.map(nameOf).join())).size;
  step.node.callee = {
    overloads,
    returnsVoid: callee.returns?.name === "void",
    isFluent: callee.facts.fluent,
    throws: callee.facts.throws,
    owner: callee.owner,
  };
}

/** When a call runs the lambdas that it is given. */
function timingOf(target: Target, name: string): Region["runs"] {
  const { once, eachElement } = idioms().runsInPlace;
  const type = "receiver" in target ? target.receiver.type : target.owner;
  const isListed = (table: Record<string, string[]>): boolean =>
    type !== undefined &&
    Object.entries(table).some(([owner, names]) => names.includes(name) && isSubtype(type, owner));
  if (isListed(eachElement) || ("receiver" in target && isStream(target.receiver.data))) return "repeatedly";
  return isListed(once) ? "in-place" : "later";
}

/** An unqualified call goes to the innermost class that has, or may have inherited, the method. */
function implicitTarget(builder: Builder, name: string): Target {
  const { variables, scope } = builder;
  const types = variables.classes.map(({ type }) => type);
  const declaring = types.find((type) => hasMethod(type, name));
  if (declaring) return { receiver: variables.receiver(isOwnMethod(declaring, name) ? closed(declaring) : declaring) };

  const imported = scope.imports.imported(name);
  if (imported) return { owner: scope.imports.qualified(imported.slice(0, imported.lastIndexOf("."))) };
  const wildcards = scope.imports.staticWildcards.map((owner) => scope.imports.qualified(owner));
  const heir = types.findLast((type) => ancestryOf(type).open);
  const owner = wildcards.find((type) => hasMethod(type, name)) ?? (heir ? undefined : wildcards[0]);
  if (owner) return { owner };
  const fallback = heir ?? types.findLast((type) => ancestryOf(type).types.length > 1);
  return { receiver: fallback ? variables.receiver(fallback) : thisValue(builder) };
}

function isOwnMethod(type: JavaType, name: string): boolean {
  const { types, open } = ancestryOf(type);
  return open && !types.some((ancestor) => !ancestor.source && hasMethod(ancestor, name));
}

const closedTypes = attachments<JavaType, JavaType>();

/** A method that the class itself declares is not the namesake that an unknown superclass might have. */
function closed(type: JavaType): JavaType {
  const twin = closedTypes.get(type) ?? { ...type, closed: true };
  closedTypes.set(type, twin);
  return twin;
}
