import { isScalar, parseDocument } from "yaml";
import * as z from "../support/zod.js";
import { InputError } from "../support/input-error.js";
import { formatVersion, keyedMapping, listOf, readYaml } from "./yaml-file.js";

export type Tier = "default" | "advice";

/** What people write about a rule, in its rule.yml. */
export interface RuleMetadata {
  id: string;
  message: string;
  tier: Tier;
  /** The settings can turn all rules of a category on or off. */
  category?: string;
  links: string[];
  /** Other tools' keys for the same fault, as they are written in `@SuppressWarnings`. */
  suppressedBy?: string[];
  /** When the rule fires, for the rule reference. */
  meaning?: string;
  whenToDisable?: string;
  /** False where a fix needs more than its examples can show, such as a change in another class. */
  offersEdits?: boolean;
}

export const PLACEHOLDER_MESSAGE = "This code has a fault that was fixed elsewhere before.";

/** An id names a folder and a git branch, and is written in suppression comments. */
export function isRuleId(text: string): boolean {
  return text.length <= 100 && /^[A-Za-z0-9]+([-_.][A-Za-z0-9]+)*$/.test(text) && !text.endsWith(".lock");
}

const prose = z.string().trim().min(1, "must not be empty.").max(2000, "must be at most 2,000 characters long.");

const link = z
  .string()
  .max(500, "must be at most 500 characters long.")
  .refine((text) => /^https?:\/\/\S+$/.test(text) && URL.canParse(text), "must be an http or https URL.");

const toolKey = z.string().regex(/^[\w.:-]{1,100}$/, "must be one key, such as java:S899 or PMD.CheckSkipResult.");

const schema = keyedMapping({
  version: formatVersion(1),
  id: z.string().refine(isRuleId, "must be letters and digits joined by hyphens, such as close-cursor."),
  message: prose.optional(),
  tier: z.enum(["default", "advice"]).optional(),
  category: z.string().refine(isRuleId, "must be letters and digits joined by hyphens, such as android.").optional(),
  links: listOf(z.array(link).max(10, "must hold at most 10 URLs.")),
  "suppressed-by": listOf(z.array(toolKey).max(30, "must hold at most 30 keys.")),
  meaning: prose.optional(),
  "when-to-disable": prose.optional(),
  "offer-edits": z.boolean("must be true or false.").optional(),
});

/**
 * A rule that extends another, which `extendedBy` finds by id, takes from it whatever the file leaves out, except the
 * tier: a repository that has worked on a rule keeps it when the library moves it to advice.
 */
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
    tier: written.tier ?? "default",
    category: written.category ?? inherited?.category,
    links: written.links.length > 0 ? written.links : (inherited?.links ?? []),
    suppressedBy: written["suppressed-by"].length > 0 ? written["suppressed-by"] : inherited?.suppressedBy,
    meaning: written.meaning ?? inherited?.meaning,
    whenToDisable: written["when-to-disable"] ?? inherited?.whenToDisable,
    offersEdits: written["offer-edits"] ?? inherited?.offersEdits,
  };
}

/** What is amiss with the message of a rule.yml that `parseMetadata` accepts. */
export function messageWarnings(text: string): { line: number; text: string }[] {
  if (!/\s#/.test(text) && !text.includes(PLACEHOLDER_MESSAGE)) return [];
  const message = parseDocument(text, { uniqueKeys: false, logLevel: "error" }).get("message", true);
  if (!isScalar(message) || !message.range) return [];
  const [start, end] = message.range;
  const warning = (offset: number, problem: string): { line: number; text: string }[] => [
    { line: text.slice(0, offset).split("\n").length, text: problem },
  ];
  if (String(message.value).trim() === PLACEHOLDER_MESSAGE) {
    return warning(start, "`message` is still the placeholder. Say in it what goes wrong, and what to do.");
  }
  // On a line of its own, only an indented `#12` looks like part of the message.
  const lost =
    message.type === "PLAIN" && /^(?:[ \t]+(?=#)|[ \t]*\r?\n[ \t]+(?=#\S))(.{1,40})/.exec(text.slice(end))?.[1];
  if (!lost) return [];
  return warning(
    end,
    `\`message\` ends before \`${lost.trim()}\`, which YAML takes for a comment. Put the message in quotes.`,
  );
}
