import { addLombokMembers } from "../lombok/members.js";
import { dimensionsOf, parametersOf } from "../syntax/declarations.js";
import type { Syntax } from "../syntax/syntax.js";
import { type ClassMembers, componentsOf, type DeclaredField, membersOf, typeParametersOf } from "./class-members.js";
import type { MethodFacts, TypeFacts, TypeKind } from "./facts.js";
import type { FileScope } from "./file-scope.js";
import { type GeneratedClass, GeneratedMembers } from "./generated.js";
import { CONSTRUCTOR } from "./overloads.js";
import { arrayOf, type JavaType, memberTypeOf, named, STRING, UNKNOWN } from "./types.js";

const SUPERTYPE_CLAUSES = new Set(["superclass", "super_interfaces", "extends_interfaces"]);
const INTERFACES = new Set(["interface_declaration", "annotation_type_declaration"]);
const NO_MEMBERS: ClassMembers = { types: new Map(), fields: new Map(), constants: new Set(), methods: new Map() };

/** A class of the repository, answering the same questions as a library type. */
export class SourceClass implements TypeFacts {
  readonly type: JavaType;
  /** What holds its modifiers and annotations. The file itself and a generated class have none. */
  readonly declaration: Syntax | undefined;
  readonly parameters: readonly string[];
  /** What simple names have been found to mean inside it. */
  readonly seenTypes = new Map<string, JavaType>();
  private written: ClassMembers | undefined;
  private added: GeneratedMembers | undefined;
  private parents: JavaType[] | undefined;
  private rawParents: JavaType[] | undefined;
  private readonly methodsByName = new Map<string, MethodFacts[]>();
  private readonly fieldTypes = new Map<string, JavaType | undefined>();
  private readonly inheritedTypes = new Map<string, JavaType | undefined>();

  /** `scope` is that of the class's own file, and resolves the names in its syntax. */
  constructor(
    readonly scope: FileScope,
    readonly body: Syntax | undefined,
    readonly name: string,
    generated?: GeneratedClass,
  ) {
    this.type = { name, args: [], source: this };
    this.declaration = body?.parent;
    this.parameters = generated?.parameters ?? typeParametersOf(this.declaration);
    this.added = generated?.members;
    this.parents = this.rawParents = generated?.supertypes;
  }

  get kind(): TypeKind {
    const { declaration } = this;
    if (INTERFACES.has(declaration?.type ?? "")) return "interface";
    return declaration?.type === "class_declaration" && !declaration.hasModifier("final") ? "class" : "final";
  }

  get supertypes(): JavaType[] {
    if (!this.parents) {
      // A class may be asked for its supertypes while they are being looked up.
      this.parents = [];
      this.parents = this.resolveSupertypes((written) => written);
    }
    return this.parents;
  }

  /** Without their type arguments, which may name members that the class inherits. */
  get rawSupertypes(): JavaType[] {
    if (!this.rawParents) {
      this.rawParents = [];
      this.rawParents = this.resolveSupertypes((type) => (type.type === "generic_type" ? type.children[0] : type));
    }
    return this.rawParents;
  }

  methods(name: string): MethodFacts[] {
    let methods = this.methodsByName.get(name);
    if (!methods && !this.members.methods.has(name) && !this.generated.methods.has(name)) return [];
    if (!methods) {
      const declared = (this.members.methods.get(name) ?? []).map((method) => this.factsOf(method));
      // A written method takes the place of a generated one with as many parameters.
      const generated = (this.generated.methods.get(name) ?? [])
        .map((describe) => describe())
        .filter(({ parameters }) => !declared.some((method) => method.parameters.length === parameters.length));
      this.methodsByName.set(name, (methods = [...declared, ...generated]));
    }
    return methods;
  }

  methodNames(): string[] {
    const names = new Set([...this.members.methods.keys(), ...this.generated.methods.keys()]);
    return [...names].filter((name) => name !== CONSTRUCTOR);
  }

  /** The names of the methods that it declares without a body. */
  abstractMethodNames(): string[] {
    return [...this.members.methods].flatMap(([name, methods]) => (methods.some(isAbstract) ? name : []));
  }

  field(name: string): JavaType | undefined {
    if (this.members.constants.has(name)) return this.type;
    if (!this.fieldTypes.has(name)) {
      const declared = this.fieldDeclaration(name);
      this.fieldTypes.set(name, declared ? this.scope.genericTypeOf(declared) : this.generated.fields.get(name)?.());
    }
    return this.fieldTypes.get(name);
  }

  fieldDeclaration(name: string): DeclaredField | undefined {
    return this.members.fields.get(name);
  }

  /** In source order. */
  fieldDeclarations(): DeclaredField[] {
    return [...this.members.fields.values()];
  }

  /** Generated fields are private too. */
  hasPrivateField(name: string): boolean {
    return this.fieldDeclaration(name)?.syntax.hasModifier("private") ?? this.generated.fields.has(name);
  }

  /** A member class that is declared here. A subclass does not see a private one. */
  memberType(name: string, forSubclass = false): JavaType | undefined {
    const declaration = this.members.types.get(name);
    const body = declaration?.field("body");
    if (!body) return this.generated.types.get(name)?.();
    return forSubclass && declaration?.hasModifier("private") ? undefined : this.scope.classOf(body).type;
  }

  inheritedType(name: string): JavaType | undefined {
    if (!this.inheritedTypes.has(name)) this.inheritedTypes.set(name, memberTypeOf(this.type, name));
    return this.inheritedTypes.get(name);
  }

  get members(): ClassMembers {
    return (this.written ??= this.body ? membersOf(this.body) : NO_MEMBERS);
  }

  private get generated(): GeneratedMembers {
    if (this.added) return this.added;
    const members = (this.added = new GeneratedMembers());
    const components = componentsOf(this.declaration);
    for (const component of components) {
      members.addMethod(component.name, () => ({ returns: this.scope.genericTypeOf(component) }));
    }
    if (this.declaration?.type === "record_declaration") {
      members.addMethod(CONSTRUCTOR, () => ({
        parameters: components.map((component) => this.scope.genericTypeOf(component)),
        varargs: hasVarargs(this.declaration),
        returns: this.type,
      }));
    } else if (this.declaration?.type === "enum_declaration") {
      members.addMethod("values", () => ({ isStatic: true, returns: arrayOf(this.type) }));
      members.addMethod("valueOf", () => ({ isStatic: true, parameters: [STRING], returns: this.type }));
    }
    addLombokMembers(this, members);
    return members;
  }

  private resolveSupertypes(part: (written: Syntax) => Syntax | undefined): JavaType[] {
    const { declaration, scope } = this;
    if (declaration?.type === "enum_constant")
      return scope
        .classesAround(declaration)
        .slice(0, 1)
        .map(({ type }) => type);
    const written = (declaration?.children ?? [])
      .filter((child) => SUPERTYPE_CLAUSES.has(child.type))
      .flatMap((clause) => (clause.child("type_list") ?? clause).children);
    const anonymous = declaration?.type === "object_creation_expression" ? declaration.fields("type") : [];
    const parents = [...written, ...anonymous].flatMap((type) => scope.resolve(part(type)) ?? []);
    return declaration?.type === "enum_declaration" ? [named("java.lang.Enum", this.type), ...parents] : parents;
  }

  private factsOf(method: Syntax): MethodFacts {
    const { scope } = this;
    const returns = scope.resolveGeneric(method.field("type"));
    return {
      typeParameters: typeParametersOf(method),
      parameters: parametersOf(method).map((parameter) => scope.genericTypeOf(parameter)),
      varargs: hasVarargs(method),
      isStatic: method.hasModifier("static"),
      returns: returns ? arrayOf(returns, dimensionsOf(method)) : UNKNOWN,
      fluent: false,
      throws: (method.child("throws")?.children ?? []).flatMap((type) => scope.resolve(type)?.name ?? []),
      isPrivate: method.hasModifier("private"),
      isAbstract: isAbstract(method),
      declaration: () => scope.file.methodDeclaredBy(method),
    };
  }
}

function hasVarargs(declaration: Syntax | undefined): boolean {
  return declaration?.field("parameters")?.child("spread_parameter") !== undefined;
}

function isAbstract(method: Syntax): boolean {
  return !method.field("body") && !method.hasModifier("native");
}
