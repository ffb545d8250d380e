import { FileScope } from "./types/file-scope.js";
import { isMethodLike, JavaMethod } from "./method.js";
import { parse, type Parsed, parseWithout, type Span } from "./syntax/parse.js";
import { Syntax } from "./syntax/syntax.js";

export type { JavaMethod } from "./method.js";

export interface SyntaxProblem {
  line: number;
  start: number;
  end: number;
  method?: JavaMethod;
}

/** Never throws: what the grammar rejects is in `syntaxErrors`. Trees are freed when the event loop turns. */
export function parseJava(text: string): JavaFile {
  return new JavaFile(text, parse(text));
}

/** Like `parseJava`, but the `omitted` bodies and comments may seem empty. Offsets stay those of `text`. */
export function parseJavaWithout(text: string, omitted: readonly Span[]): JavaFile {
  return new JavaFile(text, parseWithout(text, omitted) ?? parse(text));
}

export class JavaFile {
  readonly root: Syntax;
  private readonly methodsBySyntax = new Map<Syntax, JavaMethod>();
  private lineStarts: number[] | undefined;
  private fileScope: FileScope | undefined;
  private problems: SyntaxProblem[] | undefined;

  constructor(
    readonly text: string,
    private readonly parsed: Parsed,
  ) {
    this.root = Syntax.of(parsed.root, text);
  }

  get scope(): FileScope {
    return (this.fileScope ??= new FileScope(this.root, this.text));
  }

  /** Methods, constructors and initializers, those of fields and of nested classes too, in source order. */
  methods(): JavaMethod[] {
    // Most bodies declare no class, and need not be entered.
    const mayHoldMethods = (node: Syntax): boolean =>
      node.role !== "body" ||
      node.type === "class_body" ||
      !node.parent ||
      !isMethodLike(node.parent) ||
      /\b(new|class|enum|record|interface)\b/.test(node.text);
    return this.root
      .descendants(mayHoldMethods)
      .filter(isMethodLike)
      .map((node) => this.methodOf(node));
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

  syntaxErrors(): SyntaxProblem[] {
    return (this.problems ??= this.parsed.errors.map(({ start, end }) => {
      const method = this.methodAt(start);
      return { line: this.positionOf(start).line, start, end, ...(method && { method }) };
    }));
  }

  commentAt(offset: number): string | undefined {
    const node = this.parsed.root.descendantForIndex(offset, offset + 1);
    return node.type.endsWith("_comment") ? this.text.slice(node.startIndex, node.endIndex) : undefined;
  }

  /** The `@SuppressWarnings` values of all declarations around an offset. */
  suppressedWarningsAt(offset: number): string[] {
    return this.pathTo(offset)
      .flatMap((node) => node.child("modifiers")?.children ?? [])
      .filter((modifier) => /(^|\.)SuppressWarnings$/.test(modifier.field("name")?.text ?? ""))
      .flatMap((annotation) => annotation.descendants())
      .filter((node) => node.type === "string_literal")
      .map((literal) => literal.text.slice(1, -1));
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

  private startsOfLines(): number[] {
    if (!this.lineStarts) {
      this.lineStarts = [0];
      for (let i = this.text.indexOf("\n"); i >= 0; i = this.text.indexOf("\n", i + 1)) this.lineStarts.push(i + 1);
    }
    return this.lineStarts;
  }

  private pathTo(offset: number): Syntax[] {
    const path: Syntax[] = [];
    for (let node = this.root.childAt(offset); node; node = node.childAt(offset)) path.push(node);
    return path;
  }

  private methodOf(node: Syntax): JavaMethod {
    const method = this.methodsBySyntax.get(node) ?? new JavaMethod(this, node);
    this.methodsBySyntax.set(node, method);
    return method;
  }
}
