import * as people from "../../stand-in/actions.js";
import type { Files } from "../../stand-in/git.js";
import { placesOf, useSharedWorld } from "../world.js";

const world = useSharedWorld();
const EXPORT = "src/app/Export.java";
const exporting = (code: string): Files => ({
  [EXPORT]: `package app;\nclass Export extends Job implements Named {\n  void run() {\n    ${code}\n  }\n}\n`,
});
const PROJECT: Files = {
  "src/app/Job.java": "package app; class Job { java.io.InputStream log; }",
  "src/app/Named.java": "package app; interface Named {}",
  ...exporting(""),
};
const BATCH = "POST /graphql";
const BLOB = "GET /repos/{owner}/{repo}/git/blobs/{file_sha}";

/** The requests for content that some work causes. */
async function readsOf(work: () => Promise<unknown>): Promise<string[]> {
  const from = world.github.requests.length;
  await work();
  await world.app.idle();
  return world.github.requests.slice(from).flatMap(({ route }) => ([BATCH, BLOB].includes(route) ? route : []));
}

async function reviewed(base: Files) {
  const repository = world.github.createRepository(base);
  const reads = await readsOf(() => people.openPull(world.github, repository, exporting("log.read(new byte[1]);")));
  // The first is of the settings.
  return { pull: repository.pulls[0], reads: reads.slice(1) };
}

test("other files are read in one batch, and not again for the next push", async () => {
  const { pull, reads } = await reviewed(PROJECT);
  expect([placesOf(pull), reads]).toEqual([[`${EXPORT}:4`], [BLOB, BATCH]]);
  const pushed = await readsOf(() => people.push(world.github, pull, exporting("log.read(new byte[1]); go();")));
  expect(pushed).toEqual([BLOB]);
});

test("a file that the batch garbles is read again by itself", async () => {
  const latin = Buffer.from("package app; class Job { java.io.InputStream log; } // Größe", "latin1");
  const { pull, reads } = await reviewed({ ...PROJECT, "src/app/Job.java": latin });
  expect([placesOf(pull), reads]).toEqual([[`${EXPORT}:4`], [BLOB, BATCH, BLOB]]);
});

test("so are all, if the batch fails", async () => {
  world.github.faults.add({ on: /graphql/, answer: { status: 502 } });
  const { pull, reads } = await reviewed(PROJECT);
  expect([placesOf(pull), reads]).toEqual([[`${EXPORT}:4`], [BLOB, BATCH, BLOB, BLOB]]);
});
