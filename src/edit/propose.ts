import type { JavaFile, JavaMethod } from "../java/file.js";
import type { EditTemplate } from "../rule/learned-file.js";
import { adapted } from "./assumed.js";
import { trialOf } from "./attempt.js";
import { callsAreAllowed } from "./checks/access.js";
import { exceptionsAreHandled, handlersStayReachable } from "./checks/exceptions.js";
import { cleanUpComesLast, effectsStayTheSame, statementsStayReachable } from "./checks/flow.js";
import { arraysStaySpread, formatsPrintAlike } from "./checks/formats.js";
import { failureIsNoSignal, handlerIsOutsideLoops, nothingTriesAgain } from "./checks/handlers.js";
import { readingsOf } from "./checks/readings.js";
import { usesSuitTheNewType } from "./checks/retyped.js";
import type { Check, EditTrial } from "./checks/trial.js";
import { callsResolve, nullStaysHarmless, resultKeepsItsType, valuesFitTheirVariables } from "./checks/types.js";
import { commentsSurvive, finalsStayFinal, namesKeepTheirMeaning, resourcesStayInside } from "./checks/variables.js";
import { javaLevelOf, librariesOf } from "./needs.js";
import { matchesAround, rewriteOf } from "./pattern.js";
import type { Splice } from "./render.js";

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
  nothingTriesAgain,
  failureIsNoSignal,
  cleanUpComesLast,
  namesKeepTheirMeaning,
  finalsStayFinal,
  nullStaysHarmless,
  formatsPrintAlike,
  arraysStaySpread,
  callsResolve,
  callsAreAllowed,
  resultKeepsItsType,
  valuesFitTheirVariables,
  usesSuitTheNewType,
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
  for (const rewrite of templates.flatMap((template) => rewriteOf(adapted(template, file)) ?? [])) {
    for (const match of matchesAround(rewrite.before, file, anchor)) {
      if (++trials > MAX_TRIALS) return;
      const trial = trialOf(rewrite, match, file, anchor);
      const doubt = trial ? doubtAbout(trial) : "the edited code would not parse as it is meant";
      if (doubt) onDoubt?.(doubt);
      if (doubt || !trial) continue;
      const { moved, start, end, text, qualified } = trial.rendering;
      const home = moved.find(({ terms }) => terms.some((term) => term.holds(anchor)));
      const anchorIsNow = home && home.to.start + anchor - (home.terms[0]?.start ?? 0);
      yield {
        start,
        end,
        text,
        qualified,
        method: trial.edited.method,
        anchorIsNow,
        java: javaLevelOf(trial),
        foreign: librariesOf(trial),
      };
    }
  }
}

function doubtAbout(trial: EditTrial): string | undefined {
  for (const reading of readingsOf(trial)) {
    for (const check of CHECKS) {
      const doubt = check(reading);
      if (doubt) return doubt;
    }
  }
  return undefined;
}
