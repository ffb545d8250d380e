import { lineUrl } from "../../github/pulls.js";
import { UnreadableSource } from "../../source/errors.js";
import { RuleIndex } from "../../match/rule-index.js";
import type { Sample } from "../../wording/proposal.js";
import { pathFilter } from "../../rulebook/skipped.js";
import { decodeSource } from "../../source/source-text.js";
import type { Formula } from "../../rule/formula.js";
import type { RepositoryJobContext } from "../job-type.js";
import type { RuleState } from "./rule-state.js";
import { isJavaPath } from "../../source/file-source.js";

/** Each file costs a request. */
const MOST_FILES = 60;
const MOST_FINDINGS = 5;

/** Runs a formula over the files of the default branch that lie nearest to `near`, where like code is likeliest. */
export async function sampleFindings(
  { learner }: RepositoryJobContext,
  { id, base, objects, configuration }: RuleState,
  formula: Formula,
  near: string,
): Promise<Sample> {
  const skipOf = pathFilter(configuration.settings);
  const folders = near.split("/");
  const nearness = (path: string): number =>
    path === near ? folders.length : path.split("/").findIndex((name, i) => name !== folders[i]);
  const files = (await objects.below(base.tip.treeSha)).entries
    .filter(({ kind, path }) => kind === "file" && isJavaPath(path) && !skipOf(path))
    .map((file) => ({ ...file, nearness: nearness(file.path) }))
    .sort((a, b) => b.nearness - a.nearness);

  const rules = [{ id, formula }];
  const index = new RuleIndex(rules);
  const commit = { repositoryUrl: base.repositoryUrl, headSha: base.tip.sha };
  const sample: Sample = { filesRead: 0, findings: [] };
  for (const { path, sha } of files.slice(0, MOST_FILES)) {
    if (sample.findings.length >= MOST_FINDINGS) break;
    const text = await objects.blob(sha).then(decodeSource).catch(unlessUnreadable);
    if (text === undefined) continue;
    const analysis =
      index.rulesFor(text).length > 0 ? await learner.run("analyzeFile", { text, rules }) : { sites: [] };
    if ("failure" in analysis) break;
    sample.filesRead++;
    for (const { line, code } of analysis.sites.slice(0, MOST_FINDINGS - sample.findings.length)) {
      sample.findings.push({ path, line, code, url: lineUrl(commit, path, line) });
    }
  }
  return sample;
}

function unlessUnreadable(error: unknown): undefined {
  if (error instanceof UnreadableSource) return undefined;
  throw error;
}
