import { type Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import { BOOLEAN, INT, isPrimitive, type JavaType, STRING } from "../../java/types/types.js";
import type { Screen } from "./screen.js";

const BY_SYNTAX = new Map([
  ...["integral_type", "floating_point_type", "character_literal"].map((type) => [type, INT] as const),
  ...["decimal", "hex", "octal", "binary"].map((base) => [`${base}_integer_literal`, INT] as const),
  ...["decimal", "hex"].map((base) => [`${base}_floating_point_literal`, INT] as const),
  ...["boolean_type", "true", "false", "instanceof_expression"].map((type) => [type, BOOLEAN] as const),
  ["string_literal", STRING],
]);
const ARITHMETIC = new Set("- * / % << >> >>> ~ & | ^".split(" "));
const LOGIC = new Set("! && || == != < > <= >=".split(" "));
const MAX_TERMS = 8;

/**
 * The type of an operand where that shows at a glance, as it does for most. Any number counts as an `int`.
 * The graph gives a calculation the type of its first operand, which may be a box.
 */
export function plainTypeOf(expression: Syntax, screen: Screen, terms = MAX_TERMS): JavaType | undefined {
  const node = withoutParentheses(expression);
  const operator = node.field("operator")?.type;
  if (operator === undefined) return BY_SYNTAX.get(node.type) ?? writtenTypeOf(node, screen);
  if (LOGIC.has(operator)) return BOOLEAN;
  const [first, second] = [node.field("left") ?? node.field("operand"), node.field("right")];
  if (!first || terms === 0) return undefined;
  if (ARITHMETIC.has(operator)) return primitive(plainTypeOf(first, screen, terms - 1));
  const last = operator === "+" && second ? plainTypeOf(second, screen, terms - 1) : undefined;
  return last === STRING ? last : primitive(last) && primitive(plainTypeOf(first, screen, terms - 1));
}

export function isPlainPrimitive(expression: Syntax | undefined, screen: Screen): boolean {
  return expression !== undefined && primitive(plainTypeOf(expression, screen)) !== undefined;
}

function primitive(type: JavaType | undefined): JavaType | undefined {
  return type && isPrimitive(type) ? type : undefined;
}

/** That of a cast, a local, or a field of the method's own class. */
function writtenTypeOf(node: Syntax, { inventory, method }: Screen): JavaType | undefined {
  const { scope } = method.file;
  if (node.type === "cast_expression") return BY_SYNTAX.get(node.field("type")?.type ?? "");
  const name = node.field("object")?.type === "this" ? node.field("field") : node;
  if (name?.type !== "identifier") return undefined;
  const local = name === node ? inventory.localAt(name) : undefined;
  const body = method.syntax.parent?.type === "class_body" ? method.syntax.parent : undefined;
  const declared = local ?? (body && scope.classOf(body).fieldDeclaration(name.text));
  if (!declared?.type || declared.dimensions > 0 || local?.isElusive) return undefined;
  return BY_SYNTAX.get(declared.type.type) ?? scope.resolve(declared.type);
}
