import type { Finding } from "../review/finding.js";
import { codeBlock, inlineCode, link, plural, prose } from "./markdown.js";
import { ungrouped } from "../review/grouping.js";
import { findingMarker, marker } from "../review/marker.js";
import type { Plan } from "../review/plan.js";
import type { Rule } from "../rulebook/rule.js";
import { distinct, groupBy } from "../support/collections.js";
import { editNote, linesAsDiff } from "./suggestion.js";

const MAX_FIX_CHARACTERS = 4000;
const MAX_OTHER_MESSAGES = 3;

export function commentBody(finding: Finding & { companions?: Finding[] }, isSuggested = false): string {
  const { rule, identity, companions = [] } = finding;
  const here = [finding, ...companions].filter(({ statementStart }) => statementStart === finding.statementStart);
  const suppression = inlineCode(`// precedent-ignore: ${distinct(here.map((each) => each.rule.id)).join(", ")}`);
  const edit = finding.fix && editNote(finding.fix, isSuggested);
  return [
    ...(edit ? [ruleHelp({ ...rule, fix: undefined }), edit] : [ruleHelp(rule)]),
    ...companionNotes(finding, companions),
    `<sub>Rule ${inlineCode(rule.id)} · React with 👍 if this is useful, 👎 if it is not, 😕 if you are not sure. ` +
      `If the code is right as it is, put ${suppression} above the line.</sub>`,
    findingMarker(rule.id, identity, companions),
  ].join("\n\n");
}

/** Names the other lines of the lead's rule, and then each other rule of its statement. */
function companionNotes(lead: Finding, companions: Finding[]): string[] {
  const byRule = groupBy(companions, ({ rule }) => rule.id);
  const elsewhere = (findings: Finding[] = []): string[] => {
    const lines = distinct(findings.map(({ line }) => line)).filter((line) => line !== lead.line);
    const last = lines.pop();
    if (last === undefined) return [];
    return [`The same goes for ${lines.length > 0 ? `lines ${lines.join(", ")} and` : "line"} ${last}.`];
  };
  const others = [...byRule].filter(([id]) => id !== lead.rule.id);
  return [
    ...elsewhere(byRule.get(lead.rule.id)),
    ...others.map(([id, findings], i) => {
      const message = i < MAX_OTHER_MESSAGES ? [prose(findings[0]?.rule.message ?? "")] : [];
      const remote = findings.filter(({ statementStart }) => statementStart !== lead.statementStart);
      return [`Rule ${inlineCode(id)} flags this statement too.`, ...message, ...elsewhere(remote)].join(" ");
    }),
  ];
}

/** What goes wrong, what to do, and a fix from the rule's examples, as Markdown. */
export function ruleHelp(rule: Pick<Rule, "message" | "links" | "fix">): string {
  const links = rule.links.map((url, i) => link(i === 0 ? "Documentation" : `[${i + 1}]`, url));
  const advice = [prose(rule.message), ...links].join(" ");
  const fix = fixAsDiff(rule);
  return fix ? `${advice}\n\nHow this was fixed in other code:\n\n${codeBlock(fix, "diff")}` : advice;
}

export function fixAsDiff({ fix }: Pick<Rule, "fix">): string | undefined {
  if (!fix || fix.before.length + fix.after.length > MAX_FIX_CHARACTERS) return undefined;
  return linesAsDiff(fix.before, fix.after);
}

/** A rule's templates, with a blank line between them. */
export function editsAsDiff({ edits }: Pick<Rule, "edits">): string | undefined {
  return edits?.map(({ before, after }) => linesAsDiff(before, after)).join("\n\n");
}

export function reviewBody({ comments, summaryOnly }: Plan, headSha: string): string {
  const more = summaryOnly.length === 1 ? "1 more is" : `${summaryOnly.length} more are`;
  const sentences = [
    `Precedent found ${plural(ungrouped(comments).length, "place")} in this change that may need a fix.`,
    ...(summaryOnly.length > 0 ? [`${more} listed in the summary of its check.`] : []),
  ];
  return `${sentences.join(" ")}\n\n${marker("review", headSha)}`;
}
