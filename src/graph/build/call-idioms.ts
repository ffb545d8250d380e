import { entryFor, idioms, wordsOf } from "../../java/types/idioms.js";
import type { Span } from "../../java/syntax/parse.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { hasMethod, isSubtype, STRING } from "../../java/types/types.js";
import type { Builder, Step } from "./builder.js";
import { assume } from "./conditions.js";
import { type ActionNode, type DataNode, inputOf, Label } from "../graph.js";
import { possibleValues } from "../values.js";
import { checkNotNull } from "./operators.js";
import { isLogic, negate, type Operand, UseSink, type Value } from "./values.js";

/** Adds what a well-known helper does to its argument. Returns the call's result, where the idiom decides it. */
export function applyCallIdioms(builder: Builder, call: Step, name: Syntax, args: Operand[]): Operand | undefined {
  const { label } = call.node;
  const subject = args.find((arg) => args.length === 1 || !isMessage(arg));
  if (!subject) return undefined;
  const { assertions, nullAssertions, nullTests, nullSafeTests } = idioms();
  if (assertions.includes(label) && (isLogic(subject) || (subject.type?.name ?? "boolean") === "boolean")) {
    assume(builder, subject, name);
  }
  if (isLogic(subject)) return undefined;

  if (nullAssertions.includes(label)) {
    assume(builder, checkNotNull(builder, subject, name, true), name);
    return subject;
  }
  const whenNotNull = args.length === 1 ? entryFor(nullTests, label) : undefined;
  if (whenNotNull !== undefined) {
    const check = checkNotNull(builder, subject, name, true);
    check.sink.standFor(call.sink);
    return whenNotNull ? check : negate(check, name);
  }
  if (args.length === 1 && nullSafeTests.includes(label))
    checkNotNull(builder, subject, name, true).sink.record("tested");
  return undefined;
}

/** A helper whose body is not in sight, and that is named like `closeQuietly` or `safeRelease`, does that to its arguments. */
export function releaseByName(builder: Builder, name: Syntax, args: Operand[]): void {
  if (args.length === 0) return;
  const { releases, releaseAdverbs } = idioms();
  const verb = wordsOf(name.text)
    .map((word) => word.toLowerCase())
    .find((word) => !releaseAdverbs.includes(word));
  if (verb === undefined || !releases.includes(verb)) return;
  for (const arg of args) {
    if (!isLogic(arg) && arg.data.value === undefined) releaseImplicitly(builder, arg, name, "idiom", verb);
  }
}

export function releaseImplicitly(
  builder: Builder,
  resource: Value,
  at: Span,
  implicit: ActionNode["implicit"],
  method = idioms().close,
): void {
  const step = builder.action(method, at);
  Object.assign(step.node, { implicit, arity: 0 });
  builder.connect(step, "recv", resource, "read");
  closeWrapped(builder, step);
}

/** Where a type has two tests that are each other's opposite, asking one answers the other. */
export function opposeTest(builder: Builder, call: ActionNode, receiver: Value, result: Value): void {
  const opposite = entryFor(idioms().opposites, call.label);
  if (opposite && receiver.type && hasMethod(receiver.type, opposite)) {
    oppose(builder, opposite, receiver.data, result, call);
  }
}

/** `size() > 0` answers `isEmpty()`. */
export function opposeEmptiness(builder: Builder, size: Value, isPositive: Value, at: Span): void {
  const [call] = size.data.definitions;
  const receiver = call && idioms().sizes.includes(call.label) ? inputOf(call, "recv") : undefined;
  const { emptiness } = idioms();
  if (receiver?.types.some((type) => hasMethod(type, emptiness))) oppose(builder, emptiness, receiver, isPositive, at);
}

function oppose(builder: Builder, label: string, receiver: DataNode, opposite: Value, at: Span): void {
  const step = builder.action(label, at);
  Object.assign(step.node, { implicit: "idiom", arity: 0, opposes: opposite.data });
  builder.connect(step, "recv", { data: receiver, type: undefined, sink: new UseSink() }, undefined);
  opposite.sink.standFor(step.sink);
}

/** Closing a wrapper closes what it was constructed around. */
export function closeWrapped(builder: Builder, close: Step): void {
  // The loop also visits the inputs that it adds.
  for (const { data } of close.node.inputs) {
    const wrapped = possibleValues([data])
      .flatMap(({ definitions }) => definitions)
      .flatMap(({ label, inputs }) => (label === Label.new ? inputs : []));
    for (const inner of wrapped.filter((input) => isCloseable(input.data))) {
      builder.connect(close, "recv", { data: inner.data, type: undefined, sink: new UseSink() }, undefined);
    }
  }
}

export function isCloseable({ types }: DataNode): boolean {
  return types.some((type) => isSubtype(type, idioms().closeable));
}

function isMessage(operand: Operand): boolean {
  if (isLogic(operand) || operand.type?.name !== STRING.name) return false;
  return operand.data.origin === "literal" || operand.data.definitions[0]?.label === Label.concat;
}
