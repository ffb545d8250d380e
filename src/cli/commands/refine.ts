import { mkdirSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { lineOf } from "../../graph/graph.js";
import { actionsLabelled } from "../../match/search.js";
import { findViolations } from "../../match/violations.js";
import { releaseSolver } from "../../match/z3.js";
import { diskSource } from "../../source/disk-source.js";
import { printable } from "../../support/plain-text.js";
import { refine, type Refinement } from "../../feedback/refine.js";
import { describeChange } from "../../feedback/rule-change.js";
import { filesToWrite, folderOfRule, readDraft } from "../../feedback/rule-draft.js";
import type { Rule } from "../../rulebook/rule.js";
import type { PastFinding } from "../../feedback/specimen.js";
import { anchorLabels } from "../../rule/formula.js";
import { InputError } from "../../support/input-error.js";
import { EXIT, type ExitCode, UsageError } from "../exit.js";
import { writeWhole } from "../learning/learn-folder.js";
import { locate, type Location } from "../location.js";
import * as workspace from "../workspace.js";

interface Flags extends workspace.RuleFlags {
  ok: string[];
  useful?: string[];
}

export async function run(id: string, flags: Flags): Promise<ExitCode> {
  const [falseAlarms, useful] = [flags.ok.map(locate), (flags.useful ?? []).map(locate)];
  const root = workspace.findRoot(falseAlarms[0]?.path ?? ".") ?? workspace.currentRoot();
  const options = await workspace.optionsFromFlags(flags);
  const configuration = await workspace.configurationAt(root, options);
  const rule = workspace.ruleNamed(id, configuration);
  const findings = [
    ...(await findingsAt(falseAlarms, rule, "false alarm")),
    ...(await findingsAt(useful, rule, "useful")),
  ];
  if (!findings.some(({ verdict }) => verdict === "false alarm")) return EXIT.done;

  const isFromFlag = options.extraRules?.some((set) => set.rules.includes(rule)) && rule.origin !== "library";
  const folder = resolve(isFromFlag ? "." : root, folderOfRule(id, { ...configuration, notices: [] }));
  const draft = await readDraft(diskSource("."), folder.replaceAll(sep, "/"), id);
  const { examples, libraryExamples, context } = draft;
  const refinement = await refine({ id, examples, libraryExamples, context, formula: rule.formula, findings }).finally(
    releaseSolver,
  );
  if (!refinement.rule || refinement.refused.length > 0) {
    console.error(printable(refusal(id, refinement)));
    return EXIT.negative;
  }
  for (const [path, text] of Object.entries(filesToWrite(draft, refinement))) {
    write(workspace.pathFrom(".", path), text);
  }
  const { words, code, diff } = describeChange(rule.formula, refinement.rule.formula);
  console.log(printable(`\n${[words, code, diff].filter(Boolean).join("\n\n")}`));
  return EXIT.done;
}

async function findingsAt(locations: Location[], rule: Rule, verdict: PastFinding["verdict"]): Promise<PastFinding[]> {
  const findings: PastFinding[] = [];
  for (const location of locations) {
    const line = await flaggedLine(location, rule);
    const where = `${location.path}:${line ?? location.line}`;
    if (line !== undefined) findings.push({ key: where, text: location.file.text, line, verdict });
    else if (verdict === "useful") throw new UsageError(`${rule.id} does not flag ${where}. --useful takes a finding.`);
    else console.log(printable(`${rule.id} spares ${where} already.`));
  }
  return findings;
}

/** Any line of a method names its finding, if it has just one. Undefined for a call that the rule spares. */
async function flaggedLine({ path, line, graph }: Location, { id, formula }: Rule): Promise<number | undefined> {
  const flagged = [...new Set((await findViolations(formula, graph)).map(({ anchor }) => anchor.line))];
  if (flagged.includes(line)) return line;
  const labels = formula.alternatives.flatMap(anchorLabels);
  const calls = actionsLabelled(graph, labels).map((action) => lineOf(graph, action));
  if (calls.includes(line) || (calls.length > 0 && flagged.length === 0)) return undefined;
  if (flagged.length === 1) return flagged[0];
  const problem =
    flagged.length === 0
      ? `${id} flags nothing in this method. Name a line that \`precedent check\` reports.`
      : `${id} flags lines ${flagged.join(", ")} of this method. Name one of them.`;
  throw new InputError(path, line, problem);
}

function refusal(id: string, { refused, failure }: Refinement): string {
  if (failure !== undefined) return `${id} cannot be learned as its folder stands. Nothing was written. ${failure}`;
  const reasons = refused.map(({ key, reason }) => `${key}: no sound refinement of ${id} spares this. ${reason}`);
  const remedy = `Nothing was written. If the code is right as it is, put \`// precedent-ignore: ${id}\` above the line.`;
  return [...reasons, remedy].join("\n");
}

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? String(error);
    throw new InputError(dirname(path), undefined, `cannot be created (${cause}). Check the folder's permissions.`);
  }
  writeWhole(path, text);
  console.log(printable(`wrote ${path}`));
}
