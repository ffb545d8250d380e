import { postedComments } from "../../src/store/comments.js";
import type { Sql } from "../../src/store/database.js";
import { failedJobs } from "../../src/store/failed-jobs.js";
import type { Pull } from "../stand-in/model.js";
import type { Authors } from "./authors.js";

const repeated = <Item>(items: Item[]): Item[] => items.filter((item, index) => items.indexOf(item) !== index);

/** Everything that differs from what a run without faults would have left. */
export async function audit(sql: Sql, authors: Authors): Promise<string[]> {
  const problems = (await failedJobs(sql)).map(
    ({ kind, subject, reason }) => `job ${kind} ${subject} failed: ${reason}`,
  );
  for (const pull of authors.pulls) {
    const stored = await postedComments(sql, { repositoryId: pull.repository.id, number: pull.number });
    const found = auditPull(
      pull,
      authors,
      stored.map(({ id }) => id),
    );
    problems.push(...found.map((problem) => `${pull.repository.name}#${pull.number}: ${problem}`));
  }
  return problems;
}

function auditPull(pull: Pull, authors: Authors, storedIds: number[]): string[] {
  const faulty = authors.faultyMethods(pull);
  const threads = pull.comments
    .filter(({ inReplyTo }) => !inReplyTo)
    .map((comment) => ({ ...comment, method: authors.methodOf(pull, comment) }));
  const checks = pull.repository.checkRuns.filter(({ externalId }) => externalId === String(pull.number));
  // A review that was given up is neutral too, and only its title tells.
  const verdicts = checks
    .filter(({ headSha }) => headSha === pull.headSha)
    .map(({ conclusion, title }) => (/^(No new|\d+) findings?$/.test(title ?? "") ? conclusion : title));
  const expected = faulty.length > 0 ? "neutral" : "success";
  return [
    ...(verdicts.join() === expected ? [] : [`the head's checks are [${verdicts}], not [${expected}]`]),
    ...checks
      .filter(({ status }) => status !== "completed")
      .map(({ headSha }) => `the check of ${headSha} never ended`),
    ...faulty.filter((name) => !threads.some(({ method }) => method === name)).map((name) => `no comment on ${name}`),
    ...repeated(threads.map(({ method }) => method)).map((name) => `two comments on ${name}`),
    ...repeated(pull.reviews.map(({ commitSha }) => commitSha)).map((sha) => `two reviews of ${sha}`),
    ...threads
      .filter(({ method, resolved }) => resolved === faulty.includes(method))
      .map(({ method }) => `the thread on ${method} is in the wrong state`),
    ...threads
      .filter(({ id }) => !storedIds.includes(id))
      .map(({ method }) => `the comment on ${method} is not stored`),
  ];
}
