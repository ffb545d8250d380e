import { entryFor, idioms } from "../../java/types/idioms.js";
import type { Span } from "../../java/syntax/parse.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { BOOLEAN, INT, nameOf, STRING, unboxed } from "../../java/types/types.js";
import type { Builder } from "./builder.js";
import { type DataNode, Label, type Operator } from "../graph.js";
import { isNull, negate, type Operand, type Value } from "./values.js";
import { literalOf } from "../values.js";
import { opposeEmptiness } from "./call-idioms.js";

/** Long literals are told apart by their start. */
export const MAX_LITERAL_CHARACTERS = 200;

const MIRRORED: Record<string, string> = { "==": "==", "!=": "!=", "<": ">", ">": "<", "<=": ">=", ">=": "<=" };
const COMMUTATIVE = new Set(["+", "*", "&", "|", "^"]);
const FRACTIONAL = new Set(["java.lang.Double", "java.lang.Float"]);

export function applyBinary(builder: Builder, symbol: string, left: Operand, right: Operand, at: Syntax): Operand {
  if (symbol in MIRRORED) return compare(builder, symbol, left, right, at);
  const [a, b] = [builder.compute(left), builder.compute(right)];
  const isText = symbol === "+" && [a, b].some(({ type }) => type?.name === STRING.name);
  const joined = isText ? joinedText(a.data, b.data) : undefined;
  // A literal that is split over lines is one literal.
  if (joined && a.data.origin === "literal" && b.data.origin === "literal")
    return builder.constant("literal", joined, STRING);
  const step = builder.action(isText ? Label.concat : symbol, at, isText ? undefined : a.sink);
  builder.connect(step, "para0", a, "read");
  builder.connect(step, !isText && COMMUTATIVE.has(symbol) ? "para0" : "para1", b, "read");
  // `s + a + b` appends to `s` just as `s + (a + b)` does.
  const [inner] = isText ? a.data.definitions : [];
  const head =
    inner?.label === Label.concat ? inner.inputs.findLast(({ label }) => label === "para0")?.data : undefined;
  if (head) builder.connect(step, "para0", { ...a, data: head }, undefined);
  const widest = [a, b].find(isFractional) ?? a;
  const result = builder.definePure(step, isText ? STRING : widest.type && unboxed(widest.type));
  if (joined) result.data.literal = joined;
  return result;
}

function joinedText(a: DataNode, b: DataNode): string | undefined {
  const [left = "", right = ""] = [literalOf(a), literalOf(b)];
  const isWhole = [left, right].every((text) => /^"(?!"")[^]*"$/.test(text));
  return isWhole && left.length + right.length <= MAX_LITERAL_CHARACTERS
    ? left.slice(0, -1) + right.slice(1)
    : undefined;
}

export function checkNotNull(builder: Builder, value: Value, at: Span, implicit = false): Value {
  const step = builder.action(Label.nullCheck, at);
  if (implicit) step.node.implicit = "idiom";
  builder.connect(step, "para0", value, "tested");
  return builder.definePure(step, BOOLEAN);
}

export function integerOf(data: DataNode): number | undefined {
  return data.origin === "literal" && /^-?\d{1,15}$/.test(data.value ?? "") ? Number(data.value) : undefined;
}

/** Brings a comparison to `==` or `>`, with any constant on the right, and negated if need be. */
function compare(builder: Builder, symbol: string, left: Operand, right: Operand, at: Syntax): Operand {
  const mirrored = (): Operand => compare(builder, MIRRORED[symbol] ?? symbol, right, left, at);
  if (constancy(left) > constancy(right)) return mirrored();
  if (symbol === "!=") return negate(compare(builder, "==", left, right, at), at);
  if (symbol === "<=") return negate(compare(builder, ">", left, right, at), at);

  const b = builder.compute(right);
  const literal = b.data.origin === "literal" ? b.data.value : undefined;
  if (symbol === "==" && (literal === "true" || literal === "false"))
    return literal === "true" ? left : negate(left, at);
  const a = builder.compute(left);
  if (isNull(b)) return negate(checkNotNull(builder, a, at), at);

  const bound = isFractional(a) ? undefined : integerOf(b.data);
  const exceeds = (limit: number): Value =>
    relate(builder, ">", a, builder.constant("literal", String(limit), INT), at);
  if (symbol === "==") {
    // A size that is not 0 is above 0.
    return bound !== undefined && bound === leastValue(a)
      ? negate(exceeds(bound), at)
      : relate(builder, "==", a, b, at);
  }
  if (symbol === ">") return relate(builder, ">", a, b, at);
  const isLess = bound === undefined ? relate(builder, ">", b, a, at) : negate(exceeds(bound - 1), at);
  return symbol === "<" ? isLess : negate(isLess, at);
}

function relate(builder: Builder, operator: Operator, a: Value, b: Value, at: Span): Value {
  const step = builder.action(Label.comparison, at);
  step.node.operator = operator;
  builder.connect(step, "para0", a, "tested");
  builder.connect(step, operator === "==" && constancy(b) === 0 ? "para0" : "para1", b, "tested");
  const result = builder.definePure(step, BOOLEAN);
  if (operator === ">" && integerOf(b.data) === 0) opposeEmptiness(builder, a, result, at);
  return result;
}

function constancy(operand: Operand): number {
  return "data" in operand ? ["constant", "literal"].indexOf(operand.data.origin) + 1 : 0;
}

function isFractional({ type }: Value): boolean {
  return type !== undefined && FRACTIONAL.has(nameOf(type));
}

function leastValue({ data }: Value): number | undefined {
  return entryFor(idioms().leastResults, data.definitions[0]?.label.replace(/^\./, "") ?? "");
}
