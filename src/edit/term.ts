import type { JavaFile } from "../java/file.js";
import { tokensIn } from "../java/syntax/lexer.js";
import type { Syntax } from "../java/syntax/syntax.js";
import { hasMethod, known } from "../java/types/types.js";

export const STATEMENT_LISTS = new Set(["block", "constructor_body", "switch_block_statement_group"]);
/** One level of indentation in a template. */
export const INDENT = "    ";
const EXPRESSION = /_(expression|literal|access|invocation|reference)$|^(identifier|this|true|false)$/;
const STATEMENT = /_statement$|^(local_variable_declaration|block|explicit_constructor_invocation)$/;
const QUALIFIED_TYPE = /^([a-z]\w*\.)+[A-Z]\w*$/;
const SIMPLE_TYPE = /^[A-Z]\w*[a-z]\w*$/;

/**
 * A piece of syntax with all its tokens, as templates see it. The name of a class is one token, and is compared
 * by what it stands for. A `final` on a variable is left out.
 */
export class Term {
  private ownParts: Term[] | undefined;
  private ownKey: string | undefined;

  private constructor(
    readonly file: JavaFile,
    /** That of its node; `type` for the name of a class, and `token` for a keyword or a symbol. */
    readonly type: string,
    readonly start: number,
    readonly end: number,
    readonly node?: Syntax,
  ) {}

  static of(node: Syntax, file: JavaFile): Term {
    const isConstant =
      /^[A-Z][A-Z\d_]*$/.test(node.type === "identifier" && !isMemberName(node) ? node.text : "") &&
      ownerOfImported(node, file);
    const type = isTypeName(node, file) ? "type" : isConstant ? "field_access" : node.type;
    return new Term(file, type, node.start, node.end, node);
  }

  get text(): string {
    return this.file.text.slice(this.start, this.end);
  }

  get parts(): Term[] {
    return (this.ownParts ??= this.split());
  }

  /** Equal for equal code, whatever its layout, comments and imports. */
  get key(): string {
    return (this.ownKey ??= this.parts.length > 0 ? keyOf(this.parts) : this.word());
  }

  get leaves(): Term[] {
    return this.parts.length > 0 ? this.parts.flatMap(({ leaves }) => leaves) : [this];
  }

  get all(): Term[] {
    return [this, ...this.parts.flatMap(({ all }) => all)];
  }

  get isStatement(): boolean {
    return STATEMENT.test(this.type) || (this.type !== "token" && isInStatementList(this.node));
  }

  /** Not the name of a method or of a field after a dot. */
  get isExpression(): boolean {
    return EXPRESSION.test(this.type) && !this.isStatement && !(this.node && isMemberName(this.node));
  }

  get isMethodName(): boolean {
    return this.node?.role === "name" && this.node.parent?.type === "method_invocation";
  }

  holds(offset: number): boolean {
    return this.start <= offset && offset < this.end;
  }

  private split(): Term[] {
    const { node, file } = this;
    if (!node || this.type === "type" || /^\$\$\d+;$|^\$format\([^()]*\)$/.test(this.text)) return [];
    if (node.type === "identifier" && this.type === "field_access")
      return [...this.impliedOwner(node), new Term(file, "token", node.start, node.end)];
    if (node.children.length === 0 && !STATEMENT_LISTS.has(node.type) && !/_(list|statement)$/.test(node.type))
      return [];
    const isBareCall = node.type === "method_invocation" && !node.field("object");
    const parts = isBareCall ? this.impliedOwner(node.field("name") ?? node) : [];
    let position = node.start;
    const addTokensUpTo = (end: number): void => {
      for (const { text, start } of tokensIn(file.text.slice(position, end)))
        parts.push(new Term(file, "token", position + start, position + start + text.length));
    };
    for (const child of node.children) {
      addTokensUpTo(child.start);
      if (child.type !== "modifiers" || child.text !== "final") parts.push(Term.of(child, file));
      position = child.end;
    }
    addTokensUpTo(node.end);
    return parts;
  }

  /** The class and the dot that a static import spares the writer. */
  private impliedOwner(name: Syntax): Term[] {
    const owner = ownerOfImported(name, this.file);
    const implied = (type: string, ownKey: string): Term =>
      Object.assign(new Term(this.file, type, name.start, name.start), { ownKey });
    return owner ? [implied("type", owner), implied("token", ".")] : [];
  }

  private word(): string {
    const { text, node, file } = this;
    if (this.type.endsWith("_literal")) return text;
    if (this.type !== "type" || !node || !/^[A-Z]/.test(text)) return text.replace(/\s+/g, "");
    const type = known(file.scope.resolvePath(text.split(/\s*\.\s*/), node));
    return type && !type.variable ? type.name : text;
  }
}

/** The class from which a name is imported statically. For a wildcard, only a method's can be told. */
export function ownerOfImported(name: Syntax, { scope }: JavaFile): string | undefined {
  const { text } = name;
  const { imports } = scope;
  const isCalled = name.role === "name" && name.parent?.type === "method_invocation";
  const owner =
    imports.imported(text)?.slice(0, -text.length - 1) ??
    imports.staticWildcards.find((each) => isCalled && hasMethod(imports.qualified(each), text));
  if (!owner || !/\.[A-Z]\w*$/.test(owner)) return undefined;
  return isCalled && scope.classesAround(name).some(({ type }) => hasMethod(type, text)) ? undefined : owner;
}

export function keyOf(terms: readonly Term[]): string {
  return terms.map(({ key }) => key).join(" ");
}

export function isInStatementList(node: Syntax | undefined): boolean {
  return STATEMENT_LISTS.has(node?.parent?.type ?? "") && node?.type !== "switch_label";
}

export function isMemberName({ role, parent, type, start }: Syntax): boolean {
  if (parent?.type === "method_reference") return type === "identifier" && start > parent.start;
  return role === "field" || (role === "name" && parent?.type === "method_invocation");
}

/** Before a dot, a class is told from a variable by Java's naming habits, or by an import. */
export function isTypeName(node: Syntax, file: JavaFile): boolean {
  if (node.type === "type_identifier") return true;
  if (node.type === "scoped_type_identifier") return !/[<@]/.test(node.text);
  const isOwner = node.role === "object" || (node.parent?.type === "method_reference" && !isMemberName(node));
  if (!isOwner) return false;
  if (node.type === "field_access") return QUALIFIED_TYPE.test(node.text) && !node.text.startsWith("this.");
  if (node.type !== "identifier") return false;
  return SIMPLE_TYPE.test(node.text) || /^([a-z]\w*\.)+[A-Z]\w*$/.test(file.scope.imports.imported(node.text) ?? "");
}
