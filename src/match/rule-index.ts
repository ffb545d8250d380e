import { isCall, isFieldRead, Label } from "../graph/graph.js";
import { isInputLabel } from "../graph/relations.js";
import type { Span } from "../java/syntax/parse.js";
import { Vocabulary } from "../java/syntax/vocabulary.js";
import { idioms } from "../java/types/idioms.js";
import { simpleName } from "../java/types/types.js";
import { type Alternative, ANCHOR, type Formula, type Predicates, prefixOf } from "../rule/formula.js";
import { memoized } from "../support/attachments.js";
import { countWhile } from "../support/collections.js";
import { signsOf } from "./signs.js";

interface Entry<R> {
  rule: R;
  alternative: Alternative;
}

export interface RuleCandidate<R> extends Formula {
  rule: R;
}

const KEYWORDS: Record<string, string[]> = {
  [Label.new]: ["new"],
  [Label.try]: ["try"],
  [Label.catch]: ["catch"],
  [Label.throw]: ["throw"],
  [Label.instanceOf]: ["instanceof"],
  [Label.synchronized]: ["synchronized"],
};

/** What follows or precedes a name that is called, constructed or referred to. A slash may belong to a comment. */
const INVOKED = /\w+\s*[(</:]|(?<=(?:::|\*\/|::\s?<[^;(){}]{1,200}>)\s{0,200})/y;

/** Tells from text alone which rules could fire, so that most code is never parsed. */
export class RuleIndex<R extends { formula: Formula }> {
  private readonly entries: Entry<R>[];
  private readonly vocabulary: Vocabulary;
  /** Keywords, fields and the names of declarations count wherever they stand; other words only where they are invoked. */
  private readonly plainWords = new Set(Object.values(KEYWORDS).flat());

  constructor(rules: readonly R[]) {
    this.entries = rules.flatMap((rule) => rule.formula.alternatives.map((alternative) => ({ rule, alternative })));
    this.vocabulary = new Vocabulary(this.entries.flatMap(({ alternative }) => wordsInFile(alternative).flat()));
    const nodes = rules.flatMap(({ formula }) => formula.alternatives.flatMap(({ pre }) => Object.values(pre.nodes)));
    for (const { label = [], name = [] } of nodes) {
      for (const field of [...label.filter(isFieldRead).map((read) => read.slice(1)), ...name])
        this.plainWords.add(field);
    }
  }

  /** The rules whose needed names all occur in this text, of a file or of a method. */
  rulesFor(text: string): R[] {
    return this.cluesIn(text).rules;
  }

  cluesIn(text: string): Clues<R> {
    const offsets = new Map<string, number[]>();
    this.vocabulary.find(text, (word, offset) => {
      INVOKED.lastIndex = offset;
      if (!this.plainWords.has(word) && !INVOKED.test(text)) return;
      if (!offsets.get(word)?.push(offset)) offsets.set(word, [offset]);
    });
    const isPresent = (word: string): boolean => offsets.has(word);
    const entries = this.entries.filter(
      ({ alternative }) =>
        wordsInFile(alternative).every((words) => words.some(isPresent)) &&
        signsFor(alternative).every((sign) => sign.test(text)),
    );
    return new Clues(text, entries, offsets);
  }
}

/** Where one file has what the rules need. */
export class Clues<R> {
  /** Those that could fire somewhere in the file. */
  readonly rules: R[];
  private readonly chances: { rule: R; alternative: Alternative; signs: RegExp[]; places: number[][] }[];

  constructor(
    private readonly text: string,
    entries: Entry<R>[],
    offsets: ReadonlyMap<string, number[]>,
  ) {
    this.rules = [...new Set(entries.map(({ rule }) => rule))];
    this.chances = entries.map(({ rule, alternative }) => ({
      rule,
      alternative,
      signs: signsFor(alternative),
      places: wordsInMethod(alternative).map((words) =>
        words.flatMap((word) => offsets.get(word) ?? []).sort((a, b) => a - b),
      ),
    }));
  }

  /** Those that could fire in the method that lies here, each with the alternatives by which it could. */
  candidatesWithin({ start, end }: Span): RuleCandidate<R>[] {
    const code = this.text.slice(start, end);
    const isBefore = (offset: number): boolean => offset < start;
    const isHere = (offsets: number[]): boolean => (offsets[countWhile(offsets, isBefore)] ?? end) < end;
    const isShown = (sign: RegExp): boolean => sign.test(code);
    const candidates: RuleCandidate<R>[] = [];
    for (const { rule, alternative, places, signs } of this.chances) {
      if (!places.every(isHere) || !signs.every(isShown)) continue;
      const last = candidates.at(-1);
      if (last?.rule === rule) last.alternatives.push(alternative);
      else candidates.push({ rule, alternatives: [alternative] });
    }
    return candidates;
  }

  rulesWithin(method: Span): R[] {
    return this.candidatesWithin(method).map(({ rule }) => rule);
  }

  /** The offsets of the names that could be anchors. */
  leads(): number[] {
    return this.chances.flatMap(({ places }) => places[0] ?? []);
  }
}

/** An alternative cannot match without a word from each list. */
const wordsInFile = memoized((alternative: Alternative) => wordsOf(alternative, false));
/** Helpers and callers may do the rest. The first list leads to the anchor. */
const wordsInMethod = memoized((alternative: Alternative) => wordsOf(alternative, true));
const signsFor = memoized(({ pre }: Alternative) => signsOf(pre));

function wordsOf({ pre }: Alternative, ofOneMethod: boolean): string[][] {
  // The loop also visits the producers that it adds.
  const written = new Set([ANCHOR]);
  for (const variable of ofOneMethod ? written : []) {
    for (const { from, label, to } of pre.edges)
      if (to === variable && (label === "def" || (isInputLabel(label) && label !== "cond"))) written.add(from);
  }
  const needs = Object.entries(pre.nodes).flatMap(([variable, predicates]) => {
    if (ofOneMethod && !written.has(variable) && predicates.label?.some(isCall)) return [];
    const words = wordsFor(predicates, variable === ANCHOR);
    return words?.every((word) => /^\w+$/.test(word)) ? [words] : [];
  });
  const isKeyword = (words: string[]): number => Number(Object.values(KEYWORDS).includes(words));
  return needs.sort((a, b) => isKeyword(a) - isKeyword(b));
}

function wordsFor({ label: labels = [], declaringType, name }: Predicates, isAnchor: boolean): string[] | undefined {
  const [first] = labels;
  if (first === undefined) return undefined;
  if (first === Label.method) return isAnchor ? name : undefined;
  if (first === Label.new && labels.length === 1 && declaringType?.exactly)
    return declaringType.exactly.map(simpleName);
  if (labels.length === 1 && !isCall(first)) return first.startsWith(".") ? [first.slice(1)] : KEYWORDS[first];
  // A resource is released, and an opposite tested, without the word for it.
  const implied = [...idioms().releases, ...Object.keys(idioms().opposites)];
  const isWritten = (label: string): boolean =>
    isCall(label) && !prefixOf(label) && (isAnchor || !implied.includes(label));
  return labels.every(isWritten) ? labels : undefined;
}
