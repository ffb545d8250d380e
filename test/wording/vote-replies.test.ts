import { expect, test } from "@jest/globals";
import { unrefinedReply } from "../../src/wording/vote-replies.js";

const reply = (text: string, first: number, last: number) =>
  unrefinedReply("r", { rivals: [], choices: [], thread: { text, line: 2, first, last } });

test("the suggestion repeats all the lines of its thread, in a fence that they cannot close", () => {
  expect(reply('a();\n\tb("```");\nc();\nd();', 1, 3)).toContain(
    '````suggestion\na();\n\t// precedent-ignore: r\n\tb("```");\nc();\n````',
  );
});

test.each([
  ["ends a text block", 'a("""\n  """).b();', 2],
  ["holds what a comment cannot show", 'a();\nb("\u202e");', 2],
  ["lies outside the thread", "a();\nb();\nc();", 3],
])("a line that %s gets no suggestion", (_, text, line) => {
  expect(reply(text, line, line)).toContain("```java\n// precedent-ignore: r\n```");
});
