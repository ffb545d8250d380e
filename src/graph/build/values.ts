import type { Syntax } from "../../java/syntax/syntax.js";
import type { JavaType } from "../../java/types/types.js";
import type { ActionNode, DataNode, Use } from "../graph.js";

/** No rule tells greater numbers of takers apart. */
const MAX_TAKERS = 16;

/** Collects what becomes of the result of one expression, through whatever locals it passes. */
export class UseSink {
  readonly uses = new Set<Use>();
  readonly takers = new Set<ActionNode>();
  /** The resources that this result was constructed around. They go wherever it goes. */
  readonly wrapped: UseSink[] = [];
  private readonly sources: UseSink[] = [];

  /** Testing `a.size()` or `a + 1` tests `a`, which is given here. */
  constructor(private readonly derivedFrom?: UseSink) {}

  record(use: Use): void {
    if (use !== "read") this.record("read");
    const pending: UseSink[] = [this];
    for (let sink = pending.pop(); sink; sink = pending.pop()) {
      if (sink.uses.has(use)) continue;
      sink.uses.add(use);
      for (const source of sink.sources) pending.push(source);
      if (use === "escapes" || use === "passed" || use === "surrendered") pending.push(...sink.wrapped);
      if (use === "tested" && sink.derivedFrom) pending.push(sink.derivedFrom);
    }
  }

  recordTaker(action: ActionNode): void {
    const pending: UseSink[] = [this];
    for (let sink = pending.pop(); sink; sink = pending.pop()) {
      if (sink.takers.has(action) || sink.takers.size >= MAX_TAKERS) continue;
      sink.takers.add(action);
      for (const source of sink.sources) pending.push(source);
    }
  }

  /** Makes every use of this result, past and future, one of another too. */
  standFor(source: UseSink): void {
    this.sources.push(source);
    for (const use of this.uses) source.record(use);
    for (const taker of this.takers) source.recordTaker(taker);
  }
}

export interface Value {
  data: DataNode;
  /** The static type of the expression. */
  type: JavaType | undefined;
  sink: UseSink;
}

/** A boolean combination. It stays out of the graph for as long as it is only branched on. */
export interface Logic {
  operator: "!" | "&&" | "||";
  operands: Operand[];
  size: number;
  at: Syntax;
  computed?: Value;
}

export type Operand = Value | Logic;

export function isLogic(operand: Operand): operand is Logic {
  return "operator" in operand;
}

export function combine(operator: Logic["operator"], operands: Operand[], at: Syntax): Logic {
  const size = operands.reduce((sum, operand) => sum + (isLogic(operand) ? operand.size : 1), 0);
  return { operator, operands, size, at };
}

export function negate(operand: Operand, at: Syntax): Operand {
  const undone = isLogic(operand) && operand.operator === "!" ? operand.operands[0] : undefined;
  return undone ?? combine("!", [operand], at);
}

export function isNull({ data }: Value): boolean {
  return data.origin === "literal" && data.value === "null";
}

/** Notes one more thing that the file says about a value. Literals are shared, and keep their own type. */
export function addType(data: DataNode, type: JavaType | undefined): void {
  if (!type || type.name === "?" || data.origin === "literal") return;
  if (!data.types.some(({ name }) => name === type.name)) data.types.push(type);
}

/** As `addType`, for what a cast or a pattern says. */
export function narrow(data: DataNode, type: JavaType | undefined): void {
  const count = data.types.length;
  addType(data, type);
  if (type && data.types.length > count) (data.narrowed ??= []).push(type.name);
}

/** Lets a merged value be this one too. A null is no object, and is left out. */
export function addMember(merged: Value, member: Value): void {
  if (member.data === merged.data || isNull(member)) return;
  merged.sink.standFor(member.sink);
  if (merged.data.merges.includes(member.data)) return;
  merged.data.merges.push(member.data);
  member.data.mergedInto.push(merged.data);
  if (member.data.types.length === 0) addType(member.data, merged.type);
}
