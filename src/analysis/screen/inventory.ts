import { lombokAnnotation } from "../../graph/build/control/statements.js";
import { isCall, Label } from "../../graph/graph.js";
import type { JavaMethod } from "../../java/method.js";
import { CLASS_BODIES, type Declared, declaredBy, parametersOf } from "../../java/syntax/declarations.js";
import type { SourceTree } from "../../java/syntax/source-tree.js";
import { type Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import { idioms } from "../../java/types/idioms.js";
import { ANY_ACTION, prefixOf } from "../../rule/formula.js";
import { matchesLabel } from "../../rule/predicates.js";
import { memoized } from "../../support/attachments.js";

/** A variable of the method or of one of its lambdas, and the offsets between which its name means it. */
export interface Local extends Declared {
  from: number;
  to: number;
  /** Whether it gets its value from a pattern, a lambda's caller or a loop, with no type written to hold on to. */
  isElusive: boolean;
  /** Whether it has a value from the start that no expression shows. */
  isGiven: boolean;
}

/** What all assignments to the elements of arrays are filed under. */
export const ELEMENT = "[]";

/** The nodes that can give an action of each label. Calls and operators go by their own names. */
const SPELLINGS = new Map<string, string[]>([
  [Label.new, ["object_creation_expression", "new"]],
  [Label.cast, ["cast_expression"]],
  [Label.concat, [Label.concat]],
  [Label.store, ["assignment_expression", "update_expression"]],
  [Label.synchronized, ["synchronized_statement"]],
  [Label.comparison, ["==", "!=", "<", ">", "<=", ">="]],
  [Label.instanceOf, [Label.instanceOf]],
  [Label.try, ["try_statement", "try_with_resources_statement"]],
  [Label.catch, ["catch_clause"]],
  [Label.switch, ["switch_expression"]],
  [Label.throw, ["throw_statement"]],
  [Label.return, ["return_statement", "lambda_expression", "method_reference"]],
  ..."+ - * / % & | ^ << >> >>>".split(" ").map((symbol): [string, string[]] => [symbol, [symbol]]),
]);
const CONSTRUCTS = new Set([...SPELLINGS.values()].flat().filter((kind) => /^\w/.test(kind)));
const PASSED_OVER = new Set([...CLASS_BODIES, "identifier", "type_identifier", "generic_type", "modifiers"]);

/** What is written in one method, found in a single walk. The methods of its anonymous classes are not part of it. */
export class Inventory {
  /** The casts and patterns, which may tell a narrower type of a value. */
  readonly narrowings: { type: Syntax | undefined; value: Syntax | undefined }[] = [];
  private readonly calls = new Map<string, Syntax[]>();
  private readonly constructs = new Map<string, Syntax[]>();
  private readonly locals = new Map<string, Local[]>();
  private readonly assignments = new Map<string, Syntax[]>();
  private helperNames: string[] | undefined;

  constructor(readonly method: Syntax) {
    // A modifier or an annotation may lock the whole method, and an initializer stores its value.
    if (method.hasModifier("synchronized") || lombokAnnotation(method, idioms().lombok.locks))
      this.constructs.set("synchronized_statement", [method]);
    if (method.type === "variable_declarator") this.constructs.set("assignment_expression", [method]);
    const pending = [method];
    for (let node = pending.pop(); node; node = pending.pop()) {
      this.note(node);
      for (const child of node.children) if (!PASSED_OVER.has(child.type)) pending.push(child);
    }
  }

  /** Where actions with one of these labels may be written. Undefined if that takes a graph to tell. */
  placesOf(labels: readonly string[]): Syntax[] | undefined {
    const places: Syntax[] = [];
    for (const label of labels) {
      const kinds = SPELLINGS.get(label);
      if (!kinds && (label === ANY_ACTION || !isCall(label))) return undefined;
      const names = prefixOf(label) ? [...this.calls.keys()].filter((name) => matchesLabel(label, name)) : [label];
      for (const key of kinds ?? names)
        for (const place of (kinds ? this.constructs : this.calls).get(key) ?? []) places.push(place);
    }
    return places;
  }

  /** The names of the calls that may go to a helper: those on this object, or on a class. */
  ownCalls(): string[] {
    const isOwn = (call: Syntax): boolean => /^(?:this|super|[A-Z][\w$.]*)$/.test(call.field("object")?.text ?? "this");
    return (this.helperNames ??= [...this.calls].flatMap(([name, calls]) => (calls.some(isOwn) ? name : [])));
  }

  localAt({ text, start }: Syntax): Local | undefined {
    let innermost: Local | undefined;
    for (const local of this.locals.get(text) ?? [])
      if (local.from <= start && start < local.to && local.from >= (innermost?.from ?? 0)) innermost = local;
    return innermost;
  }

  /** Each variable or field that is given a value: its name or declaration, and that value. */
  holdings(): [holder: Local | Syntax, value: Syntax][] {
    const declared = [...this.locals.values()].flat().map((local) => [local, local.value] as const);
    const assigned = [...this.assignments.values()]
      .flat()
      .map((each) => [each.field("left"), each.field("right")] as const);
    return [...declared, ...assigned].flatMap(([holder, value]) => (holder && value ? [[holder, value]] : []));
  }

  /** The assignments and updates of whichever variables or fields have this name. */
  assignmentsTo(name: string): readonly Syntax[] {
    return this.assignments.get(name) ?? [];
  }

  private note(node: Syntax): void {
    if (CONSTRUCTS.has(node.type)) put(this.constructs, node.type, node);
    switch (node.type) {
      case "method_invocation":
        put(this.calls, node.field("name")?.text ?? "", node);
        break;
      case "method_reference":
        put(this.calls, node.children.at(-1)?.text ?? "", node);
        break;
      case "binary_expression":
      case "unary_expression":
        this.noteOperator(node.field("operator")?.type ?? "", node);
        break;
      case "assignment_expression":
        this.noteOperator(node.field("operator")?.type.slice(0, -1) ?? "", node);
        put(this.assignments, nameAssigned(node.field("left")), node);
        break;
      case "update_expression":
        put(this.constructs, node.child("++") ? "+" : "-", node);
        put(this.assignments, nameAssigned(node.children.find(({ type }) => type !== "++" && type !== "--")), node);
        break;
      case "cast_expression":
        this.narrowings.push({ type: node.field("type"), value: node.field("value") });
        break;
      default:
        this.noteVariables(node);
    }
  }

  private noteOperator(symbol: string, node: Syntax): void {
    put(this.constructs, symbol, node);
    if (symbol === "+" && node.type !== "unary_expression") put(this.constructs, Label.concat, node);
  }

  private noteVariables(node: Syntax): void {
    const { parent = node } = node;
    switch (node.type) {
      case "local_variable_declaration":
        this.declare(declaredBy(node), node, parent.type === "switch_block_statement_group" ? parent.parent : parent);
        break;
      case "resource":
        this.declare(declaredBy(node), node, parent.parent?.field("body"));
        break;
      case "enhanced_for_statement":
        this.declare(declaredBy(node), node.field("body"), node, true);
        break;
      case "catch_formal_parameter":
        this.declare(declaredBy(node), node, parent, true, (node.child("catch_type")?.children.length ?? 0) > 1);
        break;
      case "method_declaration":
      case "constructor_declaration":
        this.declare(parametersOf(node), node, node, true);
        break;
      case "lambda_expression":
        this.declare(parametersOf(node), node, node, true, true);
        break;
      case "instanceof_expression":
        put(this.constructs, Label.instanceOf, node);
        this.bind(node.field("right"), node.field("name"));
        break;
      case "type_pattern":
      case "record_pattern_component":
        this.bind(node.children.at(-2), node.children.at(-1));
    }
  }

  /** A pattern's variable may be in scope anywhere after it. */
  private bind(type: Syntax | undefined, name: Syntax | undefined): void {
    if (!type || !name) return;
    this.narrowings.push({ type, value: type.parent?.field("left") });
    this.declare(
      [{ name: name.text, type: undefined, dimensions: 0, value: undefined }],
      name,
      this.method,
      true,
      true,
    );
  }

  private declare(variables: Declared[], first?: Syntax, until?: Syntax, isGiven = false, isElusive = false): void {
    const [from, to] = [first?.start ?? 0, until?.end ?? 0];
    for (const { name, type, dimensions, value } of variables)
      put(this.locals, name, { name, type, dimensions, value, from, to, isGiven, isElusive });
  }
}

const inventoriesIn = memoized<SourceTree, Map<Syntax, Inventory>>(() => new Map());

/** It rests on syntax alone, so it serves with and without other files. */
export function inventoryOf({ file, syntax }: JavaMethod): Inventory {
  const known = inventoriesIn(file.tree);
  let inventory = known.get(syntax);
  if (!inventory) known.set(syntax, (inventory = new Inventory(syntax)));
  return inventory;
}

function nameAssigned(written: Syntax | undefined): string {
  const target = written && withoutParentheses(written);
  return target?.type === "array_access" ? ELEMENT : ((target?.field("field") ?? target)?.text ?? "");
}

function put<T>(drawers: Map<string, T[]>, key: string, item: T): void {
  if (!drawers.get(key)?.push(item)) drawers.set(key, [item]);
}
