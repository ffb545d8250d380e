import type { Use } from "../../graph/graph.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { isVariable } from "./glimpses.js";
import type { Inventory } from "./inventory.js";

/** The graph folds these into a test, or drops them, so that they need not read their operands. */
const FOLDED = new Set(["&&", "||", "==", "!=", "!"]);
const BRANCHING = new Set(["if_statement", "while_statement", "for_statement", "do_statement", "ternary_expression"]);
const SEQUENCES = new Set(["block", "constructor_body", "switch_block_statement_group"]);
const ENDS_SEQUENCE = new Set(["lambda_expression", "return_statement", "throw_statement", "finally_clause"]);
const JUMP = /\b(?:return|throw|break|continue|yield)\b/;

/** What certainly becomes of an expression's result. The graph may know of more. */
export function certainUses(expression: Syntax, inventory: Inventory, followsLocals = true): Use[] {
  const uses: Use[] = [];
  for (let node = expression, { parent } = node; parent; node = parent, { parent } = node) {
    if (node.role === "condition" && BRANCHING.has(parent.type)) return [...uses, "tested"];
    switch (parent.type) {
      case "parenthesized_expression":
      case "cast_expression":
      case "ternary_expression":
        continue;
      case "binary_expression":
        if (!FOLDED.has(parent.field("operator")?.type ?? "")) return [...uses, "read"];
        // What becomes of the outcome does not become of its operands.
        return certainUses(parent, inventory, false).length > 0 ? [...uses, "read"] : uses;
      case "unary_expression":
        return certainUses(parent, inventory, false).length > 0 ? [...uses, "read"] : uses;
      case "method_invocation":
      case "field_access":
        return [...uses, "dereferenced"];
      case "argument_list":
        return [...uses, parent.parent?.type === "method_invocation" ? "passed" : "read"];
      case "return_statement":
      case "throw_statement":
        return [...uses, "escapes"];
      case "assignment_expression": {
        const target = parent.field("left");
        if (parent.field("operator")?.type !== "=") return [...uses, "read"];
        if (target?.type !== "identifier" || !inventory.localAt(target)) {
          if (target?.type !== "parenthesized_expression") uses.push("escapes");
        } else if (followsLocals) uses.push(...usesOfLocal(target, parent, inventory));
        continue;
      }
      case "variable_declarator":
      case "resource": {
        const name = parent.field("name");
        if (parent === inventory.method) return [...uses, "escapes"];
        return name && followsLocals ? [...uses, ...usesOfLocal(name, parent, inventory)] : uses;
      }
      default:
        return uses;
    }
  }
  return uses;
}

/** Those of a local in the code that follows one of its assignments, up to the next one or the first jump. */
function usesOfLocal(name: Syntax, assignment: Syntax, inventory: Inventory): Use[] {
  const local = inventory.localAt(name);
  const later = inventory.assignmentsTo(name.text).filter(({ start }) => start >= assignment.end);
  const end = Math.min(local?.to ?? 0, ...later.map((each) => each.end));
  const isRead = (node: Syntax): boolean =>
    node.end <= end && isVariable(node) && inventory.localAt(node) === local && !isTarget(node);
  const uses: Use[] = [];
  for (const code of codeAfter(assignment, inventory.method)) {
    if (code.start >= end) break;
    for (const read of code.descendants(({ type }) => type !== "class_body").filter(isRead))
      uses.push(...certainUses(read, inventory, false));
    if (JUMP.test(code.text) && !(code.type === "if_statement" && !code.field("alternative"))) break;
  }
  return uses;
}

function* codeAfter(place: Syntax, method: Syntax): Generator<Syntax> {
  for (let node = place; node.parent && node !== method && !ENDS_SEQUENCE.has(node.type); node = node.parent) {
    if (node.role === "resources") yield* node.parent.fields("body");
    if (SEQUENCES.has(node.parent.type)) yield* node.parent.children.filter(({ start }) => start >= node.end);
  }
}

function isTarget({ role, parent }: Syntax): boolean {
  return role === "left" && parent?.type === "assignment_expression";
}
