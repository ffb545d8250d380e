import type { CheckedEdit } from "../analysis/site.js";
import { isOfExpression } from "../edit/apply.js";
import type { ReviewFinding } from "./finding.js";

/**
 * Those of a review's comments whose edits can be applied in any combination. Each was checked alone, so two in one
 * method must be on different lines, and neither may add or remove a statement.
 */
export function compatibleSuggestions(comments: readonly ReviewFinding[]): Set<ReviewFinding> {
  const chosen = new Set<ReviewFinding>();
  for (const finding of comments) {
    if (finding.suggestible && [...chosen].every((other) => areCompatible(finding, other))) chosen.add(finding);
  }
  return chosen;
}

function areCompatible(a: ReviewFinding, b: ReviewFinding): boolean {
  if (a.path !== b.path || !overlap(a.method, b.method)) return true;
  return !!a.fix && !!b.fix && !overlap(a.fix, b.fix) && isOfExpression(a.fix.splice) && isOfExpression(b.fix.splice);
}

function overlap(
  a: Pick<CheckedEdit, "startLine" | "endLine">,
  b: Pick<CheckedEdit, "startLine" | "endLine">,
): boolean {
  return a.startLine <= b.endLine && b.startLine <= a.endLine;
}
