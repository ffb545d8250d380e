// What `learn` says about a rule, so that a person can judge it before it is merged.

import { join } from "node:path";
import type { QuotedPlace, Trial } from "../../survey/survey.js";
import { describeAsCode } from "../../rule/describe.js";
import { EXAMPLES_FOLDER } from "../../rulebook/layout.js";
import { plural } from "../../wording/markdown.js";
import { pathFrom } from "../workspace.js";
import type { LearnedFolder } from "./learn-folder.js";

const SHOWN_PLACES = 3;

export function accountOf({ id, rule, trial, root = "." }: LearnedFolder): string {
  const sections = [describeAsCode(rule.formula).trimEnd(), ...(trial ? describeTrial(id, trial, root) : [])];
  return sections.join("\n\n").replace(/^(?=.)/gm, "  ");
}

/** What the learner passed over. */
export function warningsOf(folder: string, { notes, leftOut }: LearnedFolder): string[] {
  const within = (name: string, line: number | undefined): string =>
    `${join(folder, EXAMPLES_FOLDER, name)}:${line ?? 1}`;
  return [
    ...notes.map(({ path, line, problem }) => `warning: ${within(path, line)}: ${problem}`),
    ...leftOut.map(
      ({ file, line }) =>
        `warning: ${within(file, line)}: this fix is of another kind than the rest, and was left out. Remove the pair, or start another rule.`,
    ),
  ];
}

function describeTrial(id: string, { flagged, spared, files, dispute }: Trial, root: string): string[] {
  const where = ({ file, line }: QuotedPlace): string => `${pathFrom(".", join(root, file))}:${line}`;
  const listed = (verb: string, places: QuotedPlace[]): string[] => {
    const step = Math.max(1, Math.floor(places.length / SHOWN_PLACES));
    const shown = places.filter((_, i) => i % step === 0).slice(0, SHOWN_PLACES);
    return shown.map((place) => `  ${verb} ${where(place)}: ${place.code}`);
  };
  const scope =
    files.read < files.all ? `In ${files.read} of the ${files.all} files that could hold one,` : "In this repository";
  const counts = `${scope} it flags ${plural(flagged.length, "place")} and spares ${spared.length}.`;
  const sections = [[counts, ...listed("flags ", flagged), ...listed("spares", spared)].join("\n")];
  if (!dispute) return sections;
  const { place, isFlagged } = dispute;
  const remedy = isFlagged
    ? `If that code is fine, run: precedent refine ${id} --ok ${where(place)}`
    : `If that is a fault, copy its method into the examples with \`// ruleid: ${id}\` above the line, and learn again.`;
  const rival = `Another rule fits the examples nearly as well, and ${isFlagged ? "spares" : "flags"} ${where(place)}: ${place.code}`;
  return [...sections, `${rival}\n${remedy}`];
}
