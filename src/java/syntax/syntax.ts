const NO_CHILDREN: readonly Syntax[] = [];

/** A node of the syntax tree, without comments. Types and roles are those of tree-sitter's grammar. */
export class Syntax {
  parent: Syntax | undefined = undefined;
  private known = NO_CHILDREN;
  private pending: ((body: Syntax) => readonly Syntax[]) | undefined = undefined;

  private constructor(
    private readonly source: string,
    readonly type: string,
    /** The role that the node has in its parent, such as `name` or `condition`. */
    public role: string | undefined,
    readonly start: number,
    readonly end: number,
  ) {}

  static leaf(source: string, type: string, role: string | undefined, start: number, end: number): Syntax {
    return new Syntax(source, type, role, start, end);
  }

  static around(source: string, type: string, start: number, end: number, children: readonly Syntax[]): Syntax {
    const node = new Syntax(source, type, undefined, start, end);
    node.adopt(children);
    return node;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get children(): readonly Syntax[] {
    if (this.pending) this.adopt(this.pending(this));
    return this.known;
  }

  /** False for a body that nothing has looked into yet. */
  get isEntered(): boolean {
    return this.pending === undefined;
  }

  /** This and the next two are for whoever makes the tree. */
  as(role: string | undefined): this {
    this.role = role;
    return this;
  }

  adopt(children: readonly Syntax[]): void {
    for (const child of children) child.parent = this;
    this.known = children;
    this.pending = undefined;
  }

  /** For a body: how to get its children once it is entered. */
  defer(enter: (body: Syntax) => readonly Syntax[]): void {
    this.pending = enter;
  }

  field(role: string): Syntax | undefined {
    for (const child of this.children) if (child.role === role) return child;
    return undefined;
  }

  fields(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Syntax | undefined {
    for (const child of this.children) if (child.type === type) return child;
    return undefined;
  }

  hasModifier(keyword: string): boolean {
    return this.child("modifiers")?.child(keyword) !== undefined;
  }

  /** This node and all below it, in source order. Iterative, since expressions can be thousands deep. */
  descendants(enters?: (node: Syntax) => boolean): Syntax[] {
    const found: Syntax[] = [];
    const stack: Syntax[] = [this];
    for (let node = stack.pop(); node; node = stack.pop()) {
      found.push(node);
      if (enters && !enters(node)) continue;
      const { children } = node;
      for (let i = children.length - 1; i >= 0; i--) stack.push(children[i] as Syntax);
    }
    return found;
  }

  childAt(offset: number): Syntax | undefined {
    const { children } = this;
    let low = 0;
    for (let high = children.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((children[middle]?.end ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const child = children[low];
    return child && child.start <= offset ? child : undefined;
  }
}

export function withoutParentheses(node: Syntax): Syntax {
  let inner = node;
  while (inner.type === "parenthesized_expression" && inner.children[0]) inner = inner.children[0];
  return inner;
}
