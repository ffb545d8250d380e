import type { JavaType } from "../../../java/types/types.js";
import type { Builder } from "../builder.js";
import type { Block } from "../../control-flow.js";
import type { Guard } from "../../graph.js";
import { joinGuards, narrowGuard, rootGuard } from "../../guards.js";
import { addMember, isLogic, isNull, type Operand, UseSink, type Value } from "../values.js";
import type { JavaVariable } from "../variables.js";

/** The state on one path through the method. */
export interface Flow {
  guard: Guard;
  /** Only the variables that were assigned since their declaration. */
  values: ReadonlyMap<JavaVariable, Operand>;
  reachable: boolean;
  block: Block;
}

export function narrowed(flow: Flow, fact: Omit<Guard, "parent" | "depth">): Flow {
  return { ...flow, guard: narrowGuard(flow.guard, fact) };
}

/** Follows the paths through a method, and puts it into single-assignment form where they join. */
export class Flows {
  guard = rootGuard();
  /** Every assignment so far, since a handler may see any of those in its `try`. */
  readonly assignments: [JavaVariable, Operand][] = [];
  private values: ReadonlyMap<JavaVariable, Operand> = new Map();
  /** The same map, while no saved flow shares it. */
  private writable: Map<JavaVariable, Operand> | undefined;
  private reachable = true;

  private block: Block;

  constructor(private readonly builder: Builder) {
    this.block = builder.paths.routine.entry;
  }

  save(): Flow {
    this.writable = undefined;
    return { guard: this.guard, values: this.values, reachable: this.reachable, block: this.block };
  }

  resume(flow: Flow): void {
    this.writable = undefined;
    ({ guard: this.guard, values: this.values, reachable: this.reachable, block: this.block } = flow);
  }

  /** Ends the current path, and returns it for whoever it jumps to. */
  leave(): Flow {
    const flow = this.save();
    this.reachable = false;
    return flow;
  }

  leaveFor(target: Block): void {
    if (this.reachable) this.block.next.push(target);
    this.leave();
  }

  /** Begins a new block on the current path. */
  advance(): Block {
    const { paths } = this.builder;
    return (this.block = this.reachable ? paths.block(this.block) : paths.block());
  }

  read(variable: JavaVariable): Operand | undefined {
    return this.values.get(variable) ?? variable.initial;
  }

  write(variable: JavaVariable, operand: Operand): void {
    this.values = this.writable ??= new Map(this.values);
    this.writable.set(variable, operand);
    this.assignments.push([variable, operand]);
  }

  join(flows: readonly Flow[]): Flow {
    const live = flows.filter(({ reachable }) => reachable);
    const [first, ...others] = live;
    if (!first) return { ...(flows[0] ?? this.save()), reachable: false };
    if (others.length === 0) return first;
    const { paths } = this.builder;
    const guard = joinGuards([first.guard, ...others.map((flow) => flow.guard)]);
    const arrivals = live.map(({ block }) => paths.block(block));
    const block = paths.block(...arrivals);
    const maps = [...new Set(live.map((flow) => flow.values))];
    if (maps.length === 1) return { ...first, guard, block };

    const values = new Map<JavaVariable, Operand>();
    for (const variable of new Set(maps.flatMap((map) => [...map.keys()]))) {
      const operands = variable.inScope ? live.map((flow) => flow.values.get(variable) ?? variable.initial) : [];
      const present = operands.filter((operand) => operand !== undefined);
      if (present.length === 0) continue;
      const merged = this.merge(present, variable.type);
      values.set(variable, merged);
      if (!present.includes(merged)) noteArrivals(merged, operands, arrivals, block);
    }
    return { guard, values, reachable: true, block };
  }

  /** A value that may be any of these. */
  merge(operands: readonly Operand[], declared: JavaType | undefined): Operand {
    const distinct = [...new Set(operands)];
    const objects = distinct.filter((operand) => isLogic(operand) || !isNull(operand));
    const only = objects.length <= 1 ? (objects[0] ?? distinct[0]) : undefined;
    if (only) return only;

    const members = objects.map((operand) => this.builder.compute(operand));
    const type = declared ?? members.find((member) => member.type)?.type;
    const shared = members.every(({ data }) => data === members[0]?.data) ? members[0] : undefined;
    const merged: Value = shared ? { ...shared, sink: new UseSink() } : this.builder.value("merge", type);
    for (const member of members) {
      if (shared) merged.sink.standFor(member.sink);
      else addMember(merged, member);
    }
    return merged;
  }
}

/** Notes through which block each member of a newly merged value comes. */
export function noteArrivals(
  merged: Operand,
  members: readonly (Operand | undefined)[],
  via: Block[],
  at: Block,
): void {
  if (isLogic(merged) || merged.data.origin !== "merge" || merged.data.mergedAt) return;
  merged.data.mergedAt = at;
  merged.data.arrivals = members.flatMap((member, i) =>
    member && !isLogic(member) && via[i] ? [[member.data, via[i]]] : [],
  );
}
