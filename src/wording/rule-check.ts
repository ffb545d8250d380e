import { type FolderVerdict, MOST_FOLDERS } from "../feedback/rule-check.js";
import { LEARNED_FILE } from "../rulebook/layout.js";
import { inlineCode, plural, prose } from "./markdown.js";
import type { CheckSummary } from "./summary.js";

const LONGEST_ITEM_BYTES = 1200;
const FAILURES: readonly FolderVerdict["state"][] = ["stale", "missing", "unlearnable", "invalid"];

export function tooManyFolders(count: number): CheckSummary {
  const summary = `At most ${MOST_FOLDERS} are checked at once. Split the pull request, or run \`precedent learn --check\`.`;
  return { conclusion: "failure", title: `${count} rule folders are too many`, summary };
}

export function ruleCheckSummary(verdicts: readonly FolderVerdict[]): CheckSummary {
  const summary = verdicts.map(itemOf).join("\n");
  const failures = verdicts.filter(({ state }) => FAILURES.includes(state)).length;
  if (failures > 0) {
    const verb = failures === 1 ? "does not follow from its" : "do not follow from their";
    return { conclusion: "failure", title: `${plural(failures, "rule")} ${verb} examples`, summary };
  }
  if (verdicts.some(({ state }) => state === "outdated")) {
    return { conclusion: "neutral", title: "Learned by an earlier release", summary };
  }
  return { conclusion: "success", title: "Each changed rule follows from its examples", summary };
}

function itemOf(verdict: FolderVerdict): string {
  const item = `- ${inlineCode(verdict.folder.slice(0, 200))}: ${prose(sentenceOf(verdict).slice(0, 900))}`;
  return Buffer.from(item).subarray(0, LONGEST_ITEM_BYTES).toString();
}

function sentenceOf(verdict: FolderVerdict): string {
  const remedy = `Run \`precedent learn ${verdict.folder}\` with the release that the App runs, and commit the result.`;
  switch (verdict.state) {
    case "removed":
      return "removed.";
    case "inherited":
      return "has no examples, so the library's formula applies.";
    case "current":
      return `\`${LEARNED_FILE}\` follows from the examples.`;
    case "outdated":
      return `out of date, but not through this change. ${remedy}`;
    case "stale":
      return `\`${LEARNED_FILE}\` does not follow from the examples. ${remedy}`;
    case "missing":
      return `\`${LEARNED_FILE}\` is missing. ${remedy}`;
    case "unlearnable":
      return `no rule can be learned. ${verdict.problem}`;
    case "invalid":
      return verdict.problem;
  }
}
