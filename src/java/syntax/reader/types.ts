import type { Syntax } from "../syntax.js";
import { readExpression } from "./expressions.js";
import { NAME, type Reader } from "./reader.js";

export const PRIMITIVES = new Map([
  ...["byte", "short", "int", "long", "char"].map((keyword) => [keyword, "integral_type"] as const),
  ["float", "floating_point_type"],
  ["double", "floating_point_type"],
  ["boolean", "boolean_type"],
  ["void", "void_type"],
]);

const TYPE_NAME = "type_identifier";
const WITHIN_TYPE_ARGUMENTS = new Set([NAME, ...PRIMITIVES.keys(), ..."< > , . ? [ ] @ extends super".split(" ")]);

export function readType(reader: Reader): Syntax {
  if (!reader.is("@")) return readBareType(reader);
  return reader.node("annotated_type", reader.start, [...readAnnotations(reader), readBareType(reader)]);
}

/** One that no annotation precedes. */
export function readBareType(reader: Reader): Syntax {
  const element = readElementType(reader);
  // The grammar has no place for an annotation on the dots of varargs.
  if (reader.is("@") && reader.ahead(isAtAnnotatedDots)) readAnnotations(reader);
  if (!reader.is("[") && !reader.is("@")) return element;
  return reader.node("array_type", element.start, [element.as("element"), readDimensions(reader)]);
}

function isAtAnnotatedDots(reader: Reader): boolean {
  readAnnotations(reader);
  return reader.is("...");
}

export function readElementType(reader: Reader): Syntax {
  const primitive = PRIMITIVES.get(reader.token);
  if (primitive) return reader.leaf(primitive);
  let type = reader.name(undefined, TYPE_NAME);
  for (;;) {
    if (reader.is("<")) type = reader.node("generic_type", type.start, [type, readTypeArguments(reader)]);
    if (!reader.is(".") || reader.peek() === "class") return type;
    reader.next();
    const parts = [type, ...readAnnotations(reader), reader.name(undefined, TYPE_NAME)];
    type = reader.node("scoped_type_identifier", type.start, parts);
  }
}

export function readDimensions(reader: Reader): Syntax {
  const { start } = reader;
  const annotations: Syntax[] = [];
  do {
    annotations.push(...readAnnotations(reader));
    reader.expect("[");
    reader.expect("]");
  } while (reader.is("[") || reader.is("@"));
  return reader.node("dimensions", start, annotations).as("dimensions");
}

export function readTypeArguments(reader: Reader): Syntax {
  return reader.bracketed("type_arguments", "<", readTypeArgument, ">");
}

function readTypeArgument(reader: Reader): Syntax {
  const { start } = reader;
  const parts = readAnnotations(reader);
  if (!reader.skip("?"))
    return parts.length > 0 ? reader.node("annotated_type", start, [...parts, readBareType(reader)]) : readType(reader);
  if (reader.is("super")) parts.push(reader.leaf(), readType(reader));
  else if (reader.skip("extends")) parts.push(readType(reader));
  return reader.node("wildcard", start, parts);
}

export function readTypeParameters(reader: Reader): Syntax {
  if (reader.peek() === ">") reader.decline();
  return reader.bracketed("type_parameters", "<", readTypeParameter, ">").as("type_parameters");
}

function readTypeParameter(reader: Reader): Syntax {
  const { start } = reader;
  const parts = [...readAnnotations(reader), reader.name(undefined, TYPE_NAME)];
  const boundStart = reader.start;
  if (reader.skip("extends")) parts.push(reader.node("type_bound", boundStart, reader.list(readType, "&")));
  return reader.node("type_parameter", start, parts);
}

/** Passes over what looks like a type, to see what follows it. */
export function skipType(reader: Reader): boolean {
  if (!reader.is(NAME) && !PRIMITIVES.has(reader.token)) return false;
  do {
    reader.next();
    if (reader.is("<") && !skipTypeArguments(reader)) return false;
  } while (reader.is(".") && reader.peek() === NAME && reader.skip("."));
  while (reader.skip("[")) if (!reader.skip("]")) return false;
  return true;
}

function skipTypeArguments(reader: Reader): boolean {
  let depth = 0;
  do {
    if (!WITHIN_TYPE_ARGUMENTS.has(reader.token)) return false;
    depth += reader.is("<") ? 1 : reader.is(">") ? -1 : 0;
    reader.next();
  } while (depth > 0);
  return true;
}

export function readQualifiedName(reader: Reader): Syntax {
  let name = reader.name();
  while (reader.is(".") && reader.peek() === NAME) {
    reader.next();
    name = reader.node("scoped_identifier", name.start, [name.as("scope"), reader.name("name")]);
  }
  return name;
}

export function readAnnotations(reader: Reader): Syntax[] {
  const annotations: Syntax[] = [];
  while (reader.is("@")) annotations.push(readAnnotation(reader));
  return annotations;
}

export function readAnnotation(reader: Reader): Syntax {
  const { start } = reader;
  reader.expect("@");
  const name = readQualifiedName(reader).as("name");
  if (!reader.is("(")) return reader.node("marker_annotation", start, [name]);
  const list = reader.bracketed("annotation_argument_list", "(", readElement, ")");
  const { children } = list;
  if (children.length > 1 && children.some(({ type }) => type !== "element_value_pair")) reader.decline();
  return reader.node("annotation", start, [name, list.as("arguments")]);
}

function readElement(reader: Reader): Syntax {
  if (!reader.is(NAME) || reader.peek() !== "=") return readElementValue(reader);
  const key = reader.name("key");
  reader.next();
  return reader.node("element_value_pair", key.start, [key, readElementValue(reader).as("value")]);
}

export function readElementValue(reader: Reader): Syntax {
  if (reader.is("{")) return reader.bracketed("element_value_array_initializer", "{", readElementValue, "}");
  return reader.is("@") ? readAnnotation(reader) : readExpression(reader);
}
