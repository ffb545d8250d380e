import { JavaFile } from "../java/file.js";
import { commentsAndLiteralsIn } from "../java/syntax/lexer.js";
import { SourceTree } from "../java/syntax/source-tree.js";
import { type Syntax, withoutParentheses } from "../java/syntax/syntax.js";
import { spliced } from "./apply.js";
import { withAssumed } from "./assumed.js";
import { type EditTrial, nodesAt, Version } from "./checks/trial.js";
import { holeOf, type Match, type Rewrite } from "./pattern.js";
import { render, type Rendering } from "./render.js";
import { isInStatementList, isTypeName } from "./term.js";

/** Undefined unless the edited code parses, with each hole and the whole as the nodes that they were meant to be. */
export function trialOf(rewrite: Rewrite, match: Match, file: JavaFile, anchor: number): EditTrial | undefined {
  const rendering = renderWithComments(rewrite, match, file);
  const method = file.methodAt(anchor);
  if (!rendering || !method) return undefined;
  const { start, text, lead, moved } = rendering;
  const neighbours = withAssumed(file.neighbours, rewrite.template.assumes);
  const editedFile = new JavaFile(SourceTree.ofDeclarations(spliced(file.text, rendering)), neighbours);
  const editedMethod = editedFile.methodAt(start + lead);
  if (editedMethod?.start !== method.start || editedMethod.syntaxErrorLine !== undefined) return undefined;
  if (editedMethod.end - method.end !== editedFile.text.length - file.text.length) return undefined;

  const [first, ...rest] = nodesAt(editedFile, { start: start + lead, end: start + text.length });
  const [oldFirst, ...oldRest] = match.terms.flatMap(({ node }) => node ?? []);
  const filled = moved.map(({ hole, to }) => ({ name: hole, nodes: nodesAt(editedFile, to) }));
  const keepsItsKind = ([node]: Syntax[], i: number): boolean =>
    !!node && (moved[i]?.terms[0]?.type === "type") === isTypeName(node, editedFile);
  if (!first || !oldFirst || !filled.every(({ nodes }, i) => keepsItsKind(nodes, i))) return undefined;
  const matched = [...match.places].flatMap(([leaf, place]) => {
    const name = holeOf(leaf);
    if (!name || place.start === place.end) return [];
    // A concatenation that becomes a format counts as its operands.
    const operands = moved.filter(({ hole }) => hole.startsWith(`${name}.`));
    if (operands.length === 0) return { name, nodes: nodesAt(file, place) };
    return operands.map(({ hole, terms }) => ({ name: hole, nodes: terms.flatMap(({ node }) => node ?? []) }));
  });
  return {
    old: new Version(file, method, [oldFirst, ...oldRest], matched),
    edited: new Version(editedFile, editedMethod, [withoutParentheses(first), ...rest], filled),
    rendering,
  };
}

/** The comments of statements that go are put above those that replace them. */
function renderWithComments(rewrite: Rewrite, match: Match, { text }: JavaFile): Rendering | undefined {
  const rendering = render(rewrite, match);
  if (!rendering || !isInStatementList(match.terms[0]?.node)) return rendering;
  const kept = commentsIn(rendering.text);
  const lost = commentsIn(text.slice(rendering.start, rendering.end)).filter((comment) => {
    const at = kept.findIndex((other) => other.replace(/\s+/g, " ") === comment.replace(/\s+/g, " "));
    return at < 0 || kept.splice(at, 1).length === 0;
  });
  const beginsLine = text.slice(text.lastIndexOf("\n", rendering.start) + 1, rendering.start).trim() === "";
  const canMove = lost.length > 0 && beginsLine && !lost.some((comment) => comment.includes("\n"));
  return canMove ? render(rewrite, match, lost) : rendering;
}

function commentsIn(code: string): string[] {
  return [...commentsAndLiteralsIn(code)].flatMap(({ text }) => (text.startsWith("/") ? text.trim() : []));
}
