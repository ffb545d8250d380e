import { isCall, Label } from "../graph/graph.js";
import { idioms } from "../java/idioms.js";
import { simpleName } from "../java/types.js";
import { type Alternative, ANCHOR, type Formula, type Predicates, prefixOf } from "../rule/formula.js";

/** The words that an alternative cannot match without: one from each list. The first list leads to the anchor. */
type Needs = string[][];

const KEYWORDS: Record<string, string[]> = {
  [Label.new]: ["new"],
  [Label.catch]: ["catch"],
  [Label.throw]: ["throw"],
  [Label.instanceOf]: ["instanceof"],
  [Label.synchronized]: ["synchronized"],
};

/** Tells from text alone which rules could fire, so that most code is never parsed. */
export class RuleIndex<R extends { formula: Formula }> {
  private readonly entries: { rule: R; alternatives: Needs[] }[];
  private readonly words: RegExp;

  constructor(rules: readonly R[]) {
    this.entries = rules.map((rule) => ({ rule, alternatives: rule.formula.alternatives.map(needsOf) }));
    const words = new Set(this.entries.flatMap(({ alternatives }) => alternatives.flat(2)));
    this.words = new RegExp(words.size > 0 ? `\\b(?:${[...words].join("|")})\\b` : "$^", "g");
  }

  /** The rules whose needed names all occur in this text, of a file or of a method. */
  rulesFor(text: string): R[] {
    const present = new Set(text.match(this.words));
    return this.entries
      .filter(({ alternatives }) => alternatives.some((needs) => isMet(needs, present)))
      .map(({ rule }) => rule);
  }

  /** Offsets that fall into every method in which a rule could fire. */
  anchorOffsets(text: string): number[] {
    const matches = [...text.matchAll(this.words)];
    const present = new Set(matches.map(([word]) => word));
    const live = this.entries.flatMap(({ alternatives }) => alternatives.filter((needs) => isMet(needs, present)));
    // A rule about operators alone names nothing, and may fire wherever there is code.
    if (live.some((needs) => needs.length === 0)) return [...text.matchAll(/[{=(]/g)].map(({ index }) => index);
    const leads = new Set(live.flatMap(([first = []]) => first));
    return matches.filter(([word]) => leads.has(word)).map(({ index }) => index);
  }
}

function isMet(needs: Needs, present: ReadonlySet<string>): boolean {
  return needs.every((words) => words.some((word) => present.has(word)));
}

function needsOf({ pre }: Alternative): Needs {
  const needs = Object.entries(pre.nodes).flatMap(([variable, predicates]) => {
    const words = wordsFor(predicates, variable === ANCHOR);
    return words?.every((word) => /^\w+$/.test(word)) ? [words] : [];
  });
  const isKeyword = (words: string[]): number => Number(Object.values(KEYWORDS).includes(words));
  return needs.sort((a, b) => isKeyword(a) - isKeyword(b));
}

function wordsFor({ label: labels = [], declaringType }: Predicates, isAnchor: boolean): string[] | undefined {
  const [first] = labels;
  if (first === undefined) return undefined;
  if (first === Label.new && labels.length === 1 && declaringType?.exactly)
    return declaringType.exactly.map(simpleName);
  if (labels.length === 1 && !isCall(first)) return first.startsWith(".") ? [first.slice(1)] : KEYWORDS[first];
  // A resource is closed without the word for it.
  const isWritten = (label: string): boolean =>
    isCall(label) && !prefixOf(label) && (isAnchor || label !== idioms().close);
  return labels.every(isWritten) ? labels : undefined;
}
