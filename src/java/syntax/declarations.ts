import type { Syntax } from "./syntax.js";

/** A file counts as a class body, since methods and fields may stand at its top level. */
export const CLASS_BODIES = new Set(["class_body", "interface_body", "enum_body", "annotation_type_body", "program"]);

export const TYPE_DECLARATIONS = new Set([
  "class_declaration",
  "interface_declaration",
  "enum_declaration",
  "record_declaration",
  "annotation_type_declaration",
]);

/** A variable, as its declaration spells it. */
export interface Declared {
  name: string;
  type: Syntax | undefined;
  /** Brackets after the name, or the dots of a variable number of arguments. */
  dimensions: number;
  value: Syntax | undefined;
}

/** Innermost first. */
export function enclosingClassBodies(node: Syntax): Syntax[] {
  const bodies: Syntax[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) if (CLASS_BODIES.has(outer.type)) bodies.push(outer);
  return bodies;
}

export function dimensionsOf(node: Syntax): number {
  return node.fields("dimensions").reduce((count, brackets) => count + brackets.text.split("[").length - 1, 0);
}

/** The variables that one node declares. */
export function declaredBy(node: Syntax): Declared[] {
  const named = (declarator: Syntax, type: Syntax | undefined, extraDimensions = 0): Declared => ({
    name: declarator.field("name")?.text ?? "_",
    type,
    dimensions: dimensionsOf(declarator) + extraDimensions,
    value: declarator.type === "enhanced_for_statement" ? undefined : declarator.field("value"),
  });
  switch (node.type) {
    case "local_variable_declaration":
    case "field_declaration":
    case "constant_declaration":
      return node.fields("declarator").map((declarator) => named(declarator, node.field("type")));
    case "formal_parameter":
    case "enhanced_for_statement":
      return [named(node, node.field("type"))];
    case "resource":
      return node.field("name") ? [named(node, node.field("type"))] : [];
    case "catch_formal_parameter":
      return [named(node, node.child("catch_type")?.children[0])];
    case "spread_parameter": {
      const type = node.children.find((child) => child.type !== "modifiers");
      return [named(node.child("variable_declarator") ?? node, type, 1)];
    }
    default:
      return [];
  }
}

/** The parameters of a method, constructor, record or lambda. */
export function parametersOf(node: Syntax): Declared[] {
  const list = node.field("parameters");
  if (!list) return [];
  if (list.type === "formal_parameters") return list.children.flatMap(declaredBy);
  const names = list.type === "identifier" ? [list] : list.children;
  return names.map(({ text }) => ({ name: text, type: undefined, dimensions: 0, value: undefined }));
}

/** The local variables that a scope declares for the code inside it. */
export function localsOf(scope: Syntax): Declared[] {
  if (scope.field("parameters")) return scope.type === "record_declaration" ? [] : parametersOf(scope);
  if (scope.type === "enhanced_for_statement") return declaredBy(scope);
  if (CLASS_BODIES.has(scope.type) || scope.type === "enum_body_declarations") return [];
  return (scope.field("resources") ?? scope).children
    .filter((child) => child.type !== "enhanced_for_statement")
    .flatMap(declaredBy);
}
