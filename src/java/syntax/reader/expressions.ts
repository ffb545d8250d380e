import type { Syntax } from "../syntax.js";
import { readFormalParameters } from "./members.js";
import { readParenthesized, readPrimary } from "./primaries.js";
import { NAME, type Reader } from "./reader.js";
import { readBlock, readSwitch } from "./statements.js";
import { PRIMITIVES, readType, skipType } from "./types.js";

const ASSIGNMENTS = new Set("= += -= *= /= &= |= ^= %= <<= >>= >>>=".split(" "));
const ASSIGNABLE = new Set([NAME, "field_access", "array_access"]);
const PRECEDENCES = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< > <= >= instanceof", "<< >> >>>", "+ -", "* / %"].flatMap((level, i) =>
    level.split(" ").map((operator) => [operator, i + 1] as const),
  ),
);
const BEGINNING_WITH_GREATER = [">>>=", ">>>", ">>=", ">>", ">="];
const BEGINS_OPERAND = new Set([
  NAME,
  ...PRIMITIVES.keys(),
  ..."( ! ~ this super new switch true false null".split(" "),
]);

export function readExpression(reader: Reader): Syntax {
  if (isAtLambda(reader)) return readLambda(reader);
  const left = readBinary(reader, 1);
  if (reader.skip("?")) {
    const consequence = readExpression(reader).as("consequence");
    reader.expect(":");
    const parts = [left.as("condition"), consequence, readExpression(reader).as("alternative")];
    return reader.node("ternary_expression", left.start, parts);
  }
  if (!ASSIGNMENTS.has(reader.token)) return left;
  if (!ASSIGNABLE.has(left.type)) reader.decline();
  const parts = [left.as("left"), reader.leaf(reader.token, "operator"), readExpression(reader).as("right")];
  return reader.node("assignment_expression", left.start, parts);
}

function readBinary(reader: Reader, least: number): Syntax {
  let left = readUnary(reader);
  for (;;) {
    if (reader.is(">")) {
      const whole = BEGINNING_WITH_GREATER.find((operator) => reader.text.startsWith(operator, reader.start));
      if (whole) reader.extend(whole, reader.start + whole.length);
    }
    const precedence = PRECEDENCES.get(reader.token) ?? 0;
    if (precedence < least) return left;
    left.as("left");
    if (reader.skip("instanceof")) {
      const parts = [left, readType(reader).as("right")];
      if (reader.is(NAME)) parts.push(reader.name("name"));
      left = reader.node("instanceof_expression", left.start, parts);
    } else {
      const parts = [left, reader.leaf(reader.token, "operator"), readBinary(reader, precedence + 1).as("right")];
      left = reader.node("binary_expression", left.start, parts);
    }
  }
}

function readUnary(reader: Reader): Syntax {
  const { start, token } = reader;
  switch (token) {
    case "+":
    case "-":
    case "!":
    case "~":
      return reader.node("unary_expression", start, [reader.leaf(token, "operator"), readUnary(reader).as("operand")]);
    case "++":
    case "--":
      return reader.node("update_expression", start, [reader.leaf(), readUnary(reader)]);
    case "switch":
      return readSwitch(reader);
  }
  if (token === "(" && reader.ahead(isCast)) return readCast(reader);
  const operand = readPrimary(reader);
  const isUpdated = reader.is("++") || reader.is("--");
  return isUpdated ? reader.node("update_expression", start, [operand, reader.leaf()]) : operand;
}

function isCast(reader: Reader): boolean {
  reader.next();
  const isPrimitive = PRIMITIVES.has(reader.token);
  do if (!skipType(reader)) return false;
  while (reader.skip("&"));
  return reader.skip(")") && (isPrimitive || BEGINS_OPERAND.has(reader.token) || reader.token.endsWith("_literal"));
}

function readCast(reader: Reader): Syntax {
  const { start } = reader;
  reader.next();
  const parts = reader.list(readType, "&").map((type) => type.as("type"));
  reader.expect(")");
  parts.push((isAtLambda(reader) ? readLambda(reader) : readUnary(reader)).as("value"));
  return reader.node("cast_expression", start, parts);
}

const ARROW_OR_COMMENT = /\s*(?:->|\/[/*])/y;

function isAtLambda(reader: Reader): boolean {
  if (reader.is("(")) return reader.ahead(isParameterList);
  ARROW_OR_COMMENT.lastIndex = reader.end;
  return reader.is(NAME) && ARROW_OR_COMMENT.test(reader.text) && reader.peek() === "->";
}

function isParameterList(reader: Reader): boolean {
  reader.next();
  if (reader.is(")") || reader.is("final") || reader.is("@")) return true;
  if (!skipType(reader)) return false;
  return reader.is(NAME) || reader.is(",") || reader.is("...") || (reader.skip(")") && reader.is("->"));
}

function readLambda(reader: Reader): Syntax {
  const parameters = reader.is(NAME)
    ? reader.name()
    : reader.ahead(hasOnlyNames)
      ? reader.bracketed("inferred_parameters", "(", () => reader.name(), ")")
      : readFormalParameters(reader);
  reader.expect("->");
  const body = reader.is("{") ? readBlock(reader) : readExpression(reader);
  return reader.node("lambda_expression", parameters.start, [parameters.as("parameters"), body.as("body")]);
}

function hasOnlyNames(reader: Reader): boolean {
  reader.next();
  return reader.skip(NAME) && (reader.is(",") || reader.is(")"));
}

/** In a `case`, an arrow begins no lambda. */
export function readConstant(reader: Reader): Syntax {
  return readBinary(reader, 1);
}

export function readCondition(reader: Reader): Syntax {
  return readParenthesized(reader).as("condition");
}
