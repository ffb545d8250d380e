import { expect, test } from "@jest/globals";
import { fallbackFor } from "../../src/feedback/fallback.js";

const votes = { useful: 0, notUseful: 1, notSure: 0 };
const disliked = (path: string, isUnexplained = true) => ({ path, isUnexplained, everyone: votes, writers: votes });
const REPOSITORY = ["app/A", "app/B", "app/C", "tools/db/D"];
const IN_TOOLS = ["tools/db/a/A", "tools/db/B", "tools/db/C"];

test.each([
  ["two votes", ["a/A", "b/B"], [], undefined],
  ["three votes", ["a/A", "b/B", "C"], [], { kind: "unwanted" }],
  ["three votes and a 👍", ["a/A", "b/B", "C"], ["d/D"], undefined],
  ["three in a folder", IN_TOOLS, [], { kind: "folder", folder: "tools/db/" }],
  ["those, a 👍 and a 👎 elsewhere", [...IN_TOOLS, "app/A"], ["app/B"], { kind: "folder", folder: "tools/db/" }],
  ["those, and a 👍 there", IN_TOOLS, ["tools/db/D"], undefined],
  ["those, and three elsewhere", [...IN_TOOLS, "a/A", "b/B", "C"], [], { kind: "unwanted" }],
  ["three in the folder that has most of the code", ["app/A", "app/B", "app/C"], [], { kind: "unwanted" }],
])("%s", (_, paths, liked, expected) => {
  const fallback = fallbackFor(
    paths.map((path) => disliked(path)),
    liked,
    REPOSITORY,
  );
  expect(fallback).toEqual(expected && expect.objectContaining(expected));
});

test("votes that a refinement answers call for no change to the settings", () => {
  expect(
    fallbackFor(
      IN_TOOLS.map((path) => disliked(path, false)),
      [],
      REPOSITORY,
    ),
  ).toBeUndefined();
});
