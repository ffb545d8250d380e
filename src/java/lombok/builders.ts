import { type Declared, parametersOf } from "../syntax/declarations.js";
import type { Syntax } from "../syntax/syntax.js";
import { typeParametersOf } from "../types/class-members.js";
import { GeneratedMembers } from "../types/generated.js";
import type { SourceClass } from "../types/source-class.js";
import { type JavaType, named, ownType, simpleName, UNKNOWN } from "../types/types.js";
import { accessorsOf, capitalised } from "./accessors.js";
import { annotationOn, flagElement, textElement } from "./annotations.js";
import { LombokConfig } from "./config.js";
import { settableFields } from "./fields.js";

/** One `@Builder` or `@SuperBuilder`, on a class, a constructor or a method. */
interface BuilderPlan {
  owner: SourceClass;
  annotation: Syntax;
  /** The constructor or method that has it. */
  method: Syntax | undefined;
  className: string;
  typeParameters: readonly string[];
}

/** A field or parameter, and the declaration that holds its annotations. */
type Property = Declared & { syntax: Syntax | undefined };

const MAX_SUPERCLASSES = 16;

/** Adds `builder()` and its class. If the class is itself a builder that is partly written, completes it. */
export function addBuilderMembers(owner: SourceClass, members: GeneratedMembers): void {
  for (const plan of plansOf(owner)) {
    const { annotation, className, method, typeParameters } = plan;
    let generated: JavaType | undefined;
    members.types.set(className, () => (generated ??= generateClass(plan)));
    const builder = (): JavaType =>
      ownType({ type: owner.memberType(className) ?? UNKNOWN, parameters: typeParameters });
    const isStatic = method?.type !== "method_declaration" || method.hasModifier("static");
    const name = textElement(annotation, "builderMethodName") ?? "builder";
    members.addMethod(name, () => ({ isStatic, typeParameters, returns: builder() }));
    if (flagElement(annotation, "toBuilder")) members.addMethod("toBuilder", () => ({ returns: builder() }));
  }
  const [outer] = owner.declaration ? owner.scope.classesAround(owner.declaration) : [];
  const own = outer && plansOf(outer).find(({ className }) => className === simpleName(owner.name));
  if (own) addSteps(own, owner, members);
}

function plansOf(owner: SourceClass): BuilderPlan[] {
  const methods = [...owner.members.methods.values()].flat();
  return [undefined, ...methods].flatMap((method) => {
    const annotation = annotationOn(owner, method ?? owner.declaration, "Builder", "experimental.SuperBuilder");
    if (!annotation) return [];
    const returned = method?.field("type")?.text.replace(/<[^]*/, "");
    const pattern = LombokConfig.of(owner.scope).text("lombok.builder.className") ?? "*Builder";
    const className =
      textElement(annotation, "builderClassName") ??
      pattern.replace("*", () => capitalised(simpleName(returned ?? owner.name)));
    const typeParameters = returned === undefined ? owner.parameters : typeParametersOf(method);
    return { owner, annotation, method, className, typeParameters };
  });
}

function generateClass(plan: BuilderPlan): JavaType {
  const { owner, className, typeParameters: parameters } = plan;
  const members = new GeneratedMembers();
  const builder = owner.scope.generatedClass(`${owner.name}.${className}`, { members, parameters, supertypes: [] });
  addSteps(plan, builder, members);
  return builder.type;
}

function addSteps(plan: BuilderPlan, builder: SourceClass, members: GeneratedMembers): void {
  const { owner, annotation, method } = plan;
  const prefix = textElement(annotation, "setterPrefix") ?? "";
  const step = (name: string, parameters: () => JavaType[]): void => {
    members.addMethod(name, () => ({ parameters: parameters(), fluent: true, returns: ownType(builder) }));
  };
  const prefixed = (name: string): string => (prefix ? prefix + capitalised(name) : name);
  for (const source of method ? [owner] : withSuperBuilders(owner)) {
    for (const property of propertiesOf(source, method)) {
      const type = (): JavaType => source.scope.genericTypeOf(property);
      const singular = annotationOn(source, property.syntax, "Singular");
      step(prefixed(property.name), () => [singular ? UNKNOWN : type()]);
      if (!singular) continue;
      step(`clear${capitalised(property.name)}`, () => []);
      const given = textElement(singular, "value");
      for (const name of given ? [given] : singularsOf(property.name)) step(prefixed(name), () => [...type().args]);
    }
  }
  members.addMethod(textElement(annotation, "buildMethodName") ?? "build", () => ({
    returns: method?.field("type")
      ? (owner.scope.resolveGeneric(method.field("type")) ?? named("void"))
      : ownType(owner),
  }));
}

function propertiesOf(owner: SourceClass, method: Syntax | undefined): Property[] {
  const written = method?.field("parameters")?.children ?? [];
  if (method) return parametersOf(method).map((parameter, i) => ({ ...parameter, syntax: written[i] }));
  return settableFields(owner).map((field) => ({ ...field, name: accessorsOf(owner, field)?.property ?? field.name }));
}

/** A `@SuperBuilder` also sets the fields of the superclasses that have one. */
function withSuperBuilders(owner: SourceClass): SourceClass[] {
  const hasOne = (source: SourceClass): boolean =>
    annotationOn(source, source.declaration, "experimental.SuperBuilder") !== undefined;
  const classes = [owner];
  for (const heir of classes) {
    const parent = hasOne(heir) ? heir.rawSupertypes[0]?.source : undefined;
    if (parent && hasOne(parent) && classes.length < MAX_SUPERCLASSES) classes.push(parent);
  }
  return classes;
}

/** Every way to undo a regular plural. Code that compiles calls only the right one. */
function singularsOf(plural: string): string[] {
  const guesses = [plural.replace(/s$/, ""), plural.replace(/es$/, ""), plural.replace(/ies$/, "y")];
  return [...new Set(guesses)].filter((guess) => guess !== plural);
}
