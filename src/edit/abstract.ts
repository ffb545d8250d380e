import { declaredBy, parametersOf } from "../java/syntax/declarations.js";
import type { EditTemplate } from "../rule/learned-file.js";
import type { Cut } from "./cuts.js";
import { CAUGHT, caughtAround } from "./pattern.js";
import { keyOf, STATEMENT_LISTS, type Term } from "./term.js";

export const INDENT = "    ";
const DECLARATIONS = new Set(["local_variable_declaration", "resource", "enhanced_for_statement", "formal_parameter"]);

export interface Generality {
  /** The offset of the fault. */
  anchor: number;
  /** Whether the code around the fault is spelled out even where it survives. */
  spellsOutFault: boolean;
  /** Whether a whole list of arguments that survives is one hole. */
  joinsArguments: boolean;
  /** Whether the class after `new` is a hole. */
  takesAnyClass: boolean;
}

/** One fix as a template: what survives it becomes a hole. Undefined if the fix names something of its own file. */
export function abstract(cut: Cut, generality: Generality): EditTemplate | undefined {
  const printer = new TemplatePrinter(cut, generality);
  const before = printer.run(cut.before, "before").join("\n");
  const after = printer.run(cut.after, "after").join("\n");
  return printer.isClosed && before !== after ? { before, after } : undefined;
}

export function namesDeclaredIn(terms: readonly Term[]): string[] {
  return terms
    .flatMap(({ all }) => all)
    .flatMap(({ node }) => (!node ? [] : node.type === "lambda_expression" ? parametersOf(node) : declaredBy(node)))
    .map(({ name }) => name);
}

/** What a leaf of the fixed code is called in a template, unless it is a hole. */
export function wordFor(leaf: Term, { before, after }: Cut): string {
  if (leaf.type !== "identifier" || !leaf.isExpression) return leaf.key;
  const isNew = namesDeclaredIn(after).includes(leaf.text) && !namesDeclaredIn(before).includes(leaf.text);
  return isNew ? `$${leaf.text}` : leaf.key;
}

type Side = keyof Cut;

class TemplatePrinter {
  isClosed = true;
  private readonly holes = new Map<string, string>();
  private readonly survivors: Set<string>;
  /** What the fix puts into `finally` is its point, and is spelled out. */
  private readonly cleanUp: Set<string>;
  private readonly fixedLists: Term[][];

  constructor(
    private readonly cut: Cut,
    private readonly generality: Generality,
  ) {
    const fixed = cut.after.flatMap(({ all }) => all);
    this.survivors = new Set(fixed.map(({ key }) => key));
    const inFinally = (terms: Term[]): string[] =>
      terms
        .filter(({ type }) => type === "finally_clause")
        .flatMap(({ all }) => all)
        .flatMap(({ type, key }) => (/^(expression_statement|method_invocation)$/.test(type) ? key : []));
    const settled = inFinally(cut.before.flatMap(({ all }) => all));
    this.cleanUp = new Set(inFinally(fixed).filter((key) => !settled.includes(key)));
    this.fixedLists = [cut.after, ...fixed.filter(isList).map(({ parts }) => parts)];
  }

  /** One text for each item of a list, or for each run of items that is a hole. */
  run(terms: readonly Term[], side: Side): string[] {
    const texts: string[] = [];
    for (let at = 0; at < terms.length;) {
      let end = terms.length;
      while (end > at && !this.isRunHole(terms.slice(at, end), side)) end--;
      texts.push(end > at ? `${this.hole(terms.slice(at, end), "$$")};` : this.print(terms[at] as Term, side));
      at = Math.max(end, at + 1);
    }
    return texts;
  }

  private isRunHole(terms: Term[], side: Side): boolean {
    if (!terms.every(({ isStatement }) => isStatement)) return false;
    if (side === "after") return this.holes.has(`$$${keyOf(terms)}`);
    return (
      !terms.some((term) => term.holds(this.generality.anchor) || this.cleanUp.has(term.key)) && this.survives(terms)
    );
  }

  private survives(terms: Term[]): boolean {
    return this.fixedLists.some((list) => list.some((_, i) => terms.every(({ key }, j) => list[i + j]?.key === key)));
  }

  private print(term: Term, side: Side): string {
    if (
      side === "before"
        ? this.becomesHole(term)
        : (mayBeHole(term) || term.type === "type") && this.holes.has(`$${term.key}`)
    )
      return this.hole([term], "$");
    if (term.parts.length === 0) return side === "before" ? term.key : this.addedWord(term);
    if (term.type === "block") {
      const lines = this.run(term.parts.slice(1, -1), side).flatMap((text) => text.split("\n"));
      return ["{", ...lines.map((line) => INDENT + line), "}"].join("\n");
    }
    if (term.type === "argument_list" && this.generality.joinsArguments) {
      const joined = this.joinedArguments(term.parts.slice(1, -1), side);
      if (joined) return joined;
    }
    return term.parts
      .map((part, i) => {
        const previous = term.parts[i - 1];
        const isApart = previous && previous.end < part.start && !/^[.,;)]$/.test(part.text) && previous.text !== "(";
        return (isApart ? " " : "") + this.print(part, side);
      })
      .join("");
  }

  private joinedArguments(parts: Term[], side: Side): string | undefined {
    if (side === "before") return parts.length > 0 && this.survives(parts) ? `(${this.hole(parts, "$$")})` : undefined;
    const count = parts.findLastIndex((_, i) => this.holes.has(`$$${keyOf(parts.slice(0, i + 1))}`)) + 1;
    if (count === 0) return undefined;
    const rest = parts.slice(count).filter(({ text }) => text !== ",");
    return `(${[this.hole(parts.slice(0, count), "$$"), ...rest.map((part) => this.print(part, side))].join(", ")})`;
  }

  private becomesHole(term: Term): boolean {
    const { anchor, spellsOutFault, takesAnyClass } = this.generality;
    if (term.type === "type" && term.node?.parent?.type === "object_creation_expression")
      return takesAnyClass && this.survivors.has(term.key);
    if (this.cleanUp.has(term.key)) return false;
    if (!mayBeHole(term) || (spellsOutFault && term.holds(anchor) && term.parts.length > 0)) return false;
    return term.type === "identifier" || isDeclaredType(term) || this.survivors.has(term.key);
  }

  private addedWord(leaf: Term): string {
    const word = wordFor(leaf, this.cut);
    if (leaf.type !== "identifier" || !leaf.isExpression || word !== leaf.key) return word;
    if (caughtAround(this.cut.before[0]?.node)?.text === word) return CAUGHT;
    this.isClosed = false;
    return word;
  }

  private hole(terms: readonly Term[], sign: "$" | "$$"): string {
    const key = sign + keyOf(terms);
    const name = this.holes.get(key) ?? `${sign}${this.holes.size + 1}`;
    this.holes.set(key, name);
    return name;
  }
}

function mayBeHole(term: Term): boolean {
  return term.isExpression ? term.type !== "parenthesized_expression" || !isCondition(term) : isDeclaredType(term);
}

function isCondition({ node }: Term): boolean {
  return node?.parent?.type.endsWith("_statement") === true && node.parent.type !== "return_statement";
}

function isDeclaredType({ node }: Term): boolean {
  return node?.role === "type" && DECLARATIONS.has(node.parent?.type ?? "");
}

function isList({ type }: Term): boolean {
  return STATEMENT_LISTS.has(type) || type === "argument_list";
}
