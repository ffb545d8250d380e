import { loadDotEnv, storeLocation } from "../../app/environment.js";
import { oneLine } from "../../support/plain-text.js";
import { figureCells, ratesOf, type RuleFigures } from "../../feedback/votes.js";
import type { Sql } from "../../store/database.js";
import { type FailedJob, failedJobs } from "../../store/failed-jobs.js";
import { readDatabase } from "../../store/open.js";
import { repositoryIdOf } from "../../store/repositories.js";
import { type SuggestionFigures, suggestionFigures } from "../../store/suggestions.js";
import { ruleFigures } from "../../store/votes.js";
import { EXIT, type ExitCode, UsageError } from "../exit.js";
import { withServiceErrors } from "../service.js";

const HEADINGS = ["rule", "comments", "useful", "not useful", "not sure", "precision", "fix rate"];
const MOST_JOBS_SHOWN = 20;

export async function run({ repo, format }: { repo?: string; format: "text" | "json" }): Promise<ExitCode> {
  loadDotEnv();
  const { rules, suggestions, jobs } = await withServiceErrors(readDatabase(storeLocation(), (sql) => read(sql, repo)));
  if (format === "json") {
    const rated = rules.map((figures) => {
      const { suggested = 0, applied = 0 } = suggestions.find(({ rule }) => rule === figures.rule) ?? {};
      return { ...figures, ...ratesOf(figures), suggested, applied };
    });
    console.log(JSON.stringify({ rules: rated, failedJobs: jobs }, undefined, 2));
  } else {
    console.log(rules.length === 0 ? "The App has made no comments yet." : table(rules));
    const uptake = suggestions.map(({ rule, suggested, applied }) => `\n  ${rule}: ${applied} of ${suggested}`);
    if (uptake.length > 0) console.log(`\nSuggestions that were applied:${uptake.join("")}`);
    if (jobs.length > 0) console.log(`\n${failures(jobs)}`);
  }
  return EXIT.done;
}

async function read(
  sql: Sql,
  repo: string | undefined,
): Promise<{ rules: RuleFigures[]; suggestions: SuggestionFigures[]; jobs: FailedJob[] }> {
  const id = repo === undefined ? undefined : await repositoryIdOf(sql, repo);
  if (repo !== undefined && id === undefined) {
    throw new UsageError(`The App has stored nothing about ${oneLine(repo)}. Name a repository as OWNER/NAME.`);
  }
  const isWanted = ({ repository }: FailedJob): boolean => !repo || repository?.toLowerCase() === repo.toLowerCase();
  return {
    rules: await ruleFigures(sql, id),
    suggestions: await suggestionFigures(sql, id),
    jobs: (await failedJobs(sql)).filter(isWanted),
  };
}

function table(rules: RuleFigures[]): string {
  const rows = [HEADINGS, ...rules.map((figures) => [figures.rule, ...figureCells(figures)])];
  const widths = HEADINGS.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const aligned = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0] ?? 0) : cell.padStart(widths[column] ?? 0);
  return rows.map((row) => row.map(aligned).join("  ")).join("\n");
}

function failures(jobs: FailedJob[]): string {
  const lines = jobs.slice(0, MOST_JOBS_SHOWN).map(({ failedAt, kind, repository, subject, reason }) => {
    const time = failedAt.toISOString().replace(/:\d\d\.\d+/, "");
    return `  ${oneLine(`${[time, kind, repository, subject].filter(Boolean).join(" ")}: ${reason}`)}`;
  });
  if (jobs.length > lines.length) lines.push(`  and ${jobs.length - lines.length} more, which --format json lists`);
  return ["Jobs that kept failing:", ...lines].join("\n");
}
