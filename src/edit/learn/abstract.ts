import { declaredBy, parametersOf } from "../../java/syntax/declarations.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import type { EditTemplate } from "../../rule/learned-file.js";
import { simpleName } from "../../java/types/types.js";
import { composedOf } from "../names.js";
import { CAUGHT, caughtAround } from "../pattern.js";
import { INDENT, keyOf, STATEMENT_LISTS, type Term } from "../term.js";
import { type Cut, type Formatting, formattingsIn } from "./cuts.js";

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
  /** Whether the name of the faulty call is a hole. */
  takesAnyName: boolean;
  /** Whether a name that goes, but is part of a new name, is a hole. */
  composesNames: boolean;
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

type Side = "before" | "after";

class TemplatePrinter {
  isClosed = true;
  private readonly holes = new Map<string, string>();
  private readonly survivors: Set<string>;
  /** What the fix puts into `finally` is its point, and is spelled out. */
  private readonly cleanUp: Set<string>;
  private readonly fixedLists: Term[][];
  private readonly formattings: Formatting[];
  /** The names of methods and classes that are holes. */
  private readonly names = new Map<string, string>();
  private readonly called: Record<Side, string[]>;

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
    this.formattings = formattingsIn(cut);
    const namesIn = (terms: Term[]): string[] =>
      terms.flatMap(({ leaves }) => leaves).flatMap(({ isMethodName, key }) => (isMethodName ? key : []));
    this.called = { before: namesIn(cut.before), after: namesIn(cut.after) };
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
    if (side === "before" && this.lendsItsName(term)) {
      this.names.set(simpleName(term.key), this.hole([term], "$"));
      return this.hole([term], "$");
    }
    if (side === "after" && term.isMethodName) return this.calledName(term.key);
    const formatting = this.formattings.find((each) => (side === "before" ? each.concatenation : each.list) === term);
    if (formatting) return side === "before" ? this.concatenated(formatting) : this.formatted(formatting);
    if (
      side === "before"
        ? this.becomesHole(term)
        : (mayBeHole(term) || term.type.endsWith("type")) && this.holes.has(`$${term.key}`)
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

  private lendsItsName(term: Term): boolean {
    const { anchor, takesAnyName, composesNames } = this.generality;
    const word = simpleName(term.key);
    const isPartOfNew = this.called.after.some(
      (name) => !this.called.before.includes(name) && composedOf(name, word, "$0"),
    );
    if (term.type === "type") return composesNames && isPartOfNew && term.node?.parent?.type === "cast_expression";
    if (!term.isMethodName) return false;
    const survives = this.called.after.includes(word);
    return term.holds(anchor) ? takesAnyName && (survives || isPartOfNew) : composesNames && isPartOfNew && !survives;
  }

  private calledName(name: string): string {
    const candidates = this.called.before.includes(name) ? [] : [...this.names];
    return this.names.get(name) ?? candidates.flatMap(([word, hole]) => composedOf(name, word, hole) ?? [])[0] ?? name;
  }

  /** What is last among the arguments may be followed by others, which then follow those of the format. */
  private concatenated({ concatenation }: Formatting): string {
    const isLast = concatenation.node === concatenation.node?.parent?.children.at(-1);
    return this.hole([concatenation], "$") + (isLast ? `, ${this.hole([], "$$")}` : "");
  }

  private formatted({ list, run, placeholder, concatenation }: Formatting): string {
    const format = `$format("${placeholder}", ${this.hole([concatenation], "$")})${this.holes.has("$$") ? `, ${this.hole([], "$$")}` : ""}`;
    const items = list.parts.filter((part) => part.isExpression && !run.slice(1).includes(part));
    return `(${items.map((item) => (item === run[0] ? format : this.print(item, "after"))).join(", ")})`;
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
    if (this.cleanUp.has(term.key) || this.isRetyped(term)) return false;
    if (term.node?.parent?.type === "type_arguments") return true;
    if (term.node?.role === "type" && /^(cast|array_creation)_expression$/.test(term.node.parent?.type ?? ""))
      return this.survivors.has(term.key) && !term.holds(anchor);
    if (!mayBeHole(term) || (spellsOutFault && term.holds(anchor) && term.parts.length > 0)) return false;
    return term.type === "identifier" || isDeclaredType(term) || this.survivors.has(term.key);
  }

  /** Whether it is the type of a variable that the fix declares with another. */
  private isRetyped(term: Term): boolean {
    const names = term.node?.parent && isDeclaredType(term) ? declaredBy(term.node.parent).map(({ name }) => name) : [];
    return this.cut.after
      .flatMap(({ all }) => all)
      .some(
        (type) =>
          isDeclaredType(type) &&
          type.key !== term.key &&
          declaredBy(type.node?.parent as Syntax).some(({ name }) => names.includes(name)),
      );
  }

  private addedWord(leaf: Term): string {
    const word = wordFor(leaf, this.cut);
    if (leaf.type !== "identifier" || !leaf.isExpression || word !== leaf.key) return word;
    if (caughtAround(this.cut.before[0]?.node)?.text === word) return CAUGHT;
    this.isClosed = false;
    return word;
  }

  private hole(terms: readonly Term[], sign: "$" | "$$"): string {
    const key = sign + keyOf(terms) + (terms[0]?.isMethodName ? "()" : "");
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
