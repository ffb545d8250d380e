import { type Declared, declaredBy, parametersOf, TYPE_DECLARATIONS } from "../syntax/declarations.js";
import type { Syntax } from "../syntax/syntax.js";
import { CONSTRUCTOR } from "./overloads.js";

/** A field or a record's component. */
export interface DeclaredField extends Declared {
  /** The declaration that holds its modifiers and annotations. */
  syntax: Syntax;
}

/** What a class body spells out, by name. */
export interface ClassMembers {
  /** Their declarations. */
  types: Map<string, Syntax>;
  fields: Map<string, DeclaredField>;
  constants: Set<string>;
  methods: Map<string, Syntax[]>;
}

export function membersOf(body: Syntax): ClassMembers {
  const members: ClassMembers = { types: new Map(), fields: new Map(), constants: new Set(), methods: new Map() };
  const components = body.parent?.type === "record_declaration" ? body.parent.field("parameters")?.children : [];
  for (const member of components ?? []) addFields(members, member);
  for (const member of [...body.children, ...(body.child("enum_body_declarations")?.children ?? [])]) {
    const name = member.type === "constructor_declaration" ? CONSTRUCTOR : member.field("name")?.text;
    if (name === undefined) addFields(members, member);
    else if (TYPE_DECLARATIONS.has(member.type)) members.types.set(name, member);
    else if (member.type === "enum_constant") members.constants.add(name);
    else if (member.type === "compact_constructor_declaration") continue;
    else if (!members.methods.get(name)?.push(member)) members.methods.set(name, [member]);
  }
  return members;
}

function addFields({ fields }: ClassMembers, syntax: Syntax): void {
  for (const field of declaredBy(syntax)) fields.set(field.name, { ...field, syntax });
}

export function componentsOf(declaration: Syntax | undefined): Declared[] {
  return declaration?.type === "record_declaration" ? parametersOf(declaration) : [];
}

export function typeParametersOf(declaration: Syntax | undefined): string[] {
  const parameters = declaration?.field("type_parameters")?.children ?? [];
  return parameters.flatMap((parameter) => parameter.child("type_identifier")?.text ?? []);
}
