import { suppressionMistakes } from "../../src/analysis/suppression-mistakes.js";

const IDS = ["check-mkdirs", "close-cursor", "Ours"];
const remedies = (code: string): string[] => suppressionMistakes(code, IDS).map(({ text }) => text);

test.each([
  ["// precedent-ignore", "`// precedent-ignore: RULE-ID`"],
  ["// precedent-ignore:", "`// precedent-ignore: RULE-ID`"],
  ["// precedent-ignore: because the write reports it", "There is no rule `because`"],
  ["// precedent-ignore check-mkdirs", "`// precedent-ignore: check-mkdirs`"],
  ["// precedent-ignore: check-mkdir", "`// precedent-ignore: check-mkdirs`"],
  ["// precedent-ignore: mkdirs", "`// precedent-ignore: check-mkdirs`"],
  ["// precedent-ignore: check-mkdirs, close_cursor", "`// precedent-ignore: close-cursor`"],
  ["// precedent-ignore: check-mkdirs close-cursor", "`// precedent-ignore: check-mkdirs, close-cursor`"],
  ["// precedent ignore: check-mkdirs", "`// precedent-ignore: check-mkdirs`"],
  ["/* precedent:ignore check-mkdirs */", "`// precedent-ignore: check-mkdirs`"],
  ["// precedent-disable-next-line check-mkdirs", "`// precedent-ignore: check-mkdirs`"],
  ['@SuppressWarnings("precedent")', '`"precedent:RULE-ID"`'],
  ['@SuppressWarnings({"unused", "precedent:chek-mkdirs"})', '`"precedent:check-mkdirs"`'],
  ['@SuppressWarnings(value = "precedent-ignore: check-mkdirs")', '`"precedent:check-mkdirs"`'],
])("%s is answered with %s", (code, remedy) => {
  expect(remedies(code)).toEqual([expect.stringContaining(remedy)]);
});

test.each([
  "// precedent-ignore: check-mkdirs, because the write reports it",
  "// PRECEDENT-IGNORE: Check-Mkdirs, ours.",
  '@SuppressWarnings("precedent:check-mkdirs")',
  '@SuppressFBWarnings(value = "DM_EXIT", justification = "Precedent agrees")',
  'log("// precedent-ignore"); cite("precedent");',
  "// Without a precedent, ignore the ruling. Rules that are precedent disable the others.",
  "int precedent_ignore;",
])("%s gets no notice", (code) => {
  expect(remedies(code)).toEqual([]);
});

test("a notice names the line within a long comment, and a file gets a bounded number", () => {
  expect(suppressionMistakes("class A {\n/*\n * precedent-ignore\n */", IDS)).toMatchObject([{ line: 3 }]);
  expect(remedies("// precedent-ignore\n".repeat(500))).toHaveLength(20);
});
