// What may be said of one node of a sketch, at each height of each lattice, and at what price.

import { type ActionNode, type DataNode, type GraphNode, Label } from "../../graph/graph.js";
import { typeFacts } from "../../java/types/facts.js";
import { isPrimitive, type JavaType, nameOf, STRING } from "../../java/types/types.js";
import type { PredicateName, Predicates, TypePattern } from "../../rule/formula.js";
import { joinChoices } from "../../rule/lattices.js";
import { joinIn } from "../../rule/predicates.js";
import { commonSupertypes, libraryName, widenedFor } from "../../rule/type-patterns.js";
import { distinct } from "../../support/collections.js";
import { actionsOf, dataOf, type Sketch } from "../align/sketch.js";
import { COST } from "../costs.js";
import { isExamplesOwn } from "./heads.js";
import { isConjunction, type Literal } from "./parts.js";

type Priced = keyof typeof COST.predicate;

const MAX_LISTED = 6;
const TELLING_BLOCKS: string[] = [Label.catch, Label.finally];

export function literalsOf(sketch: Sketch, node: number, names = Object.keys(COST.predicate) as Priced[]): Literal[] {
  const members = sketch.nodes[node]?.members ?? [];
  return names.flatMap((name) =>
    heightsOf(name, sketch, node, members).map(([value, extra]) => ({
      parts: [{ node, predicates: { [name]: value } }],
      price: COST.predicate[name] + extra,
    })),
  );
}

/** Numbers and strings are everywhere, and their type says nothing. */
export function isPlainValue(data: DataNode | undefined): boolean {
  return data?.types.some((type) => isPrimitive(type) || type.name === STRING.name) ?? true;
}

export function predicatesIn({ parts }: Literal): Predicates {
  const last = parts.at(-1);
  return last && "node" in last ? last.predicates : {};
}

/** Such as `self locked=true`. */
export function shapeOf(role: string, predicates: Predicates): string {
  return `${role} ${Object.entries(predicates)
    .map(([name, value]) => `${name}=${JSON.stringify(value)}`)
    .join()}`.replace(/["[\]]/g, "");
}

/** Each with what it costs beyond its predicate's price. */
function heightsOf(
  name: Priced & PredicateName,
  sketch: Sketch,
  node: number,
  members: readonly GraphNode[],
): [unknown, number][] {
  const [data, actions] = [dataOf(sketch.nodes[node]), actionsOf(sketch.nodes[node])];
  if (name === "type") return typeHeights(data.map(({ types }) => types));
  if (name === "declaringType") {
    const types = actions.flatMap(({ declaringType }) => declaringType ?? []);
    if (types.length === 0 || types.length < actions.length) return [];
    const exactly = distinct(types.map(nameOf)).sort();
    return [
      [{ exactly }, listing(exactly, members.length)],
      ...typeHeights(types.map((type) => [type])).map(([type, extra]): [unknown, number] => [
        type,
        extra + COST.height,
      ]),
    ];
  }
  const value = joinIn(name, members);
  if (value === undefined) return [];
  // Any text lacks placeholders for the arguments after it.
  const hasMark = ({ inputs }: ActionNode): boolean => inputs.some(({ data }) => /[{%]/.test(data.value ?? ""));
  if (name === "template") return [[value, actions.some(hasMark) ? 0 : COST.predicate.modifiers]];
  // Most methods return nothing.
  if (name === "returns" && JSON.stringify(value).includes('"void"')) return [[value, COST.predicate.owner]];
  if (!Array.isArray(value)) {
    // That no lock is held, and no loop, is the rule and not the exception.
    const isUsual = value === false && name !== "outputIgnored";
    // Examples often put a result in a variable only to have a statement.
    const held = name === "outputIgnored" && value === true ? actions.filter(({ result }) => result?.name).length : 0;
    if (held > 0) return [[value, (2 * COST.listed * held) / actions.length]];
    return [[value, isUsual ? COST.listed : name === "takers" && value !== 1 ? COST.listed : 0]];
  }
  const list: (string | number)[] = value;
  if (isConjunction(name)) {
    return list.map(String).map((member) => [[member], rarelyTelling(name, member)]);
  }
  // That a value is no constant, or is computed, is rarely the point.
  if (name === "origin" && list.join() === "field,parameter,result") return [[list, COST.belief]];
  if (name === "origin" && list.join() === "result" && members.length > 2) return [[list, COST.predicate.name]];
  if (name === "origin")
    return list.some((origin) => origin === "parameter" || origin === "result")
      ? []
      : [[list, listing(list, members.length) + (list[0] === "literal" ? 0 : COST.listed)]];
  if (name === "value" && joinIn("text", members)) return [];
  const names =
    name === "name" && list[0] !== members[0]?.kind
      ? joinChoices(actions.map(({ graph }) => graph.method.name))
      : undefined;
  if (names && names.length > 1 && names.length === list.length) return [];
  // Most code is in plain methods, and faults in a single method are bound to share its name.
  const isBound = name === "methodKind" ? list.includes("method") : name === "name" && distinct(members).length === 1;
  if (isBound) return [[list, COST.predicate.name]];
  return list.length <= MAX_LISTED || name === "text" || name === "value"
    ? [[list, name === "arity" ? COST.height * (list.length - 1) : listing(list, members.length)]]
    : [];
}

/** That code lies under some condition or in a lambda, or that a text holds some letter, is mostly chance. */
function rarelyTelling(name: PredicateName, member: string): number {
  if (name === "within") return TELLING_BLOCKS.includes(member) ? 0 : COST.predicate.name;
  if (name === "contains" && member.length === 1) return /\w/.test(member) ? COST.predicate.name : COST.listed;
  if (member === "surrendered") return COST.predicate.name;
  return member === "public" ? COST.listed : member === "passed" ? COST.height : 0;
}

/** Where every example brings a member of its own, the next will too. */
export function listing({ length }: readonly unknown[], examples: number): number {
  return COST.listed * (length - 1) * ((2 * length) / Math.max(examples, length));
}

/** The list of the types, each common supertype, the words that their names share, and their library. */
function typeHeights(values: readonly (readonly JavaType[])[]): [TypePattern, number][] {
  const typed = values.filter(({ length }) => length > 0);
  if (typed.length === 0) return [];
  const names = distinct(typed.map(libraryName)).sort();
  const isArray = typed.every((types) => types.some(({ name }) => name === "[]"));
  const roots = distinct(names.map((name) => name.slice(0, name.indexOf(".") + 1)));
  const supertypes = commonSupertypes(typed).filter((type) => !isArray || type.name !== "[]" || names.length === 1);
  // Where each type has come up again and again, the next example is unlikely to bring another.
  const isClosed =
    names.length > 1 && names.every((name) => typed.filter((types) => libraryName(types) === name).length > 1);
  const ofWidening = isClosed ? COST.listed * names.length : 0;
  const patterns: [TypePattern | false, number][] = [
    [isArray && { suffix: "[]" }, 0],
    ...supertypes.map((type, i): [TypePattern, number] => [
      { subtypeOf: [nameOf(type)] },
      COST.height * i + (isExamplesOwn(type) ? COST.listed * (2 * typed.length - 1) : 0) + ofWidening,
    ]),
    [
      names.length > 1 && names.length <= MAX_LISTED && names.every(typeFacts) && { subtypeOf: names },
      listing(names, values.length),
    ],
    [roots.join() === "java." && { prefix: "java." }, COST.listed],
  ];
  return patterns.flatMap(([pattern, extra]) => {
    const widened = pattern && widenedFor(values, pattern);
    return widened ? [[widened, extra]] : [];
  });
}
