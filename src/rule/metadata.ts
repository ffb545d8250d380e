import { z } from "zod";
import { readYaml } from "./yaml-file.js";

export type Tier = "default" | "advice";

/** What people write about a rule, in its rule.yml. */
export interface RuleMetadata {
  id: string;
  message: string;
  tier: Tier;
  links: string[];
  /** When the rule fires, for the rule reference. */
  meaning?: string;
  whenToDisable?: string;
}

const FORMAT_VERSION = 1;

/** An id names a folder and a git branch, and is written in suppression comments. */
export function isRuleId(text: string): boolean {
  return text.length <= 100 && /^[A-Za-z0-9]+([-_.][A-Za-z0-9]+)*$/.test(text) && !text.endsWith(".lock");
}

const prose = z.string().trim().min(1, "must not be empty.").max(2000, "must be at most 2,000 characters long.");

const link = z
  .string()
  .max(500, "must be at most 500 characters long.")
  .refine((text) => /^https?:\/\/\S+$/.test(text) && URL.canParse(text), "must be an http or https URL.");

const fields = {
  version: z.literal(FORMAT_VERSION, `must be ${FORMAT_VERSION}. Upgrade Precedent to read a newer format.`).optional(),
  id: z.string().refine(isRuleId, "must be letters and digits joined by hyphens, such as close-cursor."),
  message: prose,
  tier: z.enum(["default", "advice"]).default("default"),
  links: z.preprocess(
    (value) => (typeof value === "string" ? [value] : (value ?? [])),
    z.array(link).max(10, "must hold at most 10 URLs."),
  ),
  meaning: prose.optional(),
  "when-to-disable": prose.optional(),
};

const schema = z.strictObject(fields, {
  error: (issue) =>
    issue.code === "unrecognized_keys" ? `The keys are ${Object.keys(fields).join(", ")}.` : undefined,
});

export function parseMetadata(text: string, path: string): RuleMetadata {
  const { id, message, tier, links, meaning, "when-to-disable": whenToDisable } = readYaml(text, path, schema);
  return { id, message, tier, links, ...(meaning && { meaning }), ...(whenToDisable && { whenToDisable }) };
}
