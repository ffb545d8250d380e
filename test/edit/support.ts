import { spliced } from "../../src/edit/apply.js";
import { learnEdits } from "../../src/edit/learn/learn-edits.js";
import { proposeEdits } from "../../src/edit/propose.js";
import { type JavaMethod, parseJava } from "../../src/java/file.js";
import type { Formula } from "../../src/rule/formula.js";
import type { EditTemplate } from "../../src/rule/learned-file.js";

/** Stands before the fault. */
const MARK = "^";
const IMPORTS = "import java.io.*;\nimport java.util.List;\nimport java.util.Iterator;\nimport org.slf4j.Logger;\n";
const FIELDS =
  "    Logger log; Integer a, b; String s; File file; List<String> names;\n    native Integer next();\n    static native Long boxed(long n);\n";
const CLOSING = "\n    }\n}\n";

function inClass(body: string, throws: string): { text: string; anchor: number; opening: string } {
  const opening = `${IMPORTS}class C {\n${FIELDS}    void m() ${throws}{\n`;
  const marked = opening + body.replace(/^(?=.)/gm, "        ") + CLOSING;
  return { text: marked.replace(MARK, ""), anchor: marked.indexOf(MARK), opening };
}

/** Each pair is the body of a method before and after a fix. */
export function learned(...pairs: [before: string, after: string][]): EditTemplate[] {
  return learnedFor(undefined, ...pairs);
}

export function learnedFor(formula: Formula | undefined, ...pairs: [before: string, after: string][]): EditTemplate[] {
  const methodOf = (body: string): JavaMethod => parseJava(inClass(body, "").text).methods().at(-1) as JavaMethod;
  return learnEdits(
    pairs.map(([before, after]) => ({
      before: methodOf(before),
      after: methodOf(after),
      anchor: inClass(before, "").anchor,
    })),
    formula,
  );
}

/** The body after the first edit; or else the last doubt about one, or "no match". */
export function edited(templates: EditTemplate[], body: string, throws = ""): string {
  const { text, anchor, opening } = inClass(body, throws && `throws ${throws} `);
  let doubt = "no match";
  const [proposal] = proposeEdits(templates, parseJava(text), anchor, (reason) => (doubt = reason));
  return proposal ? spliced(text, proposal).slice(opening.length, -CLOSING.length).replace(/^ {8}/gm, "") : doubt;
}
