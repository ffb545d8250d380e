import { learnEdits } from "../edit/learn/learn-edits.js";
import { filesInMemory } from "../java/repository/repository-files.js";
import { Repository } from "../java/repository/repository.js";
import type { Formula, Pattern } from "../rule/formula.js";
import { type ExampleFile, examplesDigest, type LearnedRule, LEARNER_VERSION } from "../rule/learned-file.js";
import { InputError } from "../support/input-error.js";
import type { Census } from "./census/census.js";
import { censusIn, outlinesIn } from "./census/context.js";
import { byFollowing, withFollowed } from "./census/followers.js";
import { COST } from "./costs.js";
import type { Place } from "./errors.js";
import { readExamples } from "./examples/examples.js";
import { formsOf } from "./examples/forms.js";
import { shortestFix } from "./examples/sample-fix.js";
import { isFlaggedAt } from "./examples/sites.js";
import { type Anchoring, placeOf } from "./search/anchors.js";
import type { Evidence, Hypothesis } from "./search/search.js";
import { type Attempt, attemptsAt, hypothesesFor, formulaOf, confirm } from "./search/attempts.js";

export interface LearnInput {
  id: string;
  examples: readonly ExampleFile[];
  /** When the folder extends a library rule. */
  libraryExamples?: readonly ExampleFile[];
  /** What was taken from the repository, as the files of the folder's `context`. */
  context?: readonly ExampleFile[];
  onProgress?: (step: string) => void;
  /** Has Z3, rather than the search, check the finished rule against every example. */
  confirmWithSolver?: boolean;
  /** Hears of each way in which a conforming line could be spared. */
  onExplanation?: Evidence["onExplanation"];
}

export interface Learning {
  rule: LearnedRule;
  /** Fixes that are of another kind than the rest, and that the rule does not follow. */
  leftOut: Place[];
  notes: InputError[];
  /** What each alternative is about, before anything spares it. */
  scopes: Pattern[];
  /** Rules that fit the examples nearly as well. */
  rivals: Formula[];
}

/** Throws NoRule when the examples admit no rule, and InputError when a file is no example. */
export async function learnRule(input: LearnInput): Promise<LearnedRule> {
  return (await learnInFull(input)).rule;
}

/** `live` stands in for the folder's context while that is being taken. */
export async function learnInFull(
  input: LearnInput,
  live?: { repository: Repository; census: Census },
): Promise<Learning> {
  const {
    id,
    examples,
    libraryExamples,
    context = [],
    onProgress = () => undefined,
    confirmWithSolver = false,
  } = input;
  onProgress("reading the examples");
  const repository = live?.repository ?? new Repository(filesInMemory(outlinesIn(context)));
  const read = await readExamples(id, [libraryExamples ?? [], examples], repository.neighboursOf(""));
  onProgress("searching for the rule");
  const [main, ...forms] = formsOf(read);
  const census = live?.census ?? censusIn(context);
  const attempts = await attemptsAt(main, input.onExplanation, census ? COST.anchor.following : 0);
  const further: Attempt[] = [];
  for (const form of forms) further.push((await attemptsAt(form, input.onExplanation))[0]);
  onProgress("weighing what the examples share");
  const close = attempts.filter(({ cost }) => cost <= attempts[0].cost + COST.rival);
  const [best = attempts[0], ...others] = census ? await byFollowing(close, census) : close;
  const ofForms = further.flatMap((attempt) => attempt.hypotheses);
  const hypotheses = [...(census ? await weighed(best.anchoring, census) : best.hypotheses), ...ofForms];
  const formula = formulaOf(hypotheses);
  for (const { anchoring } of [best, ...further]) await confirm(formula, anchoring, confirmWithSolver);

  const fix = shortestFix(best.anchoring.violating);
  const edits = learnEdits(
    best.anchoring.violating.flatMap(({ change, graph, anchor }) =>
      change?.before === graph ? { before: graph.method, after: change.after.method, anchor: anchor.start } : [],
    ),
    formula,
  );
  const rule = {
    learner: LEARNER_VERSION,
    examples: examplesDigest(examples),
    ...(libraryExamples && { libraryExamples: examplesDigest(libraryExamples) }),
    formula,
    ...(fix && { fix }),
    ...(edits.length > 0 && { edits }),
  };
  const variants = hypotheses.flatMap((own) =>
    own.rivals.map((rival) => formulaOf(hypotheses.map((each) => (each === own ? rival : each)))),
  );
  const rivals = [
    ...variants,
    ...others
      .filter(({ cost }) => cost <= best.cost + COST.rival)
      .map((other) => formulaOf([...other.hypotheses, ...ofForms])),
  ];
  return {
    rule,
    leftOut: best.anchoring.leftOut.map(placeOf),
    notes: [...read.notes, ...lonesIn(best, id)],
    scopes: hypotheses.map(({ scope }) => scope),
    rivals,
  };
}

/** An alternative that rests on one marked line among several has probably learned that line by heart. */
function lonesIn({ anchoring: { violating }, hypotheses }: Attempt, id: string): InputError[] {
  const problem = "this fault shares no pattern with the others, so the rule may only describe this line.";
  const remedy = `Add another like it and mark both \`// ruleid: ${id} as WORD\`, or remove it.`;
  return hypotheses.flatMap((each) => {
    const [only, ...others] = violating.filter((site) => isFlaggedAt(each, site));
    const isLone = only && !only.change && others.length === 0 && violating.length > 2 && each.cost > 0;
    return isLone ? [new InputError(only.file, only.line, `${problem} ${remedy}`)] : [];
  });
}

async function weighed(anchoring: Anchoring, census: Census): Promise<Hypothesis[]> {
  const all: Hypothesis[] = [];
  for (const own of await hypothesesFor(anchoring, { census }))
    all.push(...(await withFollowed(own, anchoring, census)));
  return all;
}
