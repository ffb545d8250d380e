// Parsing is most of the cost of mining, and a commit touches little of a file. So the rest is cut out first, by text alone.

import type { HunkRange } from "./patches.js";

/** The text up to a `;`, a brace of a type, or the end of a body. */
interface Piece {
  /** Without comments, but with their line breaks. */
  header: string;
  /** From `{` to `}`. */
  body: string;
  end: string;
  isKept: boolean;
}

const TOKEN = /[{};]|\/\/.*|\/\*[^]*?\*\/|"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const TYPE_HEADER = /(?<![.\w$])(class|interface|enum|record)\s+[\p{L}_$][^=]*$/u;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
const DECLARED_NAME = /[\p{L}_$][\p{L}\p{N}_$]*(?=[\s[\]]*(?:[(=,]|$))/gu;
const IMPORT = /^\s*import\s/;
/** Such as `android.database.Cursor`: the library shows in the first parts. */
const LIBRARY = /import\s+(?:static\s+)?((?:com|org|net|io)\.\w+\.\w+|\w+)/;

/** Leaves the members on some lines, and the declarations that they name. Line numbers stay. */
export function hollow(text: string, kept: readonly HunkRange[]): string {
  const pieces = piecesOf(text, kept);
  const wordsIn = (some: readonly Piece[]): Set<string> =>
    new Set(some.flatMap(({ header, body, isKept }) => (isKept ? header + body : header).match(WORD) ?? []));
  const used = wordsIn(pieces.filter(({ isKept }) => isKept));
  const names = ({ header }: Piece): string[] => header.match(DECLARED_NAME) ?? [];
  const members = pieces.filter(
    (piece) =>
      !IMPORT.test(piece.header) &&
      (piece.isKept || !standsAlone(piece) || names(piece).some((name) => used.has(name))),
  );

  const mentioned = wordsIn(members);
  const libraries = new Set<string | undefined>();
  const imports = pieces.filter((piece) => {
    if (!IMPORT.test(piece.header)) return false;
    const isFirstOfLibrary = libraries.size < libraries.add(LIBRARY.exec(piece.header)?.[1]).size;
    return isFirstOfLibrary || names(piece).every((name) => mentioned.has(name));
  });

  const needed = new Set([...members, ...imports]);
  return pieces
    .map((piece) => {
      const { header, body, end, isKept } = piece;
      // The `;` of an enum's constants must stay.
      if (!needed.has(piece)) return breaksOf(header + body) + (IMPORT.test(header) || body ? "" : end);
      return header + (isKept || !body ? body : `{${breaksOf(body)}}`) + end;
    })
    .join("");
}

function piecesOf(text: string, kept: readonly HunkRange[]): Piece[] {
  const pieces: Piece[] = [];
  let [header, offset, line, depth] = ["", 0, 1, 0];
  const finish = (body: string, end: string): void => {
    const first = line + breaksOf(header.slice(0, header.length - header.trimStart().length)).length;
    line += breaksOf(header).length + breaksOf(body).length;
    const isKept = kept.some(({ start, count }) => start <= line && first < start + Math.max(1, count));
    pieces.push({ header, body, end, isKept });
    header = "";
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (depth > 0) {
      if (token === "{") depth++;
      if (token !== "}" || --depth > 0) continue;
      finish(text.slice(offset, index + 1), "");
    } else {
      header += text.slice(offset, index);
      if (token === "{" && !TYPE_HEADER.test(header)) {
        [depth, offset] = [1, index];
        continue;
      }
      if (token.length === 1) finish("", token);
      else header += token.startsWith("/") ? ` ${breaksOf(token)}` : token;
    }
    offset = index + token.length;
  }
  pieces.push({ header: header + text.slice(offset), body: "", end: "", isKept: true });
  return pieces;
}

/** Whether a piece is a whole field or method, and no part of a longer declaration. */
function standsAlone({ header, body, end }: Piece): boolean {
  if (!/^\s*(?!package\b)[\w@]/.test(header) || header.split("(").length !== header.split(")").length) return false;
  return body ? !header.includes("=") && /^\s*(@|(public|protected|private|static|void)\b)/.test(header) : end === ";";
}

function breaksOf(text: string): string {
  let count = 0;
  for (let i = text.indexOf("\n"); i >= 0; i = text.indexOf("\n", i + 1)) count++;
  return "\n".repeat(count);
}
