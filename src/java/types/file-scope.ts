import {
  CLASS_BODIES,
  type Declared,
  dimensionsOf,
  enclosingClassBodies,
  TYPE_DECLARATIONS,
} from "../syntax/declarations.js";
import { Imports } from "./imports.js";
import { calleesOf } from "./overloads.js";
import { SourceClass } from "./source-class.js";
import { type Syntax, withoutParentheses } from "../syntax/syntax.js";
import { ancestryOf, arrayOf, type JavaType, known, named, STRING, UNKNOWN } from "./types.js";
import { typeFacts } from "./facts.js";

const PRIMITIVES = new Set(["integral_type", "floating_point_type", "boolean_type", "void_type"]);
const BLOCKS = new Set(["block", "constructor_body", "switch_block_statement_group"]);
/** Ends the lookup of bounds such as `T extends Comparable<T>`. */
const MAX_TYPE_DEPTH = 6;

/** Resolves the type names of one file, without a build. */
export class FileScope {
  readonly imports: Imports;
  private readonly classes = new Map<Syntax, SourceClass>();
  private readonly localClasses = new Map<Syntax, Syntax[]>();

  constructor(root: Syntax, text: string) {
    this.imports = new Imports(root, text);
  }

  /** Innermost first; the file itself comes last. */
  classesAround(node: Syntax): SourceClass[] {
    return enclosingClassBodies(node).map((body) => this.classOf(body));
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

  resolve(node: Syntax | undefined, depth = 0): JavaType | undefined {
    if (!node || depth > MAX_TYPE_DEPTH) return undefined;
    if (PRIMITIVES.has(node.type)) return named(node.text);
    switch (node.type) {
      case "type_identifier":
      case "identifier":
        // The qualified name of a record pattern is parsed as one word.
        if (node.text.includes(".")) return this.resolvePath(node.text.split("."), node);
        return node.text === "var" ? undefined : this.resolveName(node.text, node, depth);
      case "scoped_type_identifier": {
        const names = node.descendants(({ type }) => type === "scoped_type_identifier" || type === "generic_type");
        return this.resolvePath(
          names.flatMap(({ type, text }) => (type === "type_identifier" ? [text] : [])),
          node,
        );
      }
      case "generic_type": {
        const raw = this.resolve(node.children[0], depth);
        const args = node.child("type_arguments")?.children.map((arg) => this.resolve(arg, depth + 1) ?? UNKNOWN);
        return raw && { ...raw, args: args ?? [] };
      }
      case "array_type":
        return arrayOf(this.resolve(node.field("element"), depth + 1) ?? UNKNOWN, dimensionsOf(node));
      case "annotated_type":
      case "wildcard":
        return this.resolve(node.children.at(-1), depth + 1);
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
    return this.inheritedType(outer, name) ?? this.imports.qualified(`${outer.name}.${name}`);
  }

  /** Undefined for a type variable without a bound. */
  resolveName(name: string, at: Syntax, depth = 0): JavaType | undefined {
    for (let scope = at.parent; scope; scope = scope.parent) {
      if (CLASS_BODIES.has(scope.type)) {
        const { type } = this.classOf(scope);
        const member = this.imports.imported(name) ? this.ownType(type, name) : this.inheritedType(type, name);
        if (member) return member;
      } else if (BLOCKS.has(scope.type)) {
        const body = this.classesIn(scope)
          .find((local) => local.field("name")?.text === name)
          ?.field("body");
        if (body) return this.classOf(body).type;
      } else if (scope.type.endsWith("_declaration")) {
        const variable = scope
          .field("type_parameters")
          ?.children.find((p) => p.child("type_identifier")?.text === name);
        if (variable) return known(this.resolve(variable.child("type_bound")?.children[0], depth + 1));
      }
    }
    return this.imports.resolve(name);
  }

  private ownType(owner: JavaType, name: string): JavaType | undefined {
    if (!(owner.source instanceof SourceClass)) return undefined;
    const body = owner.source.memberType(name);
    return body && this.classOf(body).type;
  }

  private inheritedType(owner: JavaType, name: string): JavaType | undefined {
    for (const ancestor of ancestryOf(owner).types) {
      const member = this.ownType(ancestor, name);
      if (member) return member;
      if (!ancestor.source && typeFacts(`${ancestor.name}.${name}`)) return named(`${ancestor.name}.${name}`);
    }
    return undefined;
  }

  private classesIn(block: Syntax): Syntax[] {
    const classes = this.localClasses.get(block) ?? block.children.filter(({ type }) => TYPE_DECLARATIONS.has(type));
    this.localClasses.set(block, classes);
    return classes;
  }
}
