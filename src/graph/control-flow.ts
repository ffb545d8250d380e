import type { ActionNode } from "./graph.js";

/** A basic block. Since any call may throw, a block holds at most one action. */
export interface Block {
  id: number;
  next: Block[];
  /** Where an exception from its action goes. */
  thrownTo?: Block;
  /** Set where that exception is only a possibility, as at a call, and not on its way from a `throw`. */
  mayThrow?: "anything" | "fallible";
  /** A path that leads here runs a `finally` block, and then goes on from `resume`. */
  detour?: { cleanup: Cleanup; resume: Block };
  /** Set on the last block of a `finally`. */
  ends?: Cleanup;
}

/** A `finally` block is built once, however many ways lead through it. Its blocks have the ids from `entry` to `exit`. */
export interface Cleanup {
  entry?: Block;
  exit?: Block;
  /** The blocks that have a detour through it. */
  callers: Block[];
  parent: Cleanup | undefined;
}

/** A method, or a lambda that runs later. */
export interface Routine {
  entry: Block;
  /** Where it returns, and where an exception leaves it. */
  exit: Block;
  failure: Block;
}

/** What is taken to throw: any call, or those that are likely to fail, or only `throw` statements, or nothing. */
export type Throwing = "anything" | "fallible" | "statements" | "nothing";

export interface Walk {
  from: readonly Block[];
  /** Paths end before these. */
  avoiding?: Iterable<Block>;
  /** Paths end once one of these actions has completed, and so go on only if it throws. */
  until?: readonly ActionNode[];
  throwing?: Throwing;
}

/**
 * The blocks that some path leads to. A path leaves a `finally` block for the place that it entered it for; one that
 * starts inside may have come from any caller that `isLive`.
 */
export function reach(
  { from, avoiding, until = [], throwing = "anything" }: Walk,
  isLive: (block: Block) => boolean,
): Set<Block> {
  const [avoided, completing] = [new Set(avoiding), new Set(until.map(({ block }) => block))];
  const reached = new Set<Block>();
  const visit = (block: Block | undefined): void => {
    if (block && !avoided.has(block)) reached.add(block);
  };
  const startsInside = ({ entry, exit }: Cleanup): boolean =>
    from.some(({ id }) => entry !== undefined && exit !== undefined && entry.id <= id && id <= exit.id);

  from.forEach(visit);
  // The loop also visits the blocks that it adds.
  for (const block of reached) {
    if (throwing === "anything" || (throwing !== "nothing" && (block.mayThrow ?? throwing) === throwing))
      visit(block.thrownTo);
    if (!completing.has(block)) block.next.forEach(visit);
    if (block.detour) {
      const { cleanup, resume } = block.detour;
      visit(cleanup.entry);
      if (cleanup.exit && reached.has(cleanup.exit)) visit(resume);
    }
    if (!block.ends) continue;
    const takesAny = startsInside(block.ends);
    for (const caller of block.ends.callers)
      if ((takesAny && isLive(caller)) || reached.has(caller)) visit(caller.detour?.resume);
  }
  return reached;
}
