import type { JavaFile } from "../java/file.js";
import { annotationsOn } from "./directives.js";
import { commentsAndLiteralsIn } from "../java/syntax/lexer.js";

const GENERATED_ANNOTATION = "Generated";

const MADE = String.raw`(?:(?:auto(?:matically)?|machine)[- ]?)?generated`;
const SUBJECT = String.raw`(?:this|the following) (?:[\w-]+ )?(?:file|class|interface|code|source)`;
/** Counts in any comment before the first type, where "generated" alone may be about what the class does. */
const STATEMENTS = [
  new RegExp(
    String.raw`\b${SUBJECT} (?:is|was|has been) ${MADE}(?: automatically|(?= by| from| with| using|[.,;:!]| -|$))`,
    "i",
  ),
  new RegExp(String.raw`\b${MADE}\b.{0,200}\b(?:do not|don't|never) (?:hand[- ])?(?:edit|modify(?! the\b))`, "i"),
  /\bdo not (?:edit|modify) this (?:file|class).{0,200}generated/i,
  /(?:^|\s)@generated\b/,
];
/** Counts only as the opening of a comment that is no class's Javadoc. */
const BANNER = new RegExp(
  String.raw`^(?:(?:code )?${MADE}(?: (?:by|from|with|using|code|file|source)\b|:|\.?$)|\$ANTLR\b)`,
  "i",
);

const TYPE_DECLARATION = /(?:^|[\s;)@])(?:class|interface|enum|record)\s+[\p{L}_$]/u;
const ANNOTATION = new RegExp(String.raw`@(?:\w+\.)*${GENERATED_ANNOTATION}\b`);
const MAX_COMMENT = 10_000;

/** Whether a file's header says that a tool wrote it, or its first type is `@Generated`. */
export function isGeneratedSource(source: string): boolean {
  // EMF marks the parts that people have taken over.
  if (!/enerated|ENERATED|\$ANTLR/.test(source) || source.includes("@generated NOT")) return false;
  let position = 0;
  let isPastPackage = false;
  for (const { text, start } of commentsAndLiteralsIn(source)) {
    const code = source.slice(position, start);
    if (TYPE_DECLARATION.test(code) || ANNOTATION.test(code)) break;
    isPastPackage ||= code.trim() !== "";
    if (text.startsWith("/") && saysGenerated(text, isPastPackage && text.startsWith("/**"))) return true;
    position = start + text.length;
  }
  const rest = source.slice(position);
  return ANNOTATION.test(rest.slice(0, Math.max(0, rest.search(TYPE_DECLARATION))));
}

export function isInGeneratedDeclaration(file: JavaFile, offset: number): boolean {
  return annotationsOn(file.pathTo(offset), [GENERATED_ANNOTATION]).length > 0;
}

function saysGenerated(comment: string, isJavadoc: boolean): boolean {
  const words = comment
    .slice(0, MAX_COMMENT)
    .replace(/[\s*/]+/g, " ")
    .trim();
  return STATEMENTS.some((statement) => statement.test(words)) || (!isJavadoc && BANNER.test(words));
}
