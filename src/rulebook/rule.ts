import type { LearnedRule } from "../rule/learned-file.js";
import type { RuleMetadata } from "../rule/metadata.js";

/** A rule that is ready to review with. */
export interface Rule extends RuleMetadata, LearnedRule {
  origin: "library" | "repository" | "extended";
  folder: string;
}

/** Something about a rule that its maintainers should know, though nothing is broken. */
export interface Notice {
  path: string;
  text: string;
  /** The rule's id, if learning it again would settle the matter. */
  outdatedRule?: string;
}
