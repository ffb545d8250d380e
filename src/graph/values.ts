// What a value may be, and what becomes of it.

import { isBox, isPrimitive } from "../java/types/types.js";
import { ancestryOf, factsOf, isSubtype, type JavaType, nameOf, OBJECT, THROWABLE } from "../java/types/types.js";
import { type ActionNode, type DataNode, type GraphNode, type Input, Label } from "./graph.js";

export const ORIGINS = ["literal", "constant", "parameter", "field", "this", "result"] as const;
export type Origin = (typeof ORIGINS)[number];

export const HANDLINGS = ["whole", "message", "nowhere"] as const;
/** What a handler hands on of its exception. */
export type Handling = (typeof HANDLINGS)[number];

export const FILLS = ["fewer", "equal", "more"] as const;
/** How the placeholders of a template compare in number with the arguments that follow it. */
export type Fill = (typeof FILLS)[number];

/** Whatever takes a value, or a merged value that may be it. */
export function consumersOf(data: DataNode): readonly Input[] {
  if (data.mergedInto.length === 0 || data.value !== undefined) return data.consumers;
  const values = new Set([data]);
  for (const value of values) for (const merged of value.mergedInto) values.add(merged);
  return [...values].flatMap(({ consumers }) => consumers);
}

/** These values and those that they are merged from, except constants: a counter is not the 0 that it starts at. */
export function possibleValues(data: readonly DataNode[]): DataNode[] {
  const values = new Set(data);
  for (const value of values) for (const member of value.merges) if (member.value === undefined) values.add(member);
  return [...values];
}

/** What an action works on, the receiver first. Constants are shared by all who name them, and so link nothing. */
export function subjectsOf({ inputs }: ActionNode): DataNode[] {
  return inputs.flatMap(({ data }) => (data.value === undefined ? [data] : []));
}

/** Each way in which a value may have come about. A final static field is a constant. */
export function originsOf(data: DataNode): Origin[] {
  const values = new Set([data]);
  for (const value of values) for (const member of value.merges) values.add(member);
  const origins = [...values].flatMap(({ origin, modifiers }): Origin[] => {
    if (origin === "merge") return [];
    return origin === "field" && modifiers?.includes("static") && modifiers.includes("final") ? ["constant"] : [origin];
  });
  return [...new Set(origins)];
}

/** The literal that a value is, also behind the name of a constant. */
export function literalOf({ origin, value, literal }: DataNode): string | undefined {
  return origin === "literal" ? value : literal;
}

export function handlingOf({ label, result }: ActionNode): Handling | undefined {
  if (label !== Label.catch || !result) return undefined;
  const takers = consumersOf(result).filter(({ action }) => !action.implicit && !TESTS.has(action.label));
  const isWhole = ({ label: role, action }: Input): boolean =>
    role === "recv" ? (action.result?.types.some(isThrowable) ?? false) : action.label !== Label.concat;
  return takers.some(isWhole) ? "whole" : takers.length > 0 ? "message" : "nowhere";
}

const TESTS = new Set<string>([Label.nullCheck, Label.instanceOf, Label.comparison, Label.cast]);

/** A last argument that is an exception needs no placeholder, and an array may hold any number of values. */
export function fillOf(
  { inputs }: { inputs: readonly Pick<Input, "label" | "data">[] },
  mark: string,
): Fill | undefined {
  const args = inputs.filter(({ label }) => label.startsWith("para")).map(({ data }) => data);
  const at = args.findIndex((arg) => literalOf(arg)?.startsWith('"'));
  const [template, ...values] = at < 0 ? [] : args.slice(at);
  const [text, last] = [template && literalOf(template), values.at(-1)];
  if (!text?.endsWith('"') || (values.length === 1 && last?.types.some(({ name }) => name === "[]"))) return undefined;
  const marks = text.replaceAll(`\\\\${mark}`, "").replace(/%[%n]/g, "").split(mark).length - 1;
  const mayBeSpare = last !== undefined && (last.types.length === 0 || last.types.some(isThrowable));
  if (marks === values.length || (mayBeSpare && marks === values.length - 1)) return "equal";
  return marks < values.length ? "fewer" : "more";
}

/** Whether no object can be of both values' types. */
export function areUnrelated(a: DataNode, b: DataNode): boolean {
  const excludes = (x: JavaType, y: JavaType): boolean => {
    if ([x, y].some((type) => type.name === OBJECT || !factsOf(type) || ancestryOf(type).open)) return false;
    if (isSubtype(x, nameOf(y)) || isSubtype(y, nameOf(x))) return false;
    const kinds = [x, y].map((type) => factsOf(type)?.kind);
    return kinds.includes("final") || kinds.every((kind) => kind === "class");
  };
  const settled = ({ types, narrowed }: DataNode): JavaType[] => types.filter(({ name }) => !narrowed?.includes(name));
  const areApart = (one: DataNode, other: DataNode): boolean =>
    settled(one).some((x) => settled(other).some((y) => excludes(x, y)));
  return (
    areApart(a, b) && rivalsOf(a).every((each) => areApart(each, b)) && rivalsOf(b).every((each) => areApart(a, each))
  );
}

/** The typed values that the same variable holds on other paths. */
function rivalsOf(data: DataNode): DataNode[] {
  const merged = new Set(data.value === undefined ? data.mergedInto : []);
  for (const value of merged)
    for (const other of [...value.mergedInto, ...value.merges]) if (other.origin === "merge") merged.add(other);
  return [...merged]
    .flatMap(({ merges }) => merges)
    .filter(({ origin, types }) => origin !== "merge" && types.length > 0);
}

function isThrowable(type: JavaType): boolean {
  return isSubtype(type, THROWABLE);
}

/** A value that was ever a primitive may have been unboxed where it is used. A comparison is of two boxes. */
export function isBoxed(node: GraphNode): boolean {
  if (node.kind === "data") return node.types.some(isBox) && !node.types.some(isPrimitive);
  return node.label === Label.comparison && node.inputs.every(({ type }) => type !== undefined && isBox(type));
}
