import { outlineOf } from "./outline.js";
import { parse, type Parsed, parseWithout, type Span } from "./parse.js";
import { parseBody } from "./parse-body.js";
import { Syntax } from "./syntax.js";
import { trim } from "./trim.js";

/** The syntax of one text. It resolves no name, so it serves that text in any repository. */
export class SourceTree {
  readonly root: Syntax;
  /** What the grammar rejected. That of an omitted body is added when the body is entered. */
  readonly errors: Span[];
  private readonly parsed: Parsed;
  private readonly lateBodies: (Span & Pick<Parsed, "root">)[] = [];

  /** Where an `omitted` span is the inside of a body, it is parsed when it is entered; any other seems absent. */
  constructor(
    readonly text: string,
    omitted?: readonly Span[],
  ) {
    const partly = omitted && parseWithout(text, omitted);
    this.parsed = partly ?? parse(text);
    this.root = Syntax.of(this.parsed.root, text);
    this.errors = [...this.parsed.errors];
    for (const { start, end } of partly ? omitted : []) {
      const body = text[start - 1] === "{" && text[end] === "}" ? this.bodyAt(start - 1) : undefined;
      if (body?.end === end + 1) body.defer(() => this.parseLate(body));
    }
  }

  /** Parses declarations now, and bodies on demand. */
  static ofDeclarations(text: string): SourceTree {
    return new SourceTree(text, trim(text, outlineOf(text), []));
  }

  commentAt(offset: number): string | undefined {
    const { root } = this.lateBodies.find(({ start, end }) => start <= offset && offset < end) ?? this.parsed;
    const node = root.descendantForIndex(offset, offset + 1);
    return node.type.endsWith("_comment") ? this.text.slice(node.startIndex, node.endIndex) : undefined;
  }

  /** The offsets at which those bodies of members open that something has looked into. */
  enteredBodies(): number[] {
    const openings = outlineOf(this.text).members.flatMap(({ body }) => (body ? body.start - 1 : []));
    return openings.filter((offset) => this.bodyAt(offset)?.isEntered);
  }

  /** The outermost node that begins at a brace, which is not entered for this. */
  private bodyAt(offset: number): Syntax | undefined {
    let node = this.root.childAt(offset);
    while (node && node.start < offset) node = node.childAt(offset);
    return node;
  }

  private parseLate(body: Syntax): Parsed["root"] {
    const { root, errors } = parseBody(this.text, body);
    this.errors.push(...errors);
    this.lateBodies.push({ start: body.start, end: body.end, root });
    return root;
  }
}
