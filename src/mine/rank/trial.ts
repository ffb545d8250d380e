import { setImmediate as nextTurn } from "node:timers/promises";
import { buildGraph } from "../../graph/build/build.js";
import type { Graph } from "../../graph/graph.js";
import { UnreadableSource } from "../../source/errors.js";
import { isPrimitive, nameOf, simpleName } from "../../java/types/types.js";
import { groupBy } from "../../support/collections.js";
import { NoRule } from "../../learn/errors.js";
import { exampleFilesOf, excerptFix, type FixExcerpt } from "../history/excerpt-fix.js";
import { learnRule } from "../../learn/learn-rule.js";
import { findViolations } from "../../match/violations.js";
import type { Formula } from "../../rule/formula.js";
import { InputError } from "../../support/input-error.js";
import type { ExampleFile, LearnedRule } from "../../rule/learned-file.js";
import type { Theme } from "../cluster/edits.js";
import { type ChangedMethod, faultOf, methodAt } from "../history/extract.js";
import { readVersions } from "../history/blobs.js";
import { apiOf } from "../cluster/apis.js";

export interface TrialFix extends Pick<ChangedMethod, "blobs" | "places"> {
  gitDir: string;
  commit: string;
}

export interface Learned {
  rule: LearnedRule;
  /** `fix` is a place in the list of fixes. */
  examples: { fix: number; before: ExampleFile; after: ExampleFile }[];
  /** Of the fixes that are no examples: how many were tried, and in how many the rule flags what the fix removed. */
  tested: number;
  passed: number;
  /** The types that the call takes after a fix, if most fixes agree on them. */
  argumentTypes?: string[];
}

export type TrialResult = Learned | { problem: string };

interface Specimen {
  fix: number;
  files: ExampleFile[];
  before: Graph;
  after: Graph;
}

interface Attempt {
  rule: LearnedRule;
  examples: Specimen[];
  missed: Specimen[];
}

const FIRST_EXAMPLES = 3;
const MAX_ATTEMPTS = 4;
/** The id only selects markers, and pairs have none. */
const ID = "candidate";

/** Learns a rule from the first fixes, and tests it on the others. A fix that it misses may become an example too. */
export async function trial({ theme, fixes }: { theme: Theme; fixes: TrialFix[] }): Promise<TrialResult> {
  try {
    const specimens = await specimensOf(fixes);
    const result = await learnAndTest(specimens);
    return "rule" in result && theme.kind === "overload"
      ? { ...result, argumentTypes: argumentTypesIn(specimens, theme) }
      : result;
  } catch (error) {
    return { problem: faultOf(error) };
  }
}

async function learnAndTest(specimens: readonly Specimen[]): Promise<TrialResult> {
  const tried = new Set(specimens.slice(0, Math.min(FIRST_EXAMPLES, specimens.length - 1)));
  let examples = [...tried];
  let best: Attempt | undefined;
  let problem = "Its fixes could not be read again.";
  for (let attempts = 0; attempts < MAX_ATTEMPTS && examples.length > 1; attempts++) {
    const attempt = await attemptWith(examples, specimens);
    if ("rule" in attempt) {
      // An example always passes, so a further one must do more than cover itself.
      if (!best || attempt.missed.length < best.missed.length - 1) best = attempt;
    } else if (!best) {
      problem = attempt.message;
      const blamed = examples.findLast(({ files }) => files.some(({ name }) => attempt.message.includes(name)));
      examples = examples.filter((example) => example !== (blamed ?? examples.at(-1)));
    }
    if (best && best.missed.length < 2) break;
    const next = (best?.missed ?? specimens).find((specimen) => !tried.has(specimen));
    if (next) tried.add(next);
    else if (best) break;
    examples = [...(best?.examples ?? examples), ...(next ? [next] : [])];
  }
  if (!best) return { problem };
  const tested = specimens.length - best.examples.length;
  return {
    rule: best.rule,
    examples: best.examples.map(
      ({ fix, files: [before, after] }) => ({ fix, before, after }) as Learned["examples"][0],
    ),
    tested,
    passed: tested - best.missed.length,
  };
}

async function attemptWith(examples: Specimen[], all: readonly Specimen[]): Promise<Attempt | Error> {
  await nextTurn();
  try {
    const rule = await learnRule({ id: ID, examples: examples.flatMap(({ files }) => files) });
    const missed: Specimen[] = [];
    for (const specimen of all) {
      if (!examples.includes(specimen) && !(await isCaught(rule.formula, specimen))) missed.push(specimen);
    }
    return { rule, examples, missed };
  } catch (error) {
    if (error instanceof NoRule || error instanceof InputError) return error;
    throw error;
  }
}

function argumentTypesIn(specimens: readonly Specimen[], { api, detail }: Theme): string[] | undefined {
  const calls = specimens
    .flatMap(({ after }) => after.actions)
    .filter((call) => apiOf(call) === api && call.arity === Number(detail));
  const lists = calls
    .map(({ inputs }) => inputs.filter(({ label }) => label !== "recv").flatMap(({ data }) => data.types.slice(0, 1)))
    .filter(({ length }) => length === Number(detail))
    .map((types) => types.map((type) => simpleName(isPrimitive(type) ? type.name : nameOf(type))));
  return [...groupBy(lists, String).values()].find(({ length }) => length > lists.length / 2)?.[0];
}

/** A fixed method may still hold another instance of the fault. */
async function isCaught(formula: Formula, { before, after }: Specimen): Promise<boolean> {
  return (await findViolations(formula, before)).length > (await findViolations(formula, after)).length;
}

async function specimensOf(fixes: readonly TrialFix[]): Promise<Specimen[]> {
  const read = new Map<TrialFix, { excerpt: FixExcerpt; before: Graph; after: Graph }>();
  for (const gitDir of new Set(fixes.map((fix) => fix.gitDir))) {
    for await (const [fix, texts] of readVersions(
      gitDir,
      fixes.filter((each) => each.gitDir === gitDir),
    )) {
      if (texts instanceof UnreadableSource) continue;
      const [old, fixed] = [methodAt(texts.before, fix.places.before), methodAt(texts.after, fix.places.after)];
      if (old && fixed)
        read.set(fix, { excerpt: excerptFix(old, fixed), before: buildGraph(old), after: buildGraph(fixed) });
    }
  }
  const names: string[] = [];
  return fixes.flatMap((fix, index) => {
    const found = read.get(fix);
    if (!found) return [];
    const files = exampleFilesOf([found.excerpt], fix.commit.slice(0, 7), names);
    names.push(...files.map(({ name }) => name));
    return [{ fix: index, files, before: found.before, after: found.after }];
  });
}
