import { isCall } from "../graph/graph.js";
import type { Pattern } from "../rule/formula.js";
import { distinct, groupBy, sortedBy } from "../support/collections.js";
import { KEY, reduceToArgument, reduceToKey, reduceToType, type Valuation } from "./disjunct.js";
import { type Evidence, EvidenceFinder } from "./evidence.js";
import { type Focus, neighbourhood } from "./neighbourhood.js";
import { solveInGroups } from "./partition.js";
import { joinOf, mayHold } from "./parts.js";
import { actionOf, mergeAll, type Sketch } from "./sketch.js";

/** Evidence that no violating example has, with the example's neighbourhood pinned on it. */
interface Reading extends Evidence {
  sketch: Sketch;
  isDetached: boolean;
}

interface Case extends Valuation {
  sketch: Sketch;
  readings: Reading[];
}

/** How much likelier evidence is when all conforming examples have it. */
const WEIGHT_OF_AGREEMENT = 2;

/** The ways in which conforming examples that satisfy the precondition are safe. */
export class Postconditions {
  private readonly cases: Case[];

  constructor(
    conforming: readonly Valuation[],
    private readonly violating: readonly Valuation[],
    focus: Focus,
  ) {
    const tags = violating.flatMap(({ site: { change, anchor } }) => (change ? [change.tags.get(anchor)] : []));
    const kind = { hasFixes: tags.length > 0, lacksAction: tags.some((tag) => tag === undefined) };
    this.cases = conforming.map(({ site, binding }) => {
      const sketch = neighbourhood(site, binding, focus);
      const finder = new EvidenceFinder(site, binding, kind);
      const readings = sketch.nodes.flatMap((node) => {
        const action = actionOf(node);
        const evidence = action && finder.weigh(action);
        if (!evidence) return [];
        const pinned = {
          ...sketch,
          nodes: sketch.nodes.map((other) => (other === node ? { ...node, pin: KEY } : other)),
        };
        const isDetached = !reduceToKey(pinned, [], false);
        return reduceToKey(pinned, violating, site.change !== undefined)
          ? [{ ...evidence, sketch: pinned, isDetached }]
          : [];
      });
      return { site, binding, sketch, readings };
    });
  }

  /** The examples that show no clear reason for being safe. The precondition may be too wide for them. */
  unexplained(): Valuation[] {
    return this.cases.filter((each) => !this.argumentOf(each) && !this.clearReading(each));
  }

  /** The disjuncts, and the examples that none of them spares. */
  async synthesise(): Promise<{ posts: Pattern[]; unspared: Valuation[] }> {
    const posts: Pattern[] = [];
    const unspared = (): Case[] => this.cases.filter((each) => !posts.some((post) => spares(post, each)));
    posts.push(...this.cases.flatMap((each) => this.argumentOf(each) ?? []));
    const readings = unspared().flatMap((each) => this.clearReading(each) ?? []);
    posts.push(...(await this.mergeReadings(readings)));
    posts.push(...(await this.mergeTypes(unspared(), false)));
    const rest = unspared();
    posts.push(...(await this.mergeReadings(rest.flatMap((each) => this.faintReading(each, rest) ?? []))));
    posts.push(...(await this.mergeTypes(unspared(), true)));
    return { posts: this.withoutRedundant(posts), unspared: unspared() };
  }

  private argumentOf({ site, sketch }: Case): Pattern | undefined {
    return site.change?.tags.get(site.anchor) === "changed" ? reduceToArgument(sketch, this.violating) : undefined;
  }

  /** Strong evidence, or any evidence that is strong in another example. */
  private clearReading(own: Case): Reading | undefined {
    const [best] = this.ranked(
      own,
      own.readings.filter(({ strength }) => strength === "strong"),
      this.cases,
    );
    if (best) return best;
    const established = this.cases.flatMap((other) =>
      this.ranked(
        other,
        other.readings.filter(({ strength }) => strength === "strong"),
        this.cases,
      ).slice(0, 1),
    );
    return own.readings.find(({ action }) => established.some((other) => other.action.label === action.label));
  }

  private faintReading(own: Case, peers: readonly Case[]): Reading | undefined {
    const preparations = own.readings.filter(({ strength }) => strength === "preparation");
    const agreed = own.readings.filter((reading) => agreement(reading, peers) > 1);
    const isOnlyStep = distinct(preparations.map(({ action }) => action.label)).length === 1;
    const agreedPreparations = agreed.filter((reading) => preparations.includes(reading));
    return this.ranked(
      own,
      isOnlyStep ? preparations : agreedPreparations.length > 0 ? agreedPreparations : agreed,
      peers,
    )[0];
  }

  private ranked({ site }: Case, readings: readonly Reading[], peers: readonly Case[]): Reading[] {
    const examples = distinct(peers.map((peer) => peer.site)).length;
    const score = (reading: Reading): number =>
      reading.rank - (WEIGHT_OF_AGREEMENT * agreement(reading, peers)) / examples;
    return sortedBy(readings, score, ({ action }) => Math.abs(action.id - site.anchor.id));
  }

  /** Actions of different names never align, so the readings are first set apart by name. */
  private async mergeReadings(readings: readonly Reading[]): Promise<Pattern[]> {
    const posts: Pattern[] = [];
    for (const namesakes of groupBy(readings, ({ action }) => action.label).values()) {
      const merged = await solveInGroups(namesakes, {
        solve: async ([first, ...others]) =>
          first &&
          reduceToKey(
            await mergeAll([first.sketch, ...others.map(({ sketch }) => sketch)]),
            this.violating,
            [first, ...others].some(({ isDetached }) => isDetached),
          ),
        featuresOf: (reading) => new Set([...featuresOf(reading.sketch), `example ${namesakes.indexOf(reading)}`]),
      });
      posts.push(...(merged ?? namesakes.flatMap(({ sketch }) => reduceToKey(sketch, this.violating, true) ?? [])));
    }
    return posts;
  }

  private async mergeTypes(cases: readonly Case[], ofReceiver: boolean): Promise<Pattern[]> {
    const typed = cases.filter(({ sketch }) => reduceToType(sketch, this.violating, ofReceiver));
    if (typed.length === 0) return [];
    const merged = await solveInGroups(typed, {
      solve: async ([first, ...others]) =>
        first &&
        reduceToType(await mergeAll([first.sketch, ...others.map(({ sketch }) => sketch)]), this.violating, ofReceiver),
      featuresOf: (each) => new Set([...featuresOf(each.sketch), `example ${typed.indexOf(each)}`]),
    });
    return merged ?? [];
  }

  /** Drops the disjuncts whose examples the others spare too, the least used first. */
  private withoutRedundant(posts: readonly Pattern[]): Pattern[] {
    const spared = new Map(posts.map((post) => [post, this.cases.filter((each) => spares(post, each))]));
    let kept = [...posts];
    for (const post of sortedBy(posts.toReversed(), (each) => spared.get(each)?.length ?? 0)) {
      const others = kept.filter((other) => other !== post);
      if (spared.get(post)?.every((each) => others.some((other) => spared.get(other)?.includes(each)))) kept = others;
    }
    return sortedBy(
      kept,
      (post) =>
        Object.values(post.nodes)
          .flatMap(({ label }) => label ?? [])
          .join(),
      (post) => JSON.stringify(post),
    );
  }
}

function spares(post: Pattern, { site, binding }: Valuation): boolean {
  return mayHold(post, site, binding);
}

/** In how many examples an action of this name is evidence. */
function agreement({ action }: Reading, cases: readonly Case[]): number {
  const agreeing = cases.filter(({ readings }) => readings.some((other) => other.action.label === action.label));
  return distinct(agreeing.map(({ site }) => site.graph.method.text)).length;
}

/** What lies next to the pinned nodes. */
function featuresOf({ nodes, edges }: Sketch): string[] {
  const nameOf = (i: number): string => {
    const { label, type, declaringType, arity } = joinOf(nodes[i]);
    const details = isCall(label?.[0] ?? "") ? "" : JSON.stringify([type ?? declaringType, arity]);
    return (nodes[i]?.pin ?? label?.join() ?? "") + (nodes[i]?.pin === KEY ? "" : details);
  };
  return edges.flatMap(({ from, label, to }) =>
    (nodes[from]?.pin ?? nodes[to]?.pin) ? [`${nameOf(from)} ${label} ${nameOf(to)}`] : [],
  );
}
