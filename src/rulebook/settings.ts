import { MAX_COMMENTS } from "../source/limits.js";

export interface Settings {
  /** Rules that are turned on or off by id, whatever their tier. */
  rules: Record<string, boolean>;
  /** Likewise by category. A rule's own entry wins. */
  categories: Record<string, boolean>;
  advice: boolean;
  /** Patterns as in .gitignore. */
  ignore: string[];
  /** Likewise, for one rule each. */
  ignoreByRule: Record<string, string[]>;
  includeTests: boolean;
  includeGenerated: boolean;
  includeSamples: boolean;
  maxComments: number;
  failOnFindings: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  rules: {},
  categories: {},
  advice: false,
  ignore: [],
  ignoreByRule: {},
  includeTests: false,
  includeGenerated: false,
  includeSamples: false,
  maxComments: MAX_COMMENTS,
  failOnFindings: false,
};

export function isTurnedOn(rule: { id: string; tier: string; category?: string }, settings: Settings): boolean {
  if (Object.hasOwn(settings.rules, rule.id)) return settings.rules[rule.id] === true;
  const { category } = rule;
  if (category && Object.hasOwn(settings.categories, category)) return settings.categories[category] === true;
  return rule.tier === "default" || settings.advice;
}
