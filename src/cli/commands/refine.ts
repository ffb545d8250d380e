import { mkdirSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { reasonsIn } from "../../feedback/hints.js";
import { type Reach, reachIn, type RuleVersions, silencesMost } from "../../feedback/reach.js";
import { refine, type Refinement } from "../../feedback/refine.js";
import { describeChange } from "../../feedback/rule-change.js";
import { filesToWrite, folderOfRule, readDraft } from "../../feedback/rule-draft.js";
import { type PastFinding, specimenOf } from "../../feedback/specimen.js";
import { releaseSolver } from "../../match/z3.js";
import { RULES_FOLDER } from "../../rulebook/layout.js";
import type { Rule } from "../../rulebook/rule.js";
import type { Settings } from "../../rulebook/settings.js";
import { ruleFilter } from "../../rulebook/skipped.js";
import { diskSource } from "../../source/disk-source.js";
import { InputError } from "../../support/input-error.js";
import { printable } from "../../support/plain-text.js";
import { EXIT, type ExitCode, UsageError } from "../exit.js";
import { codeBaseAround } from "../learning/code-base.js";
import { writeWhole } from "../learning/learn-folder.js";
import { locate } from "../location.js";
import { describeChoices, describeLoss, describeRefusal, tooSweeping } from "../refining/explain-outcome.js";
import { dropVote, keptVotes, MOST_WAITING, voteFile } from "../refining/kept-votes.js";
import { findingsAt } from "../refining/named-findings.js";
import * as workspace from "../workspace.js";

interface Flags extends workspace.RuleFlags {
  ok: string[];
  useful?: string[];
  because?: string;
  force?: boolean;
  dryRun?: boolean;
}

export function run(id: string, flags: Flags): Promise<ExitCode> {
  return refineRule(id, flags).finally(releaseSolver);
}

async function refineRule(id: string, flags: Flags): Promise<ExitCode> {
  const [okPlaces, usefulPlaces] = [flags.ok.map(locate), (flags.useful ?? []).map(locate)];
  const root = workspace.findRoot(okPlaces[0]?.path ?? ".") ?? workspace.currentRoot();
  const options = await workspace.optionsFromFlags(flags);
  const configuration = await workspace.configurationAt(root, options);
  const rule = workspace.ruleNamed(id, configuration);
  const alarms = (await findingsAt(okPlaces, rule, "false alarm")).map((each) => withReasons(each, flags.because));
  const useful = await findingsAt(usefulPlaces, rule, "useful");
  if (alarms.length === 0) return EXIT.done;

  const isFromFlag = options.extraRules?.some((set) => set.rules.includes(rule)) && rule.origin !== "library";
  const folder = resolve(isFromFlag ? "." : root, folderOfRule(id, { ...configuration, notices: [] }));
  const draft = await readDraft(diskSource("."), folder.replaceAll(sep, "/"), id);
  const { examples, libraryExamples, context } = draft;
  const given = await voteFiles(alarms, rule, folder);
  const stored = keptVotes(folder);
  const isGivenAgain = ({ key }: PastFinding): boolean => given.some(({ file }) => file === key);
  // Whoever states a reason asks for just that change.
  const waiting = flags.because ? [] : stored.filter((vote) => !isGivenAgain(vote));
  const findings = [...alarms, ...waiting, ...useful];
  const result = await refine({ id, examples, libraryExamples, context, formula: rule.formula, findings });
  const refusals = result.refused.filter(({ key }) => alarms.some((alarm) => alarm.key === key));

  const unheeded = alarms.find(({ key, reasons }) => reasons && !result.heeded[key]);
  if (unheeded && result.failure === undefined) {
    const problem = `${unheeded.key}: \`${flags.because ?? ""}\` does not set this apart from the faults. Nothing was written.`;
    return fail([
      problem,
      ...describeChoices(result.choices, 1, "Give --because one of those words, or another call."),
    ]);
  }
  if (!result.rule || refusals.length > 0) {
    // A vote that contradicts a Useful finding must not get its way once that is forgotten.
    const hopeful = refusals.filter(({ isBlamed, rivals }) => isBlamed && rivals.length === 0).map(({ key }) => key);
    const room = flags.dryRun || result.failure ? 0 : Math.max(0, MOST_WAITING - waiting.length);
    const kept = given.filter(({ key }) => hopeful.includes(key)).slice(0, room);
    for (const { file, text } of kept) write(file, text);
    return fail([
      describeRefusal(
        id,
        { ...result, refused: refusals },
        kept.map(({ file }) => file),
      ),
    ]);
  }

  const versions = { before: rule.formula, after: result.rule.formula, scopes: result.scopes };
  const reach = await reachAround(root, id, configuration.settings, versions);
  const { words, code, diff } = describeChange(versions.before, versions.after);
  const account = [words, code, diff, reach && describeLoss(id, reach, root)].flatMap((part) => part ?? []);
  if (reach && silencesMost(reach) && !flags.force) {
    return fail([
      ...account,
      tooSweeping(id),
      ...describeChoices(result.choices, 2, "To pick one, add --because and its word."),
    ]);
  }
  if (!flags.dryRun) {
    for (const [path, text] of Object.entries(filesToWrite(draft, result))) {
      write(workspace.pathFrom(".", path), text);
      console.log(printable(`wrote ${workspace.pathFrom(".", path)}`));
    }
    for (const vote of stored)
      if (isGivenAgain(vote) || (waiting.includes(vote) && isSpent(vote, result))) dropVote(vote.key);
  }
  const advice = flags.dryRun
    ? "To pick one, add --because and its word."
    : `To pick one, end the example's marker as in \`// ok: ${id} because WORD\`, and run \`precedent learn\` on the rule's folder.`;
  console.log(printable(`\n${[...account, ...describeChoices(result.choices, 2, advice)].join("\n\n")}`));
  return EXIT.done;
}

function withReasons(finding: PastFinding, because: string | undefined): PastFinding {
  if (because === undefined) return { ...finding, wantsChoices: true };
  // The words that the learner offers need not be Java's names.
  const isWord = /^[^\s\d`(.][^\s`(.]*$/.test(because) && !/^L\d+$/.test(because);
  const reasons = isWord ? [because] : reasonsIn([because], finding.text);
  if (reasons.length === 0) {
    throw new UsageError(
      `--because ${because} names nothing. Give a call's name, or the number of a line that has a call.`,
    );
  }
  return { ...finding, reasons, wantsChoices: true };
}

async function voteFiles(
  alarms: PastFinding[],
  { id, formula }: Rule,
  folder: string,
): Promise<{ key: string; file: string; text: string }[]> {
  const files = [];
  for (const alarm of alarms) {
    const specimen = await specimenOf(alarm, id, formula);
    if (!specimen) continue;
    const [file, text] = voteFile(folder, specimen, alarm.path);
    files.push({ key: alarm.key, file, text });
  }
  return files;
}

/** Whether the rule spares it by now. */
function isSpent({ key }: PastFinding, { flagged, vanishing }: Refinement): boolean {
  return !flagged.includes(key) || vanishing.includes(key);
}

async function reachAround(
  root: string,
  id: string,
  settings: Settings,
  versions: RuleVersions,
): Promise<Reach | undefined> {
  const code = await codeBaseAround(resolve(root, RULES_FOLDER, id));
  const applies = ruleFilter(settings);
  return code && reachIn({ ...code, paths: code.paths.filter((path) => applies(id, path)) }, versions);
}

function fail(paragraphs: string[]): ExitCode {
  console.error(printable(paragraphs.join("\n\n")));
  return EXIT.negative;
}

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? String(error);
    throw new InputError(dirname(path), undefined, `cannot be created (${cause}). Check the folder's permissions.`);
  }
  writeWhole(path, text);
}
