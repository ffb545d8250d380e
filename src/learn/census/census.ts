// What the examples share is a reason if it is rare in other code, and chance if it is common.

import { readFileSync } from "node:fs";
import { type ActionNode, inputOf, isCall } from "../../graph/graph.js";
import { type Alternative, atomsOf, type Pattern } from "../../rule/formula.js";
import { distinct, sortedBy } from "../../support/collections.js";
import { packageFile } from "../../support/package-files.js";
import { COST } from "../costs.js";
import type { ExampleSite } from "../examples/sites.js";
import type { Literal, Part } from "../search/parts.js";

/** How many of the places that a rule is about it flags, and how many it spares. */
export type Count = [flagged: number, spared: number];

export interface Tally {
  all: Count;
  /** By a literal's text. One that holds nearly everywhere is left out. */
  with: Record<string, Count>;
}

export interface CensusQuery {
  /** Names the question. It stays the same when examples that spare code are added. */
  subject: string;
  /** What the rule is about, before anything spares it. */
  scope: Pattern;
  rule: Alternative;
  variants: [literal: string, pre: Pattern][];
  /** Counts methods in a small sample, of the files that name one of `among` if there are any. */
  glance?: { among: string[] };
}

export type Census = (query: CensusQuery) => Promise<Tally | undefined>;

/** A literal with the bits by which the evidence favours it, beyond its price. */
export type Weighed = [literal: Literal, bits: number];

/** Places that follow the convention count as examples, up to the few files' worth that one clean-up may have written. */
const MAX_FOLLOWERS = 12;
/** The places of one file were written together. */
const PLACES_PER_AUTHOR = 4;

let background: Record<string, number> | undefined;

/** Best first. `base` renders the subject with further literals, and `narrowed` the rule's precondition. */
export async function weigh(
  literals: readonly Literal[],
  patterns: {
    base: (...more: Literal[]) => Pattern;
    narrowed: (...more: Literal[]) => Pattern;
    scope: Pattern;
    posts: Pattern[];
  },
  faults: readonly ExampleSite[],
  census: Census | undefined,
): Promise<Weighed[]> {
  const [known, held] = [atomsOf(patterns.base()), JSON.stringify(patterns.narrowed())];
  // An action in the precondition can no longer be the one that spares.
  const saving = patterns.posts.flatMap(({ nodes }) => Object.values(nodes).flatMap(({ label }) => label ?? []));
  const isSaving = (part: Part): boolean =>
    "node" in part && (part.predicates.label?.some((name) => isCall(name) && saving.includes(name)) ?? false);
  const open = literals.filter(
    (literal) =>
      literal.price < COST.belief &&
      !literal.parts.some(isSaving) &&
      JSON.stringify(patterns.narrowed(literal)) !== held,
  );
  const textOf = (literal: Literal): string =>
    atomsOf(patterns.base(literal))
      .filter((atom) => !known.includes(atom))
      .join(", ");
  const tally = await census?.({
    subject: known.join(", "),
    scope: patterns.scope,
    rule: { pre: patterns.narrowed(), posts: patterns.posts },
    variants: open.map((literal) => [textOf(literal), patterns.narrowed(literal)]),
  });
  // Faults in one file were written together, and share more than their fault.
  const hasFixes = faults.some(({ change }) => change);
  const examplesFor = ({ shape }: Literal): number =>
    distinct(
      faults.map(({ graph, anchor }) =>
        hasFixes ? graph.method.file.text : shape?.startsWith("recv") ? inputOf(anchor, "recv") : anchor,
      ),
    ).length;
  const bitsOf = (literal: Literal): number => {
    const examples = examplesFor(literal);
    const share = shareInPublicCode(faults[0]?.anchor, literal.shape);
    const prior = share === undefined || hasFixes ? 0 : -examples * Math.log2(share);
    const count = tally?.with[textOf(literal)];
    if (!tally || !count) return prior;
    const [[flagged, spared], [allFlagged, allSpared]] = [count, tally.all];
    const rarity = Math.log2((allFlagged + allSpared + 2) / (flagged + spared + 1));
    // Where the team follows the convention without this literal, the convention is wider.
    const lacking = allSpared - spared;
    return Math.max(
      prior,
      habitBits(count, [allFlagged - flagged, lacking]),
      (examples + Math.min(spared, MAX_FOLLOWERS)) * rarity * ((spared + 1) / (spared + 1 + lacking)) ** 2,
    );
  };
  const needed = COST.coincidence[hasFixes ? "withFixes" : "withoutFixes"];
  return sortedBy(
    open.map((literal): Weighed => [literal, bitsOf(literal) - literal.price - needed]),
    ([, bits]) => -bits,
  );
}

/** A team that follows the rule where a literal holds, and mostly not elsewhere, has shown where the rule ends. */
function habitBits(within: Count, outside: Count): number {
  const shareOf = ([flagged, spared]: Count): number => (spared + 1) / (flagged + spared + 2);
  const [here, elsewhere] = [shareOf(within), shareOf(outside)];
  if (here < COST.habit || elsewhere > here / 2) return 0;
  return (Math.min(within[1], outside[0]) * Math.log2((1 - elsewhere) / (1 - here))) / PLACES_PER_AUTHOR;
}

/** The kind of action by which `facts/background.json` counts. */
export function kindOfAnchor({ label, arity, callee, declaringType }: ActionNode): string {
  if (arity === undefined || (declaringType && label.startsWith("<"))) return label;
  return callee ? (callee.returnsVoid ? "void-call" : "call") : "unknown-call";
}

function shareInPublicCode(anchor: ActionNode | undefined, shape: string | undefined): number | undefined {
  background ??= JSON.parse(readFileSync(packageFile("facts/background.json"), "utf8")) as Record<string, number>;
  return anchor && shape ? background[`${kindOfAnchor(anchor)} ${shape}`] : undefined;
}
