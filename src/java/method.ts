import { CLASS_BODIES, enclosingClassBodies, parametersOf } from "./syntax/declarations.js";
import type { JavaFile } from "./file.js";
import type { Syntax } from "./syntax/syntax.js";

/** Whether a node holds code that runs as one unit: a method, a constructor or an initializer. */
export function isMethodLike(node: Syntax): boolean {
  switch (node.type) {
    case "method_declaration":
      return node.field("body") !== undefined;
    case "constructor_declaration":
    case "compact_constructor_declaration":
    case "static_initializer":
      return true;
    case "block":
      return isMember(node);
    case "variable_declarator":
      return node.parent !== undefined && isMember(node.parent) && node.field("value") !== undefined;
    case "enum_constant":
      return node.field("arguments") !== undefined;
    default:
      return false;
  }
}

function isMember(node: Syntax): boolean {
  const container = node.parent?.type ?? "";
  return CLASS_BODIES.has(container) || container === "enum_body_declarations";
}

export class JavaMethod {
  constructor(
    readonly file: JavaFile,
    readonly syntax: Syntax,
  ) {}

  /** For the initializer of a field, the field's name. */
  get name(): string {
    return this.syntax.field("name")?.text ?? (this.syntax.type === "block" ? "<init>" : "<clinit>");
  }

  /** Such as `Outer.Inner.name(String,int)`. An anonymous class goes by the type that it extends. */
  get signature(): string {
    const owners = enclosingClassBodies(this.syntax)
      .flatMap(({ parent }) => (parent?.field("name") ?? parent?.field("type"))?.text.replace(/<[^]*/, "") ?? [])
      .reverse();
    const name = [...owners, this.name].join(".");
    if (!this.syntax.field("parameters")) return name;
    const types = parametersOf(this.syntax).map(({ type, dimensions }) => (type?.text ?? "") + "[]".repeat(dimensions));
    return `${name}(${types.join(",").replace(/\s+/g, "")})`;
  }

  get start(): number {
    return this.syntax.start;
  }

  get end(): number {
    return this.syntax.end;
  }

  get text(): string {
    return this.syntax.text;
  }

  get startLine(): number {
    return this.file.positionOf(this.start).line;
  }

  get endLine(): number {
    return this.file.positionOf(this.end - 1).line;
  }

  get syntaxErrorLine(): number | undefined {
    // A postponed body is parsed by looking into it.
    this.syntax.field("body")?.childAt(0);
    return this.file.syntaxErrors().find(({ method }) => method === this)?.line;
  }
}
