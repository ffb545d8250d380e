import type { SyntaxNode, TreeCursor } from "tree-sitter";

const COMMENTS = new Set(["line_comment", "block_comment"]);
/** Nodes whose keywords and operators matter. Elsewhere the node's type says it all. */
const WITH_TOKENS = new Set([
  "modifiers",
  "binary_expression",
  "unary_expression",
  "assignment_expression",
  "update_expression",
  "import_declaration",
  "method_reference",
  "switch_label",
]);
const LEAVES = new Set(["identifier", "type_identifier", "string_literal", "integral_type", "floating_point_type"]);
const WITH_LAZY_BODY = new Set(["method_declaration", "constructor_declaration"]);

/**
 * A node of the syntax tree, without comments. Every access to one of tree-sitter's nodes crosses
 * into C, so they are copied once; a method's body only when it is first entered.
 */
export class Syntax {
  private copied: Syntax[] = [];
  private pending: SyntaxNode | (() => SyntaxNode) | undefined;

  private constructor(
    private readonly source: string,
    readonly type: string,
    /** The role that the node has in its parent, such as `name` or `condition`. */
    readonly role: string | undefined,
    readonly start: number,
    readonly end: number,
    readonly parent: Syntax | undefined,
  ) {}

  static of(root: SyntaxNode, source: string): Syntax {
    const syntax = new Syntax(source, root.type, undefined, 0, source.length, undefined);
    syntax.pending = root;
    return syntax;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get children(): readonly Syntax[] {
    if (this.pending) this.copyFrom((typeof this.pending === "function" ? this.pending() : this.pending).walk());
    return this.copied;
  }

  /** False for a body that nothing has looked into yet. */
  get isEntered(): boolean {
    return this.pending === undefined;
  }

  /** For a body that was left out of the tree: how to parse it once it is entered. */
  defer(parse: () => SyntaxNode): void {
    this.pending = parse;
  }

  field(role: string): Syntax | undefined {
    return this.children.find((child) => child.role === role);
  }

  fields(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }

  hasModifier(keyword: string): boolean {
    return this.child("modifiers")?.child(keyword) !== undefined;
  }

  /** This node and all below it, in source order. Iterative, since expressions can be thousands deep. */
  descendants(enters: (node: Syntax) => boolean = () => true): Syntax[] {
    const found: Syntax[] = [];
    const stack: Syntax[] = [this];
    for (let node = stack.pop(); node; node = stack.pop()) {
      found.push(node);
      if (enters(node)) for (const child of node.children.toReversed()) stack.push(child);
    }
    return found;
  }

  childAt(offset: number): Syntax | undefined {
    const { children } = this;
    let [low, high] = [0, children.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((children[middle]?.end ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const child = children[low];
    return child && child.start <= offset ? child : undefined;
  }

  private copyFrom(cursor: TreeCursor): void {
    this.pending = undefined;
    if (!cursor.gotoFirstChild()) return;
    const open: Syntax[] = [this];
    for (let parent = open.at(-1); parent; parent = open.at(-1)) {
      const node = parent.adopt(cursor);
      if (node && !node.pending && !LEAVES.has(node.type) && cursor.gotoFirstChild()) {
        open.push(node);
        continue;
      }
      while (open.length > 0 && !cursor.gotoNextSibling()) {
        open.pop();
        cursor.gotoParent();
      }
    }
  }

  private adopt(cursor: TreeCursor): Syntax | undefined {
    const { type, isNamed, isComment } = kindAt(cursor);
    if (isComment || (!isNamed && !WITH_TOKENS.has(this.type))) return undefined;
    const node = new Syntax(this.source, type, roleAt(cursor), cursor.startIndex, cursor.endIndex, this);
    if (node.role === "body" && WITH_LAZY_BODY.has(this.type)) node.pending = cursor.currentNode;
    this.copied.push(node);
    return node;
  }
}

interface Kind {
  type: string;
  isNamed: boolean;
  isComment: boolean;
}

// Asking for a name makes a new string each time, which is slow to make and to compare; asking for an id does not.
const kindsById = new Map<number, Kind>();
const rolesById = new Map<number | undefined, string | undefined>();

function kindAt(cursor: TreeCursor): Kind {
  const id = cursor.nodeTypeId;
  let kind = kindsById.get(id);
  if (!kind) {
    const type = interned(cursor.nodeType);
    kind = { type, isNamed: cursor.nodeIsNamed, isComment: COMMENTS.has(type) };
    kindsById.set(id, kind);
  }
  return kind;
}

function roleAt(cursor: TreeCursor): string | undefined {
  const id = cursor.currentFieldId;
  if (id && !rolesById.has(id)) rolesById.set(id, interned(cursor.currentFieldName));
  return rolesById.get(id);
}

/** V8 keeps one copy of each property key, and compares those by address. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}

export function withoutParentheses(node: Syntax): Syntax {
  let inner = node;
  while (inner.type === "parenthesized_expression" && inner.children[0]) inner = inner.children[0];
  return inner;
}
