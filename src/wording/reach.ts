// What a proposal says about the repository's own code.

import { aFewOf, type Reach } from "../feedback/reach.js";
import { percent } from "../feedback/votes.js";
import type { QuotedPlace } from "../survey/survey.js";
import { inlineCode, link, plural } from "./markdown.js";

export interface ShownReach extends Reach {
  urlOf: (place: QuotedPlace) => string;
}

/** For example "3 of its 40 findings (8%)". Plain text too. */
export function vanishingShare({ vanishing, flaggedBefore }: Reach): string {
  const share = percent(vanishing.length / (flaggedBefore || 1));
  return `${vanishing.length} of its ${plural(flaggedBefore, "finding")} (${share})`;
}

export function vanishingOnBranch(reach: ShownReach | undefined): string {
  if (!reach) return "Precedent could not try the change on the default branch within its limits.";
  if (reach.flaggedBefore === 0) return `${whereOf(reach)}, the rule flags nothing now.`;
  const count = `${whereOf(reach)}, the rule would lose ${vanishingShare(reach)}`;
  return reach.vanishing.length > 0 ? sample(`${count}, such as:`, reach.vanishing, reach) : `${count}.`;
}

export function flaggedOnBranch(reach: ShownReach): string[] {
  const { flagged, spared } = reach;
  return [
    "### What it would flag",
    `${whereOf(reach)}, it flags ${plural(flagged.length, "place")} and spares ${spared.length}.`,
    sample("It flags:", flagged, reach),
    sample("It spares:", spared, reach),
    "Reviews comment only on what a pull request adds. `precedent check` on this branch lists every finding.",
  ];
}

function whereOf({ isWhole }: Reach): string {
  return isWhole ? "On the default branch" : "In a sample of the default branch";
}

function sample(introduction: string, places: QuotedPlace[], { urlOf }: ShownReach): string {
  const items = aFewOf(places).map((place) => {
    const name = inlineCode(`${place.file.slice(place.file.lastIndexOf("/") + 1)}:${place.line}`);
    return `- ${link(name, urlOf(place))} ${inlineCode(place.code.slice(0, 100))}`;
  });
  return items.length === 0 ? "" : [introduction, ...items].join("\n");
}
