import { Label } from "../../graph/graph.js";
import { type Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import { entryFor, idioms } from "../../java/types/idioms.js";
import type { Predicates } from "../../rule/formula.js";
import { certainUses } from "./fate.js";
import type { Inventory } from "./inventory.js";
import { isInLoopBody, regionsAround } from "./places.js";

/** Whether an action that is written here could have these predicates, as far as that takes no types. */
export function isWrittenAs(action: Predicates, place: Syntax, inventory: Inventory): boolean {
  const { label = [], arity, within = [], repeated, handsOn } = action;
  const isInside = (region: string): boolean => regionsAround(place, inventory.method, [region])?.length !== 0;
  const only = label.length === 1 ? label[0] : undefined;
  if (arity && !mayHaveArity(place, arity)) return false;
  if (only === Label.comparison && !mayCompare(place, action)) return false;
  if (only === Label.store && !mayStore(place, action, inventory)) return false;
  if (handsOn && !handsOn.includes("whole") && handsOnWhole(place, inventory)) return false;
  if (repeated !== undefined && (repeated ? !isInside(Label.loop) : isInLoopBody(place, inventory.method)))
    return false;
  return within.every(isInside) && mayBeUsedAs(place, action, inventory);
}

/** A variable number of arguments, none included, counts as one. */
function mayHaveArity(place: Syntax, arities: readonly number[]): boolean {
  const count = place.field("arguments")?.children.length;
  return count === undefined || arities.some((arity) => arity === count || (arity > 0 && arity <= count + 1));
}

/** A test against `null` is no comparison, and `size() == 0` is one of order. */
function mayCompare(place: Syntax, { operator }: Predicates): boolean {
  if (place.child("null_literal")) return false;
  const symbol = place.field("operator")?.type;
  return operator !== "==" || symbol === "==" || symbol === "!=";
}

function mayStore(place: Syntax, { reflexive }: Predicates, inventory: Inventory): boolean {
  const [left, right] = [place.field("left"), place.field("right")];
  const isLocal = (node: Syntax | undefined): boolean => node?.type === "identifier" && !!inventory.localAt(node);
  const fieldOf = (written: Syntax | undefined): string | undefined => {
    const node = written && withoutParentheses(written);
    const object = node?.field("object");
    if (isLocal(node) || isLocal(object)) return undefined;
    return (node?.field("field") ?? node)?.text;
  };
  return !isLocal(left) && (!reflexive || (fieldOf(left) !== undefined && fieldOf(left) === fieldOf(right)));
}

/** Whether a handler passes or throws its exception as it is. */
function handsOnWhole(clause: Syntax, inventory: Inventory): boolean {
  const name = clause.child("catch_formal_parameter")?.field("name")?.text;
  if (name === undefined || inventory.assignmentsTo(name).length > 0) return false;
  const isTaken = ({ type, text, parent }: Syntax): boolean =>
    type === "identifier" && text === name && (parent?.type === "argument_list" || parent?.type === "throw_statement");
  return clause.descendants(({ type }) => type !== "class_body").some(isTaken);
}

function mayBeUsedAs(place: Syntax, { outputIgnored, never }: Predicates, inventory: Inventory): boolean {
  if (!outputIgnored && !never) return true;
  if (place.type !== "method_invocation" && place.type !== "object_creation_expression") return true;
  // The result of such an idiom is that of its argument, or of a test.
  const name = place.field("name")?.text ?? "";
  if (idioms().nullAssertions.includes(name) || entryFor(idioms().nullTests, name) !== undefined) return true;
  const uses = certainUses(place, inventory);
  return !(outputIgnored && uses.length > 0) && !uses.some((use) => never?.includes(use));
}
