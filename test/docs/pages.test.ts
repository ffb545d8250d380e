import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { lexer, walkTokens } from "marked";

const PAGES = [
  "README.md",
  "facts/README.md",
  ...readdirSync("docs", { recursive: true, encoding: "utf8" }).flatMap((name) =>
    name.endsWith(".md") ? `docs/${name}` : [],
  ),
];

function linksAndHeadings(page: string): { links: string[]; anchors: string[] } {
  const [links, anchors]: string[][] = [[], []];
  walkTokens(lexer(readFileSync(page, "utf8")), (token) => {
    if (token.type === "link") links.push(token.href);
    if (token.type === "heading")
      anchors.push(
        token.text
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  });
  return { links, anchors };
}

test("every link between pages leads to a file, and to a heading in it", () => {
  const isBroken = (page: string, link: string): boolean => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor !== undefined && !linksAndHeadings(target).anchors.includes(anchor));
  };
  const broken = PAGES.flatMap((page) =>
    linksAndHeadings(page).links.flatMap((link) =>
      !URL.canParse(link) && isBroken(page, link) ? `${page}: ${link}` : [],
    ),
  );
  expect(broken).toEqual([]);
});

test("no command fetches `precedent` from npm, where the name is someone else's", () => {
  const fetches = /\b(npx|npm (exec|install|i|add))( -[\w-]+)* precedent\b/;
  expect(PAGES.filter((page) => fetches.test(readFileSync(page, "utf8")))).toEqual([]);
});
