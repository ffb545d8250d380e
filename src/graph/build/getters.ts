import { type Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import { idioms, isAccessorName, isGetterName } from "../../java/types/idioms.js";
import type { Callee } from "../../java/types/overloads.js";
import { factsOf, isSubtype } from "../../java/types/types.js";

/** The library's own accessors have telling prefixes, so this is only for the project's classes. */
export function hasAccessorName(name: string, callee: Callee | undefined): boolean {
  return (!callee || callee.owner.source !== undefined) && isAccessorName(name);
}

/** Whether a call gives the same value twice: by its body where that is in sight, and else by its name and type. */
export function isPlainGetter(name: string, callee: Callee | undefined): boolean {
  const body = callee?.facts.declaration?.()?.syntax.field("body");
  if (body) return returnedBy(body).every(isRead);
  // As with the component of a record.
  if (callee && factsOf(callee.owner)?.field(name)) return true;
  const opensResource = callee?.returns !== undefined && isSubtype(callee.returns, idioms().closeable);
  return isGetterName(name) && !opensResource;
}

function returnedBy(body: Syntax): Syntax[] {
  return body
    .descendants(({ type }) => type !== "class_body" && type !== "lambda_expression")
    .flatMap((node) => (node.type === "return_statement" ? node.children : []));
}

function isRead(expression: Syntax): boolean {
  const node = withoutParentheses(expression);
  if (node.type === "cast_expression") return node.fields("value").every(isRead);
  if (node.type === "ternary_expression")
    return [...node.fields("consequence"), ...node.fields("alternative")].every(isRead);
  if (node.type !== "method_invocation")
    return !/^(object|array)_creation_expression$|^update_expression$/.test(node.type);
  const name = node.field("name")?.text ?? "";
  return isGetterName(name) || isAccessorName(name);
}
