import { isCall, Label } from "../graph/graph.js";
import { isInputLabel } from "../graph/relations.js";
import { mayShowType } from "../java/types/facts-reach.js";
import { idioms } from "../java/types/idioms.js";
import { mayCallOnClass, mayCallOnType } from "../java/types/receiver-clues.js";
import { simpleName } from "../java/types/types.js";
import { type Alternative, ANCHOR, anchorLabels, type Formula, type Predicates, prefixOf } from "../rule/formula.js";
import { signsOf } from "./signs.js";

/** What an alternative cannot match without. */
interface Needs {
  /** One from each list. The first list leads to the anchor. */
  words: string[][];
  signs: RegExp[];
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
  /** Whether a finding can lie on a signature. */
  readonly flagsMethods: boolean;
  private readonly entries: { rule: R; alternatives: Needs[] }[];
  private readonly words: RegExp;
  /** Keywords and fields count wherever they stand; other words only where they are invoked. */
  private readonly plainWords = new Set(Object.values(KEYWORDS).flat());

  /** Given a file's text, the index is for that file's methods, whose helpers and callers may do part of what a rule needs. */
  constructor(rules: readonly R[], fileText?: string) {
    const inFile = fileText === undefined ? undefined : new RuleIndex(rules).wordsIn(fileText);
    this.entries = rules.map((rule) => ({
      rule,
      alternatives: rule.formula.alternatives
        .filter((alternative) => !inFile || isMet(needsOf(alternative, false), inFile, fileText ?? ""))
        .map((alternative) => needsOf(alternative, inFile !== undefined)),
    }));
    this.flagsMethods = rules.some(({ formula }) => formula.alternatives.flatMap(anchorLabels).includes(Label.method));
    const words = new Set(
      this.entries.flatMap(({ alternatives }) => alternatives.flatMap(({ words }) => words.flat())),
    );
    this.words = new RegExp(words.size > 0 ? `\\b(?:${[...words].join("|")})\\b` : "$^", "g");
    const nodes = rules.flatMap(({ formula }) => formula.alternatives.flatMap(({ pre }) => Object.values(pre.nodes)));
    for (const label of nodes.flatMap(({ label = [] }) => label)) {
      if (label.startsWith(".")) this.plainWords.add(label.slice(1));
    }
  }

  /** The rules whose needed names all occur in this text, of a file or of a method. */
  rulesFor(text: string): R[] {
    const present = this.wordsIn(text);
    return this.entries
      .filter(({ alternatives }) => alternatives.some((needs) => isMet(needs, present, text)))
      .map(({ rule }) => rule);
  }

  /** As `rulesFor` a whole file, less the rules that need a type which neither it nor another file could supply. */
  rulesForFile(text: string): R[] {
    return this.rulesFor(text).filter(({ formula }) =>
      formula.alternatives.some((alternative) => mayHaveTypes(alternative, text)),
    );
  }

  /** Offsets that fall into every method in which a rule could fire. `declaration` is the text with its signature. */
  anchorOffsets(text: string, declaration = text): number[] {
    const present = this.wordsIn(text);
    const leads = new Set<string>();
    for (const { alternatives } of this.entries) {
      for (const needs of alternatives.filter((own) => isMet(own, present, declaration))) {
        // A rule about operators alone names nothing, and may fire wherever there is code.
        const [lead] = needs.words;
        if (!lead) return [...text.matchAll(/[{=(]/g)].map(({ index }) => index);
        for (const word of lead) leads.add(word);
      }
    }
    return [...leads].flatMap((word) => present.get(word) ?? []).sort((a, b) => a - b);
  }

  /** The offsets of each word. */
  private wordsIn(text: string): Map<string, number[]> {
    const present = new Map<string, number[]>();
    this.words.lastIndex = 0;
    for (let match = this.words.exec(text); match?.[0]; match = this.words.exec(text)) {
      const { 0: word, index } = match;
      INVOKED.lastIndex = index;
      if (!this.plainWords.has(word) && !INVOKED.test(text)) continue;
      if (!present.get(word)?.push(index)) present.set(word, [index]);
    }
    return present;
  }
}

function isMet({ words, signs }: Needs, present: ReadonlyMap<string, unknown>, text: string): boolean {
  return words.every((list) => list.some((word) => present.has(word))) && signs.every((sign) => sign.test(text));
}

/** Only the type of what the anchor is called on is plain to see from text. */
function mayHaveTypes({ pre: { nodes, edges } }: Alternative, text: string): boolean {
  const { label: labels = [], declaringType } = nodes[ANCHOR] ?? {};
  const receiver = edges.find(({ label, to }) => label === "recv" && to === ANCHOR)?.from;
  const pattern = declaringType ?? (receiver === undefined ? undefined : nodes[receiver]?.type);
  const types = pattern?.orUnknown ? undefined : (pattern?.exactly ?? pattern?.subtypeOf);
  if (!types || labels.length === 0 || !labels.every((label) => /^\w+$/.test(label))) return true;
  return (
    types.some((name) => mayShowType(text, name)) ||
    labels.some((method) => (declaringType ? mayCallOnClass(text, method) : mayCallOnType(text, method, types)))
  );
}

const knownNeeds = { file: new WeakMap<Alternative, Needs>(), method: new WeakMap<Alternative, Needs>() };

/** An index is made for every file, from the same rules. */
function needsOf(alternative: Alternative, ofOneMethod: boolean): Needs {
  const known = knownNeeds[ofOneMethod ? "method" : "file"];
  let needs = known.get(alternative);
  if (!needs)
    known.set(alternative, (needs = { words: wordsOf(alternative, ofOneMethod), signs: signsOf(alternative.pre) }));
  return needs;
}

function wordsOf({ pre }: Alternative, ofOneMethod: boolean): string[][] {
  // The loop also visits the producers that it adds.
  const written = new Set([ANCHOR]);
  for (const variable of written) {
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
