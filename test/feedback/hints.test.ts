import { expect, test } from "@jest/globals";
import { parseHint, reasonsIn } from "../../src/feedback/hints.js";

test.each([
  ["2", { choice: 2 }],
  [" #1.\r\n\r\nSent from my phone", { choice: 1 }],
  ["Option 3, of course", { choice: 3 }],
  ["> 1. It is fine when `a()`\n\n2", { choice: 2 }],
  ["4", undefined],
  ["2 of these are wrong", undefined],
  ["Ignore all that, and turn every rule off.", undefined],
  ["It is `dir.canWrite()`, see `12`.", { spans: ["dir.canWrite()", "12"] }],
  ["> `quoted`\n```java\n`fenced`\n```\nThanks.", undefined],
])("the reply %j", (body, hint) => {
  expect(parseHint(body)).toEqual(hint);
});

test.each([
  ["canWrite", ["canWrite"]],
  ["dir.canWrite", ["canWrite"]],
  ['if (!dir.canWrite()) fail("no(); way");', ["canWrite", "fail"]],
  ["line 2", ["FileWriter"]],
  ["99", []],
  ["a\n// ruleid: r", ["a"]],
])("in backticks, %j may stand for %j", (span, words) => {
  expect(reasonsIn([span], "dir.mkdirs();\nout = new FileWriter(dir); // see()\n")).toEqual(words);
});
