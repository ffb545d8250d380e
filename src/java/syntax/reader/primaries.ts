import type { Syntax } from "../syntax.js";
import { readExpression } from "./expressions.js";
import { readClassBody } from "./members.js";
import { NAME, type Reader } from "./reader.js";
import { PRIMITIVES, readBareType, readDimensions, readElementType, readTypeArguments, skipType } from "./types.js";

/** A name, literal or creation, with the members and elements that are selected from it. */
export function readPrimary(reader: Reader): Syntax {
  const { start } = reader;
  const mayBeType = reader.is(NAME) || PRIMITIVES.has(reader.token);
  TYPE_AHEAD.lastIndex = start;
  let node =
    mayBeType && TYPE_AHEAD.test(reader.text) && reader.ahead(isUsedAsType) ? readTypeUse(reader) : readAtom(reader);
  for (;;) {
    if (reader.skip(".")) node = readSelection(reader, node);
    else if (reader.is("::")) node = readReference(reader, node);
    else if (reader.skip("[")) {
      const index = readExpression(reader).as("index");
      reader.expect("]");
      node = reader.node("array_access", start, [node.as("array"), index]);
    } else return node;
  }
}

/** Spares nearly every name a second reading. What it overlooks is declined further on. */
const TYPE_AHEAD = /[\w$.]+(?:<|\s*\[\]|(?<=\.class))/y;

/** As in `int[].class` and `List<String>::size`. Before `::`, a plain name counts as an expression. */
function isUsedAsType(reader: Reader): boolean {
  const { start } = reader;
  if (!skipType(reader)) return false;
  return reader.is("::") ? /[<[]/.test(reader.text.slice(start, reader.start)) : reader.skip(".") && reader.is("class");
}

function readTypeUse(reader: Reader): Syntax {
  const type = readBareType(reader);
  if (!reader.skip(".")) return readReference(reader, type);
  reader.expect("class");
  return reader.node("class_literal", type.start, [type]);
}

function readAtom(reader: Reader): Syntax {
  switch (reader.token) {
    case NAME: {
      const name = reader.leaf();
      if (!reader.is("(")) return name;
      return reader.node("method_invocation", name.start, [name.as("name"), readArguments(reader)]);
    }
    case "(":
      return readParenthesized(reader);
    case "new":
      return readCreation(reader, reader.start, []);
    case "null":
      return reader.leaf("null_literal");
    case "super":
      return readSuper(reader);
    case "this":
    case "true":
    case "false":
      return reader.leaf();
    default:
      return reader.token.endsWith("_literal") ? reader.leaf() : reader.decline();
  }
}

function readSuper(reader: Reader): Syntax {
  const keyword = reader.leaf();
  return reader.is(".") || reader.is("::") ? keyword : reader.decline();
}

/** What follows a dot. */
function readSelection(reader: Reader, object: Syntax): Syntax {
  const { start } = object;
  if (reader.is("new") && object.type !== "super") return readCreation(reader, start, [object]);
  const parts = [object.as("object")];
  if (reader.is("this")) return reader.node("field_access", start, [object, reader.leaf("this", "field")]);
  if (reader.is("super")) {
    parts.push(reader.leaf());
    reader.expect(".");
  }
  const isGeneric = reader.is("<");
  if (isGeneric) parts.push(readTypeArguments(reader).as("type_arguments"));
  const name = reader.name("field");
  parts.push(name);
  if (!isGeneric && !reader.is("(")) return reader.node("field_access", start, parts);
  name.as("name");
  parts.push(readArguments(reader));
  return reader.node("method_invocation", start, parts);
}

function readReference(reader: Reader, owner: Syntax): Syntax {
  const parts = [owner, reader.leaf()];
  if (reader.is("<")) parts.push(readTypeArguments(reader));
  parts.push(reader.is("new") ? reader.leaf() : reader.name());
  return reader.node("method_reference", owner.start, parts);
}

/** `parts` holds the enclosing object, if one is named. */
function readCreation(reader: Reader, start: number, parts: Syntax[]): Syntax {
  reader.next();
  parts.push(readElementType(reader).as("type"));
  if (reader.is("(") || parts.length > 1) {
    parts.push(readArguments(reader));
    if (reader.is("{")) parts.push(readClassBody(reader));
    return reader.node("object_creation_expression", start, parts);
  }
  while (reader.is("[") && reader.peek() !== "]") {
    const opening = reader.start;
    reader.next();
    const size = readExpression(reader);
    reader.expect("]");
    parts.push(reader.node("dimensions_expr", opening, [size]).as("dimensions"));
  }
  if (parts.length === 1) parts.push(readDimensions(reader), readArrayInitializer(reader).as("value"));
  else if (reader.is("[")) parts.push(readDimensions(reader));
  return reader.node("array_creation_expression", start, parts);
}

export function readArguments(reader: Reader): Syntax {
  return reader.bracketed("argument_list", "(", readExpression, ")").as("arguments");
}

export function readParenthesized(reader: Reader): Syntax {
  const { start } = reader;
  reader.expect("(");
  const inner = readExpression(reader);
  reader.expect(")");
  return reader.node("parenthesized_expression", start, [inner]);
}

export function readInitializer(reader: Reader): Syntax {
  return reader.is("{") ? readArrayInitializer(reader) : readExpression(reader);
}

function readArrayInitializer(reader: Reader): Syntax {
  return reader.bracketed("array_initializer", "{", readInitializer, "}");
}
