import type { JavaFile } from "../../java/file.js";
import { typeFacts } from "../../java/types/facts.js";
import { simpleName } from "../../java/types/types.js";
import type { EditTemplate } from "../../rule/learned-file.js";
import { distinct } from "../../support/collections.js";
import { trialOf } from "../attempt.js";
import type { EditTrial } from "../checks/trial.js";
import { callsResolve } from "../checks/types.js";
import { formatHoleOf, formatOf, wholeLiteral } from "../format.js";
import { composedName, wordsOf } from "../names.js";
import {
  CAUGHT,
  caughtAround,
  holeOf,
  leavesToWrite,
  type Match,
  matchesAround,
  type Rewrite,
  rewriteOf,
} from "../pattern.js";
import { keyOf, type Term } from "../term.js";
import { wordFor } from "./abstract.js";
import { type Cut, formattingsIn, unspaced } from "./cuts.js";

/** A fault, and the parts of its method that may be its whole fix. */
export interface CutFix {
  file: JavaFile;
  anchor: number;
  cuts: Cut[];
}

interface Fit {
  example: CutFix;
  match: Match;
}

export interface Candidate {
  rewrite: Rewrite;
  /** The examples that it matches, whatever their fix. */
  fits: CutFix[];
  reproduced: (Fit & { cut: Cut })[];
}

const PUNCTUATION = /^[(){},.;!]$|^\$/;
/** A way out is its author's choice, even where all examples chose alike. */
const WAY_OUT = /^(return|break|continue|catch)$/;
/** So is a message or a fallback, unless it is an argument on which this many agree and none differs. */
const LITERAL = /^(null|true|false)$|^["'\d]/;
const UNANIMOUS = 3;
/** Words that two unrelated remedies may share. */
const PLAIN_WORD = /^(get|set|is|to|of|new|if|else|try|\W*)$/;

export function hasChoice(cut: Cut): boolean {
  const added = addedBy(cut);
  const isStray = ({ key, node }: Term): boolean =>
    LITERAL.test(key) && added.includes(key) && !/^(argument_list|dimensions_expr)$/.test(node?.parent?.type ?? "");
  const throwsMessage = added.includes("throw") && added.some((word) => LITERAL.test(word));
  return added.some((word) => WAY_OUT.test(word)) || throwsMessage || leavesOf(cut.after).some(isStray);
}

export function trialAt(rewrite: Rewrite, { example, match }: Fit): EditTrial | undefined {
  return trialOf(rewrite, match, example.file, example.anchor);
}

/**
 * A template needs two examples, and more than there are of the same shape with another remedy. One example is
 * enough for another shape of a remedy that a second example shows, such as `!=` beside `==`.
 */
export function judge(template: EditTemplate, examples: CutFix[]): Candidate | undefined {
  const rewrite = rewriteOf(template);
  if (!rewrite) return undefined;
  const fits = examples.flatMap((example) =>
    [...matchesAround(rewrite.before, example.file, example.anchor)]
      .filter((match) => rewrite.after.flatMap(({ leaves }) => leaves).every((leaf) => canFill(leaf, match)))
      .map((match) => ({ example, match })),
  );
  const reproduced = examples.flatMap((example) =>
    fits
      .filter((fit) => fit.example === example)
      .flatMap((fit) =>
        example.cuts.filter((cut) => reproduces(rewrite, fit.match, cut)).map((cut) => ({ ...fit, cut })),
      )
      .slice(0, 1),
  );
  const [first] = reproduced;
  if (!first || mayDependOnName(rewrite, reproduced)) return undefined;
  const others = examples.filter((example) => !reproduced.some((each) => each.example === example));
  const contrary = others.filter((example) => {
    const fit = fits.find((each) => each.example === example);
    return fit && !doesAsMuch(rewrite, fit) && !replacesMore(fit) && !differsInTypes(rewrite, first, fit);
  });
  // One cut may hold several faults.
  const places = new Set(reproduced.map(({ cut }) => cut.before[0]?.node)).size;
  if (addedBy(first.cut).some((word) => LITERAL.test(word)) && (places < UNANIMOUS || contrary.length > 0))
    return undefined;
  const isAgreed =
    places > 1
      ? places > contrary.length
      : rewrite.before.length === 1 && contrary.length === 0 && hasKin(rewrite, first, others);
  return isAgreed ? { rewrite, reproduced, fits: fits.map(({ example }) => example) } : undefined;
}

function canFill(leaf: Term, { holes }: Match): boolean {
  const format = formatHoleOf(leaf);
  return !format || formatOf(holes.get(format.hole)?.[0], format.placeholder) !== undefined;
}

/** Whether another example has the same remedy. For a mere swap of one call, a related one will do. */
function hasKin(rewrite: Rewrite, own: Fit & { cut: Cut }, others: CutFix[]): boolean {
  const remedy = remedyOf(own.cut);
  const remedies = others.flatMap(({ cuts }) => cuts.map(remedyOf));
  if (remedy.length > 0 && remedies.some((other) => other.join() === remedy.join())) return true;
  const calls = leavesOf(rewrite.after).filter(({ isMethodName }) => isMethodName);
  const isSwap = rewrite.after.length === 1 && calls.length === 1 && remedy.length <= 2;
  const wordsIn = (names: string[]): string[] =>
    names
      .flatMap((name) => wordsOf(simpleName(name)))
      .map((word) => word.toLowerCase())
      .filter((word) => !PLAIN_WORD.test(word));
  const isRelated = wordsIn(remedies.flat()).some((word) => wordsIn(remedy).includes(word));
  return isSwap && isRelated && !keepsOtherCalls(rewrite, own);
}

/** With one example, a call that merely stands near the fault cannot be told from a part of the edit. */
function keepsOtherCalls({ before, after }: Rewrite, { example, match }: Fit): boolean {
  const kept = new Set(leavesOf(after).map(({ key }) => key));
  return leavesOf(before).some(
    (leaf) => leaf.isMethodName && kept.has(leaf.key) && match.places.get(leaf)?.start !== example.anchor,
  );
}

/** What was added to calls of one name, such as a level to a call named after it, may not suit another. */
function mayDependOnName({ before, after }: Rewrite, reproduced: Fit[]): boolean {
  const old = leavesOf(before);
  const addsMember = leavesOf(after).some(
    ({ node, key, isMethodName }) =>
      (isMethodName || node?.role === "field") && !key.includes("$") && !old.some((leaf) => leaf.key === key),
  );
  const isAlwaysOne = (hole: string): boolean =>
    distinct(reproduced.map(({ match }) => match.holes.get(hole)?.[0]?.key)).length === 1;
  return addsMember && old.some((leaf) => leaf.isMethodName && holeOf(leaf) && isAlwaysOne(leaf.text));
}

/** Token for token, but for the names of new variables. */
function reproduces(rewrite: Rewrite, match: Match, cut: Cut): boolean {
  const { terms } = match;
  if (terms[0]?.start !== cut.before[0]?.start || terms.at(-1)?.end !== cut.before.at(-1)?.end) return false;
  return unspaced(wordsMade(rewrite, match, cut).join("")) === unspaced(wordsOfFix(cut).join(""));
}

/** Whether the fix has every word that the template would write, in whatever order and with whatever else. */
function doesAsMuch(rewrite: Rewrite, { example, match }: Fit): boolean {
  return example.cuts.some((cut) => {
    const words = new Set(wordsOfFix(cut));
    return wordsMade(rewrite, match, cut).every((word) => PUNCTUATION.test(word) || words.has(word));
  });
}

/** A fix that also takes away another call on the same object is of another shape. */
function replacesMore({ example, match: { terms, holes } }: Fit): boolean {
  const objects = [...holes.values()].map(keyOf);
  return example.cuts.some(({ before, after }) => {
    const kept = new Set(leavesOf(after).map(({ key }) => key));
    return before
      .flatMap(({ all }) => all)
      .filter(({ type, start }) => type === "method_invocation" && !terms.some((term) => term.holds(start)))
      .some(({ parts: [object, , name] }) => objects.includes(object?.key ?? "") && !kept.has(name?.key ?? ""));
  });
}

/** An array and a collection, say, are two shapes that are written alike. */
function differsInTypes(rewrite: Rewrite, own: Fit, other: Fit): boolean {
  const resolves = (fit: Fit): boolean => {
    const trial = trialAt(rewrite, fit);
    return !!trial && !callsResolve(trial);
  };
  return !resolves(other) && resolves(own);
}

function wordsMade({ after }: Rewrite, match: Match, cut: Cut): string[] {
  const { terms, holes } = match;
  const wordsIn = (filling: Term[]): string[] => leavesOf(filling).map((leaf) => wordFor(leaf, cut));
  const words = leavesToWrite(after, match).flatMap((leaf) => {
    const [filling, wish] = [holes.get(holeOf(leaf) ?? ""), formatHoleOf(leaf)];
    const format = wish && formatOf(holes.get(wish.hole)?.[0], wish.placeholder);
    if (filling) return wordsIn(filling);
    if (format) return [wholeLiteral(format), ...format.operands.flatMap((operand) => [",", ...wordsIn([operand])])];
    if (leaf.text === CAUGHT) return caughtAround(terms[0]?.node)?.text ?? CAUGHT;
    return composedName(leaf, holes) ?? leaf.key;
  });
  return words.map(comparable);
}

function wordsOfFix(cut: Cut): string[] {
  return leavesOf(cut.after).map((leaf) => comparable(wordFor(leaf, cut)));
}

/** A project's own class may have moved between one example and the next. */
function comparable(word: string): string {
  if (/^\$\w+$/.test(word)) return "$";
  return /^[a-z][\w.]*\.[A-Z]\w*$/.test(word) && !typeFacts(word) ? simpleName(word) : word;
}

/** The words that a fix brings in, whatever its shape and its variables. */
function remedyOf(cut: Cut): string[] {
  return distinct(addedBy(cut).filter((word) => !PUNCTUATION.test(word))).sort();
}

function addedBy(cut: Cut): string[] {
  const left = leavesOf(cut.before).map(({ key }) => key);
  const formats = formattingsIn(cut).map(({ run }) => run[0]);
  return leavesOf(cut.after).flatMap((leaf) => {
    const at = left.indexOf(leaf.key);
    if (at >= 0) left.splice(at, 1);
    if (at >= 0) return [];
    if (formats.includes(leaf)) return "format";
    if (leaf.type !== "identifier" || !leaf.isExpression) return leaf.key;
    return leaf.text === CAUGHT || leaf.text === caughtAround(leaf.node)?.text ? "caught" : [];
  });
}

function leavesOf(terms: readonly Term[]): Term[] {
  return terms.flatMap(({ leaves }) => leaves);
}
