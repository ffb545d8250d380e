// Arranges the actions of a scene as statements, nested and in order.

import { Label } from "../../graph/graph.js";
import { groupBy, sortedBy } from "../../support/collections.js";
import { ANCHOR, isPreVariable, type Variable } from "../formula.js";
import type { Draft } from "./blocks.js";
import { type Head, Nesting, type StatementPart } from "./nesting.js";
import type { Scene } from "./scene.js";
import { isBlock } from "./vocabulary.js";

export interface Statement {
  action: Variable;
  /** For a statement with a body, of which `action` is the head. */
  parts?: Map<StatementPart, Statement[]>;
  /** Every action that is written in it. */
  holds: Set<Variable>;
}

const ORDERING = ["precedes", "reaches", "leads-to", "obliges", "ensures", "risks", "joins", "into"] as const;

const REGIONS: string[] = [Label.loop, Label.lambda, Label.synchronized, Label.finally];

export class Layout {
  readonly nesting: Nesting;
  readonly inlined = new Map<Variable, Variable>();
  readonly assigned = new Set<Variable>();
  readonly statements: Statement[];
  private readonly scene: Scene;
  /** For an action that is written inside another's code: that other. */
  private readonly hosts = new Map<Variable, Variable>();

  constructor({ scene, conditions }: Draft) {
    this.scene = scene;
    this.nesting = new Nesting(scene);
    for (const [loop, { test }] of conditions) this.moveIntoHead(loop, test);
    const heads = new Set(scene.actions.flatMap((action) => [...this.nesting.around(action).keys()]));
    for (const value of scene.values) this.inline(value, heads);

    // A test is written in the head of its `if`, unless its result has a name.
    const isOnlyHead = (action: Variable): boolean =>
      heads.has(action) && (isBlock(scene.labelOf(action)) || scene.outOf(action, "def").length === 0);
    const leaves = scene.actions.filter(
      (action) => !this.hosts.has(action) && !isOnlyHead(action) && this.nesting.headOf(action) === action,
    );
    this.statements = this.arrange(leaves, new Set());
  }

  /** Whether the scene says which of two actions runs first, or puts one inside the other. */
  isOrdered(a: Variable, b: Variable): boolean {
    return this.earlierThan(a).has(b) || this.earlierThan(b).has(a);
  }

  private moveIntoHead(loop: Variable, test: Variable): void {
    const { scene } = this;
    if (!this.host(test, loop)) return;
    for (const { from: value } of scene.inputsOf(test)) {
      const [definer] = scene.definersOf(value);
      if (definer === undefined || isBlock(scene.labelOf(definer)) || !this.nesting.around(definer).has(loop)) continue;
      if (!this.host(definer, test)) continue;
      this.inlined.set(value, definer);
      if (!scene.producerOf(value)) this.assigned.add(value);
    }
  }

  private inline(value: Variable, heads: ReadonlySet<Head>): void {
    const { scene, nesting } = this;
    const [producer, user] = [scene.producerOf(value), scene.outOf(value)[0]?.to];
    if (producer === undefined || user === undefined || heads.has(producer)) return;
    const isOrdered = scene.into(producer, ...ORDERING).length + scene.outOf(producer, ...ORDERING).length > 0;
    const [inner, outer] = [nesting.around(user), nesting.around(producer)];
    // Inside a loop or under a lock, the same code would mean something else.
    const isAlongside = [...inner.keys()].every((head) => outer.has(head) || !REGIONS.includes(scene.labelOf(head)));
    if (isOrdered || !isAlongside || [...outer].some(([head, part]) => inner.get(head) !== part)) return;
    if (this.host(producer, user)) this.inlined.set(value, producer);
  }

  private host(action: Variable, host: Variable): boolean {
    if (this.hosts.has(action) || this.withGuests(action).includes(host)) return false;
    this.hosts.set(action, host);
    return true;
  }

  private withGuests(action: Variable): Variable[] {
    const guests = [...this.hosts].filter(([, host]) => host === action);
    return [action, ...guests.flatMap(([guest]) => this.withGuests(guest))];
  }

  /** Gives the statements that hold these leaves, inside the statements that are `open` already. */
  private arrange(leaves: Variable[], open: ReadonlySet<Head>): Statement[] {
    const { scene, nesting } = this;
    const pending = new Map(
      leaves.map((leaf) => [leaf, [...nesting.around(leaf).keys()].filter((head) => !open.has(head))]),
    );
    const sizeOf = (head: Head): number => [...pending.values()].filter((heads) => heads.includes(head)).length;
    const isOutermost = (head: Head): boolean => [...nesting.around(head).keys()].every((outer) => open.has(outer));
    // A test goes outside a block that it need not lie in.
    const outermostOf = (leaf: Variable): Head | undefined =>
      sortedBy(
        pending.get(leaf)?.filter(isOutermost) ?? [],
        (head) => -sizeOf(head),
        (head) => Number(isBlock(scene.labelOf(head))),
        (head) => scene.actions.indexOf(head),
      )[0];

    const statements = [...groupBy(leaves, outermostOf)].flatMap(([head, members]): Statement[] => {
      if (head === undefined)
        return members.map((action) => this.statement(action, isBlock(scene.labelOf(action)) ? new Map() : undefined));
      const parts = [...groupBy(members, (leaf) => nesting.around(leaf).get(head) ?? "")].map(
        ([part, inner]) => [part, this.arrange(inner, new Set([...open, head]))] as const,
      );
      return [this.statement(head, new Map(parts))];
    });
    return this.inOrder(statements);
  }

  private statement(action: Variable, parts: Statement["parts"]): Statement {
    const inner = [...(parts?.values() ?? [])].flat().flatMap(({ holds }) => [...holds]);
    const own = [action, ...this.nesting.clausesOf(action)].flatMap((each) => this.withGuests(each));
    return { action, ...(parts && { parts }), holds: new Set([...own, ...inner]) };
  }

  /** Where the rule leaves it open, what spares comes before the anchor, and the rest after it. */
  private inOrder(statements: Statement[]): Statement[] {
    const { scene } = this;
    const isElement = (value: Variable): boolean =>
      scene.definersOf(value).some((each) => scene.labelOf(each) === Label.loop);
    const rankOf = ({ action, parts, holds }: Statement): number => {
      if (holds.has(ANCHOR)) return 1;
      if (!parts && scene.outOf(action, "def").some(({ to }) => isElement(to))) return 0;
      const isCleanup = [...holds].some((each) => scene.labelOf(each) === Label.finally);
      return isCleanup || [...holds].some(isPreVariable) ? 2 : 0;
    };
    const ranked = sortedBy(statements, rankOf);
    const [ordered, seen] = [[] as Statement[], new Set<Statement>()];
    const visit = (statement: Statement): void => {
      if (seen.has(statement)) return;
      seen.add(statement);
      const earlier = [...statement.holds].flatMap((action) => this.justBefore(action));
      // A test whose result has a name is a statement of its own, before the `if` on that name.
      if (statement.parts) earlier.push(statement.action);
      const isEarlier = (other: Statement): boolean =>
        earlier.some((action) => other.holds.has(action) && (other.action === action || !statement.holds.has(action)));
      ranked.filter((other) => isEarlier(other) && !(other.parts && other.action === statement.action)).forEach(visit);
      ordered.push(statement);
    };
    ranked.forEach(visit);
    return ordered;
  }

  private justBefore(action: Variable): Variable[] {
    const { scene } = this;
    return [
      ...scene.into(action, ...ORDERING).map(({ from }) => from),
      ...scene.inputsOf(action).flatMap(({ from }) => scene.definersOf(from)),
    ];
  }

  private earlierThan(action: Variable): Set<Variable> {
    const found = new Set([action]);
    for (const each of found)
      for (const other of [...this.justBefore(each), ...this.nesting.around(each).keys()]) found.add(other);
    return found;
  }
}
