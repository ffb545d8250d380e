// What the syntax around an action says of the graph around it.

import { isJunction } from "../../graph/build/conditions.js";
import { Label } from "../../graph/graph.js";
import type { EdgeLabel } from "../../graph/relations.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { idioms } from "../../java/types/idioms.js";
import { SELF } from "./glimpses.js";

const FUNCTIONS = ["lambda_expression", "method_reference"];
const LOOPS = ["for_statement", "enhanced_for_statement", "while_statement", "do_statement"];

/** The nodes that can give each region. A lambda may be the body of a loop. */
const REGIONS = new Map<string, string[]>([
  [Label.catch, ["catch_clause"]],
  [Label.finally, ["finally_clause"]],
  [Label.lambda, FUNCTIONS],
  [Label.loop, [...LOOPS, ...FUNCTIONS]],
]);

/** The nodes around a place that could be a region with one of these labels. Undefined if any node could. */
export function regionsAround(place: Syntax, method: Syntax, labels: readonly string[]): Syntax[] | undefined {
  if (!labels.every((label) => REGIONS.has(label))) return undefined;
  const regions: Syntax[] = [];
  for (let node: Syntax | undefined = place; node && node !== method; node = node.parent) {
    const { type } = node;
    if (labels.some((label) => REGIONS.get(label)?.includes(type))) regions.push(node);
  }
  return regions;
}

export function isInLoopBody(place: Syntax, method: Syntax): boolean {
  for (let node = place; node.parent && node !== method && !FUNCTIONS.includes(node.type); node = node.parent) {
    if (node.role === "body" && LOOPS.includes(node.parent.type)) return true;
  }
  return false;
}

/** The expressions that an input of this label could be. Undefined if it could be one that is not written there. */
export function operandsAt(place: Syntax, input: EdgeLabel, labels: readonly string[]): readonly Syntax[] | undefined {
  if (input !== "recv" && !input.startsWith("para")) return undefined;
  switch (place.type) {
    case "method_invocation":
    case "object_creation_expression": {
      // The last parameter may take all further arguments.
      if (input !== "recv") return place.field("arguments")?.children.slice(Number(input.slice("para".length)));
      // Closing a wrapper closes what it wraps.
      return place.field("name")?.text === idioms().close ? undefined : [place.field("object") ?? SELF];
    }
    case "binary_expression":
    case "assignment_expression": {
      const sides = [...place.fields("left"), ...place.fields("right")];
      if (labels.includes(Label.store)) return undefined;
      if (!labels.includes(Label.concat)) return sides;
      if (labels.length > 1 || input === "para") return undefined;
      return input === "para1" ? sides.slice(1) : headsOf(place);
    }
    case "return_statement":
    case "throw_statement":
      return place.children;
    case "synchronized_statement":
      return place.children.slice(0, 1);
    case "method_declaration":
      return [SELF];
    case "cast_expression":
      return place.fields("value");
    default:
      return undefined;
  }
}

/** A concatenation also takes the head of the one on its left, which a variable would hide. */
function headsOf(concatenation: Syntax): Syntax[] | undefined {
  const heads: Syntax[] = [];
  for (let left = concatenation.field("left"); left; left = left.field("left")) {
    heads.unshift(left);
    if (left.type !== "binary_expression") break;
  }
  return heads[0]?.type.endsWith("_literal") ? heads : undefined;
}

/** The outermost `&&` or `||` that has a place to its right. */
export function junctionBefore(place: Syntax, method: Syntax): Syntax | undefined {
  let junction: Syntax | undefined;
  for (let node = place; node.parent && node !== method; node = node.parent) {
    if (node.role === "right" && isJunction(node.parent.field("operator")?.type)) junction = node.parent;
  }
  return junction;
}
