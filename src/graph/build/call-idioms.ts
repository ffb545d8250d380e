import { entryFor, idioms, wordsOf } from "../../java/types/idioms.js";
import type { Span } from "../../java/syntax/parse.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { isSubtype, STRING } from "../../java/types/types.js";
import type { Builder, Step } from "./builder.js";
import { assume } from "./conditions.js";
import { type DataNode, Label } from "../graph.js";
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

/** A call named like `closeQuietly` closes its arguments. */
export function closeByHelper(builder: Builder, name: Syntax, args: Operand[]): void {
  if (args.length === 0 || !wordsOf(name.text).some((word) => word.toLowerCase() === idioms().close)) return;
  for (const arg of args) if (!isLogic(arg) && arg.data.value === undefined) closeImplicitly(builder, arg, name);
}

export function closeImplicitly(builder: Builder, resource: Value, at: Span): void {
  const step = builder.action(idioms().close, at);
  Object.assign(step.node, { implicit: true, arity: 0 });
  builder.connect(step, "recv", resource, "read");
  closeWrapped(builder, step);
}

/** Closing a wrapper closes what it was constructed around. */
export function closeWrapped(builder: Builder, close: Step): void {
  // The loop also visits the inputs that it adds.
  for (const { data } of close.node.inputs) {
    const wrapped = data.definitions.flatMap(({ label, inputs }) => (label === Label.new ? inputs : []));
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
