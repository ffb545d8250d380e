import type { JavaFile } from "../java/file.js";
import type { Syntax } from "../java/syntax/syntax.js";
import type { AppliedRule } from "./analyzer.js";
import { annotationsOn, idsIn, ownId } from "./directives.js";
import { intentFacts } from "./intent-facts.js";

const KEYS = String.raw`[ \t]+([\w.:]+(?:[ \t]*,[ \t]*[\w.:]+)*)`;

/**
 * Whether a comment or an annotation, Precedent's or another tool's, silences a rule at an anchor. A comment
 * counts on the anchor's line and above it, and likewise for the first line of a statement that spans several.
 */
export function isSuppressed(file: JavaFile, rule: AppliedRule, anchor: number, statementStart: number): boolean {
  const [id, offsets, path] = [rule.id.toLowerCase(), [anchor, statementStart], file.pathTo(anchor)];
  if (offsets.some((offset) => idsInComments(file, offset).includes(id))) return true;
  const keys = [...annotatedKeys(path), ...directedKeys(file, offsets, path), ...markedKeys(file, offsets)];
  return keys.some((key) => (ownId(key) ?? key.toLowerCase()) === id || covers(key, rule.suppressedBy ?? []));
}

/** Where the fault lies in how a field is declared, other tools report the declaration, and are silenced there. */
export function isSuppressedAtField(file: JavaFile, rule: AppliedRule, anchor: number): boolean {
  const isAboutField = rule.formula.alternatives.some(({ pre }) =>
    Object.values(pre.nodes).some(({ label, modifiers }) => modifiers && !label),
  );
  const receiver = isAboutField ? file.pathTo(anchor).at(-2)?.field("object") : undefined;
  if (!receiver) return false;
  const path = receiver.text.split(".");
  const name = path.pop() ?? "";
  const named = path.length > 0 ? file.scope.resolvePath(path, receiver)?.source : undefined;
  const owner = named ?? file.scope.classesAround(receiver).find((each) => each.fieldDeclaration(name));
  const declaration = owner?.fieldDeclaration(name)?.syntax;
  return !!owner && !!declaration && isSuppressed(owner.scope.file, rule, declaration.end - 1, declaration.start);
}

/** A key also stands for those that continue it, as `PMD` does for `PMD.CheckSkipResult`. */
function covers(written: string, ruleKeys: string[]): boolean {
  const key = normalised(written);
  const isCovered = (known: string): boolean => known.startsWith(key) && /^([._]|$)/.test(known.slice(key.length));
  return key === intentFacts().everyRule || ruleKeys.map(normalised).some(isCovered);
}

function normalised(key: string): string {
  const text = key.trim().toLowerCase();
  const [old = "", current = ""] =
    Object.entries(intentFacts().keyPrefixes).find(([prefix]) => text.startsWith(prefix)) ?? [];
  return current + text.slice(old.length);
}

function idsInComments(file: JavaFile, offset: number): string[] {
  const { start, text } = lineWithCommentsAbove(file.text, offset);
  return idsIn(text).flatMap(({ ids, index }) => (file.commentAt(start + index) === undefined ? [] : ids));
}

/** Not those of a `justification`. */
function annotatedKeys(path: Syntax[]): string[] {
  return annotationsOn(path, intentFacts().annotations)
    .flatMap((annotation) => annotation.field("arguments")?.children ?? [])
    .filter((argument) => (argument.field("key")?.text ?? "value") === "value")
    .flatMap((argument) => argument.descendants())
    .filter(({ type }) => type === "string_literal")
    .map(({ text }) => text.slice(1, -1));
}

/** From `//noinspection` above the nearest statement, and from `@noinspection` in the Javadoc of a declaration. */
function directedKeys(file: JavaFile, offsets: number[], path: Syntax[]): string[] {
  const word = intentFacts().commentDirective;
  if (!file.text.includes(word)) return [];
  const statement = path.findLast(({ type }) => type.endsWith("_statement"));
  const keysAbove = (offset: number, opening: string): string[] => {
    const { start, text } = lineWithCommentsAbove(file.text, offset);
    return [...text.matchAll(new RegExp(opening + word + KEYS, "g"))]
      .filter(({ index }) => file.commentAt(start + index) !== undefined)
      .flatMap(({ 1: keys = "" }) => keys.split(","));
  };
  return [
    ...[...offsets, ...(statement ? [statement.start] : [])].flatMap((offset) => keysAbove(offset, "\\b")),
    ...path.filter(({ type }) => type.endsWith("_declaration")).flatMap(({ start }) => keysAbove(start, "@")),
  ];
}

/** A mark such as `NOSONAR` speaks for its own line only. */
function markedKeys(file: JavaFile, offsets: number[]): string[] {
  return offsets.flatMap((offset) => {
    const { start, text } = lineAt(file.text, offset);
    return Object.entries(intentFacts().lineMarks).flatMap(([mark, key]) => {
      const index = text.lastIndexOf(mark);
      return index >= 0 && file.commentAt(start + index) !== undefined ? key : [];
    });
  });
}

interface Excerpt {
  start: number;
  text: string;
}

function lineAt(text: string, offset: number): Excerpt {
  const [start, end] = [text.lastIndexOf("\n", offset) + 1, text.indexOf("\n", offset)];
  return { start, text: text.slice(start, end < 0 ? undefined : end) };
}

/** A comment that trails code belongs to that code, so only lines that hold nothing else are taken in. */
function lineWithCommentsAbove(text: string, offset: number): Excerpt {
  const line = lineAt(text, offset);
  let { start } = line;
  while (start > 1) {
    const previous = text.lastIndexOf("\n", start - 2) + 1;
    if (!/^\s*(\/\/|(\/\*|\*(\s|$|(?=\/)))(?!.*\*\/\s*\S))/.test(text.slice(previous, start - 1))) break;
    start = previous;
  }
  return { start, text: text.slice(start, line.start) + line.text };
}
