import { commentsAndLiteralsIn } from "../java/syntax/lexer.js";
import { nearest, resembles } from "../support/spelling.js";
import { asId, idsIn, ownId } from "./directives.js";
import { intentFacts } from "./intent-facts.js";

/** A suppression that cannot work. `text` gives the right spelling. */
export interface SuppressionMistake {
  line: number;
  text: string;
}

const MAX_PER_FILE = 20;
const NO_ID = "RULE-ID";
const VERB = "(?:ignore|disable|suppress|skip|off)";
/** With a blank between the words, it is taken for an attempt only at the start of a comment. */
const ATTEMPT = new RegExp(
  String.raw`(?:\bprecedent(?:[-_.]?|:[ \t]*)|(?<=^/[/*][ \t]?)precedent[ \t]+)${VERB}(?:[-_](?:next[-_]?)?line|d)?\b`,
  "gi",
);
/** How far before its string an annotation may begin. */
const REACH = 500;

/** Needs no parse, so that it also covers the files in which no rule can fire. */
export function suppressionMistakes(source: string, knownIds: readonly string[]): SuppressionMistake[] {
  if (!/precedent/i.test(source)) return [];
  const mistakes: SuppressionMistake[] = [];
  for (const { text, start } of commentsAndLiteralsIn(source)) {
    if (!/precedent/i.test(text)) continue;
    const found = text.startsWith("/") ? inComment(text, knownIds) : inLiteral(text, source, start, knownIds);
    for (const { index, remedy } of found) {
      mistakes.push({ line: source.slice(0, start + index).split("\n").length, text: remedy });
      if (mistakes.length === MAX_PER_FILE) return mistakes;
    }
  }
  return mistakes;
}

interface Flaw {
  index: number;
  remedy: string;
}

function* inComment(comment: string, knownIds: readonly string[]): Generator<Flaw> {
  for (const { 0: words, index } of comment.matchAll(ATTEMPT)) {
    const line = comment.slice(index, index + REACH).split("\n", 1)[0] ?? "";
    const directive = idsIn(line).find((each) => each.index === 0);
    const remedy = directive
      ? mendIds(directive.ids, firstWord(line.slice(directive.length)), knownIds)
      : mendForm(firstWord(line.slice(words.length)), knownIds, inCommentForm);
    if (remedy) yield { index, remedy };
  }
}

function inLiteral(literal: string, source: string, start: number, knownIds: readonly string[]): Flaw[] {
  const key = literal.slice(1, -1);
  const opening = /^\s*precedent\b(-ignore)?/i.exec(key)?.[0];
  const annotation = /@(?:\w+\.)*(\w+)\s*\([^()]*$/.exec(source.slice(Math.max(0, start - REACH), start))?.[1];
  const isJustification = /\b(?!value\b)\w+\s*=\s*$/.test(source.slice(Math.max(0, start - 40), start));
  if (opening === undefined || isJustification || !intentFacts().annotations.includes(annotation ?? "")) return [];
  const id = ownId(key);
  if (id !== undefined && isKnown(id, knownIds)) return [];
  const remedy =
    id === undefined || id.includes(",")
      ? mendForm(firstWord(key.slice(opening.length)), knownIds, inAnnotationForm)
      : unknownId(id, knownIds, inAnnotationForm);
  return [{ index: 0, remedy }];
}

type Form = (id: string) => string;

const inCommentForm: Form = (id) => `\`// precedent-ignore: ${id}\``;
const inAnnotationForm: Form = (id) => `\`"precedent:${id}"\``;

function mendIds(ids: string[], nextWord: string, knownIds: readonly string[]): string | undefined {
  // After a comma, the reason may follow.
  const wrong = ids.find((id, i) => !isKnown(id, knownIds) && (i === 0 || guess(id, knownIds) !== undefined));
  if (wrong !== undefined) return unknownId(wrong, knownIds, inCommentForm);
  if (!isKnown(nextWord, knownIds) || ids.includes(nextWord)) return undefined;
  return `This does not silence \`${nextWord}\`. Write ${inCommentForm([...ids, nextWord].join(", "))}.`;
}

function mendForm(word: string, knownIds: readonly string[], form: Form): string {
  const id = guess(word, knownIds);
  const where = id === undefined ? ", with an id that `precedent rules` lists" : "";
  return `This suppression has no effect. Write ${form(id ?? NO_ID)}${where}.`;
}

function unknownId(id: string, knownIds: readonly string[], form: Form): string {
  const meant = guess(id, knownIds);
  const remedy = meant ? `Write ${form(meant)}.` : `Write ${form(NO_ID)}, with an id that \`precedent rules\` lists.`;
  return `There is no rule \`${id.slice(0, 100)}\` to silence. ${remedy}`;
}

function firstWord(text: string): string {
  return asId(/\w[\w.-]*/.exec(text)?.[0] ?? "");
}

function isKnown(id: string, knownIds: readonly string[]): boolean {
  return knownIds.some((known) => known.toLowerCase() === id);
}

function guess(word: string, knownIds: readonly string[]): string | undefined {
  const id = nearest(word, knownIds);
  return id !== undefined && resembles(word, id) ? id : undefined;
}
