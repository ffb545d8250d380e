import { z } from "zod";
import type { PullRequest } from "../github/pulls.js";

/*
 * GitHub's API can be behind its webhooks, and a webhook can be late. Their times tell which, but
 * only to the second, and a push does not always change the time at once.
 */

/** A pull request as an event showed it. Unless it was closed, it was ready for review. */
export const sighting = z.object({
  headSha: z.string(),
  updatedAt: z.string(),
  /** The head that a push replaced. */
  before: z.string().optional(),
  baseBranch: z.string().optional(),
  rulesBranch: z.string().optional(),
  isClosed: z.boolean().optional(),
  /** The API can show nothing older. */
  isOpening: z.boolean().optional(),
});

export type Sighting = z.infer<typeof sighting>;

/** Whether the API has yet to show what the event told of. */
export function lagOf(pull: PullRequest, seen: Sighting | undefined): "none" | "possible" | "likely" | "certain" {
  if (!seen || seen.isOpening || agrees(pull, seen)) return "none";
  const lead = Date.parse(seen.updatedAt) - pull.updatedAt.getTime();
  if (lead > 0) return "certain";
  if (pull.headSha === seen.before) return "likely";
  return lead === 0 ? "possible" : "none";
}

function agrees(pull: PullRequest, { headSha, baseBranch, rulesBranch, isClosed }: Sighting): boolean {
  if (isClosed) return pull.state !== "open";
  return (
    pull.state === "open" &&
    !pull.draft &&
    pull.headSha === headSha &&
    pull.baseBranch === (baseBranch ?? pull.baseBranch) &&
    pull.rulesBranch === (rulesBranch ?? pull.rulesBranch)
  );
}
