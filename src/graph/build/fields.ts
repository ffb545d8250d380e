import { type Modifier, modifiersOf } from "../../java/method-traits.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import type { DeclaredField } from "../../java/types/class-members.js";
import type { SourceClass } from "../../java/types/source-class.js";
import { fieldOwner, type JavaType } from "../../java/types/types.js";
import { memoized } from "../../support/attachments.js";
import type { DataNode } from "../graph.js";
import { MAX_LITERAL_CHARACTERS } from "./operators.js";
import { addType } from "./values.js";

/** An assignment of what may be a new object, and the name that it is made to. */
const CREATION = /=\s*(?:new\s|[A-Z])/g;
const NAME_BEFORE = /(?<=([\w$]+)\s*)=/y;

/** Notes what a field's declaration and its class's constructors say about its value. */
export function describeField(data: DataNode, owner: JavaType, name: string): void {
  const home = fieldOwner(owner, name)?.source;
  const declared = home?.fieldDeclaration(name);
  if (data.modifiers || !home || !declared) return;

  const known = descriptions(home);
  let description = known.get(name);
  if (!description) known.set(name, (description = describe(home, declared)));
  data.modifiers = description.modifiers;
  if (description.literal !== undefined) data.literal = description.literal;
  addType(data, description.type);
}

interface Description {
  modifiers: Modifier[];
  literal: string | undefined;
  type: JavaType | undefined;
}

const descriptions = memoized<SourceClass, Map<string, Description>>(() => new Map());

function describe(home: SourceClass, { name, syntax, value }: DeclaredField): Description {
  const modifiers: Modifier[] =
    syntax.type === "constant_declaration" ? ["final", "public", "static"] : modifiersOf(syntax);
  const isLiteral = value && modifiers.includes("final") && /_literal$|^true$|^false$/.test(value.type);
  const given = value ? [value] : assignedInConstructors(home, name);
  const [first, ...others] = given.map((each) => home.scope.evidentType(each));
  return {
    modifiers,
    literal: isLiteral ? value.text.slice(0, MAX_LITERAL_CHARACTERS) : undefined,
    type: others.every((other) => other?.name === first?.name) ? first : undefined,
  };
}

const namesGivenObjects = memoized(({ body }: SourceClass): Set<string | undefined> => {
  const text = body?.text ?? "";
  const nameAt = ({ index }: RegExpExecArray): string | undefined => {
    NAME_BEFORE.lastIndex = index;
    return NAME_BEFORE.exec(text)?.[1];
  };
  return new Set([...text.matchAll(CREATION)].map(nameAt));
});

function assignedInConstructors(home: SourceClass, name: string): Syntax[] {
  // Parsing a body is worth it only where the text shows an object being made for the field.
  if (!namesGivenObjects(home).has(name)) return [];
  return home
    .methods("new")
    .flatMap(({ declaration }) => declaration?.()?.syntax.descendants(({ type }) => type !== "class_body") ?? [])
    .filter((node) => node.type === "assignment_expression")
    .filter((node) => [name, `this.${name}`].includes(node.field("left")?.text ?? ""))
    .flatMap((node) => node.fields("right"));
}
