import { JavaFile, type JavaMethod } from "../java/file.js";
import { SourceTree } from "../java/syntax/source-tree.js";
import { withoutParentheses } from "../java/syntax/syntax.js";
import type { EditTemplate } from "../rule/learned-file.js";
import { spliced } from "./apply.js";
import { exceptionsAreHandled, handlersStayReachable } from "./checks/exceptions.js";
import { cleanUpComesLast, effectsStayTheSame, handlerIsOutsideLoops, statementsStayReachable } from "./checks/flow.js";
import { type Check, nodesAt, type EditTrial, Version } from "./checks/trial.js";
import { callsResolve, nullStaysHarmless, resultKeepsItsType, valuesFitTheirVariables } from "./checks/types.js";
import { commentsSurvive, finalsStayFinal, namesKeepTheirMeaning, resourcesStayInside } from "./checks/variables.js";
import { javaLevelOf, librariesOf } from "./needs.js";
import { holeOf, type Match, matchesAround, type Rewrite, rewriteOf } from "./pattern.js";
import { render, type Splice } from "./render.js";

/** An edit that passed every check that needs no rule. */
export interface ProposedEdit extends Splice {
  /** As the edit leaves it. */
  method: JavaMethod;
  /** Where the fault's code is then, if it is in a hole that begins on its line. */
  anchorIsNow: number | undefined;
  /** The oldest Java that has all that it uses. */
  java: number;
  /** The classes that it names which are neither Java's nor the repository's, nor of a library that the file uses. */
  foreign: string[];
}

const CHECKS: Check[] = [
  commentsSurvive,
  effectsStayTheSame,
  statementsStayReachable,
  handlerIsOutsideLoops,
  cleanUpComesLast,
  namesKeepTheirMeaning,
  finalsStayFinal,
  nullStaysHarmless,
  callsResolve,
  resultKeepsItsType,
  valuesFitTheirVariables,
  resourcesStayInside,
  exceptionsAreHandled,
  handlersStayReachable,
];
const MAX_TRIALS = 40;

/** The edits for the fault at an offset, best first. `onDoubt` hears why one that matched is withheld. */
export function* proposeEdits(
  templates: readonly EditTemplate[],
  file: JavaFile,
  anchor: number,
  onDoubt?: (reason: string) => void,
): Generator<ProposedEdit> {
  let trials = 0;
  for (const rewrite of templates.flatMap((template) => rewriteOf(template) ?? [])) {
    for (const match of matchesAround(rewrite.before, file, anchor)) {
      if (++trials > MAX_TRIALS) return;
      const trial = trialOf(rewrite, match, file, anchor);
      const doubt = trial
        ? CHECKS.reduce<string | undefined>((found, check) => found ?? check(trial), undefined)
        : "the edited code would not parse as it is meant";
      if (doubt) onDoubt?.(doubt);
      if (doubt || !trial) continue;
      const { moved, ...splice } = trial.rendering;
      const home = moved.find(({ terms }) => terms.some((term) => term.holds(anchor)));
      const anchorIsNow = home && home.to.start + anchor - (home.terms[0]?.start ?? 0);
      yield {
        ...splice,
        method: trial.edited.method,
        anchorIsNow,
        java: javaLevelOf(trial),
        foreign: librariesOf(trial),
      };
    }
  }
}

/** A template that reorders or repeats code even in its own examples would never be offered. */
export function keepsEffects(template: EditTemplate, file: JavaFile, anchor: number): boolean {
  const rewrite = rewriteOf(template);
  if (!rewrite) return false;
  return [...matchesAround(rewrite.before, file, anchor)].slice(0, MAX_TRIALS).some((match) => {
    const trial = trialOf(rewrite, match, file, anchor);
    return trial && !effectsStayTheSame(trial);
  });
}

/** Undefined unless the edited code parses, with each hole and the whole as the nodes that they were meant to be. */
function trialOf(rewrite: Rewrite, match: Match, file: JavaFile, anchor: number): EditTrial | undefined {
  const rendering = render(rewrite, match);
  const method = file.methodAt(anchor);
  if (!rendering || !method) return undefined;
  const editedFile = new JavaFile(SourceTree.ofDeclarations(spliced(file.text, rendering)), file.neighbours);
  const editedMethod = editedFile.methodAt(rendering.start);
  if (editedMethod?.start !== method.start || editedMethod.syntaxErrorLine !== undefined) return undefined;
  if (editedMethod.end - method.end !== editedFile.text.length - file.text.length) return undefined;

  const [first, ...rest] = nodesAt(editedFile, {
    start: rendering.start,
    end: rendering.start + rendering.text.length,
  });
  const filled = rendering.moved.map(({ hole, to }) => ({ name: hole, nodes: nodesAt(editedFile, to) }));
  const [oldFirst, ...oldRest] = match.terms.flatMap(({ node }) => node ?? []);
  if (!first || !oldFirst || filled.some(({ nodes }) => nodes.length === 0)) return undefined;
  const matched = [...match.places].flatMap(([leaf, place]) => {
    const name = holeOf(leaf);
    return name && place.start < place.end ? { name, nodes: nodesAt(file, place) } : [];
  });
  return {
    old: new Version(file, method, [oldFirst, ...oldRest], matched),
    edited: new Version(editedFile, editedMethod, [withoutParentheses(first), ...rest], filled),
    rendering,
  };
}
