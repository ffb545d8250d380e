import type { FileChanges } from "../../github/branches.js";
import { commitSource } from "../../github/commit-source.js";
import { isUnedited, stemOf } from "../../rulebook/example-sets.js";
import { EXAMPLES_FOLDER } from "../../rulebook/layout.js";
import { ruleProposalText } from "../../wording/proposal.js";
import type { Refinement } from "../../feedback/refine.js";
import { filesToWrite, folderOfRule, readDraft, type RuleDraft } from "../../feedback/rule-draft.js";
import { silencesMost } from "../../feedback/reach.js";
import { InputError } from "../../support/input-error.js";
import { examplesDigest, LEARNER_VERSION } from "../../rule/learned-file.js";
import type { RepositoryJobContext } from "../job-type.js";
import { pastFindings } from "./past-findings.js";
import { reachOf } from "./read-code.js";
import type { Proposal, Submission } from "./proposal.js";
import { among, type RuleState } from "./rule-state.js";

/** What became of a rule's false alarms and lessons. */
export interface ProposalOutcome extends Submission {
  refinement?: Refinement;
  /** Why nothing could be learned, whatever was added. */
  failure?: string;
  /** Whether the change would silence most of the rule's findings. */
  isSweeping?: boolean;
  /** The rule's message, and the stems of the examples that the default branch has. */
  message?: string;
  present: string[];
}

/** Brings the rule's pull request up to date with its votes, its lessons and the learner. */
export async function proposeRule(
  context: RepositoryJobContext,
  state: RuleState,
  proposal: Proposal,
): Promise<ProposalOutcome> {
  const { id, rule, findings, configuration } = state;
  const notice = configuration.notices.find(({ outdatedRule }) => outdatedRule === id);
  const settled = proposal.decided.flatMap(({ items }) => items);
  const isUndecided = ({ stem }: { stem: string }): boolean => !settled.includes(stem);
  if (!rule && !notice && !state.lessons.some(({ fixes }) => fixes.some(isUndecided))) {
    await proposal.withdraw("The rule no longer exists, or the code that it was taught from has expired.");
    return { present: [] };
  }
  const draft = await draftOf(state, proposal);
  if (draft instanceof InputError) return { failure: draft.message, present: [] };

  // On a branch that a person has edited, what they deleted stays deleted and what they changed stays as it is.
  const earlier = proposal.isEdited ? (proposal.open?.items ?? []) : [];
  const own = earlier.filter((stem) => isUnedited(stem, draft.examples));
  const overruled = earlier.filter((stem) => !own.includes(stem));
  const examples = draft.examples.filter(({ name }) => !own.includes(stemOf(name)));
  const stems = examples.map(({ name }) => stemOf(name));
  const present = stems.filter((stem) => !earlier.includes(stem));
  settled.push(...present, ...overruled.filter((stem) => !stems.includes(stem)));

  const relearning = `relearn-${LEARNER_VERSION}-${examplesDigest([...(draft.libraryExamples ?? []), ...examples])}`;
  const isOutdated = notice !== undefined && !settled.includes(relearning);
  const lessons = state.lessons
    .map((lesson) => ({ ...lesson, fixes: lesson.fixes.filter(isUndecided) }))
    .filter(({ fixes }) => fixes.length > 0);
  const refinement = await context.learner.run("refine", {
    id,
    examples,
    libraryExamples: draft.libraryExamples,
    context: draft.context,
    formula: rule?.formula,
    findings: await pastFindings(context, state),
    lessons,
    settled,
    relearn: isOutdated || proposal.isEdited,
  });
  if (!("added" in refinement)) return { ...refinement, present };
  const worded = await withoutRefusedMessages(draft, state, proposal, refinement);
  const outcome = { refinement, failure: refinement.failure, message: worded.metadata.message, present };
  if (refinement.failure !== undefined) return outcome;
  const changes = changesTo(worded, own, refinement);
  if (!refinement.rule || (!proposal.isEdited && Object.keys(changes).length === 0)) {
    await proposal.withdraw("The votes behind it have changed or expired, or the rule no longer needs it.");
    return outcome;
  }

  const taught = among(lessons, refinement.taken);
  const falseAlarms = among(findings, refinement.taken);
  const versions = { before: rule?.formula, after: refinement.rule.formula, scopes: refinement.scopes };
  const reach = await reachOf(context, state, versions, (taught[0] ?? falseAlarms[0])?.path ?? "");
  const text = ruleProposalText({
    metadata: worded.metadata,
    before: rule?.formula,
    after: refinement.rule,
    falseAlarms,
    steering: among(findings, refinement.steering),
    guarding: among(findings, refinement.guarding),
    lessons: taught.map(({ url, command, fixes }) => ({ url, pullNumber: command.pullNumber, fixes: fixes.length })),
    flagged: refinement.flagged.length,
    vanishing: among(findings, refinement.vanishing),
    useful: refinement.useful.length,
    reach,
    notice: notice?.text.replace(/(?<=\.) .*/, ""),
  });
  const items = [...refinement.added.map(({ stem }) => stem), ...overruled, ...(isOutdated ? [relearning] : [])];
  const isSweeping = reach && silencesMost(reach);
  return { ...outcome, isSweeping, ...(await proposal.submit(text, [...new Set(items)].sort(), changes)) };
}

async function draftOf(state: RuleState, proposal: Proposal): Promise<RuleDraft | InputError> {
  const { id, rule, lessons, objects, configuration } = state;
  const message = rule ? undefined : lessons.findLast((lesson) => lesson.message !== "")?.message;
  try {
    return await readDraft(commitSource(objects, proposal.start.sha), folderOfRule(id, configuration), id, message);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A command that was refused changes nothing, not even the message of a rule that is still only proposed. */
async function withoutRefusedMessages(
  draft: RuleDraft,
  state: RuleState,
  proposal: Proposal,
  { refused }: Refinement,
): Promise<RuleDraft> {
  const lessons = state.lessons.filter(({ key }) => !refused.some((each) => each.key === key));
  const other = lessons.length < state.lessons.length ? await draftOf({ ...state, lessons }, proposal) : draft;
  return other instanceof InputError ? draft : other;
}

/** `own` names the examples in the draft that the App put there. It takes back those that no vote supports any more. */
function changesTo(draft: RuleDraft, own: string[], refinement: Refinement): FileChanges {
  const added = refinement.added.filter(({ stem }) => !own.includes(stem));
  const withdrawn = own.filter((stem) => !refinement.added.some((set) => set.stem === stem));
  const changes: FileChanges = filesToWrite(draft, { ...refinement, added });
  for (const { name } of draft.examples) {
    if (withdrawn.includes(stemOf(name))) changes[`${draft.folder}/${EXAMPLES_FOLDER}/${name}`] = null;
  }
  return changes;
}
