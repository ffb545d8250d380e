import { Label } from "../graph/graph.js";
import { type EdgeLabel, isThrowLabel } from "../graph/relations.js";
import { distinct } from "../support/collections.js";
import { essentialParts } from "./essentials.js";
import type { Fault } from "./fault.js";
import { optionalParts } from "./narrowing.js";
import { anchored, isTellingThrow, leastParts, mayHold, type Part, render, type Rendered } from "./parts.js";
import type { ExampleSite } from "./sites.js";
import { isFlow, type SketchEdge } from "./sketch.js";

const ONLY_ON_DEMAND: EdgeLabel[] = ["feeds", "into", "always", "sometimes"];

/** What the violating examples share, reduced to what their fixes were about. */
export class Precondition {
  private readonly essential: Part[];
  private taken: Part[] = [];
  private rejected: ExampleSite[] = [];

  constructor(private readonly fault: Fault) {
    this.essential = essentialParts(fault);
  }

  get current(): Rendered {
    return this.render(this.taken);
  }

  /** Takes back as little of the common subgraph as keeps out all of these that it can keep out. */
  narrow(conforming: readonly ExampleSite[]): void {
    if (conforming.length === 0) return;
    const optional = optionalParts(this.fault);
    const rejects = (parts: readonly Part[]): ((site: ExampleSite) => boolean) => {
      const { pattern } = this.render(parts);
      return (site) => !mayHold(pattern, site, anchored(site));
    };
    this.rejected = distinct([...this.rejected, ...conforming]).filter(rejects(optional));
    this.taken = leastParts(optional, (parts) => this.rejected.every(rejects(parts)));
  }

  private render(parts: readonly Part[]): Rendered {
    const { fault } = this;
    const isGiven = (edge: SketchEdge): boolean => {
      if (isThrowLabel(edge.label)) return isTellingThrow(edge, fault.sketch);
      return isFlow(edge) || (fault.labelOf(edge.to) !== Label.if && !ONLY_ON_DEMAND.includes(edge.label));
    };
    return render(fault.sketch, [...this.essential, ...parts], isGiven, "x");
  }
}
