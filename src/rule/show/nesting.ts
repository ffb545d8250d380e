// Which action lies in which block.

import { Label } from "../../graph/graph.js";
import { isThrowLabel } from "../../graph/relations.js";
import type { Edge, Variable } from "../formula.js";
import type { Scene } from "./scene.js";
import { isBlock } from "./vocabulary.js";

/** A statement with a body goes by its head: a block, a test, or for a `try` that is no node, one of its clauses. */
export type Head = Variable;

/** The body of a statement, its `else`, or the variable of one of its clauses. */
export type StatementPart = string;
export const [BODY, ELSE] = ["body", "else"];

export class Nesting {
  /** The edges that hold by where their ends are written. */
  readonly shown = new Set<Edge>();
  /** The statements that an action or a head lies in directly. */
  private readonly parents = new Map<Variable, Map<Head, StatementPart>>();

  constructor(private readonly scene: Scene) {
    const [method] = scene.actions.filter((action) => scene.labelOf(action) === Label.method);
    if (method !== undefined) for (const action of scene.actions) this.put(action, method, BODY);
    for (const edge of scene.edges) if (this.place(edge)) this.shown.add(edge);
    for (const block of scene.actions.filter((action) => isBlock(scene.labelOf(action)))) this.putUsersIn(block);
  }

  /** All the statements around an action. */
  around(action: Variable): Map<Head, StatementPart> {
    const found = new Map(this.parents.get(this.headOf(action)));
    // The loop also visits the heads that it adds.
    for (const [head] of found)
      for (const [outer, part] of this.parents.get(head) ?? []) if (!found.has(outer)) found.set(outer, part);
    return found;
  }

  headOf(action: Variable): Head {
    if (!this.isClause(action)) return action;
    return this.scene.into(action, "clause").find(({ from }) => this.scene.labelOf(from) === Label.try)?.from ?? action;
  }

  /** The handlers of a `try`, and then its `finally`. */
  clausesOf(head: Head): Variable[] {
    const { scene } = this;
    const clauses = scene.actions.filter((action) => this.isClause(action) && this.headOf(action) === head);
    return [Label.catch, Label.finally].flatMap((label) => clauses.filter((each) => scene.labelOf(each) === label));
  }

  private isClause(action: Variable): boolean {
    return this.scene.labelOf(action) === Label.catch || this.scene.labelOf(action) === Label.finally;
  }

  private place({ from, label, to }: Edge): boolean {
    const kind = this.scene.labelOf(from);
    if (isThrowLabel(label)) return this.scene.labelOf(to) === Label.catch && this.put(from, this.headOf(to), BODY);
    switch (label) {
      case "clause":
        return this.headOf(to) === from;
      case "if-true":
      case "if-false":
        return !isBlock(kind) && this.put(to, from, label === "if-true" ? BODY : ELSE);
      case "then":
      case "else":
        return kind === Label.if && this.put(to, from, label === "then" ? BODY : ELSE);
      case "guards":
      case "dep":
      case "encloses":
      case "always":
      case "sometimes":
        return isBlock(kind) && this.putInBlock(to, from);
      default:
        return false;
    }
  }

  /** What works on a loop's element or a handler's exception can only be written inside. */
  private putUsersIn(block: Variable): void {
    const { scene } = this;
    if (scene.labelOf(block) !== Label.loop && scene.labelOf(block) !== Label.catch) return;
    const users = new Set([block]);
    for (const action of users)
      for (const { to: value } of scene.outOf(action, "def"))
        for (const { label, to } of scene.outOf(value)) if (label !== "unrelated") users.add(to);
    for (const user of users) this.putInBlock(user, block);
  }

  private putInBlock(action: Variable, block: Variable): boolean {
    return this.put(action, this.headOf(block), this.isClause(block) ? block : BODY);
  }

  /** Refuses what no code could do: to lie inside itself, or in two parts of one statement. */
  private put(action: Variable, head: Head, part: StatementPart): boolean {
    const inner = this.headOf(action);
    if (inner === head || this.around(head).has(inner) || (this.around(inner).get(head) ?? part) !== part) return false;
    this.parents.set(inner, (this.parents.get(inner) ?? new Map<Head, StatementPart>()).set(head, part));
    return true;
  }
}
