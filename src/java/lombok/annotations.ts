import type { Syntax } from "../syntax/syntax.js";
import type { FileScope } from "../types/file-scope.js";
import type { SourceClass } from "../types/source-class.js";

/** One of Lombok's annotations on a declaration, such as `lombok.Getter`. The imports tell it from a namesake. */
export function lombokAnnotation(scope: FileScope, on: Syntax | undefined, qualifiedName: string): Syntax | undefined {
  const dot = qualifiedName.lastIndexOf(".");
  return on?.child("modifiers")?.children.find((modifier) => {
    const written = modifier.field("name")?.text;
    const isNamesake = written === qualifiedName || written === qualifiedName.slice(dot + 1);
    return isNamesake && scope.imports.standsFor(written, qualifiedName.slice(0, dot));
  });
}

/** The value that an annotation gives one of its elements. */
export function elementOf(annotation: Syntax | undefined, name: string): Syntax | undefined {
  const elements = annotation?.field("arguments")?.children ?? [];
  const pair = elements.find((element) => element.field("key")?.text === name);
  const [first] = elements;
  return pair?.field("value") ?? (name === "value" && first?.type !== "element_value_pair" ? first : undefined);
}

export function textElement(annotation: Syntax | undefined, name: string): string | undefined {
  return textsElement(annotation, name)?.[0];
}

export function textsElement(annotation: Syntax | undefined, name: string): string[] | undefined {
  return elementOf(annotation, name)
    ?.descendants()
    .flatMap(({ type, text }) => (type === "string_literal" ? text.slice(1, -1) : []));
}

export function flagElement(annotation: Syntax | undefined, name: string): boolean | undefined {
  const value = elementOf(annotation, name);
  return value && value.type === "true";
}

/** The first of several annotations that a place in a class has. They are named without `lombok.`. */
export function annotationOn(
  { scope }: SourceClass,
  place: Syntax | undefined,
  ...names: string[]
): Syntax | undefined {
  return names.flatMap((name) => lombokAnnotation(scope, place, `lombok.${name}`) ?? [])[0];
}
