import { modifiersOf } from "../../java/method-traits.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import type { SourceClass } from "../../java/types/source-class.js";
import { fieldOwner, type JavaType } from "../../java/types/types.js";
import type { DataNode } from "../graph.js";
import { MAX_LITERAL_CHARACTERS } from "./operators.js";
import { addType } from "./values.js";

/** Notes what a field's declaration and its class's constructors say about its value. */
export function describeField(data: DataNode, owner: JavaType, name: string): void {
  const home = fieldOwner(owner, name)?.source;
  const declared = home?.fieldDeclaration(name);
  if (data.modifiers || !home || !declared) return;

  const declaration = declared.syntax;
  data.modifiers =
    declaration.type === "constant_declaration" ? ["final", "public", "static"] : modifiersOf(declaration);
  const { value } = declared;
  if (value && data.modifiers.includes("final") && /_literal$|^true$|^false$/.test(value.type)) {
    data.literal = value.text.slice(0, MAX_LITERAL_CHARACTERS);
  }
  const given = value ? [value] : assignedInConstructors(home, name);
  const [first, ...others] = given.map((each) => home.scope.evidentType(each));
  if (others.every((other) => other?.name === first?.name)) addType(data, first);
}

function assignedInConstructors(home: SourceClass, name: string): Syntax[] {
  // Parsing a body is worth it only where the text shows an object being made for the field.
  const mayAssign = new RegExp(`\\b${name.replaceAll("$", "\\$")}\\s*=\\s*(new\\s|[A-Z])`);
  if (!mayAssign.test(home.body?.text ?? "")) return [];
  return home
    .methods("new")
    .flatMap(({ declaration }) => declaration?.()?.syntax.descendants(({ type }) => type !== "class_body") ?? [])
    .filter((node) => node.type === "assignment_expression")
    .filter((node) => [name, `this.${name}`].includes(node.field("left")?.text ?? ""))
    .flatMap((node) => node.fields("right"));
}
