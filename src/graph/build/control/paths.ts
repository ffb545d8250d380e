import type { Block, Cleanup, Routine } from "../../control-flow.js";
import type { Builder } from "../builder.js";

/** Lays out the blocks of a method, and knows where an exception or a jump goes from the current place. */
export class Paths {
  private count = 0;
  routine = this.newRoutine();
  /** Where an exception goes. */
  catcher = this.routine.failure;
  /** The `finally` blocks that a jump from here must run, innermost first. */
  cleanup: Cleanup | undefined;
  /** Clean-up code is trusted not to throw, unless it has a handler of its own. */
  private trusted: Block | undefined;

  constructor(private readonly builder: Builder) {}

  block(...predecessors: Block[]): Block {
    const block: Block = { id: this.count++, next: [], thrownTo: undefined, mayThrow: undefined };
    for (const predecessor of predecessors) predecessor.next.push(block);
    return block;
  }

  newRoutine(): Routine {
    return { entry: this.block(), exit: this.block(), failure: this.block() };
  }

  mayThrow(block: Block, isFallible = false): void {
    if (this.catcher === this.trusted) return;
    block.thrownTo = this.catcher;
    block.mayThrow = isFallible ? "fallible" : "anything";
  }

  /** Leads the current path through the `finally` blocks between here and `outer`. */
  unwindTo(outer: Cleanup | undefined): void {
    const { flows } = this.builder;
    for (let cleanup = this.cleanup; cleanup && cleanup !== outer; cleanup = cleanup.parent) {
      const resume = this.detour(flows.advance(), cleanup);
      flows.resume({ ...flows.save(), block: resume });
    }
  }

  /**
   * Builds code that is followed by a `finally` block on every way out. `clean` builds that block, with the values and
   * guards of its choice. Returns the block at which the code goes on when it ends normally.
   */
  withCleanup(build: () => void, clean: (entry: Block) => void): Block {
    const { flows } = this.builder;
    const [catcher, trusted, thrown] = [this.catcher, this.trusted, this.block()];
    const cleanup: Cleanup = { callers: [], parent: this.cleanup };
    this.detour(thrown, cleanup).thrownTo = catcher;
    [this.catcher, this.cleanup] = [thrown, cleanup];
    build();
    const resume = this.detour(flows.advance(), cleanup);

    [this.catcher, this.cleanup, this.trusted] = [catcher, cleanup.parent, catcher];
    clean((cleanup.entry = this.block()));
    cleanup.exit = flows.advance();
    cleanup.exit.ends = cleanup;
    this.trusted = trusted;
    return resume;
  }

  /** Builds a lambda that runs at another time, and so has exits of its own. */
  inRoutine(build: () => void): void {
    const { flows } = this.builder;
    const outer = [this.routine, this.catcher, this.cleanup] as const;
    const routine = { ...this.newRoutine(), entry: flows.advance() };
    [this.routine, this.catcher, this.cleanup] = [routine, routine.failure, undefined];
    build();
    flows.leaveFor(routine.exit);
    [this.routine, this.catcher, this.cleanup] = outer;
  }

  private detour(from: Block, cleanup: Cleanup): Block {
    const resume = this.block();
    from.detour = { cleanup, resume };
    cleanup.callers.push(from);
    return resume;
  }
}
