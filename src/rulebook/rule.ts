import type { LearnedRule } from "../rule/learned-file.js";
import type { RuleMetadata } from "../rule/metadata.js";

/** A rule that is ready to review with. */
export interface Rule extends RuleMetadata, LearnedRule {
  origin: "library" | "repository" | "extended";
  folder: string;
}

/** What people wrote, with what was learned. */
export function ruleFrom(metadata: RuleMetadata, { edits, ...learned }: LearnedRule): RuleMetadata & LearnedRule {
  return { ...metadata, ...learned, ...(edits && metadata.offersEdits !== false && { edits }) };
}

/** Something about a rule or a suppression that its author should know, though the check can go on. */
export interface Notice {
  path: string;
  line?: number;
  text: string;
  /** The rule's id, if learning it again would settle the matter. */
  outdatedRule?: string;
}
