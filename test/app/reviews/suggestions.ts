import { suggestionFigures } from "../../../src/store/suggestions.js";
import * as people from "../../stand-in/actions.js";
import type { Files } from "../../stand-in/git.js";
import type { Pull } from "../../stand-in/model.js";
import { useSharedWorld } from "../world.js";

const world = useSharedWorld();
const PATH = "src/Prices.java";
const SETTINGS = { ".github/precedent.yml": "advice: on" };

const prices = (test = "price < 0") => `import java.util.*;

class Prices {
    void clean(List<Long> prices) {
        Iterator<Long> all = prices.iterator();
        while (all.hasNext()) {
            Long price = all.next();
            if (${test}) {
                all.remove();
            }
        }
    }
}
`;
const boxing = (literal: string) =>
  `class Prices {\n    Long parse() {\n        return new Long(${literal});\n    }\n}\n`;

async function reviewed(head: string, base: Files = {}): Promise<Pull> {
  const pull = await people.openPull(world.github, world.github.createRepository({ ...SETTINGS, ...base }), {
    [PATH]: head,
  });
  await world.app.idle();
  return pull;
}

const figures = (pull: Pull) => world.read((sql) => suggestionFigures(sql, pull.repository.id));

test("a suggestion covers its range, ends the finding, and is counted once it is applied", async () => {
  const pull = await reviewed(prices());
  expect(pull.comments).toMatchObject([{ startLine: 5, line: 11 }]);
  expect(pull.comments[0].body).toContain("\n```suggestion\n        prices.removeIf(price -> price < 0);\n```\n");
  expect(await figures(pull)).toEqual([{ rule: "use-remove-if", suggested: 1, applied: 0 }]);
  await people.applySuggestion(world.github, pull, pull.comments[0]);
  await world.app.idle();
  expect(pull.comments).toMatchObject([{ resolved: true }]);
  expect(await figures(pull)).toEqual([{ rule: "use-remove-if", suggested: 1, applied: 1 }]);
});

test("another fix is not counted as the suggestion", async () => {
  const pull = await reviewed(boxing('"1"'));
  await people.push(world.github, pull, { [PATH]: boxing("1").replace("new Long(1)", "1L") });
  await world.app.idle();
  expect(await figures(pull)).toEqual([{ rule: "replace-long-constructor", suggested: 1, applied: 0 }]);
});

test("code cannot leave its fence", async () => {
  const pull = await reviewed(boxing('"```"'));
  expect(pull.comments[0].body).toContain('\n````suggestion\n        return Long.valueOf("```");\n````\n');
});

test.each<[string, string, Files]>([
  ["reaches beyond the hunk", prices(), { [PATH]: prices().replace("all.remove()", "prices.size()") }],
  ["is in a file with CRLF", prices().replaceAll("\n", "\r\n"), {}],
  ["would have to be altered", boxing('"<!-- precedent:v1 -->"'), {}],
])("an edit that %s is shown as a diff", async (_, head, base) => {
  const [{ body, startLine }] = (await reviewed(head, base)).comments;
  expect(body).toMatch(/A fix for this code, from line \d+:\n\n```diff\n[^]*\n\+ .*(removeIf|valueOf)/);
  expect([body.includes("suggestion"), startLine]).toEqual([false, undefined]);
});

test("a refused suggestion does not cost the review", async () => {
  world.github.faults.add({ on: /POST .*reviews$/, answer: { status: 422, errors: ["Line could not be resolved"] } });
  const pull = await reviewed(prices());
  expect(pull.reviews).toMatchObject([{ body: expect.stringContaining("Precedent found 1 place") }]);
  expect(pull.comments).toMatchObject([{ startLine: undefined, body: expect.stringContaining("```diff") }]);
  expect(await figures(pull)).toEqual([]);
});

test("the Java level of the build file counts", async () => {
  const pull = await reviewed(prices(), { "build.gradle": "sourceCompatibility = JavaVersion.VERSION_1_7" });
  expect(pull.comments[0].body).toContain("How this was fixed in other code");
});
