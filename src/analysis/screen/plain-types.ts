import type { Declared } from "../../java/syntax/declarations.js";
import { type Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import type { FileScope } from "../../java/types/file-scope.js";
import { BOOLEAN, INT, type JavaType, STRING } from "../../java/types/types.js";
import type { Inventory } from "./inventory.js";

const BY_SYNTAX = new Map([
  ...["integral_type", "floating_point_type", "character_literal"].map((type) => [type, INT] as const),
  ...["decimal", "hex", "octal", "binary"].map((base) => [`${base}_integer_literal`, INT] as const),
  ...["decimal", "hex"].map((base) => [`${base}_floating_point_literal`, INT] as const),
  ...["boolean_type", "true", "false", "instanceof_expression"].map((type) => [type, BOOLEAN] as const),
  ["string_literal", STRING],
]);
const ARITHMETIC = new Set("- * / % << >> >>> ~ & | ^".split(" "));
const LOGIC = new Set("! && || == != < > <= >=".split(" "));

/**
 * `int` for any number, `boolean` or `String`, where that shows at a glance. Most operands are of this kind.
 * The graph gives a calculation the type of its first operand, which may be a box.
 */
export function plainTypeOf(expression: Syntax, inventory: Inventory, scope: FileScope): JavaType | undefined {
  let node = withoutParentheses(expression);
  for (;;) {
    const operator = node.field("operator")?.type ?? "";
    if (LOGIC.has(operator)) return BOOLEAN;
    const first = ARITHMETIC.has(operator) ? (node.field("left") ?? node.field("operand")) : undefined;
    if (!first) break;
    node = withoutParentheses(first);
  }
  if (node.type === "cast_expression") return BY_SYNTAX.get(node.field("type")?.type ?? "");
  if (node.type !== "identifier") return BY_SYNTAX.get(node.type);
  const declared = inventory.localAt(node) ?? ownField(node.text, inventory.method, scope);
  return declared?.type && declared.dimensions === 0 ? BY_SYNTAX.get(declared.type.type) : undefined;
}

function ownField(name: string, method: Syntax, scope: FileScope): Declared | undefined {
  const body = method.parent?.type === "class_body" ? method.parent : undefined;
  return body && scope.classOf(body).fieldDeclaration(name);
}
