// What `refine` prints about a refinement, and about the lack of one.

import { join } from "node:path";
import type { ReasonChoice } from "../../feedback/choices.js";
import { aFewOf, type Reach } from "../../feedback/reach.js";
import type { Refinement } from "../../feedback/refine.js";
import { SETTINGS_PATH } from "../../rulebook/layout.js";
import { vanishingShare } from "../../wording/reach.js";
import { pathFrom } from "../workspace.js";

export function describeLoss(id: string, reach: Reach, root: string): string {
  const where = reach.isWhole ? "In this repository" : "In a sample of this repository";
  if (reach.flaggedBefore === 0) return `${where}, ${id} flags nothing that could disappear.`;
  const shown = aFewOf(reach.vanishing).map(
    ({ file, line, code }) => `  ${pathFrom(".", join(root, file))}:${line}: ${code}`,
  );
  return [`${where}, ${id} loses ${vanishingShare(reach)}${shown.length > 0 ? ", such as:" : "."}`, ...shown].join(
    "\n",
  );
}

export function tooSweeping(id: string): string {
  return (
    `That is much the same as turning ${id} off, so nothing was written. To turn it off, put \`${id}: off\` under ` +
    `\`rules\` in ${SETTINGS_PATH}. To keep one of those findings, name it with --useful. To refine the rule all the same, add --force.`
  );
}

/** `least` is how many explanations make a choice. */
export function describeChoices(choices: Record<string, ReasonChoice[]>, least: number, advice: string): string[] {
  return Object.entries(choices)
    .filter(([, { length }]) => length >= least)
    .map(([key, all]) => {
      const items = all.map(({ reason, words }) => `  ${reason}: ${words}`);
      return [`${key} may be fine because of:`, ...items, advice].join("\n");
    });
}

export function describeRefusal(id: string, { refused, failure, choices }: Refinement, kept: string[]): string {
  if (failure !== undefined) return `${id} cannot be learned as its folder stands. Nothing was written. ${failure}`;
  const open = Object.entries(choices).filter(([key]) => refused.some((each) => each.key === key));
  return [
    ...refused.map(({ key, reason }) => `${key}: no sound refinement of ${id} spares this. ${reason}`),
    ...describeChoices(Object.fromEntries(open), 1, "If one of them is the reason, add --because and its word."),
    ...kept.map((file) => `kept ${file}, to be tried with the next false alarm. Delete it to take the vote back.`),
    `The rule is unchanged. If the code is right as it is, put \`// precedent-ignore: ${id}\` above the line, ` +
      `or list its folder under \`ignore-by-rule\` in ${SETTINGS_PATH}.`,
  ].join("\n");
}
