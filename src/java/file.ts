import { isMethodLike, JavaMethod } from "./method.js";
import type { Span } from "./syntax/parse.js";
import { SourceTree } from "./syntax/source-tree.js";
import type { Syntax } from "./syntax/syntax.js";
import { FileScope } from "./types/file-scope.js";
import type { Neighbours } from "./types/neighbours.js";

export type { JavaMethod } from "./method.js";

export interface SyntaxProblem {
  line: number;
  start: number;
  end: number;
  method?: JavaMethod;
}

/** Never throws: what the grammar rejects is in `syntaxErrors`. The grammar's own trees are freed when the event loop turns. */
export function parseJava(text: string, neighbours?: Neighbours): JavaFile {
  return new JavaFile(new SourceTree(text), neighbours);
}

/** Like `parseJava`, but a member's body is parsed when it is first entered. */
export function parseJavaOnDemand(text: string, neighbours?: Neighbours): JavaFile {
  return new JavaFile(SourceTree.ofDeclarations(text), neighbours);
}

const HOLD_NO_CODE = new Set(["import_declaration", "modifiers", "formal_parameters", "generic_type"]);
const MAY_DECLARE_CLASS = /\b(?:new|class|enum|record|interface)\b/;

export class JavaFile {
  readonly text: string;
  readonly root: Syntax;
  private readonly methodsBySyntax = new Map<Syntax, JavaMethod>();
  private lineStarts: number[] | undefined;
  private fileScope: FileScope | undefined;
  private problems: SyntaxProblem[] = [];

  constructor(
    readonly tree: SourceTree,
    readonly neighbours?: Neighbours,
    /** Whether it was reached from another file, and is not the one under analysis. */
    readonly isNeighbour = false,
  ) {
    ({ text: this.text, root: this.root } = tree);
  }

  get scope(): FileScope {
    return (this.fileScope ??= new FileScope(this));
  }

  /**
   * Methods, constructors and initializers, those of fields and of nested classes too, in source order.
   * Those inside one that is not wanted are left out with it.
   */
  methods(isWanted: (method: Span) => boolean = () => true): JavaMethod[] {
    const methods: JavaMethod[] = [];
    const enters = (node: Syntax): boolean => {
      if (!isMethodLike(node)) return node.children.length > 0 && !HOLD_NO_CODE.has(node.type);
      if (isWanted(node)) methods.push(this.methodOf(node));
      // Most bodies declare no class, and need not be entered.
      return (methods.at(-1)?.syntax === node && MAY_DECLARE_CLASS.test(node.text)) || node.type === "enum_constant";
    };
    this.root.descendants(enters);
    return methods;
  }

  /** The innermost method around an offset. */
  methodAt(offset: number): JavaMethod | undefined {
    const node = this.pathTo(offset).findLast(isMethodLike);
    return node && this.methodOf(node);
  }

  /** The innermost method that has code on a line. */
  methodOnLine(line: number): JavaMethod | undefined {
    const start = this.startsOfLines()[line - 1];
    if (start === undefined) return undefined;
    const text = this.text.slice(start, this.startsOfLines()[line]);
    for (const { index } of text.matchAll(/\w+|\S/g)) {
      const method = this.methodAt(start + index);
      if (method) return method;
    }
    return undefined;
  }

  /** The method that a declaration makes, if it has a body that parses. */
  methodDeclaredBy(node: Syntax): JavaMethod | undefined {
    const method = isMethodLike(node) ? this.methodOf(node) : undefined;
    return method?.syntaxErrorLine === undefined ? method : undefined;
  }

  /** Those of an postponed body count once it has been entered. */
  syntaxErrors(): SyntaxProblem[] {
    // Finding an error's method may enter a body, and add errors.
    while (this.problems.length < this.tree.errors.length) {
      this.problems = this.tree.errors.map(({ start, end }) => {
        const method = this.methodAt(start);
        return { line: this.positionOf(start).line, start, end, ...(method && { method }) };
      });
    }
    return this.problems;
  }

  commentAt(offset: number): string | undefined {
    return this.tree.commentAt(offset);
  }

  /** Both count from 1. */
  positionOf(offset: number): { line: number; column: number } {
    const starts = this.startsOfLines();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  /** The nodes around an offset, from the outermost. */
  pathTo(offset: number): Syntax[] {
    const path: Syntax[] = [];
    for (let node = this.root.childAt(offset); node; node = node.childAt(offset)) path.push(node);
    return path;
  }

  private startsOfLines(): number[] {
    if (!this.lineStarts) {
      this.lineStarts = [0];
      for (let i = this.text.indexOf("\n"); i >= 0; i = this.text.indexOf("\n", i + 1)) this.lineStarts.push(i + 1);
    }
    return this.lineStarts;
  }

  private methodOf(node: Syntax): JavaMethod {
    const method = this.methodsBySyntax.get(node) ?? new JavaMethod(this, node);
    this.methodsBySyntax.set(node, method);
    return method;
  }
}
