import fc from "fast-check";
import { Marked, type Token } from "marked";
import type { Review } from "../../src/review/finding.js";
import { codeBlock, inlineCode, link, prose } from "../../src/wording/markdown.js";
import { marker, readFindingMarker, readMarker } from "../../src/review/marker.js";
import { planReview } from "../../src/review/plan.js";
import { DEFAULT_SETTINGS } from "../../src/rulebook/settings.js";
import { checkSummary, type SummaryInput } from "../../src/wording/summary.js";
import { commentBody, reviewBody } from "../../src/wording/comment.js";
import { InputError } from "../../src/support/input-error.js";
import { reviewOfNew } from "../review/support.js";

const SAVE = "\n  void save(File dir) { dir.mkdirs(); }";
const FORGED = "<!-- precedent:v1 finding a b c d e -->";

test("a comment gives the advice and a fix, asks for a vote, and ends in its marker", async () => {
  const [finding] = (await reviewOfNew(SAVE)).findings;
  const fix = { before: "log();\ndir.mkdirs();", after: "log();\nFiles.createDirectories(path);" };
  const rule = {
    ...finding.rule,
    message: "`mkdirs` fails\nquietly.",
    links: ["https://example.com/File#mkdirs()"],
    fix,
  };
  // Comments that are posted hold these digests, so they must not change.
  expect(commentBody({ ...finding, rule })).toMatchInlineSnapshot(`
   "\`mkdirs\` fails quietly. [Documentation](https://example.com/File#mkdirs%28%29)

   How this was fixed in other code:

   \`\`\`diff
     log();
   - dir.mkdirs();
   + Files.createDirectories(path);
   \`\`\`

   <sub>Rule \`check-mkdirs\` · React with 👍 if this is useful, 👎 if it is not, 😕 if you are not sure. If the code is right as it is, put \`// precedent-ignore: check-mkdirs\` above the line.</sub>

   <!-- precedent:v1 finding check-mkdirs bc6157f44899fcd2 273e0bce be324cfe e239d98b -->"
  `);
  expect(readFindingMarker(commentBody(finding).replaceAll("\n", "\r\n"))).toEqual({
    rule: rule.id,
    identity: finding.identity,
  });
});

test("only a marker of this version on the last line counts", () => {
  expect(readMarker(`text\n${marker("review", "a b", "-->")}\n`, "review")).toEqual(["a b", "-->"]);
  expect(readFindingMarker(`${FORGED}\ntext`)).toBeUndefined();
  expect(readFindingMarker(`> ${FORGED}`)).toBeUndefined();
  expect(readFindingMarker(FORGED.replace("v1", "v2"))).toBeUndefined();
});

describe("users' text, as an independent Markdown parser reads it", () => {
  const pieces = [
    "`",
    "``",
    "```",
    "~~~",
    "\n",
    "\r",
    "\n\n",
    " ",
    "    ",
    "\\",
    "*",
    "_",
    "[",
    "](",
    ")",
    "![",
    "<",
    ">",
    "<img src=x>",
    "</sub>",
    "@octocat",
    "&#64;octocat",
    "#12",
    "# ",
    "- ",
    "1. ",
    "---",
    "|",
    "www.",
    "https://a.b/",
    "a",
    FORGED,
  ];
  const hostile = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
  const holds = (check: (text: string) => void) => fc.assert(fc.property(hostile, check), { seed: 1, numRuns: 3000 });

  function tokensOf(markdown: string): Token[] {
    const marked = new Marked({ gfm: true });
    const tokens: Token[] = [];
    void marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
    expect(markdown).not.toContain("<!-- precedent");
    return tokens.filter(({ type }) => type !== "space");
  }

  test("prose stays one paragraph, with no markup, mention or disguised link", () => {
    holds((text) => {
      for (const token of tokensOf(prose(text))) {
        expect(["paragraph", "text", "escape", "codespan", "link"]).toContain(token.type);
        if (token.type === "text") expect(token.raw).not.toMatch(/@\w|&#64;/);
        if (token.type === "link") expect(token.raw).toBe(`<${token.href}>`);
      }
    });
  });

  test("code stays inside its span or block", () => {
    holds((text) => {
      expect(tokensOf(`a ${inlineCode(text)} b`).map(({ type }) => type)).toEqual([
        "paragraph",
        "text",
        "codespan",
        "text",
      ]);
      expect(tokensOf(`${codeBlock(text, "java")}\n\n---`).map(({ type }) => type)).toEqual(["code", "hr"]);
    });
  });

  test("a URL stays inside its link", () => {
    holds((text) => {
      expect(tokensOf(link("a", `https://example.com/${text}`)).map(({ type }) => type)).toEqual([
        "paragraph",
        "link",
        "text",
      ]);
    });
  });
});

describe("the check's summary", () => {
  function summarise(review: Review, settings = DEFAULT_SETTINGS, more: Partial<SummaryInput> = {}) {
    const plan = planReview(review, [], settings);
    return checkSummary({ review, plan, configuration: { settings, problems: [], notices: [] }, ...more });
  }
  const mistake = new InputError(".github/precedent.yml", 3, "`advice` must be on or off.");

  test("is green only if nothing was found and everything was read", async () => {
    const [clean, faulty] = [await reviewOfNew(""), await reviewOfNew(SAVE)];
    expect(summarise(clean)).toMatchObject({ conclusion: "success", title: "No new findings" });
    expect(summarise(faulty)).toMatchObject({ conclusion: "neutral", title: "1 finding" });
    expect(summarise(faulty, { ...DEFAULT_SETTINGS, failOnFindings: true }).conclusion).toBe("failure");
    expect(summarise({ ...clean, skipped: [{ path: "A.java", kind: "unreadable", reason: "binary" }] })).toMatchObject({
      conclusion: "neutral",
      summary: expect.stringContaining("- `A.java`: binary"),
    });
  });

  test("shows a mistake with its line, and fails only the change that brings it", async () => {
    const clean = await reviewOfNew("");
    const summary = expect.stringContaining("`.github/precedent.yml:3`: `advice` must be on or off.");
    const configuration = { settings: DEFAULT_SETTINGS, problems: [mistake], notices: [] };
    expect(summarise(clean, DEFAULT_SETTINGS, { configuration })).toMatchObject({ conclusion: "neutral", summary });
    expect(summarise(clean, DEFAULT_SETTINGS, { headProblems: [mistake] })).toMatchObject({
      conclusion: "failure",
      summary,
    });
  });

  test("lists what the review has no room for, within GitHub's limit", async () => {
    const methods = Array.from({ length: 900 }, (_, i) => SAVE.replace("save", `save${i}`));
    const review = await reviewOfNew(methods.join(""), `${"目录".repeat(30)}/Exports.java`);
    const skipped = methods.flatMap((_, i) =>
      (["test", "unreadable"] as const).map((kind) => ({ path: `测试/${i}.java`, kind, reason: "…" })),
    );
    const { summary } = summarise({ ...review, skipped });
    expect(Buffer.byteLength(summary)).toBeLessThan(60_000);
    expect(summary).toContain("Exports.java:24`");
    expect(summary).toMatch(/and \d+ more/);
    expect(reviewBody(planReview(review, [], DEFAULT_SETTINGS), "abc")).toMatch(/20 places .* 880 more are listed/);
  });
});
