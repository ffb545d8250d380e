import { setTimeout as sleep } from "node:timers/promises";
import { postComments } from "../../app/post-comments.js";
import { examinePull } from "../../app/pull-review.js";
import { createClient, GITHUB_COM_API, type RepositoryApi } from "../../github/client.js";
import { GitHubError, hasStatus, PassingFault } from "../../github/errors.js";
import { getPullRequest, type PullRequest } from "../../github/pulls.js";
import { isBlockedByPendingReview, isMisplacedComment, ownReviewComments } from "../../github/review-comments.js";
import { loginOfToken } from "../../github/viewer.js";
import { localAnalyzer } from "../../analysis/analyzer.js";
import type { Review } from "../../review/finding.js";
import { oneLine } from "../../support/plain-text.js";
import { unpostedNote } from "../../wording/trouble.js";
import { plural } from "../../wording/markdown.js";
import { planReview } from "../../review/plan.js";
import type { Settings } from "../../rulebook/settings.js";
import { UsageError, type ExitCode } from "../exit.js";
import { printReport, type ReportFormat } from "../checking/print-report.js";

const REFERENCE = /^(?:https?:\/\/[^/]+\/)?([\w.-]+)\/([\w.-]+)(?:#|\/pull\/)([1-9]\d{0,8})(?:[/?#].*)?$/;
const RETRY_WAITS_MS = [1000, 3000];

export async function run(reference: string, flags: { post?: boolean; format: ReportFormat }): Promise<ExitCode> {
  const [, owner, repo, number] = REFERENCE.exec(reference.trim()) ?? [];
  if (!owner || !repo) throw new UsageError(`"${reference}" names no pull request. Write OWNER/REPO#NUMBER.`);
  const api = { octokit: clientFromEnvironment(), at: { owner, repo } };
  try {
    const pull = await despitePassingFaults(() => getPullRequest(api, Number(number)));
    const { review, configuration, headProblems, troubles } = await despitePassingFaults((isLastAttempt) =>
      examinePull(api, pull, localAnalyzer, { isLastAttempt }),
    );
    const { rules, problems, settings } = configuration;
    const notices = [...configuration.notices, ...review.notices];
    const exitCode = await printReport(
      { ...review, rules, notices, failOnFindings: settings.failOnFindings, problems: [...problems, ...headProblems] },
      flags.format,
    );
    for (const trouble of troubles) console.error(oneLine(trouble));
    if (flags.post) console.error(await despitePassingFaults(() => post(api, pull, review, settings)));
    return exitCode;
  } catch (error) {
    throw error instanceof GitHubError
      ? new UsageError(oneLine(`${reference}: ${error.message.replace(/\.$/, "")}. ${remedyFor(error)}`))
      : error;
  }
}

function clientFromEnvironment(): RepositoryApi["octokit"] {
  const { GITHUB_TOKEN: token, GITHUB_API_URL: givenUrl } = process.env;
  if (!token?.trim()) throw new UsageError("GITHUB_TOKEN is not set. Set it to a token that can read the repository.");
  const apiUrl = givenUrl?.trim() ? givenUrl.trim() : GITHUB_COM_API;
  if (!/^https?:\/\//.test(apiUrl) || !URL.canParse(apiUrl)) {
    throw new UsageError("GITHUB_API_URL must be a URL, such as https://github.example.com/api/v3.");
  }
  return createClient({ apiUrl }, { auth: token.trim() });
}

/** Returns what happened, in a sentence. */
async function post(api: RepositoryApi, pull: PullRequest, review: Review, settings: Settings): Promise<string> {
  if (review.findings.length === 0) return "Nothing to post.";
  const earlier = await ownReviewComments(api, pull.number, await loginOfToken(api.octokit));
  const { comments, standing, summaryOnly } = planReview(review, earlier, settings);
  let posted = comments.length;
  let trouble = "";
  if (comments.length > 0) {
    // There is no check run here, so the review must not point to one.
    const posting = await postComments(api, pull, { comments, standing, summaryOnly: [], fixed: [] });
    if (posting.isOvertaken) throw new UsageError("The pull request changed during the review. Run the command again.");
    posted -= posting.unposted.length;
    if (posting.failure && posted === 0) throw posting.failure;
    if (posting.failure) trouble = ` ${oneLine(unpostedNote(posting.unposted.length, posting.failure.message))}`;
  }
  const rest = [
    ...(standing.length > 0 ? [`${standing.length} posted before`] : []),
    ...(summaryOnly.length > 0
      ? [`${summaryOnly.length} outside the diff, past the cap or like one posted before`]
      : []),
  ];
  return `Posted ${plural(posted, "comment")}${rest.length > 0 ? ` (${rest.join(", ")})` : ""}.${trouble}`;
}

/** `work` must look for the effect of its earlier runs. */
async function despitePassingFaults<Result>(work: (isLastAttempt: boolean) => Promise<Result>): Promise<Result> {
  for (const wait of RETRY_WAITS_MS) {
    try {
      return await work(false);
    } catch (error) {
      if (!(error instanceof PassingFault || hasStatus(error, 500, 502, 503, 504))) throw error;
      await sleep(wait);
    }
  }
  return work(true);
}

function remedyFor(error: GitHubError): string {
  if (isBlockedByPendingReview(error))
    return "Submit or discard your pending review on GitHub, and run the command again.";
  if (isMisplacedComment(error)) return "GitHub takes no comment on those lines, so nothing was posted.";
  if (hasStatus(error, 401)) return "GITHUB_TOKEN is wrong or has expired.";
  if (hasStatus(error, 404)) return "Check the name and the number, and that GITHUB_TOKEN can read the repository.";
  if (hasStatus(error, 403)) {
    return "Reading needs `contents: read`, and --post needs `pull-requests: write`, which a workflow lacks on a fork's pull request.";
  }
  return "Run the command again later; it posts nothing twice.";
}
