import { MAX_COMMENTS } from "../source/limits.js";

export interface Settings {
  /** Rules that are turned on or off by id, whatever their tier. */
  rules: Record<string, boolean>;
  advice: boolean;
  /** Patterns as in .gitignore. */
  ignore: string[];
  includeTests: boolean;
  includeGenerated: boolean;
  maxComments: number;
  failOnFindings: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  rules: {},
  advice: false,
  ignore: [],
  includeTests: false,
  includeGenerated: false,
  maxComments: MAX_COMMENTS,
  failOnFindings: false,
};

export function isTurnedOn(rule: { id: string; tier: string }, settings: Settings): boolean {
  if (Object.hasOwn(settings.rules, rule.id)) return settings.rules[rule.id] === true;
  return rule.tier === "default" || settings.advice;
}
