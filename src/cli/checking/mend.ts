import type { Site } from "../../analysis/site.js";
import { isOfExpression, withEdits } from "../../edit/apply.js";

export interface Mended {
  original: string;
  text: string;
  /** How many edits it took. */
  edits: number;
}

/** Ends the fixing where two rules undo each other's edits. */
const MAX_ROUNDS = 100;

/**
 * Applies every checked edit. Each was checked alone, so a round takes those that cannot affect each other, and the next
 * looks at the file again. `analyze` gives the sites with their edits.
 */
export async function mend<Analysis extends { sites: Site[] }>(
  original: string,
  first: Analysis,
  analyze: (text: string) => Promise<Analysis>,
): Promise<{ analysis: Analysis; mended?: Mended }> {
  let [text, analysis, edits] = [original, first, 0];
  const seen = new Set([original]);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const chosen: Site[] = [];
    for (const site of analysis.sites)
      if (site.fix && chosen.every((other) => areApart(site, other))) chosen.push(site);
    if (chosen.length === 0) break;
    text = withEdits(
      text,
      chosen.flatMap(({ fix }) => fix?.splice ?? []),
    );
    if (seen.has(text)) return { analysis: first };
    seen.add(text);
    edits += chosen.length;
    analysis = await analyze(text);
  }
  return { analysis, ...(edits > 0 && { mended: { original, text, edits } }) };
}

function areApart(a: Site, b: Site): boolean {
  if (a.method.endLine < b.method.startLine || b.method.endLine < a.method.startLine) return true;
  const [one, other] = [a.fix?.splice, b.fix?.splice];
  return !!one && !!other && [one, other].every(isOfExpression) && (one.end < other.start || other.end < one.start);
}
