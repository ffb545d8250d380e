import type { ExampleFile } from "../rule/learned-file.js";
import { distinct } from "../support/collections.js";
import { type Fix, readExamples } from "./examples/examples.js";
import { anchorings } from "./search/anchors.js";

const MAX_GUESSES = 3;

/**
 * A commit changes many methods, and its fix is what the other commits did too. Gives a few guesses at that, best
 * first, each as the "before" files that show it. Throws NoRule if the commits have nothing in common.
 */
export async function commonFixes(id: string, own: ExampleFile[], commits: ExampleFile[][]): Promise<string[][]> {
  const read = await readExamples(id, [own]);
  const methods: Fix[][] = [];
  for (const files of commits) methods.push((await readExamples(id, [files])).fixes);
  const wholes = methods.flatMap((fixes) =>
    fixes.slice(0, 1).map((first) => ({ ...first, changes: fixes.flatMap(({ changes }) => changes) })),
  );
  const guesses = anchorings({ ...read, fixes: [...read.fixes, ...wholes] }).slice(0, MAX_GUESSES);
  return guesses.map(({ violating }) => {
    const shown = methods
      .flat()
      .filter(({ changes }) => violating.some(({ change }) => change && changes.includes(change)));
    return distinct(shown.map(({ before }) => before));
  });
}
