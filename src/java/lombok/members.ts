import type { Syntax } from "../syntax/syntax.js";
import type { DeclaredField } from "../types/class-members.js";
import type { GeneratedMembers } from "../types/generated.js";
import { CONSTRUCTOR } from "../types/overloads.js";
import type { SourceClass } from "../types/source-class.js";
import { type JavaType, named, ownType, UNKNOWN } from "../types/types.js";
import { accessorsOf } from "./accessors.js";
import { annotationOn, elementOf, lombokAnnotation, textElement } from "./annotations.js";
import { addBuilderMembers } from "./builders.js";
import { LombokConfig } from "./config.js";
import { isFinal, settableFields } from "./fields.js";

const LOGGERS = {
  "lombok.extern.slf4j.Slf4j": "org.slf4j.Logger",
  "lombok.extern.slf4j.XSlf4j": "org.slf4j.ext.XLogger",
  "lombok.extern.log4j.Log4j": "org.apache.log4j.Logger",
  "lombok.extern.log4j.Log4j2": "org.apache.logging.log4j.Logger",
  "lombok.extern.java.Log": "java.util.logging.Logger",
  "lombok.extern.apachecommons.CommonsLog": "org.apache.commons.logging.Log",
  "lombok.extern.jbosslog.JBossLog": "org.jboss.logging.Logger",
  "lombok.extern.flogger.Flogger": "com.google.common.flogger.FluentLogger",
};

/** Adds what Lombok would generate for a class. `equals`, `hashCode` and `toString` are every object's already. */
export function addLombokMembers(owner: SourceClass, members: GeneratedMembers): void {
  if (!owner.declaration || !owner.scope.usesLombok) return;
  addLogger(owner, members);
  for (const field of owner.fieldDeclarations()) addAccessors(owner, field, members);
  addConstructors(owner, members);
  addBuilderMembers(owner, members);
}

function addLogger(owner: SourceClass, members: GeneratedMembers): void {
  const { scope, declaration } = owner;
  const isCustom = annotationOn(owner, declaration, "CustomLog") !== undefined;
  const standard = Object.entries(LOGGERS).find(([annotation]) => lombokAnnotation(scope, declaration, annotation));
  if (!standard && !isCustom) return;
  const config = LombokConfig.of(scope);
  // As in `my.Logger my.Factory.create(NAME)`, where the first type may be left out if it is the factory.
  const custom = /^([\w.]+)(?:\s|\.\w+\()/.exec(config.text("lombok.log.custom.declaration") ?? "")?.[1];
  const type = standard?.[1] ?? custom;
  members.fields.set(config.text("lombok.log.fieldName") ?? "log", () =>
    type ? scope.imports.qualified(type) : UNKNOWN,
  );
}

function addAccessors(owner: SourceClass, field: DeclaredField, members: GeneratedMembers): void {
  const isStatic = field.syntax.hasModifier("static");
  const wants = (own: string[], implied: string[]): boolean => {
    const onClass =
      isStatic || field.name.startsWith("$") ? undefined : annotationOn(owner, owner.declaration, ...own, ...implied);
    const annotation = annotationOn(owner, field.syntax, ...own) ?? onClass;
    return annotation !== undefined && !elementOf(annotation, "value")?.text.endsWith("NONE");
  };
  const hasGetter = wants(["Getter"], ["Data", "Value"]);
  const hasSetter = wants(["Setter"], ["Data"]) && !isFinal(owner, field);
  const hasWither = wants(["With", "experimental.Wither"], []);
  const names = hasGetter || hasSetter || hasWither ? accessorsOf(owner, field) : undefined;
  if (!names) return;

  const type = (): JavaType => owner.scope.genericTypeOf(field);
  if (hasGetter) members.addMethod(names.getter, () => ({ isStatic, returns: type() }));
  if (hasWither) members.addMethod(names.wither, () => ({ parameters: [type()], returns: ownType(owner) }));
  if (!hasSetter) return;
  const fluent = names.chains && !isStatic;
  const returns = fluent ? ownType(owner) : named("void");
  members.addMethod(names.setter, () => ({ isStatic, parameters: [type()], fluent, returns }));
}

function addConstructors(owner: SourceClass, members: GeneratedMembers): void {
  const on = (...names: string[]): Syntax | undefined => annotationOn(owner, owner.declaration, ...names);
  const all = settableFields(owner);
  const required = all.filter(
    (field) => !field.value && (isFinal(owner, field) || annotationOn(owner, field.syntax, "NonNull")),
  );
  const explicit: [Syntax | undefined, DeclaredField[]][] = [
    [on("NoArgsConstructor"), []],
    [on("RequiredArgsConstructor"), required],
    [on("AllArgsConstructor"), all],
  ];
  const hasOwn = owner.members.methods.has(CONSTRUCTOR) || explicit.some(([annotation]) => annotation);
  const implied: typeof explicit = [[on("Value", "Builder") ?? on("Data"), on("Value", "Builder") ? all : required]];
  for (const [annotation, fields] of hasOwn ? explicit : implied) {
    if (!annotation) continue;
    const describe = (): { parameters: JavaType[]; returns: JavaType } => ({
      parameters: fields.map((field) => owner.scope.genericTypeOf(field)),
      returns: ownType(owner),
    });
    members.addMethod(CONSTRUCTOR, describe);
    const factory = textElement(annotation, "staticName") ?? textElement(annotation, "staticConstructor");
    if (factory)
      members.addMethod(factory, () => ({ ...describe(), isStatic: true, typeParameters: owner.parameters }));
  }
}
