import type { JavaMethod } from "../java/method.js";
import type { Modifier } from "../java/method-traits.js";
import type { JavaType } from "../java/types/types.js";
import type { Block, Routine } from "./control-flow.js";

/** The labels of actions other than calls, which go by their name, and operators, which go by their symbol. */
export const Label = {
  /** The method itself, which runs before all else. */
  method: "<method>",
  new: "<new>",
  newArray: "<new-array>",
  index: "<index>",
  store: "<store>",
  storeElement: "<store-element>",
  cast: "<cast>",
  concat: "<concat>",
  comparison: "<rel-op>",
  /** True when the value is not null. */
  nullCheck: "<null-check>",
  instanceOf: "<instanceof>",
  if: "<if>",
  switch: "<switch>",
  loop: "<loop>",
  try: "<try>",
  catch: "<catch>",
  finally: "<finally>",
  synchronized: "<synchronized>",
  lambda: "<lambda>",
  return: "<return>",
  throw: "<throw>",
  break: "<break>",
  constructorCall: "<constructor>",
} as const;

export const USES = ["read", "dereferenced", "tested", "passed", "surrendered", "escapes"] as const;
/**
 * What becomes of a result. It escapes when it is returned, thrown, stored in a field or captured by a class. It is
 * surrendered when it is passed to code that is not known to only borrow it.
 */
export type Use = (typeof USES)[number];

/** Every other comparison is the negation or the mirror image of one of these. */
export type Operator = "==" | ">";

export type InputLabel = "recv" | "cond" | "capture" | `para${number}`;

export interface Input {
  label: InputLabel;
  data: DataNode;
  action: ActionNode;
  /** The static type of the expression. */
  type: JavaType | undefined;
}

/** One value. Variables are only names for values, so each assignment gives or reuses a node. */
export interface DataNode {
  kind: "data";
  id: number;
  origin: "literal" | "constant" | "this" | "parameter" | "field" | "result" | "merge";
  /** All that the file says of it: declared, constructed and cast types. Empty when unknown. */
  types: JavaType[];
  /** The names of those that only a cast or a pattern shows, and that so hold on some paths only. */
  narrowed?: string[];
  /** The text of a literal, or the name of a constant. */
  value?: string;
  /** For a named constant: the literal behind the name. */
  literal?: string;
  /** For a field whose declaration is in sight. */
  modifiers?: readonly Modifier[];
  /** The first variable that held it, for people to read. Rules never see it. */
  name?: string;
  /** More than one when a getter is called again. */
  definitions: ActionNode[];
  consumers: Input[];
  /** Where paths join: the values that this one may be, and those that may be this one. */
  merges: DataNode[];
  mergedInto: DataNode[];
  /** Where those paths join, and the block through which each value comes, as far as that is known. */
  mergedAt?: Block;
  arrivals?: [DataNode, Block][];
}

export interface ActionNode {
  kind: "action";
  id: number;
  label: string;
  /** The offsets of its name, keyword or operator. */
  start: number;
  end: number;
  inputs: Input[];
  result?: DataNode;
  /** What becomes of the result at this very place. Empty when it is ignored. */
  uses: ReadonlySet<Use>;
  /** The actions that take the result from this very place. */
  takers: ReadonlySet<ActionNode>;
  /** A variable number of arguments counts as one. */
  arity?: number;
  /** The class of a static call, a constructor, a cast or an `instanceof`. */
  declaringType?: JavaType;
  operator?: Operator;
  /** For a call that the library facts know: how many overloads take as many arguments, and more. */
  callee?: { overloads: number; returnsVoid: boolean; isFluent: boolean; throws: readonly string[]; owner: JavaType };
  /** It calls a method of the repository that only shares its name with one that its class has from a library. */
  callsNamesake?: boolean;
  viaSuper?: true;
  /** For a store: the field is assigned to itself. */
  reflexive?: true;
  /** Not written out: the `close` of a resource, what an idiom implies, or what a helper or all callers do. */
  implicit?: "resource" | "idiom" | "helper" | "caller";
  /** For an implicit test: the value that is true exactly when this test is false. */
  opposes?: DataNode;
  graph: Graph;
  routine: Routine;
  block: Block;
  /** For an `if`: the blocks in which it has just had each outcome. */
  sides?: { whenTrue: Block[]; whenFalse: Block[] };
  /** For a `catch` or `finally`: its `try`. */
  clauseOf?: ActionNode;
  guard: Guard;
  region: Region | undefined;
  handlers: Handlers | undefined;
  /** For a `catch`: the types that it names. */
  caught?: readonly JavaType[];
  /** For a loop: what it encloses. */
  body?: Region;
  /** For a loop that is written with a condition: where a pass begins, and so where it takes an element. */
  entered?: Block;
}

export type GraphNode = DataNode | ActionNode;

/** What is known to hold where an action runs: one fact, on top of those of the parent. */
export interface Guard {
  parent: Guard | undefined;
  depth: number;
  /** The part of the parent's paths that lead here. Where all parts meet again, the parent holds. */
  share: number;
  test?: ActionNode;
  outcome?: boolean;
  /** In place of a test: one of these holds, as after `a || b`. */
  anyOf?: readonly Guard[];
}

/** A loop, handler, lambda, `finally` or `synchronized` block around an action. */
export interface Region {
  node: ActionNode;
  parent: Region | undefined;
  /** For a lambda: whether it runs in place, and how often. */
  runs?: "later" | "in-place" | "repeatedly";
  /** For a loop: the guard at the start of each pass. */
  entry?: Guard;
  /** For an endless loop: the test that stands in for its condition. */
  exitTest?: ActionNode;
  /** For a loop: the different things that it changes. */
  effects: Set<string>;
}

/** The `catch` clauses of a `try` around an action, in order. */
export interface Handlers {
  clauses: ActionNode[];
  parent: Handlers | undefined;
}

/** The program dependence graph of one method. A node's id is its place in `nodes`. */
export interface Graph {
  method: JavaMethod;
  nodes: readonly GraphNode[];
  actions: readonly ActionNode[];
  actionsByLabel: ReadonlyMap<string, readonly ActionNode[]>;
  routine: Routine;
  /** Each parameter, with what becomes of it. */
  parameters: { data: DataNode; uses: ReadonlySet<Use> }[];
  /** Whether the method is private, and every call of it is made under a lock. */
  isCalledUnderLock: boolean;
  /** Whether it calls no helper, at whatever depth it was built. */
  isSelfContained: boolean;
}

export function isCall(label: string): boolean {
  return /^[\p{L}_$]/u.test(label);
}

export function isFieldRead(label: string): boolean {
  return label.startsWith(".");
}

export function inputOf(action: ActionNode, label: InputLabel): DataNode | undefined {
  return action.inputs.find((input) => input.label === label)?.data;
}

export function lineOf(graph: Graph, action: ActionNode): number {
  return graph.method.file.positionOf(action.start).line;
}
