import type { DeclaredField } from "../types/class-members.js";
import type { SourceClass } from "../types/source-class.js";
import { annotationOn, elementOf } from "./annotations.js";

/** The fields that a constructor or a builder can give a value. */
export function settableFields(owner: SourceClass): DeclaredField[] {
  const hasDefault = ({ syntax }: DeclaredField): boolean =>
    /@(Builder\.)?Default\b/.test(syntax.child("modifiers")?.text ?? "");
  return owner
    .fieldDeclarations()
    .filter((field) => !field.syntax.hasModifier("static") && !field.name.startsWith("$"))
    .filter((field) => !field.value || !isFinal(owner, field) || hasDefault(field));
}

/** Whether a field is final, as written or by `@Value` or `@FieldDefaults`. */
export function isFinal(owner: SourceClass, { syntax }: DeclaredField): boolean {
  if (syntax.hasModifier("final")) return true;
  if (syntax.hasModifier("static") || annotationOn(owner, syntax, "experimental.NonFinal")) return false;
  const defaults = annotationOn(owner, owner.declaration, "experimental.FieldDefaults");
  return (
    elementOf(defaults, "makeFinal")?.type === "true" || annotationOn(owner, owner.declaration, "Value") !== undefined
  );
}
