import type { Builder } from "../builder.js";
import type { Flow } from "./flows.js";
import type { Cleanup } from "../../control-flow.js";
import type { Region } from "../../graph.js";
import type { Operand } from "../values.js";

/** A statement or lambda that `break`, `continue`, `yield` or `return` can leave. */
export interface Jumps {
  kind: "loop" | "switch" | "label" | "lambda";
  labels: readonly string[];
  parent: Jumps | undefined;
  /** The `finally` blocks around it, which a jump to it does not run. */
  cleanup: Cleanup | undefined;
  breaks: Flow[];
  continues: Flow[];
  /** For a switch expression: what it yields. */
  results?: Operand[];
  /** For a loop without a condition. */
  endless?: Region;
  /** For the lambda of a `forEach`, whose `return` is a `continue`. */
  isLoopBody?: boolean;
}

export function withJumps(
  builder: Builder,
  target: Omit<Jumps, "parent" | "cleanup" | "breaks" | "continues">,
  build: (jumps: Jumps) => void,
): Jumps {
  const jumps: Jumps = { ...target, parent: builder.jumps, cleanup: builder.paths.cleanup, breaks: [], continues: [] };
  builder.jumps = jumps;
  build(jumps);
  builder.jumps = jumps.parent;
  return jumps;
}

export function findJumps(builder: Builder, accepts: (jumps: Jumps) => boolean): Jumps | undefined {
  let jumps = builder.jumps;
  while (jumps && !accepts(jumps)) jumps = jumps.parent;
  return jumps;
}

/** Ends the current path, and returns it as it arrives at the target, or without one at the method's exit. */
export function jumpTo(builder: Builder, target: Jumps | undefined): Flow {
  builder.paths.unwindTo(target?.cleanup);
  return builder.flows.leave();
}
