import type { JavaFile, JavaMethod } from "../../java/file.js";
import type { Span } from "../../java/syntax/parse.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import type { JavaType } from "../../java/types/types.js";
import type { Rendering } from "../render.js";
import { isTypeName } from "../term.js";
import { Typing } from "./typing.js";

/** The code on one side of an edit. */
export class Version {
  readonly typing: Typing;
  /** The nodes of the edited code that are in no hole. */
  readonly written: Syntax[];

  constructor(
    readonly file: JavaFile,
    readonly method: JavaMethod,
    /** One expression or clause, or a run of statements. */
    readonly roots: [Syntax, ...Syntax[]],
    /** For each hole, the code at each place where it stands. */
    readonly holes: { name: string; nodes: Syntax[] }[],
    givenTypes?: ReadonlyMap<Syntax, JavaType>,
  ) {
    this.typing = new Typing(file, givenTypes);
    const filled = new Set(holes.flatMap(({ nodes }) => nodes));
    this.written = roots
      .flatMap((root) => root.descendants((node) => !filled.has(node) && !isTypeName(node, file)))
      .filter((node) => !filled.has(node));
  }

  /** The nodes around one of the edited code, innermost first, as far as the edit reaches. */
  within(node: Syntax): Syntax[] {
    return this.roots.includes(node) || !node.parent ? [] : [node.parent, ...this.within(node.parent)];
  }
}

/** An edit that is being checked. */
export interface EditTrial {
  old: Version;
  edited: Version;
  rendering: Rendering;
}

/** Says what could go wrong, if anything. */
export type Check = (trial: EditTrial) => string | undefined;

/** The siblings that cover a span exactly. There are none if the code does not parse as it was meant. */
export function nodesAt(file: JavaFile, { start, end }: Span): Syntax[] {
  for (const node of file.pathTo(start).toReversed()) {
    const run =
      node.start === start ? node.parent?.children.filter((each) => each.start >= start && each.end <= end) : [];
    const isList = /^(block|constructor_body|switch_block_statement_group|argument_list)$/.test(
      node.parent?.type ?? "",
    );
    if (run?.at(-1)?.end === end && (run.length === 1 || isList)) return run;
  }
  return [];
}

/** The nodes around this one inside its method, innermost first. A lambda ends them, and is the last. */
export function surroundingsOf(node: Syntax): Syntax[] {
  const around: Syntax[] = [];
  for (let outer = node.parent; outer && !/^(class|enum|interface)_body$/.test(outer.type); outer = outer.parent) {
    around.push(outer);
    if (outer.type === "lambda_expression") break;
  }
  return around;
}

export function isLoop({ type }: Syntax): boolean {
  return /^(for|enhanced_for|while|do)_statement$/.test(type);
}

export function holds(outer: Span | undefined, inner: Span): boolean {
  return !!outer && outer.start <= inner.start && inner.end <= outer.end;
}
