import {
  CLASS_BODIES,
  type Declared,
  dimensionsOf,
  enclosingClassBodies,
  TYPE_DECLARATIONS,
} from "../syntax/declarations.js";
import type { GeneratedClass } from "./generated.js";
import { Imports } from "./imports.js";
import { calleesOf } from "./overloads.js";
import { SourceClass } from "./source-class.js";
import { type Syntax, withoutParentheses } from "../syntax/syntax.js";
import { arrayOf, type JavaType, known, memberTypeOf, named, STRING, UNKNOWN, withParts } from "./types.js";
import type { JavaFile } from "../file.js";
import { typeFacts } from "./facts.js";

const PRIMITIVES = new Set(["integral_type", "floating_point_type", "boolean_type", "void_type"]);
const BLOCKS = new Set(["block", "constructor_body", "switch_block_statement_group"]);
const GENERIC = new Set([...TYPE_DECLARATIONS, "method_declaration", "constructor_declaration"]);
/** The names in `java.lang` that projects also give to member classes. */
export const REUSED_NAMES = new Set(["Compiler", "Error", "Module", "Package", "Process", "Record"]);
/** Ends the lookup of bounds such as `T extends Comparable<T>`. */
const MAX_TYPE_DEPTH = 6;

/** Resolves the type names of one file, without a build. */
export class FileScope {
  readonly imports: Imports;
  readonly usesLombok: boolean;
  private readonly classes = new Map<Syntax, SourceClass>();
  private readonly localClasses = new Map<Syntax, Syntax[]>();

  constructor(readonly file: JavaFile) {
    this.imports = new Imports(file.root, file.text, file.neighbours);
    this.usesLombok = file.text.includes("lombok.");
  }

  /** A top-level class of this file, if the file belongs to that package. */
  topLevel(packageName: string, name: string): SourceClass | undefined {
    if (packageName !== this.imports.packageName) return undefined;
    return this.classOf(this.file.root).memberType(name)?.source;
  }

  /** Innermost first; the file itself comes last. */
  classesAround(node: Syntax): SourceClass[] {
    return enclosingClassBodies(node).map((body) => this.classOf(body));
  }

  /** A class that has no syntax, such as one of Lombok's builders. */
  generatedClass(name: string, parts: GeneratedClass): SourceClass {
    return new SourceClass(this, undefined, name, parts);
  }

  classOf(body: Syntax): SourceClass {
    let sourceClass = this.classes.get(body);
    if (!sourceClass) {
      const [outer] = enclosingClassBodies(body);
      const prefix = outer ? this.classOf(outer).name : this.imports.packageName;
      const name = outer ? (body.parent?.field("name")?.text ?? "$") : "";
      sourceClass = new SourceClass(this, body, [prefix, name].filter(Boolean).join("."));
      this.classes.set(body, sourceClass);
    }
    return sourceClass;
  }

  /** The declared type of a variable; for `var`, what its initializer plainly shows. */
  typeOf({ type, dimensions, value }: Declared): JavaType | undefined {
    const element = this.resolve(type);
    return element ? arrayOf(element, dimensions) : this.evidentType(value);
  }

  /** As `typeOf`, for a field or parameter whose type variables are to be filled in. */
  genericTypeOf({ type, dimensions }: Declared): JavaType {
    return arrayOf(this.resolveGeneric(type) ?? UNKNOWN, dimensions);
  }

  /** The type of an initializer, where it shows without looking at variables. */
  evidentType(expression: Syntax | undefined): JavaType | undefined {
    const node = expression && withoutParentheses(expression);
    if (node?.type === "string_literal") return STRING;
    if (node?.type === "object_creation_expression" || node?.type === "cast_expression") {
      return this.resolve(node.field("type"));
    }
    const [owner, name] = [node?.field("object"), node?.field("name")];
    if (!name || owner?.type !== "identifier" || !/^[A-Z]/.test(owner.text)) return undefined;
    const args = node?.field("arguments")?.children.map(() => undefined) ?? [];
    return calleesOf(this.resolveName(owner.text, owner) ?? UNKNOWN, name.text, args)[0]?.returns;
  }

  /** A type variable stands for its bound, and is undefined without one. */
  resolve(node: Syntax | undefined): JavaType | undefined {
    return known(this.resolveGeneric(node));
  }

  /** As `resolve`, but a type variable without a bound is kept, to be filled in. */
  resolveGeneric(node: Syntax | undefined, depth = 0): JavaType | undefined {
    if (!node || depth > MAX_TYPE_DEPTH) return undefined;
    if (PRIMITIVES.has(node.type)) return named(node.text);
    switch (node.type) {
      case "type_identifier":
      case "identifier":
        // The qualified name of a record pattern is parsed as one word.
        if (node.text.includes(".")) return this.resolvePath(node.text.split(/\s*\.\s*/), node);
        return this.isInferred(node.text) ? undefined : this.lookUp(node.text, node, depth);
      case "scoped_type_identifier": {
        const names = node.descendants(({ type }) => type === "scoped_type_identifier" || type === "generic_type");
        if (this.isInferred(node.text)) return undefined;
        return this.resolvePath(
          names.flatMap(({ type, text }) => (type === "type_identifier" ? [text] : [])),
          node,
        );
      }
      case "generic_type": {
        const raw = this.resolveGeneric(node.children[0], depth);
        const args = node
          .child("type_arguments")
          ?.children.map((arg) => this.resolveGeneric(arg, depth + 1) ?? UNKNOWN);
        return raw && withParts(raw, { args: args ?? [] });
      }
      case "array_type":
        return arrayOf(this.resolveGeneric(node.field("element"), depth + 1) ?? UNKNOWN, dimensionsOf(node));
      case "annotated_type":
      case "wildcard":
        return this.resolveGeneric(node.children.at(-1), depth + 1);
      default:
        return undefined;
    }
  }

  /** A dotted name such as `Map.Entry` or `java.io.File`. */
  resolvePath([first = "", ...rest]: readonly string[], at: Syntax): JavaType | undefined {
    if (!/^[A-Z]/.test(first)) return this.imports.qualified([first, ...rest].join("."));
    return rest.reduce((outer, name) => outer && this.memberType(outer, name), this.resolveName(first, at));
  }

  memberType(outer: JavaType, name: string): JavaType {
    return memberTypeOf(outer, name) ?? this.imports.qualified(`${outer.name}.${name}`);
  }

  /** Undefined for a type variable without a bound. */
  resolveName(name: string, at: Syntax): JavaType | undefined {
    return known(this.lookUp(name, at, 0));
  }

  private lookUp(name: string, at: Syntax, depth: number): JavaType {
    let scope = at.parent;
    for (; scope && !CLASS_BODIES.has(scope.type); scope = scope.parent) {
      const type = this.declaredIn(scope, name, depth);
      if (type) return type;
    }
    if (!scope) return this.imports.resolve(name);
    const { seenTypes } = this.classOf(scope);
    const type = seenTypes.get(name) ?? this.lookUpFrom(scope, name, depth);
    // How far a variable's bound is followed depends on the depth.
    if (!type.variable) seenTypes.set(name, type);
    return type;
  }

  private lookUpFrom(body: Syntax, name: string, depth: number): JavaType {
    const heirs: SourceClass[] = [];
    const inherited = (): JavaType | undefined => {
      // Hardly a class inherits a member named `String` or like an import, and making sure would read every superclass.
      if (this.imports.imported(name) || (!REUSED_NAMES.has(name) && typeFacts(`java.lang.${name}`))) return undefined;
      return heirs.reduce<JavaType | undefined>((found, heir) => found ?? heir.inheritedType(name), undefined);
    };
    for (let scope: Syntax | undefined = body; scope; scope = scope.parent) {
      if (CLASS_BODIES.has(scope.type)) {
        const owner = this.classOf(scope);
        const member = owner.memberType(name);
        if (member) return inherited() ?? member;
        heirs.push(owner);
      } else {
        const type = this.declaredIn(scope, name, depth);
        if (type) return type;
      }
    }
    return inherited() ?? this.imports.resolve(name);
  }

  /** A local class of a block, or a type variable of a declaration. */
  private declaredIn(scope: Syntax, name: string, depth: number): JavaType | undefined {
    if (BLOCKS.has(scope.type)) {
      const body = this.classesIn(scope)
        .find((local) => local.field("name")?.text === name)
        ?.field("body");
      return body && this.classOf(body).type;
    }
    const parameters = GENERIC.has(scope.type) ? scope.field("type_parameters") : undefined;
    const variable = parameters?.children.find((p) => p.child("type_identifier")?.text === name);
    if (!variable) return undefined;
    // A bound that leads back to its variable is followed only so far.
    const bound = this.resolveGeneric(variable.child("type_bound")?.children[0], depth + 2);
    return withParts(bound ?? UNKNOWN, { variable: name });
  }

  /** Java's `var`, or Lombok's `val`. */
  private isInferred(written: string): boolean {
    return (
      written === "var" ||
      (this.usesLombok && /^(lombok\.)?va[lr]$/.test(written) && this.imports.standsFor(written, "lombok"))
    );
  }

  private classesIn(block: Syntax): Syntax[] {
    const classes = this.localClasses.get(block) ?? block.children.filter(({ type }) => TYPE_DECLARATIONS.has(type));
    this.localClasses.set(block, classes);
    return classes;
  }
}
