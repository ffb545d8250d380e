import { structuredPatch } from "diff";
import { groupBy, sum } from "../../support/collections.js";
import { commitsOf, repositoriesOf } from "../../mine/cluster/clusters.js";
import type { PastChange } from "../../mine/history/history.js";
import type { Mined } from "../../mine/mine.js";
import { draftOf } from "../../mine/rank/draft.js";
import { censusAtHome } from "../../mine/rank/rank.js";
import type { Note } from "../../mine/history/repository.js";
import { MAX_LISTED_FINDINGS } from "../../mine/rank/survey.js";
import { codeBlock, inlineCode, link, plural, prose } from "../../wording/markdown.js";
import { describeAsCode } from "../../rule/describe.js";
import { commitUrl, type NamedCandidate, SOURCES_FILE } from "./candidate-folders.js";

export const REPORT_TITLE = "# Rule candidates from history";
const MAX_UNLEARNED = 10;
const MAX_PLACES = 3;

export function printReport(candidates: readonly NamedCandidate[], { counts, notes, unlearned }: Mined): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`## ${title}`, lines.map((line) => `- ${line}`).join("\n")] : [];
  const failures = unlearned
    .slice(0, MAX_UNLEARNED)
    .map(
      ({ cluster, problem }) =>
        `${inlineCode(draftOf(cluster.theme).id)}, ${cluster.fixes.length} fixes. ${prose(problem)}`,
    );
  const parts = [
    REPORT_TITLE,
    summaryOf(counts, candidates.length),
    ...(candidates.length > 0 ? [ADOPTION, tableOf(candidates)] : []),
    ...section("Notes", noteLines(notes).map(prose)),
    ...candidates.map(sectionOf),
    ...section("Recurring changes that gave no rule", failures),
  ];
  return `${parts.join("\n\n")}\n`;
}

const ADOPTION =
  "To adopt one, move its folder to `.github/precedent/rules/` and rewrite the message in its `rule.yml`. " +
  "**Test** counts the other fixes that the rule would have asked for. " +
  "**Conforming** is the share of today's code that already follows it, in the repositories that made the fixes.";

export function summaryOf({ commits, methods, clusters, tried }: Mined["counts"], candidates: number): string {
  const read = `Read ${plural(commits, "commit")}, with ${plural(methods, "small change")} to methods.`;
  if (clusters === 0) return `${read} No fix recurs three times in two commits, so there is no candidate.`;
  return `${read} Tried ${tried} of ${plural(clusters, "cluster")}, and kept ${plural(candidates, "candidate")}.`;
}

/** One line for each kind of note in each repository. */
export function noteLines(notes: readonly Note[]): string[] {
  return [...groupBy(notes, ({ repository, text }) => `${repository}: ${text}`)].map(([text, same]) => {
    const places = same.flatMap(({ place }) => place ?? []);
    const more = places.length > MAX_PLACES ? ` and ${places.length - MAX_PLACES} more` : "";
    return places.length > 0 ? `${text} (${places.slice(0, MAX_PLACES).join(", ")}${more})` : text;
  });
}

function tableOf(candidates: readonly NamedCandidate[]): string {
  const rows = candidates.map((candidate, i) => {
    const { id, fixes, learned, rating } = candidate;
    const { conforming, flagged } = censusAtHome(candidate);
    return [
      i + 1,
      `[${id}](#${i + 1}-${id})`,
      rating.score.toFixed(2),
      fixes.length,
      commitsOf(fixes),
      repositoriesOf(fixes).length,
      `${learned.passed} of ${learned.tested}`,
      conforming + flagged === 0 ? "no uses" : `${Math.round((100 * conforming) / (conforming + flagged))}%`,
      flaggedBy(candidate),
    ];
  });
  const header = ["#", "Rule", "Score", "Fixes", "Commits", "Repositories", "Test", "Conforming", "Findings at HEAD"];
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function flaggedBy({ today }: NamedCandidate): number {
  return sum([...today.values()].map(({ flagged }) => flagged));
}

function sectionOf(candidate: NamedCandidate, index: number): string {
  const { id, message, learned } = candidate;
  return [
    `## ${index + 1}. ${id}`,
    prose(message),
    codeBlock(describeAsCode(learned.rule.formula), "java"),
    ...exampleOf(candidate),
    ...findingsOf(candidate),
  ].join("\n\n");
}

function exampleOf({ id, fixes, learned }: NamedCandidate): string[] {
  const [example] = learned.examples;
  const change = example && fixes[example.fix]?.change;
  if (!change) return [];
  const { hunks } = structuredPatch("", "", example.before.text, example.after.text, "", "", { context: 2 });
  const isCode = (line: string): boolean => !/^.(import|package) /.test(line);
  const diff = hunks
    .map(({ lines }) => lines.filter(isCode))
    .filter((lines) => lines.some((line) => /^[-+].*\S/.test(line)));
  return [
    `One fix, from ${originOf(change)} (${link("all of them", `${id}/${SOURCES_FILE}`)}):`,
    codeBlock(diff.map((lines) => lines.join("\n")).join("\n ...\n"), "diff"),
  ];
}

function originOf(change: PastChange): string {
  const [url, short] = [commitUrl(change), inlineCode(change.commit.id.slice(0, 10))];
  return `${prose(change.repository.name)} ${url ? link(short, url) : short}, “${prose(change.commit.subject)}”`;
}

function findingsOf(candidate: NamedCandidate): string[] {
  const { today } = candidate;
  const total = flaggedBy(candidate);
  if (total === 0) return ["No findings at HEAD."];
  // Each repository gets its turn, starting with those that made the fixes.
  const names = [...new Set([...repositoriesOf(candidate.fixes), ...today.keys()])];
  const lines = Array.from({ length: MAX_LISTED_FINDINGS }, (_, turn) =>
    names.flatMap((name) => {
      const finding = today.get(name)?.findings[turn];
      if (!finding) return [];
      const place = inlineCode(`${finding.path}:${finding.line}`);
      return `- ${today.size > 1 ? `${prose(name)} ` : ""}${place}: ${inlineCode(finding.code)}`;
    }),
  )
    .flat()
    .slice(0, MAX_LISTED_FINDINGS);
  const more =
    total > lines.length ? [`- and ${total - lines.length} more, which \`precedent check --rules\` lists`] : [];
  return [`${plural(total, "finding")} at HEAD:`, [...lines, ...more].join("\n")];
}
