import { posix } from "node:path";
import { z } from "zod";
import { createCheckRun, hasCheckRun, RULES_CHECK } from "../../github/check-runs.js";
import { commitSource } from "../../github/commit-source.js";
import { GitObjects } from "../../github/git-objects.js";
import { readPullChange } from "../../github/change/pull-change.js";
import { getPullRequest } from "../../github/pulls.js";
import { ruleFolderOf, SETTINGS_PATH } from "../../rulebook/layout.js";
import { checkRuleFolders } from "../../feedback/rule-check.js";
import { ruleCheckSummary, tooManyFolders } from "../../wording/rule-check.js";
import { undoneSummary } from "../../wording/summary.js";
import { mayCallForSettings } from "../../feedback/fallback.js";
import { isRuleId } from "../../rule/metadata.js";
import { markDone } from "../../store/deeds.js";
import { ruleFigures } from "../../store/votes.js";
import { enqueue, type RepositoryJob } from "../job-type.js";
import { refineJob } from "./refine.js";

const payload = z.object({ number: z.number(), again: z.boolean().optional(), isMerged: z.boolean().optional() });

/** Marks a pull request whose merge changes rules or settings. */
export const rulesDeed = (number: number): string => `check rules of #${number}`;

/** Checks the rule folders that a pull request touches. Once it is merged, the proposals that it bears on are brought up to date. */
export const checkRulesJob: RepositoryJob<z.infer<typeof payload>> = {
  kind: "check-rules",
  lane: "learning",
  payload,
  subject: ({ number }) => `#${number}`,

  async run({ number, again, isMerged }, context) {
    const { api, database, github, learner, repository } = context;
    await markDone(database, repository.id, rulesDeed(number));
    const pull = await getPullRequest(api, number);
    if (isMerged && pull.state !== "merged") throw new Error("GitHub does not show the merge yet");
    if (pull.state === "closed") return;
    const objects = new GitObjects(api, repository.id);
    const { files } = await readPullChange(api, objects, pull, context);
    const paths = files.flatMap(({ path, previousPath }) => (previousPath ? [path, previousPath] : path));
    const folders = [...new Set(paths.flatMap((path) => ruleFolderOf(path) ?? []))].sort();
    if (pull.state === "merged") {
      const ids = folders.map((folder) => posix.basename(folder)).filter(isRuleId);
      // The proposals to turn rules off all edit the settings, and may conflict with them now.
      for (const figures of paths.includes(SETTINGS_PATH) ? await ruleFigures(database, repository.id) : []) {
        if (mayCallForSettings(figures)) ids.push(figures.rule);
      }
      for (const ruleId of ids) await enqueue(context, refineJob, { ruleId });
      return;
    }
    const run = { name: RULES_CHECK, headSha: pull.headSha, pullNumber: number };
    if (folders.length === 0 || (!again && (await hasCheckRun(api, github.id, run)))) return;
    const verdicts = await checkRuleFolders(commitSource(objects, pull.headSha), folders, paths, learner);
    await createCheckRun(api, run, verdicts ? ruleCheckSummary(verdicts) : tooManyFolders(folders.length));
  },

  async giveUp({ number }, reason, { api }) {
    const { headSha, state } = await getPullRequest(api, number);
    if (state !== "open") return;
    const result = undoneSummary("The rules could not be checked", reason);
    await createCheckRun(api, { name: RULES_CHECK, headSha, pullNumber: number }, result);
  },
};
