import { readFileSync } from "node:fs";
import { lexer } from "marked";

export interface CodeBlock {
  language: string;
  text: string;
  /** The file that the paragraph above names, if that ends in "`NAME`:". */
  file?: string;
}

export function codeBlocksOf(page: string): CodeBlock[] {
  const tokens = lexer(readFileSync(page, "utf8")).filter(({ type }) => type !== "space");
  return tokens.flatMap((token, i) =>
    token.type === "code"
      ? {
          language: token.lang ?? "",
          text: token.text,
          file: /`([\w./-]+\.\w+)`:\s*$/.exec(tokens[i - 1]?.raw ?? "")?.[1],
        }
      : [],
  );
}

/** One a line, without comments. */
export function commandsIn({ language, text }: CodeBlock): string[] {
  return language === "sh" ? text.split("\n").flatMap((line) => line.replace(/(^|\s+)#.*/, "") || []) : [];
}
