import { FileScope } from "./types/file-scope.js";
import { isMethodLike, JavaMethod } from "./method.js";
import { parse, type Parsed, parseWithout, type Span } from "./syntax/parse.js";
import { outlineOf } from "./syntax/outline.js";
import { parseBody } from "./syntax/parse-body.js";
import type { Neighbours } from "./types/neighbours.js";
import { trim } from "./syntax/trim.js";
import { Syntax } from "./syntax/syntax.js";

export type { JavaMethod } from "./method.js";

export interface SyntaxProblem {
  line: number;
  start: number;
  end: number;
  method?: JavaMethod;
}

/** Never throws: what the grammar rejects is in `syntaxErrors`. Trees are freed when the event loop turns. */
export function parseJava(text: string, neighbours?: Neighbours): JavaFile {
  return new JavaFile(text, parse(text), neighbours);
}

/**
 * Like `parseJava`, but what is `omitted` is not parsed. Where that is the inside of a member's body, it is
 * parsed when it is first entered; anything else seems absent. Offsets stay those of `text`.
 */
export function parseJavaWithout(text: string, omitted: readonly Span[], neighbours?: Neighbours): JavaFile {
  const parsed = parseWithout(text, omitted);
  return parsed ? new JavaFile(text, parsed, neighbours, omitted) : parseJava(text, neighbours);
}

/** A file that is read for its declarations. */
export function parseNeighbour(text: string, neighbours: Neighbours): JavaFile {
  const file = parseJavaWithout(text, trim(text, outlineOf(text), []), neighbours);
  file.isNeighbour = true;
  return file;
}

export class JavaFile {
  readonly root: Syntax;
  /** Whether it was reached from another file, and is not the one under analysis. */
  isNeighbour = false;
  private readonly errors: Span[];
  private readonly methodsBySyntax = new Map<Syntax, JavaMethod>();
  private lineStarts: number[] | undefined;
  private fileScope: FileScope | undefined;
  private problems: SyntaxProblem[] | undefined;

  constructor(
    readonly text: string,
    private readonly parsed: Parsed,
    readonly neighbours?: Neighbours,
    omitted: readonly Span[] = [],
  ) {
    this.root = Syntax.of(parsed.root, text);
    this.errors = [...parsed.errors];
    for (const { start, end } of omitted) {
      const body = text[start - 1] === "{" && text[end] === "}" ? this.bodyAt(start - 1) : undefined;
      if (body?.end === end + 1) body.defer(() => this.parseLate(body));
    }
  }

  get scope(): FileScope {
    return (this.fileScope ??= new FileScope(this));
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

  /** The method that a declaration makes, if it has a body that parses. */
  methodDeclaredBy(node: Syntax): JavaMethod | undefined {
    const method = isMethodLike(node) ? this.methodOf(node) : undefined;
    return method?.syntaxErrorLine === undefined ? method : undefined;
  }

  /** The offsets at which those bodies of members open that something has looked into. */
  enteredBodies(): number[] {
    const openings = outlineOf(this.text).members.flatMap(({ body }) => (body ? body.start - 1 : []));
    return openings.filter((offset) => this.bodyAt(offset)?.isEntered);
  }

  /** Those of an omitted body count once it has been entered. */
  syntaxErrors(): SyntaxProblem[] {
    return (this.problems ??= this.errors.map(({ start, end }) => {
      const method = this.methodAt(start);
      return { line: this.positionOf(start).line, start, end, ...(method && { method }) };
    }));
  }

  commentAt(offset: number): string | undefined {
    const node = this.parsed.root.descendantForIndex(offset, offset + 1);
    return node.type.endsWith("_comment") ? this.text.slice(node.startIndex, node.endIndex) : undefined;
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

  /** The outermost node that begins at a brace, which is not entered for this. */
  private bodyAt(offset: number): Syntax | undefined {
    let node = this.root.childAt(offset);
    while (node && node.start < offset) node = node.childAt(offset);
    return node;
  }

  private parseLate(body: Syntax): Parsed["root"] {
    const { root, errors } = parseBody(this.text, body);
    if (errors.length > 0) this.problems = undefined;
    this.errors.push(...errors);
    return root;
  }

  /** The nodes around an offset, from the outermost. */
  pathTo(offset: number): Syntax[] {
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
