import { UnreadableSource } from "../../source/errors.js";
import type { FileScope } from "../../java/types/file-scope.js";
import type { JavaMethod } from "../../java/method.js";
import type { Span } from "../../java/syntax/parse.js";
import { BOOLEAN, type JavaType } from "../../java/types/types.js";
import { Flows } from "./control/flows.js";
import type { ActionNode, DataNode, Graph, GraphNode, Handlers, InputLabel, Region, Use } from "../graph.js";
import type { Jumps } from "./control/jumps.js";
import type { Loop } from "./control/iteration.js";
import { Paths } from "./control/paths.js";
import { addType, isLogic, type Operand, UseSink, type Value } from "./values.js";
import { type JavaVariable, Variables } from "./variables.js";

export const MAX_NESTING = 500;
export const MAX_NODES = 250_000;

/** An action together with the sink that collects the uses of its result. */
export interface Step {
  node: ActionNode;
  sink: UseSink;
}

/** The graph under construction, and the place in the method that the walk has reached. */
export class Builder {
  readonly nodes: GraphNode[] = [];
  readonly scope: FileScope;
  readonly variables = new Variables(this);
  readonly paths = new Paths(this);
  readonly graph: Graph;
  readonly flows = new Flows(this);
  /** The loops around the current place, and those that are complete. */
  readonly loops: Loop[] = [];
  readonly finishedLoops: Loop[] = [];
  /** Values that are the same wherever they are computed, by how they are computed. */
  readonly sharedValues = new Map<string, DataNode>();
  /** Those of them that the method changes, such as `holder.rows`. They differ from path to path, as variables do. */
  private readonly places = new Map<string, JavaVariable>();
  /** One `if` for each value that is branched on. */
  readonly tests = new Map<DataNode, ActionNode>();
  region: Region | undefined;
  handlers: Handlers | undefined;
  jumps: Jumps | undefined;
  private nesting = 0;

  /** `depth` says through how many levels of helpers the graph looks. */
  constructor(
    readonly method: JavaMethod,
    readonly depth: number,
  ) {
    this.scope = method.file.scope;
    const { routine } = this.paths;
    this.graph = {
      method,
      nodes: [],
      actions: [],
      actionsByLabel: new Map(),
      routine,
      parameters: [],
      isCalledUnderLock: false,
      isSelfContained: true,
    };
  }

  action(label: string, { start, end }: Span, derivedFrom?: UseSink): Step {
    const sink = new UseSink(derivedFrom);
    const { region, handlers } = this;
    const [id, guard] = [this.nodes.length, this.flows.guard];
    const node: ActionNode = {
      kind: "action",
      id,
      label,
      start,
      end,
      inputs: [],
      uses: sink.uses,
      takers: sink.takers,
      guard,
      region,
      handlers,
      graph: this.graph,
      routine: this.paths.routine,
      block: this.flows.advance(),
      // V8 reads fastest from objects that all have the same properties.
      result: undefined,
      arity: undefined,
      declaringType: undefined,
      operator: undefined,
      callee: undefined,
      callsNamesake: undefined,
      viaSuper: undefined,
      implicit: undefined,
      opposes: undefined,
      sides: undefined,
    };
    this.add(node);
    return { node, sink };
  }

  value(origin: DataNode["origin"], type: JavaType | undefined): Value {
    const id = this.nodes.length;
    const types = type ? [type] : [];
    const data: DataNode = {
      kind: "data",
      id,
      origin,
      types,
      definitions: [],
      consumers: [],
      merges: [],
      mergedInto: [],
      narrowed: undefined,
      value: undefined,
      literal: undefined,
      modifiers: undefined,
      name: undefined,
      mergedAt: undefined,
      arrivals: undefined,
    };
    this.add(data);
    return { data, type, sink: new UseSink() };
  }

  /** A literal or a named constant. Equal ones share a node. */
  constant(origin: "literal" | "constant", text: string, type: JavaType | undefined): Value {
    const key = `${origin} ${text}`;
    const data = this.sharedValues.get(key) ?? Object.assign(this.value(origin, type).data, { value: text });
    this.sharedValues.set(key, data);
    return { data, type, sink: new UseSink() };
  }

  connect({ node: action }: Step, label: InputLabel, { data, sink, type }: Value, use: Use | undefined): void {
    if (use) {
      sink.record(use);
      sink.recordTaker(action);
    }
    if (label === "recv" && action.inputs.some((input) => input.data === data)) return;
    const input = { label, data, action, type };
    action.inputs.push(input);
    data.consumers.push(input);
  }

  /** Gives an action its result: a new value, or one that is known to be the same. */
  define({ node, sink }: Step, type: JavaType | undefined, same?: DataNode): Value {
    const data = same ?? this.value("result", type).data;
    addType(data, type);
    data.definitions.push(node);
    node.result = data;
    return { data, type, sink };
  }

  /** As `define`, for an action that gives the same result for the same inputs. `isPure` is asked when it recurs. */
  definePure(step: Step, type: JavaType | undefined, isPure = (): boolean => true): Value {
    const { label, operator, declaringType, inputs } = step.node;
    const key = pureKey(label + (operator ?? "") + (declaringType?.name ?? ""), inputs);
    const place = this.places.get(key);
    const current = place && this.flows.read(place);
    const same = current ? this.compute(current).data : this.sharedValues.get(key);
    const value = this.define(step, type, same && isPure() ? same : undefined);
    if (!same) this.sharedValues.set(key, value.data);
    return value;
  }

  /** From here on, the pure action with this key gives another value. */
  overwrite(key: string, value: Value): void {
    let place = this.places.get(key);
    if (!place) {
      const data = this.sharedValues.get(key) ?? this.value("result", undefined).data;
      place = {
        name: key,
        type: undefined,
        initial: { data, type: undefined, sink: new UseSink() },
        isField: true,
        inScope: true,
      };
      this.places.set(key, place);
    }
    this.flows.write(place, { ...value, sink: new UseSink() });
  }

  /** Puts a boolean combination into the graph, now that it is needed as a value. */
  compute(operand: Operand): Value {
    if (!isLogic(operand)) return operand;
    if (!operand.computed) {
      const values = operand.operands.map((inner) => this.compute(inner));
      const step = this.action(operand.operator, operand.at);
      for (const value of values) {
        this.connect(step, "para0", value, "read");
        step.sink.standFor(value.sink);
      }
      operand.computed = this.define(step, BOOLEAN);
    }
    return operand.computed;
  }

  inRegion<T>(node: ActionNode, build: (region: Region) => T): T {
    const region: Region = { node, parent: this.region, effects: new Set() };
    this.region = region;
    const result = build(region);
    this.region = region.parent;
    return result;
  }

  /** To be asked before looking into another method. */
  mayLookDeeper(): boolean {
    this.graph.isSelfContained = false;
    return this.depth > 0;
  }

  /** Counts the depth of the walk, so that it is refused before the stack overflows. */
  descend(): void {
    if (++this.nesting <= MAX_NESTING) return;
    throw new UnreadableSource(`${this.method.name} nests more than ${MAX_NESTING} levels deep. Split it up.`);
  }

  ascend(): void {
    this.nesting--;
  }

  private add(node: GraphNode): void {
    if (this.nodes.push(node) <= MAX_NODES) return;
    throw new UnreadableSource(`${this.method.name} has more than ${MAX_NODES} operations and values. Split it up.`);
  }
}

export function pureKey(label: string, inputs: readonly { label: InputLabel; data: DataNode }[]): string {
  const parts = inputs.map((input) => `${input.label}=${input.data.id}`);
  return `${label}(${(parts.length > 1 ? parts.sort() : parts).join()})`;
}
