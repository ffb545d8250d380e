import type { RepositoryApi } from "./client.js";

export const REVIEW_CHECK = "Precedent";
export const RULES_CHECK = "Precedent rules";

export interface CheckRun {
  name: string;
  headSha: string;
  /** GitHub names no pull request in the events of a fork's check run, so it travels in `external_id`. */
  pullNumber?: number;
}

export interface CheckResult {
  conclusion: "success" | "neutral" | "failure" | "skipped";
  title: string;
  /** At most 65,535 bytes. */
  summary: string;
}

/** Creates a check run: finished if there is a result, else in progress. Returns its id. */
export async function createCheckRun(
  { octokit, at }: RepositoryApi,
  run: CheckRun,
  result?: CheckResult,
): Promise<number> {
  const { data } = await octokit.rest.checks.create({
    ...at,
    name: run.name,
    head_sha: run.headSha,
    external_id: run.pullNumber?.toString(),
    ...(result ? completion(result) : { status: "in_progress" }),
  });
  return data.id;
}

export async function completeCheckRun({ octokit, at }: RepositoryApi, id: number, result: CheckResult): Promise<void> {
  await octokit.rest.checks.update({ ...at, check_run_id: id, ...completion(result) });
}

/** Finds the run that an earlier attempt created without learning its id. */
export async function findUnfinishedCheckRun(
  api: RepositoryApi,
  appId: number,
  run: CheckRun,
): Promise<number | undefined> {
  const { data } = await api.octokit.rest.checks.listForRef({
    ...api.at,
    ref: run.headSha,
    check_name: run.name,
    app_id: appId,
    status: "in_progress",
    filter: "all",
    per_page: 100,
  });
  const found = data.check_runs.find((candidate) => candidate.external_id === (run.pullNumber?.toString() ?? ""));
  return found?.id;
}

export async function hasCheckRun({ octokit, at }: RepositoryApi, appId: number, run: CheckRun): Promise<boolean> {
  const filter = { ref: run.headSha, check_name: run.name, app_id: appId, filter: "all" as const, per_page: 100 };
  const { data } = await octokit.rest.checks.listForRef({ ...at, ...filter });
  return data.check_runs.some((candidate) => candidate.external_id === run.pullNumber?.toString());
}

interface Completion {
  status: "completed";
  conclusion: CheckResult["conclusion"];
  output: { title: string; summary: string };
}

function completion({ conclusion, title, summary }: CheckResult): Completion {
  return { status: "completed", conclusion, output: { title, summary } };
}
