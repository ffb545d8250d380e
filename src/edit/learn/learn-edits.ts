import type { JavaMethod } from "../../java/method.js";
import { ANCHOR, anchorLabels, type Formula } from "../../rule/formula.js";
import { type EditTemplate, MAX_EDITS } from "../../rule/learned-file.js";
import { distinct, sortedBy } from "../../support/collections.js";
import { effectsStayTheSame } from "../checks/flow.js";
import { Term } from "../term.js";
import { abstract, type Generality } from "./abstract.js";
import { assumptionsOf } from "./assumptions.js";
import { cutsOf } from "./cuts.js";
import { type Candidate, type CutFix, hasChoice, judge, trialAt } from "./judge.js";

/** A method before and after a fix, and the offset of the fault in the first. */
export interface FixedFault {
  before: JavaMethod;
  after: JavaMethod;
  anchor: number;
}

type Widening = Omit<Generality, "anchor" | "spellsOutFault">;

const MAX_EXAMPLES = 24;
const MAX_TEMPLATE_CHARACTERS = 1000;
const MAX_METHOD_CHARACTERS = 40_000;

/** The templates that the fixes agree on, in the order in which to try them. They reach as far as `formula` does. */
export function learnEdits(faults: readonly FixedFault[], formula?: Formula): EditTemplate[] {
  const examples = faults
    .filter(({ before, after }) => before.text.length + after.text.length <= MAX_METHOD_CHARACTERS)
    .slice(0, MAX_EXAMPLES)
    .map(({ before, after, anchor }) => ({
      file: before.file,
      anchor,
      cuts: cutsOf(bodyOf(before), bodyOf(after), anchor),
    }));
  const candidates = templatesFrom(examples, wideningsFor(formula)).flatMap((each) => judge(each, examples) ?? []);
  const chosen: Candidate[] = [];
  for (const candidate of sortedBy(candidates, ({ reproduced }) => -reproduced.length)) {
    const { rewrite, reproduced } = candidate;
    // What one author did besides the usual fix is no remedy of its own.
    const isCovered = (example: CutFix): boolean =>
      chosen.some((other) =>
        reproduced.length > 1
          ? other.reproduced.some((each) => each.example === example)
          : other.fits.includes(example),
      );
    if (reproduced.every(({ example }) => isCovered(example))) continue;
    // A template that reorders or repeats code even in its own examples would never be offered.
    const keepsEffects = reproduced.some((place) => {
      const trial = trialAt(rewrite, place);
      return trial && !effectsStayTheSame(trial);
    });
    if (keepsEffects) chosen.push(candidate);
  }
  // A template that asks for more, such as a `close()` to remove, must get its turn before one that would leave it.
  return sortedBy(chosen.slice(0, MAX_EDITS).map(withNeeds), ({ before }) => -before.length);
}

function bodyOf({ syntax, file }: JavaMethod): Term {
  return Term.of(syntax.field("body") ?? syntax.field("value") ?? syntax.child("block") ?? syntax, file);
}

/** Where a rule flags several names, classes or numbers of arguments, a template that takes them all comes first. */
function wideningsFor(formula: Formula | undefined): Widening[] {
  const alternatives = formula?.alternatives ?? [];
  const anchors = alternatives.map(({ pre }) => pre.nodes[ANCHOR] ?? {});
  const labels = distinct(alternatives.flatMap(anchorLabels));
  const order = (isWide: boolean): boolean[] => [isWide, !isWide];
  const hasNames = labels.length > 1 || labels.some((label) => label.endsWith("*"));
  const classes = anchors.map(({ declaringType: type }) => type?.exactly ?? type?.subtypeOf);
  return (hasNames ? [true, false] : [false]).flatMap((takesAnyName) =>
    order(classes.some((names) => names?.length !== 1)).flatMap((takesAnyClass) =>
      order(anchors.some(({ arity }) => arity?.length !== 1)).flatMap((joinsArguments) =>
        order(true).map((composesNames) => ({ takesAnyName, takesAnyClass, joinsArguments, composesNames })),
      ),
    ),
  );
}

/** Among equally good ones the first wins, so the widest cut comes first. */
function templatesFrom(examples: CutFix[], widenings: Widening[]): EditTemplate[] {
  const templates = examples.flatMap(({ cuts, anchor }) =>
    cuts
      .filter((cut) => !cut.isLoose && !hasChoice(cut))
      .flatMap((cut) =>
        // What is done to a run of statements seldom depends on which of the rule's calls begins it.
        (cut.before.length > 1 ? [false, true] : [true, false]).flatMap((spellsOutFault) =>
          widenings.flatMap((widening) => abstract(cut, { anchor, spellsOutFault, ...widening }) ?? []),
        ),
      ),
  );
  return [...new Map(templates.map((template) => [JSON.stringify(template), template])).values()].filter(
    ({ before, after }) => before.length + after.length <= MAX_TEMPLATE_CHARACTERS,
  );
}

function withNeeds({ rewrite, reproduced }: Candidate): EditTemplate {
  const { template } = rewrite;
  const imported = reproduced.map(({ cut }) =>
    cut.after
      .flatMap(({ all }) => all)
      .flatMap(({ type, parts: [owner, , name] }) =>
        type === "method_invocation" && owner?.text === "" ? `${owner.key}.${name?.key ?? ""}` : [],
      ),
  );
  const staticImports = distinct(imported.flat()).filter(
    (name) => template.after.includes(`${name}(`) && imported.every((own) => own.includes(name)),
  );
  const assumes = assumptionsOf(reproduced.flatMap((place) => trialAt(rewrite, place) ?? []));
  return { ...template, ...(staticImports.length > 0 && { staticImports }), ...(assumes.length > 0 && { assumes }) };
}
