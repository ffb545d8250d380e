import type { JavaMethod } from "../java/method.js";
import { type EditTemplate, MAX_EDITS } from "../rule/learned-file.js";
import { distinct, sortedBy } from "../support/collections.js";
import { abstract, wordFor } from "./abstract.js";
import { type Cut, cutsOf } from "./cuts.js";
import { CAUGHT, caughtAround, holeOf, type Match, matchesAround, type Rewrite, rewriteOf } from "./pattern.js";
import { keepsEffects } from "./propose.js";
import { Term } from "./term.js";

/** A method before and after a fix, and the offset of the fault in the first. */
export interface FixedFault {
  before: JavaMethod;
  after: JavaMethod;
  anchor: number;
}

interface Example extends FixedFault {
  cuts: Cut[];
}

interface Candidate {
  template: EditTemplate;
  reproduced: Example[];
}

const MAX_EXAMPLES = 24;
const MAX_TEMPLATE_CHARACTERS = 1000;
const MAX_METHOD_CHARACTERS = 40_000;
const WIDENINGS = [false, true].flatMap((takesAnyClass) =>
  [false, true].map((joinsArguments) => ({ takesAnyClass, joinsArguments })),
);
const PUNCTUATION = /^[(){},.;!]$|^\$/;
/** A message, a fallback or a way out is its author's choice, even where two examples chose alike. */
const CHOICE = /^(return|break|continue|catch|null|true|false)$|^["'\d]/;

/** The templates that the fixes agree on, in the order in which to try them. */
export function learnEdits(faults: readonly FixedFault[]): EditTemplate[] {
  const examples = faults
    .filter(({ before, after }) => before.text.length + after.text.length <= MAX_METHOD_CHARACTERS)
    .slice(0, MAX_EXAMPLES)
    .map((fault) => ({ ...fault, cuts: cutsOf(bodyOf(fault.before), bodyOf(fault.after), fault.anchor) }));
  const candidates = templatesFrom(examples).flatMap((template) => judge(template, examples) ?? []);
  const chosen: EditTemplate[] = [];
  const covered = new Set<Example>();
  for (const { template, reproduced } of sortedBy(candidates, (candidate) => -candidate.reproduced.length)) {
    if (reproduced.every((example) => covered.has(example))) continue;
    if (!reproduced.some(({ before, anchor }) => keepsEffects(template, before.file, anchor))) continue;
    for (const example of reproduced) covered.add(example);
    chosen.push(template);
  }
  // A template that asks for more, such as a `close()` to remove, must get its turn before one that would leave it.
  return sortedBy(chosen.slice(0, MAX_EDITS), ({ before }) => -before.length);
}

function bodyOf({ syntax, file }: JavaMethod): Term {
  return Term.of(syntax.field("body") ?? syntax.field("value") ?? syntax.child("block") ?? syntax, file);
}

/** Among equally good ones the first wins, so the widest cut and the least general template come first. */
function templatesFrom(examples: Example[]): EditTemplate[] {
  const templates = examples.flatMap(({ cuts, anchor }) =>
    cuts
      .filter((cut) => !addedBy(cut).some((word) => CHOICE.test(word)))
      .flatMap((cut) =>
        // What is done to a run of statements seldom depends on which of the rule's calls begins it.
        (cut.before.length > 1 ? [false, true] : [true, false]).flatMap((spellsOutFault) =>
          WIDENINGS.flatMap((widening) => abstract(cut, { anchor, spellsOutFault, ...widening }) ?? []),
        ),
      ),
  );
  return [...new Map(templates.map((template) => [JSON.stringify(template), template])).values()].filter(
    ({ before, after }) => before.length + after.length <= MAX_TEMPLATE_CHARACTERS,
  );
}

/**
 * A template needs two examples, and more than there are of the same shape with another remedy. One example is
 * enough for another shape of a remedy that a second example shows, such as `!=` beside `==`.
 */
function judge(template: EditTemplate, examples: Example[]): Candidate | undefined {
  const rewrite = rewriteOf(template);
  if (!rewrite) return undefined;
  const matched = new Map(
    examples.map((example) => [example, [...matchesAround(rewrite.before, example.before.file, example.anchor)]]),
  );
  const reproduced = examples.filter((example) =>
    matched.get(example)?.some((match) => example.cuts.some((cut) => reproduces(rewrite, match, cut))),
  );
  const remedy = remedyOf(rewrite);
  const others = examples.filter((example) => !reproduced.includes(example));
  const alike = others.filter(({ cuts }) => remedy !== "" && cuts.some((cut) => remedyOf(cut) === remedy));
  const contrary = others.filter((example) => !alike.includes(example) && matched.get(example)?.length);
  const isAgreed =
    reproduced.length > 1
      ? reproduced.length > contrary.length
      : rewrite.before.length === 1 && alike.length > 0 && contrary.length === 0;
  return isAgreed && reproduced.length > 0 ? { template, reproduced } : undefined;
}

/** Token for token, but for the names of new variables. */
function reproduces({ after }: Rewrite, { terms, holes }: Match, cut: Cut): boolean {
  if (terms[0]?.start !== cut.before[0]?.start || terms.at(-1)?.end !== cut.before.at(-1)?.end) return false;
  const made = leavesOf(after).flatMap((leaf) => {
    const filling = holes.get(holeOf(leaf) ?? "");
    if (filling) return leavesOf(filling).map((each) => wordFor(each, cut));
    return leaf.text === CAUGHT ? (caughtAround(terms[0]?.node)?.text ?? CAUGHT) : leaf.key;
  });
  const spelled = (words: string[]): string => words.map((word) => word.replace(/^\$\w+$/, "$")).join("");
  return spelled(made) === spelled(leavesOf(cut.after).map((leaf) => wordFor(leaf, cut)));
}

/** The words that an edit brings in, whatever its shape and its variables. */
function remedyOf(cut: Cut): string {
  return distinct(addedBy(cut).filter((word) => !PUNCTUATION.test(word)))
    .sort()
    .join(" ");
}

function addedBy({ before, after }: Cut): string[] {
  const left = leavesOf(before).map(({ key }) => key);
  return leavesOf(after).flatMap((leaf) => {
    const at = left.indexOf(leaf.key);
    if (at >= 0) left.splice(at, 1);
    if (at >= 0) return [];
    if (leaf.type !== "identifier" || !leaf.isExpression) return leaf.key;
    return leaf.text === CAUGHT || leaf.text === caughtAround(leaf.node)?.text ? "caught" : [];
  });
}

function leavesOf(terms: readonly Term[]): Term[] {
  return terms.flatMap(({ leaves }) => leaves);
}
