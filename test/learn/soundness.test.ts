import fc from "fast-check";
import { NoRule } from "../../src/learn/errors.js";
import { flaggedLines, inClass, learn } from "../support/engine.js";
import { methodBody } from "../support/random-java.js";

const VIOLATING = ["%", "if (b.isFile()) { % }", "a.setReadable(true); %"];
const CONFORMING = [
  "if (a.isFile()) { % }",
  "if (a.length() > 0) return; %",
  "% if (a.isHidden()) log(a);",
  "try { % } catch (RuntimeException e) { log(e); }",
  "boolean done = % log(done);",
  "%",
];

/** The marked call is always on line 3. */
const example = (marker, frames) =>
  fc
    .tuple(methodBody, fc.constantFrom(...frames), methodBody)
    .map(
      ([before, frame, after]) =>
        `void m(File a, File b) { ${before} ${frame.replace("%", `\n// ${marker}: r\na.createNewFile();\n`)} ${after} }`,
    );

test("a returned rule flags every violating and no conforming example", async () => {
  let learned = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(example("ruleid", VIOLATING), { minLength: 1, maxLength: 3 }),
      fc.array(example("ok", CONFORMING), { maxLength: 4 }),
      async (violating, conforming) => {
        const formula = await learn([], [...violating, ...conforming]).catch((error) => {
          if (!(error instanceof NoRule)) throw error;
        });
        if (!formula) return;
        learned++;
        for (const members of violating) expect(await flaggedLines(formula, inClass(members))).toEqual([3]);
        for (const members of conforming) expect(await flaggedLines(formula, inClass(members))).toEqual([]);
      },
    ),
    { seed: 7, numRuns: 60 },
  );
  expect(learned).toBeGreaterThan(35);
});
