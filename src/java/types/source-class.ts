import { type Declared, declaredBy, dimensionsOf, parametersOf, TYPE_DECLARATIONS } from "../syntax/declarations.js";
import type { MethodFacts, TypeFacts } from "./facts.js";
import type { FileScope } from "./file-scope.js";
import { CONSTRUCTOR } from "./overloads.js";
import type { Syntax } from "../syntax/syntax.js";
import { arrayOf, type JavaType, named, UNKNOWN } from "./types.js";

interface Members {
  types: Map<string, Syntax>;
  fields: Map<string, Declared>;
  constants: Set<string>;
  methods: Map<string, Syntax[]>;
}

const SUPERTYPE_CLAUSES = new Set(["superclass", "super_interfaces", "extends_interfaces"]);

/** A class of the file, answering the same questions as a library type. */
export class SourceClass implements TypeFacts {
  readonly type: JavaType;
  /** Type variables are replaced by their bounds where they are used, so none are left to fill in. */
  readonly parameters = [];
  private indexed: Members | undefined;
  private parents: JavaType[] | undefined;

  constructor(
    private readonly scope: FileScope,
    private readonly body: Syntax,
    readonly name: string,
  ) {
    this.type = { name, args: [], source: this };
  }

  get supertypes(): JavaType[] {
    if (!this.parents) {
      // A class may be asked for its supertypes while they are being looked up.
      this.parents = [];
      const owner = this.body.parent;
      const written = (owner?.children ?? [])
        .filter((child) => SUPERTYPE_CLAUSES.has(child.type))
        .flatMap((clause) => (clause.child("type_list") ?? clause).children);
      const anonymous = owner?.type === "object_creation_expression" ? owner.fields("type") : [];
      this.parents = [...written, ...anonymous].flatMap((type) => this.scope.resolve(type) ?? []);
      if (owner?.type === "enum_declaration") this.parents.unshift(named("java.lang.Enum", this.type));
    }
    return this.parents;
  }

  methods(name: string): MethodFacts[] {
    const declared = (this.members.methods.get(name) ?? []).map((method) => this.factsOf(method));
    const isComponent = declared.length === 0 && this.components().some((component) => component.name === name);
    if (!isComponent) return declared;
    const returns = this.field(name) ?? UNKNOWN;
    return [
      { typeParameters: [], parameters: [], varargs: false, isStatic: false, returns, fluent: false, throws: [] },
    ];
  }

  field(name: string): JavaType | undefined {
    if (this.members.constants.has(name)) return this.type;
    const declared = this.fieldDeclaration(name);
    return declared && (this.scope.typeOf(declared) ?? UNKNOWN);
  }

  fieldDeclaration(name: string): Declared | undefined {
    return this.members.fields.get(name);
  }

  /** The body of a member type. */
  memberType(name: string): Syntax | undefined {
    return this.members.types.get(name);
  }

  private components(): Declared[] {
    return this.body.parent?.type === "record_declaration" ? parametersOf(this.body.parent) : [];
  }

  private get members(): Members {
    if (this.indexed) return this.indexed;
    const members: Members = { types: new Map(), fields: new Map(), constants: new Set(), methods: new Map() };
    for (const component of this.components()) members.fields.set(component.name, component);
    for (const member of [...this.body.children, ...(this.body.child("enum_body_declarations")?.children ?? [])]) {
      const name = member.type === "constructor_declaration" ? CONSTRUCTOR : member.field("name")?.text;
      const body = member.field("body");
      if (name === undefined) for (const field of declaredBy(member)) members.fields.set(field.name, field);
      else if (TYPE_DECLARATIONS.has(member.type) && body) members.types.set(name, body);
      else if (member.type === "enum_constant") members.constants.add(name);
      else members.methods.set(name, [...(members.methods.get(name) ?? []), member]);
    }
    return (this.indexed = members);
  }

  private factsOf(method: Syntax): MethodFacts {
    const returns = this.scope.resolve(method.field("type"));
    return {
      typeParameters: [],
      parameters: parametersOf(method).map((parameter) => this.scope.typeOf(parameter) ?? UNKNOWN),
      varargs: method.field("parameters")?.child("spread_parameter") !== undefined,
      isStatic: method.hasModifier("static"),
      returns: returns ? arrayOf(returns, dimensionsOf(method)) : UNKNOWN,
      fluent: false,
      throws: [],
    };
  }
}
