import { withoutCommentsAndLiterals } from "../java/syntax/lexer.js";
import { simpleName } from "../java/types/types.js";
import { sortedBy } from "../support/collections.js";
import type { Splice } from "./render.js";

const IMPORT = /^import\s+(static\s+)?([\w.]+(?:\.\*)?)\s*;.*\n/gm;
const PACKAGE = /^package\s+[\w.]+\s*;.*\n/m;

export function spliced(text: string, splice: Omit<Splice, "qualified">): string {
  return text.slice(0, splice.start) + splice.text + text.slice(splice.end);
}

/** Edits of expressions that do not overlap can be made together, though each was checked alone. */
export function isOfExpression({ text }: Splice): boolean {
  return !/[;}]/.test(withoutCommentsAndLiterals(text));
}

/** Applies edits that do not overlap. It imports the classes that they need, and drops the imports that they orphan. */
export function withEdits(text: string, splices: readonly Splice[]): string {
  const words = wordsIn(text);
  const imported = new Map<string, string>();
  const canImport = text.search(IMPORT) >= 0 || PACKAGE.test(text);
  let edited = text;
  for (const splice of sortedBy(splices, ({ start }) => -start)) {
    let code = splice.text;
    let shortened = Infinity;
    for (const { offset, name, isStatic } of splice.qualified.toReversed()) {
      const [simple, what] = [simpleName(name), isStatic ? `static ${name}` : name];
      if (!canImport || offset === shortened || words.has(simple) || (imported.get(simple) ?? what) !== what) continue;
      imported.set(simple, what);
      shortened = offset;
      code = spliced(code, { start: offset, end: offset + name.length, text: simple });
    }
    edited = spliced(edited, { ...splice, text: code });
  }
  return withoutOrphans([...imported.values()].sort().reduce(withImport, edited), text);
}

/** Those of comments too, since Javadoc's links need imports. */
function wordsIn(text: string): Set<string> {
  return new Set(text.match(/[\w$]+/g));
}

/** Among the imports that are most like it, in their order. */
function withImport(text: string, what: string): string {
  const name = what.replace(/^static /, "");
  const imports = [...text.matchAll(IMPORT)];
  const plain = imports.filter(([, isStatic]) => !isStatic === (name === what));
  const root = name.slice(0, name.indexOf(".") + 1);
  const kin = plain.filter(([, , other]) => other?.startsWith(root));
  const group = kin.length > 0 ? kin : plain;
  const previous = group.findLast(([, , other = ""]) => other < name);
  const line = `import ${what};\n`;
  const insert = (at: number, code: string): string => spliced(text, { start: at, end: at, text: code });
  if (previous) return insert(previous.index + previous[0].length, line);
  if (group[0]) return insert(group[0].index, line);
  const last = imports.at(-1) ?? PACKAGE.exec(text);
  return insert(last ? last.index + last[0].length : 0, `\n${line}`);
}

function withoutOrphans(edited: string, original: string): string {
  const [was, is] = [original, edited].map((text) => wordsIn(text.replace(IMPORT, ""))) as [Set<string>, Set<string>];
  return edited.replace(IMPORT, (line, _: unknown, name: string) => {
    const simple = simpleName(name);
    return was.has(simple) && !is.has(simple) && line.trimEnd().endsWith(";") && line.split(";").length === 2
      ? ""
      : line;
  });
}
