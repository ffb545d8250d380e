import type { Syntax } from "../syntax.js";
import { readCondition, readConstant, readExpression } from "./expressions.js";
import { isAtType, readDeclarators, readModifiers, readTypeDeclaration, readVariableName } from "./members.js";
import { readArguments, readParenthesized, readPrimary } from "./primaries.js";
import { NAME, type Reader } from "./reader.js";
import { readBareType, skipType } from "./types.js";

export function readBlock(reader: Reader, type = "block"): Syntax {
  const { start } = reader;
  const statements: Syntax[] = [];
  reader.expect("{");
  if (type === "constructor_body" && (reader.is("this") || reader.is("super")) && reader.peek() === "(") {
    const parts = [reader.leaf(reader.token, "constructor"), readArguments(reader)];
    statements.push(ended(reader, "explicit_constructor_invocation", parts[0]?.start ?? start, parts));
  }
  while (!reader.skip("}")) addStatement(reader, statements);
  return reader.node(type, start, statements);
}

/** An empty statement has no node. */
function addStatement(reader: Reader, parts: Syntax[], role?: string): Syntax[] {
  if (!reader.skip(";")) parts.push(readStatement(reader).as(role));
  return parts;
}

function ended(reader: Reader, type: string, start: number, parts: Syntax[]): Syntax {
  reader.expect(";");
  return reader.node(type, start, parts);
}

function readStatement(reader: Reader): Syntax {
  const { start } = reader;
  if (reader.is("{")) return readBlock(reader);
  if (reader.is("switch")) return readSwitch(reader);
  const read = AFTER_KEYWORD.get(reader.isWord("yield") ? "yield" : reader.token);
  if (read) {
    reader.next();
    return read(reader, start);
  }
  const parts = readModifiers(reader);
  if (isAtType(reader)) return readTypeDeclaration(reader, start, parts);
  if (parts.length > 0 || reader.ahead(isVariable)) return readLocals(reader, start, parts);
  const expression = readExpression(reader);
  if (expression.type !== NAME || !reader.skip(":")) return ended(reader, "expression_statement", start, [expression]);
  return reader.node("labeled_statement", start, addStatement(reader, [expression]));
}

const AFTER_KEYWORD = new Map<string, (reader: Reader, start: number) => Syntax>(
  Object.entries({
    if(reader: Reader, start: number) {
      const parts = addStatement(reader, [readCondition(reader)], "consequence");
      return reader.node(
        "if_statement",
        start,
        reader.skip("else") ? addStatement(reader, parts, "alternative") : parts,
      );
    },
    while: (reader: Reader, start: number) =>
      reader.node("while_statement", start, addStatement(reader, [readCondition(reader)], "body")),
    do(reader: Reader, start: number) {
      const body = addStatement(reader, [], "body");
      reader.expect("while");
      return ended(reader, "do_statement", start, [...body, readCondition(reader)]);
    },
    for: readFor,
    try: readTry,
    synchronized: (reader: Reader, start: number) =>
      reader.node("synchronized_statement", start, [readParenthesized(reader), readBlock(reader).as("body")]),
    return: (reader: Reader, start: number) =>
      ended(reader, "return_statement", start, reader.is(";") ? [] : [readExpression(reader)]),
    throw: (reader: Reader, start: number) => ended(reader, "throw_statement", start, [readExpression(reader)]),
    yield: (reader: Reader, start: number) =>
      // In old code it may be a method's name.
      reader.is("(") ? reader.decline() : ended(reader, "yield_statement", start, [readExpression(reader)]),
    break: (reader: Reader, start: number) =>
      ended(reader, "break_statement", start, reader.is(NAME) ? [reader.name()] : []),
    continue: (reader: Reader, start: number) =>
      ended(reader, "continue_statement", start, reader.is(NAME) ? [reader.name()] : []),
    assert(reader: Reader, start: number) {
      const parts = [readExpression(reader)];
      return ended(reader, "assert_statement", start, reader.skip(":") ? [...parts, readExpression(reader)] : parts);
    },
  }),
);

function isVariable(reader: Reader): boolean {
  return skipType(reader) && reader.is(NAME);
}

function readLocals(reader: Reader, start: number, modifiers: Syntax[]): Syntax {
  modifiers.push(readBareType(reader).as("type"));
  return ended(reader, "local_variable_declaration", start, readDeclarators(reader, modifiers));
}

function readFor(reader: Reader, start: number): Syntax {
  reader.expect("(");
  const initStart = reader.start;
  let parts = readModifiers(reader);
  if (reader.ahead(isElement)) {
    parts.push(readBareType(reader).as("type"), ...readVariableName(reader));
    reader.expect(":");
    parts.push(readExpression(reader).as("value"));
    reader.expect(")");
    return reader.node("enhanced_for_statement", start, addStatement(reader, parts, "body"));
  }
  const declares = parts.length > 0 || reader.ahead(isVariable);
  parts = declares ? [readLocals(reader, initStart, parts).as("init")] : readExpressions(reader, "init", ";");
  if (!reader.is(";")) parts.push(readExpression(reader).as("condition"));
  reader.expect(";");
  parts.push(...readExpressions(reader, "update", ")"));
  return reader.node("for_statement", start, addStatement(reader, parts, "body"));
}

function isElement(reader: Reader): boolean {
  return isVariable(reader) && reader.peek() === ":";
}

function readExpressions(reader: Reader, role: string, end: string): Syntax[] {
  const expressions = reader.is(end) ? [] : reader.list(readExpression, ",");
  reader.expect(end);
  return expressions.map((expression) => expression.as(role));
}

function readTry(reader: Reader, start: number): Syntax {
  const hasResources = reader.is("(");
  const parts = hasResources ? [readResources(reader)] : [];
  parts.push(readBlock(reader).as("body"));
  while (reader.is("catch")) parts.push(readCatch(reader));
  const cleanupStart = reader.start;
  if (reader.skip("finally")) parts.push(reader.node("finally_clause", cleanupStart, [readBlock(reader)]));
  if (parts.length === 1) reader.decline();
  return reader.node(hasResources ? "try_with_resources_statement" : "try_statement", start, parts);
}

function readResources(reader: Reader): Syntax {
  const { start } = reader;
  const resources: Syntax[] = [];
  reader.next();
  do resources.push(readResource(reader));
  while (reader.skip(";") && !reader.is(")"));
  reader.expect(")");
  return reader.node("resource_specification", start, resources).as("resources");
}

function readResource(reader: Reader): Syntax {
  const { start } = reader;
  const parts = readModifiers(reader);
  if (parts.length === 0 && !reader.ahead(isVariable)) {
    const variable = readPrimary(reader);
    return [NAME, "field_access"].includes(variable.type)
      ? reader.node("resource", start, [variable])
      : reader.decline();
  }
  parts.push(readBareType(reader).as("type"), ...readVariableName(reader));
  reader.expect("=");
  return reader.node("resource", start, [...parts, readExpression(reader).as("value")]);
}

function readCatch(reader: Reader): Syntax {
  const { start } = reader;
  reader.next();
  reader.expect("(");
  const parameter = reader.node("catch_formal_parameter", reader.start, [
    ...readModifiers(reader),
    reader.node("catch_type", reader.start, reader.list(readBareType, "|")),
    reader.name("name"),
  ]);
  reader.expect(")");
  return reader.node("catch_clause", start, [parameter, readBlock(reader).as("body")]);
}

export function readSwitch(reader: Reader): Syntax {
  const { start } = reader;
  reader.next();
  const condition = readCondition(reader);
  const opening = reader.start;
  const cases: Syntax[] = [];
  reader.expect("{");
  while (!reader.skip("}")) cases.push(readCase(reader));
  if (cases.some(({ type }) => type !== cases[0]?.type)) reader.decline();
  return reader.node("switch_expression", start, [condition, reader.node("switch_block", opening, cases).as("body")]);
}

function readCase(reader: Reader): Syntax {
  const { start } = reader;
  const parts = [readLabel(reader)];
  if (reader.skip("->")) {
    const isStatement = reader.is("{") || reader.is("throw");
    parts.push(
      isStatement
        ? readStatement(reader)
        : ended(reader, "expression_statement", reader.start, [readExpression(reader)]),
    );
    return reader.node("switch_rule", start, parts);
  }
  reader.expect(":");
  while (!reader.is("case") && !reader.is("default") && !reader.is("}")) addStatement(reader, parts);
  return reader.node("switch_block_statement_group", start, parts);
}

function readLabel(reader: Reader): Syntax {
  const { start } = reader;
  if (reader.is("default")) return reader.node("switch_label", start, [reader.leaf()]);
  if (!reader.is("case")) reader.decline();
  const parts: Syntax[] = [];
  do parts.push(reader.leaf(), readConstant(reader));
  while (reader.is(","));
  // What looks like a call is a record's pattern.
  if (parts.some(({ type }) => type === "method_invocation")) reader.decline();
  return reader.node("switch_label", start, parts);
}
