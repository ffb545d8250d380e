import type { InputError } from "../support/input-error.js";
import { byPathAndLine, type Finding, type Review } from "../review/finding.js";
import { inlineCode, link, plural, prose } from "./markdown.js";
import { ungrouped } from "../review/grouping.js";
import type { Plan } from "../review/plan.js";
import type { Notice } from "../rulebook/rule.js";
import type { Settings } from "../rulebook/settings.js";
import { countSkipped, type Skipped } from "../rulebook/skipped.js";

export interface SummaryInput {
  review: Review;
  plan: Plan;
  configuration: { settings: Settings; problems: InputError[]; notices: Notice[] };
  /** Mistakes in the settings and rules that the change itself touches. */
  headProblems?: InputError[];
  /** What GitHub kept the review from doing. */
  troubles?: string[];
  /** A finding may be the result of those troubles, so none fails the check. */
  isInDoubt?: boolean;
  /** They hid a part of the change, so it cannot be called clean. */
  isPartial?: boolean;
  linkTo?: (path: string, line: number) => string;
}

export interface CheckSummary {
  conclusion: "success" | "neutral" | "failure";
  title: string;
  summary: string;
}

/** Together these stay under GitHub's 65,535 bytes. */
const FINDINGS_BYTES = 28_000;
const SECTION_BYTES = 4_500;

export function checkSummary({
  review,
  plan,
  configuration,
  headProblems = [],
  troubles = [],
  isInDoubt = false,
  isPartial = false,
  linkTo,
}: SummaryInput): CheckSummary {
  const { settings, problems, notices } = configuration;
  const unreadable = review.skipped.filter(({ kind }) => kind === "unreadable");
  const leftOut = review.skipped.filter(({ kind }) => kind !== "unreadable");
  const commented = ungrouped([...plan.comments, ...plan.standing.map(({ finding }) => finding)]).sort(byPathAndLine);
  const place = ({ path, line }: Finding): string =>
    linkTo ? link(location(path, line), linkTo(path, line)) : location(path, line);

  const summary = [
    `Checked ${plural(review.checkedFiles, "changed Java file")} with ${plural(review.rules.length, "rule")}.`,
    section("Mistakes in the settings or rules of this change", headProblems.map(problemItem)),
    section(
      "Mistakes in the settings or rules of the base branch",
      problems.map(problemItem),
      "Until they are mended, a broken rule is left out, and broken settings give way to the defaults.",
    ),
    section(
      "Trouble with GitHub",
      troubles.map((text) => `- ${prose(text)}`),
    ),
    section("Findings without a comment", itemsByRule(ungrouped(plan.summaryOnly), place), undefined, FINDINGS_BYTES),
    section(
      "Findings with a comment",
      commented.map((finding) => `- ${place(finding)} ${inlineCode(finding.rule.id)}`),
    ),
    section("Could not be read", unreadable.map(skippedItem)),
    section("Skipped", leftOut.map(skippedItem), `${countSkipped(leftOut)}.`),
    section(
      "Notices",
      [...review.notices, ...notices].map(({ path, line, text }) => `- ${location(path, line)}: ${prose(text)}`),
    ),
  ];

  const mistakes = problems.length + headProblems.length;
  const title = [
    review.findings.length === 0 ? "No new findings" : plural(review.findings.length, "finding"),
    unreadable.length > 0 && countSkipped(unreadable),
    isPartial && "not all was reviewed",
    mistakes > 0 && `${plural(mistakes, "mistake")} in settings or rules`,
  ];
  const fails = headProblems.length > 0 || (settings.failOnFindings && review.findings.length > 0 && !isInDoubt);
  const isClean = review.findings.length + unreadable.length + mistakes === 0 && !isPartial;
  return {
    conclusion: fails ? "failure" : isClean ? "success" : "neutral",
    title: title.filter(Boolean).join("; "),
    summary: summary.filter(Boolean).join("\n\n"),
  };
}

/** For a job that kept failing. It says nothing about the pull request, so it must not hold that up. */
export function undoneSummary(title: string, reason: string): CheckSummary {
  const summary = `${prose(reason)}\n\nThis says nothing about the pull request. Re-run the check, or push again.`;
  return { conclusion: "neutral", title, summary };
}

function location(path: string, line: number | undefined): string {
  return inlineCode(line === undefined ? path : `${path}:${line}`);
}

function problemItem({ path, line, problem }: InputError): string {
  return `- ${location(path, line)}: ${prose(problem)}`;
}

function skippedItem({ path, line, reason }: Skipped): string {
  return `- ${location(path, line)}: ${prose(reason)}`;
}

/** One item a finding; the first of each rule carries the rule's message. */
function itemsByRule(findings: Finding[], place: (finding: Finding) => string): string[] {
  return [...new Set(findings.map(({ rule }) => rule))].flatMap((rule) =>
    findings
      .filter((finding) => finding.rule === rule)
      .map((finding, i) => {
        const item = `  - ${place(finding)} ${inlineCode(finding.code.trim().slice(0, 100))}`;
        return i === 0 ? `- ${inlineCode(rule.id)}: ${prose(rule.message)}\n${item}` : item;
      }),
  );
}

function section(heading: string, items: string[], introduction?: string, maxBytes = SECTION_BYTES): string {
  if (items.length === 0) return "";
  let bytes = 0;
  const shown = items.filter((item) => (bytes += Buffer.byteLength(item) + 1) <= maxBytes);
  if (shown.length < items.length) {
    shown.push(`- and ${items.length - shown.length} more, which \`precedent check --base\` lists`);
  }
  return [`### ${heading}`, introduction, shown.join("\n")].filter(Boolean).join("\n\n");
}
