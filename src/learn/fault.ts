import { type ActionNode, isCall, Label } from "../graph/graph.js";
import { ANCHOR, type TypePattern } from "../rule/formula.js";
import type { GraphChange } from "./change.js";
import { distinct } from "../support/collections.js";
import { passesException } from "./reasons.js";
import { apiType } from "./receivers.js";
import type { ExampleSite } from "./sites.js";
import { actionOf, actionsOf, dataOf, hasOneLabel, isFlow, reachable, type Sketch } from "./sketch.js";

/** What one fix did to its member of a node. */
export interface FixedAction {
  change: GraphChange;
  old: ActionNode;
  /** Undefined when the fix removed it. */
  twin: ActionNode | undefined;
  /** The place of the example among a node's members. */
  position: number;
}

/** Constructs that a fix rewrites in passing. They are kept only where they connect what matters. */
export const INCIDENTAL = new Set<string>([
  Label.if,
  Label.return,
  Label.throw,
  Label.break,
  Label.store,
  Label.lambda,
  Label.finally,
  "!",
  "&&",
  "||",
]);

/** The merged violating examples, seen together with their fixes. Nodes go by their index in the sketch. */
export class Fault {
  readonly anchor: number;
  /** The anchor, the actions that every fix changed, and those on the paths between them. */
  readonly core: readonly number[];

  /** `sketch` has one member for each of `sites`, in their order. */
  constructor(
    readonly sketch: Sketch,
    private readonly sites: readonly ExampleSite[],
  ) {
    this.anchor = sketch.nodes.findIndex(({ pin }) => pin === ANCHOR);
    this.core = this.connectChanges();
  }

  labelOf(node: number): string {
    return actionOf(this.sketch.nodes[node])?.label ?? "";
  }

  namesOf(action: number): string[] {
    return actionsOf(this.sketch.nodes[action]).map(({ label }) => label);
  }

  isChanged(action: number): boolean {
    const tags = this.sketch.nodes[action]?.tags ?? [];
    return tags.length > 0 && tags.every((tag) => tag === "deleted" || tag === "changed");
  }

  /** One for each fix. Marked examples have none. */
  editsOf(action: number): FixedAction[] {
    return actionsOf(this.sketch.nodes[action]).flatMap((old, position) => {
      const change = this.sites[position]?.change;
      return change ? [{ change, old, twin: change.counterparts.get(old), position }] : [];
    });
  }

  /** Whether there are fixes, and this is true of them all. */
  everyFix(action: number, holds: (edit: FixedAction) => boolean): boolean {
    const edits = this.editsOf(action);
    return edits.length > 0 && edits.every(holds);
  }

  /** Whether the fixes hand the anchor an exception that was already there, so that its handler is part of the fault. */
  lacksException(): boolean {
    return this.everyFix(
      this.anchor,
      ({ old, twin }) => twin !== undefined && passesException(twin) && !passesException(old),
    );
  }

  receiverType(action: number, receiver: number): TypePattern | undefined {
    const added = this.editsOf(this.anchor).map(({ change }) => addedCalls(change).map(({ label }) => label));
    const replacements = distinct(added.flat()).filter((name) => added.every((names) => names.includes(name)));
    return apiType({ values: dataOf(this.sketch.nodes[receiver]), names: this.namesOf(action), replacements });
  }

  /**
   * A step that the fixes drop without a replacement is wrong only where it stood. That place is
   * the next call that its result went into, and the operators on the way there.
   */
  private placeOfRemoval(changed: readonly number[], actions: readonly number[]): number[] {
    const takersOf = (action: number): number[] =>
      this.sketch.edges.flatMap(({ from, label, to }) =>
        from === action && label === "into" && actions.includes(to) ? [to] : [],
      );
    const isBypassed = ({ old, twin, change }: FixedAction): boolean =>
      !twin &&
      old.takers.size > 0 &&
      [...old.takers].every((taker) => {
        const kept = change.counterparts.get(taker);
        const role = taker.inputs.find(({ data }) => data === old.result)?.label;
        const definitions = kept?.inputs.filter(({ label }) => label === role).flatMap(({ data }) => data.definitions);
        return definitions?.every((definition) => change.tags.get(definition) !== "added");
      });
    const place = new Set(changed.filter((action) => this.everyFix(action, isBypassed)).flatMap(takersOf));
    for (const action of place)
      if (!isCall(this.labelOf(action))) for (const taker of takersOf(action)) place.add(taker);
    return [...place].filter((action) => !INCIDENTAL.has(this.labelOf(action)));
  }

  private connectChanges(): number[] {
    const { nodes, edges } = this.sketch;
    const isHandler = (i: number): boolean =>
      this.labelOf(i) === Label.catch &&
      edges.some(({ from, label, to }) => from === i && label === "encloses" && to === this.anchor);
    // Calls of different names count only where each took the anchor's result, and was changed along with it.
    const takesAnchor = (i: number): boolean =>
      edges.some(({ from, label, to }) => from === this.anchor && label === "into" && to === i);
    const isAlike = (i: number): boolean =>
      hasOneLabel(nodes[i]) || (!isCall(this.labelOf(this.anchor)) && takesAnchor(i) && this.isChanged(i));
    const actions = [...nodes.keys()].filter((i) => i === this.anchor || (this.labelOf(i) !== "" && isAlike(i)));
    const changed = actions.filter(
      (i) =>
        i === this.anchor ||
        (this.isChanged(i) && !INCIDENTAL.has(this.labelOf(i))) ||
        (isHandler(i) && this.lacksException()),
    );
    changed.push(...this.placeOfRemoval(changed, actions));
    const forwards = edges.filter((edge) => isFlow(edge) || (edge.label === "guards" && changed.includes(edge.to)));
    const backwards = forwards.map(({ from, label, to }) => ({ from: to, label, to: from }));
    const [after, before] = [reachable(changed, forwards), reachable(changed, backwards)];
    return actions.filter((i) => after.has(i) && before.has(i));
  }
}

/** Constructors too. */
export function addedCalls({ after, tags }: GraphChange): ActionNode[] {
  return after.actions.filter((action) => tags.get(action) === "added" && action.arity !== undefined);
}
