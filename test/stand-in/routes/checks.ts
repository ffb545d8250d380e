import type { CheckRun } from "../model.js";
import { found, Refusal, route, validationFailed } from "../route.js";
import { checkRunView } from "../views.js";

const LONGEST_SUMMARY_BYTES = 65_535;

function update(run: CheckRun, { status, conclusion, output }: any): void {
  if (status === "completed" && !conclusion)
    throw validationFailed("CheckRun", "A completed check run needs a conclusion");
  if (Buffer.byteLength(output?.summary ?? "") > LONGEST_SUMMARY_BYTES)
    throw validationFailed("CheckRun", "summary is too long");
  run.status = conclusion ? "completed" : (status ?? run.status);
  run.conclusion = conclusion ?? run.conclusion;
  run.title = output?.title ?? run.title;
  run.summary = output?.summary ?? run.summary;
  run.annotations.push(...(output?.annotations ?? []));
}

export const checkRoutes = [
  route("POST /repos/{owner}/{repo}/check-runs", "checks:write", ({ github, caller, repository, body }) => {
    if (caller.kind === "user") throw new Refusal(403, "You must authenticate via a GitHub App.");
    if (!repository.git.resolve(body.head_sha)) throw new Refusal(422, `No commit found for SHA: ${body.head_sha}`);
    const run: CheckRun = {
      id: github.nextId(),
      name: body.name,
      headSha: body.head_sha,
      externalId: body.external_id ?? "",
      status: "queued",
      conclusion: null,
      title: null,
      summary: null,
      annotations: [],
    };
    update(run, body);
    repository.checkRuns.push(run);
    return { status: 201, body: checkRunView(run) };
  }),

  route("PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}", "checks:write", ({ repository, params, body }) => {
    const run = found(repository.checkRuns.find(({ id }) => id === Number(params.check_run_id)));
    update(run, body);
    return { body: checkRunView(run) };
  }),

  route("GET /repos/{owner}/{repo}/commits/{ref}/check-runs", "checks:read", ({ repository, params, url }) => {
    const wanted = (parameter: string, value: string) => (url.searchParams.get(parameter) ?? value) === value;
    const runs = repository.checkRuns.filter(
      (run) => run.headSha === params.ref && wanted("check_name", run.name) && wanted("status", run.status),
    );
    return { body: { total_count: runs.length, check_runs: runs.reverse().map(checkRunView) } };
  }),
];
