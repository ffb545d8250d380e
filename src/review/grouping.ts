// One comment for one fault: a rule's findings in one method are said together, and so are those of one statement.

import { groupBy, sortedBy } from "../support/collections.js";
import { byPathAndLine, type Finding, type ReviewFinding } from "./finding.js";

/** Keeps a comment within GitHub's limit. The findings past it go into the summary. */
const MAX_COMPANIONS = 50;

/** Gives each finding that is to carry a comment the others that the comment names. */
export function withCompanions(findings: readonly ReviewFinding[]): ReviewFinding[] {
  const groups = [...groupBy(findings, faultOf).values()].flatMap((members) => {
    const lead = members.find(({ commentable }) => commentable);
    return lead ? { lead, members } : [];
  });
  const byStatement = new Map<string, (typeof groups)[number]>();
  // Votes go to the lead's rule, so the weightier rule leads.
  for (const group of sortedBy(groups, ({ lead }) => Number(lead.rule.tier === "advice"))) {
    const host = group.members.map((member) => byStatement.get(statementOf(member))).find(Boolean);
    if (host) host.members = host.members.concat(group.members);
    else byStatement.set(statementOf(group.lead), group);
  }
  return [...byStatement.values()]
    .map(({ lead, members }) => ({
      ...lead,
      companions: members.filter((member) => member !== lead).slice(0, MAX_COMPANIONS),
    }))
    .sort(byPathAndLine);
}

/** Tells whether a comment on one of `said` speaks for a finding too. */
export function coveredBy(said: readonly Finding[]): (finding: Finding) => boolean {
  const [faults, statements] = [new Set(said.map(faultOf)), new Set(said.map(statementOf))];
  return (finding) => faults.has(faultOf(finding)) || statements.has(statementOf(finding));
}

/** Each finding, followed by its companions. */
export function ungrouped(findings: readonly ReviewFinding[]): ReviewFinding[] {
  return findings.flatMap((finding) => [finding, ...(finding.companions ?? [])]);
}

function faultOf({ rule, path, method }: Finding): string {
  return JSON.stringify([rule.id, path, method.startLine, method.signature]);
}

function statementOf({ path, statementStart }: Finding): string {
  return JSON.stringify([path, statementStart]);
}
