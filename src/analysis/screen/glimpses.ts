import { Builder } from "../../graph/build/builder.js";
import { typeNamedBy } from "../../graph/build/access.js";
import { valueOf } from "../../graph/build/expressions.js";
import { isFunction } from "../../graph/build/lambdas.js";
import { UseSink } from "../../graph/build/values.js";
import { type DataNode, isFieldRead, Label } from "../../graph/graph.js";
import type { JavaMethod } from "../../java/method.js";
import { Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import { arrayOf, INT, type JavaType, known, rawAncestryOf } from "../../java/types/types.js";
import { ELEMENT, type Inventory, type Local } from "./inventory.js";

/** One expression, put into a graph by itself. */
export interface Glimpse {
  /** Its static type, as far as that is known. */
  type: JavaType | undefined;
  data: DataNode;
  /** False if it rests on a variable of unknown type, so that the whole graph may know a narrower type. */
  isExact: boolean;
}

/** All that an expression may stand for, on any path. */
export interface Sources {
  values: DataNode[];
  /** False if there may be others, or if more may be known of these. */
  isWhole: boolean;
}

/** The receiver that is not written: the object of any class around the method. */
export const SELF = Syntax.leaf("", "this", undefined, 0, 0);

/** Beyond these, building the graph is the cheaper way to know. Each link of a chain of calls repeats those before it. */
const MAX_NODES = 5000;
const MAX_SOURCES = 32;
const MAX_INFERENCES = 16;

/**
 * Looks at single expressions with the graph's own builder, so that names and types mean what they mean there.
 * A local stands in as a value of its declared type, and is traced to whatever is assigned to it anywhere.
 */
export class Glimpses {
  private readonly builder: Builder;
  private readonly seen = new Map<Syntax, Glimpse>();
  private readonly standIns = new Map<Local, Glimpse>();
  private readonly traced = new Map<DataNode, Sources>();
  private readonly localsByStandIn = new Map<DataNode, Local>();
  /** What `++` and `--` leave behind. */
  private counted: DataNode | undefined;
  private inferences = 0;

  constructor(
    method: JavaMethod,
    private readonly inventory: Inventory,
  ) {
    this.builder = new Builder(method, 0);
  }

  /** The class that an expression names, unless it is a value. */
  classNamedBy(expression: Syntax): JavaType | undefined {
    let first = expression;
    for (let inner: Syntax | undefined = first; inner; inner = inner.field("object")) first = inner;
    return first.type === "identifier" && this.inventory.localAt(first)
      ? undefined
      : typeNamedBy(this.builder, expression);
  }

  of(expression: Syntax): Glimpse {
    const local = expression.type === "identifier" ? this.inventory.localAt(expression) : undefined;
    if (local) return this.ofLocal(local);
    let glimpse = this.seen.get(expression);
    if (!glimpse) this.seen.set(expression, (glimpse = this.evaluate(expression)));
    return glimpse;
  }

  ofLocal(local: Local): Glimpse {
    let glimpse = this.standIns.get(local);
    if (!glimpse) {
      const { type, isExact } = this.typeOf(local);
      glimpse = { type, data: this.builder.value("parameter", type).data, isExact };
      this.standIns.set(local, glimpse);
      this.localsByStandIn.set(glimpse.data, local);
    }
    return glimpse;
  }

  sourcesOf(expression: Syntax): Sources {
    const { data, isExact } = this.of(expression);
    const sources = this.sourcesBehind(data);
    return isExact ? sources : { ...sources, isWhole: false };
  }

  sourcesBehind(data: DataNode): Sources {
    let sources = this.traced.get(data);
    if (!sources) this.traced.set(data, (sources = this.trace(data)));
    return sources;
  }

  /** The parameter or other local that a value stands in for. */
  localOf(data: DataNode): Local | undefined {
    return this.localsByStandIn.get(data);
  }

  private trace(value: DataNode): Sources {
    const values = new Set([value]);
    let isWhole = true;
    const add = (source: Syntax): void => {
      const { data, isExact } = this.of(source);
      values.add(data);
      isWhole &&= isExact;
    };
    // The loop also visits the values that it adds.
    for (const data of values) {
      if (values.size > MAX_SOURCES) return { values: [...values], isWhole: false };
      for (const member of data.merges) values.add(member);
      const local = this.localsByStandIn.get(data);
      if (local?.isElusive) isWhole = false;
      if (local?.value) add(local.value);
      for (const assignment of this.inventory.assignmentsTo(local?.name ?? placeOf(data))) {
        const operator = assignment.field("operator")?.type;
        if (operator) add((operator === "=" ? assignment.field("right") : undefined) ?? assignment);
        else values.add((this.counted ??= this.builder.value("result", INT).data));
      }
    }
    return { values: [...values], isWhole };
  }

  /** Whether two expressions could give the same value. */
  mayCoincide(a: Syntax, b: Syntax): boolean {
    const [these, those] = [this.sourcesOf(a), this.sourcesOf(b)];
    const isAlike = (x: DataNode, y: DataNode): boolean =>
      x === y ||
      (x.definitions[0] !== undefined && isRepeatable(x) && x.definitions[0].label === y.definitions[0]?.label);
    if (!these.isWhole || !those.isWhole) return true;
    return these.values.some((x) => x.value !== "null" && those.values.some((y) => isAlike(x, y)));
  }

  /** Whether a value only stands in for those that a local is given. */
  isPlaceholder(data: DataNode): boolean {
    return data.origin === "merge" || this.localsByStandIn.get(data)?.isGiven === false;
  }

  private evaluate(expression: Syntax): Glimpse {
    const { builder, inventory } = this;
    if (expression === SELF) {
      const { data } = builder.value("merge", undefined);
      data.merges = builder.variables.classes.map(({ type }) => builder.variables.receiver(type).data);
      return { type: undefined, data, isExact: true };
    }
    // The type of a function is that of what takes it.
    if (builder.nodes.length > MAX_NODES || isFunction(withoutParentheses(expression)))
      return { type: undefined, data: valueOf(builder, undefined).data, isExact: false };
    const locals: { name: string; glimpse: Glimpse }[] = [];
    for (const node of expression.children.length > 0 ? expression.descendants() : []) {
      const local = isVariable(node) ? inventory.localAt(node) : undefined;
      if (local && local.from <= expression.start) locals.push({ name: local.name, glimpse: this.ofLocal(local) });
    }
    const before = builder.flows.save();
    const { type, data } = builder.variables.inScope(() => {
      for (const { name, glimpse } of locals)
        builder.variables.declare(name, glimpse.type, { data: glimpse.data, type: glimpse.type, sink: new UseSink() });
      return valueOf(builder, expression);
    });
    builder.flows.resume(before);
    if (data.merges.length > 0 && !this.isUniformChoice(withoutParentheses(expression), type))
      return { type: undefined, data, isExact: false };
    // Where a variable's type does not have a method, the graph asks the types of what the variable holds.
    const isSure = ({ type: own, isExact }: Glimpse): boolean =>
      isExact && (type !== undefined || (own !== undefined && !rawAncestryOf(own).open));
    return { type, data, isExact: locals.every(({ glimpse }) => isSure(glimpse)) };
  }

  /** A choice is given the first type among its branches, which need not be that of the others. */
  private isUniformChoice(choice: Syntax, type: JavaType | undefined): boolean {
    const branches = [...choice.fields("consequence"), ...choice.fields("alternative")];
    const agrees = (branch: Syntax): boolean =>
      branch.type === "null_literal" || this.of(branch).type?.name === type?.name;
    return branches.length > 0 && branches.every(agrees);
  }

  private typeOf({ type, dimensions, value, isElusive }: Local): Omit<Glimpse, "data"> {
    const element = this.builder.scope.resolveGeneric(type);
    const isUnion = isElusive && type?.parent?.type === "catch_type";
    if (element && known(element) && !isUnion) return { type: arrayOf(element, dimensions), isExact: true };
    if (!value || this.inferences >= MAX_INFERENCES)
      return { type: undefined, isExact: element !== undefined && !value && !isElusive };
    this.inferences++;
    const initial = this.of(value);
    this.inferences--;
    return initial;
  }
}

export function isVariable({ type, role }: Syntax): boolean {
  return type === "identifier" && role !== "name" && role !== "field";
}

/** A getter that is called again, on the same object under another name, gives the same value. */
function isRepeatable({ definitions }: DataNode): boolean {
  return definitions[0]?.label !== Label.new;
}

/** The name under which the method could assign another value to where this one is read from. */
function placeOf({ origin, name = "?", definitions: [definition] }: DataNode): string {
  if (origin === "field") return name;
  if (definition?.label === Label.index) return ELEMENT;
  return definition && isFieldRead(definition.label) ? definition.label.slice(1) : "?";
}
