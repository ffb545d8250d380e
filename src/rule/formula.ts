import type { Operator, Use } from "../graph/graph.js";
import type { EdgeLabel } from "../graph/relations.js";
import type { Fill, Handling, Origin } from "../graph/values.js";
import type { MethodKind, Modifier } from "../java/method-traits.js";

/** All parts that are given must hold for one of a value's types. */
export interface TypePattern {
  /** One of these, or a subtype. */
  subtypeOf?: string[];
  /** One of these, and no subtype. */
  exactly?: string[];
  /** Whole words of the qualified name. */
  prefix?: string;
  suffix?: string;
  /** Also accepts a value whose type the file does not show. */
  orUnknown?: true;
}

/** What a node must be like. An absent predicate is the top of its lattice, and holds for any node. */
export interface Predicates {
  /** Any of these. `get*` stands for every name whose first word is `get`, and `<any>` for every action. */
  label?: string[];
  declaringType?: TypePattern;
  arity?: number[];
  operator?: Operator;
  outputIgnored?: boolean;
  /** The result is used in all of these ways. */
  result?: Use[];
  /** The result is used in none of these ways. */
  never?: Use[];
  /** At most this many actions take the result. */
  takers?: number;
  /** The action depends on, or lies inside, constructs with all of these labels. */
  within?: string[];
  /** The number of different things that a loop changes. */
  effects?: number;
  locked?: boolean;
  /** In a loop, or in a lambda that is called for each element. */
  repeated?: boolean;
  viaSuper?: true;
  /** Other overloads take each of these types, or a subtype, and this call passes none. */
  omits?: string[];
  /** The call declares an exception. */
  throws?: true;
  /** A field is assigned to itself. */
  reflexive?: true;
  /** One of the types that a handler names. */
  caught?: TypePattern;
  /** A handler hands on this much of its exception. */
  handsOn?: Handling[];
  /** A handler holds a comment, or a text that says that it carries on. */
  remarked?: true;
  /** A handler's `try` only parses or converts a value. */
  converts?: true;
  /** How often a mark stands in the first literal text among the arguments, against the number of those after it. */
  template?: { mark: string; fill: Fill[] };
  /** The method's name is one of these. `do*` and `*Async` ask for the first or the last words. */
  name?: string[];
  methodKind?: MethodKind[];
  /** The method or its class has all of these annotations. */
  annotated?: string[];
  /** The method's class, a supertype that declares the method too, and what it returns. */
  owner?: TypePattern;
  overrides?: TypePattern;
  returns?: TypePattern;
  /** The method or field has all of these. */
  modifiers?: Modifier[];
  /** The value came about in one of these ways, on every path. */
  origin?: Origin[];
  /** One of these literals, also behind the name of a constant. */
  text?: string[];
  /** Such a literal contains all of these. */
  contains?: string[];
  type?: TypePattern;
  /** A literal or a named constant. */
  constant?: true;
  /** Known to be an `Integer` or the like, and no `int`. */
  boxed?: true;
  /** One of these literals or named constants. */
  value?: string[];
}

export type PredicateName = keyof Predicates;

/** `x0`, `x1`, … in a precondition, and `y0`, `y1`, … in a postcondition. */
export type Variable = string;

export interface Edge {
  from: Variable;
  label: EdgeLabel;
  to: Variable;
}

/** A conjunction over distinct nodes. A node with a label is an action, and any other is a value. */
export interface Pattern {
  nodes: Record<Variable, Predicates>;
  edges: Edge[];
}

/** `∃x. pre(x) ∧ ¬(∃y. post₁(x,y) ∨ …)`. A postcondition may say more about the precondition's nodes. */
export interface Alternative {
  pre: Pattern;
  posts: Pattern[];
}

/** Code is flagged when any alternative holds. */
export interface Formula {
  alternatives: Alternative[];
}

/** The action that a finding is reported on, and that a search starts from. */
export const ANCHOR: Variable = "x0";

/** The label that every action has. */
export const ANY_ACTION = "<any>";

export function isPreVariable(variable: Variable): boolean {
  return variable.startsWith("x");
}

export function anchorLabels({ pre }: Alternative): string[] {
  return pre.nodes[ANCHOR]?.label ?? [];
}

/** The word that a label such as `get*` asks for. */
export function prefixOf(label: string): string | undefined {
  return label.length > 1 && label.endsWith("*") ? label.slice(0, -1) : undefined;
}

export function edgeToText({ from, label, to }: Edge): string {
  return `${from} -${label}-> ${to}`;
}

/** Each thing that a pattern asks for, as text. */
export function atomsOf({ nodes, edges }: Pattern): string[] {
  const predicates = Object.entries(nodes).flatMap(([variable, node]) =>
    Object.entries(node).map(([name, value]) => `${name}(${variable})=${JSON.stringify(value).replace(/["\\]/g, "")}`),
  );
  return [...predicates, ...edges.map(edgeToText)];
}
