// A short cut past the grammar: for ordinary, valid Java it gives the same tree, several times as fast.
// It declines all else, from patterns in a `switch` to errors, and the grammar parses that.

import { Syntax } from "../syntax.js";
import { isAtType, readModifiers, readTypeDeclaration } from "./members.js";
import { Declined, type Postpone, Reader } from "./reader.js";
import { readBlock } from "./statements.js";
import { readQualifiedName } from "./types.js";

/** With `postpone`, the bodies of members are only passed over, and handed to it. */
export function readFile(text: string, postpone?: Postpone): Syntax | undefined {
  return unlessDeclined(() => {
    const reader = new Reader(text, 0, postpone);
    const parts: Syntax[] = [];
    while (!reader.isAtEnd) if (!reader.skip(";")) parts.push(readTopLevel(reader));
    return Syntax.around(text, "program", 0, text.length, parts);
  });
}

export function readPostponed(text: string, { type, start, end }: Syntax): Syntax | undefined {
  return unlessDeclined(() => {
    const reader = new Reader(text, start);
    const body = readBlock(reader, type);
    return body.end === end ? body : undefined;
  });
}

function readTopLevel(reader: Reader): Syntax {
  const { start } = reader;
  if (reader.is("import")) return readImport(reader);
  const modifiers = readModifiers(reader);
  if (isAtType(reader)) return readTypeDeclaration(reader, start, modifiers);
  const annotations = modifiers[0]?.children ?? [];
  if (!annotations.every(({ type }) => type.endsWith("annotation"))) reader.decline();
  reader.expect("package");
  const parts = [...annotations, readQualifiedName(reader)];
  reader.expect(";");
  return reader.node("package_declaration", start, parts);
}

function readImport(reader: Reader): Syntax {
  const { start } = reader;
  const take = (token: string, type = token): Syntax => (reader.is(token) ? reader.leaf(type) : reader.decline());
  const parts = [take("import"), ...(reader.is("static") ? [take("static")] : []), readQualifiedName(reader)];
  if (reader.is(".")) parts.push(take("."), take("*", "asterisk"));
  return reader.node("import_declaration", start, [...parts, take(";")]);
}

function unlessDeclined(read: () => Syntax | undefined): Syntax | undefined {
  try {
    return read();
  } catch (error) {
    // The grammar needs no stack for code that nests thousands deep.
    if (error instanceof Declined || error instanceof RangeError) return undefined;
    throw error;
  }
}
