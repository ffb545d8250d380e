import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { groupBy } from "../src/support/collections.js";

/** About twenty. A folder that has more does several jobs. */
const MAX_FILES = 24;
const EXPORTED_TYPE = /^export (?:abstract )?(?:class|enum|interface|type) (\w+)/gm;

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));

test.each(["src", "test"])("no folder in %s is crowded", (root) => {
  const folders = [...groupBy(filesIn(root), (path) => dirname(path))];
  const crowded = folders.filter(([, files]) => files.length > MAX_FILES);
  expect(crowded.map(([folder, { length }]) => `${folder} has ${length} files`)).toEqual([]);
});

test("no two exported types share a name", () => {
  const types = filesIn("src").flatMap((path) =>
    [...readFileSync(path, "utf8").matchAll(EXPORTED_TYPE)].map(([, name]) => ({ name, path })),
  );
  expect(types).toContainEqual({ name: "InputError", path: join("src", "support", "input-error.ts") });
  expect([...groupBy(types, ({ name }) => name).values()].filter(({ length }) => length > 1)).toEqual([]);
});
