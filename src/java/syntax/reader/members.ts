import { endOfBraces } from "../lexer.js";
import type { Syntax } from "../syntax.js";
import { readArguments, readInitializer } from "./primaries.js";
import { NAME, type Reader } from "./reader.js";
import { readBlock } from "./statements.js";
import {
  readAnnotation,
  readAnnotations,
  readBareType,
  readDimensions,
  readElementValue,
  readType,
  readTypeParameters,
} from "./types.js";

const MODIFIERS = new Set(
  "public protected private abstract static final strictfp default synchronized native transient volatile".split(" "),
);

type BodyType = "class_body" | "interface_body" | "annotation_type_body";

/** The one node that holds them, or none. */
export function readModifiers(reader: Reader): Syntax[] {
  const { start } = reader;
  const modifiers: Syntax[] = [];
  for (;;) {
    if (MODIFIERS.has(reader.token)) modifiers.push(reader.leaf());
    else if (reader.is("@") && !reader.text.startsWith("@interface ", reader.start))
      modifiers.push(readAnnotation(reader));
    else if (reader.isWord("sealed") && ["class", "interface", "abstract"].includes(reader.peek()))
      modifiers.push(reader.leaf("sealed"));
    else if (reader.isWord("non") && reader.text.startsWith("non-sealed ", reader.start)) {
      reader.extend("non-sealed", reader.start + "non-sealed".length);
      modifiers.push(reader.leaf());
    } else return modifiers.length > 0 ? [reader.node("modifiers", start, modifiers)] : modifiers;
  }
}

/** After the modifiers. */
export function isAtType(reader: Reader): boolean {
  if (reader.isWord("record")) return reader.peek() === NAME;
  return reader.is("class") || reader.is("interface") || reader.is("enum") || reader.is("@");
}

export function readTypeDeclaration(reader: Reader, start: number, parts: Syntax[]): Syntax {
  const kind = reader.skip("@") ? "annotation_type" : reader.is(NAME) ? "record" : reader.token;
  const [isClass, isInterface] = [kind === "class", kind === "interface"];
  reader.next();
  parts.push(reader.name("name"));
  if (reader.is("<") && (isClass || isInterface || kind === "record")) parts.push(readTypeParameters(reader));
  if (kind === "record") parts.push(readFormalParameters(reader));
  const clauseStart = reader.start;
  if (isClass && reader.skip("extends"))
    parts.push(reader.node("superclass", clauseStart, [readType(reader)]).as("superclass"));
  if (isInterface && reader.is("extends")) parts.push(readClause(reader, "extends_interfaces"));
  if (!isInterface && kind !== "annotation_type" && reader.is("implements"))
    parts.push(readClause(reader, "super_interfaces").as("interfaces"));
  if ((isClass || isInterface) && reader.isWord("permits")) parts.push(readClause(reader, "permits").as("permits"));

  const bodyType = isInterface ? "interface_body" : kind === "annotation_type" ? "annotation_type_body" : "class_body";
  parts.push((kind === "enum" ? readEnumBody(reader) : readBody(reader, bodyType)).as("body"));
  return reader.node(DECLARATIONS[kind] ?? reader.decline(), start, parts);
}

const DECLARATIONS: Record<string, string> = {
  class: "class_declaration",
  interface: "interface_declaration",
  enum: "enum_declaration",
  record: "record_declaration",
  annotation_type: "annotation_type_declaration",
};

function readClause(reader: Reader, type: string): Syntax {
  const { start } = reader;
  reader.next();
  return reader.node(type, start, [reader.node("type_list", reader.start, reader.list(readType, ","))]);
}

/** That of an anonymous class, which belongs to the code around it and is never postponed. */
export function readClassBody(reader: Reader): Syntax {
  const { postpone } = reader;
  reader.postpone = undefined;
  const body = readBody(reader, "class_body");
  reader.postpone = postpone;
  return body;
}

function readBody(reader: Reader, type: BodyType): Syntax {
  const { start } = reader;
  reader.expect("{");
  const members = readMembers(reader, type);
  reader.next();
  return reader.node(type, start, members);
}

function readEnumBody(reader: Reader): Syntax {
  const { start } = reader;
  const parts: Syntax[] = [];
  reader.expect("{");
  while (!reader.is(";") && !reader.is("}")) {
    const constantStart = reader.start;
    const constant = [...readModifiers(reader), reader.name("name")];
    if (reader.is("(")) constant.push(readArguments(reader));
    if (reader.is("{")) constant.push(readBody(reader, "class_body").as("body"));
    parts.push(reader.node("enum_constant", constantStart, constant));
    if (!reader.skip(",")) break;
  }
  if (reader.is(";"))
    parts.push(reader.node("enum_body_declarations", reader.start, readMembers(reader, "class_body")));
  reader.expect("}");
  return reader.node("enum_body", start, parts);
}

function readMembers(reader: Reader, container: BodyType): Syntax[] {
  const members: Syntax[] = [];
  while (!reader.is("}")) if (!reader.skip(";")) members.push(readMember(reader, container));
  return members;
}

function readMember(reader: Reader, container: BodyType): Syntax {
  const { start } = reader;
  const isInClass = container === "class_body";
  if (isInClass && reader.is("{")) return readCode(reader, "block");
  if (isInClass && reader.is("static") && reader.peek() === "{") {
    reader.next();
    return reader.node("static_initializer", start, [readCode(reader, "block")]);
  }
  const parts = readModifiers(reader);
  if (isAtType(reader)) return readTypeDeclaration(reader, start, parts);
  const isGeneric = reader.is("<");
  if (isGeneric) parts.push(readTypeParameters(reader), ...readAnnotations(reader));

  const following = isInClass && reader.is(NAME) ? reader.peek() : "";
  if (following === "(") {
    parts.push(reader.name("name"), readFormalParameters(reader), ...readThrows(reader));
    return reader.node("constructor_declaration", start, [...parts, readCode(reader, "constructor_body").as("body")]);
  }
  if (following === "{" && !isGeneric) {
    parts.push(reader.name("name"), readCode(reader, "block").as("body"));
    return reader.node("compact_constructor_declaration", start, parts);
  }
  parts.push(readBareType(reader).as("type"));
  if (isGeneric || reader.peek() === "(") return readMethod(reader, start, parts, container);
  readDeclarators(reader, parts);
  reader.expect(";");
  return reader.node(isInClass ? "field_declaration" : "constant_declaration", start, parts);
}

/** From its name on. */
function readMethod(reader: Reader, start: number, parts: Syntax[], container: BodyType): Syntax {
  parts.push(reader.name("name"));
  if (container === "annotation_type_body") {
    reader.expect("(");
    reader.expect(")");
    if (reader.skip("default")) parts.push(readElementValue(reader).as("value"));
    reader.expect(";");
    return reader.node("annotation_type_element_declaration", start, parts);
  }
  parts.push(readFormalParameters(reader));
  if (reader.is("[")) parts.push(readDimensions(reader));
  parts.push(...readThrows(reader));
  if (!reader.skip(";")) parts.push(readCode(reader, "block").as("body"));
  return reader.node("method_declaration", start, parts);
}

function readThrows(reader: Reader): Syntax[] {
  const { start } = reader;
  return reader.skip("throws") ? [reader.node("throws", start, reader.list(readType, ","))] : [];
}

function readCode(reader: Reader, type: string): Syntax {
  if (!reader.postpone || !reader.is("{")) return readBlock(reader, type);
  reader.extend(type, endOfBraces(reader.text, reader.start) ?? reader.decline());
  const body = reader.leaf();
  reader.postpone(body);
  return body;
}

export function readFormalParameters(reader: Reader): Syntax {
  return reader.bracketed("formal_parameters", "(", readParameter, ")").as("parameters");
}

function readParameter(reader: Reader): Syntax {
  const { start } = reader;
  const parts = readModifiers(reader);
  const type = readBareType(reader);
  if (reader.skip("...")) {
    const declarator = reader.node("variable_declarator", reader.start, [reader.name("name")]);
    return reader.node("spread_parameter", start, [...parts, type, declarator]);
  }
  parts.push(type.as("type"), ...readVariableName(reader));
  return reader.node("formal_parameter", start, parts);
}

export function readDeclarators(reader: Reader, parts: Syntax[]): Syntax[] {
  return reader.list(readDeclarator, ",", parts);
}

function readDeclarator(reader: Reader): Syntax {
  const { start } = reader;
  const parts = readVariableName(reader);
  if (reader.skip("=")) parts.push(readInitializer(reader).as("value"));
  return reader.node("variable_declarator", start, parts).as("declarator");
}

/** With any brackets after it. */
export function readVariableName(reader: Reader): Syntax[] {
  const name = reader.name("name");
  return reader.is("[") ? [name, readDimensions(reader)] : [name];
}
