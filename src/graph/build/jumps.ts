import type { Builder } from "./builder.js";
import type { Flow } from "./flows.js";
import type { Region } from "../graph.js";
import type { Operand } from "./values.js";

/** A statement or lambda that `break`, `continue`, `yield` or `return` can leave. */
export interface Jumps {
  kind: "loop" | "switch" | "label" | "lambda";
  labels: readonly string[];
  parent: Jumps | undefined;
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
  target: Omit<Jumps, "parent" | "breaks" | "continues">,
  build: (jumps: Jumps) => void,
): Jumps {
  const jumps: Jumps = { ...target, parent: builder.jumps, breaks: [], continues: [] };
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
