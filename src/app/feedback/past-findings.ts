import type { PastFinding } from "../../feedback/specimen.js";
import { verdictOf } from "../../feedback/votes.js";
import type { GitObjects } from "../../github/git-objects.js";
import { unlessMissing } from "../../github/errors.js";
import { mayHoldTypes, type TextFile } from "../../java/repository/repository-files.js";
import { MAX_TYPE_FILES, MAX_TYPE_ROUNDS } from "../../source/limits.js";
import { groupBy, sortedBy } from "../../support/collections.js";
import type { RepositoryJobContext } from "../job-type.js";
import { wasAnswered } from "./answer-votes.js";
import { readableText, textsOf } from "./read-code.js";
import type { KnownFinding, RuleState } from "./rule-state.js";

/** Each commit and each fix costs a request. Findings of further commits take their types from the default branch. */
const MOST_COMMITS = 10;
const MOST_FIXES = 20;
const MOST_WITH_TYPES = 200;
const MOST_SINGLE_READS = 50;

/** The recorded findings, with what the learner needs to see them as their reviews did. */
export async function pastFindings(context: RepositoryJobContext, state: RuleState): Promise<PastFinding[]> {
  const { findings, objects } = state;
  const outlines = await outlinesByKey(context, state);
  const fixed = findings.filter((each) => each.fixedAt !== null && !verdictOf(each)).slice(-MOST_FIXES);
  const past: PastFinding[] = [];
  for (const finding of findings) {
    const { key, text, line, path, fixedAt, reasons, choices } = finding;
    const verdict = verdictOf(finding);
    const laterText =
      fixedAt && fixed.includes(finding) ? await readableText(objects.fileAt(fixedAt, path)) : undefined;
    const wantsChoices = verdict === "false alarm" && !choices && !(await wasAnswered(context, key));
    past.push({ key, text, line, path, verdict, reasons, laterText, wantsChoices, outlines: outlines.get(key) });
  }
  return past;
}

async function outlinesByKey(
  { learner }: RepositoryJobContext,
  { findings, objects, base }: RuleState,
): Promise<Map<string, TextFile[]>> {
  const rank = (finding: KnownFinding): number => (verdictOf(finding) ? 0 : finding.fixedAt ? 1 : 2);
  const wanted = sortedBy(findings, rank, ({ id }) => -id).slice(0, MOST_WITH_TYPES);
  const commits = [...new Set(wanted.map(({ commitSha }) => commitSha))].slice(0, MOST_COMMITS);
  const byCommit = groupBy(wanted, ({ commitSha }) => (commits.includes(commitSha) ? commitSha : base.tip.treeSha));
  const result = new Map<string, TextFile[]>();
  const allowance = { files: MAX_TYPE_FILES, singleReads: MOST_SINGLE_READS };
  for (const [commit, own] of byCommit) {
    const ids = await typeFilesAt(objects, commit, base.tip.treeSha);
    const [files, asked] = [[] as TextFile[], new Set<string>()];
    const lines = own.map(({ text, line, path }) => ({ text, line, path }));
    for (let round = 0; round <= MAX_TYPE_ROUNDS; round++) {
      const answer = await learner.run("outlines", { lines, paths: [...ids.keys()], files });
      if ("failure" in answer) break;
      own.forEach(({ key }, i) => result.set(key, answer.outlines[i] ?? []));
      const missing = answer.missing.filter((path) => !asked.has(path)).slice(0, allowance.files);
      if (missing.length === 0) break;
      allowance.files -= missing.length;
      for (const path of missing) asked.add(path);
      const entries = missing.map((path) => ({ path, sha: ids.get(path) ?? "" }));
      files.push(...(await textsOf(objects, entries, allowance)));
    }
  }
  return result;
}

/** Blob ids by path. GitHub may have dropped a commit that was pushed over. */
async function typeFilesAt(objects: GitObjects, commit: string, otherwise: string): Promise<Map<string, string>> {
  const { entries } = (await unlessMissing(objects.below(commit))) ?? (await objects.below(otherwise));
  const files = entries.filter(({ kind, path }) => kind === "file" && mayHoldTypes(path));
  return new Map(files.map(({ path, sha }) => [path, sha]));
}
