import { countWhile } from "../../support/collections.js";
import { copyTree } from "./copy-tree.js";
import { commentsIn, type Token } from "./lexer.js";
import { parse, type Span } from "./parse.js";
import { parseBody } from "./parse-body.js";
import { readFile, readPostponed } from "./reader/read.js";
import { Syntax } from "./syntax.js";

/** The syntax of one text. It resolves no name, so it serves that text in any repository. */
export class SourceTree {
  readonly root: Syntax;
  /** What the grammar rejected. That of a postponed body is added when the body is entered. */
  readonly errors: Span[] = [];
  private readonly entered: number[] = [];
  private comments: Token[] | undefined;

  constructor(
    readonly text: string,
    postponesBodies = false,
  ) {
    const enter = (body: Syntax): readonly Syntax[] => this.enter(body);
    const postpone = (body: Syntax): void => {
      body.defer(enter);
    };
    this.root = readFile(text, postponesBodies ? postpone : undefined) ?? this.parseWhole(postponesBodies);
  }

  /** Parses declarations now, and the bodies of members on demand. */
  static ofDeclarations(text: string): SourceTree {
    return new SourceTree(text, true);
  }

  commentAt(offset: number): string | undefined {
    const comments = (this.comments ??= commentsIn(this.text));
    const comment = comments[countWhile(comments, ({ start }) => start <= offset) - 1];
    return comment && offset < comment.start + comment.text.length ? comment.text : undefined;
  }

  /** The offsets at which those postponed bodies open that something has looked into. */
  enteredBodies(): number[] {
    return this.entered.toSorted((a, b) => a - b);
  }

  private enter(body: Syntax): readonly Syntax[] {
    this.entered.push(body.start);
    const read = readPostponed(this.text, body);
    if (read) return read.children;
    const { root, errors } = parseBody(this.text, body);
    this.errors.push(...errors);
    return copyTree(root, this.text);
  }

  private parseWhole(postponesBodies: boolean): Syntax {
    const { root, errors } = parse(this.text);
    for (const error of errors) this.errors.push(error);
    const program = Syntax.around(this.text, root.type, 0, this.text.length, copyTree(root, this.text));
    if (!postponesBodies) return program;
    // They are parsed already, but it still matters which of them are entered.
    for (const body of program.descendants((node) => !isCode(node)).filter(isCode)) {
      const { children } = body;
      body.defer(() => (this.entered.push(body.start), children));
    }
    return program;
  }
}

function isCode({ type }: Syntax): boolean {
  return type === "block" || type === "constructor_body";
}
