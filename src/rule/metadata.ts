import { z } from "zod";
import { InputError } from "../support/input-error.js";
import { formatVersion, keyedMapping, listOf, readYaml } from "./yaml-file.js";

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

/** An id names a folder and a git branch, and is written in suppression comments. */
export function isRuleId(text: string): boolean {
  return text.length <= 100 && /^[A-Za-z0-9]+([-_.][A-Za-z0-9]+)*$/.test(text) && !text.endsWith(".lock");
}

const prose = z.string().trim().min(1, "must not be empty.").max(2000, "must be at most 2,000 characters long.");

const link = z
  .string()
  .max(500, "must be at most 500 characters long.")
  .refine((text) => /^https?:\/\/\S+$/.test(text) && URL.canParse(text), "must be an http or https URL.");

const schema = keyedMapping({
  version: formatVersion(1),
  id: z.string().refine(isRuleId, "must be letters and digits joined by hyphens, such as close-cursor."),
  message: prose.optional(),
  tier: z.enum(["default", "advice"]).optional(),
  links: listOf(z.array(link).max(10, "must hold at most 10 URLs.")),
  meaning: prose.optional(),
  "when-to-disable": prose.optional(),
});

/** A rule that extends another, which `extendedBy` finds by id, takes from it whatever the file leaves out. */
export function parseMetadata(
  text: string,
  path: string,
  extendedBy: (id: string) => RuleMetadata | undefined = () => undefined,
): RuleMetadata {
  const written = readYaml(text, path, schema);
  const inherited = extendedBy(written.id);
  const message = written.message ?? inherited?.message;
  if (message === undefined)
    throw new InputError(path, 1, "`message` is missing. Say in it what goes wrong, and what to do.");
  return {
    id: written.id,
    message,
    tier: written.tier ?? inherited?.tier ?? "default",
    links: written.links.length > 0 ? written.links : (inherited?.links ?? []),
    meaning: written.meaning ?? inherited?.meaning,
    whenToDisable: written["when-to-disable"] ?? inherited?.whenToDisable,
  };
}
